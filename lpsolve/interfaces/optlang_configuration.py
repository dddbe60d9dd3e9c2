"""optlang's settings of a solver, and the options of `lpsolve.solve` that they stand for."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from optlang import interface

from lpsolve.interfaces.hosted import FEASIBILITY_TOLERANCE


class Configuration(interface.MathematicalProgrammingConfiguration):
    """optlang's usual settings. `options` holds any others of `lpsolve.solve`."""

    def __init__(
        self,
        problem: Any = None,
        presolve: bool | str = "auto",
        verbosity: int = 0,
        timeout: float | None = None,
        tolerances: Mapping[str, float] | None = None,
        options: Mapping[str, Any] | None = None,
    ) -> None:
        self._settings: dict[str, Any] = {
            "presolve": presolve,
            "verbosity": verbosity,
            "timeout": timeout,
            "options": dict(options or {}),
        }
        self._tolerances = {
            "feasibility": FEASIBILITY_TOLERANCE,
            "optimality": 1e-8,
        }
        self._tolerances |= {k: v for k, v in (tolerances or {}).items() if k in self._tolerances}
        super().__init__(problem)

    @staticmethod
    def _setting(name: str) -> Any:
        """optlang copies a configuration's properties, and not its plain attributes."""
        return property(
            lambda self: self._settings[name],
            lambda self, value: self._settings.update({name: value}),
        )

    presolve, verbosity = _setting("presolve"), _setting("verbosity")
    timeout, options = _setting("timeout"), _setting("options")

    def _tolerance_functions(self) -> dict[str, Any]:
        held = self._tolerances
        return {name: (partial(held.get, name), partial(held.__setitem__, name)) for name in held}

    def _keywords(self) -> dict[str, Any]:
        """The settings as `lpsolve.solve` takes them. A solve is quicker if there are none."""
        if self._settings == _AS_MADE._settings and self._tolerances == _AS_MADE._tolerances:
            return {}
        settings, options = self._settings, self._settings["options"]
        feasibility = None if options.get("exact") else self._tolerances["feasibility"]
        return {
            "presolve": bool(settings["presolve"]),
            "time_limit": settings["timeout"],
            "tolerance": self._tolerances["optimality"],
            "feasibility_tolerance": feasibility,
            **options,
        }

    def __getstate__(self) -> dict[str, Any]:
        return {**self._settings, "tolerances": self._tolerances}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Configuration.__init__(self, **state)


_AS_MADE = Configuration()
