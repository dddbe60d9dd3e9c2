from libc.math cimport sqrt

from lpsolve.support cimport allocate
from lpsolve.support.arrays cimport Floats
from lpsolve.ipm.columns cimport add_columns, dot_columns
from lpsolve.ipm.regularisation cimport Errors
from lpsolve.ipm.newton cimport NewtonSystem
from lpsolve.ipm.point cimport Direction, Point
from lpsolve.ipm.residuals cimport Residuals
from lpsolve.ipm.sweep cimport Index, Sweep

cdef double SHARE, FLOOR, WORTH, SLOW, GROWTH, HARMLESS, LEAST_EXPECTED, EARLY
