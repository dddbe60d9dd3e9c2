from lpsolve.ipm.standard_form cimport StandardForm
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef double MAX_COUNTED_ENTRIES_PER_SQUARE
cdef Py_ssize_t FEW_PRODUCTS, MAX_COUNTED_PRODUCTS_PER_ENTRY, MAX_PRODUCTS, MIN_SAMPLED_ROWS
cdef Py_ssize_t SAMPLED_PRODUCTS

cdef Longs _products_before(StandardForm form)
cdef Floats _new_edges(StandardForm form, Py_ssize_t last, Py_ssize_t mask)
cdef bint _is_sampled(Py_ssize_t i, Py_ssize_t mask) noexcept nogil
