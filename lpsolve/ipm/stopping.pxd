cimport cython

from lpsolve.ipm.residuals cimport Residuals

cdef double PROGRESS, NEAR, RUNAWAY
cdef Py_ssize_t PATIENCE, PATIENCE_NEAR, PATIENCE_RUNAWAY, MOST_ITERATIONS


@cython.final
cdef class Judge:
    cdef readonly bint is_best
    cdef double tolerance, least_error
    cdef Py_ssize_t sides, _iterations, _idle, _runaway
    cdef list _records

    cdef bint _improves(self, Residuals residuals, double error)
    cdef _divergence(self, Residuals residuals)
