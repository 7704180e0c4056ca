"""A plan as a mesh: its gridlines, its columns' footprints, and the panel that each cell is in."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from floorspec.analysis.plate.mesh import Floats, Indices, Mask, Mesh, Rectangle
from floorspec.calc import InputError, show
from floorspec.calc.figures import Point
from floorspec.model.geometry import NEAR, Interval, Rect, bounds
from floorspec.model.places import Cell, cell_name, next_cell
from floorspec.model.plan import Plan
from floorspec.spec.grid import AXES, across, line_name

MOST_CELLS = 30_000
_FINE, _COARSE, _MOST_FINE_CELLS = 24.0, 36.0, 12_000
_FEWEST_IN_A_SPAN = 8
_LEAST_GAP = 2.0
"""Columns closer than this would share nodes."""
_BESIDE_BEAM = 24.0
"""A point load this near an edge line may be on the web, whose width is not yet known."""
_LONG_OVERHANG = 24.0
"""Past the columns' faces. A longer one is a cantilever."""


class Line(NamedTuple):
    """A gridline of the plan, and its coordinate."""

    name: str
    at: float


class Panel(NamedTuple):
    """A bay, or a cantilever that hangs from it. `span` is what its deflection is judged on.

    `place` counts spans along x and y, with a cantilever as one more.
    """

    name: str
    title: str
    bay: Cell
    place: Cell
    span: float
    is_cantilever: bool = False


def around(center: Point, size: Point) -> Rect:
    (x, y), (dx, dy) = center, (float(side) / 2 for side in size)
    return Rect(x - dx, y - dy, x + dx, y + dy)


class Rows:
    """The mesh as seen along one axis: `cells` has a row for each gap along it, with -1 where there is no slab."""

    def __init__(self, mesh: Mesh, axis: str) -> None:
        number = AXES.index(axis)
        self.cells: Indices = mesh.cell_at.T if number else mesh.cell_at
        self.has_slab: Mask = self.cells >= 0
        self.lines, self.across = mesh.lines[number], mesh.lines[1 - number]
        self.ends: Floats = np.column_stack([self.lines[:-1], self.lines[1:]])
        self.middles: Floats = self.ends.mean(axis=1)
        self._gaps: dict[Interval, Floats] = {}

    def between(self, along: Interval) -> slice:
        """The rows whose middles lie in the interval."""
        first, last = np.searchsorted(self.middles, along)
        return slice(int(first), int(last))

    def gaps(self, across: Interval) -> Floats:
        """How much of each gap across the axis lies in the interval."""
        if across not in self._gaps:
            gaps = self._gaps[across] = np.asarray(np.diff(np.clip(self.across, *across)), dtype=np.float64)
            gaps.flags.writeable = False
        return self._gaps[across]

    def widths(self, rows: slice, across: Interval) -> Floats:
        """The slab in each row."""
        return np.asarray((self.has_slab[rows] @ self.gaps(across)).round(6))

    def cut(self, values: Floats | Mask, rows: slice, across: Interval) -> Floats:
        """For each row, the integral across the slab of a value that is given by cell."""
        return np.asarray(((values[self.cells[rows]] * self.has_slab[rows]) @ self.gaps(across)).round(6))


class Layout:
    """`drop` is the plan size of the drop panels, if there are any. Raises InputError."""

    def __init__(self, plan: Plan, drop: Point | None, has_beams: bool = False) -> None:
        self.plan, self._has_beams, grid = plan, has_beams, plan.criteria.grid
        self.column: Point = (float(grid.column_size("x")), float(grid.column_size("y")))
        self.footprints = {name: around(point, self.column) for name, point in plan.columns.items()}
        self.drops = [around(point, drop) for point in plan.columns.values()] if drop else []
        self.slab = [
            *plan.bays.values(),
            *(each.area for each in plan.cantilevers),
            *(each.area for each in plan.overhangs),
        ]
        self.bounds = bounds(self.slab)
        self.lines = {axis: self._gridlines(axis) for axis in AXES}
        self.size = self._cell_size()
        self._refuse_clashes()
        self.mesh = Mesh(
            [area.corners for area in self.slab],
            self.size,
            openings=[opening.area.corners for opening in plan.openings],
            through_x=self._through("x", self.size),
            through_y=self._through("y", self.size),
        )
        self.rows = {axis: Rows(self.mesh, axis) for axis in AXES}
        self.areas: Floats = self.mesh.sizes.prod(axis=1)
        self.in_column = self.cells_in(list(self.footprints.values()))
        self.in_drop = self.cells_in(self.drops)
        self.panels: list[Panel] = []
        self.panel_of: Indices = np.zeros(len(self.areas), dtype=np.intp)
        for area, panel in self._panel_areas():
            if panel not in self.panels:
                self.panels.append(panel)
            self.panel_of[self._cells_of(area)] = self.panels.index(panel)

    def _cells_of(self, area: Rect) -> Indices:
        cells = self.mesh.cell_at[self.rows["x"].between(area.along("x")), self.rows["y"].between(area.along("y"))]
        return np.asarray(cells[cells >= 0])

    def cells_in(self, areas: Sequence[Rect]) -> Mask:
        """The cells whose centers lie in any of the areas."""
        found = np.zeros(len(self.mesh.nodes), dtype=bool)
        for area in areas:
            found[self._cells_of(area)] = True
        return found

    def bays_touching(self, area: Rect) -> list[Cell]:
        """A cantilever or an overhang stands for the bay that it hangs from."""
        return sorted({self.panels[number].bay for number in set(self.panel_of[self._cells_of(area)].tolist())})

    def is_clear_of_columns(self, axis: str, rows: slice, strip: Interval) -> Mask:
        """The rows that have slab in the strip, and no column."""
        by_row = self.rows[axis]
        return (by_row.widths(rows, strip) > NEAR) & (by_row.cut(self.in_column, rows, strip) <= NEAR)

    def _gridlines(self, axis: str) -> list[Line]:
        numbers = [cell[AXES.index(axis)] for cell in self.plan.bays]
        places = self.plan.places.lines[axis]
        return [Line(line_name(axis, number), places[number]) for number in range(min(numbers), max(numbers) + 2)]

    def _through(self, axis: str, size: float) -> list[float]:
        """The columns' faces come first, since a line too near an earlier one is left out."""
        faces = [at for area in (*self.footprints.values(), *self.drops) for at in area.along(axis)]
        spans, c = [], self.column[AXES.index(axis)]
        for low, high in pairwise(self.lines[axis]):
            ln = high.at - low.at - c
            count = _FEWEST_IN_A_SPAN if ln < size * _FEWEST_IN_A_SPAN else 2
            spans += [low.at + c / 2 + ln * step / count for step in range(1, count)]
        return list(dict.fromkeys([*faces, *self._loads_on_beams(axis), *spans]))

    def _loads_on_beams(self, axis: str) -> list[float]:
        """Between mesh lines, part of a point load would skip the length of beam that takes it to the column."""
        lines = [edge.line for edge in self.plan.edges if self._has_beams and edge.line.axes == axis]
        points = (load.where.center for load in self.plan.loads if not load.where.axes)
        return [at[AXES.index(axis)] for at in points if any(line.holds(at, _BESIDE_BEAM) for line in lines)]

    def _cell_count(self, size: float) -> int:
        """With the ground that has no slab, which costs the solver nearly as much."""
        count = 1
        for axis in AXES:
            edges = [
                at for area in (*self.slab, *(each.area for each in self.plan.openings)) for at in area.along(axis)
            ]
            low, high = self.bounds.along(axis)
            lines = sorted({round(at) for at in (*edges, *self._through(axis, size)) if low <= at <= high})
            count *= sum(math.ceil((b - a) / size) for a, b in pairwise(lines))
        return count

    def _cell_size(self) -> float:
        if self._cell_count(_FINE) <= _MOST_FINE_CELLS:
            return _FINE
        if (count := self._cell_count(_COARSE)) > MOST_CELLS:
            raise InputError(
                self.plan.path,
                f"As a plate, this floor needs about {count:,} cells of up to {show(_COARSE, 'ft')}, and the limit is"
                f" {MOST_CELLS:,}. Split it into plans at its joints, or line up its columns and openings.",
            )
        return _COARSE

    def _refuse_clashes(self) -> None:
        plan = self.plan
        if not plan.columns:
            raise InputError(f"{plan.path}.columns", "The slab has no columns. Keep some, or add others.")
        for (one, (x1, y1)), (other, (x2, y2)) in combinations(plan.columns.items(), 2):
            if abs(x1 - x2) < self.column[0] + _LEAST_GAP and abs(y1 - y2) < self.column[1] + _LEAST_GAP:
                raise InputError(f"{plan.path}.columns", f"Columns {one} and {other} touch. Move one, or omit it.")
        for opening in plan.openings:
            for name, footprint in self.footprints.items():
                if opening.area.overlap(footprint):
                    raise InputError(opening.path, f"This opening cuts column {name}. Move it clear of the faces.")

    def _panel_areas(self) -> Iterator[tuple[Rect, Panel]]:
        plan, bays = self.plan, {}
        for cell, area in plan.bays.items():
            name = cell_name(cell)
            bays[cell] = Panel(f"bay_{name}", f"Bay {name}", cell, cell, max(map(area.size, AXES)))
            yield area, bays[cell]
        for overhang in plan.overhangs:
            edge = max(overhang.edges, key=lambda each: self._past_face(each.axis))
            panel = bays[edge.bay]
            if self._past_face(edge.axis) > _LONG_OVERHANG + NEAR:
                where = f"{cell_name(edge.bay)}_{plan.places.coordinate_text(edge.axis, edge.at)}"
                title = f"Overhang of bay {where.replace('_', ' past line ')}"
                span = 2 * float(plan.criteria.grid.overhang(edge.axis))
                panel = Panel(
                    f"overhang_{where}", title, edge.bay, next_cell(edge.bay, edge.axis, edge.sign), span, True
                )
            yield overhang.area, panel
        for each in plan.cantilevers:
            for edge in each.edges:
                bay, length = cell_name(edge.bay), each.area.size(edge.axis)
                name = f"cantilever_{each.name}" + f"_{bay}" * (len(each.edges) > 1)
                place, title = next_cell(edge.bay, edge.axis, edge.sign), f"Cantilever {each.name}, at bay {bay}"
                area = Rect.of(edge.axis, each.area.along(edge.axis), edge.line.along(across(edge.axis)))
                yield area, Panel(name, title, edge.bay, place, 2 * length, True)

    def _past_face(self, axis: str) -> float:
        return float(self.plan.criteria.grid.overhang(axis)) - self.column[AXES.index(axis)] / 2


def rectangle_of(area: Rect) -> Rectangle:
    """The same place, for the solver."""
    return Rectangle(*area)
