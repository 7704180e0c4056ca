"""Runs one system in one bay, and records what the comparison needs."""

from dataclasses import replace
from typing import Any

from floorspec.calc import InputError, Sheet
from floorspec.compare.comparison import Design
from floorspec.compare.quantities import record_carbon, record_cost, record_takeoff
from floorspec.spec.bay import Bay, Proposal
from floorspec.spec.model import Spec
from floorspec.systems.interface import Floor, FloorSystem

_PROTECTED = (
    "Unless the spec gives more, the cover of a concrete floor is that for concrete out of the weather: indoors, or"
    " under roofing or a membrane."
)


def record_floor(sheet: Sheet, floor: Floor) -> Floor:
    """The floor with its figures for the comparison on the sheet."""

    def optional(name: str, value: float | None, description: str) -> float | None:
        return None if value is None else sheet.let(name, value, "in", description)

    sheet.heading("Results for the floor", brief=True)
    return replace(
        floor,
        weight=sheet.let("weight", floor.weight, "psf", "Weight of the structure per floor area"),
        slab_depth=optional("slab_depth", floor.slab_depth, "Depth of the slab"),
        depth=sheet.let("depth", floor.depth, "in", "Depth from the top of the slab to the lowest soffit"),
        max_deflection=optional("max_deflection", floor.max_deflection, "Greatest deflection"),
        takeoff=floor.takeoff and record_takeoff(sheet, floor.takeoff),
    )


def check_floor(sheet: Sheet, system: FloorSystem, bay: Bay, options: Any) -> Floor:
    return complete_floor(sheet, system, bay, system.check(sheet, bay, options))


def is_cast(floor: Floor) -> bool:
    """Whether it is of concrete that is cast in forms."""
    return bool(floor.takeoff and floor.takeoff.formwork)


def complete_floor(sheet: Sheet, system: FloorSystem, bay: Bay, floor: Floor) -> Floor:
    """Records what a system returned, and holds it to the limits that are the same for every system."""
    if not sheet.checks:
        sheet.not_checked("checks", "The floor", "The system made no checks.", system.title)
    floor = record_floor(sheet, floor)
    if is_cast(floor):
        sheet.assume(_PROTECTED)
    if bay.max_depth is not None:
        sheet.check("max_depth", "Depth of the floor", floor.depth, bay.max_depth, "in", "Design criteria", detail=True)
    if bay.fire_rating is not None and floor.fire_rating is None:
        sheet.not_checked("fire_rating", "Fire rating", "The system gives no rating.", "Design criteria")
    if floor.vibration is None:
        sheet.exclude("Walking vibration of a system for which no acceleration is given.")
        if bay.vibration.limit is not None:
            reason = (
                "floorspec does not calculate this system's vibration. "
                "Check it elsewhere, and give the system a bay of its own without the limit."
            )
            sheet.not_checked("vibration_limit", "Walking vibration", reason, "Design criteria")
    return floor


def priced(sheet: Sheet, spec: Spec, proposal: Proposal, floor: Floor, area: float) -> Design:
    """The floor with its cost and carbon; `area` is what its takeoff covers."""
    area = sheet.let("takeoff.area", area, "sf", "Floor area of the takeoff", symbol="A")
    cost = record_cost(sheet, proposal.cost, spec.prices, floor.takeoff, area)
    return Design(floor, sheet.checks, cost, record_carbon(sheet, spec.carbon, floor.takeoff, area))


def redesign(sheet: Sheet, spec: Spec, proposal: Proposal) -> Design | None:
    """The system with its given sizes designed afresh, unrecorded. None if it has none to drop."""
    options = proposal.part.redesigned().options
    if options == proposal.part.options:
        return None
    trial = sheet.trial()
    try:
        floor = check_floor(trial, proposal.part.kind, proposal.bay, options)
    except InputError:
        # The spec has enough to check its sizes, but not to design others.
        return None
    # The spec's cost per area is for the sizes that it gives, so only unit prices can cost other sizes.
    return priced(trial, spec, proposal._replace(cost=None), floor, proposal.bay.area)
