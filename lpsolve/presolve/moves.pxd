from lpsolve.presolve.model cimport Model
from lpsolve.presolve.parameters cimport INF, ROUNDING, TIE, VIOLATION

cdef bint is_violation(Model model, int i, double excess, double size) noexcept
cdef void row_to_bounds(Model model, int i)
cdef void force_row(Model model, int i, double direction)
cdef void make_tight(Model model, int i, double direction) noexcept
cdef void isolate(Model model, int i, int j)
cdef void substitute(Model model, int i, int j)
cdef void substitute_slack(Model model, int i, int j)
cdef void absorb_row(Model model, int i, int j)
