"""`lpsolve check-rule`: look for an invalid step of a presolve rule."""

import argparse
from pathlib import Path
from typing import Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.runtime.text import count_text, size_text


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "check-rule",
        help="look for an invalid step of a presolve rule",
        description="Run a rule on many LPs. Name its first invalid step, with the smallest LP "
        "found that shows it, and say whether the status, the optimum or the duals were lost.",
    )
    add = parser.add_argument
    add("rules", metavar="RULES", help="FILE.py:FUNCTION, or a list such as all,FILE.py:FUNCTION")
    add("models", nargs="*", metavar="FILE", help="LP files or folders (default: small seeded LPs)")
    add("--count", type=int, metavar="N", help="of the seeded LPs (default: 400)")
    add("--seed", type=int, metavar="N", help="of the seeded LPs (default: 0)")
    add("--out", metavar="FILE", help="write the LP that shows an invalid step to this model file")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.experiment.validity.checking import try_rules
    from lpsolve.formats.writing import model_format
    from lpsolve.presolve import parse_rules

    paths = [path for model in options.models for path in _files_in(model)]
    if options.out is not None:
        model_format(options.out, None)
        files.check_outputs(paths, options.out)
    rules, lps = parse_rules(options.rules), _lps(paths, options)
    outcome = try_rules(rules, lps)
    if (invalid := outcome.invalid) is None:
        if outcome.passed:
            where = f"on {outcome.passed} of {count_text(len(lps), 'LP')}"
            display.show_fact("passed", f"{count_text(outcome.steps, 'step')}, {where}", "green")
        if doubt := outcome.doubt():
            display.warn(doubt)
        return exits.STOPPED if doubt else exits.SUCCESS
    source = paths[invalid.index] if paths else f"seeded LP {invalid.index}"
    display.show_fact("invalid", invalid.reason, "red")
    display.show_fact("shown by", f"{size_text(*files.size_of(invalid.problem))} of {source}")
    display.console.out(f"\n{invalid.problem}")
    if options.out is not None:
        lpsolve.write(invalid.problem, options.out)
        display.show_fact("wrote", options.out)
    return exits.NOT_PROVEN


def _files_in(model: str) -> list[str]:
    from lpsolve.experiment.datasets import from_folder

    return [str(case.path) for case in from_folder(model)] if Path(model).is_dir() else [model]


def _lps(paths: list[str], options: argparse.Namespace) -> list[lpsolve.LinearProgram]:
    from lpsolve.experiment.validity.samples import COUNT, samples

    if paths:
        if options.count is not None or options.seed is not None:
            raise ValueError("--count and --seed are for the seeded LPs, not for files")
        return [files.read_model(path, options) for path in paths]
    count, seed = COUNT if options.count is None else options.count, options.seed or 0
    if count < 1 or seed < 0:
        raise ValueError("--count must be at least 1, and --seed at least 0")
    return samples(count, seed)
