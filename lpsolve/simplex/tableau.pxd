cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.basic_solution cimport BasicSolution
from lpsolve.simplex.form cimport Form
from lpsolve.simplex.parameters cimport FRESH_PIVOT_MISMATCH, PIVOT_MISMATCH, WORK_PER_TABLEAU_ENTRY

cpdef enum:
    RISE = 1
    FALL = 2


@cython.final
cdef class Tableau(BasicSolution):
    cdef readonly Form form
    cdef readonly Floats lower, upper, edge_weight
    cdef Flags moves

    cpdef void restore(self)
    cpdef void set_bounds(self, Floats lower, Floats upper)
    cpdef void find_moves(self) noexcept
    cdef void find_move(self, Py_ssize_t j) noexcept nogil
    cpdef void refactorise(self)
    cdef double primal_infeasibility(self, Py_ssize_t j) noexcept nogil
    cdef double dual_infeasibility(self, Py_ssize_t j) noexcept nogil
    cdef Py_ssize_t count_primal_infeasible(self, double tolerance) noexcept
    cdef bint is_dual_infeasible(self, double tolerance, int moves) noexcept
    cpdef void load_column(self, int j) noexcept nogil
    cdef void load_spike(self, int j) noexcept nogil
    cpdef void load_row(self, int j) noexcept nogil
    cdef void load_inverse_row(self, int j) noexcept nogil
    cdef void move_primal(self, int j, double step) noexcept nogil
    cdef void move_dual(self, int j, double step) noexcept nogil
    cpdef bint is_fresh(self) noexcept nogil
    cdef bint is_accurate(self, double pivot) noexcept nogil
    cdef void exchange(self, int leaving, int entering)
    cdef Py_ssize_t update_basis(self, int leaving, int entering) except -1 nogil
