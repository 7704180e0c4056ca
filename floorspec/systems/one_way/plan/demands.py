"""Puts a span's length and its envelope on the sheet, as the forces that its checks take."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.calc import Sheet, greatest
from floorspec.codes.aci318 import coefficients, deflection
from floorspec.members.concrete.beam import End, Envelope, Forces, Service, Shape, Stage
from floorspec.members.gathering import GEOMETRY
from floorspec.spec.basis import LoadSet
from floorspec.systems.one_way.continuity import STAGES
from floorspec.systems.one_way.framing import Basis
from floorspec.systems.one_way.patterned import settled_size
from floorspec.systems.one_way.plan import forces as rows
from floorspec.systems.one_way.plan.forces import CONTINUOUS, FRAMED, FREE, ON_COLUMN, Demand, Span

SOURCE = "frame analysis"


class Lengths(NamedTuple):
    """Between centers, and clear."""

    L: float
    ln: float


def record_lengths(sheet: Sheet, basis: Basis, span: Span) -> Lengths:
    grid = basis.bay.grid
    what = "Length from the support's center" if span.is_cantilever else "Span between centers"
    L = ln = sheet.given("L", span.length, "ft", what, source=GEOMETRY, inputs=[*grid.x, *grid.y])
    for number, (end, face) in enumerate(zip(span.ends, span.faces, strict=True), 1):
        if end.kind != FREE:
            limit = ", limited to 0.175 of the span" * (face < end.width / 2)
            what = f"From the center to the face of the support {_words(end.place)}{limit}"
            ln = ln - sheet.given(f"face_{number}", face, "in", what, symbol=f"f{number}", source=GEOMETRY)
    return Lengths(L, sheet.let("ln", ln, "ft", "Clear span"))


def _words(place: str) -> str:
    return place.replace("_", " ").replace("start", "the start").replace("end", "the end")


def heaviest_occupancy(sets: Iterable[LoadSet]) -> str | None:
    """The one that sustains the most of its live load."""
    named = (each.occupancy for each in sets)
    return max(named, key=lambda each: (deflection.SUSTAINED_SHARES.get(each or "", 0.0), bool(each)), default=None)


class _Recorder(NamedTuple):
    sheet: Sheet
    span: Span
    demand: Demand
    inputs: Sequence[object]

    def result(self, on: Sheet, name: str, value: float, unit: str, description: str, symbol: str = "") -> float:
        value, clause = settled_size(float(value)), coefficients.PATTERNS
        return on.given(name, value, unit, description, clause, symbol=symbol, source=SOURCE, inputs=self.inputs)

    def near(self, side: int, *wanted: int) -> tuple[Array, Array]:
        """The distances from a face, and the greatest of some rows, over the part of the span that is that end's."""
        x, values = self.demand.x, self.demand.rows[list(wanted)].max(axis=0)
        distance, values = (x[-1] - x[::-1], values[::-1]) if side else (x, values)
        is_near = distance <= x[-1] * (1 if self.span.is_cantilever else 0.5) + 1e-9
        return distance[is_near], values[is_near]

    def shear(self, side: int, h: float) -> tuple[float, float]:
        """At the face, and how fast it falls: not at all if a point load is near, or if the end lifts."""
        x, V = self.near(side, rows.V_UP, rows.V_DOWN)
        lifts = self.demand.rows[rows.V_UP if side else rows.V_DOWN, -side] > 1e-9
        is_loaded = any((self.demand.x[-1] - at if side else at) <= h for at in self.demand.points)
        if lifts or is_loaded or h >= x[-1]:
            return V.max(), 0.0
        # The flattest line from the face that stays over the envelope, so that it holds at any effective depth.
        places = [*x[(x > 1e-6) & (x < h)], h]
        return V.max(), min((V.max() - max(np.interp(at, x, V), V[x >= at].max())) / at for at in places)

    def end(self, side: int, lengths: Lengths, h: float) -> End:
        place, _, kind, backs = self.span.ends[side]
        at, words, hogging = self.sheet.scope(place), _words(place), self.near(side, rows.HOGGING)[1].max()
        if kind in (CONTINUOUS, FRAMED) and not backs:
            is_further_in = hogging > self.demand.rows[rows.HOGGING, -side] * (1 + 1e-6) + 1e-6
            what = f"Greatest hogging moment in the half span {words}" if is_further_in else f"Moment {words}"
            Mu = self.result(at, "Mu", hogging, "kip-ft", what)
        else:
            divisor = coefficients.COLUMN_DIVISOR if kind == ON_COLUMN else coefficients.SPANDREL_DIVISOR
            simple = self.result(at, "Mo", self.demand.rows[rows.SIMPLE].max(), "kip-ft", "Moment of a simple span")
            Mu = 8 * simple * (lengths.ln / lengths.L) ** 2 / divisor
            if settled_size(hogging):
                Mu = greatest(Mu, self.result(at, "M_frame", hogging, "kip-ft", f"Moment {words} by analysis"))
            Mu = at.let("Mu", Mu, "kip-ft", f"Moment {words}, for the support's restraint", coefficients.MOMENTS)
        V, fall = self.shear(side, h)
        V = self.result(at, "V", V, "kip", f"Shear at the face {words}")
        fall = settled_size(fall) and self.result(at, "wu", fall, "klf", "Fall of the shear per length")
        return End(place, Mu, V, fall, edge=kind != CONTINUOUS)

    def stages(self, sides: Sequence[int]) -> list[Stage]:
        """The worst dead deflection and the worst live one are added, wherever each is."""
        part, table = self.sheet.part("service", "Service moments", folded=True), self.demand.rows
        dead = max(table[rows.DEAD_SAG].max(), 0.0)
        sags, stages = (dead, dead + table[rows.LIVE_SAG].max()), []
        moments = (rows.DEAD_SAGGING, rows.DEAD_HOGGING), (rows.SERVICE_SAGGING, rows.SERVICE_HOGGING)
        for (name, words), (sagging, hogging), sag in zip(STAGES, moments, sags, strict=True):
            row, where = (hogging, "at the root") if self.span.is_cantilever else (sagging, "in the span")
            Ma = self.result(part, f"Ma_{name}", table[row].max(), "kip-ft", f"Moment {where} under {words}")
            what = f"Moment at a restrained end under {words}"
            ends = tuple(
                self.result(part, f"M{number}_{name}", table[hogging, -side], "kip-ft", what)
                for number, side in enumerate(() if self.span.is_cantilever else sides, 1)
            )
            sag = self.result(part, f"EI_Delta_{name}", sag, "kip-in3", "Deflection times Ec·I", f"EIΔ_{name}")
            stages.append(Stage(Ma, ends, sag))
        return stages

    def envelope(self) -> Envelope:
        x, table = self.demand.x, self.demand.rows
        sag = table[rows.DEAD_SAG] + table[rows.LIVE_SAG]
        curves = table[rows.V_UP], -table[rows.V_DOWN], table[rows.SAGGING], -table[rows.HOGGING]
        V_most, V_least, M_most, M_least = (row.round(7).tolist() for row in curves)
        shape, places = (sag / (np.abs(sag).max() or 1)).round(7).tolist(), [end.place for end in self.span.ends]
        return Envelope(x.round(7).tolist(), V_most, V_least, M_most, M_least, shape, places)


def record_forces(
    sheet: Sheet,
    basis: Basis,
    span: Span,
    demand: Demand,
    lengths: Lengths,
    shape: Shape,
    occupancy: str | None,
    inputs: Sequence[object] = (),
) -> Forces:
    """`inputs` are the span's loads, as recorded."""
    sheet.heading("Demand")
    recorder = _Recorder(sheet, span, demand, [*inputs, *lengths])
    Mu = recorder.result(sheet, "Mu", demand.rows[rows.SAGGING].max(), "kip-ft", "Greatest sagging moment")
    ends = tuple(recorder.end(side, lengths, float(shape.h)) for side in (0, 1) if span.ends[side].kind != FREE)
    sides = [side for side in (0, 1) if span.ends[side].kind in (CONTINUOUS, FRAMED)]
    dead, total = recorder.stages(sides)
    continuous = sum(end.kind == CONTINUOUS for end in span.ends)
    service = Service(
        dead=dead,
        total=total,
        restrained=tuple(span.ends[side].place for side in sides),
        span=2 * lengths.ln if span.is_cantilever else lengths.ln,
        L=lengths.ln if span.is_cantilever else lengths.L,
        continuous_ends=deflection.CANTILEVER if span.is_cantilever else continuous,
        limits=basis.bay.deflection,
        sustained_live=deflection.sustained_share(sheet, basis.options.sustained_live, occupancy),
    )
    return Forces(ends, Mu, place="", service=service, envelope=recorder.envelope)
