import tracemalloc

import pytest
from solver.answers import covering, inf, workshop

import lpsolve
from lpsolve import LinearProgram


@pytest.mark.parametrize("presolve", [True, False])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_dual_is_the_objectives_rate_of_change(presolve, sense):
    lp = workshop(c=[3 * sense, 5 * sense], maximize=sense > 0, col_upper=[inf, 5], offset=2)
    result = lpsolve.solve(lp, presolve=presolve)
    assert result.objective == pytest.approx(2 + 33 * sense)
    assert result.value("doors") == pytest.approx(8 / 3)
    assert result.dual("bench") == pytest.approx(sense)
    assert result.reduced_cost("windows") == pytest.approx(3 * sense)


def test_unnamed_rows_and_columns_go_by_their_places():
    result = lpsolve.solve(workshop(row_names=None, col_names=None))
    assert (result.value("x1"), result.dual("r1")) == pytest.approx((6, 1.5))


def test_a_failed_lookup_says_why():
    with pytest.raises(KeyError, match="no row is named 'doors'"):
        lpsolve.solve(workshop()).dual("doors")
    with pytest.raises(ValueError, match="infeasible has no such value"):
        lpsolve.solve(workshop(col_lower=5)).value("doors")


def test_names_are_shown_as_text():
    result = lpsolve.solve(workshop(col_names=["<b>", "\x1b[2J"]), vertex=True)
    assert "objective: 36\n" in repr(result) and r"\x1b[2J: 6" in repr(result)
    assert "<th>&lt;b&gt;</th><td>2</td>" in result._repr_html_()


def test_a_long_solution_is_cut_short():
    assert repr(lpsolve.solve(covering())).endswith("42 more columns")


def test_timings_and_details_describe_the_solve():
    result = lpsolve.solve(covering(), presolve=False)
    timings, details = result.timings, result.details
    assert 0 < timings.presolve + timings["ipm"] + timings.postsolve <= timings.total
    assert details.reduced_size == (30, 50, 450) and details.factor_nonzeros > 0
    assert len(details.history) == result.iterations and not details.recovery


@pytest.mark.parametrize("presolve", [True, False])
@pytest.mark.parametrize(
    ("lp", "sentence"),
    [
        (
            workshop(col_lower=[0, 7], col_upper=[inf, 6]),
            "column windows has lower limit 7.0 above its upper limit 6.0",
        ),
        (
            workshop(row_lower=[5, 0, 0]),
            "row saw has lower limit 5.0 above its upper limit 4.0",
        ),
        (
            LinearProgram([1, 1], [[1, 1]], 3, inf, 0, 1, row_names=["need"]),
            "no point satisfies row need within the bounds of columns x0 and x1",
        ),
        (
            LinearProgram([1, 1], [[1, 1], [2, 2]], [3, -inf], [inf, 4], -inf, inf),
            "no point satisfies rows r0 and r1",
        ),
        (
            LinearProgram(1, [[1] * 9], 10, inf, 0, 1),
            "no point satisfies row r0 within the bounds of columns x0, x1, x2, x3, x4, x5 and 3 more",  # noqa: E501
        ),
        (
            workshop(row_upper=[4, inf, inf]),
            "the objective improves without limit along column windows",
        ),
    ],
)
def test_the_message_names_who_is_to_blame(lp, sentence, presolve):
    assert lpsolve.solve(lp, presolve=presolve).message == sentence


def test_a_result_keeps_no_work_arrays_alive():
    """They are cut from shared blocks of 256 KiB, and one view would hold its whole block."""
    lp = lpsolve.LinearProgram([1, 2, 3], [[1, 2, 1], [3, 1, 2]], [4, 5], [9, 9], 0, 7)
    lpsolve.solve(lp, presolve="none")
    tracemalloc.start()
    try:
        results = [lpsolve.solve(lp, presolve=rules) for rules in ["all", "none"] * 25]
        held = tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert held < 2**18 + 12_000 * len(results)
