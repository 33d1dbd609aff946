"""The stress that a handbook check finds, to stand beside that of the finite elements."""

from collections.abc import Sequence

from ...rules.core import Group
from ...rules.strength.demand import LOADED, STILL
from ...rules.strength.loads import Run


def handbook_stress(group: Group, runs: Sequence[Run], id: str, term: str = "stress") -> float | None:
    """The greatest under any load case; None if no check asks."""
    demands = [*STILL.run(group), *(demand for run in runs for demand in LOADED.run(group, run))]
    found = [abs(float(demand.terms.get(term, demand.value))) for demand in demands if demand.id == id]
    return max(found, default=None)
