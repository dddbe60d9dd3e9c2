from lpsolve.runtime.arrays cimport Floats

cdef extern from * nogil:
    """
    #if defined(__x86_64__) && defined(__linux__) && __GNUC__ >= 8 && !defined(__clang__)
      #include <immintrin.h>
      #pragma GCC diagnostic ignored "-Wattributes"  /* on a pointer to such a function */
      #define LPSOLVE_WIDE 8
      #define lpsolve_has_avx512() __builtin_cpu_supports("avx512f")
      #define lpsolve_avx512 __attribute__((flatten, target("avx512f"))) void
      typedef double lpsolve_wide __attribute__((vector_size(64), aligned(8)));
      #define lpsolve_wide_zeros() ((lpsolve_wide){0})
      #define lpsolve_wide_lane(v, i) ((v)[i])
      #define lpsolve_subtract_spread(array, k, mask, v, first) ({ \\
        double *to = lpsolve_span(array, k, 32 - __builtin_clz(mask)); \\
        __m512i lanes = _mm512_set_epi64(7, 6, 5, 4, 3, 2, 1, 0) + (first); \\
        __m512d spread = _mm512_permutexvar_pd(_mm512_maskz_expand_epi64(mask, lanes), v); \\
        _mm512_mask_storeu_pd(to, mask, _mm512_maskz_loadu_pd(mask, to) - spread); })
    #else
      #define LPSOLVE_WIDE 1
      #define lpsolve_has_avx512() 0
      #define lpsolve_avx512 void
      typedef double lpsolve_wide;
      #define lpsolve_wide_zeros() 0.0
      #define lpsolve_wide_lane(v, i) (v)
      #define lpsolve_subtract_spread(array, k, mask, v, first) (*lpsolve_span(array, k, 1) -= (v))
    #endif
    #define lpsolve_wide_at(array, k) (*(lpsolve_wide *)lpsolve_span(array, k, LPSOLVE_WIDE))
    #define lpsolve_wide_store(array, k, v) (lpsolve_wide_at(array, k) = (v))
    static CYTHON_UNUSED double lpsolve_no_span[LPSOLVE_WIDE];
    """
    double *no_span "lpsolve_no_span"
    const Py_ssize_t WIDE "LPSOLVE_WIDE"
    ctypedef double Wide "lpsolve_wide"
    ctypedef void Avx512 "lpsolve_avx512"
    bint has_avx512 "lpsolve_has_avx512"()
    Wide zero_wide "lpsolve_wide_zeros"()
    Wide wide_at "lpsolve_wide_at"(Floats array, Py_ssize_t k)
    void store_wide "lpsolve_wide_store"(Floats array, Py_ssize_t k, Wide lanes)
    double wide_lane "lpsolve_wide_lane"(Wide lanes, Py_ssize_t i)
    void subtract_spread "lpsolve_subtract_spread"(Floats array, Py_ssize_t k, int mask, Wide lanes, Py_ssize_t first)

ctypedef Wide Tile[24]


# As in `processor.pxd`, the macros reach into arrays only through indexing that Cython writes.

cdef inline bint _has_span(Floats array, Py_ssize_t k, Py_ssize_t count) noexcept nogil:
    cdef double *first = &array[k]
    cdef double *last = &array[k + count - 1]
    return last - first == count - 1

cdef inline double *_span "lpsolve_span"(Floats array, Py_ssize_t k, Py_ssize_t count) noexcept nogil:
    return &array[k] if _has_span(array, k, count) else no_span

cdef inline Py_ssize_t first_aligned(Floats array) noexcept nogil:
    return (-<size_t>&array[0] & 63) // 8
