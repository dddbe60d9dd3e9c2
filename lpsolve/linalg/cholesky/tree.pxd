cimport cython

from lpsolve.linalg.cholesky.graph cimport Graph
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints


@cython.final
cdef class EliminationTree:
    cdef readonly Graph graph
    cdef readonly Ints order, position, parent, count
    cdef readonly long long nonzeros
    cdef public double flops

    cdef EliminationTree rearranged(self, Ints moved)
    cdef void _take_from(self, EliminationTree tree, Ints moved)


cdef Ints scattered(Ints values, Ints moved)
cdef Ints renumbered(Ints links, Ints moved)
cdef Ints _inverse(Ints order)
cdef Ints _parents(Ints start, Ints neighbour, Ints order, Ints position)
cdef Ints _postorder(Ints parent)
cdef Ints _counts(Ints start, Ints neighbour, Ints order, Ints position, Ints parent)
