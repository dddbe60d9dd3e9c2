"""The tables about all LPs together."""

from collections.abc import Callable

from lpsolve.experiment import figures, noise, repeats, spread
from lpsolve.experiment.figures import DIMENSIONS, mean_kept, mean_seconds, total_seconds
from lpsolve.experiment.noise import SpeedUp
from lpsolve.experiment.records import Experiment, Record
from lpsolve.experiment.rule_sets import WITHOUT, split
from lpsolve.experiment.spread import Spread
from lpsolve.experiment.tables import Table, megaflops, milliseconds, number, slack_note


def overview(experiment: Experiment) -> list[Table]:
    tables = [summary(experiment), failures(experiment), losses(experiment)]
    tables += [rules(experiment, name) for name in figures.presolving(experiment)]
    return [table for table in (*tables, ablation(experiment)) if table.rows]


def summary(experiment: Experiment) -> Table:
    records, tried = experiment.comparable(), experiment.records
    baseline, *others = names = experiment.rule_sets
    rows = [[f"correct, of {len(tried)}", *(str(sum(r.right(n) for r in tried)) for n in names)]]

    def add(title: str, cell: Callable[[str], str], compares: bool = False) -> None:
        cells = ["" if compares and name == baseline else cell(name) for name in names]
        if any(cells):
            rows.append([title, *cells])

    def add_speed_up(title: str, figure: Callable[[list[Record], str, str], SpeedUp]) -> None:
        found = {name: figure(records, name, baseline) for name in others}
        add(title, lambda name: f"{found[name].value:.2f}", compares=True)
        add("its interval", lambda name: found[name].interval, compares=True)
        add("verdict", lambda name: found[name].verdict, compares=True)

    def add_spread(title: str, form: str, found: dict[str, Spread | None]) -> None:
        add(f"median {title}", lambda n: format(s.median, form) if (s := found.get(n)) else "")
        add("its quartiles", lambda n: s.quartiles(form) if (s := found.get(n)) else "")

    if any(map(experiment.losses, names)):
        add("failed by invalid rules", lambda name: str(len(experiment.losses(name))))
    add("needed recovery", lambda name: str(sum(bool(r.runs[name].recovery) for r in tried)))
    if records:
        presolving = figures.presolving(experiment)
        add_spread("speed-up", ".2f", {n: spread.speed_up(records, n, baseline) for n in others})
        add_spread(
            "arithmetic", ".0%", {n: spread.arithmetic(records, n, baseline) for n in others}
        )
        shares = {name: spread.presolve_share(records, name) for name in presolving}
        add_spread("presolve share", ".1%", {**shares})
        for size in DIMENSIONS:
            rows.append([f"{size} kept", *(f"{mean_kept(records, n, size):.1%}" for n in names)])
        add("Cholesky factor", lambda n: f"{figures.mean_factor(records, n, baseline):.1%}")
        add(
            "mean iterations",
            lambda n: f"{figures.total_iterations(records, n) / len(records):.1f}",
        )
        add("mean time, ms", lambda n: milliseconds(mean_seconds(records, n)))
        add_speed_up("speed-up in the mean", noise.mean_speed_up)
        add("flop ratio", lambda n: number(figures.flop_ratio(records, n, baseline), ".2f"), True)
        add("total time, ms", lambda n: milliseconds(total_seconds(records, n)))
        add("presolve's share of it", lambda n: f"{figures.presolve_share(records, n):.1%}")
        add_speed_up("speed-up in the total", noise.speed_up)
        add("total Mflop", lambda n: megaflops(figures.total_flops(records, n)))
    note = (
        "Correct means that the rules kept the answer, that it is proven on the original LP, and "
        "that it equals the reference, if there is one, in status and to 1e-8 in objective. From "
        f"the medians on, lines cover the LPs ({len(records)}) that every rule set solves "
        f"correctly. Sizes are mean shares. {slack_note(experiment)} The mean time is geometric, "
        f"with a shift of {1000 * noise.SHIFT_SECONDS:g} ms. Arithmetic is the flops of the "
        "factorisations, as a share of the first column's. The flop ratio, like a speed-up, is "
        "the first column's figure over the other's, as a geometric mean. "
        f"{spread.dominance(experiment)}"
    )
    return Table("Summary", note.strip(), ["", *map(experiment.title, names)], rows, key="summary")


def failures(experiment: Experiment) -> Table:
    rows = []
    for record in experiment.records:
        causes: dict[str, list[str]] = {}
        for name, run in record.runs.items():
            if fault := record.fault(name):
                cause = f"{fault}: {run.lost or run.message}".removesuffix(": ")
                causes.setdefault(cause, []).append(name)
        rows += [
            [record.name, "every" if len(names) == len(record.runs) else ", ".join(names), cause]
            for cause, names in causes.items()
        ]
    return Table("Failures", "", ["LP", "rule set", "cause"], rows, text_columns=3, key="failures")


def losses(experiment: Experiment) -> Table:
    baseline, name = experiment.baseline, experiment.rule_sets[-1]
    rows = [
        [
            record.name,
            f"{speed_up.value:.2f}",
            speed_up.interval,
            number(figures.flop_ratio([record], name, baseline), ".2f"),
            f"{figures.presolve_share([record], name):.0%}",
            milliseconds(record.total(baseline)),
            *(str(record.runs[each].iterations) for each in (baseline, name)),
        ]
        for record, speed_up in figures.ranked(experiment.comparable(), name, baseline)
        if speed_up.is_slower
    ]
    header = ["LP", "speed-up", "interval", "flop ratio", "presolve share", "ms before"]
    return Table(
        f"LPs that get slower with {experiment.title(name)}",
        f'Those whose loss is beyond the noise. "Before" is with {experiment.title(baseline)}.',
        [*header, "iters before", "iters after"],
        rows,
        key="losses",
    )


def rules(experiment: Experiment, name: str) -> Table:
    records = experiment.comparable()
    totals = figures.rule_totals(records, name)
    rows = [
        [
            rule,
            str(sum(getattr(r.runs[name].rules.get(rule), "fired", 0) > 0 for r in records)),
            *map(str, (work.fired, work.rows, work.columns, work.nonzeros)),
            milliseconds(work.seconds),
        ]
        for rule, work in totals.items()
    ]
    removed = (sum(getattr(work, size) for work in totals.values()) for size in DIMENSIONS)
    seconds = sum(work.seconds for work in totals.values())
    return Table(
        f"Each rule's work with {experiment.title(name)}",
        "On how many LPs and how often it fired, what it removed, and the time that it took. "
        "No slack columns are counted.",
        ["rule", "LPs", "fired", *DIMENSIONS, "ms"],
        rows,
        [["total", "", "", *map(str, removed), milliseconds(seconds)]],
        key=f"rules-{name}",
    )


def ablation(experiment: Experiment, timed: bool = True) -> Table:
    names = dict.fromkeys(n for r in experiment.records for n in r.runs if n.startswith(WITHOUT))
    tried = [record for record in experiment.records if names.keys() <= record.runs.keys()]
    records = [record for record in tried if record.right("all", *names)]

    def row(name: str, title: str) -> list[str]:
        cells = [title, str(sum(record.right(name) for record in tried))]
        if records:
            cells += [f"{mean_kept(records, name, size):.1%}" for size in DIMENSIONS]
            cells.append(str(figures.total_iterations(records, name)))
        if records and name != "all":
            cells.append(number(figures.flop_ratio(records, "all", name), ".3f"))
            if timed:
                speed_up = noise.mean_speed_up(records, "all", name)
                cells += [f"{speed_up.value:.2f}", speed_up.interval, speed_up.verdict]
        return cells

    header = ["switched off", "correct", *(f"{size} kept" for size in DIMENSIONS), "iters"]
    return Table(
        "All rules but one",
        "A ratio is the gain from switching the rule back on: above 1, the rule pays. Figures "
        f"cover the LPs ({len(records)} of {len(tried)}) that every rule set solves correctly.",
        [*header, "flop ratio", *(["speed-up", "interval", "verdict"] if timed else [])],
        [row(name, name.removeprefix(WITHOUT)) for name in names],
        [row("all", "no rule")],
        key="ablation",
    )


def conditions(experiment: Experiment) -> Table:
    settings = experiment.settings
    named = (pair for pair in map(split, settings.rule_sets) if pair[0] != pair[1])
    rows = [
        *([key, str(value)] for key, value in experiment.environment.items()),
        *([f"rule set {name}", rules] for name, rules in named),
        ["method", settings.method],
        ["timing", f"{_timing(experiment)}; reading excluded"],
        ["time limit", f"{settings.time_limit:g} s"],
        ["threads", str(settings.threads or "automatic")],
    ]
    return Table("Conditions", "", ["", "measured with"], rows, text_columns=2, key="conditions")


def _timing(experiment: Experiment) -> str:
    repeat, seconds = experiment.settings.repeat, experiment.settings.repeat_time
    if seconds:
        fewest = max(repeat, repeats.FEWEST_ROUNDS)
        return f"trimmed mean of {fewest} solves, and more until steady, for up to {seconds:g} s"
    if repeat == 1:
        return "one solve"
    if any(run.samples for record in experiment.records for run in record.runs.values()):
        return f"trimmed mean of {repeat} solves"
    return f"best of {repeat} solves"
