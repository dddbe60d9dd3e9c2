cimport cython

from lpsolve.ipm.kkt.growth cimport Growth
from lpsolve.ipm.kkt.normal_matrix cimport NormalMatrix
from lpsolve.linalg.cholesky.engine cimport Engine
from lpsolve.runtime.arrays cimport Floats


@cython.final
cdef class Factor:
    cdef readonly Engine engine
    cdef readonly object team, split, kept, nonzeros, factor_cost, solve_cost, flops, ordering
    cdef NormalMatrix _matrix
    cdef Growth _growth
    cdef object _form, _settings, _clock, _pairs
    cdef double _relative

    cpdef factorize(self, Floats theta, Floats delta)
    cpdef solve(self, Floats v)
