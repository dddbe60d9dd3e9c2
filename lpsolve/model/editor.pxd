cimport cython

from lpsolve.model.axis cimport Axis
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints


@cython.final
cdef class Editor:
    cdef readonly Axis rows, columns
    cdef object _A
    cdef Py_ssize_t _height, _width, _nonzeros
    cdef list _noted
    cdef set _edited


cdef void _mark_new(Ints numbers, Py_ssize_t earlier_size) noexcept
cdef Ints _inverse(Ints numbers, Py_ssize_t used)
