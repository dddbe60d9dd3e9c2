"""What the figures say, in sentences. Every number comes from the records."""

from collections.abc import Sequence

from lpsolve.experiment import figures
from lpsolve.experiment.figures import mean_kept, total_seconds
from lpsolve.experiment.records import WAYS, Experiment, Record

SET_UP = (
    'E. D. Andersen and K. D. Andersen, "Presolving in linear programming" (Mathematical '
    "Programming 71, 1995), ask how much presolve removes from the NETLIB LPs, and whether its "
    "time pays for itself. This reproduces their set-up. We do not have their tables, and no "
    "figure here is theirs."
)


def findings(experiment: Experiment) -> list[str]:
    records = experiment.comparable()
    sentences = [f"LPs right in all three ways: {len(records)} of {len(experiment.records)}."]
    if records:
        sentences += [_effect(records, "paper"), _effect(records, "all")]
        sentences += [_winners(records), _losers(records), _leading_rules(records)]
    return list(filter(None, sentences))


def _effect(records: Sequence[Record], way: str) -> str:
    rows, columns, nonzeros = (1 - mean_kept(records, way, size) for size in figures.DIMENSIONS)
    total = total_seconds(records, way)
    return (
        f"On average, {WAYS[way]} remove {rows:.0%} of the rows, {columns:.0%} of the columns and "
        f"{nonzeros:.0%} of the nonzeros, and leave {mean_kept(records, way, 'factor'):.0%} of the "
        f"factor. They take {total_seconds(records, way, 'presolve') / total:.1%} of the total "
        f"time. The speed-up is {figures.mean_speed_up(records, way):.2f} in the shifted mean and "
        f"{total_seconds(records, 'none') / total:.2f} in total."
    )


def _winners(records: Sequence[Record]) -> str:
    gains = sorted(((r.total("none") / r.total("all"), r.name) for r in records), reverse=True)
    faster = [f"{name} ({gain:.1f} times)" for gain, name in gains if gain > 1.05]
    if not faster:
        return "All rules make no LP over 5% faster."
    return f"All rules make {len(faster)} over 5% faster, most of all {', '.join(faster[:3])}."


def _losers(records: Sequence[Record]) -> str:
    slower = figures.slowed(records, "all")
    if not slower:
        return "They make none over 5% slower."
    alone = sum(
        r.total("all") - r.runs["all"].seconds["presolve"] <= r.total("none") for r in slower
    )
    longer = sum(r.runs["all"].iterations > r.runs["none"].iterations for r in slower)
    worst = ", ".join(
        f"{r.name} ({r.total('all') / r.total('none'):.1f} times)" for r in slower[:3]
    )
    return (
        f"They make {len(slower)} over 5% slower, most of all {worst}. On {alone} of these, "
        f"presolve's own time is the whole loss; on {longer}, the reduced LP takes more "
        f"iterations. These LPs keep {mean_kept(slower, 'all', 'factor'):.0%} of the factor "
        "on average."
    )


def _leading_rules(records: Sequence[Record]) -> str:
    totals = figures.rule_totals(records, "all")
    if not any(work.fired for work in totals.values()):
        return ""
    leads: dict[str, list[str]] = {}
    for size in figures.DIMENSIONS:
        _, leader = max((figures.rule_share(records, "all", rule, size), rule) for rule in totals)
        leads.setdefault(leader, []).append(size)
    leaders = " and ".join(f"{rule} ({', '.join(sizes)})" for rule, sizes in leads.items())
    dearest = max(totals, key=lambda rule: totals[rule].seconds)
    return f"The largest shares are removed by {leaders}. The most time goes to {dearest}."
