"""Punching at the columns of a girder that is wide enough to hold the whole critical section."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, greatest, least, named
from floorspec.codes.aci318 import coefficients, direct_design, punching
from floorspec.codes.aci318.shear import PHI
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.concrete.beam import End, Forces
from floorspec.members.gravity import governing_combination
from floorspec.members.slab.column_actions import Action, Actions, shear_stress
from floorspec.members.slab.concrete_stress import record_concrete_stress
from floorspec.members.slab.model import Column, Slab, column_at
from floorspec.members.slab.perimeter import Perimeter, rectangle
from floorspec.members.slab.punching import check_concrete
from floorspec.spec.grid import AXES, across
from floorspec.systems.one_way.bay_loads import live_over_dead, record_carried
from floorspec.systems.one_way.framing import GIRDER, Beamline, Framing, Outlines, beams_beside, stem_weight
from floorspec.systems.one_way.reactions import carried_length


class Joint(NamedTuple):
    """A girder on a column. `d` is that of the girder's top bars there."""

    girder: Beamline
    column: Column
    end: End
    d: float


def wide_joints(
    framing: Framing, outlines: Outlines, girder: Beamline, forces: Forces, depths: Mapping[str, float]
) -> Iterator[Joint]:
    """In a narrower girder the section would cut the web's whole width, which is the check of one-way shear."""
    bay = framing.basis.bay
    if girder.kind != GIRDER or girder.line is None:
        return
    for line, end in zip(bay.lines(girder.along), forces.ends, strict=True):
        d = depths[end.place]
        if float(outlines[girder.name].bw) >= float(bay.grid.column_size(girder.line.axis)) + float(d):
            yield Joint(girder, column_at(girder.line, line), end, d)


def _section(sheet: Sheet, framing: Framing, outlines: Outlines, joint: Joint, d: float) -> Perimeter:
    """The girder stands for a slab, which stops at the column's outer faces unless the girder runs on past them."""
    bay, mix, loads = framing.basis.bay, framing.basis.mix, framing.basis.loads
    (bw, h), grid, along = outlines[joint.girder.name], bay.grid, joint.girder.along
    if grid.edge is not None:
        solid = grid.column_size(along) / 2 if joint.column.line(along).is_edge else bw / 2
        grid = replace(grid, edge=grid.edge if grid.edge <= solid else least(grid.edge, solid))
    slab = Slab(
        bay=replace(bay, grid=grid), mix=mix, h=h, cover=0.0, d=d, drop=None, beam=None, loads=loads, qD=0.0, wall=0.0
    )
    return rectangle(sheet, slab, joint.column, {axis: named(grid.column_size(axis), f"c{axis}") for axis in AXES}, d)


def _line_loads(sheet: Sheet, framing: Framing, outlines: Outlines, joint: Joint) -> tuple[float, float, float]:
    """The factored dead and live load along the girder, and the factored load per area on top of it."""
    bay, carried = framing.basis.bay, record_carried(sheet, framing, outlines, joint.girder, spread=True)
    loads = dict(carried.own.uniform)
    if framing.gap is None:
        spacing = framing.centers(bay.span(joint.girder.along), 0)
        beams = beams_beside(framing, outlines, joint.column.line(across(joint.girder.along)))
        loads["D"] += max(stem_weight(framing, beam) for beam in beams) * carried.inside / spacing
    combination = governing_combination(bay.codes, LRFD, loads)
    label, clause = combination.label, combination.clause
    wDu = sheet.let("wDu", combination.factor("D") * loads.pop("D"), "klf", f"Dead load on the girder, {label}", clause)
    wLu = sheet.let("wLu", combination.of(loads), "klf", f"Live load on the girder, {label}", clause)
    return wDu, wLu, sheet.let("qu", combination.of(carried.pressures), "psf", "Factored load on the floor", clause)


def _moment(sheet: Sheet, framing: Framing, joint: Joint, axis: str, wDu: float, wLu: float) -> float:
    """What the column takes along an axis, from these loads per length, by the rules of the direct design method."""
    grid, line = framing.basis.bay.grid, joint.column.line(axis)
    spans = [span - named(grid.column_size(axis), "c1") for span in sorted(line.spans, reverse=True)]
    spans = [sheet.let(f"ln{number}", span, "ft", "Clear span") for number, span in enumerate(spans, 1)]
    description, symbol = f"Moment transferred to the column along {axis}", f"Msc{axis}"
    if not line.is_edge:
        return sheet.calc(
            direct_design.interior_column_moment, wDu, wLu, *spans, description=description, symbol=symbol
        )
    Msc = direct_design.EDGE_TRANSFER_SHARE * (wDu + wLu) * spans[0] ** 2 / 8
    if axis == joint.girder.along and joint.end.Mu:
        Msc = greatest(Msc, joint.end.Mu)
    return sheet.let("Msc", Msc, "kip-ft", description, direct_design.EDGE_TRANSFER, symbol=symbol)


def _actions(sheet: Sheet, framing: Framing, outlines: Outlines, joint: Joint, section: Perimeter) -> Actions:
    grid, along = framing.basis.bay.grid, joint.girder.along
    working, line = sheet.part("loads", "Loads on the girder", folded=True), joint.column.line(along)
    wDu, wLu, qu = _line_loads(working, framing, outlines, joint)
    spans = grid.spans(along)
    widths = [grid.column_size(along)] * (len(spans) + 1)
    length = carried_length(working, line, spans, widths, live_over_dead(framing), "the girder")
    length = length + grid.overhang(along) if line.is_edge else length
    length = sheet.let("l_girder", length, "ft", "Length of girder that the column carries", coefficients.SHEARS)
    Vu = greatest((wDu + wLu) * length - qu * section.inside, 0)
    Vu = sheet.let("Vu", Vu, "kip", "Shear from outside the critical section", punching.CRITICAL_SECTION)
    # Across the girder, the same load lies on a strip as wide as the column's share of the girder.
    widening = grid.tributary_width(line) / grid.tributary_width(joint.column.line(across(along)))
    wide = sheet.scope(across(along))
    across_loads = (
        wide.let("wDu", wDu * widening, "klf", "Dead load on the strip across the girder"),
        wide.let("wLu", wLu * widening, "klf", "Live load on the strip across the girder"),
    )
    moments = {
        axis: _moment(sheet.scope(axis), framing, joint, axis, *((wDu, wLu) if axis == along else across_loads))
        for axis in AXES
    }
    return Actions(Vu, qu, {axis: Action(Vu, Msc, Msc) for axis, Msc in moments.items()})


def check_joint(sheet: Sheet, framing: Framing, outlines: Outlines, joint: Joint) -> None:
    """Check `punching`, with the ids that a two-way slab's column has."""
    mix, grid = framing.basis.mix, framing.basis.bay.grid
    sheet.assume(
        "A wide girder is checked for punching as a flat plate of its own depth, with no credit for its stirrups, "
        "and with the column moments of the direct design method."
    )
    sheet.exclude("Bending across a wide girder at its columns.")
    d = sheet.given("d", joint.d, "in", "Effective depth of the girder's top bars")
    section = _section(sheet, framing, outlines, joint, d)
    actions = _actions(sheet, framing, outlines, joint, section)
    sheet.let("vuv", actions.Vu / section.Ac, "psi", "Shear stress without moment transfer")
    vu = shear_stress(sheet, joint.column, section, actions)
    loaded = [grid.column_size(axis) for axis in AXES]
    vc = record_concrete_stress(sheet, mix, loaded, section.sides, section.bo, d).vc
    description = "Design strength of the concrete in direct shear"
    sheet.let("phi_Vc", PHI * vc * section.Ac, "kip", description, punching.STRENGTH)
    check_concrete(sheet, sheet, "punching", "Punching of the wide girder", vu, vc)
