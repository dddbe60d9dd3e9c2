cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.lu.dense cimport eliminate_dense
from lpsolve.linalg.lu.lines cimport Lines
from lpsolve.linalg.lu.long_columns cimport LongColumns
from lpsolve.linalg.lu.markowitz cimport Markowitz
from lpsolve.linalg.lu.pivots cimport Pivots
from lpsolve.linalg.lu.singletons cimport Singletons
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.linalg.lu.triangle cimport Triangle
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.linalg.lu.parameters cimport (
    SELECTION_DENSE_ALLOWANCE,
    SELECTION_WORK_PER_ENTRY,
    WORK_BETWEEN_CLOCK_CHECKS,
    WORK_PER_ELIMINATED_ENTRY,
    WORK_PER_FACTORISATION,
    WORK_PER_FACTORISED_ROW,
    WORK_PER_FACTOR_ENTRY,
    WORK_PER_UPDATE_ENTRY,
)


@cython.final
cdef class Factor:
    cdef Pivots pivots
    cdef Singletons singletons
    cdef Markowitz markowitz
    cdef LongColumns long_columns
    cdef Triangle L, U, L_rows, U_rows
    cdef Vector spike, eta
    cdef Floats reciprocal
    cdef readonly Py_ssize_t rows, places, updates, nonzeros
    cdef bint was_cut_short
    cdef readonly double fresh_work, factor_work

    cdef Py_ssize_t factorise(self, Ints chosen, object clock) except -1
    cdef bint _eliminate_sparse(self, double most_work, object clock) except -1
    cdef Py_ssize_t _arrange(self) except -1 nogil
    cdef void solve(self, Vector vector, bint is_entering) noexcept nogil
    cdef void solve_transposed(self, Vector vector, bint is_leaving) noexcept nogil
    cdef void prepare_spike(self) noexcept nogil
    cdef void prepare_eta(self, Py_ssize_t place) noexcept nogil
    cdef double pivot(self) noexcept nogil
    cdef Py_ssize_t update(self, Py_ssize_t place) except -1 nogil
    cdef bint has_room(self, Py_ssize_t more) noexcept nogil
    cdef Py_ssize_t add_row(self, int i) except -1 nogil
    cdef Py_ssize_t _open_place(self, int row, double multiple) except -1 nogil
    cdef bint is_stale(self) noexcept nogil
    cdef double work(self) noexcept nogil
