from lpsolve.runtime cimport allocate
from lpsolve.runtime.arrays cimport Floats, Ints
