"""The envelope of one span of a continuous line, under the worst of all patterns of each variable load."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.analysis.line_influence import ContinuousLine
from floorspec.analysis.span_loads import Load, PointLoad
from floorspec.codes.asce7.combinations import LRFD, combinations
from floorspec.members.gravity import service_factor
from floorspec.spec.basis import Codes

CONTINUOUS, FRAMED, ON_COLUMN, ON_BEAM, FREE = "continuous", "framed", "on a column", "on a beam", "free"
"""How a span ends: running on; in a column that restrains it; on a knife edge of either kind; or at a tip."""
_DIVISIONS = 48
_FARTHEST_FACE = 0.175
_CONCENTRATED_AT = (0.42, 0.5, 0.58)
_END_SHARE = 0.2
"""About the most that continuity adds to the simple shear of a point load, as a share of that load."""


class Bearing(NamedTuple):
    """A span that `backs` a cantilever runs on, but its support restrains it as a spandrel does."""

    place: str
    width: float
    kind: str
    backs: bool = False


def face_of(width: float, length: float) -> float:
    """From a support's center to the section that is checked."""
    return min(width / 2, _FARTHEST_FACE * length)


class Span(NamedTuple):
    length: float
    ends: tuple[Bearing, Bearing]

    @property
    def faces(self) -> tuple[float, float]:
        return face_of(self.ends[0].width, self.length), face_of(self.ends[1].width, self.length)

    @property
    def is_cantilever(self) -> bool:
        return any(end.kind == FREE for end in self.ends)


class SpanLoads(NamedTuple):
    """Unfactored, by case. `concentrated` is a live load that may stand anywhere, in place of the case `L`.

    `own` repeats the part of the dead load that the structure itself weighs. `lifted` is a second set of cases, for a
    span that is lifted by what it carries.
    """

    cases: Mapping[str, Sequence[Load]]
    concentrated: float = 0.0
    own: Sequence[Load] = ()
    lifted: Mapping[str, Sequence[Load]] = {}

    @property
    def points(self) -> set[float]:
        every = (load for cases in (self.cases, self.lifted) for loads in cases.values() for load in loads)
        return {load.at for load in every if isinstance(load, PointLoad)}

    def when_lifted(self) -> "SpanLoads":
        """With the two sets exchanged. Wind acts on both."""
        wind = {case: loads for case, loads in self.cases.items() if case == "W"}
        return SpanLoads({**wind, **self.lifted}, lifted=self.cases) if self.lifted else self


class Range(NamedTuple):
    """One effect at several places: factored, under dead load, and under the service live load alone."""

    most: Array
    least: Array
    dead: Array
    live_most: Array
    live_least: Array


class Demand(NamedTuple):
    """A span from face to face. In each row of `rows`, greater is worse. `points` are the places of point loads."""

    x: Array
    rows: Array
    points: tuple[float, ...]

    def with_(self, other: "Demand") -> "Demand":
        return self._replace(rows=np.maximum(self.rows, other.rows))


V_UP, V_DOWN, SAGGING, HOGGING, DEAD_SAGGING, DEAD_HOGGING, SERVICE_SAGGING, SERVICE_HOGGING = range(8)
DEAD_SAG, LIVE_SAG, SIMPLE = range(8, 11)


def ranged(codes: Codes, effects: Mapping[str, Array], instead: Array | None = None) -> Range:
    """`effects` have a row for each span that a case may stand on. Any one row of `instead` may replace the case L."""
    dead = effects["D"].sum(axis=0)
    most = {case: rows.clip(min=0).sum(axis=0) for case, rows in effects.items() if case != "D"}
    least = {case: rows.clip(max=0).sum(axis=0) for case, rows in effects.items() if case != "D"}
    live = []
    for cases, worst in ((most, np.max), (least, np.min)):
        roof = [float(service_factor(codes.editions, case)) * cases[case] for case in ("Lr", "S", "R") if case in cases]
        live.append(cases.get("L", 0 * dead) + worst(roof or [0 * dead], axis=0))
        if instead is not None:
            cases["L"] = worst([cases.get("L", 0 * dead), *instead], axis=0)
    found = combinations(codes.asce, LRFD, ["D", *most], opposing=False)
    sums = [
        [sum(factor * {**cases, "D": dead}[case] for case, factor in each.factors) for each in found]
        for cases in (most, least)
    ]
    return Range(np.max(sums[0], axis=0), np.min(sums[1], axis=0), dead, live[0], live[1])


class Analysis:
    def __init__(self, codes: Codes, line: ContinuousLine, loads: Sequence[SpanLoads]) -> None:
        self._codes, self._line, self._loads = codes, line, loads
        cases = dict.fromkeys(case for span in loads for case in span.cases)
        self._cases = {case: line.under(span.cases.get(case, ()) for span in loads) for case in cases}
        self._concentrated = [
            line.under(self._placed(number, share) for number in range(len(loads)))
            for share in (_CONCENTRATED_AT if any(span.concentrated for span in loads) else ())
        ]

    def _placed(self, span: int, share: float) -> list[Load]:
        P, tip = self._loads[span].concentrated, self._line.tips.get(span)
        return [PointLoad(P, float(self._line.lengths[span]) * (share if tip is None else tip))] if P else []

    def _along(self, span: int, x: Sequence[float]) -> Range:
        """The shears at these places, then the moments, then the deflections."""
        effects = {case: np.hstack(self._line.along(loaded, span, x)) for case, loaded in self._cases.items()}
        rows = [np.hstack(self._line.along(loaded, span, x)) for loaded in self._concentrated]
        if P := self._loads[span].concentrated:
            t, nothing = np.array(x) / self._line.lengths[span], np.zeros(2 * len(x))
            shears = P * (1 - t + _END_SHARE).clip(max=1), -P * (t + _END_SHARE).clip(max=1)
            rows += [np.append(V, nothing)[None] for V in shears if span not in self._line.tips]
        return ranged(self._codes, effects, np.vstack(rows) if rows else None)

    def demand(self, number: int, span: Span) -> Demand:
        """At a support, the hogging moment is the greater of those at its two faces."""
        start, end, lengths = span.faces[0], span.length - span.faces[1], self._line.lengths
        points = sorted(at for at in self._loads[number].points if start < at < end)
        even = (at for at in np.linspace(start, end, _DIVISIONS + 1).tolist() if at not in points)
        x = sorted([*even, *points, *points])
        V, M, sag = (Range(*rows) for rows in np.array(self._along(number, x)).reshape(5, 3, -1).swapaxes(0, 1))
        hogging = -M.least
        for side, beyond in enumerate((number - 1, number + 1)):
            if span.ends[side].kind == CONTINUOUS:
                face = face_of(span.ends[side].width, lengths[beyond])
                other = self._along(beyond, [face if side else lengths[beyond] - face])
                hogging[-side] = max(hogging[-side], -other.least[1])
        moments = [M.most, hogging, M.dead, -M.dead, M.dead + M.live_most, -M.dead - M.live_least]
        rows = [V.most, -V.least, *moments, sag.dead, sag.live_most, self._simple(number, x, span)]
        return Demand(np.array(x) - start, np.array(rows), tuple(at - start for at in points))

    def _simple(self, number: int, x: Sequence[float], span: Span) -> Array:
        """The factored moment of the span alone, which an end on a knife edge needs."""
        if not any(end.kind in (ON_BEAM, ON_COLUMN) or end.backs for end in span.ends):
            return np.zeros(len(x))
        alone = {case: loaded.alone[number] for case, loaded in self._cases.items() if number in loaded.alone}
        moments = {case: np.array([[each.curves.moment(at) for at in x]]) for case, each in alone.items()}
        return ranged(self._codes, moments).most

    def joints(self) -> tuple[Range, Range]:
        """The reactions, and the moments on the supports."""
        found = {case: self._line.supported(loaded) for case, loaded in self._cases.items()}
        reactions = {case: each.simple + each.added for case, each in found.items()}
        return ranged(self._codes, reactions), ranged(self._codes, {case: each.moments for case, each in found.items()})
