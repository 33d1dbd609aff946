"""The piston pin, and the washers on it that guide some rods."""

import math

from ...calc.rounding import down_to_step, to_step
from ..catalogue import small_end_bores
from ..core import Dimension, Give, Rule, constraint, dimension, fixed, scaled
from ..part import StressedRules, Weighable


def piston_pin_size(share: float, least: float = 0) -> Rule:
    return Rule(
        lambda pin: min(small_end_bores(), key=lambda size: abs(size - max(least, share * pin.d.engine.bore))),
        f"the standard pin nearest {share:g} × bore" + f", at least {least:g}" * bool(least),
    )


def piston_pin_length(share: float, step: float) -> Rule:
    return Rule(
        lambda pin: min(to_step(share * pin.d.engine.bore, step), down_to_step(pin.d.piston.room_for_pin, 0.5)),
        f"{share:g} × bore, to the nearest {step:g}, or what leaves a sound lip outside the clips",
    )


class PistonPin(StressedRules, Weighable):
    name = "piston_pin"
    also = ("wrist pin", "gudgeon", "gudgeon pin")
    default_material = "16MnCr5"

    outer_diameter = Dimension(
        "Stepped to the cages and clips",
        piston_pin_size(0.284),
        code="DGPO",
        also=also,
        give=Give(0.25, 0.25, sizes=small_end_bores, reluctant=True),
    )
    inner_diameter = Dimension("Bore", scaled("piston_pin.outer_diameter", 0.5, 0.5), code="DGPI")
    length = Dimension("Overall", piston_pin_length(0.8, 1), code="LGP")
    chamfer = Dimension("On both ends", fixed(0.5), limits=(0.1, 1.5))

    @constraint(at_least=lambda self: self.chamfer + 0.5, yielding=(".outer_diameter", ".inner_diameter"))
    def piston_pin_wall(self) -> float:
        """The piston pin's wall."""
        return (self.outer_diameter - self.inner_diameter) / 2


class SpacerWasher(StressedRules, Weighable):
    name = "spacer_washer"
    default_material = "C75S"

    thickness = Dimension("One each side of the small end, to guide the rod", fixed(1), code="TSW", limits=(0.3, 5))

    @dimension(code="DSWI")
    def inner_diameter(self) -> float:
        """Loose on the pin."""
        return self.d.piston_pin.outer_diameter + 1

    @dimension(code="DSWO")
    def outer_diameter(self) -> float:
        """Covers the needle cage even when off centre."""
        return self.d.connecting_rod.small_end_bore + 2.5

    @constraint(at_least=0.05, yielding=(".inner_diameter",))
    def spacer_washer_play_on_pin(self) -> float:
        """The spacer washer's play on the pin."""
        return self.inner_diameter - self.d.piston_pin.outer_diameter

    @constraint(at_least=0.5, yielding=(".outer_diameter",))
    def spacer_washer_face(self) -> float:
        """The spacer washer's face."""
        return (self.outer_diameter - self.inner_diameter) / 2

    @constraint(at_least=0.1, yielding=(".outer_diameter",))
    def room_round_spacer_washer(self) -> float:
        """The room round the spacer washer."""
        piston = self.d.piston
        radius = self.outer_diameter / 2
        beside = piston.inner_radius(piston.compression_height) - math.hypot(
            piston.pin_offset + radius, piston.boss_gap / 2
        )
        return min(beside, piston.compression_height - piston.underside_depth - radius)

    @constraint(at_least=0.05, yielding=("piston.boss_gap", "connecting_rod.small_end_width"))
    def side_clearance(self) -> float:
        """The small end's side clearance between its washers."""
        return self.d.piston.boss_gap - self.d.connecting_rod.small_end_width - 2 * self.thickness
