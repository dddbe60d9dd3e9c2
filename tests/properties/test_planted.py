"""Planted answers must come back proven, whatever the rules and however the LP is disguised.

LPSOLVE_EXAMPLES sets the number of examples, for a longer run.
"""

import os

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from properties.round_trip import assert_proven, checked_presolve, round_trip

import lpsolve
from lpsolve.experiment.validity.planting import DISGUISES
from lpsolve.experiment.validity.redundancies import PLANTS, planted
from lpsolve.presolve import RULE_SETS

EXAMPLES = int(os.environ.get("LPSOLVE_EXAMPLES", "25"))
RULES = RULE_SETS["all"]
STATUSES = ["optimal", "infeasible", "unbounded"]

seeds = st.integers(0, 2**32)
statuses = st.sampled_from(STATUSES)
redundancies = st.lists(st.sampled_from(RULES), max_size=5)
disguises = st.lists(st.sampled_from(list(DISGUISES)), unique=True)


def test_every_rule_has_a_planted_redundancy():
    assert set(PLANTS) == set(RULES)


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_alone(rule):
    fired = []

    @settings(max_examples=EXAMPLES)
    @given(seeds, statuses, disguises)
    def check(seed, status, disguised):
        disguised = [] if rule == "symmetry" else disguised  # a scaled copy is no copy
        lp, *answer = planted(seed, status, [rule, rule], disguised)
        presolved = checked_presolve(lp, [rule])
        fired.append(presolved.stats[rule].fired)
        assert_proven(lp, round_trip(presolved), *answer)
        assert_proven(lp, lpsolve.solve(lp, presolve=[rule]), *answer)

    check()
    assert sum(fired) >= len(fired) / 2


@pytest.mark.parametrize("status", STATUSES)
@pytest.mark.parametrize("rules", list(RULE_SETS))
@settings(max_examples=2 * EXAMPLES)
@given(seed=seeds, added=redundancies, disguised=disguises)
def test_rule_sets(rules, status, seed, added, disguised):
    lp, *answer = planted(seed, status, added, disguised)
    assert_proven(lp, round_trip(checked_presolve(lp, rules)), *answer)
    assert_proven(lp, lpsolve.solve(lp, presolve=rules), *answer)


@settings(max_examples=6 * EXAMPLES)
@given(seeds, statuses, redundancies, disguises, st.sets(st.sampled_from(RULES), min_size=4))
def test_any_choice_of_rules(seed, status, added, disguised, rules):
    lp, *answer = planted(seed, status, added, disguised)
    assert_proven(lp, round_trip(checked_presolve(lp, rules)), *answer)


@settings(max_examples=2 * EXAMPLES)
@given(seeds, statuses, redundancies, st.floats(-14, -5))
def test_near_ties_end_with_a_proof(seed, status, added, exponent):
    """Noise may change the status, and may fool presolve, but never `solve`."""
    lp = planted(seed, status, added).lp
    lp.A.data *= 1 + 10**exponent * np.random.default_rng(seed).integers(-1, 2, lp.A.nnz)
    checked_presolve(lp, "all")
    assert lpsolve.verify(lp, lpsolve.solve(lp)).holds


def test_every_rule_fires_among_the_others():
    idle = set(RULES)
    for seed in range(10):
        for rule in sorted(idle):
            stats = checked_presolve(planted(seed, "optimal", [rule, rule]).lp, "all").stats
            idle -= {name for name in stats if stats[name].fired}
    assert not idle


@settings(max_examples=4 * EXAMPLES)
@given(seeds, statuses, redundancies, disguises)
def test_presolve_leaves_its_input_alone(seed, status, added, disguised):
    lp, twin = (planted(seed, status, added, disguised).lp for _ in range(2))
    checked_presolve(lp, "all")
    assert (lp.A != twin.A).nnz == 0
    for name in "c", "row_lower", "row_upper", "col_lower", "col_upper":
        assert (getattr(lp, name) == getattr(twin, name)).all()
