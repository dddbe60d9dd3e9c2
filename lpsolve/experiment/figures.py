"""Figures over many LPs: totals, means, and the shares that presolve leaves."""

from collections.abc import Sequence
from dataclasses import astuple
from statistics import fmean, geometric_mean

from lpsolve.experiment.noise import SpeedUp, speed_up
from lpsolve.experiment.noise import shifted_mean as shifted_mean
from lpsolve.experiment.records import Experiment, Record, RuleWork

DIMENSIONS = ("rows", "columns", "nonzeros")


def presolving(experiment: Experiment) -> list[str]:
    """The rule sets that may have rules."""
    return [name for name in experiment.rule_sets if name != "none"]


def valid(experiment: Experiment, rule_sets: Sequence[str]) -> list[str]:
    """Only these are ranked by what they remove or save: it is easy to remove what is needed."""
    return [name for name in rule_sets if not experiment.losses(name)]


def total_seconds(records: Sequence[Record], rule_set: str, stage: str = "total") -> float:
    return sum(record.runs[rule_set].seconds[stage] for record in records)


def mean_seconds(records: Sequence[Record], rule_set: str, stage: str = "total") -> float:
    return shifted_mean(record.runs[rule_set].seconds[stage] for record in records)


def presolve_share(records: Sequence[Record], rule_set: str) -> float:
    return total_seconds(records, rule_set, "presolve") / total_seconds(records, rule_set)


def ranked(records: Sequence[Record], rule_set: str, baseline: str) -> list[tuple[Record, SpeedUp]]:
    """Each LP with its speed-up, the lowest first."""
    pairs = [(record, speed_up([record], rule_set, baseline)) for record in records]
    return sorted(pairs, key=lambda pair: pair[1].value)


def total_iterations(records: Sequence[Record], rule_set: str) -> int:
    return sum(record.runs[rule_set].iterations for record in records)


def total_flops(records: Sequence[Record], rule_set: str) -> float | None:
    counts = [record.runs[rule_set].flops for record in records]
    return None if None in counts else sum(filter(None, counts))


def flop_ratio(records: Sequence[Record], rule_set: str, baseline: str) -> float | None:
    """How many times less arithmetic the factorisations take, as a geometric mean over the LPs.

    An LP that needs no factorisation with one of the two sets has no ratio, and is left out.
    """
    pairs = [(record.runs[baseline].flops, record.runs[rule_set].flops) for record in records]
    ratios = [before / after for before, after in pairs if before and after]
    return geometric_mean(ratios) if ratios else None


def mean_kept(records: Sequence[Record], rule_set: str, dimension: str) -> float:
    """The share of an LP's rows, columns or nonzeros that presolve leaves, on average."""
    sizes = [(record.runs[rule_set].reduced, record.size) for record in records]
    return fmean(_share(*(getattr(size, dimension) for size in pair)) for pair in sizes)


def mean_factor(records: Sequence[Record], rule_set: str, baseline: str) -> float:
    """The nonzeros of the Cholesky factor as a share of the baseline's, on average."""
    runs = [(record.runs[rule_set], record.runs[baseline]) for record in records]
    return fmean(_share(*(run.factor_nonzeros for run in pair)) for pair in runs)


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 1.0


def rule_totals(records: Sequence[Record], rule_set: str) -> dict[str, RuleWork]:
    work: dict[str, list[RuleWork]] = {}
    for record in records:
        for name, done in record.runs[rule_set].rules.items():
            work.setdefault(name, []).append(done)
    return {
        name: RuleWork(*map(sum, zip(*map(astuple, parts), strict=True)))
        for name, parts in work.items()
    }


def rule_share(records: Sequence[Record], rule_set: str, rule: str, dimension: str) -> float:
    """The share of an LP's rows, columns or nonzeros that a rule removes, on average."""
    return fmean(
        getattr(record.runs[rule_set].rules.get(rule), dimension, 0)
        / max(getattr(record.size, dimension), 1)
        for record in records
    )
