"""Choose which form of the KKT system to factorise, and in which order, by its predicted work.

Costs are estimates of nanoseconds on one core. They come from counts alone, never from a clock, so
the same LP always gets the same plan. An alternative is analysed only if the time that it may save
exceeds the time to analyse it.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from lpsolve.ipm.kkt.normal_matrix import NormalMatrix
from lpsolve.ipm.kkt.pairs import Pairs, find_pairs
from lpsolve.ipm.kkt.splits import Split, splits
from lpsolve.ipm.parameters import (
    DENSE_OVERHEAD_NS,
    DISSECTION_CALL_NS,
    DISSECTION_EDGE_NS,
    DISSECTION_MIN_FILL,
    DISSECTION_NODE_NS,
    EDGE_NS,
    EXPECTED_ITERATIONS,
    FALLBACK_COST_RATIO,
    FEW_DENSE_PENALTY,
    HOPED_DISSECTION_SAVING,
    HOPED_MULTISECTION_SAVING,
    HOPED_SAVING,
    HOPED_SAVING_AT_GAP,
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
from lpsolve.linalg.cholesky.core import Core
from lpsolve.linalg.cholesky.dense_nodes import (
    degree_below_gap,
    outlying_degree,
    surely_dense_degree,
)
from lpsolve.linalg.cholesky.dissection import dissection_order, has_metis
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.minimum_degree import minimum_degree_order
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
    dense_degree: int  # nodes with more neighbours are ordered last
    ordering: str = "minimum degree"
    separators: Any = None  # of a dissection: flags for the nodes at its top

    @property
    def factor_cost(self) -> float:
        tree = self.tree
        sparse = FACTOR_ENTRY_NS * tree.nonzeros + NODE_NS * tree.graph.size
        return PRODUCT_NS * self.system.products + FLOP_NS * tree.flops + sparse

    @property
    def solve_cost(self) -> float:
        return SOLVE_ENTRY_NS * self.tree.nonzeros + NODE_NS * self.tree.graph.size


Trial = Callable[[], Plan | None]


def choose_plan(form: StandardForm, system: System, team: Team, clock: Clock) -> Plan:
    """Order the likeliest split. Then try what might beat it, in rounds.

    The trials that can change the most come first. If one succeeds, the later ones may no longer
    be worth their price.
    """
    planner = _Planner(form, team, clock)
    first, *others = planner.candidates(system)
    plan = planner.analyse(first)
    assert plan is not None
    if not _repays_ordering(plan, HOPED_SAVING_AT_GAP):
        return plan

    if (cut := degree_below_gap(plan.tree.graph, _most_dense_nodes(plan))) is not None:
        plan = planner.best(plan, [partial(planner.reorder, plan, cut)])
    others = [each for each in others if planner.repays_split(plan, each)]
    plan = planner.best(plan, [partial(planner.analyse, each) for each in others])

    trials: list[Trial] = []
    if _repays_dissection(plan, 0, 0):
        trials.append(partial(planner.dissect, plan))
    if _repays_ordering(plan, HOPED_SAVING):
        lowest = outlying_degree(plan.tree.graph, _most_dense_nodes(plan))
        if lowest is not None and lowest != cut:
            trials.append(partial(planner.reorder, plan, lowest))
    plan = planner.best(plan, trials)

    if plan.separators is not None and _repays_ordering(plan, HOPED_MULTISECTION_SAVING):
        plan = planner.best(plan, [partial(planner.multisect, plan)])
    return plan


def _fill_cost(plan: Plan) -> float:
    """The part of an iteration's cost that an order decides."""
    tree = plan.tree
    return FLOP_NS * tree.flops + ENTRY_NS * (tree.nonzeros - tree.graph.entries)


def _ordering_price(plan: Plan) -> float:
    """Of another order by minimum degree."""
    graph = plan.tree.graph
    price = ORDERING_EDGE_NS * graph.edges + ORDERING_NODE_NS * graph.size + ORDERING_CALL_NS
    return price + ORDERING_ENTRY_NS * plan.tree.nonzeros


def _repays_ordering(plan: Plan, saving: float) -> bool:
    """Whether saving this share of the fill would pay for such an order."""
    return EXPECTED_ITERATIONS * saving * _fill_cost(plan) > _ordering_price(plan)


def _repays_dissection(plan: Plan, nodes: int, edges: int) -> bool:
    """Whether to dissect the core of the plan's graph, if it has this size."""
    tree = plan.tree
    price = DISSECTION_EDGE_NS * edges + DISSECTION_NODE_NS * nodes + DISSECTION_CALL_NS
    has_fill = tree.nonzeros >= DISSECTION_MIN_FILL * tree.graph.entries
    return has_fill and EXPECTED_ITERATIONS * HOPED_DISSECTION_SAVING * _fill_cost(plan) > price


def _most_dense_nodes(plan: Plan) -> int:
    """With more, the full block that they may form would cost as much as all the present fill."""
    cost = _fill_cost(plan)
    return int(min((3 * cost / FLOP_NS) ** (1 / 3), (2 * cost / ENTRY_NS) ** (1 / 2)))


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
        self.has_given_up = False

    def best(self, plan: Plan, trials: list[Trial]) -> Plan:
        """Run the trials side by side. One ends early if it is sure to lose to a finished one."""
        if not trials:
            return plan
        self.to_beat = self.cost_of(plan)
        jobs = [partial(self._run, trial) for trial in trials]
        found = self.team.map(jobs, self._give_up)
        return min([plan, *filter(None, found)], key=self.cost_of)

    def _run(self, trial: Trial) -> Plan | None:
        plan = trial()
        if plan is not None:
            self.to_beat = min(self.to_beat, self.cost_of(plan))
        return plan

    def _give_up(self) -> None:
        self.has_given_up = True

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

    def repays_split(self, plan: Plan, system: Split) -> bool:
        """Whether to analyse this split. It would save the most if it had no fill at all."""
        most = self.cost_of(plan) - self.cost(system, ENTRY_NS * system.edges)
        return EXPECTED_ITERATIONS * HOPED_SAVING * most > _ordering_price(plan)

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
        graph = matrix.graph()
        dense_degree = surely_dense_degree(graph)
        tree = self._order(system, graph, dense_degree)
        return None if tree is None else Plan(system, pairs, matrix, tree, dense_degree)

    def reorder(self, plan: Plan, dense_degree: int) -> Plan | None:
        tree = self._order(plan.system, plan.tree.graph, dense_degree)
        return None if tree is None else replace(plan, tree=tree, dense_degree=dense_degree)

    def _order(
        self, system: Split, graph: Graph, dense_degree: int, late: Any = None
    ) -> EliminationTree | None:
        def too_costly(nonzeros: float, flops: float) -> bool:
            cost = self.cost(system, ENTRY_NS * nonzeros + FLOP_NS * flops)
            return self.has_given_up or cost > self.to_beat

        order = minimum_degree_order(graph, self.clock, dense_degree, too_costly, late)
        return None if order is None else EliminationTree(graph, order)

    def dissect(self, plan: Plan) -> Plan | None:
        """The plan with nested dissection, if that is worth trying and METIS is at hand."""
        graph = plan.tree.graph
        cut = degree_below_gap(graph, _most_dense_nodes(plan))
        core = Core(plan.tree, plan.dense_degree if cut is None else min(cut, plan.dense_degree))
        nodes = len(core.nodes)
        if not (nodes and _repays_dissection(plan, nodes, core.least_edges) and has_metis()):
            return None
        inner = core.graph()
        if not _repays_dissection(plan, inner.size, inner.edges):
            return None
        order = dissection_order(inner, self.clock)
        if order is None:
            return None
        tree = EliminationTree(graph, core.whole_order(order))
        return replace(
            plan, tree=tree, ordering="nested dissection", separators=core.separators(tree)
        )

    def multisect(self, plan: Plan) -> Plan | None:
        """Order the parts of a dissection by minimum degree, and then all its separators so."""
        tree = self._order(plan.system, plan.tree.graph, plan.dense_degree, plan.separators)
        return None if tree is None else replace(plan, tree=tree, ordering="multisection")
