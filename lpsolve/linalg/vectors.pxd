from lpsolve.support.arrays cimport Floats, Ints
