"""A beam or girder that is lifted by what it carries, as at the end of a short span beside a long one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from floorspec.analysis.span_loads import Load
from floorspec.calc import Sheet
from floorspec.members.gathering import Reach, Tributary
from floorspec.members.gravity import ByCase
from floorspec.model.loads import Action, Origin
from floorspec.systems.one_way.plan.demands import SOURCE
from floorspec.systems.one_way.plan.flow import Arriving
from floorspec.systems.one_way.plan.scheme import Scheme

_DEAD_FACTOR, _LIVE_FACTOR = 1.2, 1.6
_LIFTING = "lifting"


def _variable(scheme: Scheme, origin: Origin) -> ByCase:
    return {case: load for case, load in scheme.cases(origin).items() if case != "D" and load > 0}


def _is_lifted(scheme: Scheme, arriving: Arriving, L: float) -> bool:
    """Whether the factored load is upward anywhere, without the member's own weight."""
    loads = [(each, _DEAD_FACTOR * float(scheme.cases(each.origin).get("D", 0.0))) for each in arriving.real]
    loads += [
        (each, _LIVE_FACTOR * sum(map(float, _variable(scheme, each.origin).values()))) for each in arriving.least
    ]

    def total(actions: Iterable[tuple[Action, float]], at: float) -> float:
        return sum(size * min(each.amount, each.end_amount) for each, size in actions if each.start <= at <= each.end)

    lines, points = ([load for load in loads if load[0].is_point == is_point] for is_point in (False, True))
    places = {(each.start + each.end) / 2 for each, size in loads if size * min(each.amount, each.end_amount) < 0}
    # A point load acts on about half of the span.
    return any(total(lines, at) * L / 2 + total(points, at) < 0 for at in places)


def record_uplift(sheet: Sheet, scheme: Scheme, arriving: Arriving, L: float) -> Mapping[str, Sequence[Load]]:
    """By case: the dead load that really arrives, and each variable load where it lifts. Nothing if it stays down."""
    if not _is_lifted(scheme, arriving, float(L)):
        return {}
    sheet = sheet.part("uplift", "Uplift, as a second set of loads", folded=True)
    sheet.note("Dead load is as it really arrives. Live load is unreduced, and only on the spans from which it lifts.")
    loads, actions = scheme.loads, list(arriving.real)
    cases = {origin: {"D": own.get("D", 0.0)} for origin, own in loads.cases.items()}
    titles, units = dict(loads.titles), dict(loads.units)
    for origin, start, end, amount, end_amount, through in arriving.least:
        if variable := _variable(scheme, origin):
            upward = Origin(_LIFTING, f"{origin.kind} {origin.name}")
            cases[upward] = {case: -load for case, load in variable.items()}
            titles[upward], units[upward] = f"{titles[origin]} that lifts it", units[origin]
            actions.append(Action(upward, start, end, -amount, -end_amount, through))
    lifting = replace(scheme, loads=loads._replace(sets={}, cases=cases, titles=titles, units=units))
    reach = Reach(L, (), Tributary(strip=0.0, sets={}, KLL=1), source=SOURCE, main="c", AT=0.0)
    return lifting.gather(sheet, reach, actions).cases
