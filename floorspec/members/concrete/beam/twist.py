"""An edge beam's torsion, and the bars on a beam's sides."""

from typing import NamedTuple

from floorspec.calc import Sheet, greatest, least
from floorspec.codes.aci318 import detailing, post_tensioned, shear, torsion
from floorspec.codes.aci318.materials import GREATEST_STIRRUP_YIELD, torsion_root_strength
from floorspec.members.concrete.beam.faces import Face, stirrup_diameter
from floorspec.members.concrete.beam.model import Cage, Shape, Torsion
from floorspec.members.concrete.beam.web import WebResult
from floorspec.members.concrete.flexure import place_words, required_steel, suffixed
from floorspec.members.concrete.section import Bars, Mix, record_bars
from floorspec.spec.given import Given


class Twist(NamedTuple):
    """Torsion that needs reinforcement. `share` is the part of the elastic torsion that the beam keeps."""

    Tu: float
    share: float
    Aoh: float
    ph: float
    Al_face: float
    on_sides: bool


class Sides(NamedTuple):
    """The bars on the two sides, and their spacing."""

    bars: Bars
    s: float


def _outline(sheet: Sheet, shape: Shape) -> tuple[float, float]:
    """Acp and pcp, with the slab on one side unless it weakens the section."""
    bw, h, hf = shape.bw, shape.h, shape.hf
    Acp, pcp = bw * h, 2 * (bw + h)
    if 0 < hf < h:
        overhang = sheet.let("be", least(h - hf, 4 * hf), "in", "Slab that acts with the beam", torsion.FLANGES)
        flanged = Acp + overhang * hf, 2 * (bw + h + overhang)
        if float(flanged[0]) ** 2 / float(flanged[1]) > float(Acp) ** 2 / float(pcp):
            Acp, pcp = flanged
    return sheet.let("Acp", Acp, "in2", "Area of the section"), sheet.let("pcp", pcp, "in", "Perimeter of the section")


def record_twist(
    sheet: Sheet, mix: Mix, shape: Shape, cage: Cage, load: Torsion, d: float, fpc: float = 0.0
) -> Twist | None:
    """The design torsion and its longitudinal steel. If that needs no closed stirrups, or has none, check `torsion`.

    The critical section is at `d` from the face, and `fpc` is any precompression.
    """
    working = sheet.scope("torsion")
    Acp, pcp = _outline(working, shape)
    root_fc = working.calc(torsion_root_strength, mix.fc)
    phi_Tth = working.calc(torsion.threshold, mix.lam, root_fc, Acp, pcp)
    if fpc:
        phi_Tth = working.calc(post_tensioned.torsion_threshold, phi_Tth, fpc, mix.lam, root_fc)
    elastic = greatest(load.Tu - load.tu * d, 0) if load.tu else load.Tu
    elastic = working.let("Te", elastic, "kip-ft", "Torsion at the critical section, before cracking")
    acting = greatest(elastic, load.equilibrium) if load.equilibrium else elastic
    core = min(float(shape.bw), float(shape.h)) - 2 * float(shape.cover) - stirrup_diameter(cage)
    if acting < phi_Tth or not cage.stirrups or cage.stirrups.legs < 2 or core <= 0:
        description = "Torsion" if acting < phi_Tth else "Torsion without closed stirrups"
        sheet.check("torsion_threshold", description, acting, phi_Tth, "kip-ft", torsion.THRESHOLD, detail=True)
        return None
    sheet.assume("An edge beam's torsion from the floor stops at the cracking torque; that from an overhang does not.")
    kept = least(elastic, 4 * phi_Tth)
    Tu = working.let(
        "Tu",
        greatest(kept, load.equilibrium) if load.equilibrium else kept,
        "kip-ft",
        "Design torsion",
        torsion.COMPATIBILITY,
    )
    inset = 2 * shape.cover + stirrup_diameter(cage)
    xo = working.let("xo", shape.bw - inset, "in", "Width of the closed stirrup")
    yo = working.let("yo", shape.h - inset, "in", "Height of the closed stirrup")
    Aoh = working.let("Aoh", xo * yo, "in2", "Area inside the closed stirrup")
    ph = working.let("ph", 2 * (xo + yo), "in", "Perimeter of the closed stirrup")
    fy = working.let("fy", _torsion_yield(mix), "ksi", "Yield strength for torsion", torsion.STRENGTH)
    Al = working.calc(torsion.longitudinal_area, Tu, ph, Aoh, fy)
    Al_min = working.calc(torsion.least_longitudinal_area, mix.root_fc, Acp, fy, Al, shape.bw, ph)
    on_sides = yo > torsion.GREATEST_SPACING
    description = "Share of the top, of the bottom and of the two sides" if on_sides else "Share of the top and bottom"
    Al_face = working.let("Al_face", greatest(Al, Al_min) / (3 if on_sides else 2), "in2", description)
    return Twist(Tu, (kept if load.equilibrium else Tu) / elastic if elastic else 1.0, Aoh, ph, Al_face, on_sides)


def _torsion_yield(mix: Mix) -> float:
    large = mix.rebar.large_bars
    return least(mix.rebar.fy, *([large.fy] if large else []), GREATEST_STIRRUP_YIELD)


def check_closed_stirrups(sheet: Sheet, mix: Mix, twist: Twist, at: WebResult) -> None:
    """The section's size, and an outer leg, which takes the torsion and its share of the shear."""
    working, (Vu, (bw, d, *_), Vc, ties) = sheet.scope("torsion"), at
    assert ties is not None
    vu = working.calc(torsion.combined_stress, Vu, bw, d, twist.Tu, twist.ph, twist.Aoh)
    v_max = working.calc(torsion.stress_limit, Vc, bw, d, mix.root_fc_shear)
    sheet.check("torsion_section", "Size for shear and torsion", vu, v_max, "psi", torsion.SECTION_LIMIT)
    At = working.calc(torsion.stirrup_area, twist.Tu, ties.s, twist.Aoh, ties.fyt)
    Av = greatest(Vu / shear.PHI - Vc, 0) * ties.s / (ties.fyt * d)
    Av = working.let("Av_req", Av, "in2", "Area of all legs that shear needs", shear.STRENGTH)
    needed = working.let("A_leg", At + Av * ties.Ab / ties.Av, "in2", "Area that an outer leg needs", torsion.COMBINED)
    sheet.check("torsion", "Closed stirrups in shear and torsion", needed, ties.Ab, "in2", torsion.COMBINED)
    limit, clause = working.calc(torsion.greatest_stirrup_spacing, twist.ph), torsion.STIRRUP_SPACING
    sheet.check("torsion_spacing", "Spacing of closed stirrups", ties.s, limit, "in", clause, detail=True)
    closed = working.let("Av_closed", 2 * ties.Ab, "in2", "Area of the two outer legs")
    clause = torsion.LEAST_STIRRUPS
    sheet.check("torsion_min_stirrups", "Least closed stirrups", ties.Av_min, closed, "in2", clause, detail=True)


def check_torsion_bars(sheet: Sheet, mix: Mix, face: Face, Mu: float, twist: Twist) -> None:
    """A face's bars carry its moment and its share of the torsion. A moment that none can carry fails in flexure."""
    needed = required_steel(mix, face.section, Mu, face.bars.fy)
    needed = sheet.scope(face.place).given(
        "As_flexure", min(needed, float(face.section.bw) * float(face.section.h)), "in2", "Steel that the moment needs",
        source="solved", inputs=[Mu, *face.section, face.bars.fy, mix.fc],
    )  # fmt: skip
    name, description = suffixed("torsion_bars", face.place), f"Bars for flexure and torsion{place_words(face.place)}"
    needed = sheet.scope(face.place).let("As_total", needed + twist.Al_face, "in2", "Steel for flexure and torsion")
    sheet.check(name, description, needed, face.bars.As, "in2", torsion.COMBINED)


def needs_side_bars(shape: Shape, twist: Twist | None) -> bool:
    return shape.h > detailing.DEEPEST_WITHOUT_SKIN_BARS or (twist is not None and twist.on_sides)


def check_side_bars(sheet: Sheet, mix: Mix, shape: Shape, cage: Cage, twist: Twist | None) -> Sides | None:
    """Bars spread evenly up both sides: for torsion, and as skin bars in a deep web."""
    if not cage.side:
        if needs_side_bars(shape, twist):
            sheet.fail("side_spacing", "Side bars", "The beam needs bars on its sides.", detailing.SKIN_BARS)
        return None
    working = sheet.scope("side")
    bars = record_bars(working, mix, cage.side, 2 * shape.h, "" if isinstance(cage.side, Given) else "designed")
    cc = working.let("cc", shape.cover + stirrup_diameter(cage), "in", "Clear cover to the bars")
    s = bars.bars.spacing or working.let("s", (shape.h - 2 * cc) / (int(bars.number) // 2 + 1), "in", "Spacing")
    if twist and twist.on_sides:
        sheet.check("torsion_bars_side", "Side bars for torsion", twist.Al_face, bars.As, "in2", torsion.COMBINED)
        limit = torsion.GREATEST_SPACING
        sheet.check("side_spacing", "Spacing of side bars", s, limit, "in", torsion.BAR_SPACING, detail=True)
    if shape.h > detailing.DEEPEST_WITHOUT_SKIN_BARS:
        limit = working.calc(detailing.crack_control_spacing, bars.fy_highest, cc)
        sheet.check("skin_spacing", "Spacing of skin bars", s, limit, "in", detailing.SKIN_BARS, detail=True)
    return Sides(bars, s)
