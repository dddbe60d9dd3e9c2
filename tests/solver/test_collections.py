"""The traps, and the public collections."""

import pytest
from model_files import read_quietly
from solver.answers import TRAPS, assert_proven, expected

import lpsolve

PARTS = 4  # so that several processes can share a collection


@pytest.mark.parametrize("rules", ["all", "paper", "none"])
@pytest.mark.parametrize("name", expected(TRAPS))
def test_traps(name, rules):
    lp = lpsolve.read(TRAPS / name)
    assert_proven(lp, lpsolve.solve(lp, presolve=rules), *expected(TRAPS)[name])


@pytest.mark.compiled_only
@pytest.mark.parametrize("part", range(PARTS))
@pytest.mark.parametrize(
    ("collection", "rule_sets"), [("netlib", ["all", "paper"]), ("infeasible", ["all", "none"])]
)
def test_public_collections(lp_folder, subtests, collection, rule_sets, part):
    answers = list(expected(lp_folder / collection).items())[part::PARTS]
    assert answers
    for name, answer in answers:
        lp = read_quietly(lp_folder / collection / name)
        for rules in rule_sets:
            with subtests.test(name=name, rules=rules):
                result = lpsolve.solve(lp, presolve=rules)
                # cplex2 misses feasibility by 1e-13, so either proof may hold.
                either = name.startswith("cplex2") and result.status == "optimal"
                assert_proven(lp, result, *(["optimal"] if either else answer))
