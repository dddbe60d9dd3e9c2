from lpsolve.ipm.kernels.complementarity cimport ComplementarityRhs
from lpsolve.ipm.kernels.passes cimport Passes
from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.kernels.sweep cimport Blocks
from lpsolve.ipm.kkt.factor cimport Factor
from lpsolve.ipm.kkt.regularisation cimport Regularisation
from lpsolve.ipm.standard_form cimport StandardForm
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats

cdef double FREE_COLUMN_WEIGHT


cdef class NewtonSystem(Passes):
    cdef Factor factor
    cdef Floats delta, coupling
    cdef double row_regularisation

    cpdef factorize(self, Point point, Residuals residuals, Regularisation regularisation)
    cpdef solve(self, ComplementarityRhs t, Direction d)
    cpdef void solve_kkt(self, Floats f, Floats g, Floats dx, Floats dy)
    cdef void _regularise(self, Regularisation regularisation)


cdef Floats _coupling(StandardForm form, Py_ssize_t split)
