from lpsolve.runtime.arrays cimport Ints
from lpsolve.simplex.ratios cimport RatioTest
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport GOOD_PUSH_PIVOT_SHARE, LONG_PUSH, OPPOSITE_PUSH_REACH

cdef double INF

cdef void _push_all(Tableau tableau, Ints variables, bint primal)
cdef bint _push_value(Tableau tableau, RatioTest test, int j, double least) except -1
cdef bint _push_reduced_cost(Tableau tableau, RatioTest test, int j, double least) except -1
cdef double _primal_pivot(Tableau tableau, int leaving) noexcept
cdef double _dual_pivot(Tableau tableau, int entering) noexcept
