cimport cython
from libc.math cimport isfinite

from lpsolve.ipm.kernels.residuals cimport Residuals
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats

cdef double PROGRESS, NEAR, DIVERGENCE
cdef Py_ssize_t PATIENCE, PATIENCE_NEAR, PATIENCE_DIVERGENT, MOST_ITERATIONS


@cython.final
cdef class StoppingTest:
    cdef readonly bint is_best
    cdef double tolerance, least_error
    cdef Py_ssize_t sides, _iterations, _idle, _divergent
    cdef Floats _records

    cpdef verdict(self, Residuals residuals)
    cdef double _record(self, Py_ssize_t k, double value)
    cdef bint _improves(self, Residuals residuals, double error)
    cdef _divergence(self, Residuals residuals)
