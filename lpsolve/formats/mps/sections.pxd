cimport cython

from lpsolve.formats.mps.fields cimport Fields
from lpsolve.formats.tables cimport Entries, NameTable

cdef int UP, UI, LO, LI, FX, FR, MI, PL, BV, SC, SI
cdef double INFINITY, NO_LIMIT


@cython.final
cdef class Sections:
    cdef Fields fields
    cdef object draft
    cdef NameTable columns
    cdef Entries entries, lower, upper, integers
    cdef readonly NameTable rows
    cdef readonly bytearray kinds
    cdef readonly Entries sides, ranges
    cdef readonly dict long_ranges
    cdef NameTable sets
    cdef int current_set, declared
    cdef bint bounds_declare

    cdef bint _advance(self, int first_comment) except -1
    cdef bint _is_name(self, int k) noexcept
    cdef int _unlisted_column(self, int k, int kind, double value) except -1
    cdef int _row(self, int k) except -1
    cdef bint _is_marker(self) except -1
    cdef void _add_entry(self, int k, int column)
    cdef bint _in_first_set(self, int k, bint named) except -1
    cdef void _add_side(self, int k)
    cdef void _add_range(self, int k)
    cdef int _bounded_field(self, bint valued) except -1
    cdef void _add_bound(self, int kind, int column, double value)
    cdef int _column(self, int k) noexcept
