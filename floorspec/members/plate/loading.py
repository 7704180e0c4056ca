"""A plan's loads on the mesh: one unit of each source, the patterns of live load, and their combinations."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from floorspec.analysis.plate.loads import Load, cell_loads
from floorspec.analysis.plate.mesh import Floats
from floorspec.calc import Sheet
from floorspec.codes.aci318.equivalent_frame import PATTERN_SHARE, needs_patterns
from floorspec.codes.asce7 import rain
from floorspec.codes.asce7.combinations import LRFD, Combination, combinations
from floorspec.members.gravity import is_ordinary_roof, reduced_live, reduced_roof_live, service_factor
from floorspec.members.plan_loads import PlanLoads, concentrated_load, is_reducible
from floorspec.members.plate.layout import Layout, around, rectangle_of
from floorspec.model.geometry import Rect
from floorspec.model.loads import RAIN, Origin, PlacedLoad
from floorspec.model.places import Cell
from floorspec.spec.grid import AXES

EVERY_SPAN = "every span loaded"
CONCENTRATED_SIDE = 30.0
PONDING_DIVISOR = 180
_LIVE = ("L", "Lr")


class Part(NamedTuple):
    """A load case that is solved: the `reducible` part of one `case`, or the rest of it, in one `pattern`."""

    case: str
    pattern: str = EVERY_SPAN
    reducible: bool = False


class DesignCase(NamedTuple):
    combination: Combination
    pattern: str

    @property
    def label(self) -> str:
        return self.combination.label + ("" if self.pattern == EVERY_SPAN else f", {self.pattern}")


def _uniform_parts(layout: Layout, load: PlacedLoad) -> Iterator[Load]:
    """A load that varies is cut at the mesh lines, and each part takes its mean."""
    stretches = []
    for axis, slope, lines in zip(AXES, load.slope, layout.mesh.lines, strict=True):
        low, high = load.where.along(axis)
        inner = lines[(lines > low + 0.01) & (lines < high - 0.01)].tolist() if slope else []
        stretches.append(list(pairwise([low, *inner, high])))
    for x, y in product(*stretches):
        part = Rect.of("x", x, y)
        yield Load(load.factor_at(part.center), rectangle_of(part))


class PlateLoads:
    """What does not change with the slab's thickness. Arrays of load are by cell, corner and case.

    `units` has one unit of each of the `origins`. `superimposed` has the sums, with every span loaded.
    """

    def __init__(self, trial: Sheet, layout: Layout, loads: PlanLoads) -> None:
        self.layout, self.loads, self._trial = layout, loads, trial
        plan = layout.plan
        by_origin: dict[Origin, list[Load]] = {}
        for load in plan.loads:
            by_origin.setdefault(load.origin, []).extend(_uniform_parts(layout, load))
        self.origins = list(by_origin)
        self.units = cell_loads(layout.mesh, list(by_origin.values()))
        self.on_cantilever = np.array([panel.is_cantilever for panel in layout.panels])[layout.panel_of]
        self.superimposed: dict[Part, Floats] = {Part("D"): np.zeros(self.units.shape[:2])}
        self._reducible: dict[str, dict[Origin, float]] = {case: {} for case in _LIVE}
        for number, origin in enumerate(self.origins):
            for case, size in loads.cases[origin].items():
                unit, reducible = self.units[:, :, number], self._reducible_size(origin, case)
                reduced = reducible * unit * ~self.on_cantilever[:, None]
                self._add(Part(case, reducible=True), reduced)
                self._add(Part(case), float(size) * unit - reduced)
                if reducible:
                    self._reducible[case][origin] = reducible
        self.ponding_head = self._allow_for_ponding()
        self._areas = {case: self._reducible_areas(case) for case in _LIVE}
        self.concentrated = self._concentrated()

    def _add(self, part: Part, load: Floats) -> None:
        if np.abs(load).max() > 1e-12:
            self.superimposed[part] = self.superimposed.get(part, 0.0) + load

    def _allow_for_ponding(self) -> float | None:
        """The depth of ponded water that the loads cover. Where the rain has none in it, some is added here."""
        plan = self.layout.plan
        ponding = plan.sources[RAIN].ponding if RAIN in self.origins else None
        if ponding is None or ponding.head is not None:
            return ponding.head if ponding else None
        head = max(area.size(axis) for area in plan.bays.values() for axis in AXES) / PONDING_DIVISOR
        self._add(Part("R"), rain.load_2005(head, 0.0) * self.units[:, :, self.origins.index(RAIN)])
        return head

    def _reducible_size(self, origin: Origin, case: str) -> float:
        loads = self.loads.sets.get(origin)
        if loads and case == "L" and is_reducible(loads.source):
            return float(loads.live or 0.0)
        if loads and case == "Lr" and loads.roof_live and is_ordinary_roof(loads.source, loads.roof_live):
            return float(loads.roof_live)
        return 0.0

    def _reducible_areas(self, case: str) -> dict[Cell, float]:
        plan, names = self.layout.plan, {origin.name for origin in self._reducible[case]}
        return {
            cell: sum(piece.area.area for piece in plan.pieces_in(area) if piece.load.name in names)
            for cell, area in plan.bays.items()
        }

    def reductions(self, bays: Iterable[Cell], sheet: Sheet | None = None) -> dict[str, float]:
        """By case, what is left of the reducible live load on the smallest of these bays. A `sheet` records it."""
        sheet, bays, found = sheet or self._trial, list(bays), {}
        for case, sizes in self._reducible.items():
            if not sizes:
                continue
            # The lightest roof load is reduced least; floor loads all are alike.
            loads, working = self.loads.sets[min(sizes, key=sizes.__getitem__)], sheet.scope(f"reduction.{case}")
            area = min((self._areas[case][bay] for bay in bays), default=0.0)
            AT = working.given("AT", area, "sf", "Reducible area of the smallest bay touched", source="the plan")
            Lo = (loads.live if case == "L" else loads.roof_live) or 0.0
            if case == "L":
                reduced = reduced_live(working, loads.source, Lo, AT, 1)
            else:
                reduced = reduced_roof_live(working, loads.source, Lo, AT)
            found[case] = working.let(
                "r", reduced / Lo, "", "What is left of the reducible live load", symbol=f"r{case}"
            )
        return found

    def _concentrated(self) -> dict[str, Floats]:
        """By pattern: at the middle of alternate bays, and at three places along each cantilever's tip."""
        plan, side = self.layout.plan, CONCENTRATED_SIDE
        places: dict[str, list[tuple[Rect, Rect]]] = {}
        for (i, j), bay in plan.bays.items():
            name = f"the concentrated load in {('even', 'odd')[(i + j) % 2]} bays"
            places.setdefault(name, []).append((around(bay.center, (side, side)), bay))
        hung = [(each.area, each.edges[0]) for each in plan.cantilevers]
        hung += [(each.area, each.edges[0]) for each in plan.overhangs]
        for area, edge in (each for each in hung if min(map(each[0].size, AXES)) >= side):
            tip, (low, high) = area.along(edge.axis)[edge.sign > 0], area.across(edge.axis)
            for word, start in (("start", low), ("middle", (low + high - side) / 2), ("end", high - side)):
                along = (tip - side, tip) if edge.sign > 0 else (tip, tip + side)
                square = Rect.of(edge.axis, along, (start, start + side))
                places.setdefault(f"the concentrated load at the {word} of each tip", []).append((square, area))
        cases = {name: [load for place in each for load in self._on_square(*place)] for name, each in places.items()}
        return {name: cell_loads(self.layout.mesh, [loads])[:, :, 0] for name, loads in cases.items() if loads}

    def _on_square(self, square: Rect, panel: Rect) -> list[Load]:
        """The panel's greatest concentrated load. If the square has no slab, it stands at the nearest that has."""
        pieces = list(self.layout.plan.pieces_in(panel))
        P = concentrated_load(piece.load for piece in pieces)
        if not P:
            return []
        x, y = square.center
        spots = [(min(max(x, each.area.x0), each.area.x1), min(max(y, each.area.y0), each.area.y1)) for each in pieces]
        nearest = min(spots, key=lambda spot: round(abs(spot[0] - x) + abs(spot[1] - y), 6))
        parts = [piece.area for piece in self.layout.plan.pieces_in(around(nearest, (CONCENTRATED_SIDE,) * 2))]
        return [Load(P / sum(part.area for part in parts), rectangle_of(part)) for part in parts]


class Loading:
    """The loads with the slab's own `weight`, which is by cell and corner.

    `solved` has the load of each of the `parts`, and `weights` sums those into the design `cases`.
    `heaviest` is the live and the dead load per area where their ratio is greatest.
    """

    def __init__(self, loads: PlateLoads, weight: Floats) -> None:
        self.loads, self.layout = loads, loads.layout
        self.totals = {**loads.superimposed, Part("D"): loads.superimposed[Part("D")] + weight}
        self.heaviest = self._heaviest()
        self._cantilever_patterns = dict(self._at_cantilevers())
        self.patterns = {**self._cantilever_patterns, **dict(self._by_span())}
        parts = dict(self.totals)
        for (part, load), (pattern, shares) in product(self.totals.items(), self.patterns.items()):
            if part.case in _LIVE:
                parts[part._replace(pattern=pattern)] = load * shares[:, None]
        parts |= {Part("L", pattern): load for pattern, load in loads.concentrated.items()}
        self.parts, self.solved = list(parts), np.stack(list(parts.values()), axis=2)
        self.cases = [
            DesignCase(combination, pattern)
            for combination in combinations(self.layout.plan.criteria.codes.asce, LRFD, {part.case for part in parts})
            for pattern in dict.fromkeys(part.pattern for part in parts if combination.factor(part.case))
        ]
        self._factors = np.array([[self._factor(part, case) for case in self.cases] for part in self.parts])

    def _factor(self, part: Part, case: DesignCase) -> float:
        has_pattern = any(each.case == part.case and each.pattern == case.pattern for each in self.parts)
        return case.combination.factor(part.case) * (part.pattern == (case.pattern if has_pattern else EVERY_SPAN))

    def weights(self, reductions: Mapping[str, float]) -> Floats:
        """By part and design case."""
        scales = [float(reductions.get(part.case, 1.0)) if part.reducible else 1.0 for part in self.parts]
        return np.asarray(self._factors * np.array(scales)[:, None])

    def total(self, *cases: str) -> Floats:
        loads = [load for part, load in self.totals.items() if part.case in cases]
        return np.asarray(sum(loads, np.zeros_like(self.totals[Part("D")])))

    def _heaviest(self) -> tuple[float, float]:
        of, areas = self.layout.panel_of, np.bincount(self.layout.panel_of, self.layout.areas)
        live, dead = (np.bincount(of, self.total(*cases).sum(axis=1)) for cases in (_LIVE, "D"))
        number = int((live / np.maximum(dead, 1e-9)).round(9).argmax())
        return round(float(live[number] / areas[number]), 12), round(float(dead[number] / areas[number]), 12)

    def _at_cantilevers(self) -> Iterator[tuple[str, Floats]]:
        if self.loads.on_cantilever.any():
            yield "live load on the cantilevers alone", 1.0 * self.loads.on_cantilever
            yield "no live load on the cantilevers", 1.0 * ~self.loads.on_cantilever

    def _by_span(self) -> Iterator[tuple[str, Floats]]:
        live, dead = self.heaviest
        if not needs_patterns(dead, live):
            return
        places = np.array([panel.place for panel in self.layout.panels])[self.layout.panel_of]
        for axis, spans in zip(AXES, places.T, strict=True):
            start = f"{PATTERN_SHARE:.0%} of the live load on"
            for first in range(2):
                yield f"{start} alternate spans along {axis} ({first + 1})", PATTERN_SHARE * (spans % 2 == first)
            for gap in range(3):
                yield f"{start} adjacent spans along {axis} ({gap + 1})", PATTERN_SHARE * (spans % 3 != gap)

    def service(self, trial: Sheet, *, for_design: bool) -> tuple[Floats, Floats]:
        """The dead load, and the live load by case: the floor's, with each of a roof's in turn.

        `for_design`, each bay's load is reduced on its own area, and it is patterned at the cantilevers.
        """
        reductions = [self.loads.reductions([panel.bay]) for panel in self.layout.panels] if for_design else []
        by_case: dict[str, Floats] = {"L": np.zeros_like(self.totals[Part("D")])}
        for part, load in self.totals.items():
            if part.reducible and for_design:
                load = load * np.array([each[part.case] for each in reductions])[self.layout.panel_of, None]
            by_case[part.case] = by_case.get(part.case, 0.0) + float(service_factor(trial.editions, part.case)) * load
        live = [by_case["L"] + by_case[case] for case in ("Lr", "S", "R") if case in by_case] or [by_case["L"]]
        if for_design:
            live += [load * shares[:, None] for load, shares in product(live, self._cantilever_patterns.values())]
            live += self.loads.concentrated.values()
        return by_case["D"][:, :, None], np.stack(live, axis=2)
