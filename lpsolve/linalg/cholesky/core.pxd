from lpsolve.runtime.arrays cimport Ints
