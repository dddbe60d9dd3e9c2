from lpsolve.linalg.cholesky.tree cimport EliminationTree
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double FACTOR_ENTRY_NS, FLOP_NS, MAX_GROUP_IMBALANCE, MIN_SHARED_FACTOR_NS
cdef double SINGLE_COLUMN_NS
cdef Py_ssize_t GROUPS_PER_THREAD, GROUP_ENTRIES_PER_TOP_ROW, NODE_ENTRIES

cdef bint is_worth_sharing(EliminationTree tree)
