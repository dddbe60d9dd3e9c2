cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.ipm.kkt.newton cimport NewtonSystem
from lpsolve.ipm.kernels.point cimport Point
from lpsolve.ipm.standard_form cimport StandardForm

cdef double DISTANT_SLACK_RATIO, PUBLISHED_FIRST_SHIFT, PUBLISHED_SECOND_SHIFT, START_MARGIN
cdef double START_SECOND_SHIFT
