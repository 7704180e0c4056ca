"""Sizes and checks a bay, and gathers what the comparison needs."""

from collections.abc import Callable
from functools import partial

from floorspec.calc import Sheet, show
from floorspec.members.concrete.section import DETAILING
from floorspec.members.tendons.model import EXCLUSION
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.interface import Floor, Member, Takeoff
from floorspec.systems.post_tensioned_slab import schedule
from floorspec.systems.post_tensioned_slab.checking import ALONE, Checked, SharedSizes, check_plate, record_plate
from floorspec.systems.post_tensioned_slab.design import Design, design_plate, what_passes, with_rails_allowed
from floorspec.systems.post_tensioned_slab.options import PostTensionedSlab, refuse_faults, report_unused_keys
from floorspec.systems.two_way_slab.columns import warn_of_stronger_columns
from floorspec.systems.two_way_slab.drawings import point

_ASSUMPTIONS = (
    "Two-way slabs reduce live load with KLL = 1 on the smallest panel that touches the span or the column.",
    "A post-tensioned slab's frame is one uncracked section across its whole width, checked from the columns' faces,"
    " with no redistribution and one parabola a span. Only its own weight acts at transfer.",
    "A post-tensioned slab's frame has live load on every span. Where that is over 75% of the dead load, it also has"
    " 75% of it on alternate spans and on neighboring pairs.",
    "Punching takes the greater frame's shear, with moment transfer one way at a time, and both ways at a corner."
    " γf is not increased.",
)
_EXCLUSION = "Post-tensioned slabs: openings, concentrated and lateral loads, shoring, and the columns themselves."


def _members(checked: Checked) -> list[Member]:
    bay, members = checked.plate.slab.bay, []
    for each in checked.frames.values():
        frame = each.solved.model.frame
        at = float(bay.span(frame.line.axis)) * bay.lines(frame.line.axis).index(frame.line)
        run = point(frame.axis, 0.0, at), point(frame.axis, float(frame.l1), at)
        label = f"{int(each.strip.strands)} strands, {'banded' if each.strip.banded else 'distributed'}"
        ratio = max(
            (check.ratio or 0.0 for check in each.sheet.checks if not (check.detail and check.ok)), default=None
        )
        members.append(
            Member(name=frame.name, label=label, runs=[run], ratio=ratio, kind="strip", checks=each.sheet.checks)
        )
    return members


def _summary(checked: Checked) -> list[tuple[str, str]]:
    slab, columns = checked.plate.slab, [name for name, rails in checked.rails.items() if rails]
    summary = [("slab", show(slab.h, "in")), ("tendons", f"banded along {checked.plate.banded}")]
    where = "as each bay's sheet shows" if slab.bay.whole_floor else f"at {', '.join(columns)}"
    return [*summary, ("stud rails", where)] if columns else summary


def check_bay(sheet: Sheet, bay: Bay, asked: PostTensionedSlab) -> Floor:
    refuse_faults(bay.grid, asked)
    bays = [(bay, asked)]
    return report_bay(sheet, bay, asked, design_plate(sheet, bays), ALONE, partial(what_passes, sheet, bays))


def report_bay(
    sheet: Sheet, bay: Bay, asked: PostTensionedSlab, design: Design, shared: SharedSizes, remedy: Callable[[], str]
) -> Floor:
    for text in _ASSUMPTIONS:
        sheet.assume(text)
    for text in (EXCLUSION, _EXCLUSION, DETAILING):
        sheet.exclude(text)
    options = with_rails_allowed(asked, bay.codes.aci)
    plate = record_plate(sheet, bay, options, options.slab or design.h)
    checked, slab = check_plate(sheet, plate, design.tendons, shared), plate.slab
    if options is not asked and any(checked.rails.values()):
        sheet.note("Design has added stud rails to keep the slab thin. To forbid them, give stud_rails: none.")
    report_unused_keys(sheet, bay, asked)
    warn_of_stronger_columns(sheet, bay)
    if sheet.recording and not sheet.ok:
        sheet.remedy(remedy())
    rebar, strand = schedule.record_schedule(sheet, checked)
    if sheet.recording:
        sheet.figure(schedule.tendon_plan(checked), answer=True)
    edges = [bay.span(across(line.axis)) for axis in AXES for line in bay.lines(axis) if line.is_edge]
    band = next(each.solved for each in checked.frames.values() if each.strip.banded)
    return Floor(
        weight=slab.mix.wc * slab.h,
        depth=slab.h,
        slab_depth=slab.h,
        max_deflection=checked.deflection,
        summary=_summary(checked),
        sizes=schedule.all_sizes(checked),
        layout={**schedule.layout_sizes(checked), **({} if options is asked else {"stud_rails": "auto"})},
        members=_members(checked),
        takeoff=Takeoff(
            concrete=slab.h * bay.area, mix=bay.materials.concrete, rebar=rebar, strand=strand,
            formwork=bay.area + slab.h * sum(edges) if edges else bay.area,
        ),
        fire_rating=checked.fire_rating,
        fireproofing=False,
        section=schedule.section(slab.h, band.tendon[band.model.at], band.model.frame.c1),
    )  # fmt: skip
