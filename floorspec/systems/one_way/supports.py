"""Checks a bay's beams and girders, and gathers them with the slab or joists into a floor."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from floorspec.calc import WARN, Sheet, greatest, named, plain, spec_text
from floorspec.calc.figures import Mark, Point, rectangle
from floorspec.calc.term import with_unit
from floorspec.codes import fire
from floorspec.members.concrete.beam import Beam, BeamSpec, Outline, reinforce, suggest_outline
from floorspec.members.concrete.beam.checking import flag_deep_region
from floorspec.spec.bay import Bay
from floorspec.spec.grid import across
from floorspec.spec.overrides import Sizes
from floorspec.systems.interface import Floor, Member, Takeoff
from floorspec.systems.one_way.beams import analyse_beam
from floorspec.systems.one_way.fire import beam_cover_needed, check_fire_cover
from floorspec.systems.one_way.framing import (
    BEAM,
    GIRDER,
    Beamline,
    Framing,
    GirderSpan,
    Outlines,
    beamlines,
    report_unused_roles,
    web_centers,
)
from floorspec.systems.one_way.overhang import check_overhang
from floorspec.systems.one_way.punching import Joint, check_joint, wide_joints
from floorspec.systems.one_way.sizing import analysis_of, bounds_of
from floorspec.systems.one_way.uplift import flag_uplift

SECTION_WIDTH = 96.0


class Support(NamedTuple):
    """A checked beam or girder, whose flange is `bf` wide. A tendon has a `strand` weight and its own `keys`."""

    member: Beamline
    outline: Outline
    beam: Beam
    ratio: float | None
    fire_rating: float
    bf: float
    joints: Sequence[Joint]
    strand: float
    keys: Sizes


class Supports(NamedTuple):
    """The bay's beams and girders. `outlines` are as recorded."""

    checked: list[Support]
    outlines: Outlines
    overhang_bars: str | None

    def restraint(self, kind: str) -> float | None:
        """The least share of its torsion that an edge member of this kind keeps."""
        return _restraint(self.checked, kind)


class Infill(NamedTuple):
    """What lies between the beams and girders: the slab and any joists. Quantities are for the whole bay."""

    summary: Sequence[tuple[str, str]]
    sizes: Sizes
    layout: Sizes
    members: Sequence[Member]
    deflection: float
    rebar: float
    formwork: float
    fire_rating: float
    section: Sequence[Mark]


def _restraint(checked: Sequence[Support], kind: str) -> float | None:
    shares = [one.beam.torsion_share for one in checked if one.member.kind == kind]
    return min((share for share in shares if share is not None), default=None)


def ratio_of(sheet: Sheet) -> float | None:
    return sheet.governing.ratio if sheet.governing else None


def size_source(given: object) -> str:
    return "" if given else "designed"


def given_keys(spec: BeamSpec) -> dict[str, object]:
    """The keys that are never designed, which a role passes on to its lines."""
    return {key: spec_text(value, "in") for key, value in (("d", spec.d), ("cover", spec.cover)) if value}


def check_supports(sheet: Sheet, framing: Framing, outlines: Outlines) -> Supports:
    """Give each member a part. Girders are worked first, since a spandrel's cracking bears on its beams."""
    members = beamlines(framing)
    report_unused_roles(sheet, framing)
    parts = {member.name: sheet.part(member.name, member.title, kind=member.kind) for member in members}
    recorded = {name: Outline(with_unit(bw, "in"), with_unit(h, "in")) for name, (bw, h) in outlines.items()}
    for member in members:
        part, (bw, h), spec = parts[member.name], outlines[member.name], member.spec
        recorded[member.name] = Outline(
            part.given("width", bw, "in", "Width", symbol="bw", source=size_source(spec.width)),
            part.given("depth", h, "in", "Depth", symbol="h", source=size_source(spec.depth)),
        )
    checked: list[Support] = []
    for member in sorted(members, key=lambda member: member.kind != GIRDER):
        checked.append(_check_member(parts[member.name], framing, recorded, member, _restraint(checked, GIRDER)))
    checked.sort(key=lambda one: members.index(one.member))
    for joint in (joint for one in checked for joint in one.joints):
        part = sheet.part(f"column_{joint.column.name}", f"Column {joint.column.name}", kind="column")
        check_joint(part, framing, recorded, joint)
        _suggest_size(part, framing, recorded, joint.girder)
    return Supports(checked, recorded, check_overhang(sheet, framing, recorded))


def _suggest_size(sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline) -> None:
    if not sheet.ok:
        quick, sizes = plain(framing), plain(outlines)
        bounds = bounds_of(quick, sizes, member)
        if member.tendons:
            from floorspec.systems.one_way.post_tensioned import suggest_girder

            suggest_girder(sheet, GirderSpan(quick, sizes, member), member.tendons, bounds)
        else:
            suggest_outline(sheet, framing.basis.mix, member.spec, bounds, analysis_of(quick, sizes, member))


def _check_member(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, restraint: float | None
) -> Support:
    basis, outline = framing.basis, outlines[member.name]
    strand, keys, rating = 0.0, {}, math.inf
    if member.tendons:
        # Imported here, since it brings numpy.
        from floorspec.systems.one_way.post_tensioned import check_girder, tendon_keys

        checked, beam, rating, joints = check_girder(sheet, framing, outlines, member, member.tendons)
        shape, strand, keys = checked.analyzed.beam.shape, checked.strand, tendon_keys(member.tendons, checked)
    else:
        shape, forces = analyse_beam(sheet, framing, outlines, member, restraint)
        beam = reinforce(sheet, basis.mix, shape, forces, member.spec)
        joints = list(wide_joints(framing, outlines, member, forces, beam.depths))
    _suggest_size(sheet, framing, outlines, member)
    needed = beam_cover_needed(basis, shape.bw, min(web_centers(framing, member, shape.bw)))
    rating = min(rating, check_fire_cover(sheet, basis, needed, beam.cover, fire.BEAM_COVER))
    if member.kind == GIRDER and BEAM in outlines:
        sheet.check(
            "beam_depth",
            "Depth for the beams that it carries",
            outlines[BEAM].h,
            outline.h,
            "in",
            "Practice",
            over=WARN,
            detail=True,
        )
    _flag_unchecked(sheet, framing, member, outline)
    flag_uplift(sheet, framing, outlines, member)
    return Support(
        member=member, outline=outline, beam=beam, ratio=ratio_of(sheet), fire_rating=rating,
        bf=shape.bf or shape.bw, joints=joints, strand=strand, keys=keys,
    )  # fmt: skip


def _flag_unchecked(sheet: Sheet, framing: Framing, member: Beamline, outline: Outline) -> None:
    bay = framing.basis.bay
    if member.kind == GIRDER and framing.spaces(span := bay.span(member.along)) > 1:
        flag_deep_region(sheet, outline.h, [framing.centers(span, 0) - bay.grid.column_size(member.along) / 2])
    flag_frame_line(sheet, bay, member.line.name if member.line else "")


def flag_frame_line(sheet: Sheet, bay: Bay, gridline: str) -> None:
    if gridline in bay.frame_lines:
        reason = f"Line {gridline} is a moment frame. Check this member for its wind and seismic moments."
        sheet.not_checked("frame_moments", "Moments from lateral load", reason, "the spec's frames")


def runs(framing: Framing, along: str, offsets: Sequence[float]) -> list[tuple[Point, Point]]:
    """Lines across the whole bay, along an axis."""
    length = float(framing.basis.bay.span(along))
    return [((0.0, at), (length, at)) if along == "x" else ((at, 0.0), (at, length)) for at in offsets]


def _label(one: Support) -> str:
    return f"{one.outline}, {one.keys['strands']} strands" if one.strand else str(one.outline)


def _sizes(one: Support) -> dict[str, object]:
    return {**one.outline.sizes, **given_keys(one.member.spec), **one.beam.cage.sizes, **one.keys}


def _plan_member(framing: Framing, one: Support) -> Member:
    bay, member = framing.basis.bay, one.member
    width = float(bay.span(across(member.along)))
    if member.line is None:
        offsets = [width * n / (member.in_bay + 1) for n in range(1, int(member.in_bay) + 1)]
    else:
        offsets = [member.line.position - bay.lines(member.line.axis)[0].position]
    return Member(name=member.name, label=_label(one), runs=runs(framing, member.along, offsets), ratio=one.ratio)


def _summary(checked: Sequence[Support]) -> list[tuple[str, str]]:
    sizes: dict[str, dict[str, None]] = {}
    for one in checked:
        sizes.setdefault(one.member.kind, {})[_label(one)] = None
    return [(kind, " / ".join(labels)) for kind, labels in sizes.items()]


def _takeoff(sheet: Sheet, framing: Framing, checked: Sequence[Support], infill: Infill) -> tuple[Takeoff, float]:
    """The quantities, and the weight of the beams and girders beyond the floor's."""
    bay, volume, sides, rebar = framing.basis.bay, 0.0, 0.0, infill.rebar
    sheet.heading("Beams and girders in the bay", brief=True)
    for member, (bw, h), beam, *_ in checked:
        label = member.line.name if member.line else "b"
        length, h = member.in_bay * bay.span(member.along), named(h, f"h{label}")
        description = f"{member.title}: the bay's share of its concrete beyond the floor's"
        extra = named(bw, f"b{label}") * (h - framing.t) * length
        volume = sheet.let(f"{member.name}.volume", extra, "cy", description, symbol=f"V{label}") + (volume or 0)
        sides = 2 * (h - framing.depth) * length + (sides or 0)
        rebar += member.in_bay * named(beam.rebar, f"Ws{label}")
    takeoff = Takeoff(
        concrete=framing.t * bay.area + volume,
        mix=bay.materials.concrete,
        rebar=rebar,
        formwork=infill.formwork + sides,
        strand=sum(
            one.member.in_bay * named(one.strand, f"Wp{one.member.name.rpartition('_')[2]}")
            for one in checked
            if one.strand
        ),
    )
    return takeoff, framing.basis.mix.wc * volume


def floor_of(sheet: Sheet, framing: Framing, supports: Supports, infill: Infill) -> Floor:
    checked = supports.checked
    takeoff, stems = _takeoff(sheet, framing, checked, infill)
    sizes: dict[str, object] = {**infill.layout, **infill.sizes, **{one.member.name: _sizes(one) for one in checked}}
    if supports.overhang_bars:
        sizes["overhang_bars"] = str(supports.overhang_bars)
    return Floor(
        weight=framing.weight + stems / framing.basis.bay.area,
        depth=greatest(*{float(one.outline.h): one.outline.h for one in checked}.values()),
        slab_depth=framing.hf,
        max_deflection=greatest(infill.deflection, *(one.beam.deflection or 0.0 for one in checked)),
        summary=[*infill.summary, *_summary(checked)],
        sizes=sizes,
        layout=infill.layout,
        members=[*infill.members, *(_plan_member(framing, one) for one in checked)],
        takeoff=takeoff,
        fire_rating=min(infill.fire_rating, *(one.fire_rating for one in checked)),
        fireproofing=False,
        section=[_girder_beyond(checked), *infill.section],
    )


def _girder_beyond(checked: Sequence[Support]) -> Mark:
    depth = max(float(one.outline.h) for one in checked if one.member.kind == GIRDER)
    return rectangle(0.0, -depth, SECTION_WIDTH, 0.0, "outline")
