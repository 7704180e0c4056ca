"""`at: all`: the grid is designed as one floor, and each distinct bay is reported."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from floorspec.calc import Book, InputError, Sheet, greatest, named, ratio_text, show
from floorspec.calc.check import worst_status
from floorspec.compare.comparison import Design
from floorspec.compare.plans import CheckedBay, framing_plans, runs_on_grid
from floorspec.compare.quantities import ITEMS
from floorspec.runner.floors import check_floor, priced, record_floor
from floorspec.runner.plugin_grid import keys_by_bay
from floorspec.spec.bay import Bay, Proposal
from floorspec.spec.limits import MOST_WHOLE_FLOOR_BAYS
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.systems.interface import Floor, FloorSystem


class _Placed(NamedTuple):
    """One bay as it is checked, with its `options`."""

    bay: Bay
    options: object
    floor: Floor
    sheet: Sheet


def _place(sheet: Sheet, system: FloorSystem, bay: Bay, options: object) -> _Placed:
    return _Placed(bay, options, check_floor(sheet, system, bay, options), sheet)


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
    members = ((each.bay, member) for each in placed for member in each.floor.members)
    runs = {frozenset(run): member for bay, member in members for run in runs_on_grid(bay, member)}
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
    system, keys = proposal.part.kind, [fixed.get(f"{path}@{bay.corner}", {}) for bay in bays]
    if not (system.design_grid or any(keys)):
        keys = keys_by_bay(sheet, proposal, bays)
    options = [(bay, proposal.part.sized(sizes)) for bay, sizes in zip(bays, keys, strict=True)]
    if system.design_grid:
        system = replace(system, check=system.design_grid(sheet, options))
    placed = [_place(sheet.trial(), system, bay, own) for bay, own in options]

    shown, rows = [], []
    for first, *others in _alike(placed):
        corner = first.bay.corner
        page = book.page(f"{proposal.id}.{corner}", f"{sheet.title}, bay {corner}", f"Bay {proposal.bay.name}")
        page.kind = f"bay of {proposal.id}"
        recorded = _place(page, system, first.bay, first.options)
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
