from lpsolve.linalg.cholesky.tree cimport EliminationTree, renumbered
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double FLOP_NS, MAX_SUPERNODE_WIDTH, MAX_ZERO_SHARE, ROWS_PER_WIDE_COLUMN, SCATTER_NS
cdef double SINGLE_COLUMN_NS, STORED_ENTRY_NS, SUPERNODE_NS, SUPERNODE_ROW_NS, WIDE_SUPERNODE
cdef Py_ssize_t FREE_ZEROS

cdef EliminationTree amalgamated(EliminationTree tree, Ints head)
cdef Ints _heads(Ints parent, Ints count)
cdef Ints _positions(Ints parent, Ints head)
cdef double _cost(double width, double below) noexcept nogil
cdef void _try_joining(Py_ssize_t child, Py_ssize_t j, Ints count, Ints width, Floats entries, Ints head) noexcept nogil
