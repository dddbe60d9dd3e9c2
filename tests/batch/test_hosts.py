"""`solve_many` in a process that forks, that is not plain Python, or that is short of threads."""

import os
import sys
import threading

import pytest
from runtime.scripts import forks, run

import lpsolve
from lpsolve.runtime import child

LP = lpsolve.LinearProgram([1], [[1]], 2, 3)

FORK_WITH_AN_LP_IN_FLIGHT = """
class Held(lpsolve.LinearProgram):
    \"""The worker that unpickles it reads a named pipe first, and so waits for us.\"""

    def __reduce__(self):
        lp = "__import__('lpsolve').LinearProgram([1], [[1]], 2, 3)"
        return eval, (f"open({sys.argv[1]!r}).read() or {lp}",)

os.mkfifo(sys.argv[1])
answers = lpsolve.solve_many([dense(2, 3), Held([1], [[1]], 2, 3), dense(2, 3)], jobs=1)
next(answers)
with open(sys.argv[1], "w"):  # it opens once the worker has the LP
    if (pid := os.fork()) == 0:
        signal.alarm(30)
        if sys.argv[2] == "collects":
            try:
                next(answers)
            except RuntimeError as error:
                assert "fork" in str(error)
        sys.exit()
    assert os.waitpid(pid, 0)[1] == 0
print(*[each.status for each in answers])
"""


@forks
@pytest.mark.parametrize("the_fork", ["ends", "collects"])
def test_a_fork_with_an_lp_in_flight_ends_and_costs_its_parent_nothing(tmp_path, the_fork):
    assert run(FORK_WITH_AN_LP_IN_FLIGHT, tmp_path / "pipe", the_fork) == "optimal optimal\n"


@pytest.fixture
def application(tmp_path, monkeypatch):
    """`sys.executable` is a program that leaves a file if it is started."""
    path = tmp_path / "uwsgi"
    path.write_text('#!/bin/sh\ntouch "$0.started"\n')
    path.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(path))
    yield path
    assert os.listdir(tmp_path) == ["uwsgi"]


def test_an_application_that_embeds_python_starts_the_interpreter_beside_it(application):
    if child.python() is None:
        pytest.skip("this installation has no interpreter in the usual place")
    assert [each.status for each in lpsolve.solve_many([LP], jobs=1)] == ["optimal"]


@pytest.mark.parametrize(("name", "value"), [("frozen", True), ("exec_prefix", os.devnull)])
def test_with_no_interpreter_threads_do_the_work(application, monkeypatch, name, value):
    monkeypatch.setattr(sys, name, value, raising=False)
    with pytest.warns(RuntimeWarning, match="uses threads"):
        answers = list(lpsolve.solve_many([LP] * 3, jobs=2, presolve=False))
    assert [each.status for each in answers] == ["optimal"] * 3


@pytest.mark.parametrize(("allowed", "status"), [(0, "error"), (1, "optimal")])
def test_refused_threads_leave_nothing_to_wait_for(monkeypatch, allowed, status):
    start, permits = threading.Thread.start, iter(range(allowed))

    def start_or_refuse(thread):
        if next(permits, None) is None:
            raise RuntimeError("can't start new thread")
        start(thread)

    monkeypatch.setattr(threading.Thread, "start", start_or_refuse)
    assert [each.status for each in lpsolve.solve_many([LP] * 4, jobs=2)] == [status] * 4
