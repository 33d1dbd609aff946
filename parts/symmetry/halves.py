"""The +Y half of a set of solids."""

from collections.abc import Sequence

import cadquery as cq
import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib

from ..booleans import within
from ..shapes import FAR, box

_ALIKE_MM = 1e-4


def _bounds(piece: cq.Shape, tight: bool = False) -> np.ndarray:
    """The lowest and the highest corner of its box. A loose one is much quicker to find."""
    found = Bnd_Box()
    (BRepBndLib.AddOptimal_s if tight else BRepBndLib.Add_s)(piece.wrapped, found)
    return np.reshape(found.Get(), (2, 3))


def is_symmetric(pieces: Sequence[cq.Shape]) -> bool:
    """Whether each has a mirror image among them, or is its own, as far as their bounds tell."""
    return not _unmatched(_unmatched(pieces, tight=False), tight=True)


def _unmatched(pieces: Sequence[cq.Shape], tight: bool) -> list[cq.Shape]:
    bounds = np.array([_bounds(piece, tight) for piece in pieces]).reshape(-1, 2, 3)
    images = bounds.copy()
    images[:, :, 1] = -bounds[:, ::-1, 1]
    matched = ((np.abs(bounds - image) < _ALIKE_MM).all(axis=(1, 2)).any() for image in images)
    return [piece for piece, has_image in zip(pieces, matched, strict=True) if not has_image]


def beyond(y: float, pieces: Sequence[cq.Shape]) -> list[cq.Shape]:
    """What lies on the +Y side of `y`, of those that reach the +Y side of the mid-plane."""
    wide, kept = (-2 * FAR, 2 * FAR), []
    for piece in pieces:
        low, high = _bounds(piece)[:, 1]
        if high > _ALIKE_MM:
            kept += [piece] if low > y - _ALIKE_MM else within(piece, box(wide, (y, 2 * FAR), wide)).Solids()
    return kept
