"""A flat plate with unbonded tendons, banded one way and distributed the other."""

from floorspec.calc import Sheet
from floorspec.members.plan_loads import PlanLoads
from floorspec.model.plan import Plan
from floorspec.spec.part import PlanOptions
from floorspec.systems.interface import BayCheck, FloorSystem, PlanFloor
from floorspec.systems.post_tensioned_slab.floor import check_bay
from floorspec.systems.post_tensioned_slab.options import BayOptions, PostTensionedSlab


def _check_plan(sheet: Sheet, plan: Plan, loads: PlanLoads, options: PlanOptions) -> PlanFloor:
    # Only a plan needs the plate solver, which is slow to import.
    from floorspec.systems.post_tensioned_slab.plate.floor import check_on_plan

    return check_on_plan(sheet, plan, loads, options)


def _design_grid(sheet: Sheet, bays: BayOptions) -> BayCheck:
    from floorspec.systems.post_tensioned_slab.grid import design_grid

    return design_grid(sheet, bays)


SYSTEM = FloorSystem(
    type="post_tensioned_slab",
    title="Post-tensioned flat plate",
    schema={"$ref": "post_tensioned_slab.json"},
    options=PostTensionedSlab,
    check=check_bay,
    check_plan=_check_plan,
    design_grid=_design_grid,
    notes={
        "formwork": "Flat tables, which can be struck once the tendons are stressed, at about three days.",
        "lead_time": "Short, but the tendons are cut to order from shop drawings.",
        "labour": "High on site, with a trained crew to place and stress the tendons; fewer bars than a plain slab.",
        "constructability": "A thin, flat soffit. Later holes must miss the tendons, and stiff walls need pour strips.",
    },
)
