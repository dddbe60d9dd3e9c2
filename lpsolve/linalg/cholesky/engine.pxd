from lpsolve.runtime.arrays cimport Floats


cdef class Engine:
    cpdef factorize(self, Floats values)
    cpdef solve(self, Floats v)
