from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cpdef Py_ssize_t first_not_finite(Floats values) noexcept
cpdef Py_ssize_t first_outside(Longs positions, Py_ssize_t size) noexcept
cpdef Py_ssize_t tidy_limits(Floats limits, double edge, double no_limit) noexcept
