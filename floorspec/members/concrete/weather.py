"""The cover of a concrete floor where the weather is known to reach it."""

from floorspec.calc import WARN, Sheet, constant, show
from floorspec.codes.aci318 import detailing, post_tensioned
from floorspec.members.plan_loads import PlanLoads
from floorspec.model.plan import Plan

_NAME, _TITLE = "weather_cover", "Cover in the weather"


def _open_places(plan: Plan, loads: PlanLoads) -> str:
    """The cantilevers and the floors that take snow or rain, in words. A plain roof is taken to have roofing."""
    wet = [
        load.where
        for load in plan.loads
        if len(load.where.axes) == 2 and any(loads.cases[load.origin].get(case) for case in "SR")
    ]
    places = [f"cantilever {each.name}" for each in plan.cantilevers if any(map(each.area.overlap, wet))]
    floors = (
        piece.load.name
        for area in wet
        for piece in plan.pieces_in(area)
        if piece.load.live and piece.area.overlap(plan.bays[piece.bay])
    )
    return " and ".join([*places, *(f"the floor with load set {name}" for name in dict.fromkeys(floors))])


def _reason(places: str, fix: str) -> str:
    return f"Snow or rain falls on {places}, but the cover is for a protected slab or one under a membrane. {fix}"


def check_weather_cover(
    sheet: Sheet, plan: Plan, loads: PlanLoads, cover: float, largest_bar: int = 0, *, has_tendons: bool = False
) -> None:
    """Check `weather_cover`, if any of the floor is open. It only warns, since a membrane would do instead."""
    if not (places := _open_places(plan, loads)):
        return
    least, clause = detailing.weather_cover(largest_bar), detailing.COVER
    about = f"Least cover in the weather, to #{largest_bar} bars"
    if has_tendons:
        least, clause = detailing.PRESTRESSED_WEATHER_COVER, post_tensioned.COVER
        about = "Least cover in the weather, in a prestressed slab"
    needed = sheet.let("cover_weather", constant(least, "in"), "in", about, clause, symbol="cw")
    check = sheet.check(_NAME, _TITLE, needed, cover, "in", clause, over=WARN, detail=True)
    if check.status == WARN:
        check.note = _reason(places, f"Specify a membrane, or give `cover: {show(least, 'in')}`.")


def warn_of_weather(sheet: Sheet, plan: Plan, loads: PlanLoads) -> None:
    """For a concrete system that made no check of it."""
    if not any(check.id.endswith(_NAME) for check in sheet.checks) and (places := _open_places(plan, loads)):
        fix = "Specify a membrane, or see that the bars there have 1.5 in of cover, and 2 in from #6."
        sheet.warn(_NAME, _TITLE, _reason(places, fix), detailing.COVER)
