# cython: infer_types=True
"""Which simplex method goes first from a warm start, and from which values."""

from typing import Any

import cython

from lpsolve.simplex.parameters import MAX_INFEASIBLE_FOR_PRIMAL

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.simplex.dual import DualSimplex
    from lpsolve.simplex.parameters import CLEAR_INFEASIBILITY, FLIP_ALLOWANCE, MAX_FLIP
    from lpsolve.simplex.primal import PrimalSimplex
    from lpsolve.simplex.tableau import FALL, RISE, Tableau


def first_method(tableau: Tableau, tolerance: cython.double, may_go_back: cython.bint) -> Any:
    """The dual method if the basis is infeasible, or else the primal. None if it may be optimal.

    If the caller `may_go_back` to this start, a dual method that stalls ends, to let it choose.
    """
    tableau.restore()
    if not tableau.values_stand:
        tableau.estimate_values()
    if not tableau.prices_stand:
        tableau.estimate_reduced_costs()
    outside = tableau.count_primal_infeasible(CLEAR_INFEASIBILITY)
    needs_primal = tableau.is_dual_infeasible(CLEAR_INFEASIBILITY, 0)
    if needs_primal and (outside or tableau.is_dual_infeasible(CLEAR_INFEASIBILITY, RISE + FALL)):
        outside = _flip_to_bounds(tableau, outside, tolerance)
        needs_primal = tableau.is_dual_infeasible(CLEAR_INFEASIBILITY, 0)
    if outside:
        dual = DualSimplex(tableau, tolerance)
        dual.ends_at_stall = may_go_back and outside <= MAX_INFEASIBLE_FOR_PRIMAL
        return dual
    return PrimalSimplex(tableau, tolerance) if needs_primal else None


def _flip_to_bounds(
    tableau: Tableau, outside: cython.Py_ssize_t, tolerance: cython.double
) -> cython.Py_ssize_t:
    """Send dual infeasible variables to the bounds that suit them, unless that does more harm.

    So many basic variables are `outside` their bounds. Returns how many are afterwards.
    """
    before = allocate.empty_floats(len(tableau.value))
    before[:] = tableau.value
    flips: cython.Py_ssize_t = 0
    for j in range(len(before)):
        may_flip: cython.bint = outside > 0 or tableau.moves[j] == RISE + FALL
        if may_flip and tableau.dual_infeasibility(j) > tolerance:
            bound = tableau.upper[j] if tableau.reduced[j] < 0 else tableau.lower[j]
            if abs(bound - before[j]) <= MAX_FLIP:
                tableau.value[j] = bound
                flips += 1
    if flips == 0:
        return outside
    tableau.values_stand = False
    tableau.estimate_values()
    after = tableau.count_primal_infeasible(CLEAR_INFEASIBILITY)
    if after > outside + flips + FLIP_ALLOWANCE:
        tableau.value[:] = before
        return outside
    tableau.find_moves()
    return after
