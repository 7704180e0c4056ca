"""What each level puts on a column: its plan's reactions, or the load on its tributary area."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from floorspec.building.gravity import (
    CASE_NAMES,
    Delivery,
    FloorArea,
    Tributary,
    by_tributary,
    column_factor,
    column_tributary,
    unreduced,
)
from floorspec.building.model import LevelLoads, present
from floorspec.building.stack import Stack, StackLevel
from floorspec.building.takedown.lines import ColumnLine, name_on
from floorspec.calc import Sheet
from floorspec.calc.figures import Point
from floorspec.members.gravity import ByCase
from floorspec.model.geometry import coordinate
from floorspec.model.loads import ColumnLoad, Origin, Shares, add_shares
from floorspec.model.places import Places
from floorspec.model.plan import Plan
from floorspec.spec.basis import LoadSet
from floorspec.spec.grid import AXES, Grid, Gridline

_NOTHING = 1e-4
_SHARE_UNITS = {"psf": "sf", "plf": "ft", "kip": ""}


class Joint(NamedTuple):
    """What bends a column at one level, by the axis that it bends along, then by case.

    `reactions` are those of the beams on the high side less those on the low side, and `moments` are a slab's.
    """

    reactions: Mapping[str, ByCase] = {}
    moments: Mapping[str, ByCase] = {}


class OnLevel(NamedTuple):
    """One source of a plan at one level: its sizes by case, and the `part` of the plan's share that is the level's."""

    cases: ByCase
    loads: LoadSet | None
    part: float
    from_above: bool


def level_sources(stack: Stack, level: StackLevel) -> dict[Origin, OnLevel]:
    """Without the loads that are only on other levels of its plan."""
    designed, added, found = stack.reactions[level.proposal.id], stack.own[level.name], {}
    for origin, source in designed.plan.sources.items():
        cases, own = designed.loads.cases[origin], added.get(origin)
        if origin in added and own is None:
            continue
        if own and source.load_set is None:
            cases = {
                case: cases[case] if abs(float(load) - float(cases[case])) < 1e-12 else load
                for case, load in own.source.cases.items()
            }
        found[origin] = OnLevel(
            cases, source.load_set, own.part if own else 1.0, bool(own and own.origin in stack.from_above)
        )
    return found


def gridlines_at(grid: Grid, point: Point) -> tuple[Gridline, Gridline]:
    places = Places(grid)
    x, y = (grid.line(axis, present(places.line_at(axis, coordinate(point, axis)))) for axis in AXES)
    return x, y


class Floors:
    """The levels by name, from the top down, as the columns take them."""

    def __init__(self, grid: Grid, levels: Mapping[str, LevelLoads], stack: Stack | None) -> None:
        self.grid, self.levels, self.stack = grid, levels, stack
        self.upward = list(levels)[::-1]
        self.on_plans = stack.levels if stack else {}
        self._sources: dict[str, dict[Origin, OnLevel]] = {}

    def sources(self, level: str) -> Mapping[Origin, OnLevel]:
        if level not in self._sources:
            self._sources[level] = level_sources(present(self.stack), self.on_plans[level])
        return self._sources[level]

    def tributary(self, sheet: Sheet, line: ColumnLine) -> Tributary | None:
        """Record it, if the column carries any level that is not on a plan."""
        if all(level in self.on_plans for level in line.levels):
            return None
        return column_tributary(sheet, self.grid, gridlines_at(self.grid, line.point))

    def deliver(self, sheet: Sheet, line: ColumnLine, name: str, tributary: Tributary | None) -> Delivery:
        level = self.on_plans.get(name)
        if level is None:
            KLL = column_factor(self.grid, gridlines_at(self.grid, line.point))
            return by_tributary(sheet, self.levels[name], present(tributary), KLL)
        total = present(self.stack).reactions[level.proposal.id].sums[name_on(level.plan, line.point)]
        cases, areas, lifted = {"D": total.structure}, [], 0.0
        lifts = self._lifts(sheet, line, name, total.shares)
        balanced = [origin for origin in lifts if origin not in total.shares]
        for origin, source, amount in self._shares(name, {**total.shares, **dict.fromkeys(balanced, 0.0)}):
            if not sheet.recording:
                amount = float(amount)
            lift = lifts.get(origin)
            if source.loads:
                parts = [amount + lift, -lift] if lift else [amount]
                areas += [FloorArea(source.loads, part, source.from_above) for part in parts]
            elif lift:
                lifted += source.cases["L"] * lift
            for case, load in source.cases.items():
                if load and not (source.loads and case in ("L", "Lr")):
                    cases[case] = cases.get(case, 0) + load * amount
        cases["D"] = sheet.let("D_floor", cases["D"], "kip", f"Dead load from {level.proposal.id}", symbol="RD")
        return Delivery(cases, areas, _plan_factor(level.plan, line.point), lifted)

    def _lifts(self, sheet: Sheet, line: ColumnLine, name: str, shares: Mapping[Origin, float]) -> Shares:
        """Record what a cantilever takes off the share of each live load that presses on the column too."""
        lifts: Shares = {}
        for reaction in self.reactions(line, name):
            add_shares(lifts, reaction.lifts)
        found, plan = {}, present(self.stack).reactions[self.on_plans[name].proposal.id].plan
        for number, (origin, source, amount) in enumerate(self._shares(name, lifts), 1):
            presses = source.part * float(shares.get(origin, 0.0)) - amount > _NOTHING
            if presses and (unreduced(source.loads) if source.loads else source.cases.get("L")):
                own = plan.sources[origin]
                about = f"Share of {own.title} that a cantilever or a longer span takes off, and that may be absent"
                found[origin] = sheet.given(
                    f"lift.{origin.name}",
                    -amount,
                    _SHARE_UNITS[own.unit],
                    about,
                    symbol=f"lift{number}",
                    source="the plan's reactions",
                    inputs=[*plan.criteria.grid.x, *plan.criteria.grid.y, shares.get(origin)],
                )
        return found

    def reactions(self, line: ColumnLine, name: str) -> list[ColumnLoad]:
        level = self.on_plans.get(name)
        if level is None:
            return []
        return list(present(self.stack).reactions[level.proposal.id].columns.get(name_on(level.plan, line.point), ()))

    def joint(self, line: ColumnLine, name: str) -> Joint:
        """In plain numbers. Floor live load, and a slab's roof live load, are unreduced and only where they add."""
        parts, reactions, moments = self.reactions(line, name), {}, {}
        for axis in AXES:
            beams = [(each, side) for each in parts if (side := coordinate(each.side, axis))]
            if beams:
                sums = [(self._sums(name, each.shares, each.structure), side) for each, side in beams]
                live = [sum(side * own.get("L", 0.0) for own, side in sums if side * sign > 0) for sign in (-1, 1)]
                reactions[axis] = _unbalanced(sums, live)
            if slabs := [each.moments[axis] for each in parts if axis in each.moments]:
                sums = [(self._sums(name, each.shares, each.structure), 1.0) for each in slabs]
                live = [sum(float(each.live[end]) for each in slabs) for end in (0, 1)]
                roof = [sum(float(each.roof_live[end]) for each in slabs) for end in (0, 1)]
                has_roof = any(roof) and any(each.cases.get("Lr") for each in self.sources(name).values())
                moments[axis] = _unbalanced(sums, live, roof if has_roof else None)
        return Joint(reactions, moments)

    def _shares(self, level: str, shares: Mapping[Origin, float]) -> Iterator[tuple[Origin, OnLevel, float]]:
        sources = self.sources(level)
        for origin, amount in shares.items():
            if source := sources.get(origin):
                yield origin, source, amount if source.part == 1 else source.part * amount

    def _sums(self, level: str, shares: Mapping[Origin, float], structure: float) -> ByCase:
        sums = {"D": float(structure)}
        for _, source, amount in self._shares(level, shares):
            for case, load in source.cases.items():
                sums[case] = sums.get(case, 0.0) + float(load) * float(amount)
        return sums


def _unbalanced(sums: list[tuple[ByCase, float]], live: list[float], roof: list[float] | None = None) -> ByCase:
    """`live` is the least and the greatest that the floor live load gives, and `roof` the same of the roof's."""
    found = {case: sum(side * own.get(case, 0.0) for own, side in sums) for case in CASE_NAMES}
    choices = list(zip(live, roof or [0.0, 0.0], strict=True))
    found["L"], Lr = max(reversed(choices), key=lambda loads: round(abs(1.2 * found["D"] + 1.6 * sum(loads)), 6))
    found["Lr"] = Lr if roof else found["Lr"]
    return {case: load for case, load in found.items() if abs(load) > _NOTHING}


def record_joint(sheet: Sheet, joint: Joint, level: str, inputs: list[object]) -> Joint:
    def recorded(kind: str, unit: str, letter: str, words: str, found: Mapping[str, ByCase]) -> dict[str, ByCase]:
        return {
            axis: {
                case: sheet.given(
                    f"{kind}.{axis}_{case}",
                    load,
                    unit,
                    f"{words} along {axis} at {level}: {CASE_NAMES[case].lower()}",
                    symbol=f"{letter}{axis}{case}",
                    source="the plan's reactions",
                    inputs=inputs,
                )
                for case, load in cases.items()
            }
            for axis, cases in found.items()
        }

    return Joint(
        recorded("unbalanced", "kip", "R", "Unbalanced beam reaction", joint.reactions),
        recorded("slab_moment", "kip-ft", "Ms", "Slab's moment", joint.moments),
    )


def _plan_factor(plan: Plan, point: Point) -> int:
    """KLL, as `column_factor` has it. A cantilever is an overhang too."""
    framed = {edge for cantilever in plan.cantilevers for edge in cantilever.edges}
    edges = (edge for edge in plan.edges if edge.line.holds(point))
    if not any(edge in framed or plan.criteria.grid.cantilevers(edge.axis) for edge in edges):
        return 4
    return 2 if sum(bay.holds(point) for bay in plan.bays.values()) == 1 and point in _corners(plan) else 3


def _corners(plan: Plan) -> set[Point]:
    return {corner for bay in plan.bays.values() for corner in bay.corners}


def live_only(loads: LoadSet) -> LoadSet:
    """The set as it comes down a column, whose other loads arrive as forces."""
    return replace(loads, dead=None, snow=None, construction=0.0)
