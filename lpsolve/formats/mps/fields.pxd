cimport cython

from lpsolve.formats.scanner cimport Scanner

cdef int[7] FIXED_STARTS
cdef int MOST_FIELDS


@cython.final
cdef class Fields(Scanner):
    cdef readonly bint fixed
    cdef readonly int count
    cdef readonly bint commented
    cdef bint starred
    cdef readonly str header
    cdef Py_ssize_t line_start
    cdef Py_ssize_t[8] starts, ends

    cpdef bint advance(self, int first_comment) except -1
    cpdef str word(self, int k)
    cdef double number(self, int k) except? -1
    cdef int code(self, int k) noexcept
    cdef void _split_free(self, int first_comment) noexcept
    cdef void _split_fixed(self)
    cdef void _add_trimmed(self, Py_ssize_t start, Py_ssize_t end) noexcept
