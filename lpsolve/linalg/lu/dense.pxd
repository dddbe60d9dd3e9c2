from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.lu.lines cimport Lines
from lpsolve.linalg.lu.pivots cimport Pivots

cdef double eliminate_dense(Pivots pivots, Lines active, Ints row_count) except -1
cdef object _as_array(Lines active, Ints position, Py_ssize_t height, Ints columns)
cdef void _record(Pivots pivots, Floats lu, Ints rows, Ints columns)
