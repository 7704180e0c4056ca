"""A one-way floor with sizes, and what its joists, slab and members share: their loads and the design of bars."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.members.concrete.beam import BeamSpec, Cage, Forces, Outline, Shape, can_reinforce
from floorspec.members.concrete.section import Mix
from floorspec.members.gathering import Gatherer, Reach
from floorspec.members.gravity import ByCase
from floorspec.members.plan_loads import PlanLoads, concentrated_load
from floorspec.model.loads import LOAD_SET, MEMBER, SLAB, Action, Origin, PlacedLoad, Shares
from floorspec.systems.one_way.plan.demands import heaviest_occupancy
from floorspec.systems.one_way.plan.forces import Demand, Span, SpanLoads
from floorspec.systems.one_way.plan.structure import Structure
from floorspec.systems.one_way.plan.zones import Deck, rounded_up


def stem_origin(weight: float) -> Origin:
    """Members of one weight per length are one load, so that a line passes on few."""
    return Origin(MEMBER, f"{float(weight):.12g}")


@dataclass(frozen=True, kw_only=True)
class Scheme:
    """`decks` are by zone and `outlines` by member. For a trial, every number in it is plain.

    `seats` are the widths that members were found to need, for the hooks of the beams that they carry.
    """

    structure: Structure
    mix: Mix
    loads: PlanLoads
    decks: Mapping[str, Deck]
    outlines: Mapping[str, Outline]
    cages: dict[object, Cage | None] = field(default_factory=dict)
    seats: dict[str, float] = field(default_factory=dict)

    def weight(self, origin: Origin) -> float:
        """Of a zone's floor per area, or of a stem per length."""
        return self.decks[origin.name].framing.weight if origin.kind == SLAB else float(origin.name)

    def cases(self, origin: Origin) -> ByCase:
        """Of one of the plan's loads, or of the structure's own weight."""
        return {"D": self.weight(origin)} if origin.kind in (SLAB, MEMBER) else self.loads.cases[origin]

    def gather(self, sheet: Sheet, reach: Reach, actions: Sequence[Action], share: float = 1.0) -> SpanLoads:
        """Record a span's loads, without its stem. It takes this `share` of an occupancy's concentrated load."""
        weights = {each.origin: self.weight(each.origin) for each in actions if each.origin.kind in (SLAB, MEMBER)}
        staged = Gatherer(sheet, self.loads, weights, {}).gather(reach, actions).staged
        P = concentrated_load(self.loads.sets[origin].source for origin in reach.tributary.sets)
        if P:
            what = "Concentrated live load that it may take anywhere, in place of the uniform"
            P = sheet.given("P_concentrated", share * P, "kip", what, "IBC Table 1607.1", symbol="Pc")
        return SpanLoads({"D": [*staged.slab, *staged.later], **staged.variable}, P, staged.slab)

    def occupancy(self, sets: Iterable[Origin]) -> str | None:
        return heaviest_occupancy(self.loads.sets[origin].source for origin in sets)

    def heaviest(self, groups: Iterable[Iterable[PlacedLoad]]) -> Shares:
        """Of the area loads on some panels, those that press hardest together, each with its greatest factor."""

        def pressure(stack: Shares) -> float:
            cases = ((case, load * factor) for origin, factor in stack.items() for case, load in self._down(origin))
            return round(sum((1.2 if case == "D" else 1.6) * float(load) for case, load in cases), 12)

        stacks: list[Shares] = [{}]
        for group in groups:
            areas = [load for load in group if load.where.axes == "xy" and load.origin.kind != SLAB]
            sets = [{load.origin: 1.0} for load in areas if load.origin.kind == LOAD_SET]
            others = [load for load in areas if load.origin.kind != LOAD_SET]
            more: list[Shares] = [{}]
            for load in others:
                peaks = [(max(map(each.factor_at, each.where.corners)), each) for each in others]
                more.append({each.origin: peak for peak, each in sorted(peaks) if each.where.overlap(load.where)})
            stacks.append({**max(sets, key=pressure, default={}), **max(more, key=pressure)})
        return max(stacks, key=pressure)

    def pressures(self, stack: Shares) -> ByCase:
        """Superimposed and unreduced."""
        found: ByCase = {"D": 0.0}
        for origin, factor in stack.items():
            for case, load in self._down(origin):
                found[case] = found.get(case, 0) + (load if rounded_up(factor) == 1 else rounded_up(factor) * load)
        return found

    def _down(self, origin: Origin) -> list[tuple[str, float]]:
        return [(case, load) for case, load in self.loads.cases[origin].items() if load > 0 and case != "W"]

    def cage(self, sheet: Sheet, shape: Shape, forces: Forces, spec: BeamSpec) -> Cage | None:
        """Bars that pass, found once for like spans."""
        key = shape, forces._replace(envelope=None), replace(spec, path="")
        if key not in self.cages:
            self.cages[key] = can_reinforce(sheet, self.mix, shape, forces, spec)
        return self.cages[key]

    def with_margin(self, demand: Demand) -> Demand:
        """What design meets, so as to keep under the spec's `max_ratio`."""
        return demand._replace(rows=demand.rows / float(self.structure.plan.criteria.rules.max_ratio))


class Worked(NamedTuple):
    """One span in a trial. `forces` have the margin of design, and `cage` is None if no bars carry them."""

    span: Span
    demand: Demand
    shape: Shape
    forces: Forces
    cage: Cage | None = None
