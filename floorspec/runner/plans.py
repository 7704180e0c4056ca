"""Runs one system on one plan, and holds its reactions against the loads that were put on it."""

from collections.abc import Mapping, Sequence
from functools import partial

from floorspec.calc import Sheet, named, show
from floorspec.codes.asce7.rain import PONDING
from floorspec.compare.plan_drawings import loading_plan
from floorspec.members.concrete.weather import warn_of_weather
from floorspec.members.gathering import GEOMETRY
from floorspec.members.loads import CASE_NAMES
from floorspec.members.plan_loads import NO_PONDING, PlanLoads, record_plan_loads
from floorspec.model.loads import RAIN, Origin, Shares, add_shares
from floorspec.model.plan import Plan
from floorspec.runner.floors import complete_floor, is_cast
from floorspec.spec.bay import Proposal
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.systems.bay_by_bay import check_bay_by_bay
from floorspec.systems.interface import ColumnLoad, DesignedPlan, PlanFloor

_ALWAYS = ("D", "L", "Lr", "S")
_MEASURES = {"psf": ("sf", "A", "area"), "plf": ("ft", "l", "length"), "kip": ("", "k", "part")}
_OUT_OF_BALANCE = 1e-4
_NOTHING = 1e-7


def design_plan(sheet: Sheet, spec: Spec, proposal: Proposal, plan: Plan, sizes: Sizes | None) -> DesignedPlan:
    """`sizes` are those of an earlier design, to check as given."""
    system = proposal.part.kind
    check_plan = system.check_plan or partial(check_bay_by_bay, system)
    drawings = sheet.part("", "The plan")
    inputs = [*plan.criteria.grid.x, *plan.criteria.grid.y, plan.criteria.grid.edge]
    what = "Floor area to the slab edge, less openings"
    area = drawings.given("area", plan.area, "sf", what, symbol="A", source=GEOMETRY, inputs=inputs)
    drawings.figure(loading_plan(plan))
    loads = record_plan_loads(sheet, plan)
    found = check_plan(sheet, plan, loads, proposal.part.sized(sizes))
    _flag_ponding(sheet, plan)
    if is_cast(found.floor):
        warn_of_weather(sheet, plan, loads)
    sums = _check_statics(sheet, plan, loads, found)
    floor = complete_floor(sheet, system, plan.criteria, found.floor)
    return DesignedPlan(**{**vars(found), "floor": floor}, plan=plan, loads=loads, sums=sums, area=area)


def _flag_ponding(sheet: Sheet, plan: Plan) -> None:
    """For a system that made no check of it. Rain on a cantilever or an overhang runs off."""
    wet = (load.where for load in plan.loads if load.origin == RAIN and plan.sources[RAIN].ponding)
    is_checked = any("ponding" in check.id.removeprefix(sheet.prefix).split(".") for check in sheet.checks)
    if not is_checked and any(area.overlap(bay) for area in wet for bay in plan.bays.values()):
        sheet.not_checked("ponding", "Ponding", f"It is not calculated for this system. {NO_PONDING}", PONDING)


def _record_sums(
    sheet: Sheet, loads: PlanLoads, shares: Mapping[Origin, float], structure: float, who: str
) -> tuple[dict[str, float], ColumnLoad]:
    """Record each case as the sum of its sources, each times how much of it there is. Also returns those shares."""
    recorded: Shares = {}
    sums = {**dict.fromkeys(_ALWAYS, 0.0), "D": structure}
    for number, origin in enumerate((each for each in loads.titles if abs(shares.get(each, 0.0)) > _NOTHING), 1):
        unit, letter, noun = _MEASURES[loads.units[origin]]
        amount = recorded[origin] = sheet.given(
            f"share.{origin.kind.split()[-1]}.{origin.name}",
            shares[origin],
            unit,
            f"{who}: {noun} of {loads.titles[origin]}",
            symbol=f"{letter}{number}",
            source="load path",
            inputs=loads.inputs[origin],
        )
        for case, load in loads.cases[origin].items():
            if load:
                sums[case] = sums.get(case, 0.0) + load * amount
    sums = {case: sheet.let(case, load, "kip", f"{who}: {CASE_NAMES[case]} load") for case, load in sums.items()}
    return sums, ColumnLoad("", (0.0, 0.0), recorded, structure)


def _record_column(
    sheet: Sheet, loads: PlanLoads, name: str, parts: Sequence[ColumnLoad]
) -> tuple[dict[str, float], ColumnLoad]:
    shares: Shares = {}
    for part in parts:
        add_shares(shares, part.shares)
    members = ", ".join(part.member for part in parts if part.member)
    what = f"Column {name}: slab and framing" + (f", from {members}" if members else "")
    weights = [part.structure for part in parts]
    structure = sheet.given(
        "structure", sum(map(float, weights)), "kip", what, symbol="Ds", source="load path", inputs=weights
    )
    return _record_sums(sheet, loads, shares, structure, f"Column {name}")


def _check_statics(sheet: Sheet, plan: Plan, loads: PlanLoads, found: PlanFloor) -> dict[str, ColumnLoad]:
    part = sheet.part("", "Column reactions and statics")
    part.note("Reactions are unfactored and unreduced, with every span loaded, and without the columns' own weight.")
    working = part.part("", "Working of each reaction", folded=True)
    recorded = {
        name: _record_column(working.scope(f"column_{name}"), loads, name, found.columns.get(name, ()))
        for name in plan.columns
    }
    columns = {name: cases for name, (cases, _) in recorded.items()}
    part.heading("Loads put on the floor")
    structure = part.let("total.structure", found.structure, "kip", "The floor: slab and framing", symbol="Ds")
    totals, _ = _record_sums(part.scope("total"), loads, plan.totals, structure, "The floor")
    cases = [case for case in totals if totals[case] or any(column.get(case) for column in columns.values())]
    rows = [[name, *(column.get(case) for case in cases)] for name, column in columns.items()]
    part.table("Reactions on the columns", ["Column", *cases], rows)
    part.heading("Statics")
    errors = []
    for case in cases:
        reactions = [column[case] for column in columns.values() if case in column]
        what, symbol = f"Sum of the reactions: {CASE_NAMES[case]} load", f"sum_R{case}"
        total = sum(map(float, reactions))
        total = part.given(f"reactions.{case}", total, "kip", what, symbol=symbol, source="table", inputs=reactions)
        errors.append((abs(total - named(totals[case], case)), abs(totals[case]) or 1.0))
    error, load = max(errors, key=lambda pair: round(float(pair[0]) / float(pair[1]), 9))
    what = "Greatest difference between a case's reactions and its loads"
    error = part.given(
        "imbalance", round(float(error), 6), "kip", what, symbol="Delta_R", source="as above", inputs=[error]
    )
    limit = part.let(
        "imbalance_limit", _OUT_OF_BALANCE * load, "kip", f"Limit: {show(_OUT_OF_BALANCE, '%')}", symbol="Delta_max"
    )
    sheet.check("statics", "Reactions balance the loads", error, limit, "kip", "Statics", detail=True)
    return {name: total for name, (_, total) in recorded.items()}
