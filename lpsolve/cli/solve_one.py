"""`lpsolve solve` on one model: the live log, the answer, and the files."""

import argparse
import contextlib
import logging
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import lpsolve
from lpsolve import Status
from lpsolve.batch.dispatching import check_options
from lpsolve.cli import answer, display, exits, files, outputs
from lpsolve.formats import iteration_log
from lpsolve.runtime.text import size_text
from lpsolve.solver import installation

if TYPE_CHECKING:
    from lpsolve.analysis.ranges import Ranges

_AFTER_INFEASIBLE = "'lpsolve conflict' finds the limits that clash; 'lpsolve repair' moves them"


def solve_one(model: str, settings: dict[str, Any], options: argparse.Namespace) -> int:
    check_options(settings)
    outputs.check_paths([model], options)
    lp = files.read_model(model, options)
    if options.start is not None:
        settings = settings | {"start": files.read_start(lp, options)}
    if options.quiet or options.json:
        result = lpsolve.solve(lp, **settings)
    else:
        if options.solution is None and answer.is_small(lp):
            settings = settings | {"vertex": True}  # its values are printed, and have no noise
        result = _solve_aloud(model, lp, settings)
    try:
        with display.silenced(options.quiet or options.json):
            answer.show_answer(result, options.tolerance or 1e-8)
            outputs.write_outputs(lp, result, outputs.output_paths(model, options))
    finally:  # a file that could not be written must not cost the answer too
        ranges, status = None, result.status
        try:
            ranges = _ranges(lp, result, options.time_limit) if options.ranges else None
        except TimeoutError as error:
            display.warn(f"there are no ranges: {error}")
            status = Status.TIME_LIMIT
        if options.json:
            display.show_json(_record(model, lp, result, ranges, options))
        else:
            _conclude(lp, result, ranges, options)
    return exits.exit_status(status)


def _ranges(
    lp: lpsolve.LinearProgram, result: lpsolve.Result, time_limit: float | None
) -> "Ranges | None":
    """The ranges, found in the time that the solve has left."""
    if result.basis is None:
        display.warn("there are no ranges: the solve did not end at an optimal vertex")
        return None
    left = None if time_limit is None else max(time_limit - result.timings.total, 0.0)
    return lpsolve.sensitivity(lp, result, left)


def _solve_aloud(model: str, lp: lpsolve.LinearProgram, settings: dict[str, Any]) -> lpsolve.Result:
    display.show_fact("model", f"{model}: {size_text(*files.size_of(lp))}")
    log = _Log()
    with log.listening():
        result = lpsolve.solve(lp, callback=log.show_iterate, **settings)
    display.console.print()
    for sentence in installation.advice(settings.get("engine")):
        display.warn(sentence)
    return result


class _Log(logging.Handler):
    """Shows the solver's messages, and between them its iterates under a heading."""

    def __init__(self) -> None:
        super().__init__()
        self._in_table = False

    @contextlib.contextmanager
    def listening(self) -> Iterator[None]:
        logger = logging.getLogger("lpsolve")
        level = logger.level
        logger.setLevel(logging.INFO)
        logger.addHandler(self)
        try:
            yield
        finally:
            logger.removeHandler(self)
            logger.setLevel(level)

    def emit(self, record: logging.LogRecord) -> None:
        if self._in_table:
            display.console.print()
        self._in_table = False
        label, colon, text = record.getMessage().partition(": ")
        if not colon or len(label) >= display.LABEL_WIDTH:
            label, text = "", record.getMessage()
        display.show_fact(label, text)

    def show_iterate(self, progress: lpsolve.Progress) -> bool:
        console = display.console
        if not self._in_table:
            console.out("\n" + iteration_log.heading(console.width), style="cyan")
        self._in_table = True
        console.out(iteration_log.line(progress, console.width))
        return False


def _conclude(
    lp: lpsolve.LinearProgram,
    result: lpsolve.Result,
    ranges: "Ranges | None",
    options: argparse.Namespace,
) -> None:
    """The values if they are few, or the way to what the user will want next."""
    if options.quiet:
        display.console.out(f"{result.status} {answer.objective_text(result)}".rstrip())
    if ranges is not None:
        from lpsolve.cli.ranges import show_ranges

        show_ranges(lp, ranges)
    elif options.quiet:
        return
    elif result.status == Status.INFEASIBLE:
        display.show_fact("next", _AFTER_INFEASIBLE, "dim")
    elif result.status == Status.OPTIMAL and options.solution is None:
        answer.show_values(lp, result)


def _record(
    model: str,
    lp: lpsolve.LinearProgram,
    result: lpsolve.Result,
    ranges: "Ranges | None",
    options: argparse.Namespace,
) -> dict[str, Any]:
    record: dict[str, Any] = {"version": answer.JSON_VERSION}
    record |= answer.result_record(model, result)
    record["original"] = answer.size_record(*files.size_of(lp))
    if result.exact is not None:
        record["exact"] |= answer.exact_vectors(lp, result.exact)
    if options.ranges:
        from lpsolve.cli.ranges import ranges_record

        record["ranges"] = None if ranges is None else ranges_record(lp, ranges)
    return record
