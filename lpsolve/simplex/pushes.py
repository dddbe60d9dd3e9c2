# cython: infer_types=True
"""Megiddo's pushes, which take a complementary pair of optimal points to an optimal basis.

A primal push moves a nonbasic variable to a bound, and a dual push moves a basic variable's
reduced cost to zero. If another variable blocks the way, the two change places. Either way one
variable fewer needs a push, and no other comes to need one, so pushes cannot cycle. A move in
the opposite direction does as well if it is blocked, and is taken if it has the better pivot.

The same dual move thins out a Farkas vector, in the search for a conflict.
"""

import math

import cython
import numpy as np

from lpsolve.simplex.parameters import MIN_PUSH_PIVOT, PUSH_PIVOT_SHARES, PUSH_TOLERANCE

if not cython.compiled:
    from lpsolve.runtime.arrays import Ints
    from lpsolve.simplex.parameters import GOOD_PUSH_PIVOT_SHARE, LONG_PUSH, OPPOSITE_PUSH_REACH
    from lpsolve.simplex.ratios import RatioTest
    from lpsolve.simplex.tableau import Tableau

INF = math.inf


def push_primal(tableau: Tableau, variables: Ints) -> None:
    """Leave each of `variables` basic or on a bound. A free one may also end at zero."""
    _push_all(tableau, variables, True)


def push_dual(tableau: Tableau, variables: Ints) -> None:
    """Leave each of `variables` nonbasic or with no reduced cost."""
    _push_all(tableau, variables, False)


def push_farkas(tableau: Tableau, members: Ints, least_excess: cython.double) -> int:
    """Thin out a Farkas vector, held as the reduced costs, until it is one row of the tableau.

    Each of the basic `members` is pushed the way that strengthens the proof: away from zero if it
    breaks its limit, or else towards zero. Every push brings one weight to zero for good.
    Returns the variable whose row is a proof by itself, or -1 if rounding has broken the proof.
    """
    test = RatioTest(tableau, PUSH_TOLERANCE, MIN_PUSH_PIVOT)
    tableau.find_moves()
    for k in range(len(members)):
        tableau.check_limits()
        j: cython.int = members[k]
        if tableau.place[j] < 0:
            continue
        side = 1.0 if tableau.reduced[j] > 0 else -1.0
        limit = tableau.lower[j] if side > 0 else tableau.upper[j]
        broken: cython.bint = side * (limit - tableau.value[j]) > least_excess
        direction = -side if broken else side
        tableau.load_row(j)
        entering = test.dual(direction, INF if broken else abs(tableau.reduced[j]))
        if entering < 0 and broken:
            return j
        tableau.move_dual(j, direction * test.step)
        if entering >= 0:
            tableau.load_column(entering)
            pivot = tableau.column.value[tableau.place[j]]
            if pivot == 0 or tableau.factor.pivot() == 0:
                return -1
            tableau.move_primal(entering, (tableau.value[j] - limit) / pivot)
            tableau.value[j], tableau.reduced[entering] = limit, 0.0
            tableau.exchange(j, entering)
            if tableau.is_fresh():
                tableau.compute_values()
    return -1


def _push_all(tableau: Tableau, variables: Ints, primal: cython.bint) -> None:
    """A push that needs a small pivot waits, since after other pushes it often has a larger one."""
    test = RatioTest(tableau, PUSH_TOLERANCE, MIN_PUSH_PIVOT)
    tableau.find_moves()
    waiting: Ints = np.array(variables)
    count = len(waiting)
    least: cython.double
    for least in PUSH_PIVOT_SHARES:
        left = 0
        for k in range(count):
            tableau.check_limits()
            j = waiting[k]
            if primal:
                done = _push_value(tableau, test, j, least)
            else:
                done = _push_reduced_cost(tableau, test, j, least)
            if not done:
                waiting[left] = j
                left += 1
        count = left
    tableau.find_moves()


def _push_value(
    tableau: Tableau, test: RatioTest, j: cython.int, least: cython.double
) -> cython.bint:
    value, near, far = tableau.value[j], tableau.lower[j], tableau.upper[j]
    if far - value < value - near:
        near, far = far, near
    if abs(near) == INF:
        near, far = 0.0, 0.0
    if value == near or tableau.place[j] >= 0:
        return True
    tableau.load_column(j)
    direction = 1.0 if near > value else -1.0
    leaving = test.primal(direction, abs(near - value))
    step, size = test.step, _primal_pivot(tableau, leaving)
    if step > LONG_PUSH and near != far:
        if (opposite := test.primal(-direction, step)) >= 0:
            leaving, direction = opposite, -direction
    elif size < GOOD_PUSH_PIVOT_SHARE * test.largest and near != far:
        reach = min(OPPOSITE_PUSH_REACH * (1 + abs(near - value)), LONG_PUSH)
        opposite = test.primal(-direction, min(abs(far - value), reach))
        if opposite >= 0 and _primal_pivot(tableau, opposite) > size:
            leaving, direction = opposite, -direction
        elif opposite < 0 and abs(far - value) <= reach:
            leaving, near = -1, far
        else:
            test.step = step
    if leaving < 0:
        tableau.move_primal(j, near - value)
        tableau.value[j] = near
        return True
    pivot = tableau.column.value[tableau.place[leaving]]
    if abs(pivot) < least * test.largest:
        return False
    tableau.factor.prepare_eta(tableau.place[leaving])
    if not tableau.is_accurate(pivot):
        if tableau.is_fresh():
            return False
        tableau.refactorise()
        return _push_value(tableau, test, j, least)
    tableau.move_primal(j, direction * test.step)
    falls: cython.bint = direction * pivot > 0
    tableau.value[leaving] = tableau.lower[leaving] if falls else tableau.upper[leaving]
    tableau.exchange(leaving, j)
    return True


def _push_reduced_cost(
    tableau: Tableau, test: RatioTest, j: cython.int, least: cython.double
) -> cython.bint:
    if tableau.place[j] < 0:
        return True
    tableau.load_row(j)
    direction = 1.0 if tableau.reduced[j] > 0 else -1.0
    entering = test.dual(direction, abs(tableau.reduced[j]))
    step, size = test.step, _dual_pivot(tableau, entering)
    if size < GOOD_PUSH_PIVOT_SHARE * test.largest:
        reach = min(OPPOSITE_PUSH_REACH * (1 + abs(tableau.reduced[j])), LONG_PUSH)
        opposite = test.dual(-direction, reach)
        if opposite >= 0 and _dual_pivot(tableau, opposite) > size:
            entering, direction = opposite, -direction
        else:
            test.step = step
    if entering < 0:
        tableau.move_dual(j, tableau.reduced[j])
        return True
    pivot = tableau.row.value[entering]
    if abs(pivot) < least * test.largest:
        return False
    tableau.load_spike(entering)
    if not tableau.is_accurate(pivot):
        if tableau.is_fresh():
            return False
        tableau.refactorise()
        return _push_reduced_cost(tableau, test, j, least)
    tableau.move_dual(j, direction * test.step)
    tableau.reduced[entering] = 0.0
    tableau.exchange(j, entering)
    return True


def _primal_pivot(tableau: Tableau, leaving: cython.int) -> cython.double:
    """The pivot's size. It is infinite if nothing blocks, which is best of all."""
    size: cython.double = abs(tableau.column.value[tableau.place[leaving]]) if leaving >= 0 else INF
    return size


def _dual_pivot(tableau: Tableau, entering: cython.int) -> cython.double:
    size: cython.double = abs(tableau.row.value[entering]) if entering >= 0 else INF
    return size
