from libc.math cimport sqrt

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.ipm.kernels.columns cimport add_columns, dot_columns
from lpsolve.ipm.kkt.regularisation cimport Errors
from lpsolve.ipm.kkt.newton cimport NewtonSystem
from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.kernels.sweep cimport Index, Sweep

cdef double SHARE, FLOOR, WORTH, SLOW, GROWTH, HARMLESS, LEAST_EXPECTED, EARLY
