"""Plots as inline SVG. Colours and line styles are CSS classes, in templates/fragments.css.

What carries `data-track` or `data-values` holds samples at even steps from 0 to 360 degrees, for templates/cursor.js.
"""

import math
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from .markup import element
from .wording import decimals, number, unit

Point = tuple[float, float]

_LEFT, _RIGHT, _TOP, _BOTTOM = 46, 14, 22, 36


def round_ticks(values: Iterable[float], most: int = 6) -> list[float]:
    """Even steps of 1, 2 or 5 times a power of ten that span the values. A value that hardly changes is drawn flat.

    >>> round_ticks([-0.3, 4.1])
    [-1.0, 0.0, 1.0, 2.0, 3.0, 4.0, 5.0]
    """
    ordered = sorted(values)
    low, high = ordered[0], ordered[-1]
    pad = max(0.0, (0.02 * (abs(high) or 1) - (high - low)) / 2)
    low, high = low - pad, high + pad
    decade = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(size * decade for size in (1, 2, 5, 10, 20) if size * decade * most >= high - low)
    return [index * step for index in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]


def pairs(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def label(text: str, x: float, y: float, anchor: str = "middle", style: str | None = None) -> Markup:
    return element("text", text, x=x, y=y, text_anchor=anchor, class_=style)


def key(name: str, style: str, readout: Markup | str = "") -> Markup:
    """One entry of a legend."""
    return element("li", element("i", class_=style), name, " ", readout)


def readout(values: Sequence[float], unit_name: str) -> Markup:
    """A number that follows the crank angle, to about three figures of its peak."""
    places = max(0, 2 - math.floor(math.log10(max(map(abs, values)) or 1)))
    samples = " ".join(f"{value:.{places + 1}f}" for value in values)
    return element(
        "span",
        element("b", decimals(values[0], places), data_values=samples, data_places=places),
        f"\N{NO-BREAK SPACE}{unit(unit_name)}",
        class_="cursor",
    )


def figure(title: str, size: Point, shapes: Iterable[Markup], keys: Sequence[Markup] = (), note: str = "") -> Markup:
    return element(
        "figure",
        element("figcaption", title),
        element("svg", *shapes, viewBox=f"0 0 {size[0]:.0f} {size[1]:.0f}", role="img", aria_label=title),
        element("ul", *keys, class_="legend") if keys else "",
        element("p", note, class_="note") if note else "",
        class_="plot",
    )


class Axis:
    """Runs from `span[0]` to `span[1]`, by default its end ticks."""

    def __init__(self, name: str, unit_name: str, ticks: Sequence[float], span: Point | None = None) -> None:
        self.name, self.unit, self.ticks = name, unit_name, ticks
        self.start, self.end = span or (ticks[0], ticks[-1])

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.name, unit(self.unit))))

    def share(self, value: float) -> float:
        return (value - self.start) / (self.end - self.start)


class Plot:
    """Lines on a pair of axes. With no `height`, both axes have the same scale."""

    def __init__(self, title: str, x: Axis, y: Axis, width: float = 440, height: float | None = 220) -> None:
        self.title, self.x, self.y = title, x, y
        self._across = width - _LEFT - _RIGHT
        to_scale = self._across * abs((y.end - y.start) / (x.end - x.start))
        self._down = height - _TOP - _BOTTOM if height else to_scale
        self.shapes, self.keys = list(self._frame()), list[Markup]()

    def at(self, x: float, y: float) -> Point:
        return _LEFT + self._across * self.x.share(x), _TOP + self._down * (1 - self.y.share(y))

    def line(self, points: Sequence[Point], style: str, name: str = "", follows: Sequence[float] = ()) -> None:
        """With `follows`, the points span one revolution: a dot rides on them and the legend reads those values out."""
        placed = [self.at(*point) for point in points]
        self.shapes.append(element("polyline", points=pairs(placed), class_=style))
        if follows:
            self.shapes.append(element("circle", r=3.5, class_=f"cursor {style}", data_track=pairs(placed)))
        if name:
            self.keys.append(key(name, style, readout(follows, self.y.unit) if follows else ""))

    def area(self, outline: Iterable[Point], style: str) -> None:
        self.shapes.append(element("polygon", points=pairs(self.at(*point) for point in outline), class_=style))

    def segments(self, ends: Iterable[Sequence[Point]], style: str) -> None:
        path = "".join(f"M{pairs(self.at(*point) for point in segment)}" for segment in ends)
        self.shapes.append(element("path", d=path, class_=style))

    def marker(self, point: Point, style: str, hint: str, radius: float = 2.6) -> None:
        x, y = self.at(*point)
        self.shapes.append(element("circle", element("title", hint), cx=x, cy=y, r=radius, class_=style))

    def box(self, corner: Point, opposite: Point, style: str, radius: float = 0, track: Iterable[Point] = ()) -> None:
        """`radius` is in the units of X. `track` shifts the box round the revolution, in the units of the axes."""
        (left, right), (top, bottom) = (sorted(pair) for pair in zip(self.at(*corner), self.at(*opposite), strict=True))
        (x0, y0), rounding = self.at(0, 0), radius * self._across / abs(self.x.end - self.x.start)
        shifts = pairs((x - x0, y - y0) for x, y in (self.at(*shift) for shift in track)) or None
        size = {"x": left, "y": top, "width": right - left, "height": bottom - top, "rx": rounding or None}
        self.shapes.append(element("rect", **size, class_=style, data_track=shifts))

    def label(self, text: str, point: Point, anchor: str = "middle", shift: Point = (0, 4)) -> None:
        x, y = self.at(*point)
        self.shapes.append(label(text, x + shift[0], y + shift[1], anchor, "callout"))

    def sweep(self) -> None:
        """An upright cursor, for a plot whose X is the crank angle."""
        ends = pairs([(_LEFT, _TOP), (_LEFT + self._across, _TOP)])
        self.shapes.append(element("path", d=f"M0 0V{self._down:.1f}", class_="cursor hand", data_track=ends))

    def html(self, note: str = "") -> Markup:
        size = self._across + _LEFT + _RIGHT, self._down + _TOP + _BOTTOM
        return figure(self.title, size, self.shapes, self.keys, note)

    def _frame(self) -> Iterable[Markup]:
        floor = _TOP + self._down
        for tick in self.x.ticks:
            x = self.at(tick, 0)[0]
            yield element("path", d=f"M{x:.1f} {_TOP}V{floor:.1f}", class_="grid" if tick else "zero")
            yield label(number(tick), x, floor + 15)
        for tick in self.y.ticks:
            y = self.at(0, tick)[1]
            yield element("path", d=f"M{_LEFT} {y:.1f}h{self._across}", class_="grid" if tick else "zero")
            yield label(number(tick), _LEFT - 6, y + 4, "end")
        yield label(self.x.title, _LEFT + self._across / 2, floor + 31)
        yield label(self.y.title, 0, 11, "start")
