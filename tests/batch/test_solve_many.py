import itertools
import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pytest

import lpsolve
from lpsolve.batch import dispatching
from lpsolve.runtime import child


def scenario(demand):
    """The optimum is 1.35 for each unit of demand."""
    return lpsolve.LinearProgram([2, 3], [[1, 2], [3, 1]], [0.8 * demand, 1.15 * demand], np.inf)


def costs(demands):
    return pytest.approx([1.35 * demand for demand in demands], rel=1e-6, abs=1e-6)


def objectives(answers):
    return [answer.objective for answer in answers]


class Fatal(lpsolve.LinearProgram):
    """Kills the process that unpickles it."""

    def __reduce__(self):
        return signal.raise_signal, (signal.SIGKILL,)


@pytest.fixture
def started(monkeypatch):
    """The worker processes that the test starts."""
    workers, start = [], child._start
    monkeypatch.setattr(child, "_start", lambda n: workers.append(start(n)) or workers[-1])
    return workers


@pytest.fixture
def threads():
    with ThreadPoolExecutor(2) as executor:
        yield executor


def test_bad_lps_are_reported_in_their_places(tmp_path, started):
    lpsolve.write(scenario(2), tmp_path / "good.mps.gz")
    (tmp_path / "bad.mps").write_text("ROWS\n Q what\n")
    invalid = scenario(1)
    invalid.c[0] = np.nan
    bad = [tmp_path / "bad.mps", str(tmp_path / "missing.mps"), invalid, 42]
    first, *failures, last = lpsolve.solve_many([scenario(1), *bad, tmp_path / "good.mps.gz"])
    assert objectives([first, last]) == costs([1, 2])
    kinds = [lpsolve.FormatError, FileNotFoundError, ValueError, TypeError]
    assert [type(failure.error) for failure in failures] == kinds
    assert all(isinstance(each, lpsolve.Failure) and each.status == "error" for each in failures)
    assert "bad.mps" in pickle.loads(pickle.dumps(failures[0])).message
    assert all(worker.poll() is not None for worker in started)


def test_an_lp_that_kills_its_worker_costs_no_other():
    problems = [scenario(1), Fatal([1], [[1]], 0, 1), scenario(2), scenario(3)]
    first, failure, *rest = lpsolve.solve_many(problems, jobs=1)
    assert objectives([first, *rest]) == costs([1, 2, 3])
    assert "signal 9" in failure.message


def test_a_killed_worker_loses_nothing(started):
    answers = lpsolve.solve_many(map(scenario, range(30)), jobs=2)
    early = list(itertools.islice(answers, 5))
    os.kill(started[0].pid, signal.SIGKILL)
    assert objectives([*early, *answers]) == costs(range(30))


def test_stopping_early_ends_the_workers(started):
    answers = lpsolve.solve_many(map(scenario, itertools.count()), jobs=2)
    assert next(answers).status == "optimal"
    answers.close()
    assert started and all(worker.poll() is not None for worker in started)


def test_a_script_needs_no_main_guard_and_need_not_finish_the_loop(tmp_path):
    script = tmp_path / "sweep.py"
    script.write_text(
        "import lpsolve\n"
        "answers = lpsolve.solve_many([lpsolve.LinearProgram([1], [[1]], 2, 3)] * 20, jobs=1)\n"
        "print(round(next(answers).objective))\n"
    )
    root = {**os.environ, "PYTHONPATH": str(Path(lpsolve.__file__).parents[1])}
    done = subprocess.run([sys.executable, script], capture_output=True, env=root, timeout=60)
    assert (done.returncode, done.stdout) == (0, b"2\n") and b"Traceback" not in done.stderr


def test_few_lps_are_in_flight(threads):
    demands = itertools.count()
    answers = lpsolve.solve_many(map(scenario, demands), threads)
    assert objectives(itertools.islice(answers, 3)) == costs(range(3))
    assert next(demands) <= 3 + 2 * dispatching.IN_FLIGHT_PER_JOB


def test_out_of_order_a_slow_lp_holds_up_no_other(threads):
    release, first = threading.Event(), threading.Lock()

    def hold_one(progress):
        if first.acquire(blocking=False):
            release.wait(30)

    options = {"callback": hold_one, "presolve": False}
    answers = dispatching.dispatch(map(scenario, range(1, 21)), threads, 2, 1, options, False)
    early = dict(itertools.islice(answers, 19))
    release.set()
    ((late, _),) = answers
    assert late in {0, 1} and objectives(early.values()) == costs(place + 1 for place in early)


def test_a_sweep_may_edit_one_lp_in_place(threads):
    def sweep(lp):
        for demand in range(20):
            lp.row_lower[:] = scenario(demand).row_lower
            yield lp

    assert objectives(lpsolve.solve_many(sweep(scenario(0)), threads)) == costs(range(20))


def test_answers_come_before_the_error_of_the_iterator(threads):
    answers = lpsolve.solve_many((scenario(1 / k) for k in (1, 1, 0)), threads)
    assert objectives(itertools.islice(answers, 2)) == costs([1, 1])
    with pytest.raises(ZeroDivisionError):
        next(answers)


def test_each_worker_gets_its_share_of_threads(monkeypatch):
    shares = []
    monkeypatch.setattr(dispatching, "available_cores", lambda: 8)
    name = "OPENBLAS_NUM_THREADS"
    monkeypatch.setattr(child, "_start", lambda given: shares.append(int(given[name])) or 1 / 0)
    for options in {"jobs": 3}, {"jobs": 16}, {"threads": 4}:
        list(lpsolve.solve_many([scenario(1)], **options))
    assert list(dict.fromkeys(shares)) == [2, 1, 4]


def test_a_process_pool_and_warnings_from_its_workers(tmp_path):
    text = "NAME\nROWS\n N cost\nCOLUMNS\n x cost -1\nBOUNDS\n UP b x -2\nENDATA\n"
    (tmp_path / "negative.mps").write_text(text)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool, pytest.warns(lpsolve.FormatWarning):
        answers = list(lpsolve.solve_many([scenario(1), tmp_path / "negative.mps"], pool))
    assert objectives(answers[:1]) == costs([1])


def test_the_callers_mistakes_are_raised_at_once():
    with pytest.raises(TypeError, match="single"):
        lpsolve.solve_many("model.mps")
    with pytest.raises(TypeError, match="colour"):
        lpsolve.solve_many([], colour="red")
    with pytest.raises(TypeError, match="executor"):
        lpsolve.solve_many([], 4)
    for options in {"tolerance": -1}, {"jobs": 0}, {"callback": print}, {"presolve": "magic"}:
        with pytest.raises(ValueError):
            lpsolve.solve_many([], **options)


def test_problems_and_results_pickle():
    lp = pickle.loads(pickle.dumps(scenario(1)))
    result = pickle.loads(pickle.dumps(lpsolve.solve(lp, vertex=True)))
    assert lpsolve.verify(lp, result) and result.value("x0") == pytest.approx(0.3)


@pytest.fixture
def client():
    distributed = pytest.importorskip("distributed")
    local = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    local["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        distributed.LocalCluster(n_workers=2, **local) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client


def test_200_lps_survive_a_killed_dask_worker(client):
    victim = min(client.run(os.getpid).values())
    answers = lpsolve.solve_many(map(scenario, range(200)), client.get_executor())
    early = list(itertools.islice(answers, 100))
    os.kill(victim, signal.SIGKILL)
    assert objectives([*early, *answers]) == costs(range(200))
    assert objectives(lpsolve.solve_many([scenario(1)] * 2, client)) == costs([1, 1])


def test_large_lps_stay_out_of_dasks_graph_and_survive_the_worker_that_holds_them(
    client, tmp_path, recwarn
):
    path, victim = tmp_path / "large.mps", min(client.run(os.getpid).values())
    lpsolve.write(scenario(1), path)
    path.write_bytes(12_000 * (b"*" * 999 + b"\n") + path.read_bytes())

    def problems():
        from distributed import Event

        gate = Event()  # both workers wait for it, so the LPs are still unsolved at the kill
        waiting = [client.submit(gate.wait, pure=False, priority=1) for _ in range(2)]
        yield from [path] * 4
        os.kill(victim, signal.SIGKILL)
        gate.set()
        client.gather(waiting)

    assert objectives(lpsolve.solve_many(problems(), client)) == costs([1] * 4)
    assert not [each for each in recwarn if "large graph" in str(each.message)]
