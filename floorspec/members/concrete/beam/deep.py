"""A deep span, or the deep regions at its ends: which of them need a strut-and-tie model, and all their checks."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import Check, Sheet, least
from floorspec.calc.check import governing
from floorspec.codes.aci318 import detailing, shear
from floorspec.codes.aci318 import strut_and_tie as stm
from floorspec.members.concrete.beam.faces import Face
from floorspec.members.concrete.beam.hooks import check_hooks, hooks_of
from floorspec.members.concrete.beam.model import DeepRegion, Forces, Shape
from floorspec.members.concrete.beam.truss import (
    ANALYSIS,
    Truss,
    angle_of,
    check_concrete,
    check_stirrup_ties,
    check_tie,
    chords_of,
    has_lever,
    record_truss,
)
from floorspec.members.concrete.beam.twist import Sides, Twist
from floorspec.members.concrete.beam.web_steel import check_web_steel, record_strut_factor
from floorspec.members.concrete.flexure import place_words
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.shear import Ties, Web, concrete_shear

_ASSUMPTIONS = (
    "A strut-and-tie model has parallel chords, takes the worst shear and moments of its region together, and adds "
    "any torsion. Every other check of the span is made as well.",
    "In a strut-and-tie model, a beam bears on its own width, and any other point load on 6 in or at 1 ksi, whichever "
    "is longer. The load's node is that long, times the shear over the load.",
    "The ties of a strut-and-tie model run through the span, and are continuous or lap spliced over its supports. "
    "Where the line ends they have standard hooks, inside the support's bars and 2 in from its far face.",
)
_NOT_DIRECT = (
    "It hangs from another member, or is loaded through its side, so it is no deep beam as the code defines one."
)


class Cast(NamedTuple):
    """A span's bars as they are checked."""

    faces: Mapping[str, Face]
    ties: Ties | None
    sides: Sides | None
    twist: Twist | None


class Deep(NamedTuple):
    """`gaps` say why a region is not checked."""

    trusses: Sequence[Truss] = ()
    checks: Sequence[Check] = ()
    gaps: Sequence[str] = ()


def _concrete_strength(sheet: Sheet, mix: Mix, shape: Shape, chords: tuple[Face, Face], ties: Ties | None) -> float:
    """With the lesser depth and the lesser steel of the two faces."""
    d = sheet.let("d", least(*(face.section.d for face in chords)), "in", "Lesser effective depth, top or bottom")
    As = min((face.bars.As for face in chords), key=float)
    has_stirrups = ties is not None and ties.Av * (1 + 1e-9) >= ties.Av_min
    Vc = concrete_shear(sheet, mix, Web(shape.bw, d, As, shape.joist), has_stirrups)
    return sheet.let("phi_Vc", shear.PHI * Vc, "kip", "Design shear strength of the concrete alone", shear.STRENGTH)


def _light(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cast: Cast) -> list[DeepRegion]:
    """Those that are no deep beam and do not crack in shear, so that sectional design holds. The worst is checked."""
    ratios = {}
    for region in (each for each in forces.regions if not (each.is_direct or cast.twist)):
        phi_Vc = _concrete_strength(sheet.trial(), mix, shape, chords_of(forces, cast.faces, region), cast.ties)
        ratios[region] = round(region.Vu / phi_Vc, 9)
    light = [region for region, ratio in ratios.items() if ratio <= 1]
    if light:
        region, working = max(light, key=ratios.__getitem__), sheet.scope("face")
        what = f"Shear at the face{place_words(region.place)}"
        Vu = working.given("Vu", region.Vu, "kip", what, source=ANALYSIS, inputs=[shape.ln])
        phi_Vc = _concrete_strength(working, mix, shape, chords_of(forces, cast.faces, region), cast.ties)
        sheet.check("face_shear", "Shear on the concrete alone", Vu, phi_Vc, "kip", shear.STRENGTH)
        sheet.note("It does not crack in shear, so it has no ties to anchor. Its bars' development is not checked.")
    return light


def _check_shear_limit(sheet: Sheet, mix: Mix, shape: Shape, regions: Sequence[DeepRegion], d: float) -> None:
    Vu = max(region.Vu for region in regions)
    Vu = sheet.given("deep.Vu", Vu, "kip", "Greatest shear", symbol="Vu", source=ANALYSIS, inputs=[shape.ln])
    limit = sheet.scope("deep").calc(stm.greatest_shear, mix.root_fc_shear, shape.bw, d)
    sheet.check("deep_shear", "Size of the deep web", Vu, limit, "kip", stm.SHEAR_LIMIT)


def check_deep(sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, cast: Cast) -> Deep:
    """Every check but those of the hooks, which `conclude` makes."""
    sheet = sheet.part("", "Deep span" if shape.is_deep else "Deep region")
    if not any(region.is_direct for region in forces.regions):
        sheet.note(_NOT_DIRECT)
    light = _light(sheet, mix, shape, forces, cast)
    regions = [region for region in forces.regions if region not in light]
    if not regions:
        return Deep(checks=sheet.checks)
    d = sheet.scope("deep").let(
        "d", least(*(face.section.d for face in cast.faces.values())), "in", "Least effective depth"
    )
    _check_shear_limit(sheet, mix, shape, regions, d)
    gaps = [region.gap for region in regions if region.gap]
    if not all(has_lever(shape, region, *chords_of(forces, cast.faces, region)) for region in regions):
        return Deep(checks=sheet.checks, gaps=["The bars are too near mid-depth for a strut-and-tie model."])
    regions, trusses = [region for region in regions if not region.gap], []
    if regions:
        steel = check_web_steel(sheet, mix, shape, cast.ties, cast.sides, any(each.is_direct for each in regions), d)
    for region in regions:
        part = sheet.part("", f"Strut and tie{place_words(region.place)}")
        truss = record_truss(part, mix, shape, region, chords_of(forces, cast.faces, region), cast.twist)
        part.note(f"The struts are at {angle_of(truss):.1f}° to the chords.")
        for face in (truss.top, truss.bottom):
            check_tie(part, truss, face)
        check_stirrup_ties(part, shape, truss, cast.ties)
        check_concrete(part, mix, shape, truss, record_strut_factor(part, mix, truss, steel))
        trusses.append(truss)
    return Deep(trusses, sheet.checks, gaps)


def conclude(sheet: Sheet, mix: Mix, shape: Shape, deep: Deep) -> None:
    """Check the hooks. Then `deep_beam` or `deep_region` repeats the check that governs, unless it is `not_checked`."""
    name, title = ("deep_beam", "Deep span") if shape.is_deep else ("deep_region", "Deep region")
    gaps, worst = list(deep.gaps), governing(deep.checks)
    assert worst is not None
    for text in _ASSUMPTIONS if deep.trusses else ():
        sheet.assume(text)
    if hooks := hooks_of(deep.trusses):
        gaps += check_hooks(sheet.part("", "Anchorage of the ties"), mix, shape, hooks)
    sheet.heading(f"Result for the {title.lower()}")
    description, why = (
        f"{title}, by {worst.description[0].lower()}{worst.description[1:]}",
        " ".join(dict.fromkeys(gaps)),
    )
    if gaps and worst.ok:
        sheet.not_checked(name, title, why, detailing.DEEP_BEAMS).remedy = "Design that part separately"
    elif worst.demand is None or worst.capacity is None:
        sheet.fail(name, description, f"{worst.note} {why}".rstrip(), worst.citation.text).remedy = worst.remedy
    else:
        check = sheet.check(name, description, worst.demand, worst.capacity, worst.unit, worst.citation.text)
        check.note, check.remedy = why, worst.remedy
