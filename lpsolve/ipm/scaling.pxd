from libc.math cimport sqrt

from lpsolve.arrays cimport Floats, Ints
