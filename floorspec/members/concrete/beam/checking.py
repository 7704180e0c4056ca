"""Every check of one span whose bars are known."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.codes.aci318 import detailing, flexure, torsion
from floorspec.members.concrete.beam.deep import Cast, Deep, check_deep
from floorspec.members.concrete.beam.faces import Face, check_bar_limits, record_face
from floorspec.members.concrete.beam.model import Cage, Forces, Shape
from floorspec.members.concrete.beam.sag import check_deflection, check_least_depth
from floorspec.members.concrete.beam.twist import (
    Twist,
    check_closed_stirrups,
    check_side_bars,
    check_torsion_bars,
    record_twist,
)
from floorspec.members.concrete.beam.web import WebResult, check_web
from floorspec.members.concrete.flexure import check_ductility, check_moment, flexural_strength, place_words
from floorspec.members.concrete.section import Mix


class Checked(NamedTuple):
    faces: dict[str, Face]
    shear: WebResult | None
    twist: Twist | None
    deflection: float | None
    deep: Deep


def sections_of(forces: Forces, cage: Cage) -> Iterator[tuple[str, str, bool, float]]:
    """Each critical section's place, its bars, whether they are at the top, and its moment."""
    yield forces.place, cage.bottom, False, forces.Mu
    for end in forces.ends:
        if end.Mu is not None:
            yield end.place, cage.top_at(end), True, end.Mu


def check_sagging(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, face: Face) -> None:
    strength = flexural_strength(sheet.scope(face.place), mix, face.section, face.bars)
    check_moment(sheet, face.place, strength, forces.Mu, shape.kind)
    if forces.Mu_redistributed is not None:
        Mu, description = forces.Mu_redistributed, "Flexure at midspan once the spandrel has cracked"
        sheet.check("flexure_redistributed", description, Mu, strength.phi_Mn, "kip-ft", torsion.REDISTRIBUTION)
    limits = sheet.part("", "Limits on the bottom bars", folded=True)
    check_ductility(limits, face.place, mix, strength, shape.kind)
    check_bar_limits(limits, mix, shape, face, forces.Mu)


def _check_hogging(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage) -> dict[str, Face]:
    """Each support's bars are parts apart from its moment, so that bars which serve both print once."""
    sections = []
    for place, text, _, Mu in list(sections_of(forces, cage))[1:]:
        part = sheet.part("", f"Top bars{place_words(place) if place != 'top' else ''}")
        face = record_face(part, mix, shape, cage, place, text, top=True)
        strength = flexural_strength(part.scope(place), mix, face.section, face.bars)
        check_ductility(part, place, mix, strength, shape.kind)
        check_bar_limits(part.part("", "Limits", folded=True), mix, shape, face, Mu)
        sections.append((face, strength, Mu))
    if sections:
        sheet.heading("Flexure of the top bars")
    for face, strength, Mu in sections:
        if shape.is_cantilever:
            sheet.check("hogging", "Flexure at the root", Mu, strength.phi_Mn, "kip-ft", flexure.STRENGTH[shape.kind])
        else:
            check_moment(sheet, face.place, strength, Mu, shape.kind)
    return {face.place: face for face, _, _ in sections}


def _check_faces(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage, strength: bool) -> dict[str, Face]:
    if strength:
        sheet.heading(f"Flexure{place_words(forces.place)}")
        bottom = record_face(sheet, mix, shape, cage, forces.place, cage.bottom, top=False)
        check_sagging(sheet, mix, shape, forces, bottom)
        return {forces.place: bottom, **_check_hogging(sheet, mix, shape, forces, cage)}
    faces = {}
    for place, text, top, _ in sections_of(forces, cage):
        sheet.heading(f"Bars{place_words(place)}")
        faces[place] = record_face(sheet, mix, shape, cage, place, text, top)
    return faces


def effective_depths(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage) -> dict[str, float]:
    """By place, without a record."""
    faces = _check_faces(sheet.trial(), mix, shape, forces, cage, strength=False)
    return {place: face.section.d for place, face in faces.items()}


def flag_deep_beam(sheet: Sheet, shape: Shape) -> None:
    if shape.is_deep:
        length = "cantilever is no more than twice" if shape.is_cantilever else "clear span is no more than four times"
        reason = f"The {length} the depth, so the member needs a strut-and-tie model."
        sheet.not_checked("deep_beam", "Deep beam", reason, detailing.DEEP_BEAMS)


def flag_deep_region(sheet: Sheet, h: float, distances: Iterable[float]) -> None:
    """`distances` are those of the point loads from the nearer support's face."""
    if any(0 < float(distance) < 2 * float(h) for distance in distances):
        reason = "A point load is within twice the depth of a support. Check that end with a strut-and-tie model."
        sheet.not_checked("deep_region", "Point load near a support", reason, detailing.DEEP_BEAMS)


def twist_of(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage, d: float) -> Twist | None:
    return record_twist(sheet, mix, shape, cage, forces.torsion, d) if forces.torsion else None


def check_span(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cage: Cage, strength: bool = True) -> Checked:
    """Without `strength`, which a load table then stands for, only deflection is checked; and shear from ACI 318-19,
    which gives a web without stirrups less than the tables took.
    """
    faces = _check_faces(sheet, mix, shape, forces, cage, strength)
    bottom, web, twist, deflection = faces[forces.place], None, None, None
    deep = Deep()
    if strength or mix.year >= 2019:
        sheet.heading("Shear")
        web = check_web(sheet, mix, shape, forces, cage, faces)
    if not shape.any_depth:
        flag_deep_beam(sheet, shape)
    if strength and web:
        if forces.torsion:
            sheet.heading("Torsion")
        twist = twist_of(sheet, mix, shape, forces, cage, min(face.section.d for face in faces.values()))
        if twist:
            check_closed_stirrups(sheet, mix, twist, web)
            for place, _, _, Mu in sections_of(forces, cage):
                check_torsion_bars(sheet, mix, faces[place], Mu, twist)
        sides = check_side_bars(sheet, mix, shape, cage, twist)
        if forces.regions:
            deep = check_deep(sheet, mix, shape, forces, Cast(faces, web.ties, sides, twist))
    if forces.service:
        sheet.heading("Deflection")
        deflection = check_deflection(sheet, mix, forces.service, faces, bottom)
        check_least_depth(sheet, mix, shape, forces.service, bottom.bars.fy_highest)
    return Checked(faces, web, twist, deflection, deep)
