"""The flow through an opening between a volume and a duct, solved together with the wave that arrives in the duct.

The gas reaches the throat without loss and regains no pressure behind it. Speeds count into the duct.
"""

import math
from typing import NamedTuple

from .compiling import compiled
from .properties import GAS_CONSTANT, capacity_ratio, enthalpy

_MOST_TRIES = 30
_CLOSE_ENOUGH_M_S = 0.02


class Arriving(NamedTuple):
    """The gas at the end of the duct, before the opening has acted on it."""

    density: float
    velocity: float
    pressure: float
    air: float
    ratio: float
    per_sound: float


class Still(NamedTuple):
    """The gas that the volume would give."""

    pressure: float
    kelvin: float
    air: float
    ratio: float


@compiled
def _behind_wave(gas: Arriving, velocity: float) -> tuple[float, float]:
    """Pressure and density once a simple wave has brought the gas to this velocity.

    The powers are those of cold air, which need only multiplying; the slopes are the gas's own.
    """
    change = max(gas.ratio * (velocity - gas.velocity) * gas.per_sound * (1.0 / 7.0), -0.9)
    amplitude = 1.0 + change
    fifth = amplitude * amplitude * amplitude * amplitude * amplitude
    return gas.pressure * fifth * amplitude * amplitude, gas.density * fifth * (1.0 + (7.0 / gas.ratio - 5.0) * change)


@compiled
def _nozzle(ratio: float) -> tuple[float, float]:
    """The pressure ratio that chokes, and the choked flux over p / sqrt(R T), as lines between ratios 1.3 and 1.4."""
    return 0.5283 + 0.174 * (1.4 - ratio), 0.6847 - 0.174 * (1.4 - ratio)


@compiled
def _cooled(still: Still, speed: float) -> float:
    return still.kelvin - (0.5 / GAS_CONSTANT) * speed * speed * (still.ratio - 1.0) / still.ratio


@compiled
def _excess(gas: Arriving, still: Still, share: float, entering: bool, speed: float) -> float:
    """Zero when duct and throat pass the same flow, and rising with the speed in the duct.

    A nozzle's flow over its pressure ratio is a quarter of an ellipse to within 0.4 %.
    """
    if entering:
        pressure, _ = _behind_wave(gas, speed)
        flux = pressure * speed / (GAS_CONSTANT * _cooled(still, speed))
        ratio, upstream, downstream, heat = still.ratio, still.pressure, pressure, GAS_CONSTANT * still.kelvin
    else:
        pressure, density = _behind_wave(gas, -speed)
        flux, ratio, downstream = density * speed, gas.ratio, still.pressure
        mach2 = flux * speed / (ratio * pressure)
        upstream = pressure * (1.0 + 0.5 * ratio * mach2 * (1.0 + 0.25 * mach2 * (1.0 + (2.0 - ratio) / 6.0 * mach2)))
        heat = pressure / density * (1.0 + 0.5 * (ratio - 1.0) * mach2)
    critical, choked = _nozzle(ratio)
    per_upstream = 1.0 / upstream
    of_choked = flux * per_upstream / (share * choked)
    unchoked = max(downstream * per_upstream - critical, 0.0) / (1.0 - critical)
    return of_choked * of_choked * heat + unchoked * unchoked - 1.0


@compiled
def _speed(gas: Arriving, still: Still, share: float, entering: bool, shut: float, sonic: float) -> float:
    """The root of `_excess`, at most `sonic`: secant steps from the incompressible answer, kept within a bracket."""
    impedance = gas.ratio * gas.pressure * gas.per_sound
    drive = abs(still.pressure - shut)
    density = still.pressure / (GAS_CONSTANT * still.kelvin) if entering else gas.density
    resistance = density * (1.0 / (share * share) - (0.0 if entering else 1.0))
    slope = math.sqrt(impedance * impedance + 2.0 * resistance * drive)
    speed = min(2.0 * drive / (impedance + slope), 0.9 * sonic)
    slope *= 4.2 / max(still.pressure, shut)
    low, high = 0.0, sonic
    last_speed = last_excess = 0.0
    for attempt in range(_MOST_TRIES):
        excess = _excess(gas, still, share, entering, speed)
        if excess > 0.0:
            high = speed
        else:
            low = speed
        if attempt:
            slope = (excess - last_excess) / (speed - last_speed)
        last_speed, last_excess = speed, excess
        speed -= excess / slope
        if not low <= speed <= high:
            speed = 0.5 * (low + high)
        if abs(speed - last_speed) < _CLOSE_ENOUGH_M_S:
            break
    return speed


@compiled
def at_opening(gas: Arriving, still: Still, entry: float, outlet: float) -> tuple[float, float, float, float, float]:
    """The gas at the duct's face: density, velocity, pressure, air and total enthalpy.

    `entry` and `outlet` are the throat's effective area over the duct's, for flow into the duct and out of it.
    """
    shut, density = _behind_wave(gas, 0.0)
    entering = still.pressure > shut
    share = entry if entering else outlet
    if share < 1e-6:
        return density, 0.0, shut, gas.air, 0.0
    if entering:
        sonic = math.sqrt(2.0 * still.ratio / (still.ratio + 1.0) * GAS_CONSTANT * still.kelvin)
    else:
        sonic = max((2.0 / gas.per_sound - (gas.ratio - 1.0) * gas.velocity) / (gas.ratio + 1.0), 0.0)
    speed = _speed(gas, still, share, entering, shut, sonic)
    if entering:
        heat = GAS_CONSTANT * _cooled(still, speed)
        pressure = _behind_wave(gas, speed)[0]
        if speed > 0.99 * sonic:  # no wave can come up the duct against it
            pressure = share * _nozzle(still.ratio)[1] * still.pressure * heat
            pressure /= speed * math.sqrt(GAS_CONSTANT * still.kelvin)
        return pressure / heat, speed, pressure, still.air, enthalpy(still.kelvin, still.air)
    pressure, density = _behind_wave(gas, -speed)
    total = enthalpy(pressure / (GAS_CONSTANT * density), gas.air) + 0.5 * speed * speed
    return density, -speed, pressure, gas.air, total


@compiled
def still_gas(pressure: float, kelvin: float, air: float) -> Still:
    return Still(pressure, kelvin, air, capacity_ratio(kelvin, air))
