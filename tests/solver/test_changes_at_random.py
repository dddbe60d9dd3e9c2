"""A Solver gets random changes of every kind, and must agree with a cold solve after each."""

import pickle

import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from simplex.vertex_cases import assert_optimal_vertex, inf, random_lp

import lpsolve

SEEDS = st.integers(0, 2**16)
VECTORS = "c", "row_lower", "row_upper", "col_lower", "col_upper"


class Changes(RuleBasedStateMachine):
    """Each change is made three times: on the Solver, on an LP, and by NumPy on plain arrays."""

    @initialize(seed=SEEDS, m=st.integers(1, 8), n=st.integers(1, 10), flags=st.integers(0, 7))
    def load(self, seed, m, n, flags):
        self.lp = lp = random_lp(seed, m, n, bool(flags & 1), bool(flags & 2))
        self.solver = lpsolve.Solver(lp)
        self.A, self.plain = lp.A.toarray(), {key: vars(lp)[key].copy() for key in VECTORS}
        self.solves_after_each, self.earlier = bool(flags & 4), None

    def change(self, name, *arguments):
        getattr(self.solver, name)(*arguments)
        getattr(self.lp, name)(*arguments)

    def choose(self, rng, axis):
        size = self.A.shape[axis]
        return rng.permutation(size)[: rng.integers(1, 4)]

    def limits(self, rng, count):
        """Mostly around zero, so that many of the LPs are feasible. Some are equal, or crossed."""
        lower = rng.choice([-inf, -inf, -6.0, -2, 0, 0, 1], count)
        return lower, rng.choice([inf, inf, 9.0, 5, 2, 1, 1, 0], count)

    def entries(self, rng, *shape):
        return rng.choice([0.0, 0, 0, 1, 1, -1, 2, -3, 0.5], shape)

    @rule(seed=SEEDS, unit=st.sampled_from([1.0, 1.0, 2.0**-12, 2.0**12]))
    def set_cost(self, seed, unit):
        j = self.choose(rng := np.random.default_rng(seed), 1)
        self.plain["c"][j] = costs = unit * rng.integers(-4, 5, len(j))
        self.change("set_cost", j, costs)

    @rule(seed=SEEDS, axis=st.integers(0, 1))
    def set_limits(self, seed, axis):
        at, side = self.choose(rng := np.random.default_rng(seed), axis), ("row", "col")[axis]
        limits = self.limits(rng, len(at))
        self.plain[f"{side}_lower"][at], self.plain[f"{side}_upper"][at] = limits
        self.change(("set_limits", "set_bounds")[axis], at, *limits)

    @precondition(lambda self: self.A.size)
    @rule(seed=SEEDS)
    def set_entries(self, seed):
        rng = np.random.default_rng(seed)
        i, j = (rng.integers(size, size=4) for size in self.A.shape)
        self.A[i, j] = values = self.entries(rng, 4)
        self.change("set_entries", i, j, values)

    @rule(seed=SEEDS, count=st.integers(0, 3), kind=st.sampled_from([np.array, sp.csr_array]))
    def add_rows(self, seed, count, kind):
        rng = np.random.default_rng(seed)
        A, limits = self.entries(rng, count, self.A.shape[1]), self.limits(rng, count)
        self.A = np.vstack([self.A, A])
        self.append(row_lower=limits[0], row_upper=limits[1])
        self.change("add_rows", kind(A), *limits)

    @rule(seed=SEEDS, count=st.integers(0, 3), kind=st.sampled_from([sp.coo_array, sp.csc_array]))
    def add_columns(self, seed, count, kind):
        rng = np.random.default_rng(seed)
        A, limits = self.entries(rng, self.A.shape[0], count), self.limits(rng, count)
        self.A, c = np.hstack([self.A, A]), rng.integers(-3, 4, count)
        self.append(c=c, col_lower=limits[0], col_upper=limits[1])
        self.change("add_columns", c, kind(A), *limits)

    def append(self, **vectors):
        self.plain |= {key: np.append(self.plain[key], new) for key, new in vectors.items()}

    @rule(seed=SEEDS, axis=st.integers(0, 1))
    def remove(self, seed, axis):
        at = self.choose(np.random.default_rng(seed), axis)[:2]
        self.A = np.delete(self.A, at, axis)
        for key in VECTORS:
            if key.startswith("row") == (axis == 0):
                self.plain[key] = np.delete(self.plain[key], at)
        self.change(("remove_rows", "remove_columns")[axis], at)

    @rule(offset=st.integers(-3, 3))
    def turn_objective(self, offset):
        self.solver.maximize = self.lp.maximize = not self.lp.maximize
        self.solver.offset = self.lp.offset = offset

    @rule()
    def refuse(self):
        with pytest.raises(ValueError, match="nan"):
            self.solver.add_rows(np.ones((2, self.A.shape[1])), [0, np.nan], 1)

    @rule()
    def store(self):
        self.solver = pickle.loads(pickle.dumps(self.solver))

    @rule(most=st.integers(0, 2), cutoff=st.none() | st.integers(-20, 20))
    def stop_early(self, most, cutoff):
        result, cold = self.solver.solve(max_pivots=most, cutoff=cutoff), lpsolve.solve(self.lp)
        assert result.pivots <= most
        sense = -1 if self.lp.maximize else 1
        if result.status not in ("iteration_limit", "cutoff"):
            assert result.status == cold.status
        elif cold.status != "infeasible":
            assert sense * result.objective <= sense * cold.objective + 1e-4
        if result.status == "cutoff":
            assert sense * result.objective >= sense * cutoff

    @rule(goes_back=st.booleans())
    def solve(self, goes_back):
        result = self.solver.solve(self.earlier if goes_back else None)
        cold = lpsolve.solve(self.lp)
        assert result.status == cold.status and lpsolve.verify(self.lp, result)
        if cold.status == "optimal":
            assert result.objective == pytest.approx(cold.objective, rel=1e-7, abs=1e-7)
            assert_optimal_vertex(self.lp.copy(), result)
            self.earlier = self.earlier or result

    @invariant()
    def agrees(self):
        for lp in self.solver.problem, self.lp:
            assert np.array_equal(lp.A.toarray(), self.A) and lp.A.nnz == np.count_nonzero(self.A)
            assert all(np.array_equal(vars(lp)[key], self.plain[key]) for key in VECTORS)
        if self.solves_after_each:
            self.solve(goes_back=False)


TestChanges = Changes.TestCase
TestChanges.settings = settings(max_examples=40, stateful_step_count=20)
