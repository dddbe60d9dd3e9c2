cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.linalg.lu.factor cimport Factor
from lpsolve.linalg.lu.residuals cimport column_residuals, row_residuals
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.simplex.parameters cimport (
    FRESH_PIVOT_MISMATCH,
    MAX_REFINEMENTS,
    MAX_WORK_BETWEEN_LOOKS,
    MIN_WORK_BETWEEN_LOOKS,
    PIVOT_MISMATCH,
    REFINED_CORRECTION,
    SINGULAR_CORRECTION,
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
    cdef public object watch
    cdef readonly Floats lower, upper, cost, value, reduced, y, edge_weight
    cdef readonly Ints basic, place
    cdef readonly Vector column, row, inverse_row
    cdef Vector spare
    cdef Floats residual, rounding
    cdef readonly long long pivots, repairs
    cdef long long reported_pivots
    cdef public double most_pivots, most_work, cold_work
    cdef readonly Factor factor
    cdef readonly bint is_factorised
    cdef Flags moves
    cdef double own_work, reported_work, next_look, next_look_pivots
    cdef Columns W, W_rows

    cpdef void restore(self)
    cpdef void set_bounds(self, Floats lower, Floats upper)
    cpdef void find_moves(self) noexcept
    cdef void find_move(self, Py_ssize_t j) noexcept nogil
    cpdef Py_ssize_t install(self, object chosen) except -1
    cdef void _make_factor(self)
    cpdef void refactorise(self)
    cpdef void take_factors(self, Tableau earlier, Ints origin)
    cdef void _add_row(self, int i, int slack)
    cpdef void estimate_values(self)
    cpdef void estimate_reduced_costs(self)
    cpdef void compute_values(self)
    cpdef void compute_reduced_costs(self)
    cdef void solve_multipliers(self, Floats cost, Floats y)
    cdef void _solve_dual(self, Floats cost, Floats y, Floats reduced)
    cdef bint _refine_values(self, Vector change) except -1 nogil
    cdef bint _refine_multipliers(self, Floats cost, Floats y, Vector change) except -1 nogil
    cdef void correct_values(self, Vector change) noexcept nogil
    cdef void correct_multipliers(self, Floats cost, Floats y, Vector change) noexcept nogil
    cdef double primal_infeasibility(self, Py_ssize_t j) noexcept nogil
    cdef double dual_infeasibility(self, Py_ssize_t j) noexcept nogil
    cpdef void load_column(self, int j) noexcept nogil
    cdef void load_spike(self, int j) noexcept nogil
    cpdef void load_row(self, int j) noexcept nogil
    cdef void load_inverse_row(self, int j) noexcept nogil
    cdef void price(self) noexcept nogil
    cdef void add_column(self, Vector vector, int j, double multiple) noexcept nogil
    cdef void move_primal(self, int j, double step) noexcept nogil
    cdef void move_dual(self, int j, double step) noexcept nogil
    cpdef bint is_fresh(self) noexcept nogil
    cdef bint is_accurate(self, double pivot) noexcept nogil
    cdef void exchange(self, int leaving, int entering)
    cdef Py_ssize_t update_basis(self, int leaving, int entering) except -1 nogil
    cdef void report_pivots(self)
    cpdef double work(self) noexcept nogil
    cpdef void check_limits(self)
    cdef bint is_look_due(self) noexcept nogil
    cdef void look(self)


cdef Floats _copied(Floats vector)
cdef int _refuse_singular() except -1 nogil
