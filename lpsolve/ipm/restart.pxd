cimport cython

from lpsolve.ipm.kernels.point cimport Point
from lpsolve.ipm.kernels.residuals cimport Residuals


@cython.final
cdef class Restart:
    cdef Point point
    cdef Residuals residuals
    cdef Py_ssize_t iterations, short_steps, last_growth, charged_steps
    cdef readonly Py_ssize_t shifts, growths
    cdef double first_slack

    cpdef bint after_step(self, double primal, double dual)
    cdef bint _is_stuck(self)
    cdef bint _has_small_slacks(self)
    cdef (double, double) _overcharged(self)
