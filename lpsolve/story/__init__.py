"""`explain`: the story of presolve and postsolve on one LP, in the model's own names."""

import html
from dataclasses import dataclass

from lpsolve.presolve import presolve
from lpsolve.presolve.reduction import reduce
from lpsolve.presolve.rules import Rules, rule_names
from lpsolve.problem import LinearProgram, checked
from lpsolve.runtime.clock import Clock
from lpsolve.story.chapters import chapters
from lpsolve.story.narrator import Narrator
from lpsolve.story.wording import Wording

__all__ = ["Story", "explain"]

LONG_STORY = 60  # steps
EXAMPLES = 2  # steps of each rule in a long story


@dataclass(frozen=True, repr=False)
class Story:
    """Text that prints, and shows in a notebook, as it is."""

    text: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.text)}</pre>"


def explain(lp: LinearProgram, rules: Rules = "all", full: bool = False) -> Story:
    """Tell what presolve does to `lp` step by step, what it leaves, and how postsolve goes back.

    A long story shows only the first steps of each rule, unless `full` is set.
    """
    lp, names = checked(lp), rule_names(rules)
    steps = sum(rule.fired for rule in presolve(lp, names).stats.values())
    words = Wording(lp, full)
    narrator = Narrator(words, None if full or steps <= LONG_STORY else EXAMPLES)
    presolved = reduce(lp, names, Clock(), narrator)
    told = narrator.steps if steps else []
    return Story("\n\n".join(chapters(presolved, told, words)))
