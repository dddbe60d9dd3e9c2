from lpsolve.runtime.processor cimport Vectorised
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.ipm.kernels.point cimport Point
from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.kernels.sweep cimport Blocks, Index, RowSums, Sweep

cdef double SLACK_ROUNDING

cdef enum:
    PRODUCTS, PRIMAL_COST, DUAL_COST, PRIMAL_WORTH, DUAL_WORTH, PRIMAL_ERROR, DUAL_ERROR


cdef class Residuals(Sweep):
    cdef Point point
    cdef RowSums sums, sizes
    cdef readonly Floats rows, columns, sides, row_weight, column_weight
    cdef readonly double mu, primal_objective, dual_objective, primal, dual, gap, objective_size
    cdef readonly double scaled_primal, scaled_dual

    cpdef measure(self, Point point)
    cdef void visit(self, Index block, Index part) noexcept nogil
    cdef Vectorised _measure_sides(self, Index begin, Index end, double sign, Index part) noexcept nogil
    cdef Vectorised _measure_columns(self, Index begin, Index end, Index part) noexcept nogil
    cdef void _measure_rows(self) noexcept
