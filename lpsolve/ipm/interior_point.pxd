cimport cython

from lpsolve.ipm.mehrotra cimport Mehrotra
from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.stopping cimport StoppingTest
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats


@cython.final
cdef class InteriorPoint:
    cdef readonly StandardForm form
    cdef readonly Mehrotra method
    cdef public object verdict
    cdef readonly str failure
    cdef readonly double best_gap
    cdef StoppingTest _stopping
    cdef Floats _best_x, _best_y
    cdef object _clock
    cdef bint _has_directions

    cdef _assess(self)
