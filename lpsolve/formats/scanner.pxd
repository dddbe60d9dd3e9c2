cimport cython

cdef double[23] POWERS_OF_TEN


cdef class Scanner:
    cdef object blocks
    cdef bytes block
    cdef const unsigned char[::1] text
    cdef Py_ssize_t position, size
    cdef readonly long long line
    cdef double value
    cdef readonly bint saw_own_digits

    cdef bint has_text(self) except -1
    cdef str slice(self, Py_ssize_t start, Py_ssize_t end)
    cdef Py_ssize_t line_end(self, Py_ssize_t start) noexcept
    cdef Py_ssize_t after_blanks(self, Py_ssize_t start) noexcept
    cdef int open_brackets(self, Py_ssize_t start, Py_ssize_t end) noexcept
    cdef Py_ssize_t scan_number(self, Py_ssize_t start, bint fortran) except -1
    cdef bint _may_have_own_digits(self, Py_ssize_t start, Py_ssize_t end) noexcept
    cdef Py_ssize_t _exponent_end(self, Py_ssize_t start, bint fortran) noexcept
    cdef long long _exponent(self, Py_ssize_t start, Py_ssize_t end) noexcept
