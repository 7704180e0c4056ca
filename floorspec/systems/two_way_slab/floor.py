"""Sizes and checks a bay, and gathers what the comparison needs."""

from functools import partial
from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.codes import fire
from floorspec.members.slab.model import BeamSize, Outline
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.spec.unused import warn_unused
from floorspec.systems.interface import Floor, Member, Takeoff
from floorspec.systems.two_way_slab.checking import ALONE, Checked, SharedSizes, check_columns, check_spans
from floorspec.systems.two_way_slab.columns import warn_of_stronger_columns
from floorspec.systems.two_way_slab.design import design_bay
from floorspec.systems.two_way_slab.drawings import point, section, strip_centre, strip_plan
from floorspec.systems.two_way_slab.options import TwoWaySlab, note_built, refuse_faults
from floorspec.systems.two_way_slab.remedies import Designer, beam_text, name_what_passes, note_thinner_slabs, summary
from floorspec.systems.two_way_slab.schedule import all_sizes, layout_sizes, record_schedule, runs_of
from floorspec.systems.two_way_slab.sizing import given_outline
from floorspec.systems.two_way_slab.unused import report_unused_keys

_ASSUMPTIONS = (
    "Two-way slabs reduce live load with KLL = 1 on the smallest panel that touches the span or the column.",
    "The longer span's bars lie outermost, and punching uses the mean d. Equal spans both take the inner d.",
    "At a support of a two-way slab the larger adjoining moment governs.",
    "Punching takes the greater frame's shear, with moment transfer one way at a time, and both ways at a corner."
    " γf is not increased.",
    "A column strip's top bars are bunched over the column where moment transfer needs it, as the bar schedule shows.",
)
_EXCLUSION = (
    "Two-way slabs: openings, concentrated and lateral loads, shoring, the columns themselves, and the development,"
    " splices and integrity details of bars."
)


class BayDesign(NamedTuple):
    """`options` are those `asked` for, with what design has settled."""

    asked: TwoWaySlab
    options: TwoWaySlab
    outline: Outline
    shared: SharedSizes


def _rails_summary(checked: Checked) -> list[tuple[str, str]]:
    columns = [name for name, rails in checked.rails.items() if rails]
    where = "as each bay's sheet shows" if checked.slab.bay.whole_floor else f"at {', '.join(columns)}"
    return [("stud rails", where)] if columns else []


def _members(checked: Checked) -> list[Member]:
    slab, members = checked.slab, []
    for strip in checked.strips:
        at, l1 = strip_centre(slab, strip), float(slab.bay.span(strip.axis))
        name = f"line_{strip.line.name}" if strip.line else f"middle_{strip.axis}"
        top = max(strip.bars(0), strip.bars(2), key=lambda bars: bars.As)
        label, checks = f"{top.bars} top, {strip.bars(1).bars} bottom", strip.sheet.checks
        kind = "strip" if strip.line else "middle strip"
        if slab.beam and strip.line and strip.line.name in checked.beams:
            name, label = f"edge_beam_{strip.line.name}", beam_text(BeamSize(slab.beam.bw, slab.beam.h))
            kind, checks = "beam", [*checks, *checked.beams[strip.line.name][1].checks]
        ratio = max((check.ratio or 0.0 for check in checks if not (check.detail and check.ok)), default=None)
        run = (point(strip.axis, 0.0, at), point(strip.axis, l1, at))
        members.append(Member(name=name, label=label, runs=[run], ratio=ratio, kind=kind, checks=checks))
    return members


def _takeoff(checked: Checked, weight: float, rebar: float) -> Takeoff:
    slab, bay = checked.slab, checked.slab.bay
    formwork = bay.area + (2 * (slab.drop.x + slab.drop.y) * slab.drop.depth if slab.drop else 0)
    for line in (line for axis in AXES for line in bay.lines(axis) if line.is_edge):
        formwork += (2 * slab.beam.h - slab.h if slab.beam else slab.h) * bay.span(across(line.axis))
    rebar += sum(beam.rebar for beam, _ in checked.beams.values())
    concrete = weight * bay.area / slab.mix.wc
    return Takeoff(concrete=concrete, mix=bay.materials.concrete, rebar=rebar, formwork=formwork)


def _state_choices(sheet: Sheet, asked: TwoWaySlab, options: TwoWaySlab) -> dict[str, str]:
    """The keys that design has added to the spec's."""
    chosen = {}
    if options.rails and not asked.rails:
        chosen["stud_rails"] = "auto"
        sheet.note("Design has added stud rails to keep the slab thin.")
    if options.method and not asked.method:
        chosen["method"] = options.method
        sheet.note("Direct design would need a thicker slab. This one is checked by the equivalent frame method.")
    return chosen


def check_two_way_slab(sheet: Sheet, bay: Bay, options: TwoWaySlab) -> Floor:
    refuse_faults(bay, options)
    designer, settled, outline = partial(design_bay, sheet, bay), options, given_outline(options)
    if outline is None:
        concrete = designer(options)
        settled, outline = concrete.applied_to(options), concrete.outline
    return report_bay(sheet, bay, BayDesign(asked=options, options=settled, outline=outline, shared=ALONE), designer)


def report_bay(sheet: Sheet, bay: Bay, design: BayDesign, designer: Designer) -> Floor:
    asked, options, outline, shared = design
    for text in _ASSUMPTIONS:
        sheet.assume(text)
    sheet.exclude(_EXCLUSION)
    note_built(sheet, options)
    warn_unused(
        sheet, "unused_bars", "only a slab on a plan takes it.", options.bars.bottom_mat, options.bars.integrity
    )
    chosen = _state_choices(sheet, asked, options)
    checked = check_spans(sheet, options, check_columns(sheet, bay, options, outline, shared), shared)
    report_unused_keys(sheet, checked, asked)
    warn_of_stronger_columns(sheet, bay)
    slab, runs = checked.slab, list(runs_of(checked))
    rebar = record_schedule(sheet, checked, runs, shared)
    if sheet.recording:
        name_what_passes(sheet, bay, asked, designer)
        if sheet.ok and options.slab is None and not bay.whole_floor:
            note_thinner_slabs(checked.limits, designer, asked, slab.h, checked.h_min)
        for axis in AXES:
            sheet.figure(strip_plan(slab, axis, runs))
    weight, built = checked.weight, Outline(slab.h, slab.drop, None)
    if slab.beam and checked.beams:
        weight += slab.beam.stem * sum(checked.frames[line].frame.l1 for line in checked.beams) / bay.area
        built = built._replace(beam=BeamSize(slab.beam.bw, slab.beam.h))
    elif slab.beam:
        sheet.note("This bay has no slab edge, so no edge beam is checked in it.")
    return Floor(
        weight=weight,
        depth=built.depth,
        slab_depth=slab.h,
        max_deflection=checked.deflection,
        summary=[*summary(built), *_rails_summary(checked)],
        sizes=all_sizes(checked, options, chosen),
        layout=layout_sizes(checked, chosen),
        members=_members(checked),
        takeoff=_takeoff(checked, weight, rebar),
        fire_rating=fire.slab_rating(slab.mix.aggregate, slab.h),
        fireproofing=False,
        section=section(bay, built, slab.cover),
    )
