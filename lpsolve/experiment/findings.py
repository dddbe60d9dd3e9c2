"""What the figures say, in sentences. Every number comes from the records."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from lpsolve.experiment import figures, noise, pcx, spread
from lpsolve.experiment.noise import SpeedUp
from lpsolve.experiment.records import Experiment, Record
from lpsolve.experiment.rule_sets import label
from lpsolve.experiment.stopwatch import PROCESSOR_TOTAL
from lpsolve.experiment.tables import slack_note

SET_UP = (
    'E. D. Andersen and K. D. Andersen, "Presolving in linear programming" (Mathematical '
    "Programming 71, 1995), ask how much presolve removes from the NETLIB LPs, and whether its "
    "time pays for itself. This reproduces their set-up. We do not have their tables, and no "
    "figure here is theirs."
)
SHORT_SECONDS = 0.01  # in a shorter solve, the fixed costs of Python are a large part
NOTABLE = 0.1  # a share of a loss that is worth a mention
_MEDIANS = (
    "First come the medians over those LPs, with the quartiles in brackets. A speed-up is the time "
    "before over the time after."
)
_OLD_CLOCK = (
    "These results are from a version that timed the stages by the wall clock. On a busy machine, "
    "presolve's share of the time is then unreliable."
)
_CAUSES = {
    "presolve": "presolve itself",
    "ipm": "the interior-point method",
    "postsolve": "postsolve with the proof",
    "other": "the rest, such as recovery,",
}


def findings(experiment: Experiment) -> list[str]:
    records = experiment.comparable()
    sentences = [_invalid(experiment, name) for name in experiment.rule_sets]
    counts = f"{len(records)} of {len(experiment.records)}"
    sentences += [f"LPs solved correctly with every rule set: {counts}.", *_caveats(experiment)]
    names = figures.valid(experiment, experiment.rule_sets)
    if records and names:
        baseline, *others = names
        presolving = figures.valid(experiment, figures.presolving(experiment))
        pairs = [*((baseline, name) for name in others), *pairwise(others)]
        sentences += [f"{_MEDIANS} {slack_note(experiment)}"] if presolving else []
        sentences += [_reduction(records, name) for name in presolving]
        sentences += [_comparison(records, name, against) for against, name in pairs]
        sentences += [_short_solves(records, baseline)]
        sentences += [_by_lp(records, name, baseline) for name in others[-1:]]
        sentences += [_causes(records, name, baseline) for name in others[-1:]]
        sentences += [_totals(records, name, baseline) for name in others]
        sentences += [_dominance(experiment, others, baseline)]
        sentences += [_leading_rules(records, name) for name in presolving[-1:]]
    return list(filter(None, [*sentences, pcx.finding(experiment)]))


def _invalid(experiment: Experiment, name: str) -> str:
    if not (losses := experiment.losses(name)):
        return ""
    return (
        f"INVALID: presolve with {label(name)} fails on {len(losses)} of "
        f"{len(experiment.records)} LPs, whatever recovery then made of them. On {losses[0].name}, "
        f"{losses[0].runs[name].lost}. These findings leave that rule set out. To find the step, "
        "run lpsolve check-rule."
    )


def _caveats(experiment: Experiment) -> list[str]:
    """What results from before version 3 cannot tell."""
    caveats = [_OLD_CLOCK] if experiment.environment.get("clock") == PROCESSOR_TOTAL else []
    old = [record for record in experiment.records if record.size and record.size.slacks is None]
    for name in figures.presolving(experiment):
        if count := sum(bool(record.runs[name].recovery) for record in old):
            caveats.append(
                f"With {label(name)}, recovery was needed on {count} of the LPs. These results are "
                "from a version that did not ask whether an invalid rule was the cause."
            )
    return caveats


def _reduction(records: Sequence[Record], name: str) -> str:
    parts = [
        f"{spread.removed(records, name, d).text('.0%')} of the {d}" for d in figures.DIMENSIONS
    ]
    return (
        f"With {label(name)}, presolve removes {spread.listed(parts)}. It takes "
        f"{spread.presolve_share(records, name).text('.1%')} of the time."
    )


def _comparison(records: Sequence[Record], name: str, baseline: str) -> str:
    text = (
        f"From {label(baseline)} to {label(name)}, the speed-up is "
        f"{spread.speed_up(records, name, baseline).text('.2f')}."
    )
    if arithmetic := spread.arithmetic(records, name, baseline):
        text += f" The factorisations need {arithmetic.text('.0%')} as much arithmetic."
    if not noise.speed_up(records, name, baseline).has_interval:
        text += " No repeats were stored, so this may be noise."
    return text


def _short_solves(records: Sequence[Record], baseline: str) -> str:
    short = sum(record.total(baseline) < SHORT_SECONDS for record in records)
    if not short:
        return ""
    return (
        f"With {label(baseline)}, the solve takes under {1000 * SHORT_SECONDS:g} ms on {short} of "
        "the LPs. Fixed costs are a large part of such a time."
    )


def _totals(records: Sequence[Record], name: str, baseline: str) -> str:
    total, mean = (f(records, name, baseline) for f in (noise.speed_up, noise.mean_speed_up))
    interval = f"; in brackets is the {noise.CONFIDENCE:.0%} interval" * total.has_interval
    return (
        f"Over all LPs together, from {label(baseline)} to {label(name)}, the speed-up is "
        f"{_qualified(mean)} in the mean time and {_qualified(total)} in the total{interval}. "
        f"Presolve takes {figures.presolve_share(records, name):.1%} of the total."
    )


def _dominance(experiment: Experiment, others: Sequence[str], baseline: str) -> str:
    slowest = list(spread.dominant(experiment, ["time"]))
    rest = [record for record in experiment.comparable() if record.name not in slowest]
    without = (
        f" Without {spread.listed(slowest)}, the total speed-up with {label(name)} is "
        f"{_qualified(noise.speed_up(rest, name, baseline))}, and presolve takes "
        f"{figures.presolve_share(rest, name):.1%}."
        for name in (others if slowest and rest else ())
    )
    return spread.dominance(experiment) + "".join(without)


def _qualified(speed_up: SpeedUp) -> str:
    if not speed_up.has_interval:
        return f"{speed_up.value:.2f}"
    doubt = "" if speed_up.is_faster or speed_up.is_slower else f", {speed_up.verdict}"
    return f"{speed_up.value:.2f} ({speed_up.interval}{doubt})"


def _by_lp(records: Sequence[Record], name: str, baseline: str) -> str:
    ranked = figures.ranked(records, name, baseline)
    if not all(speed_up.has_interval for _, speed_up in ranked):
        return ""
    faster = [pair for pair in reversed(ranked) if pair[1].is_faster]
    slower = [pair for pair in ranked if pair[1].is_slower]
    text = (
        f"From {label(baseline)} to {label(name)}, the solve gets faster on {len(faster)} of the "
        f"LPs and slower on {len(slower)}; on {len(ranked) - len(faster) - len(slower)} the "
        "difference is within the noise."
    )
    for end, pairs in ("Highest", faster), ("Lowest", slower):
        if pairs:
            listed = ", ".join(f"{record.name} {each.value:.2f}" for record, each in pairs[:3])
            text += f" {end} speed-ups: {listed}."
    return text


def _causes(records: Sequence[Record], name: str, baseline: str) -> str:
    slower = [record for record, each in figures.ranked(records, name, baseline) if each.is_slower]
    if not slower:
        return ""

    growths = [_growth(record, name, baseline) for record in slower]
    stages = Counter(max(growth, key=growth.__getitem__) for growth in growths)
    parts = [f"{_CAUSES[stage]} on {count}" for stage, count in stages.most_common()]
    added = sum(g["postsolve"] > NOTABLE * sum(g.values()) for g in growths)
    longer = sum(r.runs[name].iterations > r.runs[baseline].iterations for r in slower)
    return (
        f"Of the LPs that get slower, the stage that grows most is {spread.listed(parts)}. "
        f"Postsolve with the proof makes up over {NOTABLE:.0%} of the loss on {added}, and the "
        f"number of iterations grows on {longer}."
    )


def _growth(record: Record, name: str, baseline: str) -> dict[str, float]:
    """The seconds that each stage takes more than with the baseline."""
    before, after = record.runs[baseline].seconds, record.runs[name].seconds
    growth = {stage: after[stage] - before[stage] for stage in _CAUSES if stage != "other"}
    return growth | {"other": after["total"] - before["total"] - sum(growth.values())}


def _leading_rules(records: Sequence[Record], name: str) -> str:
    totals = figures.rule_totals(records, name)
    leads: dict[str, list[str]] = {}
    for size in figures.DIMENSIONS if totals else ():
        share, leader = max((figures.rule_share(records, name, r, size), r) for r in totals)
        if share > 0:
            leads.setdefault(leader, []).append(size)
    if not leads:
        return ""
    leaders = " and ".join(f"{rule} ({', '.join(sizes)})" for rule, sizes in leads.items())
    slowest = max(totals, key=lambda rule: totals[rule].seconds)
    return (
        f"With {label(name)}, the largest mean shares are removed by {leaders}, and the rule "
        f"that takes the most time is {slowest}."
    )
