cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.lu.parameters cimport SPARSE_CLEAR_RATIO

cdef extern from *:
    """
    #define lu_bit(i) (1ULL << ((i) & 63))
    #ifdef _MSC_VER
    #include <intrin.h>
    static int lu_lowest(unsigned long long w) { unsigned long k; _BitScanForward64(&k, w); return k; }
    static int lu_highest(unsigned long long w) { unsigned long k; _BitScanReverse64(&k, w); return k; }
    #else
    #define lu_lowest(w) __builtin_ctzll(w)
    #define lu_highest(w) (63 - __builtin_clzll(w))
    #endif
    """
    unsigned long long bit "lu_bit"(Py_ssize_t i) nogil
    int lowest_bit "lu_lowest"(unsigned long long word) nogil
    int highest_bit "lu_highest"(unsigned long long word) nogil


@cython.final
cdef class Vector:
    cdef readonly Floats value
    cdef unsigned long long[::1] marks, summary
    cdef Ints index
    cdef Py_ssize_t count, size
    cdef public double negligible

    cdef void clear(self) noexcept nogil
    cdef void add(self, Py_ssize_t i, double amount) noexcept nogil
    cdef void put(self, Py_ssize_t i, double value) noexcept nogil
    cdef void copy(self, Vector other) noexcept nogil
    cdef void mark_listed(self) noexcept nogil
    cdef void drop_marks(self) noexcept nogil
    cdef Py_ssize_t next_word(self, Py_ssize_t word) noexcept nogil
    cdef Py_ssize_t previous_word(self, Py_ssize_t word) noexcept nogil
    cdef void gather(self) noexcept nogil
    cdef void gather_unmarked(self) noexcept nogil
    cdef double dot(self, Vector other) noexcept nogil
    cdef double largest(self) noexcept nogil
