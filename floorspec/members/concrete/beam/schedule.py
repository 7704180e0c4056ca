"""A span's stirrup zones, bar schedule, weight of steel and diagrams."""

import math
from itertools import pairwise
from typing import NamedTuple

from floorspec.calc import Sheet, plain, show
from floorspec.calc.figures import Curve, Diagram
from floorspec.catalog.bars import BARS, BarSet, bar_set
from floorspec.codes.aci318 import shear
from floorspec.members.concrete.beam.checking import Checked
from floorspec.members.concrete.beam.model import Cage, Envelope, Forces, Shape, stirrup_text
from floorspec.members.concrete.beam.web import WebResult, greatest_unreinforced_shear
from floorspec.members.concrete.flexure import place_words
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.shear import Stirrups, Web, record_stirrups, shear_strength

_TOP_REACH = 0.3
"""How far top bars run from a face, as a share of the clear span, for the schedule and the takeoff."""
_HOOKS = 12


class Zone(NamedTuple):
    """Stirrups up to `reach` from each face; None runs on to midspan."""

    stirrups: Stirrups
    reach: float | None


class Row(NamedTuple):
    place: str
    bars: str
    extent: str
    weight: float


def _reach(envelope: Envelope, capacity: float) -> float:
    """How far from the nearer face the shear is over a capacity."""
    span, reach = envelope.x[-1], 0.0
    shears = [max(most, -least) for most, least in zip(envelope.V_most, envelope.V_least, strict=True)]
    for (x0, V0), (x1, V1) in pairwise(zip(envelope.x, shears, strict=True)):
        if max(V0, V1) > capacity:
            crossing = x0 + (x1 - x0) * (V0 - capacity) / (V0 - V1) if min(V0, V1) <= capacity else 0.0
            start, end = x0 if capacity < V0 else crossing, x1 if capacity < V1 else crossing
            reach = max(reach, min(end, span - start, span / 2))
    return reach


def stirrup_zones(
    sheet: Sheet, mix: Mix, shape: Shape, cage: Cage, checked: Checked, envelope: Envelope | None
) -> list[Zone]:
    """The stirrups at the supports, then the widest spacing that the code allows; ribs then go without."""
    if not cage.stirrups:
        return []
    if envelope is None or checked.shear is None or checked.twist or shape.is_cantilever:
        return [Zone(cage.stirrups, None)]
    trial, mix, shape, faces = sheet.trial(), plain(mix), plain(shape), checked.faces.values()
    d = min(float(face.section.d) for face in faces)
    web = Web(shape.bw, d, min(float(face.bars.As) for face in faces), shape.joist)
    ties = record_stirrups(trial, mix, shape.bw, cage.stirrups)
    widest = cage.stirrups._replace(spacing=float(math.floor(min(d / 2, 24, ties.s * ties.Av / ties.Av_min) + 1e-9)))
    steps = [cage.stirrups, *([widest] if widest.spacing >= ties.s + 2 else [])]
    capacities = []
    if len(steps) > 1:
        phi_Vn, Vc = shear_strength(trial, mix, web, record_stirrups(trial, mix, shape.bw, widest))
        capacities.append(min(phi_Vn, shear.PHI * (Vc + 4 * mix.root_fc * shape.bw * d)))
    if shape.module:
        capacities.append(greatest_unreinforced_shear(trial, mix, shape, web))
    zones: list[Zone] = []
    start, deep = 0.0, [truss.region.a - truss.region.offset + d for truss in checked.deep.trusses]
    for number, stirrups in enumerate(steps):
        s = float(stirrups.spacing)
        needed = _reach(envelope, capacities[number]) if number < len(capacities) else math.inf
        if number and needed <= start:
            break
        start += s * math.ceil((min(max(needed, d, *deep), shape.ln) - start) / s - 1e-9)
        if start >= shape.ln / 2:
            return [*zones, Zone(stirrups, None)]
        zones.append(Zone(stirrups, _record_reach(sheet, number, start, capacities[number], checked.shear)))
    return zones


def _record_reach(sheet: Sheet, number: int, reach: float, capacity: float, at: WebResult) -> float:
    sheet, inputs = sheet.scope(f"zone_{number + 1}"), [at.Vc, *at.web, *(at.ties or ())]
    capacity = sheet.given(
        "V_next", capacity, "kip", "Shear that the next zone may carry", shear.STRENGTH, inputs=inputs
    )
    source = "the shear envelope, in whole spacings"
    return sheet.given("reach", reach, "ft", "End of the zone, from each face", source=source, inputs=[at.Vu, capacity])


def _weight_per_length(text: str, spread: float) -> float:
    bars = bar_set(text)
    return sum(count * bar.weight for count, bar in bars.groups) * (spread / bars.spacing if bars.spacing else 1)


def stirrup_weight(shape: Shape, bar: int, legs: int) -> float:
    bw, h, cover = float(shape.bw), float(shape.h), float(shape.cover)
    length = legs * (h - 2 * cover) + _HOOKS * BARS[bar].diameter
    return BARS[bar].weight * (length + 2 * max(bw - 2 * cover, 0) if legs > 1 else length)


def schedule_rows(
    shape: Shape, forces: Forces, cage: Cage, zones: list[Zone], envelope: Envelope | None, has_ties: bool = False
) -> list[Row]:
    """The span's bars and their weights. Top bars run through a span that can hog in its middle, or that `has_ties`."""
    shape, rows = plain(shape), []
    L = float(forces.service.L) if forces.service else shape.ln
    through = has_ties or shape.is_cantilever or (envelope is not None and _hogs_at_midspan(envelope))
    hogging = [end for end in forces.ends if end.Mu is not None]
    for end in hogging:
        reach = shape.ln / (1 if shape.is_cantilever else 2) if through else _hogging_reach(shape.ln, envelope)
        extent = "through the span" if through else f"to {show(math.ceil(reach / 3) * 3, 'ft')} from the face"
        weight = _weight_per_length(cage.top_at(end), shape.module or shape.bw) * (reach + (L - shape.ln) / 2)
        rows.append(Row(f"Top{place_words(end.place)}", cage.top_at(end), extent, weight * 2 / max(len(hogging), 2)))
    if forces.torsion and hogging and not through:
        corners = BarSet(((2, bar_set(cage.top_at(hogging[0])).largest),))
        weight = 2 * corners.largest.weight * (shape.ln - 2 * _hogging_reach(shape.ln, envelope))
        rows.append(Row("Top corners", str(corners), "between the other top bars", weight))
    rows.append(Row("Bottom", cage.bottom, "through the span", _weight_per_length(cage.bottom, shape.bw) * L))
    if cage.side:
        rows.append(Row("Sides", cage.side, "through the span", _weight_per_length(cage.side, 2 * shape.h) * L))
    start = 0.0
    for stirrups, reach_ in zones:
        end_ = float(reach_ or shape.ln / 2)
        weight = stirrup_weight(shape, stirrups.bar, stirrups.legs) * 2 * (end_ - start) / float(stirrups.spacing)
        extent = f"to {show(end_, 'ft')} from each face" if reach_ else "the rest" if start else "through the span"
        rows.append(Row("Stirrups", stirrup_text(stirrups), extent, float(weight)))
        start = end_
    return rows


def _hogs_at_midspan(envelope: Envelope) -> bool:
    middle = envelope.x[-1] / 2
    return min(zip(envelope.x, envelope.M_least, strict=True), key=lambda each: abs(each[0] - middle))[1] < -1e-6


def _hogging_reach(ln: float, envelope: Envelope | None) -> float:
    """The usual reach, or a sixteenth of the span past the last hogging moment if that is further."""
    if envelope is None:
        return _TOP_REACH * ln
    hogging = [min(x, ln - x) for x, M in zip(envelope.x, envelope.M_least, strict=True) if M < 0]
    return min(max(_TOP_REACH * ln, max(hogging, default=0.0) + ln / 16), ln / 2)


def diagram(envelope: Envelope, deflection: float | None) -> Diagram:
    """Shear, moment and, scaled to the calculated `deflection`, the deflected shape."""
    x, peak = envelope.x, max(envelope.sag)
    curves = [
        Curve("Vu", "kip", x, envelope.V_most, envelope.V_least),
        Curve("Mu", "kip-ft", x, envelope.M_most, envelope.M_least),
    ]
    marks = [(at, place.removeprefix("at_")) for at, place in zip((0.0, x[-1]), envelope.supports, strict=False)]
    if not deflection or peak <= 0:
        return Diagram("Factored shear and moment", curves, marks)
    curves.append(Curve("Δ", "in", x, [float(deflection) * sag / peak for sag in envelope.sag], downward=True))
    return Diagram("Factored shear and moment, and long-term plus live deflection", curves, marks)
