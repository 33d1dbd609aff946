"""Air-assisted injection into the chamber."""

import math
from typing import ClassVar

from ...calc.chamber import bowl_sphere, spherical_zone
from ..bought import Injector, OilNipple
from ..bought.accessories import AirCompressor, CompressorScrew
from ..core import Dimension, constraint, dimension, fixed, scaled
from ..feature import Rules
from .inlet import Fuelling
from .oil_and_air import EccentricWeb, OilAndAir, Oiling


class Injection(Rules):
    name = "injection"

    flow = Dimension(
        "Fuel that the open injector passes in a second",
        scaled("displacement", 0.67 / 49, 0.01),
        "g",
        limits=(0.05, 50),
    )
    manifold_pressure = Dimension("Absolute pressure of the intake air", fixed(0.08), "MPa", limits=(0.02, 0.2))
    filling = Dimension("Volumetric efficiency", fixed(0.8), "1", limits=(0.2, 1.5))
    excess_air = Dimension("Air over the least that burns the fuel", fixed(1), "1", limits=(0.6, 3))
    open_share = Dimension("Share of the throttle's bore that its plate leaves open", fixed(0.85), "1", limits=(0.2, 1))
    air_pressure = Dimension("Compressed air at the nozzle, above ambient", fixed(0.55), "MPa", limits=(0.2, 2))
    pressure_margin = Dimension(
        "By which the air still exceeds the cylinder when the nozzle shuts", fixed(0.1), "MPa", limits=(0, 0.2)
    )

    @dimension(limits=(5, 70))
    def throttle_bore(self) -> float:
        """Of the throttle body, to match the inlet."""
        return self.d.induction.suited_bore


class DirectInjection(Fuelling):
    """An injector's flat nose closes a hole in the bowl, on the side away from the exhaust."""

    summary = "direct injection"
    groups = (Injector, OilAndAir, EccentricWeb, OilNipple, AirCompressor, CompressorScrew, Injection, Oiling)
    rules: ClassVar = {"spark_plug.thread": 10}

    def _nose_height(self, depth: float) -> float:
        sphere = bowl_sphere(self.d.chamber.radius, self.d.chamber.plug_radius, depth)[0]
        return sphere - math.sqrt(sphere**2 - (self.d.value("injector.nose_diameter") / 2) ** 2)

    def intrusion(self, depth: float) -> float:
        return spherical_zone(self.d.value("injector.nose_diameter") / 2, 0, self._nose_height(depth))

    @property
    def throttle_bore(self) -> float:
        return self.d.of(Injection).throttle_bore

    @property
    def web_offset(self) -> float:
        return self.d.of(EccentricWeb).eccentricity

    @property
    def case_reach(self) -> float:
        feed, pump = self.d.of(OilAndAir), self.d.of(AirCompressor)
        nipple = feed.oil_y + 0.6 * self.d.of(OilNipple).across_flats
        return max(nipple, feed.compressor_y + max(pump.body_diameter, pump.flange_width) / 2) + 1

    @property
    def free_angles(self) -> tuple[float, float]:
        """The leans from the bore axis between which the nose clears both the plug and the squish band."""
        sphere = self.d.chamber.sphere[0]
        plug, nose, mouth = (
            math.degrees(math.asin(min(1, radius / sphere)))
            for radius in (
                self.d.chamber.plug_radius + 1.5,
                self.d.value("injector.nose_diameter") / 2,
                self.d.chamber.radius,
            )
        )
        return plug + nose, mouth - nose - 1

    @dimension("deg", limits=(20, 70))
    def injector_angle(self) -> float:
        """Lean of the injector from the bore axis."""
        least, most = self.free_angles
        return max(math.ceil(least), min(45, math.floor(most)))

    @property
    def injector_seat(self) -> float:
        """From the centre of the bowl's sphere to the injector's shoulder."""
        return self.d.chamber.sphere[0] - self._nose_height(self.d.chamber.depth) + self.d.value("injector.nose_length")

    @property
    def _lean(self) -> tuple[float, float]:
        return math.sin(math.radians(self.injector_angle)), math.cos(math.radians(self.injector_angle))

    @constraint(at_least=0, yielding=(".injector_angle", ".radius"), unit="deg")
    def injector_in_bowl(self) -> float:
        """The injector's room between plug and squish band."""
        least, most = self.free_angles
        return min(self.injector_angle - least, most - self.injector_angle)

    @constraint(at_least=1, yielding=(".injector_angle", "injector.nose_length"))
    def wall_between_injector_and_plug(self) -> float:
        """The wall between injector and plug."""
        (sin, cos), body = self._lean, self.d.of(Injector).body_diameter / 2
        return self.injector_seat * sin - (body + 0.5) * cos - self.d.chamber.plug_radius

    @constraint(at_least=0.3, yielding=(".injector_angle", "injector.nose_length", ".radius"))
    def injector_to_plug(self) -> float:
        """The gap between injector and plug."""
        (sin, cos), body, chamber = self._lean, self.d.of(Injector).body_diameter / 2, self.d.chamber
        plug = max(self.d.spark_plug.seat_diameter / 2, 0.6 * self.d.spark_plug.across_flats)
        top = chamber.plug_seat - chamber.sphere[1]
        return max(top * sin / cos - body / cos, self.injector_seat * sin - body * cos) - plug

    @constraint(at_least=0, yielding=("injector.nose_length", ".injector_angle", "injector.height"))
    def gap_under_connector(self) -> float:
        """The gap under the injector's connector."""
        (sin, cos), injector = self._lean, self.d.of(Injector)
        (rim, top), body = self.d.cooling.head_block, injector.body_diameter / 2
        top, coil = top - self.d.chamber.sphere[1], self.injector_seat + 0.62 * injector.height
        corners = ((coil - 11, body), (coil - 11, body + 1), (coil - 5, body + 6))
        return min(max(along * cos - out * sin - top, along * sin + out * cos - rim) for along, out in corners)
