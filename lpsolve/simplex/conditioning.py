# cython: infer_types=True
"""Find out whether a basis is ill-conditioned, and repair it.

A run of pivots that each look harmless can make the inverse grow exponentially along a chain, such
as the hours of a store. If entry (p, i) of the inverse is huge, then the variable at place p nearly
depends on the others. Putting the slack of row i in its place cuts the chain.
"""

import cython

from lpsolve.simplex.parameters import MAX_INVERSE_NORM, MAX_REPAIRS

if not cython.compiled:
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.simplex.tableau import Tableau


def repair(tableau: Tableau) -> bool:
    """Exchange a few basic variables for slacks. Returns whether it is well-conditioned then."""
    for _ in range(MAX_REPAIRS):
        tableau.check_limits()
        if _inverse_norm(tableau) <= MAX_INVERSE_NORM:
            return True
        tableau.load_inverse_row(tableau.basic[_place_of_largest(tableau.column)])
        row = tableau.factor.pivots.row_at[_place_of_largest(tableau.inverse_row)]
        slack = tableau.W.width - tableau.W.height + row
        tableau.load_column(slack)
        if tableau.place[slack] >= 0 or tableau.column.count == 0:
            return False  # the solves have overflowed
        place = _place_of_largest(tableau.column)
        leaving = tableau.basic[place]
        tableau.factor.prepare_eta(place)
        if tableau.is_accurate(tableau.column.value[place]):
            tableau.exchange(leaving, slack)
        else:
            tableau.place[leaving], tableau.place[slack] = -1, place
            tableau.refactorise()
    return False


def _inverse_norm(tableau: Tableau) -> float:
    """An estimate, by one solve with a pseudo-random right-hand side. `column` is its solution."""
    probe = tableau.column
    probe.clear()
    for p in range(tableau.W.height):
        probe.put(p, (p * 7919 % 1009 - 504.5) / 504.5)  # between -1 and 1
    tableau.factor.solve(probe, False)
    return probe.largest()


def _place_of_largest(vector: Vector) -> cython.Py_ssize_t:
    place: cython.Py_ssize_t = vector.index[0] if vector.count else 0
    largest: cython.double = 0.0
    for k in range(vector.count):
        if abs(vector.value[vector.index[k]]) > largest:
            place, largest = vector.index[k], abs(vector.value[vector.index[k]])
    return place
