"""A bay's post-tensioned girder: its spans and loads, handed to the post-tensioned beam."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from operator import itemgetter

from floorspec.analysis.continuous import live_patterns
from floorspec.calc import Sheet, least, named, spec_text
from floorspec.codes import fire
from floorspec.codes.aci318 import deflection, detailing
from floorspec.members.concrete.beam import Beam, Bounds, Cage, End, Forces, Outline, Shape, record_cover
from floorspec.members.tendons.beam import Analyzed, TendonBeam
from floorspec.members.tendons.beam_design import (
    Accepts,
    Tendon,
    choose_section,
    design_tendon,
    passing_section,
    without_reinforcement,
)
from floorspec.members.tendons.beam_record import CheckedBeam, record_tendon_beam
from floorspec.members.tendons.losses import record_transfer_strength
from floorspec.members.tendons.model import HOGGING, Tensioned
from floorspec.members.tendons.options import TendonBeamSpec
from floorspec.members.tendons.profile import require_profile
from floorspec.systems.one_way.bay_loads import record_carried
from floorspec.systems.one_way.beams import column_stiffness, crossing_bars, record_web_gap, require_depth
from floorspec.systems.one_way.continuity import Continuous, Loading, clear_span
from floorspec.systems.one_way.fire import Needed, beam_cover_needed, check_fire_cover, cover_for_fire
from floorspec.systems.one_way.framing import Beamline, Framing, GirderSpan, Outlines, web_centers
from floorspec.systems.one_way.patterned import on_spans, placed
from floorspec.systems.one_way.punching import Joint, check_joint, wide_joints
from floorspec.systems.one_way.torsion import edge_torsion

FLANGE = "Practice: 8 slab thicknesses on each side"


def _record_structure(sheet: Sheet, loading: Loading) -> list[float]:
    sheet = sheet.part("transfer", "The structure alone, which acts at transfer", folded=True)
    w, P = loading.structure
    loads = [sheet.let("wD", w, "klf", "Dead load")]
    if loading.point:
        sheet.let("sb", loading.spacing, "ft", "Spacing of the beams")
        loads.append(sheet.let("PD", P, "kip", "Dead load from each beam"))
    return loads


def tendon_cover_needed(framing: Framing, bw: float) -> Needed:
    return lambda rating: fire.tendon_cover(bw, rating, framing.basis.options.restrained)


def girder_beam(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, spec: TendonBeamSpec
) -> TendonBeam:
    """Record the girder's span, flange and loads. As in a reinforced girder, every span takes the bay's loads."""
    bay, options, mix, *_ = basis = framing.basis
    (bw, h), grid, along = outlines[member.name], bay.grid, member.along
    spans, names, at = grid.spans(along), [line.name for line in grid.lines(along)], bay.lines(along)[0].number
    require_depth(framing, spec, h)
    require_profile(spec.profile, len(spans), spec.depth, spec.path)
    centers, is_edge = web_centers(framing, member, bw), member.line is not None and member.line.is_edge
    for_fire = cover_for_fire(basis, beam_cover_needed(basis, bw, min(centers)))
    cover = record_cover(sheet, spec.cover, detailing.BEAM_COVER, for_fire)
    widths = [named(grid.column_size(along), "c1")] * len(names)
    ln, sw = clear_span(sheet, Continuous(spans, widths, at, ("", ""))), record_web_gap(sheet, member, bw, centers)
    bf = bw + (least(8 * framing.hf, sw / 2) if is_edge else least(16 * framing.hf, sw))
    bf = sheet.let("bf", bf, "in", "Effective flange width", FLANGE)
    shape = Shape(bw, h, ln, bf, framing.hf, cover, crossing=crossing_bars(sheet, framing, outlines, member))
    fci, Kc = record_transfer_strength(sheet, mix, spec), column_stiffness(sheet.scope("frame"), framing, along)
    sheet.heading("Loads")
    carried = record_carried(sheet, framing, outlines, member)
    own = [load for span, each in enumerate(carried.spans) for load in placed(span, each, *each.structure)]
    variable = {case: on_spans(carried.spans, itemgetter(case)) for case in carried.own.uniform}
    inputs = [*carried.own.uniform.values(), *carried.own.point.values(), *_record_structure(sheet, carried.own)]
    return TendonBeam(
        codes=bay.codes, mix=mix, fci=fci, spec=spec, shape=shape, supports=names, lengths=spans, widths=widths,
        stiffness=[Kc] * len(names), own=own, dead=variable.pop("D"),
        variable=variable, inputs=[*inputs, Kc], limits=bay.deflection, checked=range(at, at + 1),
        sustained_live=deflection.sustained_share(sheet, options.sustained_live, bay.load.occupancy),
        spread=carried.tributary, torsion=edge_torsion(sheet, framing, outlines, member, shape) if is_edge else None,
        fire_cover=cover_for_fire(basis, tendon_cover_needed(framing, bw)),
    )  # fmt: skip


def _joints(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, analyzed: Analyzed, tensioned: Tensioned
) -> list[Joint]:
    """The columns at which the girder is wide enough to punch. It takes no credit there for its prestress."""
    stations, ends = analyzed.stations, []
    for at, line in zip((stations[0], stations[-1]), framing.basis.bay.lines(member.along), strict=True):
        ends.append(End(f"at_{line.name}", max(tensioned.factored_moment(at, HOGGING), 0.0), 0.0))
    depths = {end.place: 0.8 * float(analyzed.section.h) for end in ends}
    joints = list(wide_joints(framing, outlines, member, Forces(tuple(ends), 0.0), depths))
    for number, (_, _, end, _) in enumerate(joints):
        Mu = tensioned.result(sheet.scope(end.place), "Mu", end.Mu or 0.0, "kip-ft", "Hogging moment at the column")
        joints[number] = joints[number]._replace(end=end._replace(Mu=Mu))
    return joints


def _joints_pass(spans: Sequence[GirderSpan], sheet: Sheet, analyzed: Analyzed, tensioned: Tensioned, _: Cage) -> bool:
    trial = sheet.trial()
    for span in spans:
        framing, outlines, member = span.sized(Outline(analyzed.section.bw, analyzed.section.h))
        own = analyzed._replace(beam=analyzed.beam._replace(checked=range(span.number, span.number + 1)))
        for joint in _joints(trial, framing, outlines, member, own, tensioned):
            check_joint(trial, framing, outlines, joint)
    return trial.ok


def _line_beam(sheet: Sheet, spans: Sequence[GirderSpan], spec: TendonBeamSpec) -> TendonBeam:
    """One beam that stands for them all: the shortest has the most live load, and the longest the most torsion."""
    shortest, longest = (pick(spans, key=lambda span: span.length) for pick in (min, max))
    beam = girder_beam(sheet, *shortest, spec)
    other = beam if longest is shortest else girder_beam(sheet, *longest, spec)
    return beam._replace(shape=other.shape, torsion=other.torsion, checked=range(spans[0].number, spans[-1].number + 1))


def _search(
    spans: Sequence[GirderSpan], spec: TendonBeamSpec
) -> tuple[float, Callable[[Sheet, Outline], TendonBeam], Accepts]:
    def build(sheet: Sheet, outline: Outline) -> TendonBeam:
        return _line_beam(sheet, [span.sized(outline) for span in spans], spec)

    framing, _, member = spans[0]
    return float(max(framing.basis.bay.grid.spans(member.along))), build, partial(_joints_pass, spans)


def _spec_of(spans: Sequence[GirderSpan]) -> TendonBeamSpec:
    """Along a line, bars that one span is given are no other span's."""
    spec = spans[0].member.tendons
    assert spec
    is_alike = all(replace(span.member.spec, path=spec.path) == spec for span in spans)
    return (
        spec if is_alike else replace(without_reinforcement(spec), strands=spec.strands, profile=spec.profile, d=spec.d)
    )


def choose_girder(sheet: Sheet, spans: Sequence[GirderSpan], bounds: Bounds) -> Outline:
    """One section for these spans of a line."""
    spec = _spec_of(spans)
    return choose_section(sheet, spec, bounds, *_search(spans, spec))


def choose_tendon(sheet: Sheet, spans: Sequence[GirderSpan]) -> Tendon:
    return design_tendon(sheet, _line_beam(sheet.trial(), spans, _spec_of(spans)))


def suggest_girder(sheet: Sheet, span: GirderSpan, spec: TendonBeamSpec, bounds: Bounds) -> None:
    """If the girder fails and has no remedy, name a section that passes."""
    if not sheet.recording or all(check.ok or check.remedy for check in sheet.checks):
        return
    other = passing_section(sheet, TendonBeamSpec(), bounds, *_search([span], without_reinforcement(spec)))
    sheet.remedy(f"{other} passes, with its tendon and bars designed" if other else "No section tried passes")


def tendon_keys(spec: TendonBeamSpec, checked: CheckedBeam) -> dict[str, object]:
    """What a line needs, beyond a reinforced girder's keys, to stand in place of its role."""
    keys = {key: spec_text(value, unit) for key, unit in _UNITS.items() if (value := getattr(spec, key, None))}
    losses = {key: spec_text(value, unit) for key, unit in _UNITS.items() if (value := getattr(spec.losses, key, None))}
    return {"post_tensioned": "true", **keys, **({"losses": losses} if losses else {}), **checked.sizes}


_UNITS = {"fse": "ksi", "fsi": "ksi", "fci": "psi", "friction": "", "wobble": "", "seating": "in", "humidity": "%"}


def _record_column_moments(sheet: Sheet, checked: CheckedBeam) -> None:
    """The girder is analyzed as held by its columns, so whoever checks them needs what it puts on them."""
    (beam, _, _, line), member = checked.analyzed, checked.member
    sheet.exclude("The columns and joints of a post-tensioned girder, for the moments that its sheet gives them.")
    sheet.heading("Moments on the columns")
    for joint in (beam.checked[0], beam.checked[-1] + 1):
        patterns, name = range(len(live_patterns(len(beam.lengths)))), beam.supports[joint]
        moments = [
            line.moments[joint].factored(each, n, member.prestress.F) for each in member.combinations for n in patterns
        ]
        about = f"Greatest factored moment on the columns at {name}, above and below together, with M2"
        member.result(sheet.scope(f"at_{name}"), "Mu_columns", max(map(abs, moments)), "kip-ft", about)


def check_girder(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, spec: TendonBeamSpec
) -> tuple[CheckedBeam, Beam, float, list[Joint]]:
    """The girder; the same as the rest of the floor sees it; its fire rating; and the columns to check for punching."""
    checked = record_tendon_beam(sheet, girder_beam(sheet, framing, outlines, member, spec))
    shape = checked.analyzed.beam.shape
    needed = tendon_cover_needed(framing, shape.bw)
    rating = check_fire_cover(sheet.scope("tendon"), framing.basis, needed, checked.tendon_cover, fire.TENDON_COVER)
    _record_column_moments(sheet, checked)
    beam = Beam(
        cage=checked.cage, deflection=checked.deflection, rebar=checked.rebar, torsion_share=checked.torsion_share,
        cover=shape.cover, depths={},
    )  # fmt: skip
    return checked, beam, rating, _joints(sheet, framing, outlines, member, checked.analyzed, checked.member)
