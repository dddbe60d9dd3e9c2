cimport cython
from libc.math cimport isfinite

from lpsolve.ipm.kernels.residuals cimport Residuals
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats

cdef double DIVERGENCE_RATIO, IMPROVEMENT_RATIO, NEAR_OPTIMUM_COMPLEMENTARITY
cdef double NEAR_OPTIMUM_ERROR, RELEVANT_ERROR_SHARE, ROUNDING_LEVEL
cdef Py_ssize_t MAX_DIVERGING_ITERATIONS, MAX_IDLE_ITERATIONS, MAX_IDLE_ITERATIONS_NEAR_OPTIMUM
cdef Py_ssize_t MAX_ITERATIONS_PER_RUN

cdef enum:
    ERROR, PRIMAL, DUAL, COMPLEMENTARITY, MEASURES

cdef double GAP_OVERESTIMATE, ZERO_OBJECTIVE_SHARE


@cython.final
cdef class StoppingTest:
    cdef readonly bint is_best
    cdef bint relative_gap
    cdef double tolerance, least_error
    cdef Py_ssize_t sides, _iterations, _idle, _diverging
    cdef Floats _records

    cpdef verdict(self, Residuals residuals)
    cdef double _record(self, Py_ssize_t measure, double value)
    cdef bint _lacks_digits(self, Residuals residuals)
    cdef bint _has_stalled(self)
    cdef bint _improves(self, Residuals residuals, double error)
    cdef _divergence(self, Residuals residuals)
