"""Figures over many LPs: totals, means, and the shares that presolve leaves."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple
from statistics import fmean, geometric_mean

from lpsolve.experiment.records import Record, RuleWork

SHIFT_SECONDS = 0.01  # keeps LPs that take microseconds from ruling a mean
DIMENSIONS = ("rows", "columns", "nonzeros")


def shifted_mean(seconds: Iterable[float]) -> float:
    """The geometric mean of the times plus a shift, less that shift."""
    mean = geometric_mean(value + SHIFT_SECONDS for value in seconds)
    return max(mean - SHIFT_SECONDS, 0.0)


def total_seconds(records: Sequence[Record], way: str, stage: str = "total") -> float:
    return sum(record.runs[way].seconds[stage] for record in records)


def mean_seconds(records: Sequence[Record], way: str, stage: str = "total") -> float:
    return shifted_mean(record.runs[way].seconds[stage] for record in records)


def mean_speed_up(records: Sequence[Record], way: str) -> float:
    return mean_seconds(records, "none") / mean_seconds(records, way)


def mean_iterations(records: Sequence[Record], way: str) -> float:
    return fmean(record.runs[way].iterations for record in records)


def before_and_after(record: Record, way: str, dimension: str) -> tuple[int, int]:
    """Rows, columns, nonzeros or "factor" nonzeros, without presolve and in this way."""
    run = record.runs[way]
    if dimension == "factor":
        return record.runs["none"].factor_nonzeros, run.factor_nonzeros
    return getattr(record.size, dimension), getattr(run.reduced, dimension)


def share_kept(record: Record, way: str, dimension: str) -> float:
    before, after = before_and_after(record, way, dimension)
    return after / before if before else 1.0


def mean_kept(records: Sequence[Record], way: str, dimension: str) -> float:
    return fmean(share_kept(record, way, dimension) for record in records)


def rule_totals(records: Sequence[Record], way: str) -> dict[str, RuleWork]:
    work: dict[str, list[RuleWork]] = {}
    for record in records:
        for name, done in record.runs[way].rules.items():
            work.setdefault(name, []).append(done)
    return {
        name: RuleWork(*map(sum, zip(*map(astuple, parts), strict=True)))
        for name, parts in work.items()
    }


def rule_share(records: Sequence[Record], way: str, rule: str, dimension: str) -> float:
    """The share of an LP's rows, columns or nonzeros that a rule removes, on average."""
    return fmean(
        getattr(record.runs[way].rules.get(rule), dimension, 0)
        / max(getattr(record.size, dimension), 1)
        for record in records
    )


def slowed(records: Sequence[Record], way: str, margin: float = 1.05) -> list[Record]:
    """The LPs that take over `margin` times as long as without presolve, the worst first."""
    slower = [record for record in records if record.total(way) > margin * record.total("none")]
    return sorted(slower, key=lambda record: record.total("none") / record.total(way))
