"""A solved part as a VTK unstructured grid, mirrored back into a whole."""

from base64 import b64encode

import numpy as np

from ...analysis.stress.records import Field

_TETRAHEDRON = 10
_TYPES = {"<f4": "Float32", "<i4": "Int32", "u1": "UInt8"}


def vtu(field: Field) -> str:
    points, cells = field.points, field.tetrahedra
    for axis in field.mirrors:
        mirrored = points * [-1 if name == axis else 1 for name in "xyz"]
        points, cells = np.vstack([points, mirrored]), np.vstack([cells, cells + len(points)])
    corners = points[cells]
    inside_out = np.linalg.det(corners[:, 1:] - corners[:, :1]) < 0
    cells = np.where(inside_out[:, None], cells[:, [1, 0, 2, 3]], cells)
    values = (_array(name, np.resize(column, len(points)), "<f4") for name, column in field.values.items())
    return "\n".join(
        (
            '<?xml version="1.0"?>',
            '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian"><UnstructuredGrid>',
            f'<Piece NumberOfPoints="{len(points)}" NumberOfCells="{len(cells)}">',
            f"<Points>{_array('points', points, '<f4', 3)}</Points>",
            "<Cells>",
            _array("connectivity", cells, "<i4"),
            _array("offsets", 4 * np.arange(1, len(cells) + 1), "<i4"),
            _array("types", np.full(len(cells), _TETRAHEDRON), "u1"),
            '</Cells><PointData Scalars="von_mises_mpa">',
            *values,
            "</PointData></Piece></UnstructuredGrid></VTKFile>\n",
        )
    )


def _array(name: str, values: np.ndarray, kind: str, components: int = 1) -> str:
    data = values.astype(kind).tobytes()
    text = b64encode(len(data).to_bytes(4, "little") + data).decode()
    attributes = f'type="{_TYPES[kind]}" Name="{name}" NumberOfComponents="{components}" format="binary"'
    return f"<DataArray {attributes}>{text}</DataArray>"
