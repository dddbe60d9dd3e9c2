cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Growth:
    cdef StandardForm form
    cdef Ints position, diagonal, columns
    cdef Floats pivot
    cdef Py_ssize_t split

    cpdef void cover(self, Floats values, double share) noexcept
    cdef double _eliminate(self, Py_ssize_t j, double own) noexcept
