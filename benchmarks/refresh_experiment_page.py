"""Rewrite the findings, tables and plots of docs/experiment.md from a finished run.

    lpsolve netlib --data DIR --out OUT --repeat 7
    python -m benchmarks.refresh_experiment_page OUT

The table of all rules but one takes far longer to measure. It changes only if OUT, or the run
that --ablation names, was made with --ablate.
"""

import argparse
import re
from pathlib import Path

from lpsolve.experiment import Experiment, load, tables
from lpsolve.experiment.charts import write_charts
from lpsolve.experiment.markup import markdown
from lpsolve.experiment.report import markdown_findings

DOCS = Path(__file__).resolve().parents[1] / "docs"
_BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def blocks(experiment: Experiment) -> dict[str, str]:
    """The text that belongs between `<!-- generated: NAME -->` and `<!-- end -->`."""

    def text(table: tables.Table, otherwise: str = "None.") -> str:
        return markdown(table, heading="") if table.rows else otherwise

    def folded(table: tables.Table) -> str:
        return f"<details><summary>{table.title}</summary>\n\n{text(table)}\n\n</details>"

    by_lp = (
        table(experiment, "all") for table in (tables.reductions, tables.times, tables.accuracy)
    )
    return {
        "findings": markdown_findings(experiment),
        "summary": text(tables.summary(experiment)),
        "failures": text(tables.failures(experiment), "No solve failed."),
        "losses": text(tables.losses(experiment)),
        "rules": text(tables.rules(experiment, "all")),
        "lps": "\n\n".join(map(folded, by_lp)),
        "conditions": text(tables.conditions(experiment)),
    }


def ablation_block(experiment: Experiment) -> dict[str, str]:
    table = tables.ablation(experiment)
    method = (
        f"Measured with `--ablate --repeat {experiment.settings.repeat}` on the solver's source "
        f"{experiment.environment.get('source')}."
    )
    return {"ablation": f"{method} {markdown(table, heading='')}"} if table.rows else {}


def refresh(out: Path, ablation: Path | None = None, docs: Path = DOCS) -> None:
    experiment, page = load(out), docs / "experiment.md"
    if not experiment.comparable():
        raise ValueError(f"{out} holds no LP that is right in all three ways")
    fresh = blocks(experiment) | ablation_block(load(ablation) if ablation else experiment)
    if ablation and "ablation" not in fresh:
        raise ValueError(f"the run in {ablation} was made without --ablate")

    def refreshed(block: re.Match[str]) -> str:
        start, name, end = block.groups()
        return f"{start}\n{fresh[name]}\n\n{end}" if name in fresh else block[0]

    text = _BLOCK.sub(refreshed, page.read_text("utf-8"))
    (docs / "images").mkdir(exist_ok=True)
    write_charts(experiment, docs / "images")
    page.write_text(text, "utf-8")
    print(f"Rewrote {page} and its plots from {len(experiment.records)} LPs.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("out", type=Path, metavar="OUT", help="the --out of lpsolve netlib")
    parser.add_argument("--ablation", type=Path, metavar="OUT", help="that of a run with --ablate")
    options = parser.parse_args()
    try:
        refresh(options.out, options.ablation)
    except (OSError, ValueError) as error:
        parser.error(str(error))
