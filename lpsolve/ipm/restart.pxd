cimport cython

from lpsolve.ipm.kernels.residuals cimport Residuals


@cython.final
cdef class Restart:
    cdef Py_ssize_t short_steps, count, iterations

    cpdef bint is_due(self, double primal, double dual, Residuals residuals)
