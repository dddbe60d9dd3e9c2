cimport cython

from lpsolve.runtime.arrays cimport Floats
from lpsolve.linalg.lu.lines cimport Entries, Lines
from lpsolve.linalg.lu.vector cimport Vector, bit, highest_bit, lowest_bit
from lpsolve.linalg.lu.parameters cimport (
    MARKING_ALLOWANCE,
    SPARSE_SOLVE_RATIO,
    WORK_PER_VISITED_COLUMN,
)


@cython.final
cdef class Triangle:
    cdef Lines lines
    cdef Floats reciprocal
    cdef bint is_lower, is_unit
    cdef Py_ssize_t size, fresh, added
    cdef double work, update_work

    cdef Py_ssize_t fill(self, Entries entries, bint by_rows, Py_ssize_t size) except -1 nogil
    cdef void solve(self, Vector vector) noexcept nogil
    cdef Py_ssize_t _solve_marked(self, Vector vector) noexcept nogil
    cdef void _solve_from(self, Vector vector, Py_ssize_t first) noexcept nogil
    cdef void _tally(self, Py_ssize_t work, Py_ssize_t moved) noexcept nogil
