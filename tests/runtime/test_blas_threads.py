"""The BLAS libraries' threads, whichever Python thread solves. Each case has a fresh process."""

import pytest
from runtime.scripts import compiled_only, forks, linux_only, run

PRELUDE = """
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event
import threadpoolctl

def blas():
    libraries = threadpoolctl.threadpool_info()
    return {each["num_threads"] for each in libraries if each["user_api"] == "blas"}

def solve(callback=None):
    return lpsolve.solve(long(), presolve=False, threads=1, callback=callback)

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
    run(PRELUDE + case)


def test_a_small_solve_leaves_the_setting_alone():
    run(f"""{PRELUDE}
seen = set()
lpsolve.solve(dense(5, 8), vertex=True, callback=lambda _: seen.update(blas()))
assert seen == before, seen
""")


@compiled_only
def test_a_small_lp_with_dense_blocks_leaves_numpys_own_blas_alone():
    run("""
from dataclasses import replace
from lpsolve.runtime.threads import blas_settings

settings, calls = blas_settings(), []
settings[:] = [replace(each, set=calls.append) if each.is_numpys else each for each in settings]
assert lpsolve.solve(dense(150, 200), vertex=True).status == "optimal" and not calls
""")


@compiled_only
def test_the_answer_does_not_depend_on_the_users_setting():
    """Dense factors in an LP with few rows and columns, and long vectors in one with many."""
    run(f"""{PRELUDE}
for lp in dense(300, 400), long(30_000):
    answers = set()
    for threads in 1, 2:
        with threadpoolctl.threadpool_limits(threads):
            for vertex in False, True:
                result = lpsolve.solve(lp, presolve=False, threads=1, vertex=vertex)
                answers.add((vertex, result.x.tobytes(), result.y.tobytes()))
    assert len(answers) == 2
""")


@forks
def test_a_fork_during_another_threads_solve_gets_the_users_setting():
    run(f"""{PRELUDE}
def check():
    assert blas() == before, blas()
    assert solve().status == "optimal" and blas() == before

began, forked = Event(), Event()
solving = pool.submit(solve, lambda _: began.set() or not forked.wait(60))
began.wait(60)
try:
    in_a_fork(check)
finally:
    forked.set()
assert solving.result().status == "optimal" and blas() == before
""")


IN_A_WORKER = """
import resource

os.environ.pop("LPSOLVE_ENGINE", None)  # CHOLMOD does use BLAS's threads
found = threadpoolctl.ThreadpoolController().select(internal_api="openblas").lib_controllers
problems = [dense(2, 2)]
hidden = [each.filepath for each in found if not hasattr(each.dynlib, "blas_cpu_number")]
if all("numpy.libs" in path for path in hidden):
    problems += [dense(150, 200)] if hidden else [dense(150, 200), long()]

def solve_all(threads):
    for lp in problems:
        assert lpsolve.solve(lp, presolve=False, threads=threads).status == "optimal"

def count_threads():
    solve_all(1)
    assert len(os.listdir("/proc/self/task")) == 1

def allow_no_thread():
    if os.getuid() == 0:
        os.setuid(65534)  # the limit does not bind root
    resource.setrlimit(resource.RLIMIT_NPROC, (1, 1))
    solve_all(2)

solve_all(2)  # all is imported while the files can still be read
"""


@linux_only
@compiled_only
@pytest.mark.parametrize("check", ["count_threads", "allow_no_thread"])
def test_a_solve_in_a_forked_worker_starts_no_blas_threads(check):
    run(f"{PRELUDE}{IN_A_WORKER}in_a_fork({check})")


def test_of_two_threads_that_look_for_blas_at_once_the_first_to_finish_counts():
    """The other reads OpenBLAS's variable while it changes, and would not trust it afterwards."""
    run("""
from lpsolve.runtime import threads

def overtaken(library):
    threads._setting = setting
    first.append(threads.blas_settings())
    return setting(library)

threads.rescan()
first, setting, threads._setting = [], threads._setting, overtaken
second = threads.blas_settings()
assert all(each is second is threads.blas_settings() for each in first)
""")
