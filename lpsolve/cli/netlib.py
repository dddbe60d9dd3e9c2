"""`lpsolve netlib`: the paper's experiment, on NETLIB or on any folder of LPs."""

from __future__ import annotations

import argparse
from collections.abc import Generator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lpsolve.cli import display
from lpsolve.cli.exits import STOPPED, SUCCESS
from lpsolve.runtime.text import printable

if TYPE_CHECKING:
    from lpsolve.experiment.datasets import Case, Item
    from lpsolve.experiment.records import Experiment


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "netlib",
        help="rerun the paper's experiment: what presolve removes, and whether it pays",
        description="Solve each LP with several sets of presolve rules, and write tables and "
        "plots that compare them. Run it again with the same --out to resume.",
    )
    add = parser.add_argument
    source = parser.add_mutually_exclusive_group().add_argument
    source("--data", type=Path, metavar="DIR", help="a folder of LP files, instead of a download")
    source(
        "--set",
        choices=["netlib", "kennington", "infeasible", "modern"],
        help="the public set to download (default: netlib)",
    )
    add("--out", type=Path, metavar="DIR", help="where results go (default: SET-results)")
    add("--only", nargs="+", action="extend", metavar="NAME", help="just these LPs")
    add(
        "--compare",
        "--rules",
        nargs="+",
        action="extend",
        metavar="[NAME=]RULES",
        help="the rule sets, the baseline first, such as: paper lean=all,-sparsify "
        "all,FILE.py:FUNCTION (default: none paper all)",
    )
    add("--repeat", type=int, default=1, metavar="N", help="solve each LP at least N times")
    add(
        "--repeat-time",
        type=float,
        default=0.1,
        metavar="S",
        help="repeat a solve until it is steady, for up to S seconds but at least three times "
        "(default: 0.1); with 0, only as --repeat says",
    )
    add("--ablate", action="store_true", help="also solve with each rule switched off in turn")
    add("--time-limit", type=float, default=300.0, metavar="S", help="for one solve (default: 300)")
    add("--threads", type=int, default=1, metavar="N", help="for one solve (default: 1)")
    add(
        "--method",
        choices=["ipm", "textbook"],
        default="ipm",
        help="the default interior-point method, or Mehrotra's as published",
    )
    add("--engine", choices=["embedded", "cholmod"], help="of the Cholesky factor")
    add("--slacks", action="store_true", help="count a slack column for each inequality in sizes")
    saved = parser.add_mutually_exclusive_group().add_argument
    saved("--redraw", action="store_true", help="rewrite tables and plots without solving")
    saved("--restart", action="store_true", help="discard the results saved in --out")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.experiment import report

    label = options.data.resolve().name if options.data else options.set or "netlib"
    out = options.out or Path(f"{label}-results")
    if out.exists() and not out.is_dir():
        raise ValueError(f"--out must be a folder, and {out} is not")
    if options.redraw:
        experiment = _saved(options, out)
    else:
        try:
            experiment = _solve(options, out)
        except KeyboardInterrupt:
            display.complain(f"interrupted; finished LPs are saved in {out}. Run again to resume")
            return STOPPED
    written = report.write_report(experiment, out, options.slacks)
    _show(experiment.with_slacks() if options.slacks else experiment)
    _say(f"Wrote {', '.join(path.name for path in written)} in {out}")
    if not report.can_plot():
        display.warn('no plots without matplotlib: pip install ".[plots]", then use --redraw')
    return SUCCESS


def _saved(options: argparse.Namespace, out: Path) -> Experiment:
    """The stored results, cut down to the LPs and the rule sets that the options name."""
    from lpsolve.experiment import datasets, rule_sets, store

    saved = store.load(out)
    texts = dict(zip(saved.rule_sets, saved.settings.rule_sets, strict=True))
    names = rule_sets.names_of(options.compare or saved.rule_sets)
    for name in names:
        if name not in texts:
            raise ValueError(f"{out} has no rule set {name!r}, only {' '.join(texts)}")
    settings = replace(saved.settings, rule_sets=[texts[name] for name in names])
    return replace(saved, settings=settings, records=datasets.select(saved.records, options.only))


def _solve(options: argparse.Namespace, out: Path) -> Experiment:
    from lpsolve import experiment
    from lpsolve.solver import installation

    settings = experiment.Settings(
        options.repeat,
        options.time_limit,
        options.threads,
        options.compare or experiment.Settings.rule_sets,
        options.repeat_time,
        options.method,
        options.engine,
    )
    for sentence in installation.advice(options.engine):
        display.warn(sentence)
    with ExitStack() as bars:  # a bar that an error leaves open would hide the cursor
        return experiment.run(
            _cases(options, bars),
            out,
            settings,
            ablate=options.ablate,
            restart=options.restart,
            track=lambda cases: bars.enter_context(closing(_track("solving", cases))),
            tell=_say,
        )


def _cases(options: argparse.Namespace, bars: ExitStack) -> list[Case]:
    from lpsolve.experiment import datasets

    if options.data:
        return datasets.from_folder(options.data, options.only)
    from lpsolve.experiment import download

    name = options.set or "netlib"
    cases = download.fetch(
        datasets.select(datasets.catalogue(name), options.only),
        download.cache_folder(name),
        lambda entries: bars.enter_context(closing(_track("fetching", entries))),
    )
    for case in cases:
        if case.missing:
            display.warn(case.missing)
    return cases


def _track(verb: str, items: Sequence[Item]) -> Generator[Item, None, None]:
    """A bar on a terminal, and a line for each item in a log."""
    from rich import progress

    live = display.errors.is_terminal
    with progress.Progress(
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.description}", markup=False),
        console=display.errors,
        refresh_per_second=2,  # drawing competes with the solves that are being timed
        transient=True,
        disable=not live,
    ) as bar:
        task = bar.add_task(verb, total=len(items))
        for done, item in enumerate(items):
            text = f"{verb} {printable(item.name)}"
            bar.update(task, completed=done, description=text)
            if not live:
                display.errors.print(f"{done + 1}/{len(items)} {text}")
            yield item


def _show(experiment: Experiment) -> None:
    """The summary comes last, so that it stays on the screen. The files have more tables."""
    from lpsolve.experiment import by_lp, findings, markup, overview

    others = reversed(overview.overview(experiment))
    for table in by_lp.comparison(experiment), overview.conditions(experiment), *others:
        markup.show(table, display.console)
    display.console.print()
    for sentence in findings.findings(experiment):
        _say(sentence)


def _say(text: str) -> None:
    display.console.print(printable(text))
