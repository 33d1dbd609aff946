"""A rod's eye pulled by a round pin, in N, mm and MPa.

The factors are fitted to this project's finite elements, on eyes whose wall is 0.18 to 0.33 of their mean radius, on
shanks 0.35 to 0.6 as wide as they are. docs/stress.md says how closely they follow.
"""

from dataclasses import dataclass
from typing import NamedTuple

from .sections import Tube


class EyeFactors(NamedTuple):
    bore: float
    blend: float


BIG_END, SMALL_END = EyeFactors(3.0, 1.65), EyeFactors(3.55, 1.9)
"""The big end's are lower, because the pull on its pin includes its own inertia, which does not bend it."""


@dataclass(frozen=True)
class PulledEye:
    """`play` is the pin's, on the diameter. The more the load closes it, the less the eye can go oval.

    >>> round(PulledEye(BIG_END, Tube(38, 28), 16, 0.024, 206000, 30000).bore_factor, 2)
    3.23
    """

    factors: EyeFactors
    eye: Tube
    width: float
    play: float
    youngs: float
    pull: float

    @property
    def mean_stress(self) -> float:
        return self.pull / (2 * self.width * self.eye.wall)

    @property
    def looseness(self) -> float:
        """The play over the eye's stretch, within the range of the fit."""
        return min(max(self.play * self.youngs / (self.eye.mean_radius * max(self.mean_stress, 1)), 1), 40)

    @property
    def bore_factor(self) -> float:
        """On the mean stress, in the bore at the eye's sides."""
        return self.factors.bore * self.looseness**0.16

    def blend_factor(self, blend_deg: float, shank_width: float) -> float:
        """The same outside, where the shank's blend begins `blend_deg` beyond the eye's side."""
        shape = (max(blend_deg, 20) / 30) ** 0.86 * (self.width / shank_width) ** 0.68
        return self.factors.blend * self.looseness**0.14 * shape
