"""Write an experiment's files: CSV, Markdown, LaTeX and the plots."""

from importlib.util import find_spec
from pathlib import Path

from lpsolve.experiment import by_lp, latex, overview, pcx, sheets
from lpsolve.experiment.findings import SET_UP, findings
from lpsolve.experiment.markup import markdown, markdown_text
from lpsolve.experiment.records import Experiment
from lpsolve.experiment.tables import Table
from lpsolve.formats.output import atomic_write

TITLE = "Does presolve pay?"


def can_plot() -> bool:
    return find_spec("matplotlib") is not None


def write_report(experiment: Experiment, out: str | Path, slacks: bool = False) -> list[Path]:
    """Write the tables into the folder `out`, and the plots too if matplotlib is installed.

    With `slacks`, sizes count a slack column for each inequality, as in the form Ax = b.
    """
    out, measured = Path(out), experiment
    experiment = experiment.with_slacks() if slacks else experiment
    out.mkdir(parents=True, exist_ok=True)
    captions, formats = {}, ("png", "pdf")
    if can_plot():
        from lpsolve.experiment.charts import write_charts

        captions = write_charts(experiment, out, formats)
    main = [by_lp.comparison(experiment), *overview.overview(experiment)]
    further = [overview.conditions(experiment), *by_lp.details(experiment)]
    further += [table for table in [pcx.table(experiment)] if table.rows]
    sentences = findings(experiment)
    texts = {
        out / "results.csv": sheets.results_csv(measured),
        out / "rules.csv": sheets.rules_csv(experiment),
        out / "report.md": _markdown(sentences, main, captions, further),
        out / "report.tex": _latex(sentences, main, captions, further),
    }
    for path, text in texts.items():
        with atomic_write(path) as file:
            file.write(text.encode())
    return [*texts, *(out / f"{name}.{ending}" for ending in formats for name in captions)]


def markdown_list(sentences: list[str]) -> str:
    return "\n".join(f"- {markdown_text(sentence)}" for sentence in sentences)


def markdown_figure(file: str, caption: str) -> str:
    """The caption's first sentence also stands in for the picture."""
    return f"![{markdown_text(caption.partition('. ')[0])}]({file})\n\n{markdown_text(caption)}"


def _markdown(
    sentences: list[str], main: list[Table], captions: dict[str, str], further: list[Table]
) -> str:
    parts = [
        *(f"# {TITLE}", SET_UP, markdown_list(sentences)),
        *map(markdown, main),
        *(["## Figures"] if captions else []),
        *(markdown_figure(f"{name}.png", caption) for name, caption in captions.items()),
        *map(markdown, further),
    ]
    return "\n\n".join(parts) + "\n"


def _latex(
    sentences: list[str], main: list[Table], captions: dict[str, str], further: list[Table]
) -> str:
    return latex.document(
        TITLE,
        [
            *(latex.prose(SET_UP), latex.items(sentences)),
            *map(latex.table, main),
            *(latex.figure(name, caption) for name, caption in captions.items()),
            r"\clearpage",
            *map(latex.table, further),
        ],
    )
