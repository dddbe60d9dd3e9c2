"""Programs that worked with 7b7881a."""

import numpy as np
import pandas as pd

import lpsolve
from lpsolve.ipm import iterates, steps


def workshop():
    return lpsolve.LinearProgram([3, 5], [[1, 0], [0, 2], [3, 2]], None, [4, 12, 18], maximize=True)


def program_labels_in_another_order():
    A = pd.DataFrame({"oats": [4, 1], "milk": [1, 2]}, index=["energy", "protein"])
    lp = lpsolve.LinearProgram(pd.Series({"milk": 3, "oats": 2}), A, {"protein": 9, "energy": 8})
    assert lpsolve.solve(lp, vertex=True).column_table()["value"].round(6).tolist() == [1, 4]


def program_whole_numbers_as_labels():
    A = pd.DataFrame([[1, 2]], columns=[1, 0])
    lp = lpsolve.LinearProgram(pd.Series({0: 5, 1: 3}), A, 4)
    lp.set_cost(1, 2)
    result = lpsolve.solve(lp, vertex=True)
    assert (round(result.objective, 6), round(result.value(1), 6)) == (8, 4)


def program_edits_in_place_and_a_start():
    lp = workshop()
    result = lpsolve.solve(lp, vertex=True)
    lp.row_upper[2] = 21
    lp.add_rows([1, 1], upper=8)
    again = lpsolve.solve(lp, start=result, max_iterations=0)
    assert (round(again.objective, 6), again.details.start) == (36, "the start was used")


def program_stepping():
    last = list(steps(workshop(), textbook=True, damping=True, power=4, most_sigma=0.2))[-1]
    assert np.allclose(last.x, [2, 6], atol=1e-2)
    assert np.allclose(list(iterates(workshop()))[-1][1], [2, 6], atol=1e-2)


def program_exact_decimals():
    lp = lpsolve.LinearProgram([1], [[0.3]], 0.1, 1)
    assert str(lpsolve.solve(lp, exact=True).exact.x[0]) == "1/3"


def program_repair_and_conflict():
    lp = lpsolve.LinearProgram([1, 1], [[1, 1], [1, 1]], [5, None], [None, 3])
    assert round(lpsolve.repair(lp).total, 6) == 2 and len(lpsolve.conflict(lp).rows) == 2
