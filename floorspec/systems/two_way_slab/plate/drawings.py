"""Plans of a plate: its deflection, its strips' moments, its bars and its punching ratios."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from floorspec.analysis.plate.mesh import Floats
from floorspec.calc import ratio_text, show
from floorspec.calc.figures import Area, Drawing, Label, Line, Mark, Point
from floorspec.members.plate.deflection import PanelSag, long_term
from floorspec.members.plate.layers import Layer
from floorspec.members.plate.layout import Layout, around
from floorspec.members.plate.strips import TOP, Region
from floorspec.model.geometry import Interval, Rect, outside, point_on, without
from floorspec.spec.grid import AXES, across
from floorspec.systems.two_way_slab.plate.checking import Strength
from floorspec.systems.two_way_slab.plate.reinforcing import Reinforced

_MARGIN = 36.0
_MOST_CONTOURS = 6
_RING = 22.0


def plan_drawing(title: str, layout: Layout, marks: Sequence[Mark], under: Sequence[Mark] = ()) -> Drawing:
    """Gridlines stop at the slab's bounds, so that nothing across it looks like a beam."""
    plan, base = layout.plan, list(under)
    for axis in AXES:
        edge = layout.bounds.across(axis)[axis == "x"]
        beyond = edge + (_MARGIN if axis == "x" else -_MARGIN)
        base += [
            Line(point_on(axis, at, beyond), point_on(axis, at, edge), "grid", name) for name, at in layout.lines[axis]
        ]
    base += [Line((edge.x0, edge.y0), (edge.x1, edge.y1), "thin") for edge in plan.outline]
    for a, b, c, d in (opening.area.corners for opening in plan.openings):
        base += [Line(a, c, "thin"), Line(b, d, "thin")]
    base += [Area(part.corners, "outline") for drop in layout.drops if (part := drop.overlap(layout.bounds))]
    return Drawing(title, [*base, *(Area(each.corners, "steel") for each in layout.footprints.values()), *marks])


def _contour(layout: Layout, values: Floats, level: float) -> Iterator[Line]:
    """Across each cell, between the places on its sides that have this value."""
    mesh = layout.mesh
    at_corners = values[mesh.nodes] - level
    for cell in np.flatnonzero((at_corners.min(axis=1) < 0) & (at_corners.max(axis=1) >= 0)):
        corners, heights = mesh.points[mesh.nodes[cell]].tolist(), at_corners[cell].tolist()
        points: list[Point] = []
        for start in range(4):
            (x1, y1), (x2, y2), a, b = corners[start], corners[start - 3], heights[start], heights[start - 3]
            if (a < 0) != (b < 0):
                points.append((round(x1 + (x2 - x1) * a / (a - b), 1), round(y1 + (y2 - y1) * a / (a - b), 1)))
        yield from (Line(start, end, "thin") for start, end in zip(points[::2], points[1::2], strict=True))


def deflection_plan(slab: Reinforced, panels: Sequence[PanelSag]) -> Drawing:
    layout, marks = slab.forces.layout, list[Mark]()
    values = np.zeros(len(layout.mesh.points))
    for each in panels:
        nodes = np.unique(layout.mesh.nodes[layout.panel_of == layout.panels.index(each.panel)])
        sags = slab.sags._replace(dead=slab.sags.dead[nodes], total=slab.sags.total[nodes])
        values[nodes] = long_term(sags, each.sustained).max(axis=1)
        marks.append(Label(each.at, show(each.later, digits=2)))
    rough = max(float(values.max()), 0.01) / _MOST_CONTOURS
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * size for size in (1, 2, 2.5, 5, 10) if decade * size >= rough)
    lines = [line for count in range(1, _MOST_CONTOURS + 1) for line in _contour(layout, values, count * step)]
    title = (
        f"Long-term plus live deflection. Contours are {show(step, 'in')} apart, and each panel's greatest is in inches"
    )
    return plan_drawing(title, layout, [*lines, *marks])


def _column_strips(slab: Reinforced, axis: str) -> list[Mark]:
    plan = slab.forces.layout.plan
    strips = [each.area for each in slab.regions if each.axis == axis and each.is_column_strip and each.face == TOP]
    return [Area(piece.area.corners, "strip") for strip in strips for piece in plan.pieces_in(strip)]


def _drawn_at(slab: Reinforced, region: Region, share: float = 0.6) -> float:
    """Across its strip. In a column strip it is off the line, toward the middle of the floor, to clear the columns."""
    layout, (low, high) = slab.forces.layout, region.across
    if not region.is_column_strip:
        return (low + high) / 2
    line = next(each.at for each in layout.lines[across(region.axis)] if region.strip == f"line_{each.name}")
    is_upward = (
        line - low < high - line
        if min(line - low, high - line) < _MARGIN
        else line <= sum(layout.bounds.across(region.axis)) / 2
    )
    return line + share * ((high if is_upward else low) - line)


def moment_plan(slab: Reinforced, strength: Strength, axis: str) -> Drawing:
    labels: list[Mark] = []
    for region, at, check in (each for each in strength.flexure if each.region.axis == axis):
        if check.demand and check.demand >= 6:
            sign = -1 if region.face == TOP else 1
            words = show(round(sign * check.demand / 12), digits=6) + ("" if check.ok else " FAILS")
            labels.append(Label(point_on(axis, at, _drawn_at(slab, region)), words))
    title = f"Design moments along {axis}. In kip-ft on a whole strip, hogging negative; column strips are shaded"
    return plan_drawing(title, slab.forces.layout, labels, _column_strips(slab, axis))


def _run_on_slab(layout: Layout, layer: Layer, at: float) -> Interval:
    """The longest unbroken length of a bar that lies at this place across the layer."""
    line = Rect.of(layer.axis, layer.along, (at - 1, at + 1))
    runs = [layer.along]
    for gap in outside([line], [piece.area for piece in layout.plan.pieces_in(line)]):
        runs = without(runs, gap.along(layer.axis))
    return max(runs, key=lambda run: run[1] - run[0], default=(layer.along[0], layer.along[0]))


def _bar_line(slab: Reinforced, region: Region, layer: Layer) -> tuple[float, Interval]:
    """Where a set is drawn across its strip, and its extent: the first place that has the longest of its bars."""
    usual = _drawn_at(slab, region, 0.85)
    places = [usual] * any(low < usual < high for low, high in layer.lanes)
    shares = (0.1, 0.9, 0.3, 0.7, 0.5) if places and region.is_column_strip else (0.5, 0.1, 0.9)
    for low, high in sorted(layer.lanes, key=lambda lane: lane[0] - lane[1]):
        places += [low + share * (high - low) for share in shares]
    lines = [(at, _run_on_slab(slab.forces.layout, layer, at)) for at in places]
    return max(lines, key=lambda line: round(line[1][1] - line[1][0]))


def bar_plan(slab: Reinforced, face: str, axes: Sequence[str]) -> Drawing:
    """One thin line stands for each set. A band's bars are written after those of its strip."""
    schedule, marks = slab.schedule, list[Mark]()
    homes = [
        (band.home, schedule.bands[band.key])
        for bands in slab.bands.values()
        for band in bands
        if band.key in schedule.bands
    ]
    for region, layers in slab.steel.own.items():
        drawn = layers if region.face == TOP or region in schedule.even else layers[1:]
        if region.face == face and region.axis in axes and drawn:
            layer = drawn[-1]
            at, (start, end) = _bar_line(slab, region, layer)
            # From column to column, a line would read as a beam.
            inset = 0.0 if face == TOP else 0.3 * (end - start)
            # With no spaces it keeps to one line, which clears the column beside it.
            text = "+".join([*(each.text for each in drawn), *(f"({text})" for home, text in homes if home == region)])
            marks.append(
                Line(point_on(layer.axis, start + inset, at), point_on(layer.axis, end - inset, at), "thin", text)
            )
    if face == TOP:
        title = f"Top bars along {axes[0]}. Each set is spread over its strip, and those in brackets over the column"
        return plan_drawing(title, slab.forces.layout, marks, _column_strips(slab, axes[0]))
    mat = f", added to a mat of {schedule.mat} each way" if schedule.mat else ""
    return plan_drawing(
        f"Bottom bars. Each set is spread over its strip and runs the whole span{mat}", slab.forces.layout, marks
    )


def punching_plan(slab: Reinforced, strength: Strength) -> Drawing:
    marks: list[Mark] = []
    for support in slab.supports:
        check, x = strength.punching[support.name], support.center[0]
        ring = around(support.center, (support.size[0] + _RING, support.size[1] + _RING))
        ratio = check.ratio if check.ratio is not None else math.inf
        corners = ring.corners
        # A failing line is lettered, so only one side carries a failing ratio.
        marks += [Line(corners[n - 1], corners[n], "member", "", ratio) for n in range(4) if check.ok or n == 1]
        words = [
            support.name.partition("_")[2],
            ratio_text(check.ratio) * check.ok,
            "rails" * bool(slab.rails[support.name]),
        ]
        marks.append(Label((x, ring.y1 + _RING), " ".join(filter(None, words))))
    return plan_drawing(
        "Punching ratios. Each is the greatest of a column's critical sections", slab.forces.layout, marks
    )
