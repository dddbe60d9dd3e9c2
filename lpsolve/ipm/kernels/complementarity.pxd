from lpsolve.ipm.kernels.point cimport Direction, Point
from lpsolve.ipm.kernels.sweep cimport Index
from lpsolve.runtime.processor cimport Vectorised


cdef class ComplementarityRhs:
    cdef Point point

    cdef Vectorised fill(self, Direction d, Index begin, Index end) noexcept nogil


cdef class PredictorRhs(ComplementarityRhs):
    cdef Vectorised fill(self, Direction d, Index begin, Index end) noexcept nogil


cdef class CorrectorRhs(ComplementarityRhs):
    cdef Direction affine
    cdef double target, damping

    cdef Vectorised fill(self, Direction d, Index begin, Index end) noexcept nogil


cdef class CentralityRhs(ComplementarityRhs):
    cdef Direction last
    cdef double primal, dual, low, high

    cdef Vectorised fill(self, Direction d, Index begin, Index end) noexcept nogil


cdef class WeightedRhs(ComplementarityRhs):
    cdef Direction last
    cdef double primal, dual

    cdef Vectorised fill(self, Direction d, Index begin, Index end) noexcept nogil
