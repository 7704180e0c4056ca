"""The bay's middle strips, and one-way shear across a frame's whole width."""

from collections.abc import Sequence

from floorspec.calc import Sheet, named
from floorspec.codes.aci318 import direct_design, shear, two_way
from floorspec.members.concrete.section import Section
from floorspec.members.concrete.shear import Web, check_slab_shear, shear_strength
from floorspec.members.slab.column_strip import BareStrip, Strip, bar_demand
from floorspec.members.slab.forces import not_negative
from floorspec.members.slab.frame import REDISTRIBUTED, Analysed
from floorspec.members.slab.loads import overhang_moment
from floorspec.members.slab.model import Frame, Slab
from floorspec.members.slab.steel import MIDDLE_BOTTOM, Steel
from floorspec.members.slab.strips import BarGroup, Cut


def record_middle_strip(sheet: Sheet, steel: Steel, pair: Sequence[Analysed]) -> BareStrip:
    """The strip between two frames, which takes a half middle strip of each."""
    slab, frame = steel.slab, pair[0].frame
    halves = [named(each.frame.bay_width, f"b{each.frame.line.name}") for each in pair]
    width = sheet.let("b", sum(halves), "ft", "Width of the middle strip", two_way.MIDDLE_STRIP)
    ends = (frame.ends[0], None, frame.ends[1])
    keys = [steel.top_key(None, end) if end else MIDDLE_BOTTOM for end in ends]
    cuts: dict[str, list[Cut]] = {key: [] for key in keys}
    depths = []
    for index, (place, end, key) in enumerate(zip(frame.places, ends, keys, strict=True)):
        where = end.name if end else place
        d = sheet.scope(place).let("d", steel.depth(frame.axis, None, key, end), "in", f"Effective depth at {where}")
        depths.append(d)
        moments = [(place, f"Moment at {where}", sum(each.splits[index].middle for each in pair))]
        if end is None and pair[0].redistributed:
            redistributed = sum(each.redistributed.middle for each in pair if each.redistributed)
            moments.append((REDISTRIBUTED, "Moment at midspan once the edge beam has cracked", redistributed))
        if end and (reach := slab.past_face(end)):
            load = max((each.forces.load for each in pair), key=lambda each: each.qu)
            overhang = overhang_moment(slab, load, load.qu * width, width, reach)
            moments.append((f"at_overhang_{where}", f"Moment from the overhang at {where}", overhang))
        for name, description, moment in moments:
            Mu = sheet.scope(name).let("Mu", moment, "kip-ft", description, direct_design.MIDDLE_STRIP_MOMENT)
            cuts[key].append(Cut(name, Mu, Section(width, slab.h, d)))
    groups = [BarGroup(key, width, slab.h, width * slab.h, each) for key, each in cuts.items()]
    sets = [bar_demand(steel, frame.axis, None, group) for group in groups]
    return BareStrip(sheet=sheet, axis=frame.axis, line=None, width=width, sets=sets, keys=keys, depths=depths)


def middle_steel(frame: Frame, middle: Strip, place: int) -> float:
    """The bars in a frame's half middle strips, taken at the rate of the bay's own middle strip."""
    return named(middle.bars(place).As, "Asm") * frame.middle_width / named(middle.width, "bms")


def check_one_way_shear(slab: Slab, analysed: Analysed, column: Strip, middle: Strip) -> None:
    """At the end where it is worst, with no credit for a drop panel or a beam."""
    sheet, frame, forces = analysed.sheet, analysed.frame, analysed.forces
    sections = []
    for side, (V, w) in enumerate(forces.shears):
        d, end = column.depths[2 * side], frame.ends[side]
        As = column.bars(2 * side).As + middle_steel(frame, middle, 2 * side)
        Vu = not_negative(V - w * d)
        sections.append((Vu * (1 - analysed.sharing.direct) if frame.alpha_f else Vu, Web(frame.l2, d, As)))
        if reach := slab.past_face(end):
            wall = forces.load.dead_factor * slab.wall * frame.l2 if slab.wall else 0
            sections.append((forces.wu * reach + wall, Web(frame.l2, d, As)))
    trial = sheet.trial()
    Vu, web = max(sections, key=lambda each: round(float(each[0]) / shear_strength(trial, slab.mix, each[1]).phi_Vn, 9))
    sheet.heading("One-way shear")
    working = sheet.scope("shear")
    Vu = working.let("Vu", Vu, "kip", "Shear at the critical section, at the end that governs", two_way.SHEAR_SECTION)
    if slab.mix.year >= 2019:
        web = web._replace(As=working.let("As", web.As, "in2", "Top steel across the frame", shear.CONCRETE))
    check_slab_shear(sheet, "shear", "One-way shear", slab.mix, web, Vu)
