"""The tables with a line for each LP."""

from collections.abc import Callable, Sequence

from lpsolve.experiment import figures, noise, spread
from lpsolve.experiment.figures import DIMENSIONS, mean_seconds, total_seconds
from lpsolve.experiment.measure import STAGES
from lpsolve.experiment.noise import SpeedUp
from lpsolve.experiment.records import Experiment, Record, Size
from lpsolve.experiment.tables import Table, megaflops, milliseconds, number, slack_note


def details(experiment: Experiment) -> list[Table]:
    """All but `comparison`, which opens a report."""
    return [
        *([speed_ups(experiment)] if experiment.rule_sets[1:] else []),
        *(stages(experiment, name) for name in experiment.rule_sets),
        *(accuracy(experiment, name) for name in experiment.rule_sets),
    ]


def comparison(experiment: Experiment) -> Table:
    """The table of the paper's experiment: size, time and iterations, side by side."""
    sizes = ["rows", "cols", "nonzeros"]
    header, groups = ["LP", *sizes], ["", *["original"] * 3]
    for name in experiment.rule_sets:
        labels = (
            ["total ms", "iters"] if name == "none" else [*sizes, "pre ms", "total ms", "iters"]
        )
        header += labels
        groups += [experiment.title(name)] * len(labels)

    def row(title: str, records: Sequence[Record]) -> list[str]:
        cells = [title, *_sizes([record.size for record in records])]
        for name in experiment.rule_sets:
            cells += _outcome(records, name)[4 if name == "none" else 0 :]
        return cells

    records = experiment.comparable()
    dominance = spread.dominance(experiment, [*DIMENSIONS, "time", "presolve time", "iterations"])
    return Table(
        "Size, time and iterations",
        f'Sizes are before and after presolve. {slack_note(experiment)} "Pre" is the time of '
        'presolve, and "total" that of the whole solve. The last line adds up the LPs that every '
        f"rule set solves correctly. {dominance}".strip(),
        header,
        [row(record.name, [record]) for record in experiment.records],
        [row("total", records)] if records else [],
        groups=groups,
        key="comparison",
    )


def _sizes(sizes: Sequence[Size | None]) -> list[str]:
    if None in sizes:
        return [""] * 3
    return [str(sum(getattr(size, name) for size in sizes)) for name in DIMENSIONS]


def _outcome(records: Sequence[Record], name: str) -> list[str]:
    cells = _sizes([record.runs[name].reduced for record in records])
    if not all(record.right(name) for record in records):
        lost = any(record.runs[name].lost for record in records)
        return [*([""] * 3 if lost else cells), "", "failed", ""]
    times = (milliseconds(total_seconds(records, name, stage)) for stage in ("presolve", "total"))
    return [*cells, *times, str(figures.total_iterations(records, name))]


def speed_ups(experiment: Experiment) -> Table:
    baseline, *others = experiment.rule_sets
    labels = ["speed-up", "interval", "verdict", "flop ratio"]

    def cells(speed_up: SpeedUp, flop_ratio: float | None) -> list[str]:
        return [
            f"{speed_up.value:.2f}",
            speed_up.interval,
            speed_up.verdict,
            number(flop_ratio, ".2f"),
        ]

    def row(record: Record) -> list[str]:
        line = [record.name, str(len(record.runs[baseline].samples) or "")]
        for name in others:
            if record.right(baseline, name):
                pair = [record], name, baseline
                line += cells(noise.speed_up(*pair), figures.flop_ratio(*pair))
            else:
                line += ["failed", "", "", ""]
        return line

    records, mean = experiment.comparable(), ["mean", ""]
    for name in others if records else ():
        pair = records, name, baseline
        mean += cells(noise.mean_speed_up(*pair), figures.flop_ratio(*pair))
    return Table(
        f"Speed-ups over {experiment.title(baseline)}",
        f"Each has its {noise.CONFIDENCE:.0%} interval. The flop ratio is the same ratio for the "
        "arithmetic of the factorisations, which has no noise. Above 1 is a gain in both.",
        ["LP", "rounds", *labels * len(others)],
        [row(record) for record in experiment.records],
        [mean] if records else [],
        groups=["", "", *(experiment.title(name) for name in others for _ in labels)],
        key="speed-ups",
    )


def stages(experiment: Experiment, name: str) -> Table:
    def times(records: Sequence[Record], figure: Callable[..., float]) -> list[str]:
        return [milliseconds(figure(records, name, stage)) for stage in STAGES]

    def row(title: str, records: Sequence[Record]) -> list[str]:
        if not all(record.runs[name].seconds for record in records):
            return [title, "", "", "", "failed"]
        return [
            title if all(record.right(name) for record in records) else f"{title} (failed)",
            *times(records, total_seconds),
            f"{figures.presolve_share(records, name):.1%}",
            str(figures.total_iterations(records, name)),
            str(sum(record.runs[name].factor_nonzeros for record in records)),
            megaflops(figures.total_flops(records, name)),
        ]

    records = experiment.comparable()
    dominance = spread.dominance(experiment, [*spread.WORK, "iterations", "factor size"])
    return Table(
        f"Stages with {experiment.title(name)}",
        "Times are in milliseconds, and postsolve includes the check of the proof. Factor is the "
        "number of nonzeros in the Cholesky factor, and Mflop the work of all factorisations. "
        f"{dominance}".strip(),
        [
            "LP",
            "presolve",
            "interior point",
            *STAGES[2:],
            "presolve share",
            "iters",
            "factor",
            "Mflop",
        ],
        [row(record.name, [record]) for record in experiment.records],
        [row("total", records), ["mean", *times(records, mean_seconds)]] if records else [],
        key=f"stages-{name}",
    )


def accuracy(experiment: Experiment, name: str) -> Table:
    runs = [record.runs[name] for record in experiment.records]
    measured = list(dict.fromkeys(error for run in runs for error in run.residuals))

    def row(record: Record) -> list[str]:
        run, reference, fault = record.runs[name], record.reference, record.fault(name)
        known = "" if reference is None else number(reference.objective, ".11g") or reference.status
        return [
            record.name,
            f"FAILED: {fault}" if fault else run.status,
            number(run.objective, ".11g"),
            known,
            number(run.objective_error(reference), ".0e"),
            *(number(run.residuals.get(error), ".0e") for error in measured),
        ]

    labels = ["compl." if error == "complementarity" else error for error in measured]
    return Table(
        f"Accuracy with {experiment.title(name)}",
        "The objective's error and the residuals are relative, and measured on the original LP.",
        ["LP", "status", "objective", "reference", "error", *labels],
        [row(record) for record in experiment.records],
        text_columns=2,
        key=f"accuracy-{name}",
    )
