cdef double INF, HUGE, ROUNDING, TIE, VIOLATION

cdef double cleaned(double value, double size) noexcept
