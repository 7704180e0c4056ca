"""`at: all` for a plug-in that knows only single bays, and names the members that they share by `Member.given`."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.compare.plans import runs_on_grid
from floorspec.runner.floors import check_floor
from floorspec.spec.bay import Bay, Proposal
from floorspec.spec.overrides import Sizes
from floorspec.systems.interface import Floor, Member
from floorspec.systems.whole_grid import common_layout

_MOST_ROUNDS = 8


class _Tried(NamedTuple):
    """`sizes` are the keys that were added to the spec's."""

    bay: Bay
    sizes: Sizes
    floor: Floor
    failures: int


def _try(sheet: Sheet, proposal: Proposal, bay: Bay, sizes: Sizes) -> _Tried:
    floor = check_floor(trial := sheet.trial(), proposal.part.kind, bay, proposal.part.sized(sizes))
    return _Tried(bay, sizes, floor, sum(not check.ok for check in trial.checks))


def _distinct(members: Iterable[Member]) -> list[Member]:
    """One of each size, the heaviest first."""
    found: list[Member] = []
    for member in sorted(members, key=lambda each: (each.weight, each.label), reverse=True):
        if all(member.given != other.given for other in found):
            found.append(member)
    return found


def _disagreements(bays: Sequence[_Tried]) -> list[dict[int, Member]]:
    """For each shared member that has two sizes, what each bay makes of it, by the bay's index."""
    sharers: dict[object, dict[int, Member]] = {}
    for index, each in enumerate(bays):
        for member in (*each.floor.members, *each.floor.details):
            for run in runs_on_grid(each.bay, member) if member.given is not None else ():
                sharers.setdefault(frozenset(run), {})[index] = member
    return [found for found in sharers.values() if len(_distinct(found.values())) > 1]


def _merged(sizes: Sizes, more: Sizes) -> Sizes:
    merged = dict(sizes)
    for key, value in more.items():
        old = merged.get(key)
        merged[key] = _merged(old, value) if isinstance(old, Mapping) and isinstance(value, Mapping) else value
    return merged


def _settled(sheet: Sheet, proposal: Proposal, bays: Sequence[_Tried], sharers: dict[int, Member]) -> dict[int, _Tried]:
    """The bays with the heavier of their two sizes, unless the other leaves fewer checks failing."""
    tried: list[dict[int, _Tried]] = []
    for size in _distinct(sharers.values()):
        sizes = {index: _merged(bays[index].sizes, {own.name: size.given}) for index, own in sharers.items()}
        tried.append({index: _try(sheet, proposal, bays[index].bay, each) for index, each in sizes.items()})
        if not any(each.failures for each in tried[-1].values()):
            break
    return min(tried, key=lambda found: sum(each.failures for each in found.values()))


def keys_by_bay(sheet: Sheet, proposal: Proposal, bays: Sequence[Bay]) -> list[Sizes]:
    """What to add to the spec's keys in each bay: one layout, and one size for each member that two bays share."""

    def design(trial: Sheet, bay: Bay, layout: Sizes | None) -> tuple[Sizes, Floor]:
        floor = proposal.part.kind.check(trial, bay, proposal.part.sized(layout))
        return floor.layout, floor

    layout = common_layout(sheet, bays, design)
    tried = [_try(sheet, proposal, bay, layout) for bay in bays]
    for _ in range(_MOST_ROUNDS):
        disagreements = _disagreements(tried)
        if not disagreements:
            break
        for sharers in disagreements:
            for index, settled in _settled(sheet, proposal, tried, sharers).items():
                tried[index] = settled
    else:
        reason = "Neighboring bays do not settle on one size for a member that they share. Give its size in the spec."
        sheet.not_checked("shared_members", "One size for each shared member", reason, "Design criteria")
    return [each.sizes for each in tried]
