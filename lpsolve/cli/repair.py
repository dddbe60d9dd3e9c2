"""`lpsolve repair`: the least change of limits that makes a model feasible."""

import argparse
import math
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any

import numpy as np

import lpsolve
from lpsolve.cli import answer, display, exits, files
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import number_text, printable

if TYPE_CHECKING:
    from lpsolve.analysis.repair import Repair

EPILOG = """NAME may hold * and ?, as in 'demand_*'. exit status: 0 repaired or feasible,
2 bad input or usage, 3 no repair exists, 4 the repaired model is unbounded, 5 stopped early"""


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "repair",
        help="find the least change of limits that makes a model feasible",
        description="Print the least total change of limits that makes a model feasible, "
        "and the best plan under that change.",
        epilog=EPILOG,
    )
    add = parser.add_argument
    add("model", metavar="FILE", help=files.MODEL_HELP)
    weight = {"type": _named_weight, "action": "append", "default": [], "metavar": "NAME=W"}
    add("--weight", **weight, help="the price of moving a row's limits by 1 (default: 1)")
    add("--fix", action="append", default=[], metavar="NAME", help="hold a row's limits")
    add("--bound-weight", **weight, help="let a column's bounds move, at this price")
    add("--output", "-o", metavar="FILE", help="write the repaired model (.mps or .lp)")
    add("--solution", metavar="FILE", help="write its best plan (.csv or .json)")
    add("--time-limit", type=float, metavar="SECONDS", help="for the whole repair")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.analysis.repair import NoRepair
    from lpsolve.formats.solution.writer import solution_format
    from lpsolve.formats.writing import model_format

    if options.output is not None:
        model_format(options.output)
    if options.solution is not None:
        solution_format(options.solution)
    files.check_outputs(options.model, options.output, options.solution)
    piped = files.takes_standard_output(options.output, options.solution, json=options.json)
    lp = files.read_model(options.model, options)
    rules = options.weight + [(name, math.inf) for name in options.fix]
    weights = _weights("row", lp.row_name, np.ones(lp.A.shape[0]), rules)
    bounds = _weights("column", lp.col_name, np.full(len(lp.c), math.inf), options.bound_weight)
    try:
        repaired = lpsolve.repair(lp, weights, (), bounds, options.time_limit)
    except NoRepair as error:
        return _give_up(options, "infeasible", f"{error}; --bound-weight '*=1' lets bounds move")
    except TimeoutError as error:
        return _give_up(options, "time_limit", str(error))
    except ArithmeticError as error:
        return _give_up(options, "numerical_error", str(error))
    if options.json:
        display.show_json(_record(options.model, repaired))
    with display.silenced(options.json or piped):
        _show(repaired, with_plan=options.solution is None)
        _write(repaired, options)
    return exits.exit_status(repaired.result.status)


def _named_weight(text: str) -> tuple[str, float]:
    name, _, number = text.rpartition("=")
    try:
        if name and float(number) > 0:
            return name, float(number)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a name and a weight above 0, as in wood=10")


def _weights(
    kind: str, name_at: Callable[[int], str], weights: Floats, rules: list[tuple[str, float]]
) -> Floats:
    """A later rule overrides an earlier one. Brackets, common in names, are no pattern."""
    names = list(map(name_at, range(len(weights))))
    for text, weight in rules:
        pattern = text.replace("[", "[[]")
        places = [k for k, name in enumerate(names) if name == text]
        places = places or [k for k, name in enumerate(names) if fnmatchcase(name, pattern)]
        if not places:
            raise ValueError(f"no {kind} is named {text!r}")
        weights[places] = weight
    return weights


def _give_up(options: argparse.Namespace, status: str, message: str) -> int:
    if options.json:
        record = {"version": answer.JSON_VERSION, "file": options.model, "status": status}
        blanks = dict.fromkeys(["total", "changes", "objective", "x"])
        display.show_json(record | {"message": message} | blanks)
    else:
        display.complain(message)
    return exits.exit_status(lpsolve.Status(status))


def _record(model: str, repaired: "Repair") -> dict[str, Any]:
    result = repaired.result
    return {
        "version": answer.JSON_VERSION,
        "file": model,
        "status": result.status,
        "message": result.message,
        "total": repaired.total,
        "changes": [change._asdict() for change in repaired.changes],
        "objective": result.objective,
        "x": answer.by_name(repaired.problem.col_name, result.x),
    }


def _show(repaired: "Repair", with_plan: bool) -> None:
    display.console.print(repaired._summary())
    lines = [
        [printable(name), f"{kind} {side}", *map(number_text, numbers)]
        for kind, name, side, *numbers in repaired.changes
    ]
    if lines:
        headings = [["name", "limit", "old", "new", "amount"]]
        TextTable(headings, lines, words=2).show(display.console)
    result = repaired.result
    display.console.print()
    answer.show_status(result)
    if with_plan and result.status == lpsolve.Status.OPTIMAL:
        answer.show_values(repaired.problem, result)


def _write(repaired: "Repair", options: argparse.Namespace) -> None:
    from lpsolve.formats.solution import write_solution

    if options.output is not None:
        lpsolve.write(repaired.problem, options.output)
        display.show_fact("wrote", options.output)
    if options.solution is not None:
        write_solution(repaired.problem, repaired.result, options.solution)
        display.show_fact("wrote", options.solution)
