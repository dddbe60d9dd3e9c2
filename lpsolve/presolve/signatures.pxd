cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Longs
from lpsolve.runtime.processor cimport bits_of
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.model cimport Model

cdef double SIGNATURE_MAX_DISTINCT_SHARE, SIGNATURE_MIN_GROWTH
cdef int SIGNATURE_ROUNDS, SIGNATURE_SAMPLE

cdef long long mixed(long long first, long long second) noexcept nogil
cdef long long added(long long first, long long second) noexcept nogil

@cython.final
cdef class Signatures:
    cdef Lines lines
    cdef Longs signature
    cdef double distinct
    cdef void extend(self, Signatures across) noexcept
    cdef void count(self)

cdef bint may_be_symmetric(Model model, Signatures first, Signatures second) except -1
