"""Hidden-line removal: which stretches of segments no triangle covers, seen from +z."""

import numpy as np
import shapely

from .body import Array

_IN_FRONT = 0.02
_GAP = 1e-6
_BATCH = 1500


def _boxes(points: Array) -> Array:
    """The diagonal of each stands for it, and is much quicker to make."""
    flat = points[:, :, :2]
    return np.asarray(shapely.linestrings(np.stack([flat.min(axis=1), flat.max(axis=1)], axis=1)))


def _half_planes(triangles: Array) -> Array:
    """Four rows (a, b, c, d) a triangle: it hides the points at which every ax + by + cz + d is positive."""
    x, y = triangles[:, :, 0], triangles[:, :, 1]
    dx, dy = np.roll(x, -1, axis=1) - x, np.roll(y, -1, axis=1) - y
    length = np.hypot(dx, dy)
    flanks = np.stack([-dy, dx, np.zeros_like(x), dy * x - dx * y + 1e-4 * length], axis=2)
    normal = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    face = np.column_stack([-normal, (normal * triangles[:, 0]).sum(axis=1) - _IN_FRONT * normal[:, 2]])
    return np.concatenate([flanks, face[:, None]], axis=1)


def behind_plane(segments: Array) -> tuple[Array, Array]:
    """The parts of the segments at negative z, and which segments they come from."""
    kept = np.flatnonzero(segments[:, :, 2].min(axis=1) < -1e-3)
    clipped = segments[kept]
    for end in (0, 1):
        rows = clipped[:, end, 2] > 0
        out, back = clipped[rows, end], clipped[rows, 1 - end]
        clipped[rows, end] = out + (back - out) * (out[:, 2] / (out[:, 2] - back[:, 2]))[:, None]
    return clipped, kept


def triangles_behind_plane(triangles: Array) -> Array:
    """The triangles cut back to negative z, each keeping its sense."""
    behind = triangles[:, :, 2] < 0
    pieces = [triangles[behind.all(axis=1)]]
    for count in (1, 2):
        rows = behind.sum(axis=1) == count
        lone = (behind[rows] == (count == 1)).argmax(axis=1)
        a, b, c = (triangles[rows][np.arange(len(lone)), (lone + k) % 3] for k in range(3))
        ab, ac = (a + (far - a) * (a[:, 2] / (a[:, 2] - far[:, 2]))[:, None] for far in (b, c))
        pieces += [np.stack(piece, axis=1) for piece in ([(a, ab, ac)] if count == 1 else [(ab, b, c), (ab, c, ac)])]
    return np.concatenate(pieces)


def _covered(segments: Array, planes: Array, rows: Array, covers: Array) -> tuple[Array, Array, Array]:
    """For pairs of a segment and a triangle, the stretch of the segment that the triangle hides.

    Both arrays have their items along the last axis, which is much quicker to pick from.
    """
    start, end = np.zeros(len(rows)), np.ones(len(rows))
    for k in (3, 0, 1, 2):
        (a, b, c, d), ends = planes[k].take(covers, axis=1), segments.take(rows, axis=2)
        first, last = ends[:, 0] * a + ends[:, 1] * b + ends[:, 2] * c + d
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = first / (first - last)
        start = np.where(first < 0, np.maximum(start, crossing), start)
        end = np.where(last < 0, np.minimum(end, crossing), end)
        keep = np.flatnonzero(((first >= 0) | (last >= 0)) & (start < end))
        rows, covers, start, end = rows[keep], covers[keep], start[keep], end[keep]
    return rows, start, end


def visible(segments: Array, triangles: Array, lifts: Array) -> tuple[Array, Array]:
    """The visible stretches in 2D, and which segment each is part of. Each is judged as if moved by its lift."""
    true, segments = segments, segments + lifts[:, None]
    u, v = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    triangles = triangles[u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0] > 1e-7]
    tree = shapely.STRtree(_boxes(triangles))
    lines, planes = (np.ascontiguousarray(np.moveaxis(rows, 0, 2)) for rows in (segments, _half_planes(triangles)))
    nearest, farthest = triangles[:, :, 2].max(axis=1), segments[:, :, 2].min(axis=1)
    # All segments are laid on one number line, segment k from 2k to 2k + 1, so that one sort unites their stretches.
    between = np.arange(-1, len(segments)) * 2.0 + 1
    starts, ends = [between], [between + 1]
    for first in range(0, len(segments), _BATCH):
        rows, covers = tree.query(_boxes(segments[first : first + _BATCH]))
        rows = rows + first
        possible = nearest[covers] > farthest[rows] + _IN_FRONT
        rows, start, end = _covered(lines, planes, rows[possible], covers[possible])
        starts.append(2 * rows + start)
        ends.append(2 * rows + end)
    order = np.argsort(np.concatenate(starts))
    resumes, reached = np.concatenate(starts)[order][1:], np.maximum.accumulate(np.concatenate(ends)[order])[:-1]
    gaps = np.column_stack([reached, resumes])[resumes > reached + _GAP]
    rows = (gaps[:, 0] // 2).astype(int)
    shares = (gaps - 2 * rows[:, None])[:, :, None]
    return true[rows, :1, :2] * (1 - shares) + true[rows, 1:, :2] * shares, rows
