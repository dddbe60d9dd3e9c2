from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.kernels.sweep cimport Index
from lpsolve.runtime.processor cimport FourFloats, FourIndices, Vectorised
from lpsolve.runtime.team cimport Task, Team
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints, Longs


cdef class NormalMatrix(Task):
    cdef StandardForm form
    cdef Team team
    cdef Py_ssize_t split
    cdef Ints start, kept_start, row, slot, cut, first_product
    cdef Floats values, theta, absolute
    cdef double relative

    cpdef Floats fill(self, Floats theta, double relative, Floats absolute)
    cdef _find_pattern(self, Flags left_out)
    cdef Ints _deal_rows(self, Longs before)
    cdef _copy_kept(self, Flags left_out)
    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil
    cdef void _count(self, Flags left_out, Ints by_row, Longs before) noexcept nogil
    cdef void _sort_by_row(self, Ints by_row, Ints entries, Ints part_of, Ints next_product) noexcept nogil
    cdef void _list_rows(self, Ints by_row, Ints entries, Ints slot_of) noexcept nogil
    cdef void _clear(self, Py_ssize_t first, Py_ssize_t last) noexcept nogil


cdef Vectorised _add_products(NormalMatrix matrix, Index first, Index last, Index product) noexcept nogil
cdef Index _add_rows(NormalMatrix matrix, Index j, Index a, Index count, Index product) noexcept nogil
