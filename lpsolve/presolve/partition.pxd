cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Ints, Longs
from lpsolve.runtime.processor cimport bits_of
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.parameters cimport SMALL_LP_ALLOWANCE, SYMMETRY_PASSES
from lpsolve.presolve.signatures cimport Signatures, added, mixed

@cython.final
cdef class Colouring:
    cdef Lines lines
    cdef int colours, waiting, changed
    cdef Ints colour, members, queue, table, group, group_size, covered, largest
    cdef Longs signature
    cdef Flags is_waiting
    cdef Py_ssize_t send(self, Colouring across) except -1
    cdef void split(self, bint is_first) noexcept
    cdef void _group(self) noexcept
    cdef void _name_groups(self) noexcept

cdef bint refine(Model model, Colouring first, Colouring second, double most) except -1
