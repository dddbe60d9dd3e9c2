"""The experiment's tables, as plain text cells. markup.py writes them out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from lpsolve.experiment import figures
from lpsolve.experiment.figures import DIMENSIONS, mean_kept, mean_seconds, total_seconds
from lpsolve.experiment.measure import STAGES
from lpsolve.experiment.records import WAYS, WITHOUT, Experiment, Record

PRESOLVED_WAYS = ("paper", "all")
_SIZES = (*DIMENSIONS, "factor")


@dataclass(frozen=True)
class Table:
    """The first `text_columns` columns are set left, the others right. Short rows are padded."""

    title: str
    note: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    footer: Sequence[Sequence[str]] = field(default_factory=list)
    text_columns: int = 1


def overview(experiment: Experiment) -> list[Table]:
    """The tables about all LPs together."""
    tables = [summary(experiment), failures(experiment), losses(experiment)]
    tables += [*(rules(experiment, way) for way in PRESOLVED_WAYS), ablation(experiment)]
    return [table for table in tables if table.rows]


def by_lp(experiment: Experiment) -> list[Table]:
    """The tables with a row for each LP."""
    return [
        *(reductions(experiment, way) for way in PRESOLVED_WAYS),
        *(times(experiment, way) for way in WAYS),
        *(accuracy(experiment, way) for way in WAYS),
    ]


def summary(experiment: Experiment) -> Table:
    records, everything = experiment.comparable(), experiment.records

    def row(label: str, cell: Callable[[str], str]) -> list[str]:
        return [label, *map(cell, WAYS)]

    def share(way: str) -> float:
        return total_seconds(records, way, "presolve") / total_seconds(records, way)

    rows = [row(f"right, of {len(everything)}", lambda w: str(sum(r.right(w) for r in everything)))]
    if records:
        rows += [
            *(
                [f"{size} kept, mean", *(f"{mean_kept(records, way, size):.1%}" for way in WAYS)]
                for size in _SIZES
            ),
            row("iterations, mean", lambda way: f"{figures.mean_iterations(records, way):.1f}"),
            row("total ms", lambda way: milliseconds(total_seconds(records, way))),
            row("presolve's share of it", lambda way: f"{share(way):.1%}"),
            row("shifted mean ms", lambda way: milliseconds(mean_seconds(records, way))),
            row("speed-up of that mean", lambda way: f"{figures.mean_speed_up(records, way):.2f}"),
        ]
    note = (
        "Right means proven on the original LP, and equal to the reference, if there is one, in "
        f"status and to 1e-8 in objective. Totals and means cover the LPs ({len(records)}) that "
        "are right in all three ways. The shifted mean is geometric, with a shift of "
        f"{1000 * figures.SHIFT_SECONDS:g} ms."
    )
    return Table("Summary", note, ["", *WAYS.values()], rows)


def failures(experiment: Experiment) -> Table:
    rows = []
    for record in experiment.records:
        ways: dict[str, list[str]] = {}
        for way, run in record.runs.items():
            if fault := record.fault(way):
                ways.setdefault(f"{fault}: {run.message}".removesuffix(": "), []).append(way)
        rows += [
            [record.name, "every" if len(names) == len(record.runs) else ", ".join(names), cause]
            for cause, names in ways.items()
        ]
    return Table("Failures", "", ["LP", "way", "cause"], rows, text_columns=3)


def reductions(experiment: Experiment, way: str) -> Table:
    def row(record: Record) -> list[str]:
        if record.runs[way].reduced is None:
            return [record.name, "failed"]
        cells = [str(n) for size in _SIZES for n in figures.before_and_after(record, way, size)]
        if not record.right("none") and not record.runs["none"].factor_nonzeros:
            cells[-2] = "failed"
        return [record.name, *cells]

    records, totals, kept = experiment.comparable(), ["total"], ["mean kept"]
    for size in _SIZES if records else ():
        pairs = (figures.before_and_after(record, way, size) for record in records)
        totals += [str(sum(counts)) for counts in zip(*pairs, strict=True)]
        kept += ["", f"{mean_kept(records, way, size):.1%}"]
    return Table(
        f"Reductions with {WAYS[way]}",
        "Factor is the number of nonzeros in the Cholesky factor.",
        ["LP", *(f"{size} {when}" for size in _SIZES for when in ("before", "after"))],
        [row(record) for record in experiment.records],
        [totals, kept] if records else [],
    )


def times(experiment: Experiment, way: str) -> Table:
    def cells(seconds: list[float], iterations: str, baseline: float | None) -> list[str]:
        presolve, *_, total = seconds
        speed_up = "" if baseline is None else f"{baseline / total:.2f}"
        return [*map(milliseconds, seconds), iterations, f"{presolve / total:.1%}", speed_up]

    def row(record: Record) -> list[str]:
        run = record.runs[way]
        if not run.seconds:
            return [record.name, *[""] * 6, "failed"]
        baseline = record.total("none") if record.right("none") else None
        shown = cells([run.seconds[stage] for stage in STAGES], str(run.iterations), baseline)
        return [record.name, *shown[:-1], "failed" if record.fault(way) else shown[-1]]

    def footer(label: str, figure: Callable[..., float], iterations: str) -> list[str]:
        seconds = [figure(records, way, stage) for stage in STAGES]
        return [label, *cells(seconds, iterations, figure(records, "none"))]

    records = experiment.comparable()
    iterations = sum(record.runs[way].iterations for record in records)
    return Table(
        f"Times with {WAYS[way]}",
        "In milliseconds. Postsolve includes the check of the proof. Share is presolve's, of the "
        "total. Speed-up is over no presolve.",
        ["LP", "presolve", "interior point", *STAGES[2:], "iters", "share", "speed-up"],
        [row(record) for record in experiment.records],
        [footer("total", total_seconds, str(iterations)), footer("shifted mean", mean_seconds, "")]
        if records
        else [],
    )


def accuracy(experiment: Experiment, way: str) -> Table:
    runs = [record.runs[way] for record in experiment.records]
    measured = list(dict.fromkeys(name for run in runs for name in run.residuals))

    def row(record: Record) -> list[str]:
        run, reference, fault = record.runs[way], record.reference, record.fault(way)
        known = (
            "" if reference is None else _number(reference.objective, ".11g") or reference.status
        )
        return [
            record.name,
            f"FAILED: {fault}" if fault else run.status,
            _number(run.objective, ".11g"),
            known,
            _number(run.objective_error(reference), ".0e"),
            *(_number(run.residuals.get(name), ".0e") for name in measured),
        ]

    labels = ["compl." if name == "complementarity" else name for name in measured]
    return Table(
        f"Accuracy with {WAYS[way]}",
        "The objective's error and the residuals are relative, and measured on the original LP.",
        ["LP", "status", "objective", "reference", "error", *labels],
        [row(record) for record in experiment.records],
        text_columns=2,
    )


def rules(experiment: Experiment, way: str) -> Table:
    records = experiment.comparable()
    totals = figures.rule_totals(records, way)
    rows = [
        [
            name,
            str(sum(getattr(r.runs[way].rules.get(name), "fired", 0) > 0 for r in records)),
            *map(str, (work.fired, work.rows, work.columns, work.nonzeros)),
            milliseconds(work.seconds),
        ]
        for name, work in totals.items()
    ]
    removed = (sum(getattr(work, size) for work in totals.values()) for size in DIMENSIONS)
    seconds = sum(work.seconds for work in totals.values())
    return Table(
        f"Each rule among {WAYS[way]}",
        "On how many LPs and how often it fired, what it removed, and the time that it took.",
        ["rule", "LPs", "fired", *DIMENSIONS, "ms"],
        rows,
        [["total", "", "", *map(str, removed), milliseconds(seconds)]],
    )


def ablation(experiment: Experiment) -> Table:
    ways = dict.fromkeys(w for r in experiment.records for w in r.runs if w.startswith(WITHOUT))
    tried = [record for record in experiment.records if ways.keys() <= record.runs.keys()]
    records = [record for record in tried if record.right("none", "all", *ways)]

    def row(way: str, label: str) -> list[str]:
        cells = [label, str(sum(record.right(way) for record in tried))]
        if records:
            cells += [f"{mean_kept(records, way, size):.1%}" for size in _SIZES]
            cells.append(milliseconds(total_seconds(records, way)))
            cells.append(f"{mean_seconds(records, way) / mean_seconds(records, 'all'):.3f}")
        return cells

    return Table(
        "All rules but one",
        "Time ratio is the shifted mean over that with all rules: well above 1, the rule pays. "
        f"Figures cover the LPs ({len(records)} of {len(tried)}) that are right in every way.",
        ["switched off", "right", *(f"{size} kept" for size in _SIZES), "total ms", "time ratio"],
        [row(way, way.removeprefix(WITHOUT)) for way in ways],
        [row("all", "no rule")],
    )


def losses(experiment: Experiment, way: str = "all") -> Table:
    rows = [
        [
            record.name,
            f"{record.speed_up(way):.2f}",
            milliseconds(record.total("none")),
            f"{record.runs[way].seconds['presolve'] / record.total(way):.0%}",
            *(f"{figures.share_kept(record, way, size):.0%}" for size in _SIZES[2:]),
            *(str(record.runs[each].iterations) for each in ("none", way)),
        ]
        for record in figures.slowed(experiment.comparable(), way)
    ]
    header = ["LP", "speed-up", "ms without", "presolve share", "nonzeros kept", "factor kept"]
    return Table(
        "Where presolve does not pay",
        f"The LPs that take over 5% longer with {WAYS[way]} than without presolve.",
        [*header, "iterations without", "iterations with"],
        rows,
    )


def conditions(experiment: Experiment) -> Table:
    settings = experiment.settings
    rows = [
        *([key, str(value)] for key, value in experiment.environment.items()),
        ["timing", f"best of {settings.repeat}, reading excluded"],
        ["time limit", f"{settings.time_limit:g} s"],
        ["threads", str(settings.threads or "automatic")],
    ]
    return Table("Conditions", "", ["", "measured with"], rows, text_columns=2)


def milliseconds(seconds: float) -> str:
    value = 1000 * seconds
    return f"{value:.{2 if value < 10 else 1 if value < 100 else 0}f}"


def _number(value: float | None, form: str) -> str:
    return "" if value is None else format(value, form)
