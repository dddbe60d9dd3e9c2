"""`solve(method="textbook")`: the published method's answer with its proof, or a failure."""

import numpy as np
import pytest

import lpsolve
from lpsolve import LinearProgram
from lpsolve.ipm import steps
from lpsolve.runtime.errors import NumericalError
from lpsolve.solver import run

WORKSHOP = LinearProgram([3, 5], [[1, 1], [1, 2], [3, 2]], -np.inf, [9, 14, 18], maximize=True)


def test_it_takes_the_textbook_steps_and_proves_the_answer():
    result = lpsolve.solve(WORKSHOP, presolve="none", method="textbook")
    assert result.status == "optimal" and lpsolve.verify(WORKSHOP, result).holds
    assert result.objective == pytest.approx(36)
    mus = [it.mu for it in steps(WORKSHOP, textbook=True)][1:]
    assert [progress.mu for progress in result.details.history][: len(mus)] == pytest.approx(mus)


def test_a_vertex_and_an_exact_proof_follow_its_answer():
    assert lpsolve.solve(WORKSHOP, method="textbook", vertex=True).basis is not None
    assert lpsolve.solve(WORKSHOP, method="textbook", exact=True).exact.objective == 36


@pytest.mark.parametrize("presolve", ["none", "all"])
@pytest.mark.parametrize(
    ("lp", "status"),
    [
        (LinearProgram([1, 2], [[1, 1]], -1, -1), "infeasible"),
        (LinearProgram([-1, 0], [[1, -1]], 1, 1), "unbounded"),
        (LinearProgram([-1, 0, 0], [[1, -1, 0], [0, 0, 1]], [1, -1], [1, -1]), "infeasible"),
    ],
)
def test_an_lp_without_an_optimum_gets_its_proof(lp, status, presolve):
    result = lpsolve.solve(lp, presolve, method="textbook")
    assert result.status == status and lpsolve.verify(lp, result).holds


@pytest.mark.parametrize("options", [{}, {"vertex": True}, {"exact": True}], ids=str)
def test_no_other_method_answers_when_it_fails(monkeypatch, options):
    def fail(*_):
        raise NumericalError("a pivot was lost")

    monkeypatch.setattr(run, "InteriorPoint", fail)
    result = lpsolve.solve(WORKSHOP, presolve="none", method="textbook", **options)
    assert result.status == "numerical_error" and not result.verification.holds
    assert "textbook method ended without a proof" in result.message
    assert "a pivot was lost" in result.message
    assert not result.details.recovery and result.basis is None and result.exact is None


def test_a_limit_is_not_called_a_failure():
    result = lpsolve.solve(WORKSHOP, presolve="none", method="textbook", max_iterations=1)
    assert result.status == "iteration_limit" and "textbook" not in result.message


def test_a_warm_start_is_refused():
    with pytest.raises(ValueError, match="allows no start"):
        lpsolve.solve(WORKSHOP, method="textbook", start=lpsolve.solve(WORKSHOP))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_dense_columns_do_not_take_it_off_cholmod(lp_folder):
    pytest.importorskip("sksparse.cholmod")
    lp = lpsolve.read(lp_folder / "netlib" / "fit1p.mps.bz2")
    assert lpsolve.solve(lp, engine="embedded").details.kept_columns
    result = lpsolve.solve(lp, "paper", method="textbook", engine="cholmod")
    assert (result.status, result.details.engine) == ("optimal", "CHOLMOD")
    assert result.objective == pytest.approx(9146.3780924)
