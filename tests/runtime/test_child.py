import math
import os
import threading
import time

import pytest

from lpsolve.runtime.child import CallFailed, Child


def test_an_error_a_crash_and_a_hang_each_cost_one_call():
    with Child() as worker:
        with pytest.raises(CallFailed, match="ValueError"):
            worker.call(60, math.sqrt, -1)
        with pytest.raises(CallFailed, match="ended with status 7"):
            worker.call(60, os._exit, 7)
        with pytest.raises(TimeoutError):
            worker.call(0.05, time.sleep, 60)
        assert worker.call(60, os.write, 1, b"a library's chatter\n") == 20
        child = worker.call(60, os.getpid)
    with pytest.raises(ChildProcessError):
        os.waitpid(child, os.WNOHANG)


def test_ctrl_c_while_the_alarm_starts_leaves_nothing_to_wait_for(monkeypatch):
    alarms = []

    def start(alarm):
        alarms.append(alarm)
        threading.Thread.start(alarm)
        raise KeyboardInterrupt

    monkeypatch.setattr(threading.Timer, "start", start)
    with pytest.raises(KeyboardInterrupt), Child() as worker:
        worker.call(20, os.getpid)
    assert alarms[0].finished.is_set()


def test_a_child_gets_its_variables_and_stays_closed():
    with Child({"LPSOLVE_TRIAL": "1"}) as child:
        assert child.call(math.inf, os.getenv, "LPSOLVE_TRIAL") == "1"
    with pytest.raises(CallFailed, match="shut down"):
        child.call(60, os.getpid)
