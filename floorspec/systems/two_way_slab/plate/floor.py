"""Designs and checks a two-way slab on a plan, and gathers what the building and the comparison need."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from floorspec.calc import Sheet, greatest, show
from floorspec.codes import fire
from floorspec.members.plan_loads import PlanLoads
from floorspec.members.plate.deflection import PanelSag
from floorspec.members.plate.forces import Forces
from floorspec.members.plate.layout import Layout
from floorspec.members.plate.loading import PlateLoads
from floorspec.members.plate.sections import record_depths
from floorspec.members.plate.strips import BOTTOM, TOP, regions_of
from floorspec.members.plate.total_moments import record_total_moments
from floorspec.members.plate.unbalanced import moment_ranges
from floorspec.members.slab.model import BeamSize, Outline
from floorspec.model.loads import ColumnLoad, SlabMoment
from floorspec.model.places import Cell
from floorspec.model.plan import Plan
from floorspec.spec.grid import AXES
from floorspec.spec.part import PlanOptions
from floorspec.spec.unused import warn_unused
from floorspec.systems.interface import Floor, PlanFloor, PlanMember, PlanSlab, Takeoff
from floorspec.systems.two_way_slab.columns import warn_of_stronger_columns
from floorspec.systems.two_way_slab.drawings import section
from floorspec.systems.two_way_slab.options import DropPanel, note_built, refuse_faulty_sizes
from floorspec.systems.two_way_slab.plate import drawings
from floorspec.systems.two_way_slab.plate.basis import record_analysis, state_assumptions
from floorspec.systems.two_way_slab.plate.checking import Strength, check_deflection, check_limits, check_strength
from floorspec.systems.two_way_slab.plate.design import design_plate, drop_size, with_rails
from floorspec.systems.two_way_slab.plate.keys import PlateKeys, read_keys, resized
from floorspec.systems.two_way_slab.plate.reinforcing import Meshed, Reinforced, record_slab
from floorspec.systems.two_way_slab.plate.schedule import (
    all_sizes,
    formwork,
    layout_sizes,
    rails_summary,
    record_schedules,
)
from floorspec.systems.two_way_slab.remedies import beam_text, summary


def column_loads(forces: Forces) -> Iterator[tuple[str, list[ColumnLoad]]]:
    """Whatever the slab is designed for, a column takes the live load wherever it adds to its moment."""
    loading, origins = forces.loading, forces.loading.loads.origins
    ranges = moment_ranges(forces.model, [loading.total("L"), loading.total("Lr")]).tolist()
    patterns = dict.fromkeys(part.pattern for part in loading.parts if part.case == "L")
    in_pattern = np.array([[part.case == "L" and part.pattern == each for each in patterns] for part in loading.parts])
    for name, by_origin, by_part, floor, roof in zip(
        forces.layout.plan.columns, forces.by_origin.tolist(), forces.by_part, *ranges, strict=True
    ):
        (*shares, structure), moments = by_origin[0], {}
        for number, axis in enumerate(AXES, 1):
            *units, own = by_origin[number]
            # The slab's own patterns have the concentrated load.
            live = [*floor[number - 1], *(by_part[number] @ in_pattern).round(4).tolist()]
            moments[axis] = SlabMoment(
                shares=dict(zip(origins, units, strict=True)),
                structure=own,
                live=(min(live), max(live)),
                roof_live=tuple(roof[number - 1]),
            )
        load = ColumnLoad("", (0.0, 0.0), dict(zip(origins, shares, strict=True)), structure, moments)
        yield name, [load]


def _members(slab: Reinforced, strength: Strength) -> Iterator[PlanMember]:
    size = slab.outline.beam
    for span in slab.spans:
        assert size
        beam, checks = strength.beams[span.name]
        yield PlanMember(
            name=span.name,
            kind="edge beam",
            material="concrete",
            start=(span.line.x0, span.line.y0),
            end=(span.line.x1, span.line.y1),
            size=beam_text(size),
            checks=checks,
            depth=float(size.depth),
            width=float(size.width),
            remarks=str(beam.cage),
        )


def _slabs(slab: Reinforced) -> Iterator[tuple[Cell, PlanSlab]]:
    concrete, plan = slab.forces.model.slab, slab.forces.layout.plan
    mix = plan.criteria.materials.concrete
    for cell in plan.bays:
        h = float(concrete.zoned.get(cell, concrete.h))
        yield cell, PlanSlab(depth=h, label=f"{show(h, 'in')} slab", axes="xy", material="concrete", mix=mix)


def _draw(sheet: Sheet, slab: Reinforced, strength: Strength, panels: Sequence[PanelSag]) -> None:
    for axis in AXES:
        sheet.figure(drawings.bar_plan(slab, TOP, [axis]), answer=True)
    sheet.figure(drawings.bar_plan(slab, BOTTOM, AXES), answer=True)
    sheet.figure(drawings.punching_plan(slab, strength), answer=True)

    def draw_results(own: Sheet) -> None:
        own.figure(drawings.deflection_plan(slab, panels))
        for axis in AXES:
            own.figure(drawings.moment_plan(slab, strength, axis))

    sheet.when_printed(draw_results)


def _name_what_passes(sheet: Sheet, meshed: Meshed, keys: PlateKeys) -> None:
    """On each failing check that has no remedy of its own."""
    if all(check.remedy or check.status != "fail" for check in sheet.checks):
        return
    plan, text = meshed.layout.plan, "No thickness passes: try larger columns, drop panels or stronger concrete"
    free = with_rails(plan, resized(keys))
    if free != with_rails(plan, keys):
        size = drop_size(plan, keys.own)
        if size and free.own.drops:
            free = replace(free, own=replace(free.own, drop_panel=DropPanel(size)))
        trial = design_plate(sheet, meshed, free)
        if not trial.failing:
            parts = [" ".join(pair) for pair in summary(trial.slab.outline)] + ["stud rails"] * any(
                trial.slab.rails.values()
            )
            parts += ["a raised γf at its edges"] * any(each.raises for each in trial.slab.connections.values())
            text = f"With designed bars, the whole floor passes with {' and '.join(parts)}"
    for check in sheet.checks:
        if check.status == "fail" and not check.remedy:
            check.remedy = text


def check_plate(sheet: Sheet, plan: Plan, loads: PlanLoads, options: PlanOptions) -> PlanFloor:
    asked = read_keys(plan, options)
    refuse_faulty_sizes(plan.criteria, asked.own)
    keys, layout = with_rails(plan, asked), Layout(plan, drop_size(plan, asked.own), bool(asked.own.beams))
    meshed = Meshed(layout, regions_of(layout), PlateLoads(sheet.trial(), layout, loads))
    slab = design_plate(sheet, meshed, keys).slab
    note_built(sheet, keys.own)
    plans, part = sheet.part("", "Plans of the slab"), sheet.part("", "The slab and its analysis")
    concrete = record_slab(part, plan, keys, slab.outline)
    forces = slab.forces.on_sheet(concrete)
    depths = record_depths(part, forces.model, slab.largest, keys.own.d)
    state_assumptions(part, bool(concrete.beam))
    weight = record_analysis(part, forces)
    record_total_moments(part, forces)
    limits = sheet.part("", "Thickness and cover")
    thickness = check_limits(limits, slab, forces)
    strength = check_strength(sheet, slab, forces, depths)
    panels = check_deflection(sheet.part("", "Deflection"), slab, forces, limits, thickness)
    rebar = record_schedules(sheet, slab, strength) + sum(beam.rebar for beam, _ in strength.beams.values())
    _draw(plans, slab, strength, panels)
    _name_what_passes(sheet, meshed, asked)
    warn_of_stronger_columns(sheet, plan.criteria)
    warn_unused(sheet, "unused_method", "a slab on a plan is analyzed as a plate.", keys.own.method)
    thickest = greatest(*dict.fromkeys([concrete.h, *concrete.zoned.values()]))
    beam = concrete.beam and BeamSize(concrete.beam.bw, concrete.beam.h)
    floor = Floor(
        weight=weight / sheet.given("slab_area", plan.area, "sf", "Floor area", symbol="A", source="the plan"),
        depth=Outline(thickest, concrete.drop, beam).depth,
        slab_depth=concrete.h,
        max_deflection=max((panel.later for panel in panels), key=lambda sag: round(sag, 9)),
        summary=[*summary(slab.outline), *rails_summary(slab.rails)],
        sizes=all_sizes(slab, strength, adds_rails=keys is not asked),
        layout=layout_sizes(slab),
        takeoff=Takeoff(
            concrete=weight / concrete.mix.wc,
            mix=plan.criteria.materials.concrete,
            rebar=rebar,
            formwork=formwork(slab),
        ),
        fire_rating=fire.slab_rating(concrete.mix.aggregate, float(forces.model.h.min())),
        fireproofing=False,
        section=section(plan.criteria, slab.outline, concrete.cover),
    )
    return PlanFloor(
        floor=floor,
        structure=weight,
        columns=dict(column_loads(forces)),
        members=list(_members(slab, strength)),
        slabs=dict(_slabs(slab)),
        drop_panels=[
            (area, float(concrete.drop.depth))
            for drop in layout.drops
            if concrete.drop and (area := drop.overlap(layout.bounds))
        ],
    )
