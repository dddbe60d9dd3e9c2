"""Redraw every picture in docs/, and every table between `generated` marks. `make docs` runs it.

It runs the experiment on NETLIB without the three qap LPs, whose time would outweigh that of all
the others. Run nothing else meanwhile. The measurements go to the folders `timed` and `ablated`
in --out, where they replace earlier ones unless --resume is given.
"""

import argparse
import re
import runpy
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import matplotlib

import lpsolve
from lpsolve import experiment, plots
from lpsolve.experiment import Experiment, Settings, by_lp, datasets, download, overview
from lpsolve.experiment.charts import write_charts
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.findings import findings
from lpsolve.experiment.markup import markdown
from lpsolve.experiment.report import markdown_figure, markdown_list
from lpsolve.experiment.tables import Table

ROOT = Path(__file__).resolve().parents[1]
LEFT_OUT = ("qap8", "qap12", "qap15")
PICTURED = "bandm"  # the LP of docs/teaching.md
PAGES = ("experiment.md", "experiment-tables.md")
_BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def redraw(cases: Sequence[Case], out: Path, docs: Path, restart: bool) -> None:
    pictured = next((case for case in cases if case.name == PICTURED and not case.missing), None)
    if pictured is None:
        raise ValueError(f"the LPs must include {PICTURED}, which the teaching page shows")
    timed = experiment.run(cases, out / "timed", restart=restart, track=_tell)
    if not timed.comparable():
        raise ValueError(f"no LP was solved correctly with every rule set: see {out / 'timed'}")
    once = Settings(threads=1, rule_sets=["all"], repeat_time=0)
    ablated = experiment.run(
        cases, out / "ablated", once, ablate=True, restart=restart, track=_tell
    )
    images = docs / "images"
    images.mkdir(exist_ok=True)
    draw_for_teaching(lpsolve.read(pictured.path), images)
    fresh = blocks(timed, ablated, write_charts(timed, images, ["png"]))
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


def blocks(timed: Experiment, ablated: Experiment, captions: dict[str, str]) -> dict[str, str]:
    """The text that belongs between `<!-- generated: NAME -->` and `<!-- end -->`."""

    def sections(*tables: Table) -> str:
        return "\n\n".join(markdown(table) for table in tables if table.rows)

    return {
        "findings": f"{_scope(timed)}\n\n{markdown_list(findings(timed))}",
        "summary": markdown(overview.summary(timed), heading=""),
        "figures": "\n\n".join(markdown_figure(f"images/{n}.png", c) for n, c in captions.items()),
        "tables": sections(
            by_lp.comparison(timed),
            overview.failures(timed),
            by_lp.speed_ups(timed),
            overview.rules(timed, "all"),
            overview.ablation(ablated, timed=False),
            by_lp.accuracy(timed, "all"),
            overview.conditions(timed),
        ),
    }


def _scope(timed: Experiment) -> str:
    netlib = {entry.name for entry in datasets.catalogue("netlib")}
    absent = netlib - {record.name for record in timed.records}
    which = ": all but the three `qap` LPs" if absent == set(LEFT_OUT) else ""
    return (
        f"These figures are from `make docs`, on {len(netlib) - len(absent)} of NETLIB's "
        f"{len(netlib)} LPs{which}. The [conditions](experiment-tables.md#conditions) name the "
        "machine."
    )


def _tell(cases: Sequence[Case]) -> Iterator[Case]:
    for done, case in enumerate(cases):
        print(f"{done + 1}/{len(cases)} solving {case.name}", file=sys.stderr)
        yield case


def _cases(data: Path | None, only: list[str] | None) -> list[Case]:
    if data:
        return [case for case in datasets.from_folder(data, only) if case.name not in LEFT_OUT]
    entries = datasets.select(datasets.catalogue("netlib"), only)
    wanted = [entry for entry in entries if entry.name not in LEFT_OUT]
    return download.fetch(wanted, download.cache_folder("netlib"))


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--data", type=Path, metavar="DIR", help="NETLIB's files, instead of a download")
    add("--only", nargs="+", metavar="NAME", help=f"just these LPs, with {PICTURED} among them")
    add("--out", type=Path, default=ROOT / "build" / "docs", help="default: build/docs")
    add("--docs", type=Path, default=ROOT / "docs", help="the folder of the pages")
    add("--resume", action="store_true", help="keep the measurements that --out already holds")
    options = parser.parse_args(arguments)
    matplotlib.use("agg")
    try:
        redraw(_cases(options.data, options.only), options.out, options.docs, not options.resume)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    print(f"Redrew the pictures and tables in {options.docs}.")


if __name__ == "__main__":
    main()
