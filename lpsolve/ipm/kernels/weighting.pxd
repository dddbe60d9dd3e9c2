from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.sweep cimport Index, Sweep
from lpsolve.runtime.processor cimport LANES, Lanes, Vectorised, any_negative, lanes_at
from lpsolve.runtime.arrays cimport Floats

cdef enum:
    GRID = 4
    PRIMAL = 0, DUAL = GRID


cdef class LineSearch(Sweep):
    cdef Point point
    cdef Direction last, trial

    cdef double _best(self, int half, double last_step, double trial_step) noexcept
    cdef void visit(self, Index block, Index part) noexcept nogil
    cdef Vectorised _search(self, Index begin, Index end, Index part) noexcept nogil
    cdef double _note(self, int half, Index part, double last, double trial) noexcept nogil
    cdef double _least(self, int half, Index part) noexcept nogil


cdef bint _may_block(LineSearch search, Index k, double primal, double dual) noexcept nogil
cdef void interpolate(Floats last, Floats trial, double weight) noexcept nogil
