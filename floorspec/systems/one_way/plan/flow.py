"""Takes the loads from line to line, and on to the columns."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.analysis.line_influence import ContinuousLine, Supported
from floorspec.model.distribution import Distribution, on_strip
from floorspec.model.geometry import NEAR, Rect, coordinate, snapped
from floorspec.model.load_path import measured_from
from floorspec.model.loads import MEMBER, SLAB, Action, ColumnLoad, Origin, Shares, SlabMoment, add_shares
from floorspec.spec.grid import across
from floorspec.systems.one_way.framing import stem_weight
from floorspec.systems.one_way.plan.runs import Run, additions, as_load, continuity_loads
from floorspec.systems.one_way.plan.scheme import Scheme, stem_origin
from floorspec.systems.one_way.plan.structure import Line, Member, Structure

_END_MOMENT = 24
_NO_SIDE = (0.0, 0.0)


class Arriving(NamedTuple):
    """What reaches one span, with places from its low end. `real` is with every span loaded, and balances.

    Design takes `most`, from the worst pattern of what it carries. Dead load has the `relief` too. `least` is from
    the pattern that lifts it.
    """

    real: list[Action]
    most: list[Action]
    relief: list[Action]
    least: list[Action]

    @property
    def design(self) -> list[Action]:
        return [*self.most, *self.relief]


class FromDeck(NamedTuple):
    members: Mapping[str, Arriving]
    columns: Mapping[str, Shares]


def _beside_ribs(scheme: Scheme, member: Member) -> list[Action]:
    """A beam along the joists is designed for half a module of floor on each side, which the joists carry as well."""
    structure, element, found = scheme.structure, member.element, []
    for panel in (panel for side in structure.beside(member) for panel in side if panel.axis == element.axis):
        deck = scheme.decks[structure.zone_of[panel.bay].name]
        half = deck.module / 2
        strip = Rect.of(element.axis, element.extent, (element.line - half, element.line + half))
        found += on_strip(structure.loads_on(panel) if deck.pans else (), strip, element.axis)
    return found


def from_deck(scheme: Scheme, runs: Sequence[Run]) -> FromDeck:
    structure = scheme.structure
    lever = structure.path.distribution
    every, most, relief, least = (
        Distribution(structure.framing, loads) for loads in continuity_loads(structure, scheme.decks, runs)
    )
    members = {}
    for name, member in structure.members.items():
        low, simple = member.element.extent[0], lever.on_members[name]
        members[name] = Arriving(
            real=measured_from(low, [*simple, *every.on_members[name]]),
            most=measured_from(low, [*simple, *most.on_members[name], *_beside_ribs(scheme, member)]),
            relief=measured_from(low, relief.on_members[name]),
            least=measured_from(low, least.on_members[name]),
        )
    columns: dict[str, Shares] = {}
    for column, shares in (*lever.on_columns.items(), *every.on_columns.items()):
        add_shares(columns.setdefault(column, {}), shares)
    return FromDeck(members, columns)


def joist_moments(structure: Structure) -> dict[tuple[str, str], tuple[Shares, Shares]]:
    """By column and axis, w·l²/24 of the joists on its low side and its high, over half of each girder beside it."""
    found: dict[tuple[str, str], tuple[Shares, Shares]] = {}
    for member in structure.members.values():
        element, axis = member.element, across(member.element.axis)
        low, high = element.extent
        middle = (low + high) / 2 if all(member.supports) else high if member.supports[0] else low
        for column, half in zip(member.supports, ((low, middle), (middle, high)), strict=True):
            for side, panels in enumerate(structure.beside(member) if column in structure.plan.columns else ()):
                for panel in (each for each in panels if each.axis == axis and structure.zone_of[each.bay].is_ribbed):
                    area, arm = Rect.of(axis, panel.area.along(axis), half), panel.area.size(axis) / _END_MOMENT
                    for load in structure.loads_on(panel):
                        if part := load.where.part_in(area):
                            shares = found.setdefault((column, axis), ({}, {}))[side]
                            add_shares(shares, {load.origin: load.on(part).total * arm})
    return found


class Flow:
    def __init__(self, scheme: Scheme, start: FromDeck) -> None:
        self._scheme, self._structure = scheme, scheme.structure
        self.members = {name: Arriving(*map(list, each)) for name, each in start.members.items()}
        self.columns: dict[str, list[ColumnLoad]] = {name: [] for name in scheme.structure.plan.columns}
        for column, shares in start.columns.items():
            self.columns[column].append(self._column_load("", shares, {}))

    def pass_on(self, line: Line, solved: ContinuousLine) -> None:
        """Once the line has its sizes, and all that it carries has been passed on."""
        members = [self._structure.members[name] for name in line]
        stems, arriving = [[self._stem(member)] for member in members], [self.members[name] for name in line]
        real = _by_origin(solved, [[*stem, *each.real] for stem, each in zip(stems, arriving, strict=True)])
        supports = [members[0].supports[0], *(member.supports[1] for member in members)]
        reactions = {origin: each.reactions.sum(axis=0) for origin, each in real.items()}
        passed_on = [reactions]
        if any(support in self.members for support in supports):
            passed_on += _for_design(solved, stems, arriving)
        axis = members[0].element.axis
        points = [members[0].element.start, *(member.element.end for member in members)]
        for joint, (support, point) in enumerate(zip(supports, points, strict=True)):
            through = ", ".join(line[max(joint - 1, 0) : joint + 1])
            if support in self.columns:
                rows = {origin: each.moments[:, joint] for origin, each in real.items()}
                moments = {axis: self._moment(rows)} if any(row.any() for row in rows.values()) else {}
                self.columns[support].append(self._column_load(through, _at(reactions, joint), moments))
            elif support:
                carrier = self._structure.members[support].element
                at = snapped(coordinate(point, carrier.axis) - carrier.extent[0])
                for into, amounts in zip(self.members[support], passed_on, strict=True):
                    into += [
                        Action(origin, at, at, each, each, through) for origin, each in _at(amounts, joint).items()
                    ]

    def add_joist_moments(self, moments: Mapping[tuple[str, str], tuple[Shares, Shares]]) -> None:
        for (column, axis), (low, high) in moments.items():
            rows = {origin: [-low.get(origin, 0.0), high.get(origin, 0.0)] for origin in {**low, **high}}
            self.columns[column].append(self._column_load("", {}, {axis: self._moment(rows)}))

    def _stem(self, member: Member) -> Action:
        weight = stem_weight(self._scheme.decks[member.zone.name].framing, self._scheme.outlines[member.name])
        return Action(stem_origin(weight), 0.0, snapped(member.element.length), 1.0, 1.0)

    def _split(self, shares: Shares) -> tuple[Shares, float]:
        """The plan's sources, and the weight of the structure."""
        own = {origin: amount for origin, amount in shares.items() if origin.kind in (SLAB, MEMBER)}
        weight = sum(self._scheme.weight(origin) * amount for origin, amount in own.items())
        return {origin: amount for origin, amount in shares.items() if origin not in own}, weight

    def _column_load(self, member: str, shares: Shares, moments: Mapping[str, SlabMoment]) -> ColumnLoad:
        shares, structure = self._split(shares)
        return ColumnLoad(member=member, side=_NO_SIDE, shares=shares, structure=structure, moments=moments)

    def _moment(self, rows: Mapping[Origin, Iterable[float]]) -> SlabMoment:
        """`rows` have each load's moment from each span that it may stand on."""
        shares, structure = self._split({origin: round(float(sum(row)), 6) for origin, row in rows.items()})
        cases = self._scheme.loads.cases
        by_span = zip(
            *([cases[origin].get("L", 0.0) * each for each in rows[origin]] for origin in shares), strict=True
        )
        live = [round(float(sum(span)), 6) for span in by_span]
        return SlabMoment(shares, structure, (sum(min(M, 0.0) for M in live), sum(max(M, 0.0) for M in live)))


def _by_origin(line: ContinuousLine, actions: Sequence[Sequence[Action]]) -> dict[Origin, Supported]:
    origins = dict.fromkeys(action.origin for span in actions for action in span)
    return {
        origin: line.supported(
            line.under([as_load(each) for each in span if each.origin == origin] for span in actions)
        )
        for origin in origins
    }


def _for_design(
    line: ContinuousLine, stems: Sequence[Sequence[Action]], arriving: Sequence[Arriving]
) -> list[dict[Origin, Array]]:
    """Each load's reactions in its worst pattern, their relief, and those of the pattern that lifts."""
    most, relief, lifts = {}, {}, {}
    loads = [[*stem, *each.most] for stem, each in zip(stems, arriving, strict=True)]
    for origin, supported in _by_origin(line, loads).items():
        _, added, relief[origin], _ = additions(supported)
        lifts[origin] = supported.lifts
        most[origin] = supported.simple.sum(axis=0) + added
    for origin, supported in _by_origin(line, [each.relief for each in arriving]).items():
        relief[origin] = relief.get(origin, 0.0) + supported.simple.sum(axis=0)
    for origin, supported in _by_origin(line, [each.least for each in arriving]).items():
        lifts[origin] = np.minimum(lifts.get(origin, 0.0), supported.reactions)
    return [most, relief, {origin: rows.sum(axis=0) for origin, rows in lifts.items()}]


def _at(amounts: Mapping[Origin, Array], joint: int) -> Shares:
    return {origin: round(float(row[joint]), 9) for origin, row in amounts.items() if abs(row[joint]) > NEAR / 1000}
