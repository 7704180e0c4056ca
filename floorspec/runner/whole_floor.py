"""`at: all`: every bay of the grid under one layout, with one size for each member that two bays share."""

import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

from floorspec.calc import FAIL, NOT_CHECKED, Book, InputError, Sheet, greatest, named, ratio_text, show
from floorspec.calc.check import worst_status
from floorspec.compare.comparison import Design
from floorspec.compare.plans import CheckedBay, framing_plans, origin
from floorspec.compare.quantities import ITEMS
from floorspec.runner.floors import check_floor, priced, record_floor
from floorspec.spec.bay import Bay, Proposal
from floorspec.spec.limits import MOST_WHOLE_FLOOR_BAYS
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.systems.interface import Floor, Member
from floorspec.systems.whole_grid import common_layout

_MOST_ROUNDS = 8


class _Placed(NamedTuple):
    """One bay's design. `sizes` are the keys that were added to the spec's to get it."""

    bay: Bay
    sizes: Sizes
    floor: Floor
    sheet: Sheet


def _place(sheet: Sheet, proposal: Proposal, bay: Bay, sizes: Sizes) -> _Placed:
    return _Placed(bay, sizes, check_floor(sheet, proposal.part.kind, bay, proposal.part.sized(sizes)), sheet)


def _count(placed: Iterable[_Placed], *statuses: str) -> int:
    return sum(check.status in statuses for each in placed for check in each.sheet.checks)


def _layout(sheet: Sheet, proposal: Proposal, bays: Sequence[Bay]) -> Sizes:
    def design(trial: Sheet, bay: Bay, layout: Sizes | None) -> tuple[Sizes, Floor]:
        floor = proposal.part.kind.check(trial, bay, proposal.part.sized(layout))
        return floor.layout, floor

    return common_layout(sheet, bays, design)


def _runs(placed: _Placed, member: Member) -> list[frozenset[tuple[float, float]]]:
    x, y = origin(placed.bay)
    return [frozenset((round(x + float(dx), 3), round(y + float(dy), 3)) for dx, dy in run) for run in member.runs]


def _disagreements(placed: Sequence[_Placed]) -> list[dict[int, Member]]:
    """For each shared member that has two sizes, what each bay makes of it, by the bay's index."""
    sharers: dict[object, dict[int, Member]] = {}
    for index, each in enumerate(placed):
        for member in (*each.floor.members, *each.floor.details):
            for run in _runs(each, member) if member.given is not None else ():
                sharers.setdefault(run, {})[index] = member
    return [found for found in sharers.values() if len({repr(member.given) for member in found.values()}) > 1]


def _merged(sizes: Sizes, more: Sizes) -> Sizes:
    merged = dict(sizes)
    for key, value in more.items():
        old = merged.get(key)
        merged[key] = _merged(old, value) if isinstance(old, Mapping) and isinstance(value, Mapping) else value
    return merged


def _settled(
    sheet: Sheet, proposal: Proposal, placed: Sequence[_Placed], sharers: dict[int, Member]
) -> dict[int, _Placed]:
    """The bays with the heavier of their two sizes, unless the other leaves fewer checks failing."""

    def both_with(size: Member) -> dict[int, _Placed]:
        sizes = {index: _merged(placed[index].sizes, {own.name: size.given}) for index, own in sharers.items()}
        return {index: _place(sheet.trial(), proposal, placed[index].bay, each) for index, each in sizes.items()}

    tried = []
    distinct = {repr(member.given): member for member in sharers.values()}.values()
    for size in sorted(distinct, key=lambda member: (member.weight, member.label), reverse=True):
        tried.append(both_with(size))
        if not _count(tried[-1].values(), FAIL, NOT_CHECKED):
            break
    return min(tried, key=lambda bays: _count(bays.values(), FAIL, NOT_CHECKED))


def _with_shared_sizes(sheet: Sheet, proposal: Proposal, placed: list[_Placed]) -> list[_Placed]:
    """Gives both bays one size for each member that they share."""
    for _ in range(_MOST_ROUNDS):
        disagreements = _disagreements(placed)
        if not disagreements:
            return placed
        for sharers in disagreements:
            for index, settled in _settled(sheet, proposal, placed, sharers).items():
                placed[index] = settled
    reason = "Neighboring bays do not settle on one size for a member that they share. Give its size in the spec."
    sheet.not_checked("shared_members", "One size for each shared member", reason, "Design criteria")
    return placed


def _alike(placed: Sequence[_Placed]) -> list[list[_Placed]]:
    """Bays with the same spans, sizes and ratios, as mirror images have."""
    groups: dict[object, list[_Placed]] = {}
    for each in placed:
        ratios = sorted((round(check.ratio or 0, 6), check.status) for check in each.sheet.checks)
        labels = sorted(member.label for member in each.floor.members)
        key = (each.bay.span("x"), each.bay.span("y"), round(each.floor.weight, 12), *ratios, *labels)
        groups.setdefault(key, []).append(each)
    return list(groups.values())


def _role(name: str) -> str:
    """`girder_C` is a girder."""
    return re.sub(r"[_ ]([A-Z]+|\d+)$", "", name).replace("_", " ")


def _schedule(sheet: Sheet, placed: Sequence[_Placed]) -> None:
    runs = {run: member for each in placed for member in each.floor.members for run in _runs(each, member)}
    kinds: dict[tuple[str, str, float], list[float]] = {}
    for run, member in runs.items():
        (x1, y1), (x2, y2) = min(run), max(run)
        length = round(((x2 - x1) ** 2 + (y2 - y1) ** 2) ** 0.5, 3)
        kinds.setdefault((_role(member.name), member.label, length), []).append(member.ratio or 0.0)
    rows = [
        [role, label, show(length, "ft"), len(ratios), ratio_text(max(ratios))]
        for (role, label, length), ratios in sorted(kinds.items())
    ]
    if rows:
        sheet.table("Member schedule", ["Member", "Size", "Length", "Count", "Greatest ratio"], rows, answer=True)


def _totals(sheet: Sheet, shown: Sequence[tuple[_Placed, int]]) -> tuple[Floor, float]:
    """The whole floor, from its distinct bays and how many there are of each, and its area."""
    floors = [each.floor for each, _ in shown]
    areas = []
    for each, count in shown:
        corner = each.bay.corner
        areas.append(
            sheet.let(f"area.{corner}", count * each.bay.area, "sf", f"Bays like {corner}", symbol=f"A_{corner}")
        )
    takeoffs = [(each, count) for each, count in shown if each.floor.takeoff]
    amounts: dict[str, Any] = {
        item.name: sum(
            count * named(getattr(each.floor.takeoff, item.name), each.bay.corner) for each, count in takeoffs
        )
        for item in ITEMS
    }

    def by_bay(name: str) -> list[float]:
        found = [(getattr(each.floor, name), each.bay.corner) for each, _ in shown]
        return [named(value, corner) for value, corner in found if value is not None]

    def most(name: str) -> float | None:
        return greatest(*by_bay(name)) if by_bay(name) else None

    sizes: dict[str, dict[str, None]] = {}
    for member, size in (pair for floor in floors for pair in floor.summary):
        sizes.setdefault(_role(member), {})[size] = None
    ratings = [floor.fire_rating for floor in floors if floor.fire_rating is not None]
    floor = Floor(
        weight=sum(weight * area for weight, area in zip(by_bay("weight"), areas, strict=True)) / sum(areas),
        depth=greatest(*by_bay("depth")),
        slab_depth=most("slab_depth"),
        max_deflection=most("max_deflection"),
        summary=[(role, next(iter(found)) if len(found) == 1 else "as scheduled") for role, found in sizes.items()],
        takeoff=floors[0].takeoff and replace(floors[0].takeoff, **amounts),
        vibration=max(
            (floor.vibration for floor in floors if floor.vibration), key=lambda check: check.demand or 0, default=None
        ),
        fire_rating=min(ratings, default=None),
        fireproofing=floors[0].fireproofing,
        section=max(floors, key=lambda floor: floor.depth).section,
    )
    return record_floor(sheet, floor), sum(areas)


def design_whole_floor(
    book: Book, sheet: Sheet, spec: Spec, proposal: Proposal, fixed: Mapping[str, Sizes]
) -> tuple[Design, dict[str, Sizes]]:
    """The floor, and each bay's sizes by `<path>@<corner>`. Each distinct bay gets a page of its own."""
    grid, path = proposal.bay.grid, proposal.part.path
    if len(grid.x) * len(grid.y) > MOST_WHOLE_FLOOR_BAYS:
        fix = "Name single bays, or shorten the grid."
        raise InputError(f"{proposal.bay.path}.at", f"The limit for `all` is {MOST_WHOLE_FLOOR_BAYS} bays. {fix}")
    bays = [replace(proposal.bay, at=(i, j)) for i in range(len(grid.x)) for j in range(len(grid.y))]
    if proposal.part.kind.design_grid:
        keys = [fixed.get(f"{path}@{bay.corner}", {}) for bay in bays]
        options = [(bay, proposal.part.sized(sizes)) for bay, sizes in zip(bays, keys, strict=True)]
        part = copy(proposal.part)
        part.kind = replace(part.kind, check=part.kind.design_grid(sheet, options))
        proposal = proposal._replace(part=part)
        placed = [_place(sheet.trial(), proposal, bay, sizes) for bay, sizes in zip(bays, keys, strict=True)]
    elif f"{path}@{bays[0].corner}" in fixed:
        placed = [_place(sheet.trial(), proposal, bay, fixed[f"{path}@{bay.corner}"]) for bay in bays]
    else:
        layout = _layout(sheet, proposal, bays)
        placed = _with_shared_sizes(sheet, proposal, [_place(sheet.trial(), proposal, bay, layout) for bay in bays])

    shown, rows = [], []
    for first, *others in _alike(placed):
        corner = first.bay.corner
        page = book.page(f"{proposal.id}.{corner}", f"{sheet.title}, bay {corner}", f"Bay {proposal.bay.name}")
        page.kind = f"bay of {proposal.id}"
        recorded = _place(page, proposal, first.bay, first.sizes)
        shown.append((recorded, 1 + len(others)))
        check = page.governing
        like = ", ".join(other.bay.corner for other in others)
        rows.append([corner, like, worst_status(page.checks), check and check.label, check and ratio_text(check.ratio)])
    checks = [*sheet.checks, *(check for each, _ in shown for check in each.sheet.checks)]
    sheet.heading("The whole floor")
    sheet.assume(
        "On a whole floor, bays with the same spans, sizes and ratios print once; a mirror image counts as the same."
    )
    sheet.table("Distinct bays", ["Bay", "Also stands for", "Status", "Governing check", "Ratio"], rows, answer=True)
    if sheet.recording and any(each.floor.members for each in placed):
        recorded_bays = {each.bay.corner: each for each, _ in shown}
        drawn = (recorded_bays.get(each.bay.corner, each) for each in placed)
        for view in framing_plans([CheckedBay(each.bay, each.floor, each.sheet.checks) for each in drawn], checks):
            sheet.figure(view, answer=True)
    _schedule(sheet, placed)
    sheet.note("In the totals below, a bay's name stands for its value on its own sheet.")
    design = priced(sheet, spec, proposal, *_totals(sheet, shown))
    return replace(design, checks=checks), {f"{path}@{each.bay.corner}": each.floor.sizes for each in placed}
