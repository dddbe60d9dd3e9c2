cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.linalg.lu.factor cimport Factor
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.simplex.parameters cimport (
    FRESH_PIVOT_MISMATCH,
    MAX_REFINEMENTS,
    PIVOT_MISMATCH,
    REFINED_CORRECTION,
    SINGULAR_CORRECTION,
    WORK_BETWEEN_CLOCK_CHECKS,
    WORK_PER_RESIDUAL_ENTRY,
    WORK_PER_STEP,
    WORK_PER_TABLEAU_ENTRY,
)

cpdef enum:
    RISE = 1
    FALL = 2


@cython.final
cdef class Tableau:
    cdef readonly object form, clock
    cdef readonly Floats lower, upper, cost, value, reduced, y, edge_weight
    cdef readonly Ints basic, place
    cdef readonly Vector column, row, inverse_row
    cdef readonly long long pivots, repairs, factorisations
    cdef public double most_pivots, most_work
    cdef readonly Factor factor
    cdef Flags moves
    cdef double own_work, next_look
    cdef Columns W, W_rows

    cpdef void set_bounds(self, Floats lower, Floats upper)
    cpdef void find_moves(self) noexcept
    cdef void find_move(self, Py_ssize_t j) noexcept
    cpdef Py_ssize_t install(self, object chosen) except -1
    cpdef void refactorise(self)
    cpdef void compute_values(self)
    cpdef void compute_reduced_costs(self)
    cdef bint _refine_values(self) except -1
    cdef bint _refine_multipliers(self) except -1
    cdef double primal_infeasibility(self, Py_ssize_t j) noexcept
    cdef double dual_infeasibility(self, Py_ssize_t j) noexcept
    cpdef void load_column(self, int j) noexcept
    cdef void load_spike(self, int j) noexcept
    cpdef void load_row(self, int j) noexcept
    cdef void load_inverse_row(self, int j) noexcept
    cdef void price(self) noexcept
    cdef void add_column(self, Vector vector, int j, double multiple) noexcept
    cdef void move_primal(self, int j, double step) noexcept
    cdef void move_dual(self, int j, double step) noexcept
    cpdef bint is_fresh(self) noexcept
    cdef bint is_accurate(self, double pivot) noexcept
    cdef void exchange(self, int leaving, int entering)
    cpdef double work(self) noexcept
    cpdef void check_limits(self)
