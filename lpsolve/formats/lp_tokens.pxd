cimport cython

from lpsolve.formats.scanner cimport Scanner
from lpsolve.formats.tables cimport NameTable

cdef int NAME, LABEL, NUMBER, PLUS, MINUS, KEYWORD, END_OF_FILE, AT_MOST, AT_LEAST, EQUAL
cdef bint[256] ENDS_NAME, STARTS_KEYWORD


@cython.final
cdef class Tokens(Scanner):
    cdef NameTable columns
    cdef readonly int kind
    cdef readonly str keyword
    cdef long long previous_line
    cdef Py_ssize_t start, end

    cpdef void advance(self)
    cpdef str word(self)
    cdef bint ends_line(self) noexcept
    cdef bint _skip_space(self) except -1
    cdef int _operator(self, int char) except -1
    cdef int _word(self, bint first) except -1
    cdef Py_ssize_t _name_end(self, Py_ssize_t start) except -1
    cdef Py_ssize_t _after_blanks(self, Py_ssize_t start) noexcept
    cdef bint _is_keyword(self) except -1
    cdef void _check_number(self)
