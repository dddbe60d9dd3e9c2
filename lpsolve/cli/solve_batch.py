"""`lpsolve solve` on many models: a progress bar, then a summary table."""

import argparse
import contextlib
import os
from collections import Counter
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

from lpsolve import Result, Status
from lpsolve.batch import Failure
from lpsolve.batch.dispatching import dispatch
from lpsolve.cli import answer, describe_error, display, exits, files, outputs
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import count_text, printable
from lpsolve.runtime.threads import available_cores

CONNECT_SECONDS = 10
Record = dict[str, Any]


def solve_batch(models: list[str], settings: dict[str, Any], options: argparse.Namespace) -> int:
    _check_usage(models, options)
    outputs.check_paths(models, options)
    if options.start is not None:
        settings = settings | {"start": _shared_start(models, options)}
    records = [answer.result_record(model, _NOT_REACHED) for model in models]
    with _cluster(options.scheduler) as client, contextlib.suppress(KeyboardInterrupt):
        jobs = options.jobs
        if jobs is None and client is None and options.threads is None:
            jobs = min(len(models), available_cores())  # so that few models get many threads
        answers = dispatch(models, client, jobs, options.max_bytes, settings, in_order=False)
        with contextlib.closing(answers), _progress_bar(options) as bar:
            for place, result in bar.track(answers, total=len(models)):
                records[place] = _finish(models[place], result, options)
    worst = max((record["status"] for record in records), key=_severity)
    if options.json:
        summary = {"version": answer.JSON_VERSION, "status": worst, "objective": None}
        display.show_json(summary | {"results": records})
    elif options.quiet:
        for record in records:
            line = f"{record['file']} {record['status']} {_objective_text(record)}"
            display.console.out(printable(line.rstrip()))
    else:
        _show_summary(records)
    return _severity(worst)[1]


_NOT_REACHED = Result(Status.INTERRUPTED, message="the run was stopped before this answer came")


def _check_usage(models: list[str], options: argparse.Namespace) -> None:
    if options.ranges:
        raise ValueError("--ranges reports on one model: give one file, and no --jobs")
    for kind in outputs.KINDS:
        pattern = getattr(options, kind)
        if pattern is not None and "{name}" not in pattern and len(models) > 1:
            raise ValueError(f"--{kind} needs a file for each model: put {{name}} in {pattern}")
        if pattern is not None and files.STANDARD_INPUT in models:
            raise ValueError(f"--{kind} takes a model on standard input only by itself")


def _shared_start(models: list[str], options: argparse.Namespace) -> Result | None:
    """The start, read against the first model that can be read. The others match it by name."""
    for model in filter(os.path.isfile, models):
        try:
            lp = files.read_model(model, options)
        except (OSError, ValueError):
            continue  # it is reported in its turn
        return files.read_start(lp, options)
    return None


@contextlib.contextmanager
def _cluster(address: str | None) -> Iterator[Any]:
    """A client of the Dask scheduler at `address`, or None for local processes."""
    if address is None:
        yield None
        return
    distributed = import_module("distributed")
    if not address.strip():
        raise ValueError("--scheduler is empty: give an address such as tcp://HOST:8786")
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except OSError:
        raise ValueError(f"no Dask scheduler answers at {address}") from None
    with client:
        if not client.nthreads():
            display.warn(f"the cluster at {address} has no workers yet: waiting for one")
        yield client


def _progress_bar(options: argparse.Namespace) -> Progress:
    return Progress(
        "solving",
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        console=display.errors,
        transient=True,
        redirect_stdout=False,
        disable=options.quiet or not display.errors.is_terminal,
    )


def _finish(model: str, result: Result | Failure, options: argparse.Namespace) -> Record:
    """Write the model's files, and keep only its summary: a long run's vectors would add up."""
    if isinstance(result, Failure):
        return _failure_record(model, result.error)
    if paths := outputs.output_paths(model, options):
        try:
            lp = files.read_model(model, options)
            with display.silenced(True):
                outputs.write_outputs(lp, result, paths)
        except (OSError, ValueError) as error:
            return _failure_record(model, error)
    return answer.result_record(model, result)


def _failure_record(model: str, error: BaseException) -> Record:
    message = describe_error(error)
    display.complain(message if model in message else f"{model}: {message}")
    return {"file": model, "status": Failure.status, "objective": None, "message": message}


def _severity(status: str) -> tuple[bool, int]:
    """Bad input outranks every other outcome. The second part is the exit status."""
    if status == Failure.status:
        return True, exits.BAD_INPUT
    return False, exits.exit_status(Status(status))


def _objective_text(record: Record) -> str:
    return "" if record["objective"] is None else f"{record['objective']:.10g}"


def _show_summary(records: list[Record]) -> None:
    roomy = display.is_roomy()
    headings = "model", "status", "objective", *(("iter", "time") if roomy else ())
    body = []
    for record in records:
        work = ["", ""]
        if record.get("timings", {}).get("total"):
            work = [str(record["iterations"]), display.seconds_text(record["timings"]["total"])]
        cells = printable(record["file"]), record["status"], _objective_text(record), *work
        body.append(cells[: len(headings)])
    table = TextTable([headings], body, words=2)
    table.show(display.console, lambda row: answer.status_style(records[row]["status"]))
    counts = Counter(record["status"] for record in records).most_common()
    tally = ", ".join(f"{count} {status}" for status, count in counts)
    display.console.print(f"\n{count_text(len(records), 'model')}: {tally}")
