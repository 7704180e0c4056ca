"""Designs what a span's spec leaves out, checks the result, and writes its schedule."""

from dataclasses import replace
from typing import NamedTuple, TypeVar

from floorspec.calc import InputError, Sheet, show
from floorspec.codes.aci318.detailing import COVER
from floorspec.members.concrete.beam.checking import check_span
from floorspec.members.concrete.beam.deep import conclude
from floorspec.members.concrete.beam.deep_designing import TrussDesigner
from floorspec.members.concrete.beam.designing import Designer
from floorspec.members.concrete.beam.faces import least_cover
from floorspec.members.concrete.beam.hooks import hooks_of, shortfall
from floorspec.members.concrete.beam.model import BeamSpec, Cage, Forces, Shape, StirrupSpec
from floorspec.members.concrete.beam.schedule import diagram, schedule_rows, stirrup_zones
from floorspec.members.concrete.beam.web import state_stirrups
from floorspec.members.concrete.section import DETAILING, Mix

Spec = TypeVar("Spec", bound=BeamSpec)


class Beam(NamedTuple):
    """A checked span. `rebar` is a weight; `torsion_share` is the part of the elastic torsion that it keeps.

    `cover` is what the bottom bars can count on, and `depths` are the effective depths by place.
    """

    cage: Cage
    deflection: float | None
    rebar: float
    torsion_share: float | None
    cover: float
    depths: dict[str, float]


def without_bars(spec: Spec) -> Spec:
    return replace(spec, d=None, top=None, top_edge=None, bottom=None, side=None, stirrups=None, hangers=None)


def record_cover(sheet: Sheet, given: float | None, least: float, for_fire: float = 0.0) -> float:
    """Record `cover`: the spec's, which is then checked, or the greater of the code's and the fire rating's."""
    if given is None:
        return sheet.given("cover", max(least, for_fire), "in", "Clear cover", COVER)
    cover = sheet.given("cover", given, "in", "Clear cover")
    check = sheet.check("min_cover", "Least cover", least, cover, "in", COVER, detail=True)
    check.remedy = "" if check.ok else f"A cover of {show(least, 'in')} passes"
    return cover


def _designers(forces: Forces) -> list[type[Designer]]:
    """In the order to try them. A lightly loaded region that is no deep beam passes with the bars of any span."""
    modeled = [region for region in forces.regions if not region.gap]
    if not modeled:
        return [Designer]
    return [TrussDesigner] if any(region.is_direct for region in modeled) else [Designer, TrussDesigner]


def can_reinforce(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, spec: BeamSpec) -> Cage | None:
    """Bars with which the span passes every check, keeping those that the spec gives; None if there are none."""
    if (spec.d or 0) >= shape.h or (shape.is_deep and not shape.any_depth):
        return None
    for kind in _designers(forces):
        designer = kind(sheet, mix, shape, forces, spec, strict=True)
        try:
            cage = designer.cage()
        except InputError:
            return None
        if cage is None or designer.passes(cage):
            return cage
    return None


def wider_supports(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage) -> dict[str, float]:
    """By place, the width that a support needs for the hooks of the span's ties, if it has less."""
    trusses = check_span(sheet.trial(), mix, shape, forces, cage).deep.trusses if forces.regions else ()
    short = ((end.hook, shortfall(sheet, mix, shape, end)) for end in hooks_of(trusses))
    return {hook.place: hook.room + by for hook, by in sorted(short, key=lambda each: each[1]) if by}


def reinforce(
    sheet: Sheet,
    mix: Mix,
    shape: Shape,
    forces: Forces,
    spec: BeamSpec,
    strength: bool = True,
    cage: Cage | None = None,
) -> Beam:
    """Check one span on its own part of a sheet. Only the spec's bars and `d` are read: `shape` has the rest.

    If given bars fail and others would pass, the failing checks name those. See `check_span` for `strength`.
    A `cage` is bars that are already designed.
    """
    if spec.d is not None and spec.d >= shape.h:
        message = f"d must be less than the depth, {show(shape.h, 'in')}. Reduce it, or leave it out."
        raise InputError(f"{spec.path}.d", message)
    sheet.exclude(DETAILING)
    sheet.assume("Concrete members ignore compression bars, and take shear on the web's least width.")
    try:
        cage = cage or can_reinforce(sheet, mix, shape, forces, spec)
        cage = cage or _designers(forces)[-1](sheet, mix, shape, forces, spec, strict=False).cage()
        assert cage is not None
        given = spec.stirrups == "none" or (
            isinstance(spec.stirrups, StirrupSpec) and all(vars(spec.stirrups).values())
        )
        cage = state_stirrups(sheet, mix, shape, cage._replace(d=spec.d), designed=not given)
        checked = check_span(sheet, mix, shape, forces, cage, strength)
    except InputError as error:
        raise InputError(spec.path or error.key, error.message) from None
    if sheet.recording and not sheet.ok and spec != without_bars(spec):
        other = can_reinforce(sheet, mix, shape, forces, without_bars(spec))
        if other:
            sheet.remedy(f"{other} passes")
    if checked.deep.checks:
        conclude(sheet, mix, shape, checked.deep)
    sheet.heading("Bar schedule")
    if spec.top_edge and not cage.top_edge:
        sheet.note(f"Neither support is on the slab edge, so the top bars for one, {spec.top_edge}, are not used.")
    if spec.side and not strength:
        sheet.note(f"The table's load stands for the strength, so the side bars, {spec.side}, are not checked.")
    envelope = forces.envelope() if forces.envelope else None
    zones = stirrup_zones(sheet, mix, shape, cage, checked, envelope)
    rows = schedule_rows(shape, forces, cage, zones, envelope, has_ties=bool(checked.deep.trusses))
    cells = ((*row[:3], show(row.weight, "lb", 3)) for row in rows)
    sheet.table("", ("Place", "Bars", "Extent", "Weight in this span"), cells)
    if envelope:
        sheet.figure(diagram(envelope, checked.deflection))
    weight = sum(row.weight for row in rows)
    inputs = [cage.stirrup_text, cage.side, *(face.bars.As for face in checked.faces.values())]
    weight = sheet.given("rebar", weight, "lb", "Weight of the bars", source="the schedule", symbol="Ws", inputs=inputs)
    share = checked.twist.share if checked.twist else None
    return Beam(
        cage=cage,
        deflection=checked.deflection,
        rebar=weight,
        torsion_share=share,
        cover=least_cover(shape, checked.faces[forces.place]),
        depths={place: face.section.d for place, face in checked.faces.items()},
    )
