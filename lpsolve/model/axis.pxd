cimport cython

from lpsolve.model.inputs cimport as_costs, as_limits
from lpsolve.model.screening cimport first_outside
from lpsolve.runtime.arrays cimport Floats, Longs


@cython.final
cdef class Axis:
    cdef readonly str kind
    cdef readonly Py_ssize_t size, numbers_used
    cdef readonly list names
    cdef dict _vectors
    cdef set _changed
    cdef object _numbers, _places

    cpdef object positions(self, object chosen)
    cdef object _within(self, object chosen)
    cdef void renumber(self)
    cdef dict changed_parts(self)
    cdef dict _checked(self, dict vectors, Py_ssize_t count, object names, str owner)


@cython.final
cdef class _NamesAt:
    cdef object _names, _at


cdef void _write(Floats vector, Longs at, Floats values) noexcept
