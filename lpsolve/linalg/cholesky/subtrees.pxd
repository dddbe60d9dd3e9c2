from lpsolve.linalg.cholesky.tree cimport EliminationTree
from lpsolve.runtime.arrays cimport Floats, Ints

cdef bint is_worth_sharing(EliminationTree tree)
