cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.residuals cimport column_residuals, row_residuals
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.simplex.factored_basis cimport FactoredBasis
from lpsolve.simplex.parameters cimport (
    MAX_REFINEMENTS,
    REFINED_CORRECTION,
    SINGULAR_CORRECTION,
    WORK_PER_RESIDUAL_ENTRY,
)


cdef class BasicSolution(FactoredBasis):
    cdef readonly Floats cost, value, reduced, y
    cdef Floats value_rest, y_rest, residual, rounding
    cdef bint values_stand, prices_stand

    cpdef void estimate_values(self)
    cpdef void estimate_reduced_costs(self)
    cdef void estimate_multipliers(self) noexcept
    cpdef void compute_values(self)
    cpdef void compute_reduced_costs(self)
    cdef void solve_multipliers(self, Floats cost, Floats y)
    cdef void _solve_dual(self, Floats cost, Floats y, Floats reduced)
    cdef bint _refine_values(self, Vector change) except -1 nogil
    cdef bint refine_multipliers(self, Floats cost, Floats y, Vector change) except -1 nogil


cdef bint _correct(Floats solution, Floats rest, Vector change, Ints entry_at) except -1 nogil
cdef int _refuse_singular() except -1 nogil
