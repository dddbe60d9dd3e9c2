"""Figures that no single LP can rule: medians with their quartiles. And which LPs rule a total."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from lpsolve.experiment import figures
from lpsolve.experiment.records import Experiment, Record

DOMINANT = 0.25  # an LP with a larger share of a total is named


class Spread(NamedTuple):
    """The lower quartile, the median and the upper quartile over the LPs."""

    low: float
    median: float
    high: float

    def quartiles(self, form: str) -> str:
        return f"{self.low:{form}} to {self.high:{form}}"

    def text(self, form: str) -> str:
        return f"{self.median:{form}} ({self.quartiles(form)})"


def _spread(values: Iterable[float]) -> Spread:
    return Spread(*map(float, np.quantile(list(values), [0.25, 0.5, 0.75])))


def removed(records: Sequence[Record], rule_set: str, dimension: str) -> Spread:
    return _spread(1 - figures.mean_kept([record], rule_set, dimension) for record in records)


def presolve_share(records: Sequence[Record], rule_set: str) -> Spread:
    return _spread(figures.presolve_share([record], rule_set) for record in records)


def speed_up(records: Sequence[Record], rule_set: str, baseline: str) -> Spread:
    return _spread(record.total(baseline) / record.total(rule_set) for record in records)


def seconds(records: Sequence[Record], rule_set: str) -> Spread:
    return _spread(record.total(rule_set) for record in records)


def iterations(records: Sequence[Record], rule_set: str) -> Spread:
    return _spread(record.runs[rule_set].iterations for record in records)


def arithmetic(records: Sequence[Record], rule_set: str, baseline: str) -> Spread | None:
    """The factorisations' flops as a share of the baseline's. None if they were not counted."""
    pairs = [(record.runs[baseline].flops, record.runs[rule_set].flops) for record in records]
    shares = [after / before for before, after in pairs if before and after is not None]
    return _spread(shares) if shares else None


TOTALS: dict[str, Callable[[Record, str], float]] = {
    "time": lambda record, name: record.total(name),
    "presolve time": lambda record, name: (name != "none") * record.runs[name].seconds["presolve"],
    "arithmetic": lambda record, name: record.runs[name].flops or 0.0,
    "factor size": lambda record, name: record.runs[name].factor_nonzeros,
    "iterations": lambda record, name: record.runs[name].iterations,
    "rows": lambda record, name: getattr(record.runs[name].reduced, "rows", 0),
    "columns": lambda record, name: getattr(record.runs[name].reduced, "columns", 0),
    "nonzeros": lambda record, name: getattr(record.runs[name].reduced, "nonzeros", 0),
}
WORK = "time", "presolve time", "arithmetic"


def dominant(experiment: Experiment, totals: Sequence[str]) -> dict[str, dict[str, float]]:
    """For each LP that is over a quarter of some totals: its largest share with any rule set."""
    records, found = experiment.comparable(), dict[str, dict[str, float]]()
    for total in totals if len(records) > 1 else ():
        figure = TOTALS[total]
        for name in experiment.rule_sets:
            whole = sum(figure(record, name) for record in records)
            for record in records:
                if (part := figure(record, name)) > DOMINANT * whole:
                    shares = found.setdefault(record.name, {})
                    shares[total] = max(shares.get(total, 0.0), part / whole)
    return found


def dominance(experiment: Experiment, totals: Sequence[str] = WORK) -> str:
    """A sentence to stand beside these totals."""
    parts = (
        f"{name}, with up to {listed([f'{share:.0%} of the {of}' for of, share in shares.items()])}"
        for name, shares in dominant(experiment, totals).items()
    )
    text = "; ".join(parts)
    return text and f"Over a quarter of a total comes from {text}."


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))
