"""A bay's strands and bars: their schedule, their weights, their spec keys and their plan."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from floorspec.analysis.tendon import Parabola
from floorspec.calc import Sheet, show, spec_text
from floorspec.calc.figures import Drawing, Label, Line, Mark, rectangle
from floorspec.codes.aci318 import post_tensioned as code
from floorspec.members.tendons import slab_edge
from floorspec.members.tendons.beam_bars import weight_per_length
from floorspec.members.tendons.beam_record import TAILS
from floorspec.members.tendons.model import SAGGING, Station
from floorspec.members.tendons.profile import profile_text
from floorspec.members.tendons.slab_strip import BAR_NOTE, NO_BARS, DesignStrip, needs_bars, top_reach
from floorspec.spec.grid import AXES, across
from floorspec.systems.post_tensioned_slab.bars import Stressed
from floorspec.systems.post_tensioned_slab.checking import Checked
from floorspec.systems.two_way_slab.drawings import point

_SECTION_WIDTH = 96.0


class Row(NamedTuple):
    """`weight` is the bay's share."""

    line: str
    place: str
    steel: str
    extent: str
    weight: float


def _share(each: Stressed) -> float:
    """The part of a frame's steel that lies in the bay. A band is on its line, and the rest is spread."""
    frame, bay = each.solved.model.frame, each.solved.model.slab.bay
    return 1.0 if frame.line.is_edge else float(bay.span(frame.line.axis)) / 2 / float(frame.l2)


def _length(each: Stressed) -> float:
    frame, grid = each.solved.model.frame, each.solved.model.slab.grid
    return float(frame.l1) + sum(end.is_edge for end in frame.ends) * float(grid.overhang(frame.axis))


def _bar_rows(checked: Checked, name: str, each: Stressed) -> Iterator[Row]:
    solved, strip, frame = each.solved, each.strip, each.solved.model.frame
    if (text := checked.bottom[name]) != NO_BARS:
        through = bool(needs_bars(strip, solved.span, SAGGING))
        length = float(frame.l1) if through else math.ceil(frame.ln / 3 / 6) * 6.0
        extent = "through the span" if through else f"{show(length, 'ft')}, centered on the positive moment"
        yield Row(name, "Bottom", text, extent, weight_per_length(text, frame.l2) * length * _share(each))
    for side, (end, (text, bottom)) in enumerate(zip(frame.ends, checked.at_ends[name], strict=True)):
        inside, outside = solved.beside(side)
        behind = float(frame.c1) / 2 + (float(checked.plate.slab.grid.overhang(frame.axis)) if end.is_edge else 0)
        reach, extent = _top_extent(strip, inside)
        extent += ", and to the slab edge" if end.is_edge else f"; {_top_extent(strip, outside)[1]}"
        weight = weight_per_length(text, frame.l2) * (reach + behind) * _share(each)
        yield Row(name, f"Top at {end.name}", text, extent, weight)
        if bottom != NO_BARS:
            reach, width = slab_edge.reach(inside[0]), float(frame.c2) + 3 * float(strip.member.section.h)
            extent = f"within 1.5h of the column, hooked at the slab edge, to {show(reach, 'ft')} from the face"
            weight = weight_per_length(bottom, width) * (reach + behind) * _share(each)
            yield Row(name, f"Bottom at {end.name}", bottom, extent, weight)


def _top_extent(strip: DesignStrip, stations: Sequence[Station]) -> tuple[float, str]:
    """How far top bars run into the span on one side of a column, as far as its middle; and the same in words."""
    face, needed = stations[0], top_reach(strip, stations, stations[0], at_most=math.inf)
    if needed >= face.ln / 2:
        return face.ln / 2, f"through {face.span}, lapped with the next column's"
    reach = math.ceil(needed / 3 - 1e-9) * 3.0
    return reach, f"{show(reach, 'ft')} from the face into {face.span}"


def _layout(each: Stressed) -> str:
    if each.strip.banded:
        return "banded on the line"
    s = float(each.strip.member.section.bw) / float(each.strip.strands)
    bundle = max(min(int(code.greatest_tendon_spacing(each.strip.member.section.h) / s), 4), 1)
    return f"one every {show(s, 'in', 3)}" + (f", in bundles of up to {bundle}" if bundle > 1 else "")


def record_schedule(sheet: Sheet, checked: Checked) -> tuple[float, float]:
    """The bay's share of the weight of bars, and of strand."""
    sheet.heading("Schedule")
    strands = [
        Row(name, "Tendon", f"{int(each.strip.strands)} strands", _layout(each),
            TAILS * float(each.strip.strands) * code.STRAND_WEIGHT * _length(each) * _share(each))
        for name, each in checked.frames.items()
    ]  # fmt: skip
    bars = [row for name, each in checked.frames.items() for row in _bar_rows(checked, name, each)]
    rows = sorted([*strands, *bars], key=lambda row: list(checked.frames).index(row.line))
    header = ("Line", "Place", "Steel in the whole frame", "Extent", "Weight in this bay")
    sheet.table("Strands and bars", header, ((*row[:4], show(row.weight, "lb", 3)) for row in rows), answer=True)
    sheet.note(BAR_NOTE)
    source, counts = "the schedule", [each.strip.strands for each in checked.frames.values()]
    rebar, strand = (sum(row.weight for row in each) for each in (bars, strands))
    return (
        sheet.given("rebar", rebar, "lb", "Weight of the bars", symbol="Ws", source=source, inputs=counts),
        sheet.given("strand", strand, "lb", "Weight of the strand", symbol="Wp", source=source, inputs=counts),
    )


def layout_sizes(checked: Checked) -> dict[str, object]:
    """What must be the same over a whole floor."""
    profiles = {axis: {"profile": profile_text(heights)} for axis, heights in checked.profiles.items()}
    return {"slab": spec_text(checked.plate.slab.h, "in"), "banded": checked.plate.banded, **profiles}


def all_sizes(checked: Checked) -> dict[str, object]:
    sizes = layout_sizes(checked)
    for name, each in checked.frames.items():
        ends = list(zip(each.solved.model.frame.ends, checked.at_ends[name], strict=True))
        top = {f"top_at_{end.name}": str(bars.top) for end, bars in ends}
        top |= {f"bottom_at_{end.name}": str(bars.bottom) for end, bars in ends if bars.bottom != NO_BARS}
        sizes[f"line_{name}"] = {"strands": int(each.strip.strands), "bottom": str(checked.bottom[name]), **top}
    if checked.plate.options.rails:
        sizes["stud_rails"] = {f"column_{name}": one.sizes if one else "none" for name, one in checked.rails.items()}
    return sizes


def tendon_plan(checked: Checked) -> Drawing:
    """The bands on their lines, and the distributed strands in pairs."""
    bay, banded = checked.plate.slab.bay, checked.plate.banded
    spans = {axis: float(bay.span(axis)) for axis in AXES}
    margin = max(spans.values()) / 8
    marks: list[Mark] = [rectangle(0.0, 0.0, spans["x"], spans["y"], "outline")]
    for axis in AXES:
        l1, l2 = spans[axis], spans[across(axis)]
        for side, line in enumerate(bay.lines(across(axis))):
            strip, at, inward = checked.frames[line.name].strip, side * l2, 1 - 2 * side
            marks.append(Line(point(axis, l1 + margin, at), point(axis, -margin, at), "grid", line.name))
            label = f"{int(strip.strands)} strands" + ("" if strip.banded else " across the frame")
            if axis == banded:
                marks.append(rectangle(*point(axis, 0.0, at - 18), *point(axis, l1, at + 18), "strip"))
            else:
                step = 2 * float(strip.member.section.bw) / float(strip.strands)
                places = [at + inward * step * n for n in range(1, int(l2 / 2 / step + 0.5))]
                marks += [Line(point(axis, 0.0, each), point(axis, l1, each), "thin") for each in places]
            marks.append(Line(point(axis, 0.0, at), point(axis, l1, at), "bar", label))
    cx, cy = (float(bay.grid.column_size(axis)) / 2 for axis in AXES)
    for x, y in product((0.0, spans["x"]), (0.0, spans["y"])):
        marks.append(rectangle(x - cx, y - cy, x + cx, y + cy, "concrete"))
    marks.append(Label((spans["x"] / 2, -1.6 * margin), "Bands are shaded; each thin line is two distributed strands"))
    return Drawing("Plan of the tendons", marks)


def section(h: float, tendon: Parabola, column: float) -> list[Mark]:
    """From a column's center, along a band."""
    h, face = float(h), float(column) / 2
    places = [(x, tendon.height(x) - h) for x in (min(_SECTION_WIDTH, tendon.length) * n / 6 for n in range(7))]
    return [
        rectangle(0.0, -h, _SECTION_WIDTH, 0.0, "concrete"),
        rectangle(0.0, -h - 6, min(face, _SECTION_WIDTH), -h, "outline"),
        *(Line(one, other, "bar") for one, other in pairwise(places)),
    ]
