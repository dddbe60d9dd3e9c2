cimport cython

from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.sweep cimport Index, Sweep
from lpsolve.runtime.processor cimport (
    LANES, Lanes, Vectorised, any_negative, lanes_at, sum_of_lanes, zero_lanes,
)

cdef double MIN_RELATIVE_FALL

cdef enum:
    PRIMAL_FALL, DUAL_FALL, PRIMAL_BLOCKER, DUAL_BLOCKER, DS_Z, S_DZ, DS_DZ


@cython.final
cdef class RatioTest(Sweep):
    cdef Point point
    cdef Direction d

    cdef void begin(self, Point point, Direction d)
    cdef void finish(self, double mu)
    cdef void _add_up(self, Index begin, Index end, Index part) noexcept nogil
    cdef void _find_falls(self, Index begin, Index end, Index part) noexcept nogil
    cdef bint _falls_faster(self, Index k, double primal, double dual) noexcept nogil


cdef Vectorised examine(RatioTest test, Index begin, Index end, Index part) noexcept nogil
