"""engine.glb: the named, coloured assembly in metres, with one revolution as an animation.

trimesh writes no animation, so the container is put together here, after the glTF 2.0 specification.
"""

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from .. import __version__
from ..assembly.engine import Engine, Instance, Part, movement
from .meshes import Mesh, matrix, meshes
from .writers import Credits, build_name

REVOLUTION_S = 2.0
_KEY_STEP_DEG = 2
_M_PER_MM = 0.001
_Z_UP_TO_Y_UP = [-(0.5**0.5), 0, 0, 0.5**0.5]
_COMPONENT_TYPES = {"float32": 5126, "uint16": 5123, "uint32": 5125}
_VERTEX_BUFFER, _INDEX_BUFFER = 34962, 34963

Json = dict[str, Any]


class _Buffer:
    """The binary chunk, with the views and accessors that describe it."""

    def __init__(self) -> None:
        self.data = bytearray()
        self.views: list[Json] = []
        self.accessors: list[Json] = []

    def add(self, values: NDArray[Any], kind: str = "float32", target: int | None = None) -> int:
        rows = values.astype(kind).reshape(len(values), -1)
        view = {"buffer": 0, "byteOffset": len(self.data), "byteLength": rows.nbytes}
        self.views.append(view | ({"target": target} if target else {}))
        self.data += rows.tobytes() + bytes(-rows.nbytes % 4)
        self.accessors.append(
            {
                "bufferView": len(self.views) - 1,
                "componentType": _COMPONENT_TYPES[kind],
                "count": len(rows),
                "type": "SCALAR" if rows.shape[1] == 1 else f"VEC{rows.shape[1]}",
                "min": rows.min(axis=0).tolist(),
                "max": rows.max(axis=0).tolist(),
            }
        )
        return len(self.accessors) - 1


def write_glb(engine: Engine, folder: Path, credits: Credits) -> None:
    buffer, meshed, names = _Buffer(), meshes(engine), list(engine.parts)
    nodes = [_node(instance, names.index(instance.part.name)) for instance in engine.instances]
    root = {"name": "engine", "rotation": _Z_UP_TO_Y_UP, "children": list(range(len(nodes)))}
    owners = ", ".join(filter(None, (credits.author, credits.company)))
    document = {
        "asset": {"version": "2.0", "generator": f"borewright {__version__}"}
        | ({"copyright": owners} if owners else {}),
        "scene": 0,
        "scenes": [{"name": build_name(engine.design.family.name, engine.design.engine.bore), "nodes": [len(nodes)]}],
        "nodes": [*nodes, root],
        "meshes": [_mesh(name, meshed[name], number, buffer) for number, name in enumerate(names)],
        "materials": [_material(part) for part in engine.parts.values()],
        "animations": [_revolution(engine, buffer)],
        "accessors": buffer.accessors,
        "bufferViews": buffer.views,
        "buffers": [{"byteLength": len(buffer.data)}],
    }
    text = json.dumps(document, separators=(",", ":")).encode()
    chunks = _chunk(b"JSON", text + b" " * (-len(text) % 4)) + _chunk(b"BIN\0", bytes(buffer.data))
    (folder / "engine.glb").write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack("<I4s", len(data), kind) + data


def _node(instance: Instance, mesh_number: int) -> Json:
    placed = matrix(instance.location)
    return {
        "name": instance.name,
        "mesh": mesh_number,
        "translation": (placed[:3, 3] * _M_PER_MM).tolist(),
        "rotation": Rotation.from_matrix(placed[:3, :3]).as_quat().tolist(),
        "extras": {"material": instance.part.material.name, "mass_g": round(instance.part.mass_g, 3)},
    }


def _mesh(name: str, mesh: Mesh, material_number: int, buffer: _Buffer) -> Json:
    attributes = {
        "POSITION": buffer.add(mesh.vertices * _M_PER_MM, target=_VERTEX_BUFFER),
        "NORMAL": buffer.add(mesh.normals, target=_VERTEX_BUFFER),
    }
    indices = buffer.add(mesh.triangles.ravel(), "uint16" if len(mesh.vertices) < 0xFFFF else "uint32", _INDEX_BUFFER)
    return {"name": name, "primitives": [{"attributes": attributes, "indices": indices, "material": material_number}]}


def _material(part: Part) -> Json:
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in part.colour]
    finish = {"baseColorFactor": [*linear, 1], "metallicFactor": 0.4, "roughnessFactor": 0.5}
    return {"name": part.name, "pbrMetallicRoughness": finish}


def _revolution(engine: Engine, buffer: _Buffer) -> Json:
    angles = np.arange(0, 361, _KEY_STEP_DEG)
    times = buffer.add(angles / 360 * REVOLUTION_S)
    moves = {
        motion: np.array([matrix(movement(engine.design.mechanism, motion, float(angle))) for angle in angles])
        for motion in ("crank", "rod", "piston")
    }
    samplers, channels = [], []
    for node, instance in enumerate(engine.instances):
        if instance.motion == "fixed":
            continue
        poses = moves[instance.motion] @ matrix(instance.location)
        turns = Rotation.from_matrix(poses[:, :3, :3]).as_quat()
        # q and -q are the same turn; players that blend keys naively need neighbours of one sign.
        turns[1:] *= np.cumprod(np.sign((turns[1:] * turns[:-1]).sum(axis=1)))[:, None]
        for path, keys in (("translation", poses[:, :3, 3] * _M_PER_MM), ("rotation", turns)):
            if np.ptp(keys, axis=0).max() > 1e-9:
                channels.append({"sampler": len(samplers), "target": {"node": node, "path": path}})
                samplers.append({"input": times, "output": buffer.add(keys), "interpolation": "LINEAR"})
    return {"name": "revolution", "samplers": samplers, "channels": channels}
