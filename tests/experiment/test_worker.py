import math
import os
import time

import pytest

from lpsolve.experiment.worker import CallFailed, Worker


def test_an_error_a_crash_and_a_hang_each_cost_one_call():
    with Worker() as worker:
        with pytest.raises(CallFailed, match="ValueError"):
            worker.call(60, math.sqrt, -1)
        with pytest.raises(CallFailed, match="died with status 7"):
            worker.call(60, os._exit, 7)
        with pytest.raises(TimeoutError):
            worker.call(0.05, time.sleep, 60)
        assert worker.call(60, os.write, 1, b"a library's chatter\n") == 20
        child = worker.call(60, os.getpid)
    with pytest.raises(ChildProcessError):
        os.waitpid(child, os.WNOHANG)
