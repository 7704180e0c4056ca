"""The fewest locked sizes to give up so that a failing check may pass."""

from collections.abc import Iterable, Iterator

from floorspec.calc import Check
from floorspec.compare.records import all_behind, steps_of
from floorspec.lock.holding import LISTS, Held, part_at
from floorspec.spec.leaves import Key, holder, without
from floorspec.spec.model import Spec
from floorspec.spec.scalars import INPUT_PREFIX

Gone = dict[str, set[Key]]
"""The holders of sizes to give up, by their part's path."""


def _own_path(spec: Spec, path: str) -> str:
    """Without the corner of a whole floor's bay. A name may have an `@` of its own."""
    part = part_at(spec, path)
    return part.path if part else path


def _owns(spec: Spec, path: str, check: Check) -> str | None:
    """The rest of the check's id, if it is that part's."""
    own = _own_path(spec, path)
    corner = path[len(own) + 1 :]
    prefix = next((each.id for each in spec.proposals if each.part.path == own), own)
    prefix += f".{corner}." if corner else "."
    return check.id.removeprefix(prefix) if check.id.startswith(prefix) else None


def _inputs(check: Check) -> set[str]:
    """The ids of all that it rests on."""
    return {id.partition("[")[0] for id in all_behind([*steps_of(check.demand), *steps_of(check.capacity)])}


def _in_other_bays(floor: Held, path: str, used: set[Key], rest: str) -> Gone:
    """What a bay takes from the others: the sizes that the check rests on, and any stud rails of its column."""

    def is_taken(key: Key) -> bool:
        is_shared = key in used or (key[0] == "stud_rails" and f".{key[1]}." in f".{rest}.")
        return is_shared and key not in floor[path]

    return {bay: {holder(key) for key in leaves if len(key) > 1 and is_taken(key)} for bay, leaves in floor.items()}


def _suspects(spec: Spec, held: Held, path: str, check: Check, rest: str) -> Iterator[Gone]:
    """From the narrowest: the member that it names, the members that it rests on, their deck and layout, all.

    The bays of a whole floor share members and have one layout, so some of these are given up in other bays too.
    """
    leaves, own = held[path], _own_path(spec, path)
    floor = {bay: each for bay, each in held.items() if own in (bay, bay.rpartition("@")[0])}
    holders = set(map(holder, leaves))
    named = [key for key in holders if all(name in LISTS or f".{name}." in f".{rest}." for name in key)]
    yield {path: {key for key in named if len(key) == max(map(len, named))}}
    inputs = _inputs(check)
    rests_on = {key for each in floor.values() for key in each if ".".join((INPUT_PREFIX + own, *key)) in inputs}
    used = {holder(key) for key in rests_on if key in leaves}
    yield {path: {key for key in used if key[0] == "members"}}
    yield _in_other_bays(floor, path, rests_on, rest)
    yield {path: {key for key in used if key not in leaves}}
    yield {path: {key for key in holders if key not in leaves}}
    yield {bay: set(map(holder, each)) for bay, each in floor.items()}


def freed(spec: Spec, held: Held, failing: Iterable[Check]) -> Held:
    """Less is held than before, as long as anything is."""
    gone: Gone = {path: set() for path in held}
    for check in failing:
        for path in held:
            if (rest := _owns(spec, path, check)) is not None:
                suspects = (each for each in _suspects(spec, held, path, check, rest) if any(each.values()))
                for where, holders in next(suspects, {}).items():
                    gone[where] |= holders
    if not any(gone.values()):
        # The cause is in another part, as when a floor is too heavy for a column that the spec gives.
        return {}
    return {path: without(leaves, gone[path]) for path, leaves in held.items()}
