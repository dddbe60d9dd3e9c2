cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.factor cimport Factor
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.proof.polish.inequalities cimport Inequalities
from lpsolve.proof.sums cimport ROUNDING, Product, Sums, rounding_error
from lpsolve.runtime.arrays cimport Floats, Ints

cdef int MOST_REFINEMENTS


@cython.final
cdef class Correction:
    cdef Inequalities system
    cdef Product start
    cdef Columns lines
    cdef Factor factor
    cdef Ints is_chosen, chosen, entries
    cdef Py_ssize_t rank
    cdef bint trusts_rounding
    cdef object clock

    cdef double _choose_wrong(self, Sums sums) noexcept
    cdef void _choose_near(self, double near) noexcept
    cdef Ints _number_entries(self, double least_share)
    cdef void _factorise(self, double least_share)
    cdef double _target(self, Py_ssize_t j) noexcept
    cdef Product _solved(self)
    cdef bint _refine(self, Floats v, Floats dv, Vector step) except -1
