from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef Py_ssize_t NAMED
cdef double NEGLIGIBLE, CANCELLED

cdef Floats _bound_weights(object lp, Floats y)
cdef list _heaviest(Floats weights, double least)
cdef str _listing(str kind, object name, Floats weights)
