"""The engines of data/published_engines.toml, described for the gas simulation.

`python tests/published_engines.py` prints the tables of docs/simulation.md.
"""

import math
import tomllib
from functools import cache
from pathlib import Path

from borewright.analysis.gas import description as gas
from borewright.analysis.gas.from_design import describe
from borewright.analysis.gas.sweep import simulate
from borewright.calc.port_geometry import open_area
from borewright.calc.slider_crank import SliderCrank
from borewright.rules import design

PUBLISHED = tomllib.loads((Path(__file__).parent / "data" / "published_engines.toml").read_text(encoding="utf-8"))
WALLS = {"industrial": gas.INDUSTRIAL_WALLS, "racing": gas.RACING_WALLS}
CARBURETTOR_SHARE = 0.5  # of the inlet's length

# From their makers' manuals: bore and stroke in mm, and power in kW at a speed in rpm.
SAWS = {
    "Husqvarna 340": (40.0, 32.5, 2.0, 9000),
    "Husqvarna 345": (42.0, 32.5, 2.2, 9000),
    "Stihl MS 260": (44.7, 32.0, 2.6, 9500),
    "Husqvarna 359": (47.0, 34.0, 2.9, 9000),
    "Husqvarna 372 XP": (50.0, 36.0, 3.9, 9600),
}
BLAIRS_SAW_TIMINGS = {"ports.exhaust.duration": 144, "ports.transfer.duration": 118, "ports.inlet.duration": 150}


def crown_port(crank, port):
    edge, width, corner = crank.travel(port["opens_deg"]), port["width_mm"], port["corner_mm"]

    def area(angle):
        uncovered = crank.travel(angle) - edge
        window = open_area(width, crank.stroke - edge, corner, uncovered)
        if "top_width_mm" in port:
            top = port["top_width_mm"], width
            wide, narrow = (open_area(across, port["top_height_mm"], corner, uncovered) for across in top)
            window += wide - narrow
        return port["count"] * window

    return gas.Port.tabulate(area)


def skirt_port(crank, port):
    edge = crank.travel(port["opens_deg"])
    return gas.Port.tabulate(
        lambda angle: port["count"] * open_area(port["width_mm"], edge, port["corner_mm"], edge - crank.travel(angle))
    )


def boxes(listed):
    return tuple(gas.Box(volume, gas.Duct((gas.Segment.round(length, bore),))) for volume, length, bore in listed)


def inlet_of(crank, engine):
    inlet = engine["inlet"]
    if "reed" in engine:
        valve = reed = gas.Reed(**engine["reed"])
        mouth = reed.petals * reed.window_length_mm * reed.window_width_mm * math.sin(math.radians(reed.half_angle_deg))
    else:
        valve = skirt_port(crank, inlet)
        mouth = max(valve.areas_mm2)
    length = inlet["length_mm"]
    carburettor = gas.Segment.round(CARBURETTOR_SHARE * length, inlet["carburettor_mm"], open_share=inlet["open_share"])
    stub = gas.Segment(length - carburettor.length_mm, mouth, carburettor.start_mm2)
    return gas.Inlet(valve, gas.Duct((stub, carburettor)), boxes(engine.get("air_boxes", ())))


def described(engine):
    crank = SliderCrank(engine["stroke_mm"] / 2, engine["rod_mm"])
    cm3_per_mm = math.pi / 4000 * engine["bore_mm"] ** 2
    transfer = engine["transfer"]
    windows = crown_port(crank, transfer)
    area = max(windows.areas_mm2)
    passage = gas.Duct(
        (gas.Segment(transfer["length_mm"], area, transfer["entry_over_window"] * area),), transfer["count"]
    )
    pipe = gas.Duct.of_cones(engine["pipe_mm"][0][1], engine["pipe_mm"])
    return gas.EngineDescription(
        bore_mm=engine["bore_mm"],
        stroke_mm=engine["stroke_mm"],
        rod_mm=engine["rod_mm"],
        clearance_cm3=cm3_per_mm * crank.travel(engine["exhaust"]["opens_deg"]) / (engine["trapped_ratio"] - 1),
        crankcase_cm3=cm3_per_mm * crank.stroke / (engine["crankcase_ratio"] - 1) - passage.volume_cm3,
        inlet=inlet_of(crank, engine),
        transfers=(gas.Transfer(windows, passage),),
        exhaust=gas.Exhaust(crown_port(crank, engine["exhaust"]), pipe, boxes(engine.get("silencer", ()))),
        combustion=gas.Combustion(engine["advance_deg"], engine["air_fuel"], gas.Burn(*engine["burn"])),
        scavenging=gas.SCAVENGING[engine["scavenging"]],
        walls=WALLS[engine["walls"]],
        friction=engine["friction"],
        rated_speed_rpm=engine["rated_rpm"],
    )


@cache
def compared():
    """Each published point as (the engine's entry, the point's entry, the simulated point)."""
    found = []
    for engine in PUBLISHED.values():
        performance = simulate(described(engine), [point["rpm"] for point in engine["points"]])
        found += [(engine, point, performance.nearest(point["rpm"])) for point in engine["points"]]
    return found


def power_error(point, simulated):
    return 10 * simulated.bmep_mpa / point["bmep_bar"] - 1


def saw_power(bore, stroke, rpm):
    saw = design("chainsaw", bore, overrides={"stroke": stroke, "speed": rpm, **BLAIRS_SAW_TIMINGS})
    return simulate(describe(saw), [rpm]).rated.power_kw


def rms(errors):
    return math.sqrt(sum(error**2 for error in errors) / len(errors))


def print_tables():
    def pair(point, key, simulated, form):
        return f"{format(point[key], form) if key in point else '-'} / {simulated:{form}}"

    for engine, point, found in compared():
        cells = [
            engine["name"] + (" (matched)" if point["kind"] == "matched" else ""),
            str(point["rpm"]),
            pair(point, "bmep_bar", 10 * found.bmep_mpa, ".2f"),
            f"{100 * power_error(point, found):+.0f} %" + ("" if found.settled else ", not settled"),
            pair(point, "delivery_ratio", found.delivery_ratio, ".2f"),
            pair(point, "bsfc_g_kwh", found.bsfc_g_kwh, ".0f"),
            pair(point, "peak_pressure_bar", 10 * found.peak_pressure_mpa, ".1f"),
        ]
        print(f"| {' | '.join(cells)} |")
    print(f"rms {rms([power_error(point, found) for _, point, found in compared()]):.1%}\n")
    errors = []
    for name, (bore, stroke, power, rpm) in SAWS.items():
        errors.append((found := saw_power(bore, stroke, rpm)) / power - 1)
        print(f"| {name} | {bore:g} x {stroke:g} | {rpm} | {power:.1f} | {found:.2f} | {100 * errors[-1]:+.0f} % |")
    print(f"rms {rms(errors):.1%}")


if __name__ == "__main__":
    print_tables()
