cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.factor cimport Factor
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.runtime.arrays cimport Ints
from lpsolve.simplex.parameters cimport WORK_PER_TABLEAU_ENTRY
from lpsolve.simplex.work cimport WorkCount


cdef class FactoredBasis(WorkCount):
    cdef Columns W, W_rows
    cdef readonly Ints basic, place
    cdef readonly Vector column, row, inverse_row
    cdef Vector spare
    cdef readonly bint is_factorised

    cpdef Py_ssize_t install(self, object chosen) except -1
    cdef void _make_factor(self)
    cpdef void take_factors(self, FactoredBasis earlier, Ints origin)
    cdef void _add_row(self, int i, int slack)
    cdef void add_column(self, Vector vector, int j, double multiple) noexcept nogil
    cdef void price(self) noexcept nogil
