"""`lpsolve presolve`: what each rule removes, and the reduced model."""

import argparse
from dataclasses import asdict, astuple
from typing import Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.cli.answer import JSON_VERSION, size_record
from lpsolve.cli.solve import RULES_HELP, rule_choice
from lpsolve.presolve import Presolved, RuleStats, presolve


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
    display.show_fact("model", f"{model}: {display.size_text(*before)}")
    display.show_fact("presolved", display.size_text(*after))
    display.show_fact("removed", ", ".join(shares))
    if presolved.status is not None:
        display.show_fact("status", f"{presolved.status}, by presolve alone")
    if presolved.stats:
        display.console.print()
        display.console.print(_rule_table(presolved.stats))


def _rule_table(stats: dict[str, RuleStats]) -> Any:
    total = RuleStats(*map(sum, zip(*map(astuple, stats.values()), strict=True)))
    table = display.new_table("rule", "fired", "rows", "columns", "nonzeros", "time")
    for name, rule in [*stats.items(), ("total", total)]:
        counts = (f"{count:,}" for count in (rule.fired, rule.rows, rule.columns, rule.nonzeros))
        style = "bold" if rule is total else "" if rule.fired else "dim"
        table.add_row(name, *counts, display.seconds_text(rule.seconds), style=style)
    return table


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
