"""Every check of a reinforced plate."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from floorspec.calc import WARN, Check, Sheet, constant, least
from floorspec.calc.check import governing
from floorspec.catalog.bars import BARS, bar_set
from floorspec.codes.aci318 import punching, two_way
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.concrete.beam import Beam
from floorspec.members.concrete.weather import check_weather_cover
from floorspec.members.gravity import factored
from floorspec.members.plan_loads import concentrated_load
from floorspec.members.plate.bands import check_band
from floorspec.members.plate.deflection import PanelSag, check_panel, check_ponding
from floorspec.members.plate.edge_beams import check_beam
from floorspec.members.plate.flexure import Flexure, check_region
from floorspec.members.plate.forces import SOLVER, Forces
from floorspec.members.plate.joints import check_support
from floorspec.members.plate.line_loads import check_line_loads
from floorspec.members.plate.loading import CONCENTRATED_SIDE, Part
from floorspec.members.plate.necks import check_neck
from floorspec.members.plate.sections import Depths, depth_in, drop_counts
from floorspec.members.plate.shear import check_frame_shear, frame_spans
from floorspec.members.plate.strips import strip_title
from floorspec.members.plate.trims import check_trim
from floorspec.members.slab.concrete_stress import record_concrete_stress
from floorspec.members.slab.punching import check_concrete
from floorspec.members.slab.thickness import Layers, check_cover_and_fire, show_beside_deflection, warn_of_one_layer
from floorspec.spec.grid import AXES
from floorspec.systems.lifting import warn_of_lift
from floorspec.systems.two_way_slab.plate.reinforcing import Reinforced

_KEEPS = ("bars", "Mu", "Vu", "vu", "layout", "Delta_L", "Delta_LT")


class Strength(NamedTuple):
    """`punching` has the worst of each support's punching checks, and `beams` each span with its checks."""

    flexure: Sequence[Flexure]
    punching: Mapping[str, Check]
    beams: Mapping[str, tuple[Beam, Sequence[Check]]]


def _check_strips(sheet: Sheet, slab: Reinforced, forces: Forces, depths: Depths) -> Iterator[Flexure]:
    for (axis, name), regions in groupby(slab.regions, key=lambda region: (region.axis, region.strip)):
        strip = sheet.part(name, strip_title(name), kind=f"strip along {axis}", keeps=_KEEPS)
        for region in regions:
            part = strip.part("", region.title, kind=f"{region.face} section", keeps=_KEEPS)
            yield check_region(part, forces, slab.sections[region], slab.steel, depths[axis, region.face])


def _check_frames(sheet: Sheet, slab: Reinforced, forces: Forces, depths: Depths) -> None:
    for line, spans in groupby(frame_spans(forces.layout), key=lambda span: span.line):
        frame = sheet.part(f"line_{line}", f"Frame on {line}", kind="frame", keeps=_KEEPS)
        for span in spans:
            part = frame.part("", f"Span {span.span}", kind="span", keeps=_KEEPS)
            check_frame_shear(part, forces, span, slab.by_cell, depths)


def _worst_punching(checks: Sequence[Check]) -> Check:
    """A raised γf lowers the stress, and its own limit on the shear is then the nearer one."""
    named = [(check.id.rpartition(".")[2], check) for check in checks]
    return governing(check for name, check in named if "punching" in name or name == "raised_share") or checks[0]


def _check_supports(sheet: Sheet, slab: Reinforced, forces: Forces, depths: Depths) -> dict[str, Check]:
    found = {}
    for support in slab.supports:
        # A balcony or a notch beside a column leaves it no edge, but takes some of its section.
        reach = max(support.size) / 2 + 2 * float(slab.outline.h)
        edges = sum(edge < reach for edge in support.edges.values())
        is_cut = any(each.distance(support.size) < reach for each in (*support.openings, *support.notches))
        kind = ("column by an opening or notch" if is_cut else "interior column", "edge column", "corner column")[
            min(edges, 2)
        ]
        kind = kind if support.number is not None else "point load"
        part = sheet.part(support.name, support.title, kind=kind, keeps=_KEEPS)
        punched = check_support(part, forces, support, depths, slab.connections[support.name])
        found[support.name] = _worst_punching(part.checks)
        if support.number is not None:
            dead = forces.by_part[support.number, 0, forces.loading.parts.index(Part("D"))]
            warn_of_lift(part, support.name.removeprefix("column_"), dead)
        for band in slab.bands.get(support.name, ()):
            assert punched
            check_band(part, forces, band, punched, slab.steel, depths)
    return found


def check_concentrated(sheet: Sheet, forces: Forces, depths: Depths) -> None:
    """Punching under an occupancy's concentrated load. Its bending is among the load cases."""
    plan, slab = forces.layout.plan, forces.model.slab
    if not (load := concentrated_load(piece.load for piece in plan.pieces)):
        return
    part = sheet.part("concentrated", "The concentrated live load")
    P = part.given("P", load, "kip", "Concentrated live load on 2.5 ft square, in place of the uniform")
    Pu = factored(part, plan.criteria.codes, LRFD, "Pu", {"L": P}, "kip", "Factored load")
    thinnest = slab.recorded(float(forces.model.h.min()))
    d = part.let("d", depth_in(slab, min(depths.values()), thinnest), "in", "Least effective depth")
    side = constant(CONCENTRATED_SIDE, "in")
    bo = part.let("bo", 2 * side + d, "in", "Perimeter at a corner of the slab", punching.CRITICAL_SECTION)
    vu = part.let("vu", Pu / (bo * d), "psi", "Shear stress")
    vc = record_concrete_stress(part, slab.mix, (side, side), 2, bo, d).vc
    check_concrete(part, part, "punching", "Punching under the load", vu, vc)


def check_strength(sheet: Sheet, slab: Reinforced, forces: Forces, depths: Depths) -> Strength:
    """`forces` and `depths` are the slab's, as this sheet has recorded them."""
    beams, mix = {}, forces.model.slab.mix
    flexure = list(_check_strips(sheet.part("", "Flexure of the strips"), slab, forces, depths))
    _check_frames(sheet.part("", "One-way shear"), slab, forces, depths)
    punched = _check_supports(sheet.part("", "Punching and moment transfer"), slab, forces, depths)
    check_concentrated(sheet, forces, depths)
    check_line_loads(sheet, forces, depths)
    for beam in slab.spans:
        part = sheet.part(beam.name, f"Edge beam {beam.name}", kind="edge beam", keeps=_KEEPS)
        beams[beam.name] = check_beam(part, forces, beam, slab.keys.beam(forces.layout, beam)), part.checks
    parts = {
        each.name: sheet.part(f"opening_{each.name}", f"Opening {each.name}", kind="opening", keeps=_KEEPS)
        for each in forces.layout.plan.openings
    }
    for trim in slab.trims:
        check_trim(parts[trim.opening.name], mix, trim, slab.schedule.trims[trim.key])
    for name, necks in groupby(slab.necks, key=lambda neck: neck.opening.name):
        for number, neck in enumerate(necks, 1):
            part = parts[name].part(f"neck_{number}", f"Narrow slab {number}, along {neck.axis}", keeps=_KEEPS)
            check_neck(part, forces, neck, slab.by_cell, depths, slab.schedule.trims[neck.key])
    return Strength(flexure, punched, beams)


def _check_least_thickness(sheet: Sheet, slab: Reinforced, forces: Forces) -> Check:
    """Of the bay that falls shortest of the table."""
    layout, concrete = forces.layout, forces.model.slab
    plan, drops, beam = layout.plan, drop_counts(forces.model), concrete.beam
    fy, found = max(concrete.mix.fy_of(bar.size) for bar in slab.largest.values()), []
    for cell in plan.bays:
        bay, h = plan.bay(cell), concrete.zoned.get(cell, concrete.h)
        ln = max((bay.span(axis) - bay.grid.column_size(axis) for axis in AXES), key=float)
        widths = [
            float(bay.span(edge.axis)) / 2 + float(bay.grid.overhang(edge.axis))
            for edge in plan.edges
            if edge.bay == cell
        ]
        is_free = any(
            not beam or two_way.beam_stiffness_ratio(beam.gross.Ig, l2, h) < two_way.STIFF_EDGE_BEAM for l2 in widths
        )
        ratio = float(two_way.tabled_thickness(concrete.mix.year, float(ln), float(fy), drops, is_free)) / float(h)
        found.append((round(ratio, 9), bay.corner, ln, is_free, h))
    _, name, ln, is_free, h = max(found, key=lambda each: each[0])
    ln = sheet.let("ln_long", ln, "ft", f"Longer clear span of bay {name}, which governs", symbol="ln")
    about = (
        f"Least thickness {'with' if is_free else 'without'} a free edge, {'with' if drops else 'without'} drop panels"
    )
    h_min = two_way.tabled_thickness(concrete.mix.year, ln, fy, drops, is_free)
    h_min = sheet.let("h_min", h_min, "in", about, two_way.THICKNESS_BY_GRADE if fy > 60 else two_way.THICKNESS)
    return sheet.check("min_thickness", "Least thickness", h_min, h, "in", two_way.THICKNESS, over=WARN)


def check_limits(sheet: Sheet, slab: Reinforced, forces: Forces) -> Check:
    """Thickness, cover, fire and integrity. Returns the check of the table's thickness."""
    concrete, criteria = forces.model.slab, forces.layout.plan.criteria
    thickness, h = _check_least_thickness(sheet, slab, forces), concrete.recorded(float(forces.model.h.min()))
    d = slab.keys.own.d
    layers = Layers(h, concrete.cover, d and depth_in(concrete, d, h), max(slab.largest.values()).size)
    check_cover_and_fire(sheet, layers, concrete.mix.aggregate, criteria.fire_rating)
    warn_of_one_layer(sheet, layers)
    cover = layers.cover
    if layers.d:
        cover = least(cover, h - layers.d - constant(BARS[layers.largest_bar].diameter, "in", "db") / 2)
    check_weather_cover(sheet, forces.layout.plan, forces.loading.loads.loads, cover, layers.largest_bar)
    about = "Continuous bottom bars through each column's cage, each way"
    text = sheet.state("integrity.bars", slab.integrity, about, two_way.INTEGRITY)
    count = sheet.given(
        "integrity.n", sum(n for n, _ in bar_set(text).groups), "", "Their number", symbol="n", inputs=[text]
    )
    sheet.check("integrity", "Integrity bars", two_way.INTEGRITY_BARS, count, "", two_way.INTEGRITY, detail=True)
    return thickness


def check_deflection(sheet: Sheet, slab: Reinforced, forces: Forces, limits: Sheet, thickness: Check) -> list[PanelSag]:
    """`limits` is the part that has checked the `thickness`, which these checks may excuse."""
    concrete, found = forces.model.slab, []
    about = "Greatest uncracked deflection, under dead and unreduced live load on every span"
    inputs = [*forces.inputs, concrete.h, concrete.mix.Ec]
    sheet.given("elastic_deflection", forces.elastic.max(), "in", about, source=SOLVER, symbol="Delta_e", inputs=inputs)
    for number, panel in enumerate(forces.layout.panels):
        if (forces.layout.panel_of == number).any():
            part = sheet.part(
                panel.name, panel.title, kind="cantilever" if panel.is_cantilever else "bay", keeps=_KEEPS
            )
            found.append(check_panel(part, forces, slab.sags, number, slab.keys.own.sustained_live))
    check_ponding(sheet, forces, slab.sags)
    worst = [check for checks in zip(*(each.checks for each in found), strict=True) if (check := governing(checks))]
    show_beside_deflection(limits, thickness, worst)
    return found
