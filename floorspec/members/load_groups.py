"""Sorts what reaches a member into the loads that its sheet prints."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from floorspec.model.loads import MEMBER, Action, Origin

SAME = 1e-6


class Group(NamedTuple):
    """Loads that have the same places. `weights` are those of carried members, each with its length."""

    places: list[tuple[float, float]]
    shares: dict[Origin, float]
    weights: dict[float, float]
    through: dict[str, None]
    end_shares: dict[Origin, float] | None = None

    @property
    def is_point(self) -> bool:
        return self.places[0][0] == self.places[0][1]


def grouped(actions: Iterable[Action], weights: Mapping[Origin, float]) -> list[Group]:
    """Point loads that are made up alike form one group. Relief, and each load that tapers, stay apart."""
    groups: dict[object, Group] = {}
    for origin, start, end, amount, end_amount, through in actions:
        if abs(amount) + abs(end_amount) < SAME or (origin.kind == MEMBER and not weights.get(origin)):
            continue
        tapers = abs(amount - end_amount) > SAME
        key = start == end, round(start, 5), round(end, 5), amount < 0, tapers and origin
        group = groups.get(key) or groups.setdefault(key, Group([(start, end)], {}, {}, {}, {} if tapers else None))
        group.through[through] = None
        if origin.kind == MEMBER:
            group.weights[weights[origin]] = group.weights.get(weights[origin], 0.0) + amount
            continue
        group.shares[origin] = group.shares.get(origin, 0.0) + amount
        if group.end_shares is not None:
            group.end_shares[origin] = end_amount
    alike: dict[object, Group] = {}
    for group in sorted(groups.values(), key=lambda each: (each.is_point, each.places[0][0], -each.places[0][1])):
        parts = (frozenset((key, round(amount, 5)) for key, amount in each.items()) for each in group[1:3])
        first = alike.setdefault((*parts, group.is_point) if group.end_shares is None else id(group), group)
        if first is not group:
            first.places.extend(group.places)
            first.through.update(group.through)
    return list(alike.values())
