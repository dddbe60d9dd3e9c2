"""The time limit reaches the last stage of a solve. Time passes only when a test says so."""

import pytest
from solver.answers import workshop

import lpsolve
from lpsolve.runtime.clock import Clock, OutOfTime


def test_a_loop_ends_at_the_item_where_time_runs_out():
    clock, seen = Clock(1e6), []
    with pytest.raises(OutOfTime):
        for item in clock.checking(range(5)):
            seen.append(item)
            clock.limit = 0 if item == 2 else clock.limit
    assert seen == [0, 1, 2]


@pytest.mark.parametrize("stage", ["flaw", "_in_floats", "to_fractions"])
def test_checking_and_converting_an_exact_answer_looks_at_the_clock(monkeypatch, stage):
    from lpsolve.solver import exact

    work, ended = getattr(exact, stage), []

    def late(*arguments):
        monkeypatch.setattr(Clock, "elapsed", lambda _: 2e6)
        ended.append(work(*arguments))
        return ended[-1]

    monkeypatch.setattr(exact, stage, late)
    result = lpsolve.solve(workshop(), exact=True, time_limit=1e6)
    assert result.status == "time_limit" and result.x is not None and not ended
