from libc.string cimport memcpy

from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef extern from * nogil:
    """
    #include <time.h>
    #ifdef _WIN32
      #define NOMINMAX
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
        struct timespec now;
    #ifdef _WIN32
        timespec_get(&now, TIME_UTC);
    #else
        clock_gettime(CLOCK_MONOTONIC, &now);
    #endif
        return now.tv_sec + 1e-9 * now.tv_nsec;
    }

    static CYTHON_INLINE double lpsolve_thread_seconds(void) {
    #ifdef CLOCK_THREAD_CPUTIME_ID
        struct timespec now;
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return now.tv_sec + 1e-9 * now.tv_nsec;
    #else
        return lpsolve_seconds();  /* Windows counts it too coarsely */
    #endif
    }

    #if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
      #define lpsolve_vectorised \\
        __attribute__((flatten, target_clones("arch=x86-64-v3", "default"))) void
    #elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 6
      #define lpsolve_vectorised \\
        __attribute__((flatten, target_clones("fma", "default"))) void
    #elif defined(__GNUC__)
      #define lpsolve_vectorised __attribute__((flatten)) void
    #else
      #define lpsolve_vectorised void
    #endif

    #ifdef __GNUC__
      #pragma GCC diagnostic ignored "-Wpsabi"
      #pragma GCC diagnostic ignored "-Wattributes"  /* on a pointer to a vectorised function */
      #define LPSOLVE_LANES 4
      typedef double lpsolve_lanes __attribute__((vector_size(32), aligned(8)));
      #define lpsolve_zeros() ((lpsolve_lanes){0, 0, 0, 0})
      #define lpsolve_lane(v, i) ((v)[i])
      #define lpsolve_prefetch __builtin_prefetch
      #define lpsolve_total(v) (((v)[0] + (v)[2]) + ((v)[1] + (v)[3]))
      #define lpsolve_pick(x, i) \\
        ((lpsolve_lanes){(x)[(i)[0]], (x)[(i)[1]], (x)[(i)[2]], (x)[(i)[3]]})
      #define lpsolve_negative(u, v) ({ \\
        __auto_type is = ((u) < 0) | ((v) < 0); ((is[0] | is[2]) | (is[1] | is[3])) != 0; })
    #else
      #define LPSOLVE_LANES 1
      typedef double lpsolve_lanes;
      #define lpsolve_zeros() 0.0
      #define lpsolve_lane(v, i) (v)
      #define lpsolve_prefetch(p) ((void)0)
      #define lpsolve_total(v) (v)
      #define lpsolve_pick(x, i) ((x)[(i)[0]])
      #define lpsolve_negative(u, v) ((u) < 0 || (v) < 0)
    #endif
    #define lpsolve_at(array, k) (*(lpsolve_lanes *)((double *)(array).data + (k)))
    #define lpsolve_store(array, k, v) (lpsolve_at(array, k) = (v))
    #define lpsolve_gather(array, index, k) \\
      lpsolve_pick((double *)(array).data, (int *)(index).data + (k))
    """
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
