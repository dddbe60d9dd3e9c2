"""A result, for people and for programs."""

import math
from collections.abc import Callable, Iterable
from dataclasses import asdict
from fractions import Fraction
from typing import Any

from lpsolve import LinearProgram, Result, Status, Verification
from lpsolve.cli import display
from lpsolve.formats.solution.rationals import fraction_text
from lpsolve.model.noise import without_rounding
from lpsolve.result import Exact
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import number_text, printable

JSON_VERSION = 1
MOST_VALUES_SHOWN = 20
LONGEST_FRACTION = 40  # characters; a longer one is left to the files
_STYLES = {"optimal": "bold green", "error": "bold red"}


def status_style(status: str) -> str:
    return _STYLES.get(status, "bold yellow")


def objective_text(result: Result, digits: int = 10) -> str:
    """Empty where the LP has no optimum to approach."""
    if result.status in {Status.INFEASIBLE, Status.UNBOUNDED} or math.isnan(result.objective):
        return ""
    return f"{result.objective + 0.0:.{digits}g}"


def residuals_text(verification: Verification) -> str:
    return ", ".join(f"{name} {error:.1e}" for name, error in verification.errors.items())


def show_status(result: Result, tolerance: float = 1e-8) -> None:
    """The objective of an interior point gets only the digits that `tolerance` vouches for."""
    digits = 10 if result.basis else min(max(round(-math.log10(tolerance)), 8), 10)
    display.show_fact("status", result.status, status_style(result.status))
    if result.message:
        is_blame = result.status in {Status.INFEASIBLE, Status.UNBOUNDED}
        display.show_fact("why" if is_blame else "note", _with_flags(result.message))
    if objective := objective_text(result, digits):
        if result.status != Status.OPTIMAL:
            objective += " at the best point, which is not proven optimal"
        display.show_fact("objective", objective, "bold")
    if result.exact is not None:
        display.show_fact("exact", _exact_text(result.exact))


def _with_flags(message: str) -> str:
    return message.replace("feasibility_tolerance", "--feasibility-tolerance")


def _exact_text(exact: Exact) -> str:
    if exact.objective is None:
        return "proven in rational arithmetic"
    text = fraction_text(exact.objective)
    if len(text) > LONGEST_FRACTION:
        text = f"a fraction of {len(text):,} characters, which --json or --solution gives"
    return f"proven in rational arithmetic; the objective is {text}"


def show_answer(result: Result, tolerance: float) -> None:
    show_status(result, tolerance)
    if result.verification is not None:
        display.show_fact("residuals", residuals_text(result.verification))
    display.show_fact("iterations", str(result.iterations))
    if result.pivots:
        display.show_fact("pivots", str(result.pivots))
    display.show_fact("time", _time_text(result))


def _time_text(result: Result) -> str:
    stages = asdict(result.timings)
    total = stages.pop("total")
    if not stages["crossover"]:
        del stages["crossover"]
    parts = (f"{stage} {display.seconds_text(seconds)}" for stage, seconds in stages.items())
    return f"{display.seconds_text(total)}: {', '.join(parts)}"


def is_small(lp: LinearProgram) -> bool:
    """Whether its whole solution can be taken in at a glance."""
    return max(lp.A.shape) <= MOST_VALUES_SHOWN


def show_values(lp: LinearProgram, result: Result) -> None:
    """The whole solution of a small LP, or the way to that of a larger one."""
    if not is_small(lp):
        display.show_fact("next", "--solution FILE.csv writes the values and duals", "dim")
        return
    columns, rows = (result._figures(kind, clean=True) for kind in ("column", "row"))
    x, y = without_rounding(columns["value"]), without_rounding(rows["dual"])
    z = without_rounding(columns["reduced_cost"], abs(lp.c) + abs(y) @ abs(lp.A))
    activity = without_rounding(rows["activity"], abs(lp.A) @ abs(x))
    exact = result.exact or Exact()
    for headings, name, primal, dual, fractions in (
        (["column", "value", "reduced cost", "exact value"], lp.col_name, x, z, exact.x),
        (["row", "activity", "shadow price", "exact price"], lp.row_name, activity, y, exact.y),
    ):
        cells = [[printable(name(k)) for k in range(len(primal))]]
        cells += [list(map(number_text, vector)) for vector in (primal, dual)]
        texts = list(map(fraction_text, fractions or []))
        if texts and max(map(len, texts)) <= LONGEST_FRACTION:
            cells.append(texts)
        if body := list(map(list, zip(*cells, strict=True))):
            TextTable([headings[: len(cells)]], body).show(display.console)


def by_name(name: Callable[[int], str], values: Iterable[Any] | None) -> dict[str, Any] | None:
    return None if values is None else {name(k): value for k, value in enumerate(values)}


def result_record(model: str, result: Result) -> dict[str, Any]:
    """What `--json` says of one model."""
    rows, columns, nonzeros = result.details.reduced_size
    exact = result.exact
    return {
        "file": model,
        "status": result.status,
        "objective": result.objective if objective_text(result) else None,
        "message": result.message,
        "iterations": result.iterations,
        "pivots": result.pivots,
        "residuals": {} if result.verification is None else result.verification.errors,
        "timings": asdict(result.timings),
        "presolved": size_record(rows, columns, nonzeros),
        "engine": result.details.engine,
        "recovery": result.details.recovery,
        "vertex": result.basis is not None,
        "start": result.details.start,
        "exact": None if exact is None else {"objective": _fraction_or_none(exact.objective)},
    }


def exact_vectors(lp: LinearProgram, exact: Exact) -> dict[str, Any]:
    names = {"x": lp.col_name, "y": lp.row_name, "dual_ray": lp.row_name, "primal_ray": lp.col_name}
    vectors = {key: getattr(exact, key) for key in names}
    return {
        key: by_name(names[key], None if vector is None else map(fraction_text, vector))
        for key, vector in vectors.items()
    }


def _fraction_or_none(value: Fraction | None) -> str | None:
    return None if value is None else fraction_text(value)


def size_record(rows: int, columns: int, nonzeros: int) -> dict[str, int]:
    return {"rows": rows, "columns": columns, "nonzeros": nonzeros}
