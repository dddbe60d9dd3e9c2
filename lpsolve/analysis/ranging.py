# cython: infer_types=True
"""The loops behind `sensitivity`. Each range is a ratio test in both directions."""

import math

import cython

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.ratios import RatioTest
    from lpsolve.simplex.tableau import Tableau

ENDLESS = math.inf
SMALLEST_PIVOT = 1e-10


def range_basic_costs(tableau: Tableau, fall: Floats, rise: Floats) -> None:
    """A basic column's cost moves the reduced costs in its row, until one changes sign."""
    test = RatioTest(tableau, 0.0, SMALLEST_PIVOT)
    for j in range(len(fall)):
        if tableau.place[j] >= 0:
            tableau.check_limits()
            tableau.load_row(j)
            test.dual(-1.0, ENDLESS)
            fall[j] = test.step
            test.dual(1.0, ENDLESS)
            rise[j] = test.step


def range_active_limits(tableau: Tableau, fall: Floats, rise: Floats) -> None:
    """A nonbasic slack's limit moves the basic values in its column, until one meets a bound."""
    test = RatioTest(tableau, 0.0, SMALLEST_PIVOT)
    first_slack = len(tableau.value) - len(fall)
    for i in range(len(fall)):
        if tableau.place[first_slack + i] < 0:
            tableau.check_limits()
            tableau.load_column(first_slack + i)
            test.primal(-1.0, ENDLESS)
            fall[i] = test.step
            test.primal(1.0, ENDLESS)
            rise[i] = test.step


def inverse_norm(tableau: Tableau) -> float:
    """An estimate for the inverse of the basis, from one solve with pseudo-random numbers."""
    probe = tableau.column
    probe.clear()
    for i in range(tableau.W.height):
        probe.put(tableau.factor.pivots.place_of_row[i], i * 7919 % 1009 / 504.5 - 1)
    tableau.factor.solve(probe, False)
    return float(probe.largest())
