"""Puts a plan's keys on the grid. Geometry that makes no sense is an input error."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from floorspec.calc import InputError
from floorspec.calc.figures import Point
from floorspec.model import outline
from floorspec.model.geometry import NEAR, Rect, bounds, coordinate, outside, snapped
from floorspec.model.loads import LOAD_SET, PLACED, ROOF, WALL, Origin, PlacedLoad, Source
from floorspec.model.places import Cell, Places, cell_name, next_cell
from floorspec.model.plan import Cantilever, Edge, Opening, Overhang, Piece, Plan
from floorspec.model.ramps import greatest_of, ramp
from floorspec.spec.basis import LoadSet
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across, crossing
from floorspec.spec.limits import MOST_PLAN_BAYS
from floorspec.spec.plan import LineLoadKeys, Place, PlanKeys, PointLoadKeys
from floorspec.spec.problems import quoted

THE_WALL = Origin(WALL, "wall")
_CASES = {"dead": "D", "live": "L", "roof_live": "Lr"}


def place_plan(criteria: Bay, keys: PlanKeys, sets: Mapping[str, LoadSet]) -> Plan:
    """`sets` are the spec's load sets."""
    places = Places(criteria.grid)
    floor = outline.floor_bays(keys, places)
    if len(floor) > MOST_PLAN_BAYS:
        fix = "Split it into plans at its joints, each with `from` and `to`."
        raise InputError(keys.path, f"This plan has {len(floor):,} bays, and the limit is {MOST_PLAN_BAYS:,}. {fix}")
    return _place(criteria, keys, {**sets, criteria.load.name: criteria.load}, places, floor, floor)


def plan_of_bay(bay: Bay, along: str = "") -> Plan:
    """The grid under the bay's loads. Unless it is a `whole_floor`, only it and its four neighbors are modeled.

    So are the rest of their rows `along` an axis, for members that are continuous that way.
    """
    places, keys = Places(bay.grid), PlanKeys(bay.path)
    floor = modeled = outline.floor_bays(keys, places)
    if not bay.whole_floor:
        near = {bay.at, *(next_cell(bay.at, axis, step) for axis in AXES for step in (-1, 1))}
        rows = {coordinate(cell, across(along)) for cell in near} if along else set()
        modeled = [cell for cell in floor if cell in near or coordinate(cell, across(along)) in rows]
    return _place(bay, keys, {}, places, floor, modeled)


def _place(
    criteria: Bay, keys: PlanKeys, sets: Mapping[str, LoadSet], places: Places, floor: list[Cell], modeled: list[Cell]
) -> Plan:
    bays = {cell: places.bay(cell) for cell in modeled}
    edges = outline.edges_of(bays, frozenset(floor))
    columns, omitted = _columns(keys, places, bays)
    cantilevers = [
        outline.place_cantilever(name, each, sets.get(each.load or "", criteria.load), places, edges, columns)
        for name, each in keys.cantilevers.items()
    ]
    outline.refuse_overlapping_cantilevers(cantilevers, bays)
    overhangs = outline.overhangs_of(criteria.grid, bays, edges, cantilevers)
    slab = [*bays.values(), *(each.area for each in cantilevers), *(each.area for each in overhangs)]
    for name, point in columns.items():
        if name in keys.columns.add and not any(area.holds(point) for area in slab):
            raise InputError(f"{keys.columns.path}.add.{name}", "This column is off the floor. Move it onto it.")
    openings = outline.place_openings(keys.openings, places, slab, columns)
    areas = {each.path: (places.read_area(each, columns), sets[each.load]) for each in keys.areas.values()}
    pieces = _pieces(criteria.load, bays, cantilevers, overhangs, openings, areas)
    if not pieces:
        raise InputError(f"{keys.path}.openings", "The openings leave no floor. Make them smaller.")
    plan = Plan(
        criteria=criteria,
        places=places,
        floor=frozenset(floor),
        bays=bays,
        edges=edges,
        overhangs=overhangs,
        cantilevers=cantilevers,
        openings=openings,
        columns=columns,
        omitted=omitted,
        pieces=pieces,
        sources={},
        loads=(),
    )
    return _with_drifts(_loaded(plan, keys))


def _columns(keys: PlanKeys, places: Places, bays: Iterable[Cell]) -> tuple[dict[str, Point], dict[str, Point]]:
    corners = sorted({(i + di, j + dj) for i, j in bays for di in (0, 1) for dj in (0, 1)})
    columns = {cell_name(cell): places.point(cell) for cell in corners}
    omitted: dict[str, Point] = {}
    for index, name in enumerate(keys.columns.omit):
        path = f"{keys.columns.path}.omit[{index}]"
        name = cell_name(places.crossing(name, path))
        if name not in columns and name not in omitted:
            raise InputError(path, f"The floor has no column {name}, since no bay has a corner there. Remove it.")
        omitted[name] = omitted.get(name) or columns.pop(name)
    for name, place in keys.columns.add.items():
        path = f"{keys.columns.path}.add.{name}"
        is_crossing = crossing(name.upper(), *(len(places.lines[axis]) for axis in AXES))
        if is_crossing or not re.fullmatch(r"[A-Za-z0-9]+", name):
            fix = "Name it with letters and digits that are no crossing of the grid, such as P1."
            raise InputError(path, f"{quoted(name)} cannot name an added column. {fix}")
        point = places.read_point(place, path, {})
        for other, at in columns.items():
            if at == point:
                raise InputError(path, f"Column {other} already stands here. Move this one, or remove it.")
        columns[str(name)] = point
    return columns, {name: point for name, point in omitted.items() if point not in columns.values()}


def _reaching(area: Rect, edges: Iterable[Edge], reach: Rect) -> Rect:
    """An area that reaches an edge line, run on over the slab beyond it."""
    for edge in edges:
        low, high = area.along(edge.axis)
        if edge.sign > 0 and low < edge.at <= high + NEAR:
            high = max(high, reach.along(edge.axis)[1])
        elif edge.sign < 0 and low - NEAR <= edge.at < high:
            low = min(low, reach.along(edge.axis)[0])
        area = Rect.of(edge.axis, (low, high), area.across(edge.axis))
    return area


def _pieces(
    load: LoadSet,
    bays: Mapping[Cell, Rect],
    cantilevers: Sequence[Cantilever],
    overhangs: Sequence[Overhang],
    openings: Sequence[Opening],
    areas: Mapping[str, tuple[Rect, LoadSet]],
) -> list[Piece]:
    """`areas` are by their path in the spec. The later one wins."""
    whole: list[tuple[Piece, tuple[Edge, ...]]] = [(Piece(area, cell, load), ()) for cell, area in bays.items()]
    for cantilever in cantilevers:
        for edge in cantilever.edges:
            area = Rect.of(edge.axis, cantilever.area.along(edge.axis), edge.line.across(edge.axis))
            whole.append((Piece(area, edge.bay, cantilever.load), ()))
    whole += [(Piece(each.area, each.edges[0].bay, load), each.edges) for each in overhangs]
    pieces, unused = [], dict.fromkeys(areas)
    for first, edges in whole:
        parts = [first._replace(area=area) for area in outside([first.area], (each.area for each in openings))]
        for path, (area, own) in areas.items():
            area = _reaching(area, edges, first.area)
            covered = [Piece(both, first.bay, own) for part in parts if (both := part.area.overlap(area))]
            if covered:
                unused.pop(path, None)
                parts = [part._replace(area=left) for part in parts for left in part.area.minus(area)] + covered
        pieces += parts
    for path in unused:
        raise InputError(path, "This area is off the floor, or wholly inside an opening. Move it onto the slab.")
    return pieces


def _texts(*places: Place) -> list[object]:
    return [text for place in places for text in ([place] if isinstance(place, str) else place)]


def _loaded(plan: Plan, keys: PlanKeys) -> Plan:
    """The plan with its load sets, its wall, and its line and point loads."""
    sources: dict[Origin, Source] = {}
    loads = [PlacedLoad(Origin(LOAD_SET, piece.load.name), piece.area) for piece in plan.pieces]
    shaping = [*keys.areas.values(), *keys.openings.values(), *keys.cantilevers.values()]
    inputs = (*(text for each in shaping for text in _texts(each.from_, each.to)), *keys.omit)
    for load in {piece.load.name: piece.load for piece in plan.pieces}.values():
        sources[Origin(LOAD_SET, load.name)] = Source(load.name, "psf", load_set=load, inputs=inputs)
    walls = [PlacedLoad(THE_WALL, edge.line) for edge in plan.edges if edge.outer and plan.criteria.wall]
    if walls:
        sources[THE_WALL] = Source("the wall", "plf")
    slab = [piece.area for piece in plan.pieces]
    named: list[tuple[str, LineLoadKeys | PointLoadKeys]] = [*keys.line_loads.items(), *keys.point_loads.items()]
    for name, each in named:
        origin = Origin(PLACED, name)
        if origin in sources:
            raise InputError(each.path, f"A line load is named {quoted(name)} too. Rename one of them.")
        sources[origin], where = _named_load(plan, name, each)
        if outside([where], slab):
            fix = "A line or point load must be wholly on the slab: move it, or shorten it."
            raise InputError(
                each.path, f"At {plan.places.shape_text(where)}, this is off the floor or in an opening. {fix}"
            )
        loads.append(PlacedLoad(origin, where))
    return replace(plan, sources=sources, loads=[*loads, *walls])


def _with_drifts(plan: Plan) -> Plan:
    """The plan with the drifts that stand on its gridlines."""
    if not plan.criteria.drifts:
        return plan
    slab, sources, ramps = bounds(piece.area for piece in plan.pieces), {}, []
    for drift in plan.criteria.drifts:
        origin, axis = Origin(ROOF, f"snow_{drift.name}"), drift.line.axis
        sources[origin] = Source(f"drift {drift.name}", "psf", {"S": drift.peak})
        at, side = plan.places.lines[axis][drift.line.number], slab.across(axis)
        ramps += [ramp(origin, axis, at, sign, side, drift.width, drift.far) for sign in drift.signs]
        # Slab that hangs past an edge line is under the peak.
        for each in plan.overhangs:
            if any(edge.axis == axis and abs(edge.at - at) <= NEAR for edge in each.edges):
                ramps.append(PlacedLoad(origin, each.area))
    return plan.with_loads(sources, greatest_of(ramps, {key: float(each.cases["S"]) for key, each in sources.items()}))


def _named_load(plan: Plan, name: str, keys: LineLoadKeys | PointLoadKeys) -> tuple[Source, Rect]:
    cases = {case: value for key, case in _CASES.items() if (value := getattr(keys, key)) is not None}
    if not cases:
        raise InputError(keys.path, "This load has no size. Add `dead`, `live` or `roof_live`.")
    if isinstance(keys, PointLoadKeys):
        x, y = map(snapped, plan.places.read_point(keys.at, f"{keys.path}.at", plan.columns))
        return Source(name, "kip", cases, inputs=tuple(_texts(keys.at))), Rect(x, y, x, y)
    line = plan.places.read_shape(keys, plan.columns)
    if len(line.axes) != 1:
        fault = "is not square to the grid" if line.axes else "has no length"
        raise InputError(keys.path, f"This line {fault}. Give two ends that differ in one coordinate only.")
    return Source(name, "plf", cases, inputs=tuple(_texts(keys.from_, keys.to))), line
