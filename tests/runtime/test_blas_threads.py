"""The BLAS libraries' threads, whichever Python thread solves. Each case has a fresh process."""

import os
import subprocess
import sys

import pytest

PRELUDE = """
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event
import lpsolve, threadpoolctl

def blas():
    libraries = threadpoolctl.threadpool_info()
    return {each["num_threads"] for each in libraries if each["user_api"] == "blas"}

def solve(callback=None):
    lp = lpsolve.LinearProgram([-1, -1, 1], [[1, 2, -1], [2, 1, 1]], 1, 5)
    return lpsolve.solve(lp, presolve=False, threads=1, callback=callback)

before, pool = blas(), ThreadPoolExecutor(2)
"""

THE_LAST_TO_END_IS_NOT_THE_FIRST_TO_BEGIN = """
first_began, second_began = Event(), Event()
first = pool.submit(solve, lambda _: first_began.set() or not second_began.wait(60))
first_began.wait(60)
pool.submit(solve, lambda _: second_began.set() or not first.result()).result()
assert blas() == before, blas()
"""

ANOTHER_THREAD_AFTER_THE_MAIN_ONE = """
def limited():
    with threadpoolctl.threadpool_limits(1):
        return blas()

solve()
seen = set()
pool.submit(solve, lambda _: seen.update(blas())).result()
assert seen == {1}, seen
assert pool.submit(limited).result() == {1}
assert blas() == before, blas()
"""


@pytest.mark.parametrize(
    "case",
    [THE_LAST_TO_END_IS_NOT_THE_FIRST_TO_BEGIN, ANOTHER_THREAD_AFTER_THE_MAIN_ONE],
    ids=["overlapping", "after the main thread"],
)
def test_blas_has_one_thread_in_a_solve_and_the_users_setting_after(case):
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "2"}
    command = [sys.executable, "-c", PRELUDE + case]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
