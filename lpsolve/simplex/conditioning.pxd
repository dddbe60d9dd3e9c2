from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.simplex.tableau cimport Tableau

cdef Py_ssize_t _place_of_largest(Vector vector) noexcept
