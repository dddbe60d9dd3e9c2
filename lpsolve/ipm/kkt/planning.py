"""Choose which system to factorise, and in which order, by the work that each predicts.

Costs are rough nanoseconds on one core. They come from counts alone, never from a clock, so the
same LP always gets the same plan. An alternative is analysed only if it could repay its analysis.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from lpsolve.ipm.kkt.normal_matrix import NormalMatrix
from lpsolve.ipm.kkt.pairs import Pairs, find_pairs
from lpsolve.ipm.kkt.splits import Split, splits
from lpsolve.ipm.settings import System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.dissection import dissection_order
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.minimum_degree import Merit, minimum_degree_order
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.memory import require_memory
from lpsolve.runtime.team import Team

PRODUCT = 0.7  # to add one product into the matrix
FLOP = 0.03
FACTOR_ENTRY = 4.0  # sparse overhead of a factorisation, for each entry of L
SOLVE_ENTRY = 0.8
NODE = 15.0  # overhead for each column of L, in a factorisation or a solve
SOLVES = 4  # in an iteration
ENTRY = FACTOR_ENTRY + SOLVES * SOLVE_ENTRY
EDGE = 60.0  # in an iteration, with the fill that it usually brings
PASS_ENTRY, PASS_COLUMN = 8.0, 40.0  # the rest of an iteration, whatever the plan
ITERATIONS = 20
# A system with kept columns is less accurate, and needs more refinement.
FEW_KEPT, MANY_KEPT = 1.2, 2.0
KEPT_OVERHEAD = 3e4  # what that costs in an iteration, however small the LP
ORDER_EDGE, ORDER_NODE, ORDER_ENTRY, ORDER_CALL = 250.0, 600.0, 20.0, 2e6
DISSECTION_EDGE, DISSECTION_NODE, DISSECTION_CALL = 350.0, 4000.0, 1e8
DEARER = 5  # what a more accurate system may cost, beside the cheapest
HOPED_GAIN = 0.12  # the share of its work that an alternative may save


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
        sparse = FACTOR_ENTRY * tree.nonzeros + NODE * tree.graph.size
        return PRODUCT * self.system.products + FLOP * tree.flops + sparse

    @property
    def solve_cost(self) -> float:
        return SOLVE_ENTRY * self.tree.nonzeros + NODE * self.tree.graph.size


def choose_plan(form: StandardForm, system: System, team: Team, clock: Clock) -> Plan:
    planner = _Planner(form, team, clock)
    first, *others = planner.candidates(system)
    plan = planner.analyse(first)
    assert plan is not None
    tree, graph = plan.tree, plan.tree.graph
    fill_cost = FLOP * tree.flops + ENTRY * (tree.nonzeros - graph.entries)
    price = ORDER_EDGE * graph.edges + ORDER_NODE * graph.size + ORDER_CALL
    price += ORDER_ENTRY * tree.nonzeros
    if ITERATIONS * HOPED_GAIN * fill_cost <= price:
        return plan
    planner.to_beat = planner.cost_of(plan)
    trials: list[Callable[[], Plan | None]] = [partial(planner.analyse, each) for each in others]
    trials += [partial(planner.reorder, plan, merit) for merit in (Merit.TOTAL, Merit.MEAN)]
    if ITERATIONS * HOPED_GAIN * fill_cost <= 4 * price:
        trials = trials[:2]
    plan = min([plan, *filter(None, team.map(trials, planner.give_up))], key=planner.cost_of)
    return min([plan, *filter(None, [planner.dissect(plan)])], key=planner.cost_of)


def has_plainer_plan(form: StandardForm, kept: int, team: Team, clock: Clock) -> bool:
    """Whether a system that keeps far fewer columns than this can be afforded."""
    return 2 * _Planner(form, team, clock).candidates(System.PLAINEST)[0].kept < kept


class _Planner:
    def __init__(self, form: StandardForm, team: Team, clock: Clock) -> None:
        self.form, self.team, self.clock = form, team, clock
        self.to_beat = float("inf")
        self.rest: float = PASS_ENTRY * len(form.row) + PASS_COLUMN * form.n

    def give_up(self) -> None:
        self.to_beat = 0.0

    def cost(self, system: Split, factor_cost: float) -> float:
        """Of an iteration, given what the factor's entries and flops cost."""
        form = self.form
        nodes: int = form.m + system.kept
        cost = factor_cost + PRODUCT * system.products + (1 + SOLVES) * NODE * nodes + self.rest
        if not system.kept:
            return cost
        many: float = min(1.0, 10 * system.kept / max(form.m, 1))
        return (FEW_KEPT + many * (MANY_KEPT - FEW_KEPT)) * cost + KEPT_OVERHEAD

    def cost_of(self, plan: Plan) -> float:
        return self.cost(plan.system, ENTRY * plan.tree.nonzeros + FLOP * plan.tree.flops)

    def guess(self, system: Split) -> float:
        """From the edges alone. At worst, the kept columns go first and the rows fill in."""
        m, kept_entries = self.form.m, system.kept_entries
        flops = m**3 / 3 + kept_entries**2 / max(system.kept, 1)
        worst = ENTRY * (m * m / 2 + kept_entries) + FLOP * flops
        return self.cost(system, min(EDGE * system.edges, worst))

    def candidates(self, wanted: System) -> list[Split]:
        """The likeliest first. Then the sparsest, and one that keeps as few columns as it can."""
        longest = {System.AUGMENTED: 1, System.NORMAL: self.form.m}.get(wanted)
        every = splits(self.form, longest)
        if len(every) == 1:
            return every
        guess = {each: self.guess(each) for each in every}
        first = min(every, key=guess.__getitem__)
        dearer = DEARER if wanted == System.PLAINEST else 2
        plainest = max(each for each in every if guess[each] <= dearer * guess[first])
        if wanted == System.PLAINEST:
            return [plainest]
        sparsest = min(every, key=lambda each: each.edges + each.kept + each.products / 50)
        found = [first]
        if sparsest.edges < 0.85 * first.edges:
            found.append(sparsest)
        if plainest.kept < first.kept / 2:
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
            return self.cost(system, ENTRY * nonzeros + FLOP * flops) > self.to_beat

        order = minimum_degree_order(graph, self.clock, merit, too_costly)
        return None if order is None else EliminationTree(graph, order)

    def dissect(self, plan: Plan) -> Plan | None:
        """It cannot help where the matrix starts out dense."""
        graph = plan.tree.graph
        price = DISSECTION_EDGE * graph.edges + DISSECTION_NODE * graph.size + DISSECTION_CALL
        hoped_gain = ITERATIONS * HOPED_GAIN * FLOP * plan.tree.flops
        if hoped_gain <= price or plan.tree.nonzeros < 3 * graph.entries:
            return None
        order = dissection_order(graph, self.clock)
        if order is None:
            return None
        return replace(plan, tree=EliminationTree(graph, order), ordering="nested dissection")
