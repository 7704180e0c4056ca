"""The beams and girders of a one-way floor, chained into continuous lines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from floorspec.members.concrete.beam import BeamSpec
from floorspec.model.bay_framing import is_framed
from floorspec.model.framing import ARM, INFILL, ON_GRID, TIP, TRIMMING, Element, Layout, Panel
from floorspec.model.geometry import NEAR, Rect
from floorspec.model.layout import lay_out
from floorspec.model.load_path import LoadPath
from floorspec.model.loads import SLAB, Origin, PlacedLoad
from floorspec.model.plan import Cantilever, Edge, Overhang, Plan
from floorspec.model.surroundings import Surroundings
from floorspec.spec.grid import across, line_name
from floorspec.systems.one_way.framing import BEAM, GIRDER, GirderSpec
from floorspec.systems.one_way.plan.zones import Zone

Line = tuple[str, ...]
"""The names of the spans of one continuous member, from its low end."""
STUB = 0.5
"""A span that ends on a header is not continuous with a span so much longer, which it could not hold down."""


class Member(NamedTuple):
    """One span of a beam or girder. `supports` are columns or members; a cantilever's tip has none."""

    element: Element
    kind: str
    zone: Zone
    spec: BeamSpec
    is_edge: bool
    supports: tuple[str, str]

    @property
    def name(self) -> str:
        return self.element.name

    @property
    def is_tensioned(self) -> bool:
        return isinstance(self.spec, GirderSpec) and self.spec.post_tensioned


class Structure:
    """`path` is by the lever rule, to which continuity adds. `lines` come after all that they carry.

    `ribs_out` are the panels whose joists run on past the edge girder as cantilevers; `path` has them as overhangs.
    `hung` are the edges with a true overhang.
    """

    def __init__(self, plan: Plan, zones: Sequence[Zone], given: Mapping[str, GirderSpec]) -> None:
        self.plan, self.zones, self.given = plan, zones, given
        self.zone_of = {cell: zone for zone in zones for cell in zone.bays}
        self.hung = {edge for each in plan.overhangs if not each.corner for edge in each.edges}
        out = [each for each in plan.cantilevers if self._has_ribs_out(each)]
        overhangs = [Overhang(_beyond(each, edge), (edge,)) for each in out for edge in each.edges]
        self.ribs_out = [
            Panel(_beyond(each, edge), edge.axis, edge.bay, each.name) for each in out for edge in each.edges
        ]
        framed = [each for each in plan.cantilevers if each not in out]
        self.framing = lay_out(
            replace(plan, cantilevers=framed, overhangs=[*plan.overhangs, *overhangs]),
            {cell: Layout(zone.axis, zone.spacing and float(zone.spacing)) for cell, zone in self.zone_of.items()},
            unturned={cell for cell, zone in self.zone_of.items() if zone.is_ribbed},
        )
        slabs = [PlacedLoad(Origin(SLAB, self.zone_of[piece.bay].name), piece.area) for piece in plan.pieces]
        self.path, self.surroundings = LoadPath(self.framing, slabs), Surroundings(self.framing)
        holes = [opening.area for opening in plan.openings if is_framed(opening)]
        self.open = {panel for panel in self.framing.panels if any(map(panel.area.overlap, holes))}
        every = {name: self._member(element) for name, element in self.framing.elements.items()}
        built = self._built(every)
        self.members = {name: member for name, member in every.items() if name in built}
        self.lines = self._ordered(self._chained())

    def loads_on(self, panel: Panel) -> list[PlacedLoad]:
        distribution = self.path.distribution
        if panel in distribution.on_panels:
            return distribution.on_panels[panel]
        return [load.on(part) for load in distribution.on_overhangs if (part := load.where.part_in(panel.area))]

    def beside(self, member: Member) -> list[list[Panel]]:
        """The panels with slab, on its low side and its high."""
        return [
            [each for each in side.panels if each not in self.open] for side in self.surroundings.sides(member.element)
        ]

    def ribs_past(self, member: Member) -> list[Panel]:
        """The panels whose joists run on past it as cantilevers."""
        edges = {(edge.bay, edge.axis, edge.at) for edge in self.surroundings.edges(member.element)}
        return [
            each
            for each in self.ribs_out
            if any((each.bay, each.axis, at) in edges for at in each.area.along(each.axis))
        ]

    def has_tendon(self, line: Line) -> bool:
        """Whether it is post-tensioned, and can be checked so: from column to column, with one section and tendon."""
        spans = [self.members[name] for name in line]
        if not all(each.is_tensioned and set(each.supports) <= self.plan.columns.keys() for each in spans):
            return False
        keys = ("width", "depth", "strands", "profile", "fse", "fsi", "fci")
        return len({tuple(getattr(each.spec, key) for key in keys) for each in spans}) == 1

    def carried_by(self, name: str) -> list[str]:
        return [other for _, other in self.path.carried[name] if other in self.members]

    def place(self, axis: str, at: float, side: int, column: str = "") -> str:
        """The name of a span's end: its gridline, if it has one."""
        number = self.plan.places.line_at(axis, at)
        return f"at_{column or ('start', 'end')[side] if number is None else line_name(axis, number)}"

    def _has_ribs_out(self, cantilever: Cantilever) -> bool:
        """Joists that an opening cuts could not hold a cantilever, which then has beams."""
        zones, plan = [self.zone_of[edge.bay] for edge in cantilever.edges], self.plan
        areas = [cantilever.area, *(plan.bays[edge.bay] for edge in cantilever.edges)]
        is_cut = any(is_framed(opening) and opening.area.overlap(area) for opening in plan.openings for area in areas)
        return not is_cut and all(zone.is_ribbed and zone.axis == cantilever.edges[0].axis for zone in zones)

    def _member(self, element: Element) -> Member:
        given = self.given.get(element.name)
        if element.kind == ARM:
            back = self._member(self.framing.elements[element.back])
            spec = given or BeamSpec(width=back.spec.width, depth=back.spec.depth, path=back.spec.path)
            ends = (back.supports[1], "") if element.start == back.element.end else ("", back.supports[0])
            return back._replace(element=element, spec=spec, is_edge=False, supports=ends)
        zones = [self.zone_of[panel.bay] for panel in self.surroundings.panels(element)]
        carried = [zone for zone in zones if zone.axis != element.axis and element.kind == ON_GRID]
        zone, kind = (carried[0], GIRDER) if carried else (zones[0], BEAM)
        is_edge = element.kind == TIP or bool(self.surroundings.edges(element))
        role = None
        if element.kind in (ON_GRID, INFILL):
            role = zone.options.role_on(kind, element.gridline, is_edge)
        return Member(element, kind, zone, given or role or BeamSpec(), is_edge, self.path.supports[element.name])

    def _built(self, every: Mapping[str, Member]) -> set[str]:
        """Between joists, a column line has a beam only where something asks for one."""

        def is_wanted(member: Member) -> bool:
            element, panels = member.element, self.surroundings.panels(member.element)
            if element.kind != ON_GRID or member.kind == GIRDER or member.is_edge or member.name in self.given:
                return True
            zones, places = [self.zone_of[panel.bay] for panel in panels], self.plan.places
            has_role = any(zone.options.role_on(BEAM, element.gridline, False) for zone in zones)
            is_off_grid = any(places.line_at(element.axis, at) is None for at in element.extent)
            has_load = self.path.distribution.on_members[member.name] or self.path.arms[member.name]
            is_joint = len({zone.name for zone in zones}) > 1 or not zones[0].is_ribbed
            return bool(has_role or is_off_grid or has_load or is_joint or self.open.intersection(panels))

        built, pending = set[str](), [name for name, member in every.items() if is_wanted(member)]
        while pending:
            name = pending.pop()
            if name not in built:
                built.add(name)
                pending += [support for support in every[name].supports if support in every]
        return built

    def _is_stub(self, member: Member, other: Member) -> bool:
        on_header = any(self.members[each].element.kind == TRIMMING for each in member.supports if each in self.members)
        return on_header and member.element.length < STUB * other.element.length

    def _continues(self, one: Member, other: Member) -> bool:
        kinds = {ON_GRID if each.element.kind == ARM else each.element.kind for each in (one, other)}
        if len(kinds) > 1 or kinds == {TRIMMING} or one.element.end != other.element.start:
            return False
        is_held = one.supports[1] and other.supports[0]
        return bool(is_held) and not (self._is_stub(one, other) or self._is_stub(other, one))

    def _chained(self) -> list[Line]:
        lines: list[list[str]] = []
        members = sorted(
            self.members.values(), key=lambda each: (each.element.axis, each.element.line, each.element.extent)
        )
        for before, member in pairwise([None, *members]):
            assert member is not None
            if before and before.element.axis == member.element.axis and self._continues(before, member):
                lines[-1].append(member.name)
            else:
                lines.append([member.name])
        return [tuple(line) for line in lines]

    def _ordered(self, lines: list[Line]) -> list[Line]:
        """Where lines would stand on one another, the spans that close the ring are cut loose."""
        while True:
            line_of = {name: line for line in lines for name in line}
            carries = {line: [line_of[other] for name in line for other in self.carried_by(name)] for line in lines}
            try:
                return list(TopologicalSorter(carries).static_order())
            except CycleError as error:
                ring: list[Line] = error.args[1]
            cuts = ((line, self._cut(line, set(below))) for line, below in pairwise(ring))
            line, parts = next((line, parts) for line, parts in cuts if len(parts) > 1)
            lines = [each for each in lines if each != line] + parts

    def _cut(self, line: Line, below: set[str]) -> list[Line]:
        """With a break on each side of every span that stands on these members. A cantilever keeps its back span."""
        parts = [[line[0]]]
        for one, other in pairwise(self.members[name] for name in line):
            has_arm = ARM in (one.element.kind, other.element.kind)
            if not has_arm and below.intersection((*one.supports, *other.supports)):
                parts.append([])
            parts[-1].append(other.name)
        return [tuple(part) for part in parts]


def _beyond(cantilever: Cantilever, edge: Edge) -> Rect:
    return Rect.of(edge.axis, cantilever.area.along(edge.axis), edge.line.across(edge.axis))


def touches(one: Panel, other: Panel) -> bool:
    """Whether the second starts where the first ends, along their span."""
    return abs(one.area.along(one.axis)[1] - other.area.along(one.axis)[0]) <= NEAR


def cross_size(member: Member, panel: Panel) -> float:
    return panel.area.size(across(member.element.axis))
