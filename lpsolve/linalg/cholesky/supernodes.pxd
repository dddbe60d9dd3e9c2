cimport cython

from lpsolve.linalg.cholesky.amalgamation cimport amalgamated
from lpsolve.linalg.cholesky.graph cimport Graph
from lpsolve.linalg.cholesky.subtrees cimport is_worth_sharing
from lpsolve.linalg.cholesky.tree cimport EliminationTree, renumbered, scattered
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints, Longs


@cython.final
cdef class Supernodes:
    cdef readonly Py_ssize_t count, size, widest, tallest
    cdef readonly Ints order, first, owner, rows, groups, diagonal
    cdef readonly Longs row_start, block, update_start
    cdef readonly Ints source, skipped, entry_start, slot, target

    cdef void _find_firsts(self, Ints head)
    cdef void _list(self, EliminationTree tree)
    cdef void _measure(self, Ints count)
    cdef void _list_rows(self, Ints start, Ints neighbour, Ints position, Ints parent, Longs free, Ints seen) noexcept nogil
    cdef void _list_updates(self, bint counting) noexcept nogil
    cdef void _list_entries(self, Ints start, Ints neighbour, Ints slot, Ints position, Ints place) noexcept nogil
