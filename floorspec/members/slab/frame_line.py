"""An equivalent frame as a continuous line: its spans and overhangs, and every load on them, as plain floats."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from floorspec.analysis.continuous import FIXED, Concentrated, Segment, live_patterns
from floorspec.calc import Sheet
from floorspec.codes.aci318 import equivalent_frame as method
from floorspec.members.gravity import ByCase, service_live
from floorspec.members.slab.frame_stiffness import Joint
from floorspec.members.slab.loads import Load, area_cases, line_load, shortest_span
from floorspec.members.slab.model import Frame, Slab
from floorspec.spec.grid import Gridline

_OVERHANG = "overhang"


class FrameSpan(NamedTuple):
    """A span or an overhang, with its area loads."""

    name: str
    segments: list[Segment]
    cases: ByCase

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)


class Pattern(NamedTuple):
    """The share of its live load that each span has. `words` are empty where all of them have it all."""

    words: str
    shares: tuple[float, ...]


class FrameLine(NamedTuple):
    """`at` is the bay's span, and `supports` are as for `ContinuousBeam`.

    Besides the area loads, there is a dead load `along` every span, and those of the walls and beams that are
    `crossing` the frame's ends. `inputs` are the recorded spans and area loads.
    """

    spans: Sequence[FrameSpan]
    supports: Sequence[float | None]
    at: int
    along: float
    crossing: Sequence[Concentrated]
    patterns: Sequence[Pattern]
    inputs: Sequence[object]


def _segments(length: float, start: Joint, end: Joint, Isb: float, Ec: float) -> list[Segment]:
    def half(joint: Joint) -> list[Segment]:
        steps = [(0.0, 0.0), *((min(reach, length / 2), inertia) for reach, inertia in joint.steps), (length / 2, Isb)]
        return [Segment(far - near, Ec * inertia) for (near, _), (far, inertia) in pairwise(steps) if far > near]

    return half(start) + half(end)[::-1]


def _crossing_loads(
    slab: Slab, width: float, spans: Sequence[FrameSpan], supports: Sequence[float | None]
) -> list[Concentrated]:
    """The wall at the slab edge, and the beam at the edge columns."""
    forces = []
    for side, member in enumerate((0, len(spans) - 1)):
        support, length = supports[-side], spans[member].length
        if support != FIXED:
            tip = side * length
            forces.append(Concentrated(member, float(slab.wall) * width, tip))
            stem = float(slab.beam.stem) * width if slab.beam else 0.0
            forces.append(Concentrated(member, stem, length - tip if support is None else tip))
    return [force for force in forces if force.P]


def _patterns(slab: Slab, axis: str, spans: Sequence[FrameSpan]) -> list[Pattern]:
    """Every span loaded; then the code's patterns if the live load is heavy; then a long overhang on and off."""
    everywhere, *others = live_patterns(len(spans), method.PATTERN_SHARE)
    patterns = [Pattern("", everywhere)]
    live = max(service_live(slab.bay.codes.editions, span.cases) for span in spans)
    if method.needs_patterns(float(slab.qD), live):
        for shares in others:
            loaded = ", ".join(span.name for span, share in zip(spans, shares, strict=True) if share) or "no span"
            patterns.append(Pattern(f"¾ of the live load on {loaded}", shares))
    tips = tuple(float(span.name == _OVERHANG) for span in spans)
    if any(tips) and slab.has_long_overhang(slab.grid.line(axis, 0)):
        patterns.append(Pattern("live load only on the overhang", tips))
        patterns.append(Pattern("live load off the overhang", tuple(1 - share for share in tips)))
    return patterns


def record_frame_line(
    sheet: Sheet, slab: Slab, frame: Frame, load: Load, joints: Sequence[tuple[Gridline, Joint]], Isb: float
) -> FrameLine:
    """The frame between these `joints`. Where it goes on beyond them, it is fixed. `load` is on the bay's span."""
    grid, Ec, Isb = slab.grid, float(slab.mix.Ec), float(Isb)
    loads, lengths, spans = {float(frame.l1): load.cases}, [], []
    for (start, start_joint), (end, end_joint) in pairwise(joints):
        name, l1 = f"{start.name}–{end.name}", grid.spans(frame.axis)[start.number]
        if l1 not in loads:
            sheet.heading(f"The load on span {name}, and on those as long")
            loads[l1] = area_cases(sheet.scope(f"span_{start.name}"), slab, l1 * shortest_span(frame.line))
        cases = {case: float(q) for case, q in loads[l1].items()}
        spans.append(FrameSpan(name, _segments(float(l1), start_joint, end_joint, Isb, Ec), cases))
        lengths.append(l1)
    supports: list[float | None] = [float(joint.Kec) for _, joint in joints]
    at, overhang = frame.at - joints[0][0].number, float(grid.overhang(frame.axis))
    for side in (-1, 0):
        if not joints[side][0].is_edge:
            supports[side] = FIXED
        elif overhang > 0.01:
            tip = [FrameSpan(_OVERHANG, [Segment(overhang, Ec * Isb)], spans[side].cases)]
            spans, supports = (spans + tip, [*supports, None]) if side else (tip + spans, [None, *supports])
            at += side == 0
    return FrameLine(
        spans=spans,
        supports=supports,
        at=at,
        along=float(line_load(slab, frame)),
        crossing=_crossing_loads(slab, float(frame.l2), spans, supports),
        patterns=_patterns(slab, frame.axis, spans),
        inputs=[*lengths, *(q for cases in loads.values() for q in cases.values())],
    )
