"""The engines of data/published_engines.toml, described for the gas simulation."""

import math
import tomllib
from pathlib import Path

from borewright.analysis.gas import description as gas
from borewright.calc.port_geometry import open_area
from borewright.calc.slider_crank import SliderCrank

PUBLISHED = tomllib.loads((Path(__file__).parent / "data" / "published_engines.toml").read_text(encoding="utf-8"))
WALLS = {"industrial": gas.INDUSTRIAL_WALLS, "racing": gas.RACING_WALLS}
CARBURETTOR_SHARE = 0.5  # of the inlet's length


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
