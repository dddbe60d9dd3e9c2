import itertools
import math
import runpy
from pathlib import Path

import pytest

import lpsolve
from lpsolve import LinearProgram
from lpsolve.cli import main
from lpsolve.experiment.validity import checking, loss
from lpsolve.experiment.validity.checking import try_rules
from lpsolve.experiment.validity.redundancies import planted
from lpsolve.experiment.validity.samples import samples
from lpsolve.experiment.validity.steps import reduced_by
from lpsolve.presolve import RULE_SETS, check_rule, load_rule

FILE = Path(__file__).with_name("rules_to_check.py")
RULES = runpy.run_path(str(FILE))
EXAMPLE = Path(__file__).parents[3] / "examples" / "own_rule.py"
pytestmark = pytest.mark.filterwarnings("error:the rule never fired", "error:.*rule is untested")


@pytest.fixture(scope="module")
def lps():
    return samples()


@pytest.mark.compiled_only
@pytest.mark.parametrize("rules", ["paper", "all"])
def test_our_rule_sets_are_valid(rules, lps):
    assert check_rule(rules, lps) is None


@pytest.mark.compiled_only
@pytest.mark.parametrize("rule", RULE_SETS["all"])
def test_each_of_our_rules_fires_on_the_seeded_lps_and_is_valid(rule, lps):
    fires = (lp for lp in lps if reduced_by(lp, [rule]).steps)
    assert check_rule(rule, itertools.islice(fires, 12)) is None


def test_the_example_is_valid(lps):
    assert check_rule(load_rule(f"{EXAMPLE}:two_rows"), lps[:60]) is None


@pytest.mark.parametrize("rule", RULE_SETS["all"])
def test_presolve_may_be_stopped_after_any_step(rule):
    lp = planted(1, "optimal", [rule, rule]).lp
    for rules in [rule], RULE_SETS["all"]:
        for step in range(1, reduced_by(lp, rules).steps + 1):
            presolved, _, last = reduced_by(lp, rules, step)
            assert last.place == step and loss.loss_of(presolved) is None


@pytest.mark.parametrize(
    ("name", "lost"),
    [
        ("every_third_long_row", {"optimum", "status"}),
        ("forced_without_duals", {"duals"}),
        ("empty_rows_never_matter", {"status"}),
        ("false_alarm", {"status"}),
    ],
)
def test_an_invalid_rule_is_caught_on_a_small_lp(name, lost):
    invalid = check_rule(RULES[name])
    assert invalid.lost in lost and invalid.rule == name
    assert f"the {invalid.lost} " in invalid.reason and name in invalid.reason
    assert invalid.problem.A.shape[0] <= 2 and invalid.problem.A.shape[1] <= 6
    assert check_rule(RULES[name], invalid.problem).reason == invalid.reason


def drop_all(lp):
    for i in lp.rows():
        if "keep" not in lp.row_name(i):
            lp.step(f"dropping {lp.row_name(i)}")
            lp.drop_row(i)


@pytest.mark.parametrize("in_turn", [0, 100])
def test_the_first_invalid_step_is_named(monkeypatch, in_turn):
    monkeypatch.setattr(checking, "MOST_IN_TURN", in_turn)
    monkeypatch.setattr(checking, "shrunk", lambda lp, _: lp)
    names = ["loose", "slack", "tight", "next", "keep"]
    lp = LinearProgram([-1], [[1]] * 5, -math.inf, [9, 8, 2, 3, 4], row_names=names)
    invalid = check_rule(drop_all, [lp])
    assert (invalid.step, invalid.lost) == (3, "optimum")
    assert '"dropping tight"' in invalid.reason and "-3 in place of -2" in invalid.reason


def test_the_smallest_lp_is_cut_down_and_the_given_ones_stay(lps):
    large = LinearProgram([-1] * 9, [[1] * 9], -math.inf, 1, 0, 1)
    harmless = LinearProgram([-1], [[1]], -math.inf, 9, 0, 5)
    small = LinearProgram([0, -1], [[1, 0], [0, 1]], -math.inf, [9, 2], 0, 5)
    invalid = check_rule(drop_all, iter([large, harmless, small]))
    assert (invalid.index, invalid.problem.A.shape) == (2, (1, 1))
    assert invalid.problem.row_names == [small.row_name(1)]
    assert small.A.shape == (2, 2) and small.row_names is None


def test_among_valid_rules_the_invalid_one_is_named():
    assert check_rule(["all", RULES["every_third_long_row"]]).rule == "every_third_long_row"


def test_a_rule_that_never_fires_is_not_passed_in_silence(lps):
    with pytest.warns(UserWarning, match="never fired"):
        assert check_rule(RULES["idle"], lps[:5]) is None


def test_an_lp_that_cannot_be_solved_blames_no_rule(monkeypatch, lps):
    monkeypatch.setattr(loss, "solve_within", lambda *_, **__: lpsolve.Result("numerical_error"))
    outcome = try_rules([load_rule(f"{FILE}:every_third_long_row")], lps[2:3])
    assert (outcome.invalid, outcome.undecided) == (None, [0])
    assert "could not be solved" in outcome.doubt()


@pytest.mark.compiled_only
def test_an_lp_that_is_hard_to_finish_is_not_held_against_the_rules(lp_folder):
    lp = lpsolve.read(next((lp_folder / "netlib").glob("greenbea.*")))
    assert check_rule("all", [lp]) is None


def test_a_valid_step_that_makes_an_infeasibility_narrower_is_not_blamed():
    lp = lpsolve.read(Path(__file__).parents[2] / "cases/delicate/amplified-bound-miss.mps")
    assert check_rule("all", [lp]) is None


def test_the_command(tmp_path, capsys):
    shown = str(tmp_path / "shown.lp")
    assert main(["check-rule", f"{FILE}:forced_without_duals", "--out", shown]) == 1
    assert "the duals were lost" in capsys.readouterr().out
    assert main(["check-rule", f"{FILE}:forced_without_duals", str(tmp_path)]) == 1
    assert shown in capsys.readouterr().out
    assert main(["check-rule", "forcing_row", shown]) == 0
    assert "on 1 of 1 LP" in capsys.readouterr().out
    assert main(["check-rule", f"{FILE}:idle", "--count", "3"]) == 5
    assert "never fired" in capsys.readouterr().err
    for options in ["--count", "0"], [shown, "--seed", "1"], [shown, "--out", shown]:
        assert main(["check-rule", "all", *options]) == 2
