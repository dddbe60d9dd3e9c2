from lpsolve.ipm.standard_form cimport StandardForm
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef Longs _products_before(StandardForm form)
cdef Floats _new_edges(StandardForm form, Py_ssize_t last, Py_ssize_t mask)
cdef bint _is_sampled(Py_ssize_t i, Py_ssize_t mask) noexcept nogil
