"""Finds a span's deep regions, from its envelope and from what it rests on and carries."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.analysis.span_loads import Load, PointLoad
from floorspec.catalog.bars import BARS
from floorspec.members.concrete.beam import DeepRegion, Hook, Outline, Shape
from floorspec.model.framing import ARM
from floorspec.model.geometry import NEAR
from floorspec.model.loads import Action
from floorspec.spec.grid import across
from floorspec.systems.one_way.plan.forces import (
    CONTINUOUS,
    FRAMED,
    FREE,
    HOGGING,
    SAGGING,
    V_DOWN,
    V_UP,
    Demand,
    Span,
    SpanLoads,
    ranged,
)
from floorspec.systems.one_way.plan.scheme import Scheme
from floorspec.systems.one_way.plan.structure import Member

_NOTABLE = 1 / 3
"""A point load makes a deep region if it is over this share of the end's shear."""
_SHORT, _HEAVY = 0.25, 2.0
"""A line load is concentrated on up to this share of the span, at over so many times the mean of the others."""
_BEARING, _BEARING_STRESS = 6.0, 1.0
"""A load of unknown size is taken to stand on this length, or on more if it would press harder than this."""
_SUPPORTS_BARS = BARS[10].diameter
_UPLIFT = "The shear reverses at its support, which the strut-and-tie model does not cover."
_RIB = "Its shear is more than the concrete alone carries, and joists have no strut-and-tie model. Put a beam there."


class Contacts(NamedTuple):
    """By end, the width of a `column` across the span, or 0 on a member, and whether hooks there have side cover.

    `beams` are the sections that frame in, by their place from the span's start.
    """

    columns: tuple[float, float]
    covered: tuple[bool, bool]
    beams: Mapping[float, Sequence[Outline]]


ON_MEMBERS = Contacts((0.0, 0.0), (True, True), {})


def carried_at(actions: Sequence[Action]) -> dict[float, list[str]]:
    """The spans that frame into a member, by their place along it."""
    found: dict[float, dict[str, None]] = {}
    for action in (each for each in actions if each.through):
        found.setdefault(action.start, {}).update(dict.fromkeys(action.through.split(", ")))
    return {at: list(names) for at, names in found.items()}


def contacts_of(scheme: Scheme, member: Member, actions: Sequence[Action], bw: float) -> Contacts:
    structure = scheme.structure
    size = float(structure.plan.criteria.grid.column_size(across(member.element.axis)))

    def is_covered(support: str) -> bool:
        if support in structure.members:
            return structure.members[support].element.kind != ARM
        return bool(support) and bw <= size

    first, last = member.supports
    return Contacts(
        columns=(size * (first in structure.plan.columns), size * (last in structure.plan.columns)),
        covered=(is_covered(first), is_covered(last)),
        beams={at: [scheme.outlines[name] for name in names] for at, names in carried_at(actions).items()},
    )


class _Seen(NamedTuple):
    """The envelope from one end. `down` is the shear that bears on that end, and `up` the shear that lifts it."""

    x: Array
    down: Array
    up: Array
    sagging: Array
    hogging: Array


def _seen_from(demand: Demand, side: int) -> _Seen:
    x, rows, _ = demand
    if side:
        return _Seen((x[-1] - x)[::-1], *rows[[V_DOWN, V_UP, SAGGING, HOGGING], ::-1])
    return _Seen(x, *rows[[V_UP, V_DOWN, SAGGING, HOGGING]])


def _concentrated(loads: Sequence[Load], L: float) -> Iterator[PointLoad]:
    """Of one case. A short line load that stands out from the rest, as under a pier, is a point at its middle."""
    stretches = [(load, *load.extent(0.0, L)) for load in loads if not isinstance(load, PointLoad)]
    totals = [
        (load.w + (load.w if load.w_end is None else load.w_end)) / 2 * (end - start) for load, start, end in stretches
    ]
    for (_, start, end), P in zip(stretches, totals, strict=True):
        if end - start <= _SHORT * L and P / (end - start) > _HEAVY * (sum(totals) - P) / L:
            yield PointLoad(P, (start + end) / 2)
    yield from (load for load in loads if isinstance(load, PointLoad))


def factored_points(scheme: Scheme, loads: SpanLoads, L: float) -> dict[float, float]:
    """By place from the start of a span of this length."""
    points = [(case, point) for case, own in loads.cases.items() for point in _concentrated(own, L)]
    places = sorted({float(load.at) for _, load in points})
    if not places:
        return {}
    effects = {case: np.zeros((1, len(places))) for case in loads.cases}
    for case, load in points:
        effects[case][0, places.index(float(load.at))] += float(load.P)
    return dict(zip(places, ranged(scheme.structure.plan.criteria.codes, effects).most.tolist(), strict=True))


def notable_points(span: Span, demand: Demand, points: Mapping[float, float], side: int) -> dict[float, float]:
    """The large ones of the factored `points` that lie between the faces, by their distance from one face."""
    first, last, least = span.faces[0], span.length - span.faces[1], _NOTABLE * _seen_from(demand, side).down[0]
    inside = ((at, P) for at, P in points.items() if first < at < last and span.ends[side].kind != FREE)
    return {last - at if side else at - first: P for at, P in inside if max(least, 0.0) < P}


def _hooks(span: Span, contacts: Contacts, side: int) -> list[Hook]:
    """Where the line ends in a support. Only a column restrains it enough to need the top bars."""
    place, width, kind, *_ = span.ends[side]
    tops = () if kind == CONTINUOUS else (True, False) if kind == FRAMED else (False,)
    is_covered, column = contacts.covered[side], contacts.columns[side]
    return [Hook(place=place, top=top, room=width, is_covered=is_covered, column=column) for top in tops]


def _node(span: Span, side: int, wanted: float = 0.0) -> tuple[float, float]:
    """Its length, and its distance from the face.

    A support with a moment bears on its half next to the span; where the line ends, on more if that is `wanted`.
    """
    face, kind = span.faces[side], span.ends[side].kind
    length = face if kind == CONTINUOUS else min(max(face, wanted), 2 * face) if kind == FRAMED else 2 * face
    return length, length / 2


def _beams_at(span: Span, contacts: Contacts, side: int, distance: float) -> Sequence[Outline]:
    at = span.length - span.faces[1] - distance if side else span.faces[0] + distance
    return [each for place, beams in contacts.beams.items() if abs(place - at) <= NEAR for each in beams]


def _region(
    span: Span, demand: Demand, shape: Shape, contacts: Contacts, side: int, loads: Mapping[float, float]
) -> DeepRegion:
    """Up to the last of the `loads`; in a deep span, as far as the shear can keep its sign."""
    seen, (place, _, kind, *_), other = _seen_from(demand, side), span.ends[side], 1 - side
    ln, lifts = float(seen.x[-1]), seen.up[0] > 1e-9
    reach = max(loads, default=0.0)
    if shape.is_deep:
        spent = seen.x[seen.down <= 1e-9]
        reach = ln if lifts or span.is_cantilever or not len(spent) else float(spent[0])
    inside, beyond, b = seen.x <= reach + 1e-6, 0.0, contacts.columns[side] or float(shape.bw)
    Vu, sagging = max(seen.down[inside].max(), seen.up[inside].max()), max(seen.sagging[inside].max(), 0.0)
    pressing = min(b, float(shape.bw)) * _BEARING_STRESS
    lb, offset = _node(span, side, float(math.ceil(Vu / pressing)))
    hooks, ending = _hooks(span, contacts, side), [ln] * span.is_cantilever * shape.is_deep
    beams = [_beams_at(span, contacts, side, distance) for distance in (*loads, *ending)]
    # A load's node serves both sides, so each has the part of it that its shear is of the load.
    for own, P in zip(beams, [*loads.values(), *[Vu] * len(ending)], strict=True):
        lb = min(lb, min((each.bw for each in own), default=max(_BEARING, P / pressing)) * Vu / P)
    if ending:
        hooks.append(Hook(place="at_tip", top=True, room=min((each.bw for each in beams[-1]), default=0.0)))
    elif span.is_cantilever:
        hooks.append(Hook(place="at_tip", top=True, room=ln - reach + lb / 2))
    elif reach == ln:
        far, beyond = _node(span, other)
        hooks += [hook._replace(top=True) for hook in _hooks(span, contacts, other)[:1]]
        lb, b, sagging = min(lb, far), min(b, contacts.columns[other] or b), sagging and sagging + Vu * beyond
    is_side_loaded = not shape.is_deep and all(own and min(each.h for each in own) > shape.h / 2 for own in beams)
    is_simple, is_held = kind not in (CONTINUOUS, FRAMED), shape.is_deep and contacts.columns[side]
    steps = np.diff(seen.x[inside])
    falls = [abs(np.diff(row[inside]))[steps > 1e-3] / steps[steps > 1e-3] for row in (seen.down, seen.up)]
    hogging = 0.0 if is_simple else max(seen.hogging[inside & (seen.x <= ln / 2)].max(), 0.0)
    return DeepRegion(
        place=place,
        Vu=round(float(Vu), 6),
        hogging=round(float(hogging), 5),
        sagging=round(float(sagging), 5),
        wu=round(float(max(each.max(initial=0.0) for each in falls)), 6),
        a=round(offset + reach + beyond, 6),
        offset=offset,
        lb=round(float(lb), 6),
        b=b,
        is_simple=is_simple,
        is_direct=bool(contacts.columns[side]) and not is_side_loaded,
        hooks=tuple(hooks),
        raised=0.0 if contacts.columns[side] else _SUPPORTS_BARS,
        gap=_RIB if shape.module else _UPLIFT if lifts and not is_held else "",
    )


def regions_of(
    span: Span, demand: Demand, shape: Shape, contacts: Contacts, points: Mapping[float, float]
) -> tuple[DeepRegion, ...]:
    """Both ends of a deep span; in any other, each end with a large one of the factored `points` within two depths."""
    found = []
    for side in (each for each in (0, 1) if span.ends[each].kind != FREE):
        loads = notable_points(span, demand, points, side)
        loads = {distance: P for distance, P in loads.items() if shape.is_deep or distance < 2 * float(shape.h)}
        if loads or shape.is_deep:
            found.append(_region(span, demand, shape, contacts, side, loads))
    return tuple(found)
