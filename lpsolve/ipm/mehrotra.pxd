cimport cython
from libc.math cimport log2, pow

from lpsolve.ipm.kkt.newton cimport NewtonSystem
from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kkt.regularisation cimport Errors, Regularisation
from lpsolve.ipm.kernels.residuals cimport Residuals
from lpsolve.ipm.restart cimport Restart
from lpsolve.ipm.kernels.weighting cimport interpolate

cdef double ENDGAME_GAP, MAX_DIRECTION_ERROR, MAX_PRODUCT_RATIO, MAX_STEP_TIMES_ERROR
cdef double MIN_PRODUCT_RATIO, MIN_STEP_FRACTION, SOLVE_PASS_COLUMN_NS
cdef double SOLVE_PASS_ENTRY_NS, STEP_NEEDING_CORRECTOR, STEP_NEEDING_EXTRA_CORRECTOR
cdef double STEP_NEEDING_WEIGHTS, TRIAL_STEP_FACTOR, TRIAL_STEP_INCREMENT, DAMPING
cdef double HOPELESS_ERROR
cdef Py_ssize_t MAX_CORRECTORS, MAX_INEXACT_ITERATIONS


@cython.final
cdef class Mehrotra:
    cdef readonly Point point
    cdef readonly Residuals residuals
    cdef readonly object steps
    cdef readonly double mu_affine, sigma
    cdef public object observer
    cdef NewtonSystem system
    cdef Direction direction, spare
    cdef readonly object factor
    cdef bint may_change_system
    cdef object form, settings, tolerance, blocks, variant, refiner, search
    cdef Regularisation regularisation
    cdef readonly Restart restart
    cdef Py_ssize_t correctors, most_correctors, inexact
    cdef double longest_step, least_gain

    cpdef iterate(self)
    cdef (double, double) _step_lengths(self)
    cdef double _find_direction(self)
    cdef double _find_accurate_direction(self)
    cdef Direction _predict(self)
    cdef double _target(self, Direction affine)
    cdef _correct(self, Direction affine, double target)
    cdef _centre(self, double target)
    cdef _weigh(self, Direction last, Direction trial)
    cdef _show(self, str name, Direction d)
    cdef double _refine(self)
    cdef double _step_length(self, double reach, double product, double keep)
