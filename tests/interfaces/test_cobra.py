"""COBRApy's analyses of its `textbook` model, by lpsolve and by GLPK."""

from importlib.resources import files

import pytest
from numpy.testing import assert_allclose

cobra = pytest.importorskip("cobra")

from cobra import flux_analysis  # noqa: E402

from lpsolve.interfaces import optlang  # noqa: E402

pytestmark = pytest.mark.compiled_only


@pytest.fixture(scope="module")
def textbook():
    model = cobra.io.read_sbml_model(str(files("cobra") / "data" / "textbook.xml.gz"))
    model.solver = "glpk"
    return model


@pytest.fixture
def both(textbook):
    ours, theirs = textbook.copy(), textbook.copy()
    ours.solver = optlang
    return ours, theirs


@pytest.mark.parametrize(
    "options",
    [
        {"processes": 1},
        {"processes": 2, "fraction_of_optimum": 0.9, "pfba_factor": 1.1},
        {"processes": 1, "loopless": "cycleFreeFlux", "reaction_list": ["FRD7", "SUCDi", "PGI"]},
    ],
    ids=str,
)
def test_flux_variability(both, options):
    ours, theirs = (flux_analysis.flux_variability_analysis(model, **options) for model in both)
    assert_allclose(ours, theirs, atol=1e-6)


def test_by_name(textbook):
    optlang.register()
    model = textbook.copy()
    model.solver = "lpsolve"
    assert model.problem is optlang and cobra.Model().problem is not optlang
    assert model.slim_optimize() == pytest.approx(textbook.slim_optimize())


def test_single_gene_deletions(both):
    def growth(model):
        table = flux_analysis.single_gene_deletion(model, processes=1)
        return table.set_index(table.ids.map(min)).sort_index()

    ours, theirs = map(growth, both)
    assert list(ours.status) == list(theirs.status)
    assert set(ours.status) == {"optimal", "infeasible"}
    assert_allclose(ours.growth, theirs.growth, atol=1e-7)


def test_growth_and_its_prices(both):
    ours, theirs = (model.optimize() for model in both)
    assert ours.objective_value == pytest.approx(0.8739215069684305)
    assert ours.shadow_prices["glc__D_e"] == pytest.approx(theirs.shadow_prices["glc__D_e"])
    assert ours.reduced_costs["ATPM"] == pytest.approx(theirs.reduced_costs["ATPM"])
    assert_allclose(*(flux_analysis.pfba(model).fluxes for model in both), atol=1e-6)


def test_edits_are_undone_and_copies_keep_the_solver(both):
    def story(model):
        with model:
            model.remove_reactions(["PDH"])
            model.add_boundary(model.metabolites.pyr_c, type="sink", lb=-1)
            model.reactions.PFK.add_metabolites({"h2o_c": -1, "h_c": 1})
            yield model.slim_optimize()
            model.objective = "ATPM"
            yield model.copy().slim_optimize()
        yield model.slim_optimize()
        model.medium = {}
        with pytest.warns(UserWarning, match="infeasible"):
            yield model.optimize().status

    ours, theirs = both
    assert list(story(ours)) == pytest.approx(list(story(theirs)))
    assert ours.copy().problem is optlang
    ours.solver = "glpk"
    assert ours.problem is theirs.problem
