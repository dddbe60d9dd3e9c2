"""`lpsolve presolve`: what each rule removes, and the reduced model."""

import argparse
from collections.abc import Iterable
from dataclasses import asdict, astuple
from typing import Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.cli.answer import JSON_VERSION, size_record
from lpsolve.cli.solve import RULES_HELP, rule_choice
from lpsolve.presolve import Presolved, RuleStats, presolve
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import printable, size_text


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "presolve",
        help="show what presolve removes, and write the reduced model",
        description="Presolve an LP. The reduced LP has the same optimal value.",
        epilog="exit status: 0 done, 2 bad input or usage, 3 infeasible, 4 unbounded",
    )
    add = parser.add_argument
    add("model", metavar="FILE", help=files.MODEL_HELP)
    add("--output", "-o", metavar="REDUCED", help="write the reduced LP (.mps or .lp)")
    add("--rules", "--presolve", type=rule_choice, default="all", metavar="RULES", help=RULES_HELP)
    add("--plot", metavar="FILE.png", help="draw the nonzeros before and after")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.formats.writing import model_format

    if options.output is not None:
        model_format(options.output)
    files.check_outputs(options.model, options.output, options.plot)
    if options.plot is not None:
        files.check_picture(options.plot)
    piped = files.takes_standard_output(options.output, json=options.json)
    lp = files.read_model(options.model, options)
    presolved = presolve(lp, options.rules)
    with display.silenced(options.json or piped):
        _show(options.model, presolved)
        _write(presolved, options)
    if options.json:
        display.show_json(_record(options.model, presolved))
    return exits.SUCCESS if presolved.status is None else exits.exit_status(presolved.status)


def _show(model: str, presolved: Presolved) -> None:
    before, after = files.size_of(presolved.original), files.size_of(presolved.problem)
    shares = (
        f"{1 - left / had:.0%} of {noun}" if had else f"no {noun}"
        for had, left, noun in zip(before, after, ("rows", "columns", "nonzeros"), strict=True)
    )
    display.show_fact("model", f"{model}: {size_text(*before)}")
    display.show_fact("presolve", size_text(*after))
    display.show_fact("removed", ", ".join(shares))
    if presolved.status is not None:
        display.show_fact("status", f"{presolved.status}, by presolve alone")
    elif presolved.primal_ray is not None:
        display.show_fact("status", "unbounded, if it has a feasible point at all")
    if presolved.stats:
        _show_rules(presolved.stats)


def _show_rules(stats: dict[str, RuleStats]) -> None:
    """A line for each rule that fired. The others share one, for they still took time."""
    lines = {name: rule for name, rule in stats.items() if rule.fired}
    if idle := [rule for rule in stats.values() if not rule.fired]:
        lines[f"{len(idle)} that never fired"] = _sum(idle)
    lines["total"] = _sum(stats.values())
    headings = "rule", "fired", "rows", "columns", "nonzeros", "time"
    shown = slice(None) if display.is_roomy() else slice(4)
    body = []
    for name, rule in lines.items():
        counts = (f"{count:,}" for count in (rule.fired, rule.rows, rule.columns, rule.nonzeros))
        cells = printable(name), *counts, display.seconds_text(rule.seconds)
        body.append(cells[shown])
    table = TextTable([headings[shown]], body)
    table.show(display.console, lambda row: "bold" if row == len(body) - 1 else "")


def _sum(rules: Iterable[RuleStats]) -> RuleStats:
    return RuleStats(*map(sum, zip(*map(astuple, rules), strict=True)))


def _write(presolved: Presolved, options: argparse.Namespace) -> None:
    if options.output is not None:
        if presolved.status in {lpsolve.Status.INFEASIBLE, lpsolve.Status.UNBOUNDED}:
            display.warn(f"{options.output} was not written: the model is {presolved.status}")
        else:
            lpsolve.write(presolved.problem, options.output)
            display.show_fact("wrote", options.output)
    if options.plot is not None:
        from lpsolve.plots import sparsity

        files.save_picture(sparsity(presolved.original, presolved), options.plot)
        display.show_fact("wrote", options.plot)


def _record(model: str, presolved: Presolved) -> dict[str, Any]:
    return {
        "version": JSON_VERSION,
        "file": model,
        "status": presolved.status,
        "original": size_record(*files.size_of(presolved.original)),
        "presolved": size_record(*files.size_of(presolved.problem)),
        "rules": {name: asdict(rule) for name, rule in presolved.stats.items()},
    }
