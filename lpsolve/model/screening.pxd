from lpsolve.runtime.arrays cimport Floats, Ints, Longs
