from libc.math cimport sqrt

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.ipm.kernels.columns cimport add_columns, dot_columns
from lpsolve.ipm.kkt.regularisation cimport Errors
from lpsolve.ipm.kkt.newton cimport NewtonSystem
from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.kernels.sweep cimport Index, Sweep

cdef double ALLOWED_GAP_SHARE, ALLOWED_RESIDUAL_SHARE, ALLOWED_TOLERANCE_SHARE
cdef double ALWAYS_MEASURE_GAP, ERROR_GROWTH, MAX_FINAL_DUAL_RESIDUAL, MIN_ASSUMED_ERROR
cdef double MIN_FINAL_DUAL_RESIDUAL, NEEDED_GAP_SHARE, NEGLIGIBLE_ERROR, SLOW_ROUND_SHARE
cdef Py_ssize_t MAX_SLOW_ROUNDS
