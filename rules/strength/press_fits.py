"""What the stress in a press fit is worked from."""

from ..core import remembered
from ..dimensions import Design
from ..fits import tolerance_of


@remembered
def interference(design: Design, hole: str, shaft: str) -> tuple[float, float]:
    """The least and the most between these two parameters, on the diameter."""
    outer, inner = tolerance_of(design, hole), tolerance_of(design, shaft)
    assert outer and inner
    nominal = inner.size - outer.size
    return round(nominal + inner.lower - outer.upper, 6), round(nominal + inner.upper - outer.lower, 6)
