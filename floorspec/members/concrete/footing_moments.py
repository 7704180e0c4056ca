"""A rigid footing under moment: the soil takes no tension, and the two eccentricities, each over its side, add."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from copy import copy
from typing import NamedTuple

from floorspec.calc import Sheet, least, plain
from floorspec.codes.aci318 import footings, punching
from floorspec.codes.asce7.combinations import ASD, LRFD, Combination
from floorspec.members.column_loads import Forces, column_combinations, first_greatest
from floorspec.members.concrete.base_shear import BaseShear, at_underside
from floorspec.members.loads import FACTORED
from floorspec.spec.basis import Codes


class Resultant(NamedTuple):
    """The column's force and moment under one combination, and that combination's factor on dead load."""

    P: float
    M: float
    dead: float


class Slab(NamedTuple):
    """The footing seen along one `axis`: its side `B` that way, its `width` across, and its weight per area."""

    B: float
    width: float
    w: float
    axis: str = "x"

    @property
    def area(self) -> float:
        return self.B**2 if self.width == self.B else self.B * self.width


class Pressure(NamedTuple):
    """It is `peak` at one edge, and falls at this `slope` over the length in `contact`."""

    peak: float
    slope: float
    contact: float


Working = Callable[[Sheet, Resultant], float]


def footing_combinations(codes: Codes, method: str, cases: Collection[str], opposing: bool) -> list[Combination]:
    """Loads that come factored have no part in the service combinations, so there may be none of those."""
    cases = [case for case in cases if method == LRFD or case != FACTORED]
    return column_combinations(codes, method, cases, opposing) if cases else []


class Eccentric:
    """Every combination of a footing's loads. For design, the factored ones are taken `margin` times."""

    def __init__(
        self, codes: Codes, cases: Mapping[str, Forces], shears: Sequence[BaseShear] = (), margin: float = 1.0
    ) -> None:
        self._given, self._shears, self._margin = cases, shears, margin
        self._quick = plain((dict(cases), list(shears)))
        self._combinations = {method: footing_combinations(codes, method, cases, True) for method in (ASD, LRFD)}
        self._by_depth: dict[float, _Found] = {}
        self._cases, self._found = cases, self._combine(0.0)

    def _combine(self, h: float) -> "_Found":
        if h not in self._by_depth:
            cases = factored = at_underside(*self._quick, h)
            if self._margin != 1:
                factored = {case: forces.times(self._margin) for case, forces in cases.items()}
            loads = {ASD: cases, LRFD: factored}
            self._by_depth[h] = {
                method: [(each, _combined(each, loads[method])) for each in found]
                for method, found in self._combinations.items()
            }
        return self._by_depth[h]

    @property
    def is_pinned(self) -> bool:
        """Whether its only moments are from the shear of a column that has none at its base."""
        return bool(self._shears) and not any(forces.moments for forces in self._given.values())

    def under(self, h: float) -> "Eccentric":
        """The loads at the underside of a footing that is `h` thick."""
        if not self._shears:
            return self
        lower = copy(self)
        lower._cases, lower._found = at_underside(self._given, self._shears, h), self._combine(float(h))
        return lower

    def greatest(
        self, sheet: Sheet, working: Working, slab: Slab | None = None, methods: Sequence[str] = (LRFD,)
    ) -> float:
        """Record the combination under which `working` gives the most, and that working.

        The moment is the one along the `slab` that presses its edge as both do; without one, it is their sum.
        """
        found, trial = [each for method in methods for each in self._found[method]], sheet.trial()
        results = [working(trial, _resultant(forces, slab)) for _, forces in found]
        worst = first_greatest(results)
        if not sheet.recording:
            return results[worst]
        combination = found[worst][0]
        P, M, dead = _resultant(_combined(combination, self._cases), slab)
        label, clause = combination.label, combination.clause
        P = sheet.let("P", P, "kip", f"Axial force, {label}", clause)
        return working(sheet, Resultant(P, sheet.let("M", M, "kip-ft", f"Moment, {label}", clause), dead))

    def lifts(self, side: float, slab: Slab | None = None) -> bool:
        """Whether the column's loads alone would ever lift an edge of an area with this side."""
        loads = (_resultant(forces, slab) for _, forces in self._found[LRFD])
        return any(P * side * (1 + 1e-9) < 6 * M for P, M, _ in loads)


class _Combined(NamedTuple):
    P: float
    Mx: float
    My: float
    dead: float


_Found = dict[str, list[tuple[Combination, _Combined]]]


def _combined(combination: Combination, cases: Mapping[str, Forces]) -> _Combined:
    Mx, My = (
        combination.of({case: forces.moments[axis][0] for case, forces in cases.items() if axis in forces.moments})
        for axis in "xy"
    )
    P = combination.of({case: forces.P for case, forces in cases.items()})
    return _Combined(P, abs(Mx), abs(My), 0.9 if combination.factor(FACTORED) else combination.factor("D"))


def _resultant(forces: _Combined, slab: Slab | None) -> Resultant:
    P, Mx, My, dead = forces
    if slab and slab.width != slab.B:
        Mx, My = (Mx and Mx * slab.B / slab.width, My) if slab.axis == "x" else (Mx, My and My * slab.B / slab.width)
    return Resultant(P, sum(M for M in (Mx, My) if M), dead)


def _total_force(sheet: Sheet, slab: Slab, load: Resultant) -> float:
    return sheet.let(
        "N", load.P + load.dead * slab.w * slab.area, "kip", "Force on the soil, with the footing's weight"
    )


def eccentricity(sheet: Sheet, slab: Slab, load: Resultant) -> float:
    """Infinite if a moment acts while the footing lifts off."""
    N = _total_force(sheet, slab, load)
    if N <= 0:
        return math.inf if load.M else 0.0
    return sheet.let("e", load.M / N, "in", "Eccentricity")


def pressure(sheet: Sheet, slab: Slab, load: Resultant) -> Pressure:
    """The footing must not overturn."""
    B, N = slab.B, _total_force(sheet, slab, load)
    if N <= 0:
        return Pressure(0.0, 0.0, 0.0)
    e, about = sheet.let("e", load.M / N, "in", "Eccentricity"), "Length in contact with the soil"
    a = sheet.let("contact", least(3 * (B / 2 - e), B), "in", about, symbol="lc")
    peak = sheet.let(
        "q_max",
        N / slab.area * (1 + 6 * e / B) if e <= B / 6 else 2 * N / (a * slab.width),
        "ksf",
        "Pressure at the edge",
    )
    far = sheet.let("q_min", N / slab.area * (1 - 6 * e / B) if e <= B / 6 else 0.0, "ksf", "Pressure at the far end")
    return Pressure(peak, (peak - far) / a, a)


def shear_within(sheet: Sheet, slab: Slab, load: Resultant, reach: float) -> float:
    """The shear at `reach` from the edge that is pressed hardest."""
    peak, slope, contact = pressure(sheet, slab, load)
    t = sheet.let("t", least(reach, contact), "in", "Length that the soil presses on")
    return slab.width * (peak * t - slope * t**2 / 2 - load.dead * slab.w * reach)


def moment_within(sheet: Sheet, slab: Slab, load: Resultant, arm: float) -> float:
    """The moment at `arm` from the edge that is pressed hardest."""
    peak, slope, contact = pressure(sheet, slab, load)
    t = sheet.let("t", least(arm, contact), "in", "Length that the soil presses on")
    return slab.width * (peak * t * (arm - t / 2) - slope * t**2 * (arm / 2 - t / 3) - load.dead * slab.w * arm**2 / 2)


def shear_per_moment(sheet: Sheet, sides: tuple[float, float], d: float, bo: float) -> float:
    """The shear on the whole perimeter that stresses it as a unit moment does, acting the worse way."""

    def one_way(sheet: Sheet, c1: float, c2: float) -> float:
        b1 = sheet.let("b1", c1 + d, "in", "Side of the critical section, along the moment's span")
        b2 = sheet.let("b2", c2 + d, "in", "Its other side")
        gamma_v = sheet.calc(punching.shear_share, sheet.calc(punching.flexural_share, b1, b2))
        return gamma_v * b1 / 2 * bo * d / sheet.calc(footings.polar_property, b1, b2, d)

    return one_way(sheet, *max(sides, sides[::-1], key=lambda pair: float(one_way(sheet.trial(), *pair))))
