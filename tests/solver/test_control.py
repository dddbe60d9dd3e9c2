"""Options, limits, the callback, Ctrl-C and threads."""

import logging
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import numpy as np
import pytest
import threadpoolctl
from solver.answers import assert_proven, covering, cut_off, inf, workshop

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime import ctrl_c, memory
from lpsolve.runtime.clock import Clock


def assert_best_point(lp, result, status):
    assert result.status == status
    assert result.objective == pytest.approx(lp.c @ result.x)
    assert not result.verification
    assert result.verification.errors == lpsolve.verify(lp, result).errors
    assert float(result.message.split()[-1]) >= 0.9 * result.verification.worst


@pytest.mark.parametrize("lp", [workshop(), workshop(col_lower=2, col_upper=1)])
@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("tolerance", 0),
        ("tolerance", np.nan),
        ("tolerance", "1e-8"),
        ("time_limit", -1),
        ("time_limit", np.nan),
        ("max_iterations", 2.5),
        ("threads", 0),
        ("callback", "print"),
        ("presolve", "most"),
        ("presolve", ["empty_row", "full_row"]),
        ("presolve", None),
    ],
)
def test_a_bad_option_is_named(lp, option, value):
    with pytest.raises(ValueError, match=option):
        lpsolve.solve(lp, **{option: value})


def test_the_tolerance_sets_the_objectives_error():
    lp = covering()
    exact = lpsolve.solve(lp, vertex=True).objective
    results = {each: lpsolve.solve(lp, tolerance=each) for each in (1e-2, 1e-6, 1e-12)}
    for tolerance, result in results.items():
        assert result.status == "optimal"
        assert abs(result.objective - exact) <= tolerance * (1 + exact)
    assert results[1e-2].iterations < results[1e-12].iterations


@pytest.mark.parametrize("most", [0, 1, 3])
def test_max_iterations(most):
    lp = covering()
    result = lpsolve.solve(lp, max_iterations=most)
    assert result.iterations == most
    assert_best_point(lp, result, "iteration_limit")


def test_the_last_allowed_iteration_counts():
    needed = lpsolve.solve(covering()).iterations
    assert lpsolve.solve(covering(), max_iterations=needed).status == "optimal"


@pytest.fixture
def looks(monkeypatch):
    """Each look at the clock takes a second. The list holds the file that looked."""
    files = []

    def elapsed(_):
        frame = sys._getframe(1)
        while frame.f_code.co_filename.endswith("clock.py"):
            frame = frame.f_back
        files.append(frame.f_code.co_filename)
        return len(files)

    monkeypatch.setattr(Clock, "elapsed", elapsed)
    return files


@pytest.mark.parametrize("make", [lambda: covering(8, 12, density=0.8), cut_off])
def test_the_time_limit_holds_wherever_it_falls(looks, make):
    lp, seen = make(), set()
    looks.clear()
    proven = lpsolve.solve(lp, vertex=True).status
    for limit in range(0, len(looks) + 2, 1 + len(looks) // 40):
        looks.clear()
        result = lpsolve.solve(lp, time_limit=limit, vertex=True)
        assert len(looks) <= limit + 5
        seen.add(result.status)
        if result.status == proven:
            assert_proven(lp, result, proven)
        else:
            assert_best_point(lp, result, "time_limit")
    assert "time_limit" in seen


@pytest.mark.compiled_only
def test_the_time_limit_holds_in_presolve(looks):
    size = 50_000
    A = covering(size, size, density=1e-9).A
    A.setdiag(1)
    lp = LinearProgram(1, A, 1, inf)
    assert lpsolve.solve(lp).details.reduced_size == (0, 0, 0)
    looks.clear()
    result = lpsolve.solve(lp, time_limit=1)
    assert result.details.reduced_size[1] > 0 and result.iterations == 0
    assert_best_point(lp, result, "time_limit")


def test_the_callback_sees_every_iteration():
    seen = []
    result = lpsolve.solve(covering(), callback=seen.append)
    assert [progress.iteration for progress in seen] == list(range(1, result.iterations + 1))
    assert seen[-1].gap <= 1e-8 < seen[0].gap
    assert seen[-1].primal_objective == pytest.approx(result.objective)


def test_the_callback_can_stop_the_solve():
    lp = covering()
    result = lpsolve.solve(lp, callback=lambda progress: progress.iteration == 2)
    assert result.iterations == 2
    assert_best_point(lp, result, "interrupted")


def blas_threads():
    return [library["num_threads"] for library in threadpoolctl.threadpool_info()]


@pytest.mark.parametrize("error", [KeyError, ZeroDivisionError, MemoryError, TimeoutError])
def test_the_callbacks_error_reaches_the_caller(error):
    lp, before = cut_off(), blas_threads()
    for last in range(1, lpsolve.solve(lp).iterations + 1, 3):

        def fail(progress, last=last):
            if progress.iteration == last:
                raise error("mine")

        with pytest.raises(error, match="mine"):
            lpsolve.solve(lp, callback=fail)
    assert blas_threads() == before


def test_the_callback_may_solve_another_lp():
    inner = []
    outer = lpsolve.solve(
        covering(), callback=lambda _: inner.append(lpsolve.solve(workshop(), presolve=False))
    )
    assert outer.x.tobytes() == lpsolve.solve(covering()).x.tobytes()
    assert [result.objective for result in inner] == pytest.approx([36] * outer.iterations)


def test_the_callback_runs_under_the_callers_numpy_settings():
    seen = []
    with np.errstate(divide="raise"):
        lpsolve.solve(covering(), callback=lambda _: seen.append(np.geterr()["divide"]))
    assert set(seen) == {"raise"}


@pytest.mark.parametrize("make", [covering, cut_off])
def test_ctrl_c_gives_the_best_point_wherever_it_falls(monkeypatch, make):
    lp, left = make(), 0

    def expired(_):
        nonlocal left
        left -= 1
        if left == 0:
            signal.raise_signal(signal.SIGINT)
        return False

    monkeypatch.setattr(Clock, "expired", expired)
    for look in range(1, 7):
        left = look
        with pytest.warns(RuntimeWarning, match="Ctrl-C"):
            assert_best_point(lp, lpsolve.solve(lp), "interrupted")


def test_a_second_ctrl_c_ends_a_loop_of_solves(monkeypatch):
    monkeypatch.setattr(ctrl_c, "SOON", 1e6)
    monkeypatch.setattr(ctrl_c, "_last", -np.inf)
    statuses = []
    with pytest.warns(RuntimeWarning, match="again"), pytest.raises(KeyboardInterrupt):
        for _ in range(5):
            result = lpsolve.solve(
                covering(), callback=lambda _: signal.raise_signal(signal.SIGINT)
            )
            statuses.append(result.status)
    assert statuses == ["interrupted"]


def test_solves_in_two_threads_match_solves_alone():
    problems = [covering(seed=seed) for seed in range(2)]
    alone, before, barrier = [lpsolve.solve(lp) for lp in problems], blas_threads(), Barrier(2)

    def meet(progress):
        if progress.iteration <= 4:
            barrier.wait(60)

    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(lambda lp: lpsolve.solve(lp, callback=meet), problems))
    for first, second in zip(alone, together, strict=True):
        assert (first.x.tobytes(), first.y.tobytes()) == (second.x.tobytes(), second.y.tobytes())
    assert blas_threads() == before


def test_a_factor_that_cannot_fit_is_refused_with_the_estimate(monkeypatch):
    monkeypatch.setattr(memory, "ALWAYS_FITS", 0)
    monkeypatch.setattr(memory, "available_memory", lambda: 100)
    with pytest.raises(MemoryError, match=r"needs about [\d.]+ MiB, but only 0.00 MiB"):
        lpsolve.solve(covering())


def test_the_log_is_there_for_whoever_asks(caplog):
    with caplog.at_level(logging.INFO, "lpsolve"):
        lpsolve.solve(covering(), presolve=False)
    assert caplog.messages[0] == "presolve: 30 rows, 50 columns, 450 nonzeros"
    assert caplog.messages[1].startswith("engine: ")


SCRIPT = """
import sys, lpsolve
for lower, upper in (1, 5), (9, 9), (1, 1e30):
    A = [[1, 2, -1], [2, 1, 1], [3, 3, 0]]
    lpsolve.solve(lpsolve.LinearProgram([-1, -1, 1], A, lower, upper), presolve=False)
with open(sys.argv[1], "w") as file:
    print(*sys.modules, file=file)
"""


@pytest.mark.compiled_only
def test_a_solve_prints_nothing_and_loads_only_what_it_needs(tmp_path):
    command = [sys.executable, "-W", "error", "-c", SCRIPT, tmp_path / "modules"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    unneeded = {f"lpsolve.{part}" for part in ("cli", "experiment", "interfaces", "formats")}
    unneeded |= {"lpsolve.batch", "lpsolve.story", "lpsolve.plots", "scipy.optimize"}
    unneeded |= {"rich", "matplotlib", "cvxpy", "pulp", "dask", "highspy"}
    assert not unneeded & set((tmp_path / "modules").read_text().split())


def test_every_public_name_loads():
    assert all(getattr(lpsolve, name).__name__ == name for name in lpsolve.__all__)
    assert set(lpsolve.__all__) <= set(dir(lpsolve)) and not hasattr(lpsolve, "slove")
