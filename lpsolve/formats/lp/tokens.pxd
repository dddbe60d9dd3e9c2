cimport cython

from lpsolve.formats.lp cimport spaced_words
from lpsolve.formats.scanner cimport Scanner
from lpsolve.formats.tables cimport NameTable

cdef int NAME, LABEL, NUMBER, PLUS, MINUS, KEYWORD, END_OF_FILE, AT_MOST, AT_LEAST, EQUAL
cdef bint[256] ENDS_NAME, STARTS_KEYWORD, MAY_BE_SYMBOL


@cython.final
cdef class Tokens(Scanner):
    cdef NameTable columns
    cdef readonly bint spaced
    cdef frozenset odd_names
    cdef bint has_odd_names
    cdef Py_ssize_t margin
    cdef readonly long long spaced_operators, glued_pluses
    cdef readonly str glued_minus, glued_symbol
    cdef readonly int kind
    cdef readonly str keyword
    cdef long long previous_line
    cdef Py_ssize_t start, end

    cpdef void advance(self)
    cpdef str word(self)
    cdef bint ends_line(self) noexcept
    cdef bint _stands_alone(self) noexcept
    cdef void _note_spacing(self, int char)
    cdef bint _is_label(self, bint may_hold_signs) except -1
    cdef bint _is_subject_to(self) except -1
    cdef int _spaced_word(self, bint first) except -1
    cdef bint _is_infinity(self, Py_ssize_t at) except -1
    cdef bint _is_spaced_label(self) except -1
    cdef bint _skip_space(self) except -1
    cdef int _operator(self, int char) except -1
    cdef int _word(self, bint first) except -1
    cdef bint _is_odd_name(self) except -1
    cdef Py_ssize_t _name_end(self, Py_ssize_t start) except -1
    cdef bint _is_keyword(self) except -1
    cdef void _check_number(self)
    cdef void _note_symbol(self)
