"""Choose which form of the KKT system to factorise, and in which order, by its predicted work.

Costs are estimates of nanoseconds on one core. They come from counts alone, never from a clock, so
the same LP always gets the same plan. An alternative is analysed only if the time that it may save
exceeds the time to analyse it.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from lpsolve.ipm.kkt.normal_matrix import NormalMatrix
from lpsolve.ipm.kkt.pairs import Pairs, find_pairs
from lpsolve.ipm.kkt.splits import Split, splits
from lpsolve.ipm.parameters import (
    ALL_TRIALS,
    DENSE_OVERHEAD_NS,
    DISSECTION_CALL_NS,
    DISSECTION_EDGE_NS,
    DISSECTION_MIN_FILL,
    DISSECTION_NODE_NS,
    EDGE_NS,
    EXPECTED_ITERATIONS,
    FALLBACK_COST_RATIO,
    FEW_DENSE_PENALTY,
    FEW_TRIALS,
    HOPED_SAVING,
    ITERATION_PASS_COLUMN_NS,
    ITERATION_PASS_ENTRY_NS,
    MANY_DENSE_PENALTY,
    MANY_DENSE_ROWS,
    ORDERING_CALL_NS,
    ORDERING_EDGE_NS,
    ORDERING_ENTRY_NS,
    ORDERING_NODE_NS,
    PLAINER_COST_RATIO,
    PLAINER_SPLIT_SHARE,
    PRODUCT_NS,
    PRODUCTS_PER_EDGE,
    SOLVES_PER_ITERATION,
    SPARSER_SPLIT_SHARE,
)
from lpsolve.ipm.settings import System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.dissection import dissection_order
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.minimum_degree import Merit, minimum_degree_order
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import FACTOR_ENTRY_NS, FLOP_NS, NODE_NS, SOLVE_ENTRY_NS
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.memory import require_memory
from lpsolve.runtime.team import Team

# For an entry of L, in a whole iteration.
ENTRY_NS = FACTOR_ENTRY_NS + SOLVES_PER_ITERATION * SOLVE_ENTRY_NS


@dataclass
class Plan:
    """Eliminate the columns of `system` into `matrix`, and factorise that along `tree`."""

    system: Split
    pairs: Pairs | None
    matrix: NormalMatrix
    tree: EliminationTree
    ordering: str = "minimum degree"

    @property
    def factor_cost(self) -> float:
        tree = self.tree
        sparse = FACTOR_ENTRY_NS * tree.nonzeros + NODE_NS * tree.graph.size
        return PRODUCT_NS * self.system.products + FLOP_NS * tree.flops + sparse

    @property
    def solve_cost(self) -> float:
        return SOLVE_ENTRY_NS * self.tree.nonzeros + NODE_NS * self.tree.graph.size


def choose_plan(form: StandardForm, system: System, team: Team, clock: Clock) -> Plan:
    planner = _Planner(form, team, clock)
    first, *others = planner.candidates(system)
    plan = planner.analyse(first)
    assert plan is not None
    tree, graph = plan.tree, plan.tree.graph
    fill_cost = FLOP_NS * tree.flops + ENTRY_NS * (tree.nonzeros - graph.entries)
    price = ORDERING_EDGE_NS * graph.edges + ORDERING_NODE_NS * graph.size + ORDERING_CALL_NS
    price += ORDERING_ENTRY_NS * tree.nonzeros
    hoped_gain = EXPECTED_ITERATIONS * HOPED_SAVING * fill_cost
    if hoped_gain <= price:
        return plan
    planner.to_beat = planner.cost_of(plan)
    trials: list[Callable[[], Plan | None]] = [partial(planner.analyse, each) for each in others]
    trials += [partial(planner.reorder, plan, merit) for merit in (Merit.TOTAL, Merit.MEAN)]
    if hoped_gain <= ALL_TRIALS * price:
        trials = trials[:FEW_TRIALS]
    plan = min([plan, *filter(None, team.map(trials, planner.give_up))], key=planner.cost_of)
    return min([plan, *filter(None, [planner.dissect(plan)])], key=planner.cost_of)


def has_plainer_plan(form: StandardForm, kept: int, team: Team, clock: Clock) -> bool:
    """Whether a system with far fewer dense columns than `kept` can be afforded."""
    plainest = _Planner(form, team, clock).candidates(System.PLAINEST)[0]
    return plainest.kept < PLAINER_SPLIT_SHARE * kept


class _Planner:
    def __init__(self, form: StandardForm, team: Team, clock: Clock) -> None:
        self.form, self.team, self.clock = form, team, clock
        self.to_beat = float("inf")
        self.rest: float = (
            ITERATION_PASS_ENTRY_NS * len(form.row) + ITERATION_PASS_COLUMN_NS * form.n
        )

    def give_up(self) -> None:
        self.to_beat = 0.0

    def cost(self, system: Split, factor_cost: float) -> float:
        """The cost of an iteration, given what the factor's entries and flops cost."""
        form = self.form
        nodes: int = form.m + system.kept
        overhead = (1 + SOLVES_PER_ITERATION) * NODE_NS * nodes
        cost = factor_cost + PRODUCT_NS * system.products + overhead + self.rest
        if not system.kept:
            return cost
        many: float = min(1.0, MANY_DENSE_ROWS * system.kept / max(form.m, 1))
        penalty = FEW_DENSE_PENALTY + many * (MANY_DENSE_PENALTY - FEW_DENSE_PENALTY)
        return penalty * cost + DENSE_OVERHEAD_NS

    def cost_of(self, plan: Plan) -> float:
        return self.cost(plan.system, ENTRY_NS * plan.tree.nonzeros + FLOP_NS * plan.tree.flops)

    def guess(self, system: Split) -> float:
        """The cost of an iteration before any ordering, from the number of edges.

        It is at most that of eliminating the dense columns first, which may fill all the rows.
        """
        m, kept_entries = self.form.m, system.kept_entries
        flops = m**3 / 3 + kept_entries**2 / max(system.kept, 1)
        worst = ENTRY_NS * (m * m / 2 + kept_entries) + FLOP_NS * flops
        return self.cost(system, min(EDGE_NS * system.edges, worst))

    def candidates(self, wanted: System) -> list[Split]:
        """The likeliest first. Then the sparsest, and one with as few dense columns as it can."""
        longest = {System.AUGMENTED: 1, System.NORMAL: self.form.m}.get(wanted)
        every = splits(self.form, longest)
        if len(every) == 1:
            return every
        guess = {each: self.guess(each) for each in every}
        first = min(every, key=guess.__getitem__)
        dearer = FALLBACK_COST_RATIO if wanted == System.PLAINEST else PLAINER_COST_RATIO
        plainest = max(each for each in every if guess[each] <= dearer * guess[first])
        if wanted == System.PLAINEST:
            return [plainest]
        sparsest = min(
            every, key=lambda each: each.edges + each.kept + each.products / PRODUCTS_PER_EDGE
        )
        found = [first]
        if sparsest.edges < SPARSER_SPLIT_SHARE * first.edges:
            found.append(sparsest)
        if plainest.kept < PLAINER_SPLIT_SHARE * first.kept:
            found.append(plainest)
        return found

    def analyse(self, system: Split) -> Plan | None:
        self.clock.check()
        require_memory("the Newton system", 8 * (system.products + system.kept_entries))
        pairs = find_pairs(self.form, system.split)
        matrix = NormalMatrix(self.form, system.split, self.team, pairs.k if pairs else ())
        tree = self._order(system, matrix.graph(), Merit.BETWEEN)
        return None if tree is None else Plan(system, pairs, matrix, tree)

    def reorder(self, plan: Plan, merit: Merit) -> Plan | None:
        tree = self._order(plan.system, plan.tree.graph, merit)
        return None if tree is None else replace(plan, tree=tree)

    def _order(self, system: Split, graph: Graph, merit: Merit) -> EliminationTree | None:
        def too_costly(nonzeros: float, flops: float) -> bool:
            return self.cost(system, ENTRY_NS * nonzeros + FLOP_NS * flops) > self.to_beat

        order = minimum_degree_order(graph, self.clock, merit, too_costly)
        return None if order is None else EliminationTree(graph, order)

    def dissect(self, plan: Plan) -> Plan | None:
        """The plan with nested dissection, if that is worth trying and METIS is at hand."""
        graph = plan.tree.graph
        price = (
            DISSECTION_EDGE_NS * graph.edges + DISSECTION_NODE_NS * graph.size + DISSECTION_CALL_NS
        )
        hoped_gain = EXPECTED_ITERATIONS * HOPED_SAVING * FLOP_NS * plan.tree.flops
        if hoped_gain <= price or plan.tree.nonzeros < DISSECTION_MIN_FILL * graph.entries:
            return None
        order = dissection_order(graph, self.clock)
        if order is None:
            return None
        return replace(plan, tree=EliminationTree(graph, order), ordering="nested dissection")
