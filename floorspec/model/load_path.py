"""The one path of every load: from the slab to the members, from member to member, and on to the columns."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from floorspec.calc import InputError
from floorspec.calc.figures import Point
from floorspec.model.distribution import Distribution
from floorspec.model.framing import ARM, Element, Framing
from floorspec.model.geometry import NEAR, coordinate, point_on, snapped
from floorspec.model.loads import MEMBER, SLAB, Action, ColumnLoad, Origin, PlacedLoad, Reaction, Shares, add_shares
from floorspec.spec.grid import across

_NOTHING = 1e-9


class LoadPath:
    """Follows the plan's loads, any `more`, and each member's own weight.

    `order` lists the members so that each comes after all that it carries; a cantilever goes with the member that
    it continues, which has it among its `arms`. `actions` leave out a member's own weight, and a cantilever's are
    measured from that member's first support. `supports` are the columns or members at each member's two ends.
    """

    def __init__(self, framing: Framing, more: Iterable[PlacedLoad] = ()) -> None:
        self.framing = framing
        self.distribution = Distribution(framing, (*framing.plan.loads, *more))
        elements = framing.elements
        self.arms: dict[str, list[Element]] = {name: [] for name, each in elements.items() if each.kind != ARM}
        for arm in (each for each in elements.values() if each.kind == ARM):
            self.arms[arm.back].append(arm)
        self.supports = {name: self._supports(elements[name]) for name in self.arms}
        self.carried: dict[str, list[tuple[float, str]]] = {name: [] for name in elements}
        for name, supports in self.supports.items():
            for support, end in zip(supports, (elements[name].start, elements[name].end), strict=True):
                if support in elements:
                    self.carried[support].append((self._along(elements[support], end), name))
        self.order = self._order()
        self.actions = {
            name: measured_from(self._first_support(element), self.distribution.on_members[name])
            for name, element in elements.items()
        }
        self.reactions: dict[str, tuple[Shares, Shares]] = {}
        self.columns: dict[str, list[Reaction]] = {name: [] for name in framing.plan.columns}
        for column, shares in self.distribution.on_columns.items():
            self.columns[column].append(Reaction("", (0.0, 0.0), shares))
        for name in self.order:
            self._pass_on(elements[name])

    def column_loads(self, weight: Callable[[Origin], float]) -> dict[str, list[ColumnLoad]]:
        """Once the sizes are known. `weight` gives that of a zone's slab per area, or of a member per length."""

        def load(member: str, side: Point, shares: Shares, lifts: Mapping[Origin, float]) -> ColumnLoad:
            own = {origin: amount for origin, amount in shares.items() if origin.kind in (SLAB, MEMBER)}
            others = {origin: amount for origin, amount in shares.items() if origin not in own}
            structure = sum(weight(origin) * amount for origin, amount in own.items())
            return ColumnLoad(member=member, side=side, shares=others, structure=structure, lifts=lifts)

        return {column: [load(*reaction) for reaction in reactions] for column, reactions in self.columns.items()}

    def _supports(self, element: Element) -> tuple[str, str]:
        def support(end: Point) -> str:
            found = self.framing.column_at(end) or self.framing.member_at(end, across(element.axis))
            if found is None:
                where, fix = self.framing.plan.places.point_text(end), "Add a column there, or change the layout."
                raise InputError(self.framing.plan.path, f"Member {element.name} has no support at {where}. {fix}")
            return found if isinstance(found, str) else found.name

        return support(element.start), support(element.end)

    def _order(self) -> list[str]:
        carries = {
            name: [other for part in (name, *(arm.name for arm in arms)) for _, other in self.carried[part]]
            for name, arms in self.arms.items()
        }
        try:
            return list(TopologicalSorter(carries).static_order())
        except CycleError as error:
            ring = ", ".join(error.args[1][1:])
            message = f"Members {ring} stand on one another, and on no column. Keep one of the omitted columns."
            raise InputError(f"{self.framing.plan.path}.columns", message) from None

    def _first_support(self, element: Element) -> float:
        return self.framing.elements[element.back or element.name].extent[0]

    def _along(self, element: Element, point: Point) -> float:
        return snapped(coordinate(point, element.axis) - self._first_support(element))

    def _pass_on(self, element: Element) -> None:
        """A cantilever's relief of the far support stays apart, since its live load may be absent."""
        arms, first = self.arms[element.name], element.extent[0]
        parts = []
        for part in (element, *arms):
            low, high = part.extent
            weight = Action(Origin(MEMBER, part.name), low - first, high - first, 1.0, 1.0)
            parts.append(_reactions([weight, *self.actions[part.name]], element.length))
        totals: tuple[Shares, Shares] = ({}, {})
        for index, (support, end) in enumerate(
            zip(self.supports[element.name], (element.start, element.end), strict=True)
        ):
            for reactions in parts:
                add_shares(totals[index], reactions[index])
            if support in self.columns:
                runs_on = any(end in (arm.start, arm.end) for arm in arms)
                side = point_on(element.axis, 0.0 if runs_on else 1.0 - 2 * index, 0.0)
                self.columns[support].append(Reaction(element.name, side, totals[index], self._lifts(element, index)))
                continue
            at = self._along(self.framing.elements[support], end)
            for origin, amount in (share for reactions in parts for share in reactions[index].items()):
                self.actions[support].append(Action(origin, at, at, amount, amount, element.name))
        self.reactions[element.name] = totals

    def _lifts(self, element: Element, end: int) -> Shares:
        """From the member's own cantilevers, and from those of the members that it holds down."""
        found: Shares = {}
        for part in (element, *self.arms[element.name]):
            for action in self.actions[part.name]:
                if part is not element or action.amount < 0:
                    share = _reactions([action], element.length)[end][action.origin]
                    if share < -_NOTHING:
                        add_shares(found, {action.origin: share})
        return found


def _reactions(actions: Iterable[Action], span: float) -> tuple[Shares, Shares]:
    near: Shares = {}
    far: Shares = {}
    for origin, start, end, amount, end_amount, _ in actions:
        length = end - start
        total = (amount + end_amount) / 2 * length if length else amount
        moment = total * (start + end) / 2 + (end_amount - amount) * length**2 / 12
        far[origin] = far.get(origin, 0.0) + moment / span
        near[origin] = near.get(origin, 0.0) + total - moment / span
    return near, far


def measured_from(first: float, actions: Iterable[Action]) -> list[Action]:
    """Each load on one member in the fewest stretches, with its places measured from a coordinate."""
    by_origin = dict[Origin, list[Action]]()
    for origin, start, end, amount, end_amount, _ in actions:
        action = Action(origin, snapped(start - first), snapped(end - first), amount, end_amount)
        by_origin.setdefault(origin, []).append(action)
    return [action for own in by_origin.values() for action in merged(own)]


def merged(actions: Sequence[Action]) -> list[Action]:
    """One load's actions on one member, added up."""
    if len(actions) == 1:
        return list(actions)
    origin, points = actions[0].origin, dict[float, float]()
    for action in (action for action in actions if action.is_point):
        points[action.start] = points.get(action.start, 0.0) + action.amount
    lines = [action for action in actions if not action.is_point]
    stretches: list[Action] = []
    for low, high in pairwise(sorted({at for action in lines for at in (action.start, action.end)})):
        first = last = 0.0
        for _, start, end, amount, end_amount, _ in lines:
            if start < low + NEAR and end > high - NEAR:
                slope = (end_amount - amount) / (end - start)
                first, last = first + amount + slope * (low - start), last + amount + slope * (high - start)
        if high - low <= NEAR or max(abs(first), abs(last)) < _NOTHING:
            continue
        stretch = Action(origin, low, high, first, last)
        if stretches and _continues(stretches[-1], stretch):
            stretch = stretch._replace(start=stretches[-1].start, amount=stretches.pop().amount)
        stretches.append(stretch)
    return stretches + [Action(origin, at, at, amount, amount) for at, amount in points.items()]


def _continues(one: Action, other: Action) -> bool:
    slopes = [(each.end_amount - each.amount) / (each.end - each.start) for each in (one, other)]
    gaps = other.start - one.end, other.amount - one.end_amount, (slopes[1] - slopes[0]) * (other.end - one.start)
    return all(abs(gap) <= NEAR for gap in gaps)
