"""The story that `explain` tells."""

from pathlib import Path

import numpy as np
import pytest

import lpsolve
from lpsolve.cli import main
from lpsolve.experiment.validity.redundancies import planted
from lpsolve.presolve import RULE_SETS, presolve

CASCADE = Path(__file__).parents[1] / "cases" / "traps" / "presolve-solves-all.mps"


def test_the_command_tells_the_steps_and_their_duals(capsys):
    assert main(["explain", str(CASCADE)]) == 0
    text = capsys.readouterr().out
    assert text == f"{lpsolve.explain(lpsolve.read(CASCADE))}\n"
    assert "1. singleton_row: r1 has one entry, so it is a bound on x1." in text
    assert "-> now r3: -2 x2 + 3 x3 = 1.7" in text
    assert "x3 = 0.7, with reduced cost 2 - 1 y[r4] - 1 y[r8] = 21" in text
    assert "y[r7] = -1 / 4 = -0.25" in text
    assert "The answer: optimal, objective 15.5" in text


def test_duals_are_in_the_users_sense():
    lp = lpsolve.LinearProgram([3], [[2]], -np.inf, 6, maximize=True, row_names=["cap"])
    assert "y[cap] = 3 / 2 = 1.5" in str(lpsolve.explain(lp))


@pytest.mark.parametrize("status", ["optimal", "infeasible", "unbounded"])
@pytest.mark.parametrize("rule", RULE_SETS["all"])
def test_every_step_of_every_rule_is_told(rule, status):
    lp = planted(3, status, [rule] * 3, ["flipped"]).lp
    text = str(lpsolve.explain(lp, [rule], full=True))
    assert text.count(f". {rule}: ") == presolve(lp, [rule]).stats[rule].fired
    assert f"The answer: {status}" in text
    assert "{" not in text
    assert "nan" not in text


def test_a_long_story_is_summarised_by_rule():
    lp = lpsolve.LinearProgram(np.ones(80), np.eye(80), 1, 2)
    short, full = (str(lpsolve.explain(lp, full=full)) for full in (False, True))
    assert (short.count(". singleton_row: "), full.count(". singleton_row: ")) == (2, 80)
    assert "y[r0] = 1 / 1 = 1" in short
    assert ["singleton_row", "80", "80", "0", "80"] in [line.split() for line in short.split("\n")]


def test_names_stay_text():
    names = {"row_names": ["{row}\x1b[2J"], "col_names": ["<script>"]}
    story = lpsolve.explain(lpsolve.LinearProgram([1], [[1]], 1, 2, **names))
    assert "{row}\\x1b[2J has one entry" in str(story)
    assert "\x1b" not in str(story)
    assert "<script>" not in story._repr_html_()


def test_crossed_bounds_end_the_story():
    text = str(lpsolve.explain(lpsolve.LinearProgram([1], [[1]], 0, 1, 3, 2)))
    assert text.endswith("column x0 has lower limit 3.0 above its upper limit 2.0.")


def test_the_search_for_a_feasible_point_is_not_called_optimal():
    A = [[1, 0], [3, 2]]
    lp = lpsolve.LinearProgram([3, 5], A, [-np.inf, 18], [4, np.inf], maximize=True)
    text = str(lpsolve.explain(lp))
    assert "an improving ray, which no row or bound limits: raising x1 by" in text
    assert "finds a feasible point" in text
    assert "The answer: unbounded" in text
    assert "optimal" not in text


def test_an_activity_is_told_as_an_activity_and_the_paper_is_cited():
    text = str(lpsolve.explain(lpsolve.LinearProgram([1, 1], [[1, 2]], 9, np.inf, 0, 2)))
    assert "the activity of r0 is at most 6, which is below its lower limit" in text
    assert "forcing_row: section 3.3" in text
