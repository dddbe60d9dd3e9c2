from libc.math cimport fma

from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.runtime.processor cimport Vectorised

cdef Vectorised row_residuals(Columns W, Floats v, Floats total, Floats lost) noexcept nogil
cdef Vectorised column_residuals(
    Columns W, Floats y, Floats cost, Ints place, Vector residual
) noexcept nogil
cdef double _rounding(double total, double a, double b, double term) noexcept nogil
