"""Framing plans of bays, from the members that a system reports."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from floorspec.calc import FAIL, PASS, Check
from floorspec.calc.plan_view import DrawnMember, PlanView, Point, SpanArrow
from floorspec.compare.plan_parts import (
    column_size,
    drawn_column,
    framing_title,
    pages,
    segments,
    verdict,
    with_typical,
)
from floorspec.model.geometry import NEAR, Rect, boundary
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline
from floorspec.systems.interface import Floor, Member

_LIKE_LINES = ("beam", "joist")


class CheckedBay(NamedTuple):
    bay: Bay
    floor: Floor
    checks: Sequence[Check]

    @property
    def area(self) -> Rect:
        (left, right), (bottom, top) = self.bay.lines("x"), self.bay.lines("y")
        return Rect(left.position, bottom.position, right.position, top.position)

    def checks_of(self, name: str) -> list[Check]:
        """Those of the part with this name."""
        return [check for check in self.checks if f".{name}." in f".{check.id}"]


def runs_on_grid(bay: Bay, member: Member) -> list[tuple[Point, Point]]:
    """Measured from the grid's first crossing, so that two bays name a run that they share alike."""
    x, y = (bay.lines(axis)[0].position for axis in AXES)

    def moved(point: Point) -> Point:
        return round(x + float(point[0]), 3), round(y + float(point[1]), 3)

    return [(moved(start), moved(end)) for start, end in member.runs]


def _strip_area(bay: CheckedBay, line: Rect, slab: Rect) -> Rect | None:
    """A column strip reaches a quarter of the shorter span to each side."""
    axis, reach = line.axes, min(map(bay.area.size, AXES)) / 4
    at = line.across(axis)[0]
    return Rect.of(axis, line.along(axis), (at - reach, at + reach)).overlap(slab)


def _drawn(bay: CheckedBay, member: Member, slab: Rect) -> list[DrawnMember]:
    checks = member.checks or bay.checks_of(member.name)
    ratio, status = verdict(checks)
    if status == PASS and member.ratio is not None:
        ratio, status = member.ratio, FAIL if member.ratio > 1 + 1e-9 else PASS
    style = member.kind or ("girder" if "girder" in member.name else "joist" if "joist" in member.name else "beam")
    drawn = []
    for start, end in runs_on_grid(bay.bay, member):
        area = _strip_area(bay, Rect.between(start, end), slab) if style.endswith("strip") else None
        mark = member.name.replace("_", " ")
        drawn.append(DrawnMember(start, end, style, member.label, mark, ratio, status, checks, area=area))
    return with_typical(drawn) if drawn else []


def _members(bays: Sequence[CheckedBay], slab: Rect) -> list[DrawnMember]:
    """Each run once; where two bays share it, at its worst."""
    found: dict[object, DrawnMember] = {}
    for each in (each for bay in bays for member in bay.floor.members for each in _drawn(bay, member, slab)):
        key = frozenset((each.start, each.end))
        found[key] = max(found.get(key, each), each, key=lambda one: (one.status != PASS, round(one.ratio or 0, 9)))
    return list(found.values())


def _arrows(bay: CheckedBay) -> Iterator[SpanArrow]:
    """The slab spans across the members that lie within the bay."""
    width, height = bay.area.size("x"), bay.area.size("y")
    runs = (run for member in bay.floor.members if member.kind in ("", *_LIKE_LINES) for run in member.runs)
    lines = (Rect.between(*run) for run in runs)
    axes = {line.axes for line in lines if Rect(0, 0, width, height).holds(line.center, -1.0)}
    if axes in ({"x"}, {"y"}):
        yield SpanArrow(bay.area, "y" if axes == {"x"} else "x")


def _slab(bay: Bay, lines: Sequence[Sequence[Gridline]]) -> tuple[Rect, list[Rect]]:
    """What is drawn of the slab, and its edges. Where the floor goes on, a single bay shows a little of it."""

    def reach(line: Gridline) -> float:
        return float(bay.grid.overhang(line.axis)) if line.is_edge else 24.0

    (left, *_, right), (bottom, *_, top) = lines
    slab = Rect(
        left.position - reach(left),
        bottom.position - reach(bottom),
        right.position + reach(right),
        top.position + reach(top),
    )
    sides = zip(boundary([slab]), (bottom, top, left, right), strict=True)
    return slab, [side for side, line in sides if line.is_edge and side.measure > NEAR]


def framing_plans(bays: Sequence[CheckedBay], checks: Sequence[Check]) -> list[PlanView]:
    """One bay, or every bay of the grid."""
    first = bays[0].bay
    x_lines, y_lines = lines = [first.lines(axis) if len(bays) == 1 else first.grid.lines(axis) for axis in AXES]
    slab, edges = _slab(first, lines)
    at_columns: dict[str, list[Check]] = {}
    for bay in bays:
        for name in (x.name + y.name for x in bay.bay.lines("x") for y in bay.bay.lines("y")):
            known = at_columns.get(name, [])
            at_columns[name] = max(known, bay.checks_of(f"column_{name}"), key=lambda own: verdict(own)[0] or 0.0)
    size = column_size(first.grid)
    view = PlanView(
        title=framing_title(checks),
        window=slab,
        x_lines=[(line.name, line.position) for line in x_lines],
        y_lines=[(line.name, line.position) for line in y_lines],
        edges=segments(edges),
        members=_members(bays, slab),
        columns=[
            drawn_column(x.name + y.name, (x.position, y.position), size, at_columns[x.name + y.name])
            for x in x_lines
            for y in y_lines
        ],
        shows_marks=len(bays) == 1,
        arrows=[arrow for bay in bays for arrow in _arrows(bay)],
    )
    return pages(view)
