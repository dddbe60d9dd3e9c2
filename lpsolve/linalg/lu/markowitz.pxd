cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.linalg.lu.lines cimport Entries, Lines
from lpsolve.linalg.lu.pivots cimport Pivots
from lpsolve.linalg.lu.parameters cimport (
    CANCELLATION,
    DENSE_SWITCH_DENSITY,
    DENSE_SWITCH_ORDER,
    ENTRIES_PER_COLUMN_UPDATE,
    MARKOWITZ_SEARCH_LINES,
    MAX_FRUITLESS_ROWS,
    PIVOT_SIZE_WEIGHT,
    SPARE_ENTRIES_PER_LINE,
)

cdef double NO_PIVOT


@cython.final
cdef class Buckets:
    cdef Ints first, after, before, count

    cdef void clear(self) noexcept nogil
    cdef void put(self, int line, int count) noexcept nogil
    cdef void remove(self, int line) noexcept nogil


@cython.final
cdef class Markowitz:
    cdef Pivots pivots
    cdef Lines rows, columns
    cdef Buckets row_buckets, column_buckets
    cdef Ints row_count
    cdef Longs seen
    cdef Floats largest, multiplier
    cdef long long updates, nonzeros, height, width
    cdef int best_row, best_column
    cdef double best, threshold, work

    cdef Py_ssize_t load(self, Entries nucleus) except -1 nogil
    cdef bint run(self, double most_work) except -1 nogil
    cdef bint is_dense(self) noexcept nogil
    cdef bint _search(self) noexcept nogil
    cdef void _search_column(self, int j) noexcept nogil
    cdef void _search_row(self, int i) noexcept nogil
    cdef Py_ssize_t _find(self, int i, int j) noexcept nogil
    cdef double _extract(self, int i, int j) noexcept nogil
    cdef void _retire(self, int j) noexcept nogil
    cdef Py_ssize_t _eliminate(self, int i, int j) except -1 nogil
    cdef Py_ssize_t _update(self, int j, double u, Py_ssize_t first) except -1 nogil
    cdef Py_ssize_t _fill_in(self, int j, double u, Py_ssize_t first) except -1 nogil
