"""The way of an answer back into a Pyomo model."""

from collections.abc import Sequence
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.contrib.solver.common import util
from pyomo.contrib.solver.common.solution_loader import SolutionLoader
from pyomo.core import Suffix
from pyomo.core.kernel.block import IBlock
from pyomo.core.kernel.suffix import import_suffix_generator

from lpsolve.interfaces.pyomo_model import Translation
from lpsolve.result import Result
from lpsolve.runtime.arrays import Floats


class Loader(SolutionLoader):
    """Pyomo's duals and reduced costs are rates of change of the objective, as ours are."""

    def __init__(self, translation: Translation, result: Result) -> None:
        self._pyomo_model = translation.model
        self._columns, self._rows, self._result = translation.columns, translation.rows, result

    def get_number_of_solutions(self) -> int:
        return int(self._result.x is not None)

    def get_vars(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        """A variable that is fixed, or in no active component, keeps the value that it has."""
        if self._result.x is None:
            raise util.NoSolutionError()
        if vars_to_load is None:
            return ComponentMap(_pairs(self._columns, self._result.x, None))
        values = ComponentMap((variable, variable.value) for variable in vars_to_load)
        solved = [variable for variable in values if variable in self._columns]
        values.update(_pairs(self._columns, self._result.x, solved))
        return values

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        if self._result.z is None:
            raise util.NoReducedCostsError()
        return ComponentMap(_pairs(self._columns, self._result.z, vars_to_load))

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> dict[Any, float]:
        if self._result.y is None:
            raise util.NoDualsError()
        return dict(_pairs(self._rows, self._result.y, cons_to_load))

    def load_import_suffixes(self) -> None:
        """What the answer lacks is left empty, so that no value of an earlier solve lingers."""
        outermost: dict[str, Any] = {}
        for suffix in _import_suffixes(self._pyomo_model):
            suffix.clear()
            outermost.setdefault(suffix.local_name, suffix)
        if "dual" in outermost and self._result.y is not None:
            outermost["dual"].update(self.get_duals())
        if "rc" in outermost and self._result.z is not None:
            outermost["rc"].update(self.get_reduced_costs())


def _import_suffixes(model: Any) -> list[Any]:
    """A block's own come before those of the blocks in it."""
    if isinstance(model, IBlock):  # of pyomo.kernel
        own = import_suffix_generator(model, descend_into=False)
        return [*own, *import_suffix_generator(model)]
    return [each for each in model.component_objects(Suffix, active=True) if each.import_enabled()]


def _pairs(places: Any, values: Floats, wanted: Sequence[Any] | None) -> list[tuple[Any, float]]:
    """Adding 0.0 turns -0.0 into 0.0."""
    if wanted is None:
        return list(zip(places, (values + 0.0).tolist(), strict=True))
    return [(component, float(values[_place(places, component)]) + 0.0) for component in wanted]


def _place(places: Any, component: Any) -> int:
    if component not in places:
        raise KeyError(f"{component.name} is not in the LP: it is fixed, inactive or unused")
    return int(places[component])
