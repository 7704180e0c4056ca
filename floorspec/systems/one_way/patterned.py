"""Elastic analysis of a continuous member under patterned live load."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from floorspec.analysis.continuous import (
    FIXED,
    Concentrated,
    ContinuousBeam,
    MemberLoad,
    Segment,
    Uniform,
    live_patterns,
    pattern_cases,
)
from floorspec.analysis.flexural_member import Array
from floorspec.calc import Sheet, greatest, plain, show
from floorspec.codes.aci318 import coefficients
from floorspec.codes.asce7.combinations import LRFD, Combination, combinations
from floorspec.members.concrete.beam import End, Envelope, Forces, Stage
from floorspec.members.gravity import ByCase, factored, service_live
from floorspec.systems.one_way.continuity import STAGES, Continuous, Loading, service_of, support_scope
from floorspec.systems.one_way.framing import Basis

_REACH = 3
"""Spans modeled on each side; beyond them the member is taken as fixed."""
_SOURCE = "frame analysis"
_DIVISIONS = 96


class _Model:
    """The solved member. Rows of results are the factored cases, then dead load, then the service patterns."""

    def __init__(self, basis: Basis, member: Continuous, spans: Sequence[Loading], EI: float, column: float) -> None:
        first, last = max(member.at - _REACH, 0), min(member.at + _REACH + 1, len(member.spans))
        self.span, self.EI, self.places = member.at - first, EI, member.places
        self.lengths = [float(length) for length in member.spans[first:last]]
        self.faces = [float(width) / 2 for width in member.widths[first : last + 1]]
        supports = [column] * (len(self.lengths) + 1)
        supports[0], supports[-1] = FIXED if first else column, FIXED if last < len(member.spans) else column
        spans, patterns, codes = plain(list(spans[first:last])), live_patterns(len(self.lengths)), basis.bay.codes
        dead = on_spans(spans, lambda loads: loads["D"])
        cases: list[list[MemberLoad]] = []
        for combination in combinations(codes.asce, LRFD, spans[0].uniform):
            factor, live = combination.factor("D"), on_spans(spans, partial(_factored_live, combination))
            cases += pattern_cases([load.times(factor) for load in dead], live, patterns if live else patterns[:1])
        self.factored = len(cases)
        cases += [dead, *pattern_cases(dead, on_spans(spans, partial(service_live, codes.editions)), patterns)]
        self.beam = ContinuousBeam([[Segment(length, EI)] for length in self.lengths], supports, cases)
        start, end = self.faces[self.span], self.lengths[self.span] - self.faces[self.span + 1]
        self.points = [at for at in spans[self.span].places if start < at < end]
        self.x = np.array(sorted([*np.linspace(start, end, _DIVISIONS + 1), *self.points]))
        self.moments = self.beam.moment(self.span, self.x)

    def hogging(self, side: int) -> float:
        """The greater of the factored moments at the two faces of a support."""
        moments = [self.moments[: self.factored, -side]]
        beyond = self.span + 2 * side - 1
        if 0 <= beyond < len(self.lengths):
            face = self.faces[self.span + side]
            moments.append(self.beam.moment(beyond, face if side else self.lengths[beyond] - face)[: self.factored])
        return settled_size(-min(float(moment.min()) for moment in moments))

    def shear(self, side: int) -> tuple[float, float]:
        """The shear at a face, and how fast it falls: not at all if a point load is near, or if the end lifts."""
        x = float(self.x[-side])
        reach = (self.x[-1] - self.x[0]) / 8
        shears = self.beam.shear(self.span, [x, x - reach if side else x + reach], after=not side)[: self.factored]
        shears = -shears if side else shears
        V = settled_size(float(np.abs(shears[:, 0]).max()))
        if shears.min() < 0 or any(abs(at - x) <= reach for at in self.points):
            return max(V, settled_size(float(np.abs(shears).max()))), 0.0
        return V, settled_size((V - float(shears[:, 1].max())) / reach)

    def _sagging_case(self, sags: Array) -> int:
        """The row of the service pattern that sags most."""
        patterns = sags[self.factored + 1 :]
        return self.factored + 1 + int(np.flatnonzero(patterns >= patterns.max() - 1e-9 * abs(patterns.max()))[0])

    def service(self) -> list[tuple[float, Array, float]]:
        """Under dead load, and under the pattern that sags most: the moment, the end moments and Ec·I·Δ."""
        sags = self.beam.deflection(self.span, self.x[::4]).max(axis=1)
        worst = self._sagging_case(sags)
        # A section stays cracked, so each takes the greatest moment of any pattern.
        rows = (self.moments[self.factored :][:1], self.factored), (self.moments[self.factored :], worst)
        return [
            (settled_size(float(M.max())), -M[:, [0, -1]].min(axis=0), settled_size(float(sags[row]) * self.EI))
            for M, row in rows
        ]

    def envelope(self) -> Envelope:
        x = sorted([*map(float, np.linspace(self.x[0], self.x[-1], 25)), *self.points, *self.points])
        before, after = (self.beam.shear(self.span, x, after=side)[: self.factored] for side in (False, True))
        V = np.where([n == 0 or at == x[n - 1] for n, at in enumerate(x)], after, before)
        M = self.beam.moment(self.span, x)[: self.factored]
        sags = self.beam.deflection(self.span, x)
        sag = sags[self._sagging_case(sags.max(axis=1))]
        rows = (V.max(axis=0), V.min(axis=0), M.max(axis=0), M.min(axis=0), sag / (np.abs(sag).max() or 1))
        V_most, V_least, M_most, M_least, shape = (row.round(7).tolist() for row in rows)
        return Envelope([at - x[0] for at in x], V_most, V_least, M_most, M_least, shape, self.places)


def _factored_live(combination: Combination, loads: ByCase) -> float:
    return combination.of({case: load for case, load in loads.items() if case != "D"})


def placed(span: int, loading: Loading, w: float, P: float) -> list[MemberLoad]:
    """A line load on one span, and a point load at each of its places."""
    points = [Concentrated(span, float(P), float(at)) for at in loading.places if P]
    return [Uniform(span, float(w)), *points] if w else [*points]


def on_spans(spans: Sequence[Loading], size: Callable[[ByCase], float]) -> list[MemberLoad]:
    """Every load of a line, with its cases made one by `size`."""
    loads = []
    for span, each in enumerate(spans):
        loads += placed(span, each, size(each.uniform), size(each.point) if each.point else 0.0)
    return loads


def settled_size(number: float) -> float:
    """A result, or 0 if it has the other sign; rounded so that it is the same on any machine."""
    return float(f"{number:.9g}") if number > 1e-9 else 0.0


def patterned_forces(
    sheet: Sheet, basis: Basis, member: Continuous, ln: float, loading: Loading, spans: Sequence[Loading]
) -> Forces:
    """Record the envelope's moments and shears at the faces of the supports."""
    sheet.assume(
        "In frame analysis, beams and girders are knife-edge supports, columns are fixed at their far ends, sections "
        "are uncracked, and live load lies on all spans, on alternate spans and on neighboring pairs."
    )
    EI, column = member.stiffness(sheet) if member.stiffness else (1e6, 0.0)
    wu = factored(sheet, basis.bay.codes, LRFD, "wu", loading.uniform, "klf", "Factored load")
    inputs: list[float] = [
        wu,
        *loading.uniform.values(),
        ln,
        *member.spans[max(member.at - 1, 0) : member.at + 2],
        EI,
        column,
    ]
    if loading.point:
        Pu = factored(sheet, basis.bay.codes, LRFD, "Pu", loading.point, "kip", "Factored load from each beam")
        inputs += [Pu, *loading.point.values()]
        if spans[member.at].places:
            wu = wu + Pu / loading.spacing
    model = _Model(basis, member, spans, float(EI), float(column))
    lengths = ", ".join(show(length, "ft") for length in model.lengths)
    sheet.note(f"The model's spans between centers are {lengths}; this is span {model.span + 1} of them.")

    def result(on: Sheet, name: str, value: float, unit: str, description: str) -> float:
        return on.given(name, value, unit, description, coefficients.PATTERNS, source=_SOURCE, inputs=inputs)

    sagging = settled_size(float(model.moments[: model.factored].max()))
    Mu, ends = result(sheet.scope("midspan"), "Mu", sagging, "kip-ft", "Moment at midspan"), []
    for side, place in enumerate(member.places):
        at, words, edge = sheet.scope(support_scope(member, side)), place.removeprefix("at_"), member.is_edge(side)
        if edge and not column:
            divisor = coefficients.COLUMN_DIVISOR if member.stiffness else coefficients.SPANDREL_DIVISOR
            least, hogging = wu * ln**2 / divisor, model.hogging(side)
            if hogging:
                least = greatest(least, result(at, "M_frame", hogging, "kip-ft", f"Moment at {words} by analysis"))
            moment = at.let(
                "Mu", least, "kip-ft", f"Moment at {words}, for the support's restraint", coefficients.MOMENTS
            )
        else:
            moment = result(at, "Mu", model.hogging(side), "kip-ft", f"Moment at {words}")
        V, fall = model.shear(side)
        V = result(at, "V", V, "kip", f"Shear at the face of {words}")
        ends.append(End(place, moment, V, fall and result(at, "wu", fall, "klf", "Fall of the shear per length"), edge))
    sides = [side for side in (0, 1) if column or not member.is_edge(side)]
    service = service_of(sheet, basis, member, ln, _stages(sheet, model, sides, inputs), sides)
    return Forces(tuple(ends), Mu, service=service, envelope=model.envelope)


def _stages(sheet: Sheet, model: _Model, sides: Sequence[int], inputs: Sequence[float]) -> list[Stage]:
    part = sheet.part("service", "Service moments", folded=True)

    def result(name: str, value: float, unit: str, description: str, symbol: str = "") -> float:
        return part.given(
            name, settled_size(float(value)), unit, description, symbol=symbol, source=_SOURCE, inputs=inputs
        )

    return [
        Stage(
            result(f"Ma_{name}", Ma, "kip-ft", f"Moment at midspan under {words}"),
            tuple(
                result(f"M{number}_{name}", ends[side], "kip-ft", f"Moment at a restrained end under {words}")
                for number, side in enumerate(sides, 1)
            ),
            result(f"EI_Delta_{name}", EI_Delta, "kip-in3", "Deflection times Ec·I", f"EIΔ_{name}"),
        )
        for (name, words), (Ma, ends, EI_Delta) in zip(STAGES, model.service(), strict=True)
    ]
