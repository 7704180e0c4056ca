"""The first step of the load path: from where a load stands to the members beside it.

The slab spans simply from member to member. A load goes to those two by the lever rule, and stays where it is along
them. A load on a member's line goes to that member, and one past the gridlines to the edge member.
"""

from collections.abc import Iterable

from floorspec.calc.figures import Point
from floorspec.model.framing import Element, Framing, Panel
from floorspec.model.geometry import NEAR, Interval, Rect, coordinate, outside, point_on
from floorspec.model.loads import Action, Origin, PlacedLoad, Shares
from floorspec.model.places import Cell
from floorspec.model.plan import Overhang
from floorspec.spec.grid import across


class Distribution:
    """`on_members` and `on_columns` take the loads directly. `on_panels` has those that the slab carried there.

    An action's places are still coordinates along its member's axis.
    """

    def __init__(self, framing: Framing, loads: Iterable[PlacedLoad]) -> None:
        self._framing = framing
        self.on_members: dict[str, list[Action]] = {name: [] for name in framing.elements}
        self.on_columns: dict[str, Shares] = {}
        self.on_panels: dict[Panel, list[PlacedLoad]] = {panel: [] for panel in framing.panels}
        self.on_overhangs: list[PlacedLoad] = []
        self._ground: dict[Cell, list[Panel | Overhang]] = {}
        grounds: list[Panel | Overhang] = [*framing.panels, *framing.plan.overhangs]
        for ground in grounds:
            for cell in framing.plan.places.cells_in(ground.area):
                self._ground.setdefault(cell, []).append(ground)
        for load in loads:
            self._place(load)

    def _place(self, load: PlacedLoad) -> None:
        where, places = load.where, self._framing.plan.places
        is_area = where.axes == "xy"
        left = [where] if is_area else self._off_members(load)
        cells = places.cells_in(where) if is_area else places.cells_near(where)
        for ground in dict.fromkeys(each for cell in cells for each in self._ground.get(cell, ())) if left else ():
            for part in [part for shape in left if (part := shape.part_in(ground.area))]:
                if isinstance(ground, Panel):
                    self._span(load.on(part), ground)
                else:
                    self._hang(load.on(part), ground)
                # A line or a point on the boundary of two grounds goes to the first alone.
                left = left if is_area else outside(left, [ground.area])

    def _off_members(self, load: PlacedLoad) -> list[Rect]:
        """Puts what of a line or a point stands on a member onto it, and returns the rest."""
        where, axis = load.where, load.where.axes
        if not axis:
            return [] if self._deliver_point(load.origin, where.center, load.factor) else [where]
        line, left = where.across(axis)[0], [where]
        for element, (start, end) in self._framing.along(axis, line, where.along(axis)):
            first, last = (load.factor_at(point_on(axis, at, line)) for at in (start, end))
            self.on_members[element.name].append(Action(load.origin, start, end, first, last))
            left = outside(left, [Rect.of(axis, (start, end), (line, line))])
        return left

    def _span(self, load: PlacedLoad, panel: Panel) -> None:
        self.on_panels[panel].append(load)
        low, high = panel.area.along(panel.axis)
        totals, moments = zip(*resultants(load, panel.axis, low), strict=True)
        far = [moment / (high - low) for moment in moments]
        near = [total - part for total, part in zip(totals, far, strict=True)]
        extent = load.where.across(panel.axis)
        self._deliver(load.origin, across(panel.axis), low, extent, near[0], near[1])
        self._deliver(load.origin, across(panel.axis), high, extent, far[0], far[1])

    def _hang(self, load: PlacedLoad, overhang: Overhang) -> None:
        self.on_overhangs.append(load)
        if overhang.corner:
            self._deliver_point(load.origin, overhang.corner, load.total)
            return
        for edge in overhang.edges:
            first, last = (total / len(overhang.edges) for total, _ in resultants(load, edge.axis, edge.at))
            self._deliver(load.origin, across(edge.axis), edge.at, load.where.across(edge.axis), first, last)

    def _deliver(self, origin: Origin, axis: str, line: float, extent: Interval, first: float, last: float) -> None:
        """To the members on a stretch of a line, `first` at its start and `last` at its end."""
        low, high = extent
        if high - low <= NEAR:
            self._deliver_point(origin, point_on(axis, low, line), first)
            return
        slope = (last - first) / (high - low)
        for element, (start, end) in self._framing.along(axis, line, extent):
            action = Action(origin, start, end, first + slope * (start - low), first + slope * (end - low))
            self.on_members[element.name].append(action)

    def _deliver_point(self, origin: Origin, point: Point, amount: float) -> bool:
        column = self._framing.column_at(point)
        member: Element | None = None if column else self._framing.member_at(point)
        if column:
            shares = self.on_columns.setdefault(column, {})
            shares[origin] = shares.get(origin, 0.0) + amount
        elif member:
            at = coordinate(point, member.axis)
            self.on_members[member.name].append(Action(origin, at, at, amount, amount))
        return bool(column or member)


def on_strip(loads: Iterable[PlacedLoad], strip: Rect, axis: str) -> list[Action]:
    """What stands on a strip that runs along the axis, as loads on its center line. Places are coordinates."""
    actions = []
    for load in loads:
        if part := load.where.part_in(strip):
            (first, _), (last, _) = resultants(load.on(part), across(axis), 0.0)
            actions.append(Action(load.origin, *part.along(axis), first, last))
    return actions


def resultants(load: PlacedLoad, axis: str, about: float) -> list[tuple[float, float]]:
    """The load summed along the axis, with its moment about a coordinate, at each end of its width."""
    low, high = load.where.along(axis)
    length, middle = high - low, (low + high) / 2
    spread = coordinate(load.slope, axis) * length**3 / 12
    found = []
    for side in load.where.across(axis):
        total = load.factor_at(point_on(axis, middle, side)) * (length if length > NEAR else 1.0)
        found.append((total, total * (middle - about) + spread))
    return found
