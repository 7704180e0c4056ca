"""A frame's bonded bars: those in the bay's span, and those over its two columns."""

from collections.abc import Mapping
from typing import NamedTuple

from floorspec.calc import Sheet, greatest, least, named
from floorspec.codes.aci318 import punching, two_way
from floorspec.members.slab.column_actions import centroid_moments
from floorspec.members.slab.punching import Connection
from floorspec.members.tendons import slab_edge, slab_strip
from floorspec.members.tendons.slab_strip import ColumnBars, DesignStrip, OverColumn
from floorspec.spec.grid import Gridline
from floorspec.systems.post_tensioned_slab.frames import SolvedFrame
from floorspec.systems.post_tensioned_slab.tendons import Plate

SPAN, TOP, HOOKED = "bottom", "top_at", "bottom_at"


class BarName(NamedTuple):
    """A set of bars on the floor: in the `SPAN` that starts at a support, or `TOP` or `HOOKED` bars at a support."""

    line: str
    kind: str
    support: str


class Stressed(NamedTuple):
    """A frame with its tendon, on its own part of the sheet."""

    sheet: Sheet
    solved: SolvedFrame
    strip: DesignStrip
    fire_rating: float


class FrameEnd(NamedTuple):
    """A frame at one of the bay's columns, on its own part of the sheet. `reversal` is a moment that sags there."""

    sheet: Sheet
    line: Gridline
    support: Gridline
    strip: DesignStrip
    over: OverColumn
    gamma_f: float
    reversal: float

    def name(self, kind: str) -> BarName:
        return BarName(self.line.name, kind, self.support.name)


def record_end(plate: Plate, each: Stressed, side: int, crossing: Stressed, joint: Connection) -> FrameEnd:
    slab, frame, end = plate.slab, each.solved.model.frame, each.solved.model.frame.ends[side]
    sheet, (inside, outside) = each.sheet.part(f"at_{end.name}", f"At {end.name}"), each.solved.beside(side)
    Acf = greatest(each.strip.member.section.A, named(crossing.strip.member.section.A, "A_across"))
    Acf = sheet.let("Acf", Acf, "in2", "Greater area of the two frames that cross here")
    width = least(slab.within(frame.c2 + 3 * slab.h, frame.line), frame.l2)
    width = sheet.let("b_slab", width, "in", "Width over the column", two_way.TRANSFER_WIDTH)
    (gamma_f, Msc), member, reversal = joint.transfers[frame.axis], each.strip.member, 0.0
    if end.is_edge and not slab.has_long_overhang(end):
        moments = centroid_moments(list(each.solved.reactions(side, member.prestress.F)), joint.section, frame.axis)
        if (reversal := -min(moments)) > slab_edge.NEGLIGIBLE_MOMENT:
            Msc = member.result(sheet, "Msc", max(*moments, 0.0), "kip-ft", "Greatest moment that hogs the slab")
    Mf = sheet.let("Mf", gamma_f * abs(Msc), "kip-ft", "Moment transferred by flexure", punching.FLEXURAL_SHARE)
    faces = [inside[0]] if end.is_edge else [inside[0], outside[0]]
    face = min(faces, key=lambda at: (round(at.y, 9), -at.ln))
    over = OverColumn(stations=[*inside, *outside], face=face, Acf=Acf, width=width, Mf=Mf)
    return FrameEnd(
        sheet=sheet, line=frame.line, support=end, strip=each.strip, over=over, gamma_f=gamma_f, reversal=reversal
    )


def check_end(plate: Plate, end: FrameEnd, shared: Mapping[BarName, str]) -> ColumnBars:
    """With the given bars, or those that are `shared`, or its own."""
    sheet, line, support, strip, over, gamma_f, reversal = end
    top = plate.options.top_at(line, support) or shared.get(end.name(TOP)) or slab_strip.choose_top(sheet, strip, over)
    slab_strip.check_top(sheet, strip, over, top)
    hooked, key = plate.options.bottom_at(line, support) or shared.get(end.name(HOOKED)), f"{HOOKED}_{support.name}"
    return ColumnBars(top, slab_edge.check_reversal(sheet, strip, over, gamma_f, reversal, hooked, key))


def check_span(plate: Plate, each: Stressed, shared: Mapping[BarName, str]) -> str:
    sheet, stations, frame = each.sheet, each.solved.span, each.solved.model.frame
    sheet.heading("The span")
    text = plate.options.bottom_on(frame.line) or shared.get(BarName(frame.line.name, SPAN, frame.ends[0].name))
    text = text or slab_strip.choose_bottom(sheet, each.strip, stations)
    slab_strip.check_bottom(sheet, each.strip, stations, text)
    return text
