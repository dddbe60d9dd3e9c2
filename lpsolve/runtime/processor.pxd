from libc.string cimport memcpy

from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef extern from * nogil:
    """
    #include <time.h>
    #ifdef _WIN32
      #ifndef NOMINMAX
        #define NOMINMAX
      #endif
      #define WIN32_LEAN_AND_MEAN
      #include <windows.h>
      #define lpsolve_load(p) InterlockedOr64(p, 0)
      #define lpsolve_exchange InterlockedExchange64
      #define lpsolve_add InterlockedExchangeAdd64
      #define lpsolve_yield SwitchToThread
    #else
      #include <sched.h>
      #define lpsolve_load(p) __atomic_load_n(p, __ATOMIC_SEQ_CST)
      #define lpsolve_exchange(p, v) __atomic_exchange_n(p, v, __ATOMIC_SEQ_CST)
      #define lpsolve_add(p, v) __atomic_fetch_add(p, v, __ATOMIC_SEQ_CST)
      #define lpsolve_yield sched_yield
    #endif

    static CYTHON_INLINE double lpsolve_seconds(void) {
    #ifdef _WIN32
        LARGE_INTEGER ticks, per_second;
        QueryPerformanceCounter(&ticks);
        QueryPerformanceFrequency(&per_second);
        return (double)ticks.QuadPart / (double)per_second.QuadPart;
    #else
        struct timespec now;
        clock_gettime(CLOCK_MONOTONIC, &now);
        return now.tv_sec + 1e-9 * now.tv_nsec;
    #endif
    }

    static CYTHON_INLINE double lpsolve_thread_seconds(void) {
    #if defined(CLOCK_THREAD_CPUTIME_ID) && !defined(_WIN32)
        struct timespec now;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return now.tv_sec + 1e-9 * now.tv_nsec;
    #else
        return lpsolve_seconds();  /* Windows counts a thread's time too coarsely */
    #endif
    }

    /* Cython also writes this type on pointers to functions, where Clang refuses any such
       attribute. For Clang, setup.py arranges the inlining and the AVX2 copy. */
    #if defined(__clang__) || !defined(__GNUC__)
      #define lpsolve_vectorised void
    #elif defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12
      #define lpsolve_vectorised \\
        __attribute__((flatten, target_clones("arch=x86-64-v3", "default"))) void
    #elif defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 6
      #define lpsolve_vectorised \\
        __attribute__((flatten, target_clones("fma", "default"))) void
    #else
      #define lpsolve_vectorised __attribute__((flatten)) void
    #endif

    /* The compiler's portable vectors. Four lanes are one register with AVX2, and two of ARM's.
       Clang keeps such a pair in registers, but GCC keeps it on the stack, so it gets two lanes. */
    #ifndef LPSOLVE_LANES
      #if defined(__clang__) || (defined(__GNUC__) && defined(__x86_64__))
        #define LPSOLVE_LANES 4
      #elif defined(__GNUC__)
        #define LPSOLVE_LANES 2
      #else
        #define LPSOLVE_LANES 1
      #endif
    #endif

    #if LPSOLVE_LANES > 1
      #pragma GCC diagnostic ignored "-Wpsabi"
      #pragma GCC diagnostic ignored "-Wattributes"  /* on a pointer to a vectorised function */
      typedef double lpsolve_lanes __attribute__((vector_size(8 * LPSOLVE_LANES), aligned(8)));
      #define lpsolve_zeros() ((lpsolve_lanes){0})
      #define lpsolve_lane(v, i) ((v)[i])
      #define lpsolve_prefetch __builtin_prefetch
    #else
      typedef double lpsolve_lanes;
      #define lpsolve_zeros() 0.0
      #define lpsolve_lane(v, i) (v)
      #define lpsolve_prefetch(p) ((void)0)
    #endif

    #if LPSOLVE_LANES == 4
      #define lpsolve_total(v) (((v)[0] + (v)[2]) + ((v)[1] + (v)[3]))
      #define lpsolve_gather(array, index, k) ((lpsolve_lanes){ \\
        lpsolve_pick(array, index, k), lpsolve_pick(array, index, (k) + 1), \\
        lpsolve_pick(array, index, (k) + 2), lpsolve_pick(array, index, (k) + 3)})
      #define lpsolve_negative(u, v) ({ \\
        __auto_type is = ((u) < 0) | ((v) < 0); ((is[0] | is[2]) | (is[1] | is[3])) != 0; })
    #elif LPSOLVE_LANES == 2
      #define lpsolve_total(v) ((v)[0] + (v)[1])
      #define lpsolve_gather(array, index, k) \\
        ((lpsolve_lanes){lpsolve_pick(array, index, k), lpsolve_pick(array, index, (k) + 1)})
      #define lpsolve_negative(u, v) ({ \\
        __auto_type is = ((u) < 0) | ((v) < 0); (is[0] | is[1]) != 0; })
    #else
      #define lpsolve_total(v) (v)
      #define lpsolve_gather lpsolve_pick
      #define lpsolve_negative(u, v) ((u) < 0 || (v) < 0)
    #endif
    #define lpsolve_at(array, k) (*(lpsolve_lanes *)lpsolve_address(array, k))
    #define lpsolve_store(array, k, v) (lpsolve_at(array, k) = (v))
    static CYTHON_UNUSED double lpsolve_nowhere[LPSOLVE_LANES];
    """
    double *nowhere "lpsolve_nowhere"
    const Py_ssize_t LANES "LPSOLVE_LANES"
    ctypedef double Lanes "lpsolve_lanes"
    Lanes zero_lanes "lpsolve_zeros"()
    Lanes lanes_at "lpsolve_at"(Floats array, Py_ssize_t k)
    Lanes gather_lanes "lpsolve_gather"(Floats array, Ints index, Py_ssize_t k)
    void store_lanes "lpsolve_store"(Floats array, Py_ssize_t k, Lanes lanes)
    double lane "lpsolve_lane"(Lanes lanes, Py_ssize_t i)
    double sum_of_lanes "lpsolve_total"(Lanes lanes)
    bint any_negative "lpsolve_negative"(Lanes first, Lanes second)

    ctypedef void Vectorised "lpsolve_vectorised"
    double seconds "lpsolve_seconds"()
    double thread_seconds "lpsolve_thread_seconds"()
    void lpsolve_prefetch(const void *address)
    void yield_core "lpsolve_yield"()
    long long lpsolve_load(long long *counter)
    long long lpsolve_exchange(long long *counter, long long value)
    long long lpsolve_add(long long *counter, long long value)

ctypedef double FourFloats[4]
ctypedef Lanes FourLanes[4]
ctypedef Py_ssize_t FourIndices[4]


# The macros above reach into arrays only through these functions, whose indexing Cython writes.
# So the build with bounds checks checks them, and in the fast build nothing is left but the access.

cdef inline bint _has_lanes(Floats array, Py_ssize_t k) noexcept nogil:
    # A failed check reports an IndexError, and makes the function return False.
    cdef double *first = &array[k]
    cdef double *last = &array[k + LANES - 1]
    return last - first == LANES - 1

cdef inline double *_address "lpsolve_address"(Floats array, Py_ssize_t k) noexcept nogil:
    return &array[k] if _has_lanes(array, k) else nowhere

cdef inline double _pick "lpsolve_pick"(Floats array, Ints index, Py_ssize_t k) noexcept nogil:
    return array[index[k]]


cdef inline long long atomic_load(Longs counters, Py_ssize_t k) noexcept nogil:
    return lpsolve_load(&counters[k])

cdef inline long long atomic_exchange(Longs counters, Py_ssize_t k, long long value) noexcept nogil:
    return lpsolve_exchange(&counters[k], value)

cdef inline long long atomic_add(Longs counters, Py_ssize_t k, long long value) noexcept nogil:
    return lpsolve_add(&counters[k], value)

cdef inline void prefetch_float(Floats array, Py_ssize_t k) noexcept nogil:
    lpsolve_prefetch(&array[k])

cdef inline void prefetch_int(Ints array, Py_ssize_t k) noexcept nogil:
    lpsolve_prefetch(&array[k])

cdef inline long long bits_of(double value) noexcept nogil:
    cdef long long bits
    memcpy(&bits, &value, 8)
    return bits
