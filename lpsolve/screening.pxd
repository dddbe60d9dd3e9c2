from lpsolve.arrays cimport Floats, Ints
