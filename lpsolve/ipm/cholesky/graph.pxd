from lpsolve.arrays cimport Flags, Floats, Ints, Longs
