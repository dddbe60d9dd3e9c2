cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.scaling cimport equilibrate, typical_size


@cython.final
cdef class StandardForm:
    cdef readonly Py_ssize_t m, n, sides, lower_sides
    cdef readonly Ints start, row, column, free
    cdef readonly Floats value, b, c, bound, row_unit, x_unit
    cdef readonly double sense, offset, primal_scale, dual_scale
    cdef Py_ssize_t columns
    cdef readonly Ints origin, new_row
    cdef Floats col_lower, col_upper, row_lower, row_upper, row_scale

    cpdef tuple restore(self, Floats x, Floats y)
    cdef void _restore_x(self, Floats x, Floats values)
    cdef void _restore_y(self, Floats y, Floats multipliers)
    cdef double _lower(self, Py_ssize_t v) noexcept
    cdef double _upper(self, Py_ssize_t v) noexcept
    cdef void _number_rows(self)
    cdef Ints _lengths(self, Ints start, Ints row)
    cdef void _sort_by_length(self, Ints length)
    cdef void _copy_columns(self, Ints start, Ints row, Floats value, Floats c)
    cdef void _take_out_fixed(self, Ints start, Ints row, Floats value, Floats c)
    cdef void _list_sides(self)
    cdef void _add_sides(self, bint are_lower)
    cdef void _scale(self)
    cdef void _leave_unscaled(self)
    cdef void _set_units(self, Floats col_scale)
