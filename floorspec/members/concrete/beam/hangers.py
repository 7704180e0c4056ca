"""The stirrups that are added where a beam frames into the side of another, to lift its shear to that one's top."""

import math
from typing import NamedTuple

from floorspec.calc import InputError, Sheet, constant, least, show
from floorspec.catalog.bars import BARS, SOURCE, BarSet, bar_set
from floorspec.codes.aci318 import materials
from floorspec.codes.aci318 import strut_and_tie as stm
from floorspec.members.concrete.beam.model import BeamSpec, Shape
from floorspec.members.concrete.beam.schedule import stirrup_weight
from floorspec.members.concrete.section import Mix

_SIZES = (3, 4, 5, 6)
_FEWEST, _ROOMY, _CLOSEST = 2, 4.0, constant(2, "in")


class Hung(NamedTuple):
    """The beams that a member carries, at so many `joints`: the greatest end shear, and the worst width and depth."""

    Vu: float
    bw: float
    h: float
    joints: int


class Hangers(NamedTuple):
    """The two-legged stirrups at each joint, and the weight of them all."""

    bars: str
    weight: float


def _chosen(mix: Mix, Vu: float, zone: float, smallest: int) -> str:
    """The smallest size, from that of the member's own stirrups, that leaves room between them."""
    options = []
    for size in (each for each in _SIZES if each >= min(smallest, _SIZES[-1])):
        fyt = min(float(mix.fy_of(size)), float(materials.GREATEST_STIRRUP_YIELD))
        options.append((max(math.ceil(Vu / (stm.PHI * fyt * BARS[size].area) - 1e-9), _FEWEST), BARS[size]))
    return str(BarSet((next((each for each in options if (each[0] - 1) * _ROOMY <= zone), options[-1]),)))


def check_hangers(
    sheet: Sheet, mix: Mix, shape: Shape, hung: Hung, spec: BeamSpec, smallest: int, max_ratio: float = 1.0
) -> Hangers:
    """Only the leg beside a beam lifts it. `smallest` is the least size to design with."""
    part = sheet.part("", "Joints")
    part.assume(
        "Hanger stirrups are closed, are added to the others, and lie within a quarter of the member's depth of each "
        "beam that it carries. The leg beside a beam lifts its whole shear, and its bottom bars lie over the member's."
    )
    working = part.scope("hangers")
    Vu = working.given("Vu", hung.Vu, "kip", "Greatest end shear of the beams that it carries", source="their sheets")
    bc = working.given("bc", hung.bw, "in", "Width of the narrowest of them", source="design")
    zone = working.let("zone", bc + shape.h / 2, "in", "Length for the hangers")
    text = spec.hangers or _chosen(mix, hung.Vu / max_ratio, float(zone), smallest)
    bars = bar_set(text)
    if bars.spacing or len(bars.groups) > 1:
        raise InputError(
            f"{spec.path}.hangers", "Give the stirrups at each joint as a number of one size, such as 4-#4."
        )
    (count, bar), source = bars.groups[0], "" if spec.hangers else "designed"
    text = working.state("bars", text, "Two-legged stirrups at each joint", source=source)
    Ab = working.given("Ab", bar.area, "in2", "Area of one leg", source=SOURCE, inputs=[text])
    n = working.given("n", count, "", "Stirrups at each joint", inputs=[text])
    fyt = least(mix.fy_of(bar.size), materials.GREATEST_STIRRUP_YIELD)
    phi_Fn = working.let("phi_Fn", stm.PHI * n * Ab * fyt, "kip", "Design strength of one leg of each", stm.TIES)
    if hung.h > shape.h and Vu <= phi_Fn:
        reason = f"A beam that it carries is {show(hung.h, 'in')} deep, so its bottom bars lie under the hangers."
        part.not_checked("hangers", "Hanger stirrups", reason, stm.TIES)
        part.remedy("Make it as deep as the beams that it carries")
    else:
        part.check("hangers", "Hanger stirrups", Vu, phi_Fn, "kip", stm.TIES, detail=True)
    length = working.let("length", (n - 1) * _CLOSEST, "in", "Length that they take at their closest")
    part.check("hanger_fit", "Room for the hangers", length, zone, "in", "Practice", detail=True)
    other = _chosen(mix, hung.Vu, float(zone), _SIZES[0])
    fits = (bar_set(other).groups[0][0] - 1) * _CLOSEST <= zone
    part.remedy(f"Hangers of {other} pass" if fits else "No hangers fit: deepen it, or widen the beams that it carries")
    weight = hung.joints * count * stirrup_weight(shape, bar.size, 2)
    what = f"Weight of the hangers at {hung.joints} joint{'s' * (hung.joints > 1)}"
    return Hangers(text, working.given("weight", weight, "lb", what, symbol="Wh", source="the schedule", inputs=[text]))
