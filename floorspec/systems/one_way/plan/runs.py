"""Joists and slab as continuous runs on knife edges, and what their continuity adds to the lever rule."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.analysis.line_influence import ContinuousLine, Supported
from floorspec.analysis.span_loads import LineLoad, Load, PointLoad
from floorspec.model.framing import TRIMMING, Panel
from floorspec.model.geometry import NEAR, Interval, Rect, coordinate, point_on, snapped
from floorspec.model.loads import Action, Origin, PlacedLoad
from floorspec.spec.grid import AXES, across
from floorspec.systems.one_way.plan.structure import STUB, Structure, touches
from floorspec.systems.one_way.plan.zones import Deck

_SLIGHT = 0.005
"""Design leaves out what continuity adds if it is less than this share of the load's greatest simple reaction."""


class Run(NamedTuple):
    """Panels that are continuous along `axis`, over a `band` across it. `tips` says which ends are cantilevers.

    By span, `wide` has the loads with some width across the run, and `narrow` the others.
    """

    axis: str
    band: Interval
    panels: Sequence[Panel]
    tips: tuple[bool, bool]
    wide: Sequence[Sequence[PlacedLoad]]
    narrow: Sequence[Sequence[PlacedLoad]]

    @property
    def joints(self) -> list[float]:
        return [self.panels[0].area.along(self.axis)[0], *(each.area.along(self.axis)[1] for each in self.panels)]

    @property
    def springs(self) -> list[float | None]:
        first, last = (None if is_tip else 0.0 for is_tip in self.tips)
        return [first, *[0.0] * (len(self.panels) - 1), last]

    def stretches(self) -> list[Interval]:
        """Parts of the band within which no load starts or stops."""
        ends = {snapped(at) for loads in self.wide for load in loads for at in load.where.across(self.axis)}
        return [(low, high) for low, high in pairwise(sorted(ends)) if high - low > NEAR]

    def narrow_places(self) -> list[float]:
        return sorted({load.where.across(self.axis)[0] for loads in self.narrow for load in loads})

    def within(self, stretch: Interval) -> list[list[PlacedLoad]]:
        """By span, the wide loads on a stretch; or if it has no width, the narrow loads there."""
        middle = sum(stretch) / 2
        return [
            [load for load in loads if load.where.across(self.axis)[0] <= middle <= load.where.across(self.axis)[1]]
            for loads in (self.narrow if stretch[0] == stretch[1] else self.wide)
        ]

    def action(self, span: int, load: PlacedLoad, at: float) -> Action:
        """The load along one span, at a coordinate across it."""
        low, (start, end) = self.panels[span].area.along(self.axis)[0], load.where.along(self.axis)
        first, last = (load.factor_at(point_on(self.axis, along, at)) for along in (start, end))
        return Action(load.origin, snapped(start - low), snapped(end - low), first, last)


def as_load(action: Action) -> Load:
    """One unit of its source."""
    if action.is_point:
        return PointLoad(action.amount, action.start)
    return LineLoad(action.amount, action.start, action.end, action.end_amount)


def runs_of(structure: Structure) -> list[Run]:
    runs = []
    for axis in AXES:
        spanned = (panel for panel in structure.framing.panels if panel not in structure.open)
        panels = [panel for panel in (*spanned, *structure.ribs_out) if panel.axis == axis]
        breaks = sorted({at for panel in panels for at in panel.area.across(axis)})
        bands: dict[int, list[Panel]] = {}
        for panel in sorted(panels, key=lambda each: each.area.along(axis)):
            for number in range(*(bisect_left(breaks, at) for at in panel.area.across(axis))):
                bands.setdefault(number, []).append(panel)
        for number, row in sorted(bands.items()):
            band = breaks[number], breaks[number + 1]
            runs += [_run(structure, axis, band, chain) for chain in _chains(structure, band, row)]
    return runs


def supports_at(structure: Structure, axis: str, at: float, band: Interval) -> list[str]:
    return [element.name for element, _ in structure.framing.along(across(axis), at, band)]


def _chains(structure: Structure, band: Interval, row: Sequence[Panel]) -> Iterator[list[Panel]]:
    """Slab on a cantilever's beams is not continuous with the floor, since its far support is not firm."""

    def is_stub(panel: Panel, other: Panel) -> bool:
        axis = panel.axis
        ends = (name for at in panel.area.along(axis) for name in supports_at(structure, axis, at, band))
        on_header = any(structure.framing.elements[name].kind == TRIMMING for name in ends)
        return on_header and panel.area.size(axis) < STUB * other.area.size(axis)

    def continues(one: Panel, other: Panel) -> bool:
        if any(panel in structure.ribs_out for panel in (one, other)):
            return touches(one, other) and one.bay == other.bay
        is_like = structure.zone_of[one.bay].is_ribbed == structure.zone_of[other.bay].is_ribbed
        is_like = is_like and bool(one.cantilever) == bool(other.cantilever)
        return touches(one, other) and is_like and not (is_stub(one, other) or is_stub(other, one))

    chain = [row[0]]
    for one, other in pairwise(row):
        if not continues(one, other):
            yield chain
            chain = []
        chain.append(other)
    yield chain


def _run(structure: Structure, axis: str, band: Interval, panels: list[Panel]) -> Run:
    wide: list[list[PlacedLoad]] = []
    narrow: list[list[PlacedLoad]] = []
    for panel in panels:
        area = Rect.of(axis, panel.area.along(axis), band)
        parts = [load.on(part) for load in structure.loads_on(panel) if (part := load.where.part_in(area))]
        wide.append([load for load in parts if across(axis) in load.where.axes])
        # On the boundary of two bands, a load belongs to the higher.
        limit = band[1] + (NEAR if band[1] == panel.area.across(axis)[1] else -NEAR)
        narrow.append([load for load in parts if load not in wide[-1] and load.where.across(axis)[0] < limit])
    tips = panels[0] in structure.ribs_out, panels[-1] in structure.ribs_out
    return Run(axis=axis, band=band, panels=panels, tips=tips, wide=wide, narrow=narrow)


def line_of(structure: Structure, decks: Mapping[str, Deck], run: Run) -> ContinuousLine:
    inertias = [decks[structure.zone_of[panel.bay].name].inertia for panel in run.panels]
    return ContinuousLine([panel.area.size(run.axis) for panel in run.panels], inertias, run.springs)


def additions(supported: Supported) -> tuple[Array, Array, Array, Array]:
    """By joint, what continuity adds to a load's simple reactions: with every span loaded; in the worst pattern;
    and the relief of that pattern when the load is everywhere, which stops at the simple reaction. Last is the whole
    reaction with the load only on the spans from which it lifts.
    """
    every, most = supported.added.sum(axis=0), supported.added.clip(min=0).sum(axis=0)
    slight = _SLIGHT * np.abs(supported.simple).max()
    relief, least = every.clip(min=0) - most, supported.lifts.sum(axis=0)
    most, relief, least = (np.where(np.abs(row) > slight, row, 0.0) for row in (most, relief, least))
    return every, most, relief, least


def continuity_loads(structure: Structure, decks: Mapping[str, Deck], runs: Sequence[Run]) -> list[list[PlacedLoad]]:
    """The four kinds of `additions`, as loads that stand on the members."""
    found: list[list[PlacedLoad]] = [[], [], [], []]
    for run in (run for run in runs if len(run.panels) > 1):
        line, joints = line_of(structure, decks, run), run.joints
        for stretch in (*run.stretches(), *((at, at) for at in run.narrow_places())):
            loads = run.within(stretch)
            for origin in dict.fromkeys(load.origin for span in loads for load in span):
                own = [[load for load in span if load.origin == origin] for span in loads]
                tapers = any(coordinate(load.slope, across(run.axis)) for span in own for load in span)
                ends = [_additions_at(run, line, own, at) for at in stretch[: 1 + tapers]]
                for into, first, last in zip(found, ends[0], ends[-1], strict=True):
                    into += _on_joints(origin, run.axis, stretch, zip(joints, first, last, strict=True))
    return found


def _additions_at(run: Run, line: ContinuousLine, loads: list[list[PlacedLoad]], at: float) -> list[list[float]]:
    loaded = line.under([as_load(run.action(span, load, at)) for load in own] for span, own in enumerate(loads))
    return [row.round(10).tolist() for row in additions(line.supported(loaded))]


def _on_joints(
    origin: Origin, axis: str, stretch: Interval, amounts: Iterator[tuple[float, float, float]]
) -> Iterator[PlacedLoad]:
    for at, first, last in amounts:
        if first or last:
            slope = (last - first) / (stretch[1] - stretch[0]) if last != first else 0.0
            yield PlacedLoad(origin, Rect.of(axis, (at, at), stretch), first, point_on(axis, 0.0, slope))
