"""A transfer in the back wall, aimed steeply up so that its stream stays on that wall."""

import math
from typing import ClassVar

from ...calc import port_geometry
from ...calc.breathing import Stretch
from ...calc.rounding import down_to_step, up_to_step
from ..core import Dimension, Rule, constraint, dimension, fixed, scaled
from ..feature import Feature
from .barrel import Barrel
from .ports import CrownPort

_BLAIRS_SHARE = 0.43  # of the bore, as a chord
_STEEPEST = 57  # beyond it, floor and bore would meet in a knife edge


def _duration(boost: CrownPort) -> float:
    return boost.d.ports.transfer.duration - 2


def _width(boost: CrownPort) -> float:
    """Blair's share of the bore, if that leaves a track for the ring's gap."""
    bore, behind = boost.d.engine.cast_bore, boost.d.ports.transfer_ducts[-1].span[1]
    room = math.radians(180 - behind) * bore - 2 * max(0.1 * bore, 4.5)
    return max(down_to_step(min(port_geometry.arc(_BLAIRS_SHARE * bore, bore), room), 0.5), 6)


class BoostPort(CrownPort):
    name = "ports.boost"
    port = "transfer"

    duration = Dimension("Crank angle for which the boost port is open", Rule(_duration), "deg", limits=(60, 170))
    width = Dimension("Boost window, along the bore's circumference", Rule(_width))
    tilt = Dimension("Upward slope of the duct", fixed(55), "deg", limits=(30, _STEEPEST))

    @dimension(solves=(".duration",))
    def height(self) -> float:
        """Window height, up from the crown's edge at BDC."""
        return self.roof - self.floor

    @dimension(solves=(".duration",))
    def depth(self) -> float:
        """From the top of the bore down to the window's upper edge."""
        return self.d.cylinder.deck + self.travel

    @dimension(limits=(0.5, 15))
    def corner_radius(self) -> float:
        """Corners of the window, rounded to ease the ring back into its groove."""
        return max(down_to_step(0.22 * min(self.height, self.chord), 0.5), 0.5)

    @dimension(limits=(2, 30))
    def duct_depth(self) -> float:
        """Radial depth of the duct behind the bore."""
        in_base = self.d.of(Barrel).base_length / 2 - self.wall - 0.5
        return down_to_step(min(self.d.ports.transfer.outer_radius - 0.5, in_base) - self.inner_radius, 0.5)

    @dimension(limits=(1.5, 10))
    def wall(self) -> float:
        """Outside the duct."""
        return min(self.d.ports.transfer.wall, 3)

    @property
    def centre_angle(self) -> float:
        return 180

    @property
    def shape(self) -> tuple[float, float]:
        return self.corner_radius, 0

    @property
    def duct_width(self) -> float:
        """A little more than the window's, so that a shifted core leaves no step against the flow."""
        return up_to_step(self.chord + 0.5, 0.5)

    @property
    def inner_radius(self) -> float:
        """Clear of the spigot and of any liner."""
        return self.d.ports.transfer.inner_radius + 1.5

    @property
    def outer_radius(self) -> float:
        return self.inner_radius + self.duct_depth

    def roof_at(self, radius: float) -> float:
        return self.roof - (radius - self.d.engine.bore / 2) * math.tan(math.radians(self.tilt))

    def area_uncovered(self, height: float) -> float:
        """Across the stream, as Blair counts it, and no more than the duct has."""
        return min(super().area_uncovered(height) * math.cos(math.radians(self.tilt)), self.chord * self.duct_depth)

    @property
    def passage(self) -> list[Stretch]:
        """Down the slope, down the back of the bore, and along the ramp in the case."""
        section, mouth = self.duct_width * self.duct_depth, self.d.ports.transfer.mouth_roof
        middle = (self.inner_radius + self.outer_radius) / 2
        slope = (middle - self.d.engine.bore / 2) / math.cos(math.radians(self.tilt))
        return [
            Stretch(slope, self.full_flow_area, section),
            Stretch(max(self.roof_at(middle) - self.height / 2 - mouth, 1), section, section),
            Stretch(self.duct_depth, section, section),
        ]

    @constraint(at_least=0.5, yielding=(".corner_radius", ".duration"))
    def straight_edge(self) -> float:
        """The straight edge of {name}."""
        return min(self.height, self.chord) - 2 * self.corner_radius

    @constraint(at_least=0, yielding=(".duration", "ports.transfer.duration"), unit="deg")
    def follows_transfers(self) -> float:
        """What ports.boost.duration leaves of 10 deg more than ports.transfer.duration."""
        return self.d.ports.transfer.duration + 10 - self.duration

    @constraint(at_least=0.001, yielding=(".duration", "ports.exhaust.duration"), unit="deg")
    def exhaust_opens_first(self) -> float:
        """The excess of ports.exhaust.duration over ports.boost.duration."""
        return self.d.ports.exhaust.duration - self.duration

    @constraint(at_least=3, yielding=(".duct_depth", "ports.transfer.duct_depth"))
    def duct_depth_left(self) -> float:
        """The depth of the boost port's duct."""
        return self.duct_depth

    @constraint(at_least=0.3, yielding=(".duct_depth", "cylinder.base_length"))
    def base_flange_beyond_duct(self) -> float:
        """The base flange beyond the boost port's duct."""
        return self.d.of(Barrel).base_length / 2 - self.outer_radius - self.wall

    @constraint(at_least=1.5, yielding=(".width", "cylinder.stud_spacing"))
    def wall_between_stud_and_duct(self) -> float:
        """The wall between a stud and the boost port's duct."""
        barrel = self.d.of(Barrel)
        return (barrel.stud_spacing - barrel.stud_hole - self.chord) / 2

    @constraint(at_least=1, yielding=(".tilt", "crankcase.deck_height", "piston.compression_height"))
    def barrel_under_duct(self) -> float:
        """The barrel under the slope of the boost port's duct."""
        lip = self.roof_at(self.inner_radius + 1.5) - self.height
        return min(self.roof_at(self.outer_radius), lip) - self.d.of(Barrel).base


class Boosted(Feature):
    summary = "boost port"
    groups = (BoostPort,)
    # A second pair of transfers must leave the back of the bore to it.
    rules: ClassVar = {"ports.rear_transfer.width": scaled("bore", 0.28, 0.1), "ports.rear_transfer.position": 131}


class Unboosted(Feature):
    summary = ""
