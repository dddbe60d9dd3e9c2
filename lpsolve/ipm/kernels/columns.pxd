from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.kernels.sweep cimport Index
from lpsolve.runtime.processor cimport Vectorised
from lpsolve.runtime.arrays cimport Floats

cdef Vectorised add_columns(StandardForm form, Index begin, Index end, Floats x, Index shift, Floats sums, Index at) noexcept nogil
cdef Vectorised dot_columns(StandardForm form, Index begin, Index end, Floats y, Floats out, Index shift) noexcept nogil
cdef bint _are_alike(StandardForm form, Index j, Index end) noexcept nogil
