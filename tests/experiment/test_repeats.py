import itertools
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import mstats

from lpsolve.experiment import measure, noise, repeats, stopwatch
from lpsolve.experiment.records import Record, Run, Settings
from lpsolve.experiment.repeats import until_steady
from lpsolve.presolve.rules import rule_names


def run(seconds, proven=True):
    return Run("optimal" if proven else "time_limit", "", proven, seconds={"total": seconds})


def timed(name, **samples):
    runs = {
        rule_set: Run("optimal", seconds={"total": noise.trimmed_mean(t)}, samples=tuple(t))
        for rule_set, t in samples.items()
    }
    return Record(name, "", None, None, runs)


def test_the_rule_sets_take_turns_and_a_failure_is_not_repeated():
    script = {
        "none": [run(5), run(3), run(4)],
        "paper": [run(9, proven=False)],
        "all": [run(2), run(1, proven=False)],
    }
    asked = []

    def once(name):
        asked.append(name)
        return script[name].pop(0)

    runs = until_steady(once, list(script), Settings(repeat=3, repeat_time=0))
    assert asked == ["none", "paper", "all", "all", "none", "none"]
    assert [run.seconds["total"] for run in runs.values()] == [4, 9, 2]
    assert [run.samples for run in runs.values()] == [(5, 3, 4), (), (2,)]


@pytest.mark.parametrize(
    ("times", "settings", "rounds"),
    [
        ([0.001], Settings(), repeats.STEADY_ROUNDS),
        ([0.001], Settings(repeat=9), 9),
        ([0.001], Settings(repeat_time=0), 1),
        ([10.0], Settings(), repeats.FEWEST_ROUNDS),
        ([1e-4, 2e-4, 4e-4], Settings(), repeats.MOST_ROUNDS),
        ([1.0, 2.0, 4.0], Settings(repeat_time=28), 12),
    ],
)
def test_repeats_end_when_steady_or_out_of_time(times, settings, rounds):
    clock = itertools.cycle(times)
    runs = until_steady(lambda name: run(next(clock)), ["none", "all"], settings)
    assert [len(run.samples) for run in runs.values()] == [rounds, rounds]


def test_the_interval_is_that_of_a_trimmed_mean():
    logs = np.array([-0.9, -0.3, -0.2, -0.1, 0, 0, 0.1, 0.2, 0.3, 0.9])
    _, high = mstats.trimmed_mean_ci(logs, (0.2, 0.2))
    margin = noise.margin(np.exp(logs / 2), np.exp(-logs / 2))
    assert margin == pytest.approx(high, rel=0.05)  # SciPy's error is a simpler estimate


@pytest.mark.parametrize("rounds", [3, 7, 30])
def test_the_interval_holds_the_true_speed_up_on_a_busy_machine(rounds):
    random, held = np.random.default_rng(rounds), 0
    for _ in range(300):
        machine = random.choice([1, 1.6], rounds)  # slow spells last a round
        spikes = np.where(random.random((2, rounds)) < 0.05, 4, 1)
        none, every = [[1.3], [1]] * machine * spikes * random.lognormal(0, 0.05, (2, rounds))
        found = noise.speed_up([timed("a", none=none, all=every)], "all", "none")
        held += found.low <= 1.3 <= found.high
    assert held >= 0.93 * 300


@pytest.mark.parametrize("figure", [noise.speed_up, noise.mean_speed_up])
def test_over_many_lps_chance_errors_shrink_but_the_allowance_for_bias_stays(figure):
    record = timed("a", none=[0.020, 0.022, 0.018], all=[0.01] * 3)
    one, many = (figure([record] * count, "all", "none") for count in (1, 100))
    error = noise.margin(record.runs["none"].samples, record.runs["all"].samples)
    assert one.high == pytest.approx(2 * 1.02 * np.exp(error))
    assert many.low == pytest.approx(2 / 1.02 / np.exp(error / 10))


@pytest.mark.parametrize("ends", [(1.004, 1.2), (0.8, 0.996)])
def test_an_interval_that_is_printed_with_1_in_it_is_within_the_noise(ends):
    found = noise.SpeedUp(sum(ends) / 2, *ends)
    assert "1.00" in found.interval and found.verdict == "within the noise"


def test_one_solve_gives_no_verdict():
    found = noise.speed_up([timed("a", none=[9.0], all=[1.0])], "all", "none")
    assert (found.value, found.interval, found.verdict) == (9, "", "noise unknown")


def test_each_stage_is_read_from_the_processors_clock_unless_there_are_threads(data, monkeypatch):
    """That clock is made up: it moves by one at each reading, and by 1000 in the rule."""
    readings = itertools.count()

    def costly(lp):
        list(itertools.islice(readings, 1000))
        time.sleep(0.01)

    monkeypatch.setattr(stopwatch, "_has_fine_ticks", lambda: True)
    monkeypatch.setattr(stopwatch, "processor_seconds", lambda: 1e-9 * next(readings))
    one, two = (
        measure.measure(Path(data, "a.mps"), "mine", rule_names(costly), Settings(threads=n))
        for n in (1, 2)
    )
    assert one.seconds["presolve"] == pytest.approx(1001e-9)
    assert 0 < one.seconds["ipm"] < one.seconds["total"] - one.seconds["presolve"] < 50e-9
    assert one.rules["costly"].seconds <= one.seconds["presolve"]
    assert two.seconds["presolve"] >= 0.01


@pytest.mark.skipif(sys.platform == "win32", reason="needs getrusage")
def test_the_processors_clock_counts_a_child_but_no_other_thread():
    spin = "import time\nwhile time.thread_time() < 0.2: pass"
    start = stopwatch.processor_seconds()
    with ThreadPoolExecutor(1) as pool:
        pool.submit(exec, spin, {}).result()
    assert stopwatch.processor_seconds() - start < 0.2
    subprocess.run([sys.executable, "-S", "-c", spin], check=True)
    assert stopwatch.processor_seconds() - start >= 0.19
