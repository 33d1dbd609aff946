"""One turn of the crank, from spark to spark."""

from collections.abc import Callable

from .compiling import cached, compiled, source_digest
from .ducts import advance_cells, flow_between_cells, predict, read_cells
from .ports import Arriving, at_opening, still_gas
from .properties import GAS_CONSTANT
from .state import ALWAYS_OPEN, BURNT, CRANKCASE, CYLINDER, OPEN_AIR, REED, SWEPT, TABLE_ROWS_PER_DEG, Record, Records
from .volumes import advance_reed, advance_volume, leaving_cylinder

BLEW_UP = -1


@compiled
def _looked_up(table: Records, column: int, angle: float) -> float:
    place = angle * TABLE_ROWS_PER_DEG
    row = int(place)
    return table[row, column] + (place - row) * (table[row + 1, column] - table[row, column])


@compiled
def _fill_ghost(cells: Record, end: Record) -> None:
    """Carries the gas at the face on beyond it, so that the last cell has a slope too."""
    cells.density[end.ghost] = end.density
    cells.air[end.ghost] = end.air
    cells.velocity[end.ghost] = 2.0 * end.inward * end.velocity - cells.velocity[end.cell]
    cells.pressure[end.ghost] = max(2.0 * end.pressure - cells.pressure[end.cell], 0.5 * end.pressure)


@compiled
def _flow_at_end(engine: Record, cells: Record, end: Record, volume: Record, throat: float, step: float) -> None:
    """Gives the duct and the volume the same flow through this effective area."""
    i, inward, area = end.cell, end.inward, cells.face_area[end.face]
    gas = Arriving(
        cells.mid_density[i] - inward * cells.density_rise[i],
        inward * cells.mid_velocity[i] - cells.velocity_rise[i],
        cells.mid_pressure[i] - inward * cells.pressure_rise[i],
        cells.mid_air[i] - inward * cells.air_rise[i],
        cells.sound[i] * cells.sound[i] / (GAS_CONSTANT * cells.kelvin[i]),
        1.0 / cells.sound[i],
    )
    share = min(throat / area, 1.0)
    kelvin, air, fresh = volume.kelvin, volume.air, engine.fresh_share
    if end.scavenged and share > 0.0:
        kelvin, air, fresh = leaving_cylinder(engine, volume)
    still = still_gas(volume.pressure, kelvin, air)
    density, velocity, pressure, air, total = at_opening(gas, still, min(share, end.entry_share), share)
    end.density, end.velocity, end.pressure, end.air = density, velocity, pressure, air

    flow = area * density * velocity
    cells.mass_flow[end.face] = inward * flow
    cells.momentum_flow[end.face] = flow * velocity + area * pressure
    cells.energy_flow[end.face] = inward * flow * total
    cells.air_flow[end.face] = inward * flow * air
    mass = flow * step
    end.mass += mass
    end.air_mass += mass * air
    end.energy += mass * total
    volume.mass -= mass
    volume.air_mass -= mass * air
    volume.energy -= mass * total
    if end.volume == CYLINDER:
        if mass < 0.0:
            kelvin, fresh = pressure / (GAS_CONSTANT * density), air
        displaced = mass * GAS_CONSTANT * kelvin / (volume.pressure * volume.volume)
        engine.fresh_share -= displaced * (fresh - engine.fresh_share)


def _compile() -> Callable[..., int]:
    # Numba keys its cache on what a function closes over, and would not see a change in the other files by itself.
    digest = source_digest()

    @cached
    def revolve(engines: Records, rows: Records, ends: Records, volumes: Records, table: Records, log: Records) -> int:
        """Returns the number of steps, or BLEW_UP if the flow did, or would need more steps than `log` has rows.

        A row is the angle after the spark, and the pressures at the exhaust port, in the cylinder and in the case.
        """
        _ = digest
        engine, cells, cylinder = engines[0], rows[0], volumes[CYLINDER]
        degrees_per_s = 360.0 * engine.revolutions_per_s
        longest = min(engine.longest_step, engine.longest_step_deg / degrees_per_s)
        angle = burnt = engine.fresh_share = 0.0
        for count in range(len(log)):
            step = min(engine.courant / read_cells(cells), longest, (360.0 - angle) / degrees_per_s)
            if not (step > 0.0 and cylinder.pressure > 0.0):
                break
            middle = angle + 0.5 * step * degrees_per_s
            angle += step * degrees_per_s

            for index in range(len(ends)):
                _fill_ghost(cells, ends[index])
            predict(cells, step)
            flow_between_cells(cells)
            for index in range(len(ends)):
                end = ends[index]
                if end.port == ALWAYS_OPEN:
                    throat = cells.face_area[end.face]
                elif end.port == REED:
                    suction = end.pressure - volumes[CRANKCASE].pressure
                    throat = engine.port_discharge * advance_reed(engine, suction, step)
                else:
                    throat = engine.port_discharge * _looked_up(table, end.port, middle)
                _flow_at_end(engine, cells, end, volumes[end.volume], throat, step)
            advance_cells(cells, step)

            burning = _looked_up(table, BURNT, angle) - burnt
            burnt += burning
            cylinder.mass += burning * engine.charge_fuel
            cylinder.energy += burning * engine.charge_heat
            cylinder.air_mass = max(cylinder.air_mass - burning * engine.charge_air, 0.0)
            swept = _looked_up(table, SWEPT, angle)
            for index in range(OPEN_AIR + 1, len(volumes)):
                advance_volume(volumes[index], swept, engine.revolutions_per_s, step)

            log[count, 0] = angle
            log[count, 1] = ends[engine.exhaust_end].pressure
            log[count, 2] = cylinder.pressure
            log[count, 3] = volumes[CRANKCASE].pressure
            if angle > 360.0 - 1e-9:
                return count + 1
        return BLEW_UP

    return revolve


revolve = _compile()
