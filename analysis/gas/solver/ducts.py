"""Unsteady flow along ducts of changing section: MUSCL-Hancock finite volumes with the HLLC flux."""

import math

from .compiling import compiled
from .properties import GAS_CONSTANT, PRANDTL, capacity_ratio, heat_capacity, internal_energy, temperature, viscosity
from .state import Record

_BLASIUS = 0.0791


@compiled
def read_cells(cells: Record) -> float:
    """Works out the gas's state from what is conserved. Returns how many cells a second the fastest wave crosses."""
    for i in range(cells.count):
        per_density = 1.0 / cells.density[i]
        velocity = cells.momentum[i] * per_density
        air = cells.air_density[i] * per_density
        kelvin = temperature(cells.energy[i] * per_density - 0.5 * velocity * velocity, air)
        cells.velocity[i] = velocity
        cells.air[i] = air
        cells.kelvin[i] = kelvin
        cells.pressure[i] = cells.density[i] * GAS_CONSTANT * kelvin
        cells.sound[i] = math.sqrt(capacity_ratio(kelvin, air) * GAS_CONSTANT * kelvin)
    fastest = 0.0
    for i in range(cells.count):
        fastest = max(fastest, (abs(cells.velocity[i]) + cells.sound[i]) * cells.per_length[i])
    return fastest


@compiled
def _rise(before: float, here: float, after: float) -> float:
    """Half the slope across a cell, by the monotonised central limiter."""
    back, ahead = here - before, after - here
    size = min(min(abs(back), abs(ahead)), 0.25 * abs(back + ahead))
    return math.copysign(size, back) if back * ahead > 0.0 else 0.0


@compiled
def predict(cells: Record, step: float) -> None:
    """The slopes within each cell, and its state half a step on."""
    for before in range(cells.count - 2):
        i, after = before + 1, before + 2
        density, velocity, pressure, air = cells.density[i], cells.velocity[i], cells.pressure[i], cells.air[i]
        density_rise = _rise(cells.density[before], density, cells.density[after])
        velocity_rise = _rise(cells.velocity[before], velocity, cells.velocity[after])
        pressure_rise = _rise(cells.pressure[before], pressure, cells.pressure[after])
        air_rise = _rise(cells.air[before], air, cells.air[after])
        pace = step * cells.per_length[i]
        spreading = velocity_rise + 0.5 * velocity * cells.widening[i]
        stiffness = density * cells.sound[i] * cells.sound[i]
        cells.mid_density[i] = density - pace * (velocity * density_rise + density * spreading)
        cells.mid_velocity[i] = velocity - pace * (velocity * velocity_rise + pressure_rise / density)
        cells.mid_pressure[i] = pressure - pace * (velocity * pressure_rise + stiffness * spreading)
        cells.mid_air[i] = air - pace * velocity * air_rise
        cells.density_rise[i] = density_rise
        cells.velocity_rise[i] = velocity_rise
        cells.pressure_rise[i] = pressure_rise
        cells.air_rise[i] = air_rise


@compiled
def flow_between_cells(cells: Record) -> None:
    for left in range(cells.count - 1):
        right = left + 1
        left_density = cells.mid_density[left] + cells.density_rise[left]
        left_velocity = cells.mid_velocity[left] + cells.velocity_rise[left]
        left_pressure = cells.mid_pressure[left] + cells.pressure_rise[left]
        left_air = cells.mid_air[left] + cells.air_rise[left]
        right_density = cells.mid_density[right] - cells.density_rise[right]
        right_velocity = cells.mid_velocity[right] - cells.velocity_rise[right]
        right_pressure = cells.mid_pressure[right] - cells.pressure_rise[right]
        right_air = cells.mid_air[right] - cells.air_rise[right]

        left_wave = min(left_velocity - cells.sound[left], right_velocity - cells.sound[right])
        right_wave = max(left_velocity + cells.sound[left], right_velocity + cells.sound[right])
        left_swept = left_density * (left_wave - left_velocity)
        right_swept = right_density * (right_wave - right_velocity)
        contact = (right_pressure - left_pressure + left_swept * left_velocity - right_swept * right_velocity) / (
            left_swept - right_swept
        )

        from_left = contact > 0.0
        density = left_density if from_left else right_density
        velocity = left_velocity if from_left else right_velocity
        pressure = left_pressure if from_left else right_pressure
        air = left_air if from_left else right_air
        wave = left_wave if from_left else right_wave
        # In supersonic flow the face sees the upwind gas itself.
        speed = contact if wave * contact <= 0.0 else velocity

        energy = density * (internal_energy(pressure / (GAS_CONSTANT * density), air) + 0.5 * velocity * velocity)
        behind_wave = pressure + density * (wave - velocity) * (speed - velocity)
        per_gap = 1.0 / (wave - speed)
        mass_flux = density * (wave - velocity) * per_gap * speed
        energy = (energy * (wave - velocity) + behind_wave * speed - pressure * velocity) * per_gap
        area = cells.face_area[right]
        cells.mass_flow[right] = area * mass_flux
        cells.momentum_flow[right] = area * (mass_flux * speed + behind_wave)
        cells.energy_flow[right] = area * (energy + behind_wave) * speed
        cells.air_flow[right] = area * mass_flux * air


@compiled
def advance_cells(cells: Record, step: float) -> None:
    """Wall friction is Blasius's, and the heat lost follows from it by Reynolds's analogy."""
    for i in range(cells.count - 1):
        outer = i + 1
        pace = step * cells.per_volume[i]
        kelvin, per_diameter = cells.kelvin[i], cells.per_diameter[i]
        flux = abs(cells.mid_density[i] * cells.mid_velocity[i])
        rubbing = 2.0 * _BLASIUS * per_diameter * math.sqrt(flux * math.sqrt(flux * viscosity(kelvin) * per_diameter))
        capacity = (heat_capacity(kelvin, cells.air[i]) + GAS_CONSTANT) / PRANDTL
        heat = step * rubbing * capacity * (kelvin - cells.wall_kelvin[i])
        push = cells.mid_pressure[i] * (cells.face_area[outer] - cells.face_area[i])
        density = cells.density[i] + pace * (cells.mass_flow[i] - cells.mass_flow[outer])
        momentum = cells.momentum[i] + pace * (cells.momentum_flow[i] - cells.momentum_flow[outer] + push)
        cells.density[i] = density
        cells.momentum[i] = momentum * density / (density + step * (rubbing + cells.loss[i] * flux))
        cells.energy[i] += pace * (cells.energy_flow[i] - cells.energy_flow[outer]) - heat
        cells.air_density[i] += pace * (cells.air_flow[i] - cells.air_flow[outer])
        cells.wall_heat[i] += heat
