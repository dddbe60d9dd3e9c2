"""Measure lpsolve beside HiGHS and PIQP. Run nothing else meanwhile.

  speed     solve times, the LPs where we lose, and where our time goes
  presolve  what presolve leaves, and its time, beside HiGHS's
  vertex    vertex=True beside IPX with crossover
  exact     exact=True beside QSopt_ex
  flux      COBRApy's flux variability and gene deletions, beside GLPK
  memory    peak memory, each solver in a process of its own
  growth    generated LPs at two sizes: does presolve's time grow in step?

The LPs come from --data, or from the folder SET inside $LPSOLVE_TEST_LPS or ../shared/lp.
Failing those, the set is downloaded. The set `generated` is made here.
The exit status is 1 if an answer of ours is wrong.
"""

import argparse
import os
import sys
import tempfile
import warnings
from collections.abc import Iterator
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import lpsolve
from lpsolve.cli import describe_error, display
from lpsolve.experiment import datasets, markup
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.tables import Table
from lpsolve.solver import installation

SECTIONS = ("speed", "presolve", "vertex", "exact", "flux", "memory", "growth")
PEERS = ("highspy", "highspy-extras", "piqp")


def parse(arguments: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m benchmarks",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION", help="default: all")
    add("--set", help="netlib (the default), kennington, modern, generated, or another folder")
    add("--data", type=Path, metavar="DIR", help="a folder of LP files, or one that holds the sets")
    add("--only", nargs="+", metavar="NAME", help="just these LPs")
    add("--time-limit", type=float, default=60, metavar="S", help="for one solve (default: 60)")
    add("--nonzeros", type=int, help="of `generated` (default: 1000000); growth's start (100000)")
    add("--best-only", action="store_true", help="speed: time no more than the best HiGHS engine")
    add("--flux-model", default="iJO1366", choices=["iJO1366", "textbook"], help="for flux")
    add("--no-piqp", action="store_true", help="leave out PIQP, which is slow on large factors")
    add("--markdown", action="store_true", help="print the tables as Markdown")
    options = parser.parse_args(arguments)
    for section in set(options.sections) - set(SECTIONS):
        parser.error(f"there is no section {section!r}; choose from {', '.join(SECTIONS)}")
    if not (options.time_limit > 0 and (options.nonzeros is None or options.nonzeros >= 1000)):
        parser.error("--time-limit must be positive, and --nonzeros at least 1000")
    return options


def local_set(name: str, options: argparse.Namespace) -> Path | None:
    beside_checkout = Path(__file__).resolve().parents[2] / "shared" / "lp"
    folder = Path(options.data or os.environ.get("LPSOLVE_TEST_LPS") or beside_checkout, name)
    return folder if folder.is_dir() else None


def find_cases(options: argparse.Namespace, scratch: Path) -> list[Case]:
    from benchmarks import generated, sets

    if options.set == "generated":
        return generated.written(options.nonzeros or generated.NONZEROS, options.only, scratch)
    name = options.set or "netlib"
    folder = local_set(name, options)
    if options.data and not (folder or options.set):
        return datasets.from_folder(options.data, options.only)
    if name in datasets.SETS:
        return sets.public(name, folder or options.data, options.only)
    if folder is None:
        raise ValueError(f"there is no set {name!r}: give {', '.join(datasets.SETS)} or generated")
    return datasets.from_folder(folder, options.only)


def memory_cases(cases: list[Case], options: argparse.Namespace) -> list[Case]:
    """NETLIB's LPs are too small to strain memory, so a default run adds one that does."""
    from benchmarks.memory import largest

    folder = None if options.set or options.only else local_set("kennington", options)
    return largest(cases, 3) + (largest(datasets.from_folder(folder), 1) if folder else [])


def tables(options: argparse.Namespace, scratch: Path, wrong: list[str]) -> Iterator[Table]:
    peers = [[name, version(name)] for name in PEERS]
    from benchmarks import exact, flux, growth, memory, presolving, sets, solvers, speed

    solvers.print_banner()

    sections, limit = options.sections or SECTIONS, options.time_limit
    cases = find_cases(options, scratch) if set(sections) - {"flux", "growth"} else []
    facts = [*map(list, installation.describe().items()), *peers]
    yield Table("Conditions", " ".join(installation.advice()), ["", "measured with"], facts, [], 2)
    if "speed" in sections and options.best_only:
        yield from speed.beside_the_best(cases, limit, sets.fastest_engines(options.set), wrong)
    elif "speed" in sections:
        yield from speed.solve_times(cases, limit, not options.no_piqp, wrong)
    if "presolve" in sections:
        yield presolving.table(cases)
    if "vertex" in sections:
        yield from speed.vertex_times(cases, limit, wrong)
    if "exact" in sections:
        yield exact.table(cases, limit)
    if "flux" in sections:
        yield flux.table(options.flux_model, wrong)
    if "memory" in sections:
        yield memory.table(memory_cases(cases, options), limit, not options.no_piqp)
    if "growth" in sections:
        yield growth.table(options.nonzeros or 100_000, limit, wrong)


def main(arguments: list[str] | None = None) -> int:
    options = parse(arguments)
    wrong: list[str] = []
    try:
        quiet = warnings.catch_warnings(action="ignore", category=lpsolve.FormatWarning)
        with quiet, tempfile.TemporaryDirectory() as scratch:
            for table in tables(options, Path(scratch), wrong):
                if options.markdown:
                    print(markup.markdown(table), end="\n\n", flush=True)
                else:
                    markup.show(table, display.console)
    except PackageNotFoundError as error:
        display.complain(f'{error.name} is missing: run pip install ".[bench]"')
        return 2
    except (OSError, ValueError) as error:
        display.complain(describe_error(error))
        return 2
    for fault in dict.fromkeys(wrong):
        display.complain(fault)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
