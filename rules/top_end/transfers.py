"""Transfer ducts: out of the crankcase, up beside the bore, and into it aimed up and away from the exhaust."""

import math
from collections.abc import Callable
from typing import ClassVar

from ...calc import port_geometry
from ...calc.breathing import Stretch
from ...calc.plane_figures import half_chord
from ...calc.rounding import down_to_step, to_step
from ..core import Dimension, constraint, dimension, fixed, scaled
from .ducts import THROAT_SHARES
from .ports import CrownPort, Window

_STRIPS = 12
_LEAST_THROAT = THROAT_SHARES[0] + 0.01


class TransferDuct(Window):
    """One of a mirrored pair. Its side walls are planes that run along its aim."""

    port = "transfer"
    position: ClassVar[Dimension]
    included_angle: ClassVar[Dimension]
    tilt: ClassVar[Dimension]

    @dimension(limits=(0.5, 15))
    def corner_radius(self) -> float:
        """Corners of the window, rounded to ease the ring back into its groove."""
        return max(down_to_step(0.22 * min(self.roof - self.floor, self.chord), 0.5), 0.5)

    @property
    def shape(self) -> tuple[float, float]:
        return self.corner_radius, 0

    @property
    def centre_angle(self) -> float:
        return self.position

    @property
    def heading(self) -> float:
        return self.included_angle / 2

    @property
    def outer_roof(self) -> float:
        """Height of the sloping roof where it meets the duct's outer wall."""
        run = self.d.ports.transfer.outer_radius - self.d.engine.cast_bore / 2
        return self.roof - run * math.tan(math.radians(self.tilt))

    @property
    def mouth_area_at_bdc(self) -> float:
        """What skirt and webs leave open of both mouths, just inside the bore, in mm2."""
        piston, crank, transfer, radius = (
            self.d.piston,
            self.d.crankshaft,
            self.d.ports.transfer,
            self.d.engine.bore / 2 - 1,
        )
        front, back = (math.radians(self.heading) + math.asin(max(-1, min(1, side / radius))) for side in self.sides)
        hem, half, corner = piston.hem_at_bdc, piston.relief_length / 2, piston.relief_corner
        straight = piston.relief_height - corner
        roof, floor, web, beside = transfer.mouth_roof, transfer.mouth_floor, crank.swept_radius, crank.web_outer
        heights = []
        for strip in range(_STRIPS):
            angle = front + (back - front) * (strip + 0.5) / _STRIPS
            x, y = radius * math.cos(angle), radius * math.sin(angle)
            over_web = math.sqrt(max(web**2 - x**2, 0)) if y < beside else 0
            inside = min(max((half - abs(x)) / (y * (back - front) / _STRIPS) + 0.5, 0), 1)
            relief = inside * (straight + half_chord(corner, max(abs(x) - half + corner, 0)))
            heights.append(max(min(hem + relief, roof) - max(floor, over_web), 0))
        return 2 * radius * (back - front) * sum(heights) / _STRIPS

    @property
    def section(self) -> float:
        """Of the upright part of both ducts, in mm2."""

        def strip(radius: float, side: float) -> float:
            return side * math.sqrt(radius**2 - side**2) + radius**2 * math.asin(side / radius)

        transfer, (front, back) = self.d.ports.transfer, self.sides
        outer, inner = (strip(it, back) - strip(it, front) for it in (transfer.outer_radius, transfer.inner_radius))
        return outer - inner

    def flow_area(self, height: float) -> float:
        """Its width counts across its aim, and its height square to its roof."""
        (front, back), tall = self.sides, self.roof - self.floor
        across = port_geometry.open_area(back - front, tall, self.corner_radius, height)
        return 2 * across * math.cos(math.radians(self.tilt))

    @property
    def passage(self) -> list[Stretch]:
        """Along its middle: round the upper bend, down, and round the lower bend to the mouth as it is at BDC."""
        transfer, section = self.d.ports.transfer, self.section
        bend = transfer.wall + math.pi / 4 * transfer.duct_depth
        return [
            Stretch(bend, self.full_flow_area, section),
            Stretch(self.floor - transfer.mouth_roof, section, section),
            Stretch(bend, section, self.mouth_area_at_bdc),
        ]

    @constraint(at_least=0.5, yielding=(".corner_radius",))
    def straight_edge(self) -> float:
        """The straight edge of {name}."""
        return min(self.roof - self.floor, self.chord) - 2 * self.corner_radius

    @constraint(at_least=4, yielding=(".position",))
    def bore_wall_between_pair(self) -> float:
        """The bore wall between the pair of {name}."""
        return math.radians(180 - self.span[1]) * self.d.engine.bore

    @constraint(
        at_least=3,
        yielding=("ports.transfer.mouth_roof", "piston.compression_height", ".tilt", "connecting_rod.length"),
    )
    def upright_part(self) -> float:
        """The upright part of {name}."""
        transfer = self.d.ports.transfer
        return min(self.floor - 2, self.outer_roof - 2 * transfer.bend_radius) - transfer.mouth_roof

    @constraint(at_least=12, yielding=(".included_angle", ".position", ".width"), unit="deg")
    def knife_edge(self) -> float:
        """The angle between the bore and the wall of {name}.

        A wall that grazes the bore leaves a knife edge.
        """
        return 90 - max(abs(edge - self.heading) for edge in self.span)


class Transfer(CrownPort, TransferDuct):
    name = "ports.transfer"
    also = ("transfer", "transfers")

    duration = Dimension("Crank angle for which the transfers are open", fixed(116), "deg", limits=(70, 170), also=also)
    width = Dimension(
        "Each transfer window, along the bore's circumference", scaled("bore", 0.13 * math.pi, 0.1), code="WCYTP"
    )
    position = Dimension("Round the bore from the exhaust to the window's middle", fixed(94), "deg", limits=(50, 150))
    included_angle = Dimension("Between the two streams, seen from above", fixed(125), "deg", limits=(80, 200))
    tilt = Dimension("Upward slope of the duct's roof", fixed(15), "deg", limits=(0, 45))
    wall = Dimension("Wall on either side of the duct", scaled("bore", 0.0375, 0.1, least=1.8), code="TCYTPW")

    @dimension("deg", "ACYTP", solves=("ports.transfer.duration",))
    def half_angle(self) -> float:
        """Half the duration."""
        return self.duration / 2

    @dimension(code="HCYTP", solves=("ports.transfer.duration",))
    def height(self) -> float:
        """Window height, up from the crown's edge at BDC."""
        return self.roof - self.floor

    @dimension(solves=("ports.transfer.duration",))
    def depth(self) -> float:
        """From the top of the bore down to the window's upper edge."""
        return self.d.cylinder.deck + self.travel

    @dimension("1", "HCYTPR", solves=("ports.transfer.duration",))
    def height_share(self) -> float:
        """Height over stroke."""
        return self.height / self.d.engine.stroke

    @dimension("1", "WCYTPR", solves=("ports.transfer.width",))
    def width_share(self) -> float:
        """Both widths over the bore's circumference."""
        return 2 * self.width / (math.pi * self.d.engine.bore)

    duct_depth = Dimension("Radial depth of the duct beside the bore", scaled("bore", 0.173, 0.1), limits=(3, 30))

    @dimension(limits=(0.5, 15))
    def inner_bend_radius(self) -> float:
        """Both ends of the wall between bore and duct, where the gas turns round it."""
        return max(to_step(0.65 * self.wall, 0.5), 0.5)

    @dimension()
    def mouth_roof(self) -> float:
        """Crank axis to the top of the duct's mouth, high enough to breathe over the web."""
        return to_step(self.d.crankshaft.web_diameter / 2 + self.duct_depth, 0.5)

    @dimension()
    def mouth_floor(self) -> float:
        """Crank axis to the bottom of the duct's mouth, above the main bearing's wall."""
        housing = self.d.main_bearing.outer_diameter / 2 + self.d.crankcase.bearing_wall
        return to_step(max(self.mouth_roof - 1.7 * self.duct_depth, housing + 1), 0.5)

    @property
    def inner_radius(self) -> float:
        return self.d.engine.cast_bore / 2 + self.wall

    @property
    def outer_radius(self) -> float:
        return self.inner_radius + self.duct_depth

    @property
    def bend_radius(self) -> float:
        return to_step(0.7 * self.duct_depth, 0.5)

    @constraint(at_least=1.5, yielding=(".wall",))
    def transfer_duct_wall(self) -> float:
        """The transfer duct's wall."""
        return self.wall

    @constraint(at_least=THROAT_SHARES[0] + 0.05, yielding=(".duct_depth",), unit="1")
    def duct_over_window(self) -> float:
        """The section of the transfer ducts, over that of their windows."""
        ducts = self.d.all(TransferDuct)
        return sum(it.section for it in ducts) / sum(it.area_uncovered(it.roof - it.floor) for it in ducts)

    @constraint(at_least=0.3, yielding=(".inner_bend_radius",))
    def land_before_inner_bend(self) -> float:
        """The flat of the transfer window's floor."""
        return self.wall - self.inner_bend_radius

    @constraint(at_least=0.5, yielding=(".inner_bend_radius", ".mouth_roof"))
    def wall_between_inner_bends(self) -> float:
        """The straight wall between the transfer's inner bends."""
        return self.floor - self.mouth_roof - 2 * self.inner_bend_radius

    @constraint(at_least=4, yielding=(".mouth_roof", ".mouth_floor"))
    def transfer_duct_mouth(self) -> float:
        """The transfer duct's mouth."""
        return self.mouth_roof - self.mouth_floor

    @constraint(at_least=4, yielding=(".mouth_floor",))
    def wall_between_transfer_and_main_bearing(self) -> float:
        """The wall between transfer and main bearing."""
        return self.mouth_floor - self.d.main_bearing.outer_diameter / 2

    @constraint(at_least=1, yielding=(".mouth_floor",))
    def transfer_reach_into_crank_chamber(self) -> float:
        """The transfer's reach into the crank chamber."""
        return self.d.crankcase.chamber_diameter / 2 - self.mouth_floor

    def _over_windows(self, area: Callable[[TransferDuct], float]) -> dict[str, float]:
        return {it.name: area(it) / it.area_uncovered(it.roof - it.floor) for it in self.d.ports.transfer_ducts}

    @constraint(at_least=_LEAST_THROAT, yielding=(".duct_depth",), unit="1")
    def throat_in_bend(self) -> dict[str, float]:
        """The section in the bends of {}, over its windows' area.

        With less the ducts, not the windows, would meter the gas.
        """
        return self._over_windows(lambda duct: 2 * (duct.sides[1] - duct.sides[0]) * self.duct_depth)

    @constraint(
        at_least=_LEAST_THROAT,
        yielding=(
            *("piston.relief_length", "piston.relief_height", ".mouth_floor", ".mouth_roof"),
            *("piston.compression_height", "piston.length", "crankshaft.web_diameter"),
            *("ports.rear_transfer.position", "ports.rear_transfer.width"),
        ),
        unit="1",
    )
    def throat_at_bdc(self) -> dict[str, float]:
        """The mouth of {} at BDC, over its windows' area.

        With less the ducts, not the windows, would meter the gas.
        """
        return self._over_windows(lambda duct: duct.mouth_area_at_bdc)


class RearTransfer(TransferDuct):
    """A second pair behind the main one. It opens with it and shares its section."""

    name = "ports.rear_transfer"

    width = Dimension("Each rear window, along the bore's circumference", scaled("bore", 0.39, 0.1))
    position = Dimension("Round the bore from the exhaust to the window's middle", fixed(136), "deg", limits=(100, 165))
    included_angle = Dimension("Between the two streams, seen from above", fixed(200), "deg", limits=(120, 280))
    tilt = Dimension("Upward slope of the duct's roof", fixed(30), "deg", limits=(0, 55))

    @property
    def roof(self) -> float:
        return self.d.ports.transfer.roof

    @property
    def floor(self) -> float:
        return self.d.ports.transfer.floor
