"""The measurements as CSV, for a spreadsheet or a script."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import asdict, astuple, fields

from lpsolve.experiment import figures, noise
from lpsolve.experiment.figures import DIMENSIONS
from lpsolve.experiment.measure import STAGES
from lpsolve.experiment.records import Experiment, Record, RuleWork
from lpsolve.formats.cells import as_text
from lpsolve.runtime.text import printable

_FORMER_NAME = "way"  # of the column rule_set. Scripts that ask for it still find it, at the end
_RESIDUALS = ("primal", "dual", "complementarity", "gap", "ray")
_COLUMNS = (
    *("name", "rule_set", "status", "right", "objective"),
    *("reference_status", "reference_objective", "objective_error"),
    *(f"{name}_error" for name in _RESIDUALS),
    *DIMENSIONS,
    *(f"reduced_{size}" for size in DIMENSIONS),
    *("factor_nonzeros", "iterations"),
    *(f"{stage}_seconds" for stage in STAGES),
    *("presolve_share", "speed_up", "factor_engine", "recovery", "message"),
    *("speed_up_low", "speed_up_high", "solves", "flops"),
    *("lost", "slacks", "reduced_slacks"),
)


def results_csv(experiment: Experiment) -> str:
    settings = asdict(experiment.settings) | {"rule_sets": " ".join(experiment.settings.rule_sets)}
    conditions = settings | experiment.environment
    rows = (
        [*_result_row(record, name, experiment.baseline), *conditions.values(), name]
        for record in experiment.records
        for name in record.runs
    )
    return _csv([*_COLUMNS, *conditions, _FORMER_NAME], rows)


def _result_row(record: Record, name: str, baseline: str) -> list[object]:
    run, seconds = record.runs[name], record.runs[name].seconds
    return [
        *(record.name, name, run.status, int(record.right(name)), run.objective),
        *(astuple(record.reference) if record.reference else (None, None)),
        run.objective_error(record.reference),
        *map(run.residuals.get, _RESIDUALS),
        *(getattr(size, each, None) for size in (record.size, run.reduced) for each in DIMENSIONS),
        *((run.factor_nonzeros, run.iterations) if seconds else (None, None)),
        *map(seconds.get, STAGES),
        seconds["presolve"] / seconds["total"] if seconds else None,
        *(record.speed_up(name, baseline), run.engine, "; ".join(run.recovery), run.message),
        *(*_interval(record, name, baseline), len(run.samples) or None, run.flops),
        *(run.lost, *(size and size.slacks for size in (record.size, run.reduced))),
    ]


def _interval(record: Record, name: str, baseline: str) -> tuple[float | None, float | None]:
    if name == baseline or not record.right(name, baseline):
        return None, None
    speed_up = noise.speed_up([record], name, baseline)
    return (speed_up.low, speed_up.high) if speed_up.has_interval else (None, None)


def rules_csv(experiment: Experiment) -> str:
    rows = (
        [record.name, name, rule, *astuple(work), name]
        for record in experiment.records
        for name in figures.presolving(experiment)
        for rule, work in record.runs[name].rules.items()
    )
    work_columns = (field.name for field in fields(RuleWork))
    return _csv(["name", "rule_set", "rule", *work_columns, _FORMER_NAME], rows)


def _csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [as_text(printable(cell)) if isinstance(cell, str) else cell for cell in row]
        for row in (header, *rows)
    )
    return text.getvalue()
