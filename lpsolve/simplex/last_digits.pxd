cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.parameters cimport RAY_DROP_TOLERANCE
from lpsolve.simplex.tableau cimport Tableau

cdef object _precise(Tableau tableau, Floats cost, Floats scaled, Floats unit, double least)
cdef void _unscale(Floats high, Floats low, Floats unit) noexcept
cdef void _snap(Floats high, Floats low, Py_ssize_t j, double value, double near) noexcept
