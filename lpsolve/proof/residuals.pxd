from lpsolve.support cimport allocate
from lpsolve.support.arrays cimport Floats, Ints
