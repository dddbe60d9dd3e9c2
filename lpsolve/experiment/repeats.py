"""Solve one LP in rounds, once with each rule set in each, until the speed-ups are steady."""

from collections.abc import Callable
from dataclasses import replace

from lpsolve.experiment.noise import margin, trimmed_mean
from lpsolve.experiment.records import Run, Settings

STEADY = 0.02  # the margin of a speed-up that needs no more rounds
FEWEST_ROUNDS = 3  # however long they take: two give an interval too wide to be of use
STEADY_ROUNDS = 7  # fewer may agree by chance
MOST_ROUNDS = 60


def until_steady(
    once: Callable[[str], Run], names: list[str], settings: Settings
) -> dict[str, Run]:
    """The rule sets take turns, so that a slow spell of the machine falls on all of them alike.

    Each round starts with another of them. A rule set is not repeated after a failure.
    """
    solves = {name: [once(name)] for name in names}
    going, rounds = [name for name in names if _is_sound(solves[name][0])], 1
    while going and not _is_enough([_totals(solves[name]) for name in going], settings):
        first = rounds % len(going)
        for name in going[first:] + going[:first]:
            run = once(name)
            if run.proven:
                solves[name].append(run)
            else:
                going.remove(name)
        rounds += 1
    return {name: _typical(runs) for name, runs in solves.items()}


def _is_sound(run: Run) -> bool:
    return run.proven and not run.lost


def _is_enough(times: list[list[float]], settings: Settings) -> bool:
    rounds = len(times[0])
    if rounds < settings.repeat or not settings.repeat_time:
        return rounds >= settings.repeat
    if rounds < FEWEST_ROUNDS:
        return False
    if rounds >= MOST_ROUNDS or sum(map(sum, times)) >= settings.repeat_time * len(times):
        return True
    return rounds >= STEADY_ROUNDS and all(margin(times[0], t) <= STEADY for t in times[1:])


def _totals(runs: list[Run]) -> list[float]:
    return [run.seconds["total"] for run in runs]


def _typical(runs: list[Run]) -> Run:
    """The first solve, with the trimmed mean of each time. All else is the same in every solve."""
    first = runs[0]
    if not _is_sound(first):
        return first
    seconds = {stage: trimmed_mean(run.seconds[stage] for run in runs) for stage in first.seconds}
    rules = {
        name: replace(work, seconds=trimmed_mean(run.rules[name].seconds for run in runs))
        for name, work in first.rules.items()
    }
    return replace(first, seconds=seconds, rules=rules, samples=tuple(_totals(runs)))
