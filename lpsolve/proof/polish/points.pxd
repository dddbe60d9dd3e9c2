cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.proof.checker cimport Checker
from lpsolve.proof.digits cimport Digits
from lpsolve.proof.sums cimport Product
from lpsolve.runtime.arrays cimport Floats

cdef double MISS_MARGIN
