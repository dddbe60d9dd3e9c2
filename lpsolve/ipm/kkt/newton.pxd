from lpsolve.ipm.kernels.columns cimport add_columns, dot_columns
from lpsolve.ipm.kkt.factor cimport Factor
from lpsolve.ipm.kernels.point cimport Aim, Direction, Point
from lpsolve.ipm.kernels.ratio_test cimport RatioTest, examine
from lpsolve.ipm.kkt.regularisation cimport Regularisation
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.kernels.sweep cimport Blocks, Index, RowSums, Sweep
from lpsolve.runtime.processor cimport (
    LANES, Lanes, Vectorised, gather_lanes, lane, lanes_at, store_lanes,
)
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats

cdef enum:
    WEIGH = 1, REDUCE = 2, ELIMINATE = 4, SUBSTITUTE = 8, COMPLETE = 16


cdef class NewtonSystem(Sweep):
    cdef Factor factor
    cdef RowSums sums
    cdef RatioTest ratios
    cdef Point point
    cdef Residuals residuals
    cdef Aim aim
    cdef Direction d
    cdef Index split
    cdef int steps
    cdef double primal, row_stabiliser, column_stabiliser
    cdef Floats theta, delta, unknowns, scratch, f, dx

    cpdef update(self, Point point, Residuals residuals, Regularisation regularisation)
    cpdef solve(self, Aim aim, Direction d)
    cpdef void solve_reduced(self, Floats f, Floats g, Floats dx, Floats dy)
    cpdef void complete(self, Direction d)
    cdef void adopt(self, Aim aim, Direction d)
    cdef void _solve_factored(self, Floats g, Floats dy)
    cdef void _complete_by(self, int steps, Direction d)
    cdef void _take(self, int steps)
    cdef void visit(self, Index block, Index part) noexcept nogil


cdef Vectorised _take_steps(NewtonSystem system, Index block, Index part) noexcept nogil
cdef void _weigh(NewtonSystem system, Index block, Index begin, Index end) noexcept nogil
cdef void _weigh_sides(NewtonSystem system, Index begin, Index end) noexcept nogil
cdef void _reduce(NewtonSystem system, Index block, Index begin, Index end) noexcept nogil
cdef void _reduce_sides(NewtonSystem system, Index k, Index end, double sign) noexcept nogil
cdef void _eliminate(NewtonSystem system, Index begin, Index split, Index end, Index part) noexcept nogil
cdef void _substitute(NewtonSystem system, Index begin, Index split, Index end) noexcept nogil
cdef void _complete(NewtonSystem system, Index begin, Index end, double sign, Index part) noexcept nogil
