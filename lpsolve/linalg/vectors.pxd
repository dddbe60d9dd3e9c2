from lpsolve.runtime.arrays cimport Floats
