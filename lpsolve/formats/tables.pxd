cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints, Longs
from lpsolve.formats.scanner cimport Scanner


@cython.final
cdef class NameTable:
    cdef Flags pool
    cdef Longs starts
    cdef Ints slots
    cdef unsigned long long salt
    cdef readonly int count

    cdef int find(self, Scanner scanner, Py_ssize_t start, Py_ssize_t end) noexcept
    cdef int intern(self, Scanner scanner, Py_ssize_t start, Py_ssize_t end) except -1
    cdef bint is_at(self, int index, Scanner scanner, Py_ssize_t start, Py_ssize_t end) noexcept
    cdef Py_ssize_t _slot(self, Scanner scanner, Py_ssize_t start, Py_ssize_t end) noexcept
    cdef Py_ssize_t _home(self, unsigned long long code, int last) noexcept
    cdef Py_ssize_t _next(self, Py_ssize_t slot) noexcept
    cdef void _rehash(self)


@cython.final
cdef class Entries:
    cdef Ints rows, columns
    cdef Floats values
    cdef readonly Py_ssize_t count

    cpdef void add(self, int row, int column, double value)
