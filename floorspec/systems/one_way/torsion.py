"""The torsion of a beam or girder on an edge."""

from typing import NamedTuple

from floorspec.calc import Sheet, greatest, named
from floorspec.codes.aci318 import coefficients, torsion
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.concrete.beam import Shape, Torsion
from floorspec.members.gravity import ByCase, factored
from floorspec.spec.grid import across
from floorspec.systems.one_way.framing import (
    BEAM,
    GIRDER,
    Beamline,
    Framing,
    Outlines,
    cantilevers_past,
    carried_beam,
    stem_weight,
    web_centers,
    with_weight,
)

_DEAD_FACTOR = 1.2


def overhang_torsion(sheet: Sheet, framing: Framing, a: float, ln: float, superimposed: ByCase) -> float:
    """From slab that reaches `a` past the member's center. Nothing behind the member is counted on to balance it."""
    bay, mix, wall = framing.basis.bay, framing.basis.mix, framing.basis.wall
    a = named(a, "a")
    torques = {case: load * a**2 / 2 for case, load in with_weight(superimposed, mix.wc * framing.hf).items()}
    if wall is not None:
        torques["D"] += wall * a
    t = factored(sheet, bay.codes, LRFD, "t_overhang", torques, "kip-ft/ft", "Torque per length from the overhang")
    description = "Torsion from the overhang, which cracking does not relieve"
    return sheet.let("T_overhang", t * ln / 2, "kip-ft", description, torsion.EQUILIBRIUM)


class Cantilevered(NamedTuple):
    """Joists that run on past the member, by this `length` from its center."""

    length: float
    pressures: ByCase


def floor_torsion(
    sheet: Sheet,
    framing: Framing,
    shape: Shape,
    pressures: ByCase,
    centers: float,
    T_overhang: float,
    beyond: Cantilevered | None = None,
) -> Torsion:
    """From the end moment and shear of a floor that spans `centers` under these loads.

    Joists `beyond` it twist it the other way. Each side is then set against the other's own weight.
    """
    codes, clause = framing.basis.bay.codes, coefficients.MOMENTS
    qu = factored(sheet, codes, LRFD, "qu", pressures, "psf", "Factored load on the floor")
    span = sheet.let("ls", centers - shape.bw / 2, "ft", "Span that frames in, from the member's face")

    def inward(q: float) -> float:
        return q * span**2 / coefficients.SPANDREL_DIVISOR + q * span * shape.bw / 4

    tu, description = inward(qu), "Torque per length, from that span's end moment and shear"
    if beyond:
        qo = factored(sheet, codes, LRFD, "qu_beyond", beyond.pressures, "psf", "Factored load on the joists past it")
        least = sheet.let("q_least", _DEAD_FACTOR * framing.weight, "psf", "Least load on either side", symbol="qm")
        tu = greatest(tu - least * beyond.length**2 / 2, qo * beyond.length**2 / 2 - inward(least), 0)
        description = "Torque per length, from the side that outweighs the other"
    tu = sheet.let("tu", tu, "kip-ft/ft", description, clause)
    return Torsion(sheet.let("T", tu * shape.ln / 2, "kip-ft", "Torsion at the face of the column"), tu, T_overhang)


def edge_torsion(sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, shape: Shape) -> Torsion | None:
    """An edge member is twisted inward by the end moment and shear of what frames in, and outward by an overhang."""
    bay, superimposed = framing.basis.bay, framing.basis.superimposed
    sheet, T_overhang = sheet.scope("torsion"), 0.0
    if cantilevers_past(framing, member, shape.bw):
        T_overhang = overhang_torsion(sheet, framing, bay.grid.overhang(across(member.along)), shape.ln, superimposed)
    pressures = with_weight(superimposed, framing.weight)
    if member.kind == GIRDER and framing.gap is None:
        if BEAM not in outlines:
            return Torsion(0.0, equilibrium=T_overhang) if T_overhang else None
        spacing = framing.centers(bay.span(member.along), 0)
        pressures["D"] += stem_weight(framing, carried_beam(framing, outlines)) / spacing
    return floor_torsion(sheet, framing, shape, pressures, web_centers(framing, member, shape.bw)[0], T_overhang)
