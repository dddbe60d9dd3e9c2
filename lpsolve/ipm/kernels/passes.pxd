from lpsolve.ipm.kernels.columns cimport add_columns, dot_columns
from lpsolve.ipm.kernels.complementarity cimport ComplementarityRhs
from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.ratio_test cimport RatioTest, examine
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.kernels.sweep cimport Blocks, Index, RowSums, Sweep
from lpsolve.ipm.standard_form cimport StandardForm
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.runtime.processor cimport (
    LANES, Lanes, Vectorised, gather_lanes, lane, lanes_at, store_lanes,
)

cdef class Passes

ctypedef void (*BlockPass)(Passes p, Index block, Index part) noexcept nogil


cdef class Passes(Sweep):
    cdef RowSums sums
    cdef RatioTest ratios
    cdef Point point
    cdef Residuals residuals
    cdef ComplementarityRhs t
    cdef Direction d
    cdef Index split
    cdef BlockPass block_pass
    cdef double primal_regularisation, column_regularisation
    cdef Floats theta, unknowns, scratch, f, dx

    cdef void form_theta(self, double primal, double dense)
    cdef void form_normal_rhs(self, ComplementarityRhs t, Direction d)
    cdef void back_substitute(self, Direction d)
    cdef void eliminate_dx(self, Floats f, Floats g)
    cdef void recover_dx(self, Floats dx, Floats dy)
    cdef void recover_ds_dz(self, Direction d)
    cdef void adopt(self, ComplementarityRhs t, Direction d)
    cdef void _run_with_ratio_test(self, BlockPass block_pass, Direction d)
    cdef void _run(self, BlockPass block_pass)
    cdef void visit(self, Index block, Index part) noexcept nogil


cdef Vectorised _theta_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _normal_rhs_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _back_substitution_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _elimination_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _dx_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _ds_dz_pass(Passes p, Index block, Index part) noexcept nogil
cdef Vectorised _adoption_pass(Passes p, Index block, Index part) noexcept nogil

cdef void _form_theta(Passes p, Index block) noexcept nogil
cdef void _add_sides_to_d(Passes p, Index begin, Index end) noexcept nogil
cdef void _form_f(Passes p, Index block, Index shift) noexcept nogil
cdef void _add_sides_to_f(Passes p, Index k, Index end, double sign, Index shift) noexcept nogil
cdef void _eliminate_dx(Passes p, Index block, Index part) noexcept nogil
cdef void _recover_dx(Passes p, Index block, Index part) noexcept nogil
cdef void _recover_t(Passes p, Index begin, Index end) noexcept nogil
cdef void _recover_ds_dz(Passes p, Index block, Index part) noexcept nogil
cdef void _recover_sides(Passes p, Index begin, Index end, double sign, Index part) noexcept nogil
