from lpsolve.support cimport allocate
from lpsolve.support.arrays cimport Floats
from lpsolve.ipm.newton cimport NewtonSystem
from lpsolve.ipm.point cimport Point
from lpsolve.ipm.standard_form cimport StandardForm

cdef double MARGIN, BALANCE, FAR
