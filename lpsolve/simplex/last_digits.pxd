cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.parameters cimport RAY_DROP_TOLERANCE
from lpsolve.simplex.tableau cimport Tableau

cpdef void precise_point(Tableau tableau, double near, Floats high, Floats low)
cpdef void precise_multipliers(Tableau tableau, double least, Floats high, Floats low)
cdef void _copy_multipliers(
    Tableau tableau, Floats cost, Floats scaled, double least, Floats high, Floats low
) noexcept
cdef void _unscale(Floats high, Floats low, Floats unit) noexcept
cdef void _snap(Floats high, Floats low, Py_ssize_t j, double value, double near) noexcept
