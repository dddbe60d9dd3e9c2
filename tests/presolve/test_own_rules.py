"""Rules written in plain Python, outside the package."""

import functools
import pickle
from pathlib import Path

import numpy as np
import pytest
from properties.round_trip import assert_proven, checked_presolve, round_trip

import lpsolve
from lpsolve import LinearProgram
from lpsolve.experiment.validity.planting import DISGUISES
from lpsolve.experiment.validity.redundancies import planted
from lpsolve.presolve import RULE_SETS, load_rule, parse_rules, presolve
from lpsolve.runtime.clock import Clock

INF = np.inf
TWO_ROWS = f"{Path(__file__).parents[2] / 'examples' / 'own_rule.py'}:two_rows"
BAKERY = LinearProgram([3, 5], [[2, 3], [1, 2], [3, 1]], -INF, [12, 8, 9], maximize=True)
MIXED = LinearProgram([1, 2, 1], [[1, 1, 0], [0, 1, 1], [1, 0, 1]], [2, 1, -INF], [2, INF, 9])


def always_valid(lp):
    """Every operation that needs no argument for its validity, wherever it applies."""
    for i in lp.rows():
        (lower, upper), row = lp.limits(i), lp.row(i)
        if len(row) == 1:
            lp.step("a bound", rows=[i])
            lp.remove_singleton_row(i)
        elif row and lp.activity(i)[0] == upper:
            lp.step("forcing", rows=[i])
            lp.remove_forcing_row(i, "upper")
        elif row and lower == upper:
            j = max(row, key=lambda j: abs(row[j]))
            lp.step("an equation", rows=[i], columns=[j])
            for k in sorted(lp.column(j).keys() - {i})[:1]:
                lp.cancel(k, i, j)
            lp.substitute(i, j)


def test_the_worked_rule_fires_and_is_explained():
    rule = load_rule(TWO_ROWS)
    result = lpsolve.solve(BAKERY, presolve=["paper", rule])
    assert result.details.rules["two_rows"].rows == 1
    assert_proven(BAKERY, result, "optimal", 20)
    story = str(lpsolve.explain(BAKERY, rule))
    assert "1. two_rows: r0 and the bounds imply r1." in story
    assert "-> drop r1" in story


@pytest.mark.parametrize("status", ["optimal", "infeasible", "unbounded"])
@pytest.mark.parametrize("seed", range(10))
def test_duals_and_rays_are_restored(seed, status):
    added = ["forcing_row", "singleton_row", "substitution", "duplicate_row"]
    lp, *answer = planted(seed, status, added, list(DISGUISES)[: seed % 4])
    presolved = checked_presolve(lp, [always_valid, load_rule(TWO_ROWS)])
    assert presolved.stats["always_valid"].fired
    assert_proven(lp, round_trip(presolved), *answer)


def test_relaxing_and_fixing():
    def by_hand(lp):
        if lp.bounds(0) == (0, INF):
            lp.step("x1 <= 2 keeps x0 >= 0, and x2 only costs")
            lp.relax_column(0)
            lp.relax_row(1, upper=5)
            lp.fix_column(2, 0)

    lp = LinearProgram([1, -2, 1], [[1, 1, 0], [1, 2, 1]], [2, 0], [2, 5], 0, [INF, 2, 1])
    presolved = checked_presolve(lp, by_hand)
    assert presolved.problem.col_lower.tolist() == [-INF, 0]
    assert presolved.problem.row_lower.tolist() == [2, -INF]
    assert_proven(lp, round_trip(presolved), "optimal", -4)


def test_rays_are_checked_and_end_the_rule():
    def contradiction(lp):
        lp.step("the rows contradict each other")
        lp.infeasible({0: 1, 1: -1})
        lp.drop_row(0)

    def ray(lp):
        lp.step("both can rise")
        lp.improving_ray({0: 1, 1: 1})

    lp = LinearProgram([-1, 0], [[1, -1], [1, -1]], [3, -INF], [INF, 2])
    assert presolve(lp, contradiction).status == "infeasible"
    assert presolve(lp, ray).primal_ray.tolist() == [1, 1]
    assert presolve(BAKERY, contradiction).status is presolve(BAKERY, ray).primal_ray is None


def test_a_wrong_rule_does_not_give_a_wrong_answer():
    def wrong(lp):
        for i in lp.rows():
            lp.step("no reason")
            lp.drop_row(i)

    result = lpsolve.solve(BAKERY, presolve=["all", wrong])
    assert_proven(BAKERY, result, "optimal", 20)
    assert result.details.recovery
    assert "No proven answer" in str(lpsolve.explain(BAKERY, wrong))


@pytest.mark.parametrize(
    ("misuse", "message"),
    [
        (lambda lp: lp.row(3), "there is no row 3"),
        (lambda lp: lp.cost(-1), "there is no column -1"),
        (lambda lp: (lp.drop_row(0), lp.drop_row(0)), "row 0 has been removed"),
        (lambda lp: lp.fix_column(0, -1), "cannot fix column 0 at -1"),
        (lambda lp: lp.fix_column(0, INF), "cannot fix column 0 at inf"),
        (lambda lp: lp.relax_row(1, lower=2), "narrower"),
        (lambda lp: lp.relax_column(1, lower=np.nan), "narrower"),
        (lambda lp: lp.remove_forcing_row(1, "lower"), "not forcing"),
        (lambda lp: lp.remove_singleton_row(0), "it has 2 entries"),
        (lambda lp: lp.substitute(1, 1), "must be an equation"),
        (lambda lp: lp.substitute(0, 2), "with an entry in column 2"),
        (lambda lp: lp.cancel(0, 0, 1), "must be another row"),
        (lambda lp: lp.cancel(1, 0, 0), "with an entry in column 0"),
    ],
)
def test_a_misused_operation_names_the_cause(misuse, message):
    with pytest.raises((ValueError, IndexError), match=message):
        lpsolve.solve(MIXED, presolve=[lambda lp: (lp.step("why"), misuse(lp))])


def test_a_change_needs_a_step_within_the_call():
    with pytest.raises(ValueError, match="call step"):
        presolve(MIXED, lambda lp: lp.drop_row(0))
    kept = []
    presolve(MIXED, kept.append)
    with pytest.raises(ValueError, match="only during the call"):
        kept[0].step("too late")


def test_the_loop_over_rows_ends_at_the_time_limit():
    seen, clock = [], Clock()

    def slow(lp):
        for i in lp.rows():
            seen.append(i)
            clock.limit = 0

    presolve(MIXED, slow, clock=clock)
    assert seen == [0]


def test_an_own_rule_is_in_no_set_and_needs_a_name_of_its_own():
    def sparsify(lp):
        pass

    stats = presolve(MIXED, ["paper", functools.partial(always_valid)]).stats
    assert set(stats) == {*RULE_SETS["paper"], "always_valid"}
    assert "always_valid" not in presolve(MIXED, "paper").stats
    for rules in [sparsify], [lambda lp: 0, lambda lp: 1]:
        with pytest.raises(ValueError, match="two presolve rules are named"):
            presolve(MIXED, rules)


def test_rules_from_a_file_can_be_sent_to_another_process():
    rules = pickle.loads(pickle.dumps(parse_rules(f"empty_row, {TWO_ROWS}")))
    presolved = presolve(BAKERY, rules)
    assert presolved.stats["two_rows"].fired == 1
    assert b"own_rule" not in pickle.dumps(presolved)


def test_only_parse_rules_and_load_rule_run_a_file():
    with pytest.raises(ValueError, match="unknown presolve rule"):
        presolve(BAKERY, [TWO_ROWS])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{}/mine.py", "write FILE.py:FUNCTION"),
        ("{}/absent.py:rule", "there is no file"),
        ("{}/mine.py:other", "defines no function other"),
        ("{}/broken.py:rule", "SyntaxError"),
    ],
)
def test_a_rule_that_cannot_be_loaded_names_the_cause(tmp_path, text, message):
    (tmp_path / "mine.py").write_text("def rule(lp): pass")
    (tmp_path / "broken.py").write_text("def rule(")
    with pytest.raises(ValueError, match=message):
        parse_rules(text.format(tmp_path))
