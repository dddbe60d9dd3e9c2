cimport cython

from lpsolve.formats.lp.tokens cimport (
    AT_LEAST, AT_MOST, END_OF_FILE, EQUAL, KEYWORD, LABEL, MINUS, NAME, NUMBER, PLUS, Tokens
)
from lpsolve.formats.lp.spaced_words cimport operand_follows, starts_with_limit
from lpsolve.formats.tables cimport Entries, NameTable

cdef double INFINITY, NO_LIMIT


@cython.final
cdef class Sections:
    cdef Tokens tokens
    cdef NameTable columns
    cdef Entries entries, lower, upper, integers
    cdef readonly NameTable labels
    cdef readonly Entries rows, row_upper
    cdef readonly list lone_numbers
    cdef readonly int columns_in_sums
    cdef bint bracket_is_open
    cdef readonly double offset
    cdef double constant, least, most
    cdef Py_ssize_t terms, constants

    cpdef bint at_end(self) noexcept
    cdef void _read_row(self)
    cdef int _label(self) except -2
    cdef void _read_reversed_row(self, int row, int relation)
    cdef void _read_sum(self, int row)
    cdef void _start_sum(self) noexcept
    cdef void _read_signed_terms(self, int row)
    cdef void _read_term(self, int row, double sign)
    cdef void _add_term(self, int row, double value)
    cdef double _sign(self) except? 0
    cdef double _number(self) except? -1
    cdef int _relation(self) except -1
    cdef void _limit(self, int relation, double value)
    cdef void _read_bound(self)
    cdef int _column(self) except -1
    cdef void _check_brackets(self, int opened)
