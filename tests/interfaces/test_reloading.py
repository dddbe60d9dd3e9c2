import pickle

import pytest
from simplex.vertex_cases import workshop

import lpsolve
from lpsolve.interfaces.reloading import solve_from_start


def test_a_result_hands_its_solver_on_once_and_is_stored_without_it():
    lp = workshop()
    second = solve_from_start(
        lp.copy(), [], {"start": solve_from_start(lp.copy(), [], {"start": None})}
    )
    solver = second._solver
    assert not hasattr(pickle.loads(pickle.dumps(second)), "_solver")
    lp.set_limits("bench", upper=12)
    third = solve_from_start(lp.copy(), [], {"start": second})
    assert third._solver is solver and (third.objective, third.iterations) == (30, 0)
    lp.add_rows([0, 1], upper=3, names="glass")
    for start in second, third:
        result = solve_from_start(lp.copy(), [], {"start": start})
        assert result.objective == pytest.approx(lpsolve.solve(lp).objective)
        assert result.iterations == 0
