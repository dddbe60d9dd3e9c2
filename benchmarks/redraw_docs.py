"""Redraw every picture in docs/, and every table between `generated` marks. `make docs` runs it.

It runs the experiment on NETLIB without the three qap LPs, on Kennington's LPs, and on NETLIB as in
1995. That takes about four minutes; run nothing else meanwhile. The measurements go to folders in
--out, where they replace earlier ones unless --resume is given.
"""

import argparse
import re
import runpy
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import matplotlib

import lpsolve
from benchmarks import set_ups, sets
from lpsolve import experiment, plots
from lpsolve.experiment import Experiment, Settings, by_lp, datasets, overview, pcx
from lpsolve.experiment.charts import write_charts
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.findings import findings
from lpsolve.experiment.markup import markdown
from lpsolve.experiment.report import markdown_figure, markdown_list
from lpsolve.experiment.tables import Table

ROOT = Path(__file__).resolve().parents[1]
SETS = ("netlib", "kennington")
PICTURED = "bandm"  # the LP of docs/teaching.md
PAGES = ("experiment.md", "experiment-tables.md")
ABLATION_FLOPS = 2e8  # heavier LPs would take most of the time of its two dozen rule sets
_BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


class Measured(NamedTuple):
    netlib: Experiment
    ablated: Experiment
    as_in_1995: Experiment
    kennington: Experiment | None


def measured(
    netlib: Sequence[Case], kennington: Sequence[Case], out: Path, restart: bool
) -> Measured:
    def run(
        cases: Sequence[Case], folder: str, settings: Settings | None = None, ablate: bool = False
    ) -> Experiment:
        return experiment.run(
            cases, out / folder, settings, ablate=ablate, restart=restart, track=_tell
        )

    timed = run(netlib, "timed")
    if not timed.comparable():
        raise ValueError(f"no LP was solved correctly with every rule set: see {out / 'timed'}")
    heavy = {r.name for r in timed.records if (r.runs["all"].flops or 0) > ABLATION_FLOPS}
    once = Settings(threads=1, rule_sets=["all"], repeat_time=0)
    return Measured(
        timed,
        run([case for case in netlib if case.name not in heavy], "ablated", once, ablate=True),
        run(netlib, "1995", set_ups.settings_of_1995()),
        run(kennington, "kennington") if kennington else None,
    )


def redraw(
    netlib: Sequence[Case], kennington: Sequence[Case], out: Path, docs: Path, restart: bool
) -> None:
    pictured = next((case for case in netlib if case.name == PICTURED), None)
    if pictured is None:
        raise ValueError(f"the LPs must include {PICTURED}, which the teaching page shows")
    results = measured(netlib, kennington, out, restart)
    images = docs / "images"
    images.mkdir(exist_ok=True)
    draw_for_teaching(lpsolve.read(pictured.path), images)
    fresh = blocks(results, write_charts(results.netlib, images, ["png"]))
    for page in (docs / name for name in PAGES):
        text = page.read_text("utf-8")
        page.write_text(_BLOCK.sub(lambda b: f"{b[1]}\n{fresh[b[2]]}\n\n{b[3]}", text), "utf-8")


def draw_for_teaching(lp: lpsolve.LinearProgram, images: Path) -> None:
    example = runpy.run_path(str(ROOT / "examples" / "central_path.py"))
    for name, figure in (
        ("sparsity", plots.sparsity(lp)),
        ("convergence", plots.convergence(lpsolve.solve(lp))),
        ("cholesky-fill", plots.cholesky_fill(lp)),
        ("path-following", plots.central_path(example["lp"], **example["path_following"])),
        ("predictor-corrector", plots.predictor_corrector(example["lp"], **example["one_step"])),
        ("central-path", plots.central_path(example["lp"], **example["method"])),
    ):
        figure.savefig(images / f"{name}.png", dpi=130)


def blocks(results: Measured, captions: dict[str, str]) -> dict[str, str]:
    """The text that belongs between `<!-- generated: NAME -->` and `<!-- end -->`."""
    timed, ablated, then, kennington = results

    def sections(*tables: Table) -> str:
        return "\n\n".join(markdown(table) for table in tables if table.rows)

    def section(sentences: list[str], table: Table) -> str:
        return f"{markdown_list(sentences)}\n\n{markdown(table, heading='')}"

    def of(title: str, *tables: Table) -> list[Table]:
        return [replace(table, title=f"{table.title}, {title}") for table in tables]

    ablation = overview.ablation(ablated, timed=False)
    lighter = f" LPs that need over {ABLATION_FLOPS / 1e6:g} Mflop with all rules are left out."
    tables = [
        by_lp.comparison(timed),
        overview.failures(timed),
        by_lp.speed_ups(timed),
        pcx.table(timed),
        overview.rules(timed, "all"),
        replace(ablation, note=ablation.note + lighter),
        by_lp.accuracy(timed, "all"),
        overview.conditions(timed),
        *of("as in 1995", by_lp.comparison(then), overview.conditions(then)),
    ]
    larger = "Kennington's LPs were not among those measured."
    if kennington:
        larger = section(findings(kennington), overview.summary(kennington))
        tables += of(
            "on Kennington's LPs", by_lp.comparison(kennington), overview.failures(kennington)
        )
    return {
        "findings": f"{_scope(timed)}\n\n{markdown_list(findings(timed))}",
        "summary": markdown(overview.summary(timed), heading=""),
        "kennington": larger,
        "then": section(set_ups.findings(then, timed), set_ups.table(then, timed)),
        "figures": "\n\n".join(markdown_figure(f"images/{n}.png", c) for n, c in captions.items()),
        "tables": sections(*tables),
    }


def _scope(timed: Experiment) -> str:
    netlib = {entry.name for entry in datasets.catalogue("netlib")}
    absent = netlib - {record.name for record in timed.records}
    which = ": all but the three `qap` LPs" if absent == set(sets.LEFT_OUT) else ""
    return (
        f"These figures are from `make docs`, on {len(netlib) - len(absent)} of NETLIB's "
        f"{len(netlib)} LPs{which}. The [conditions](experiment-tables.md#conditions) name the "
        "machine."
    )


def _tell(cases: Sequence[Case]) -> Iterator[Case]:
    for done, case in enumerate(cases):
        print(f"{done + 1}/{len(cases)} solving {case.name}", file=sys.stderr)
        yield case


def _cases(name: str, data: Path | None, only: list[str] | None) -> list[Case]:
    """`data` holds a folder for each set, or else NETLIB's files alone."""
    if only is not None:
        chosen = datasets.select([e for each in SETS for e in datasets.catalogue(each)], only)
        only = [entry.name for entry in chosen if entry in datasets.catalogue(name)]
    if data and (data / "netlib").is_dir():
        data /= name
    elif data and name != "netlib":
        return []
    return [] if only == [] else sets.public(name, data, only)


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--data", type=Path, metavar="DIR", help="holds netlib/ and kennington/; saves a download")
    add("--only", nargs="+", metavar="NAME", help=f"just these LPs, with {PICTURED} among them")
    add("--out", type=Path, default=ROOT / "build" / "docs", help="default: build/docs")
    add("--docs", type=Path, default=ROOT / "docs", help="the folder of the pages")
    add("--resume", action="store_true", help="keep the measurements that --out already holds")
    options = parser.parse_args(arguments)
    matplotlib.use("agg")
    try:
        netlib, kennington = (_cases(s, options.data, options.only) for s in SETS)
        redraw(netlib, kennington, options.out, options.docs, not options.resume)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    print(f"Redrew the pictures and tables in {options.docs}.")


if __name__ == "__main__":
    main()
