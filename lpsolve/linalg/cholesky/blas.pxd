from scipy.linalg.cython_blas cimport dgemm

from lpsolve.runtime.arrays cimport Floats

cdef void subtract_product(int rows, int columns, int depth, Floats B, Py_ssize_t at, int step, Floats T, double keep, Floats C, Py_ssize_t to, int height) noexcept nogil
