"""Designs and checks a post-tensioned slab on a plan, and gathers what the building and the comparison need."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from floorspec.calc import FAIL, InputError, Sheet, plain, show
from floorspec.codes.aci318 import post_tensioned as code
from floorspec.members.concrete.section import DETAILING, record_mix
from floorspec.members.concrete.weather import check_weather_cover
from floorspec.members.plan_loads import PlanLoads
from floorspec.members.plate.layout import Layout
from floorspec.members.plate.loading import PlateLoads
from floorspec.members.plate.model import POISSON
from floorspec.members.tendons.model import EXCLUSION
from floorspec.members.tendons.plate_forces import TendonForces
from floorspec.members.tendons.plate_layout import strips_of
from floorspec.members.tendons.slab_tendons import faults_of, thicknesses
from floorspec.model.plan import Plan
from floorspec.spec.grid import AXES
from floorspec.spec.part import PlanOptions
from floorspec.systems.interface import CONCRETE, Floor, PlanFloor, PlanSlab, Takeoff
from floorspec.systems.post_tensioned_slab.design import with_rails_allowed
from floorspec.systems.post_tensioned_slab.plate import schedule
from floorspec.systems.post_tensioned_slab.plate.checking import check_plate
from floorspec.systems.post_tensioned_slab.plate.keys import PlanKeys, read_keys
from floorspec.systems.post_tensioned_slab.plate.tendons import Meshed, Tendons, design_tendons, record_concrete
from floorspec.systems.post_tensioned_slab.schedule import section
from floorspec.systems.two_way_slab.columns import warn_of_stronger_columns
from floorspec.systems.two_way_slab.plate.basis import record_analysis
from floorspec.systems.two_way_slab.plate.floor import column_loads
from floorspec.systems.two_way_slab.plate.schedule import rails_summary

_ASSUMPTIONS = (
    f"A post-tensioned slab on a plan is an uncracked plate with Poisson's ratio {POISSON}, rigid over each column, and"
    " loaded by its tendons. Only its own weight acts at transfer.",
    "Each line's strip of a post-tensioned plate runs from mid-panel to mid-panel, and is checked as one section at"
    " every mesh line, with the precompression of its own strands and without its twist.",
    "Strands are anchored at mid-depth at each slab edge, and distributed ones at each opening over 4 ft wide. They"
    " sweep round the others, and keep their force.",
    "A plate reduces live load with KLL = 1 on the smallest bay that a section or a column touches, but never on a"
    " cantilever.",
)
_EXCLUSION = (
    "Post-tensioned slabs on plans: lateral loads, column shortening, shoring, bars round openings and re-entrant"
    " corners, and the tendons' secondary reactions in the columns below."
)
_SMALL_REACTION = 0.05
"""As a share of the column's dead load."""
_MOST_TRIALS = 8


def _trial(sheet: Sheet, meshed: Meshed, keys: PlanKeys, h: float) -> tuple[Tendons, float]:
    """The tendons, and how many checks design cannot accept."""
    tendons, trial = design_tendons(sheet, meshed, keys, h), sheet.trial()
    if not tendons.pass_stresses:
        return tendons, math.inf
    check_plate(trial, meshed, plain(record_concrete(trial, meshed, keys, h)), tendons)
    return tendons, faults_of(trial, meshed.layout.plan.criteria.rules.max_ratio)


def _thinnest(sheet: Sheet, meshed: Meshed, keys: PlanKeys) -> tuple[float, Tendons, bool]:
    """Steps up ever faster, then closes in. If none passes, it is the thinnest with the fewest faults."""
    criteria, layout = meshed.layout.plan.criteria, meshed.layout
    mix = record_mix(sheet.trial(), criteria.codes, criteria.materials.concrete, criteria.materials.rebar)
    longest = max(after.at - before.at for axis in AXES for before, after in pairwise(layout.lines[axis]))
    longest = max(longest, *(strip.longest_span for strip in meshed.strips))
    steps, tried = thicknesses(mix, longest, criteria.fire_rating), dict[int, tuple[Tendons, float]]()
    low, high = -1, len(steps)
    while high - low > 1 and (len(tried) < _MOST_TRIALS or high < len(steps)):
        number = (low + high) // 2 if high < len(steps) else min(low + max(len(tried), 1), high - 1)
        tried[number] = _trial(sheet, meshed, keys, steps[number])
        low, high = (number, high) if tried[number][1] else (low, number)
    best = min(sorted(tried), key=lambda number: tried[number][1])
    return steps[best], tried[best][0], not tried[best][1]


def _name_what_passes(sheet: Sheet, meshed: Meshed, asked: PlanKeys) -> None:
    failing = [check for check in sheet.checks if check.status == FAIL and not check.remedy]
    if not failing or not sheet.recording:
        return
    year, text = meshed.layout.plan.criteria.codes.aci, "No thickness tried passes: try larger or closer columns"
    free = PlanKeys(with_rails_allowed(asked.own.resized(), year), {})
    if free != replace(asked, own=with_rails_allowed(asked.own, year)):
        h, _, passes = _thinnest(sheet, meshed, free)
        text = f"A slab of {show(h, 'in')} passes, with its steel designed" if passes else text
    for check in failing:
        check.remedy = text


def _flag_secondary_reactions(sheet: Sheet, forces: TendonForces, reactions: Sequence[float]) -> None:
    """A building's columns take only the floor's loads."""
    plan, dead = forces.layout.plan, forces.by_part[:, 0, [part.case for part in forces.loading.parts].index("D")]
    large = [name for name, R, D in zip(plan.columns, reactions, dead, strict=True) if _SMALL_REACTION * abs(D) < R]
    if large and plan.stories:
        reason = (
            f"The tendons add over {_SMALL_REACTION:.0%} of the dead load at {', '.join(large)}, which the takedown"
            " leaves out. Add it from the table of secondary reactions, with a factor of 1."
        )
        sheet.not_checked("secondary_reactions", "Secondary reactions in the columns", reason, code.SECONDARY_MOMENTS)


def check_on_plan(sheet: Sheet, plan: Plan, loads: PlanLoads, options: PlanOptions) -> PlanFloor:
    asked, layout, criteria = read_keys(plan, options), Layout(plan, None), plan.criteria
    keys = replace(asked, own=with_rails_allowed(asked.own, criteria.codes.aci))
    strips = list(strips_of(layout, keys.own.banded_axis(criteria.grid)))
    for strip in (strip for strip in strips if not strip.runs):
        raise InputError(plan.path, f"The slab along line {strip.line} is too short for a tendon. Use a two_way_slab.")
    meshed = Meshed(layout, PlateLoads(sheet.trial(), layout, loads), strips)
    if h := keys.own.slab:
        tendons = design_tendons(sheet, meshed, keys, float(h))
    else:
        h, tendons, _ = _thinnest(sheet, meshed, keys)
    for text in _ASSUMPTIONS:
        sheet.assume(text)
    for text in (EXCLUSION, _EXCLUSION, DETAILING):
        sheet.exclude(text)
    plans, part = sheet.part("", "Plans of the tendons"), sheet.part("", "The slab and its analysis")
    concrete = record_concrete(part, meshed, keys, h)
    slab, forces = concrete.slab, tendons.forces.on_sheet(concrete.slab)
    check_weather_cover(part, plan, loads, slab.cover, has_tendons=True)
    weight, checked = record_analysis(part, forces), check_plate(sheet, meshed, concrete, tendons)
    rebar, strand = schedule.record_schedules(sheet, layout, checked)
    _flag_secondary_reactions(sheet, forces, schedule.record_secondary_reactions(sheet, forces))
    for axis in AXES:
        plans.figure(schedule.tendon_plan(layout, checked, axis), answer=True)
    _name_what_passes(sheet, meshed, asked)
    warn_of_stronger_columns(sheet, criteria)
    sizes = schedule.all_sizes(concrete, checked)
    summary = [("slab", show(slab.h, "in")), ("tendons", f"banded along {sizes['banded']}")]
    band = next(each for each in checked.strips if each.strip.banded)
    profile = band.profiles[band.strip.main]
    floor = Floor(
        weight=slab.mix.wc * slab.h,
        depth=slab.h,
        slab_depth=slab.h,
        max_deflection=checked.deflection,
        summary=[*summary, *rails_summary(checked.rails)],
        sizes=sizes,
        layout={key: sizes[key] for key in ("slab", "banded")},
        takeoff=Takeoff(
            concrete=weight / slab.mix.wc, mix=criteria.materials.concrete, rebar=rebar, strand=strand,
            formwork=plan.area + float(slab.h) * sum(edge.measure for edge in plan.outline),
        ),
        fire_rating=checked.fire_rating,
        fireproofing=False,
        section=section(slab.h, profile.tendon[profile.spans.start], criteria.grid.column_size(band.strip.axis)),
    )  # fmt: skip
    depth = float(floor.slab_depth or floor.depth)
    label = f"{show(depth, 'in')} post-tensioned slab"
    drawn = PlanSlab(depth=depth, label=label, axes="xy", material=CONCRETE, mix=plan.criteria.materials.concrete)
    return PlanFloor(
        floor=floor, structure=weight, columns=dict(column_loads(forces)), slabs=dict.fromkeys(plan.bays, drawn)
    )
