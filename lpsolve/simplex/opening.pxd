cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.dual cimport DualSimplex
from lpsolve.simplex.parameters cimport CLEAR_INFEASIBILITY, FLIP_ALLOWANCE, MAX_FLIP
from lpsolve.simplex.primal cimport PrimalSimplex
from lpsolve.simplex.tableau cimport FALL, RISE, Tableau

cpdef object first_method(Tableau tableau, double tolerance, bint may_go_back)
cdef Py_ssize_t _flip_to_bounds(Tableau tableau, Py_ssize_t outside, double tolerance) except -1
