cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.ipm.kkt.newton cimport NewtonSystem
from lpsolve.ipm.kernels.point cimport Point
from lpsolve.ipm.standard_form cimport StandardForm

cdef double MARGIN, BALANCE, FAR
