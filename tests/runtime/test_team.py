"""Python calls shared among a team's threads."""

import threading

import pytest
from runtime.scripts import run

from lpsolve.runtime import team
from lpsolve.runtime.team import Team


def test_jobs_run_side_by_side_and_their_results_keep_their_order():
    meeting = threading.Barrier(3, timeout=60)
    jobs = [lambda k=k: (k < 3 and meeting.wait(), k)[1] for k in range(7)]
    assert Team(3).map(jobs, give_up=pytest.fail) == list(range(7))


def test_the_error_of_any_job_reaches_the_caller():
    meeting, caller = threading.Barrier(2, timeout=60), threading.get_ident()

    def fail_in_the_helper():
        meeting.wait()
        if threading.get_ident() != caller:
            raise MemoryError

    with pytest.raises(MemoryError):
        Team(2).map([fail_in_the_helper] * 2, give_up=lambda: None)


def test_after_ctrl_c_the_helpers_are_told_to_give_up_and_are_waited_for():
    meeting, caller = threading.Barrier(2, timeout=60), threading.get_ident()
    given_up, ended = threading.Event(), []

    def job():
        meeting.wait()
        if threading.get_ident() == caller:
            raise KeyboardInterrupt
        ended.append(given_up.wait(60))

    with pytest.raises(KeyboardInterrupt):
        Team(2).map([job, job, pytest.fail], given_up.set)
    assert ended == [True]


def test_the_caller_does_it_all_if_the_system_refuses_threads(monkeypatch):
    def refuse(*_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(team, "start_new_thread", refuse)
    assert Team(4).map([int, str, list], give_up=pytest.fail) == [0, "", []]


def test_a_thread_may_outlive_the_main_script():
    script = """
import threading
from lpsolve.runtime.team import Team

def late():
    threading.main_thread().join()
    print(Team(2).map([int, float], print))

threading.Thread(target=late).start()
"""
    assert run(script) == "[0, 0.0]\n"
