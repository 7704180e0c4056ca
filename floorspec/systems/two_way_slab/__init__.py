"""A two-way slab on columns: a flat plate or a flat slab, with or without edge beams."""

from floorspec.calc import Sheet
from floorspec.members.plan_loads import PlanLoads
from floorspec.model.plan import Plan
from floorspec.spec.part import PlanOptions
from floorspec.systems.interface import BayCheck, FloorSystem, PlanFloor
from floorspec.systems.two_way_slab.floor import check_two_way_slab
from floorspec.systems.two_way_slab.options import BayOptions, TwoWaySlab


def _check_plan(sheet: Sheet, plan: Plan, loads: PlanLoads, options: PlanOptions) -> PlanFloor:
    # The plate needs numpy, which is slow to import.
    from floorspec.systems.two_way_slab.plate.floor import check_plate

    return check_plate(sheet, plan, loads, options)


def _design_grid(sheet: Sheet, bays: BayOptions) -> BayCheck:
    from floorspec.systems.two_way_slab.grid import design_grid

    return design_grid(sheet, bays)


SYSTEM = FloorSystem(
    type="two_way_slab",
    title="Two-way concrete slab",
    schema={"$ref": "two_way_slab.json"},
    options=TwoWaySlab,
    check=check_two_way_slab,
    check_plan=_check_plan,
    design_grid=_design_grid,
    notes={
        "formwork": "Flat tables with shores and reshores; drop panels and edge beams add cut forms.",
        "lead_time": "Short: concrete and bars are local.",
        "labour": "High on site, for forming, placing bars and finishing.",
        "constructability": "A flat soffit suits services, but openings near columns need early planning.",
    },
)
