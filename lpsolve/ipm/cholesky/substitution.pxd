from lpsolve.arrays cimport Flags, Floats, Ints, Longs
from lpsolve.ipm.cholesky.blocks cimport Blocks
