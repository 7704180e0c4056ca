"""The strut-and-tie model of one end of a span: two parallel chords, with one strut or a few between them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from floorspec.calc import Sheet, greatest, least, named, sqrt
from floorspec.codes.aci318 import strut_and_tie as stm
from floorspec.codes.aci318 import torsion
from floorspec.members.concrete.beam.faces import Face
from floorspec.members.concrete.beam.model import DeepRegion, Forces, Shape
from floorspec.members.concrete.beam.twist import Twist
from floorspec.members.concrete.flexure import place_words, suffixed
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.shear import Ties

ANALYSIS = "frame analysis"


class Truss(NamedTuple):
    """Chords `z` apart, with struts `Ls` long in `panels` of length `p`. The ties' forces are 0 where there is none.

    `Mu` is the greater moment, `d` the lesser depth, and `fce` the design strength of the compression chord.
    """

    region: DeepRegion
    top: Face
    bottom: Face
    Vu: float
    Mu: float
    d: float
    fce: float
    z: float
    panels: int
    p: float
    Ls: float
    T_top: float
    T_bottom: float
    twist: Twist | None = None


def chords_of(forces: Forces, faces: Mapping[str, Face], region: DeepRegion) -> tuple[Face, Face]:
    return faces[region.place], faces[forces.place]


def has_lever(shape: Shape, region: DeepRegion, top: Face, bottom: Face) -> bool:
    """Whether the top bars lie above the bottom ones, which a given `d` may deny."""
    return float(top.section.d) + float(bottom.section.d) - float(shape.h) - region.raised >= 1.0


def _depths(top: Face, bottom: Face) -> tuple[float, float]:
    return named(top.section.d, "d_top"), named(bottom.section.d, "d_bottom")


def record_truss(
    sheet: Sheet, mix: Mix, shape: Shape, region: DeepRegion, chords: tuple[Face, Face], twist: Twist | None
) -> Truss:
    """The geometry and the ties' forces, under `<place>.truss.`.

    It has the fewest panels that are steep enough, or one more if those would crush their nodes.
    """
    trial = sheet.trial()
    flattest = _record_truss(trial, mix, shape, region, chords, added=0)._replace(twist=twist)
    check_concrete(trial, mix, shape, flattest, 1.0)
    has_room = region.a / (flattest.panels + 1) >= stm.LEAST_SLOPE * flattest.z
    return _record_truss(sheet, mix, shape, region, chords, added=int(has_room and not trial.ok))._replace(twist=twist)


def _record_truss(
    sheet: Sheet, mix: Mix, shape: Shape, region: DeepRegion, chords: tuple[Face, Face], added: int
) -> Truss:
    sheet, (top, bottom) = sheet.scope(f"{region.place}.truss"), chords

    def found(name: str, value: float, unit: str, description: str) -> float:
        return sheet.given(name, value, unit, description, source=ANALYSIS, inputs=[shape.ln])

    Vu = found("Vu", region.Vu, "kip", "Greatest shear in the region")
    a = found("a", region.a, "in", "Shear span, from the support's node")
    M_top, M_bottom = 0.0, found("M_bottom", region.sagging, "kip-ft", "Greatest sagging moment in the region")
    if region.hogging:
        M_face = found("M_face", region.hogging, "kip-ft", "Hogging moment at the face")
        e = found("e", region.offset, "in", "From the face to the support's node")
        M_top = sheet.let("M_top", M_face + Vu * e, "kip-ft", "Hogging moment at the node")
    d_top, d_bottom = _depths(top, bottom)
    if region.raised:
        over = sheet.given("db_support", region.raised, "in", "The support's bottom bars, taken as #10", symbol="dbs")
        d_bottom = sheet.let("d_raised", d_bottom - over, "in", "Depth of the bottom tie, over them", symbol="d_tie")
    Mu = sheet.let("Mu", greatest(M_top, M_bottom), "kip-ft", "Greater moment") if M_top else M_bottom
    d = sheet.let("d", least(d_top, d_bottom), "in", "Lesser effective depth")
    what = "Design strength of a chord, at a node with one tie"
    fce = sheet.calc(stm.effective_strength, stm.ONE_TIE, mix.fc, name="phi_fce_chord", description=what, symbol="φfcc")
    wc = sheet.calc(stm.chord_depth, Mu, fce, shape.bw, d)
    z = sheet.let("z", least(d - wc / 2, d_top + d_bottom - shape.h), "in", "Distance between the chords")
    panels = stm.panel_count(float(a), float(z)) + added
    what = "Panels, for struts at 25° or more" + ", and one more to relieve the nodes" * added
    n = sheet.given("n", panels, "", what, stm.ANGLE, inputs=[a, z])
    p = sheet.let("p", greatest(a / n, stm.LEAST_SLOPE * z), "in", "Length of a panel, for 65° or less", stm.ANGLE)
    Ls = sheet.let("Ls", sqrt(p**2 + z**2), "in", "Length of a strut")
    T_top = M_top and sheet.let("T_top", M_top / z, "kip", "Force in the top tie", stm.EQUILIBRIUM)
    T_bottom = greatest(M_bottom / z, Vu * p / z) if region.is_simple else M_bottom / z
    T_bottom = T_bottom and sheet.let("T_bottom", T_bottom, "kip", "Force in the bottom tie", stm.EQUILIBRIUM)
    return Truss(region, top, bottom, Vu, Mu, d, fce, z, panels, p, Ls, T_top, T_bottom)


def angle_of(truss: Truss) -> float:
    """Of the struts to the chords, in degrees."""
    return math.degrees(math.atan2(float(truss.z), float(truss.p)))


def tie_area(truss: Truss, face: Face) -> float:
    """The steel for one chord's tension and its share of any torsion; 0 if it has no tension."""
    T = truss.T_top if face.top else truss.T_bottom
    if not T:
        return 0.0
    fy = face.bars.fy if face.bars.fy <= stm.GREATEST_TIE_YIELD else stm.GREATEST_TIE_YIELD
    area = T / (stm.PHI * fy)
    return area + truss.twist.Al_face if truss.twist else area


def check_tie(sheet: Sheet, truss: Truss, face: Face) -> None:
    place, side = truss.region.place, "top" if face.top else "bottom"
    if area := tie_area(truss, face):
        area = sheet.let(f"{place}.truss.As_{side}", area, "in2", f"Steel for the {side} tie", stm.TIES, symbol="Ats")
        description = f"{side.capitalize()} tie{place_words(place)}"
        sheet.check(suffixed(f"{side}_tie", place), description, area, face.bars.As, "in2", stm.TIES)


def check_stirrup_ties(sheet: Sheet, shape: Shape, truss: Truss, ties: Ties | None) -> None:
    """They lift all distributed load to the top chord, and carry the whole shear from one panel to the next."""
    region, working = truss.region, sheet.scope(f"{truss.region.place}.truss")
    name, description = suffixed("stirrup_tie", region.place), f"Stirrups as ties{place_words(region.place)}"
    if ties is None:
        sheet.fail(name, description, "The strut-and-tie model needs stirrups.", stm.TIES)
        return
    wu = working.given("wu", region.wu, "klf", "Distributed load, taken as hung", source=ANALYSIS, inputs=[shape.ln])
    lifted = wu + truss.Vu / truss.p if truss.panels > 1 else wu
    area = lifted * ties.s / (stm.PHI * ties.fyt)
    if twist := truss.twist:
        At = working.calc(torsion.stirrup_area, twist.Tu, ties.s, twist.Aoh, ties.fyt)
        area = area + At * ties.Av / ties.Ab
    area = working.let("Av_req", area, "in2", "Area of all legs that the ties need", stm.TIES)
    sheet.check(name, description, area, ties.Av, "in2", stm.TIES)


def check_concrete(sheet: Sheet, mix: Mix, shape: Shape, truss: Truss, beta_s: float) -> None:
    """The compression chord, the strut at its narrower end, and that node's faces, as one that anchors two ties."""
    region, Vu, z, p, Ls = truss.region, truss.Vu, truss.z, truss.p, truss.Ls
    working, words = sheet.scope(f"{region.place}.truss"), place_words(region.place)
    limit = working.let("M_max", 0.375 * truss.fce * shape.bw * truss.d**2, "kip-ft", "Moment with a chord d/2 deep")
    sheet.check(suffixed("chord", region.place), f"Compression chord{words}", truss.Mu, limit, "kip-ft", stm.STRUTS)
    lb = working.given("lb", region.lb, "in", "Length of the shorter node", source="the supports and loads")
    b = shape.bw
    if region.b < b:
        b = working.given("b", region.b, "in", "Width of the bearing", source="the column")
    wt = 2 * (shape.h - greatest(*_depths(truss.top, truss.bottom)))
    wt = working.let("wt", wt, "in", "Height of a node")
    ws = working.calc(stm.strut_width, lb, wt, z, p, Ls)
    Fu = working.let("Fu", Vu * Ls / z, "kip", "Force in the strut", stm.EQUILIBRIUM)
    fu = Fu / (b * ws)
    if twist := truss.twist:
        fu = fu + 2 * twist.Tu * twist.ph / (1.7 * twist.Aoh**2)
    fu = working.let("fu", fu, "ksi", "Stress in the strut" + ", with that of torsion's struts at 45°" * bool(twist))
    what = "Design strength of the strut"
    fce = working.calc(stm.strut_strength, beta_s, mix.fc, name="phi_fce_strut", description=what, symbol="φfcs")
    sheet.check(suffixed("strut", region.place), f"Strut{words}", fu, fce, "ksi", stm.STRUTS)
    # Where a tie ends in the node, its whole force bears on the node's back.
    back = [Vu * p / (z * b * wt)] if region.is_simple or shape.is_cantilever else []
    fn = working.let("fn", greatest(fu, Vu / (b * lb), *back), "ksi", "Greatest stress on a node's faces")
    what = "Design strength of a node with two ties"
    fce = working.calc(
        stm.effective_strength, stm.TWO_TIES, mix.fc, name="phi_fce_node", description=what, symbol="φfcn"
    )
    sheet.check(suffixed("node", region.place), f"Nodes{words}", fn, fce, "ksi", stm.NODES)
