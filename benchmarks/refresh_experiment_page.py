"""Rewrite the findings, tables and plots of docs/experiment.md from a finished run.

lpsolve netlib --data DIR --out OUT --repeat 3 --ablate
python -m benchmarks.refresh_experiment_page OUT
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
        "ablation": text(tables.ablation(experiment), "This run was made without `--ablate`."),
        "lps": "\n\n".join(map(folded, by_lp)),
        "conditions": text(tables.conditions(experiment)),
    }


def refresh(out: Path, docs: Path = DOCS) -> None:
    experiment, page = load(out), docs / "experiment.md"
    if not experiment.comparable():
        raise ValueError(f"{out} holds no LP that is right in all three ways")
    fresh = blocks(experiment)
    text = _BLOCK.sub(lambda m: f"{m[1]}\n{fresh[m[2]]}\n\n{m[3]}", page.read_text("utf-8"))
    (docs / "images").mkdir(exist_ok=True)
    write_charts(experiment, docs / "images")
    page.write_text(text, "utf-8")
    print(f"Rewrote {page} and its plots from {len(experiment.records)} LPs.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("out", type=Path, metavar="OUT", help="the --out of lpsolve netlib")
    try:
        refresh(parser.parse_args().out)
    except (OSError, ValueError) as error:
        parser.error(str(error))
