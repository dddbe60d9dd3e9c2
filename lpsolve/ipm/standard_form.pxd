cimport cython

from lpsolve.arrays cimport Floats, Ints


@cython.final
cdef class StandardForm:
    cdef readonly object lp, kept_rows, origin, row_scale
    cdef readonly Py_ssize_t m, n, sides, lower_sides
    cdef readonly Ints start, row, column, free
    cdef readonly Floats value, b, c, bound, row_unit, x_unit, z_unit
    cdef readonly double sense, offset, primal_scale, dual_scale
