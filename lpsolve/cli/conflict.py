"""`lpsolve conflict`: the rows and bounds that make a model infeasible."""

import argparse
import math
from typing import TYPE_CHECKING, Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.cli.answer import JSON_VERSION
from lpsolve.runtime.text import printable

if TYPE_CHECKING:
    from lpsolve.analysis.conflicts import Conflict


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "conflict",
        help="find the rows and bounds that make a model infeasible",
        description="Print rows and bounds that clash, and would not if any one were dropped.",
    )
    add = parser.add_argument
    add("model", metavar="FILE", help=files.MODEL_HELP)
    files.add_reading_options(parser)
    add("--output", "-o", metavar="FILE", help="write the conflict as a model (.mps or .lp)")
    add("--time-limit", type=float, metavar="SECONDS", help="then settle for the set so far")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.analysis.conflicts import NoConflict
    from lpsolve.formats.writing import model_format

    if options.output is not None:
        model_format(options.output)
    files.check_outputs(options.model, options.output)
    piped = files.takes_standard_output(options.output, json=options.json)
    lp = files.read_model(options.model, options)
    console = display.errors if piped else display.console
    try:
        found = lpsolve.conflict(lp, time_limit=options.time_limit)
    except NoConflict as error:
        if options.json:
            display.show_json(_record(options.model, "feasible", str(error)))
        else:
            console.out("The LP is feasible, so it has no conflict.")
        return exits.SUCCESS
    except TimeoutError as error:
        if options.json:
            display.show_json(_record(options.model, "time_limit", str(error)))
        display.complain(str(error))
        return exits.STOPPED
    if options.json:
        display.show_json(_record(options.model, "infeasible", found.message) | _members(found))
    else:
        console.out(str(found))
    if options.output is not None:
        lpsolve.write(found.problem, options.output)
        if not (piped or options.json):
            console.out(f"Written to {printable(options.output)}")
    return exits.INFEASIBLE if found.irreducible else exits.STOPPED


def _record(model: str, status: str, message: str) -> dict[str, Any]:
    facts = {"version": JSON_VERSION, "file": model, "status": status, "message": message}
    return facts | {"irreducible": None, "rows": [], "columns": []}


def _members(found: "Conflict") -> dict[str, Any]:
    lp = found.problem
    members: dict[str, Any] = {"irreducible": found.irreducible}
    for key, name, lower, upper in (
        ("rows", lp.row_name, lp.row_lower, lp.row_upper),
        ("columns", lp.col_name, lp.col_lower, lp.col_upper),
    ):
        members[key] = [
            {"name": name(k), "lower": lower[k], "upper": upper[k]}
            for k in range(len(lower))
            if math.isfinite(lower[k]) or math.isfinite(upper[k])
        ]
    return members
