from lpsolve.linalg.cholesky.tree cimport EliminationTree, renumbered
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef EliminationTree amalgamated(EliminationTree tree, Ints head)
cdef Ints _heads(Ints parent, Ints count)
cdef Ints _positions(Ints parent, Ints head)
cdef double _cost(double width, double below) noexcept nogil
cdef void _try_joining(Py_ssize_t child, Py_ssize_t j, Ints count, Ints width, Floats entries, Ints head) noexcept nogil
