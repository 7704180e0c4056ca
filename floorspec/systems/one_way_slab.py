"""A solid one-way concrete slab on beams and girders."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from floorspec.calc import Sheet, greatest, named, plain, show, spec_text
from floorspec.codes import fire
from floorspec.codes.aci318 import detailing
from floorspec.codes.aci318.flexure import SLAB
from floorspec.codes.asce7.live import ONE_WAY_SLABS
from floorspec.members.concrete import beam
from floorspec.members.concrete.beam import Beam, End, Forces, Shape
from floorspec.members.gravity import one_way_slab_area
from floorspec.spec.grid import across
from floorspec.systems.interface import Floor, FloorSystem
from floorspec.systems.one_way import strips
from floorspec.systems.one_way.bay_loads import record_strip
from floorspec.systems.one_way.bays import OneWay
from floorspec.systems.one_way.continuity import Continuous, clear_span, span_forces
from floorspec.systems.one_way.fire import (
    check_fire_cover,
    check_fire_thickness,
    cover_for_fire,
    slab_cover_needed,
)
from floorspec.systems.one_way.flange import check_flange
from floorspec.systems.one_way.framing import (
    BEAM,
    Basis,
    Framing,
    Outlines,
    directions,
    line_width,
)
from floorspec.systems.one_way.layouts import Design, first_that_passes
from floorspec.systems.one_way.overhang import overhang_passes
from floorspec.systems.one_way.plan import on_plans
from floorspec.systems.one_way.solid import (
    Layout,
    SlabBars,
    SlabOptions,
    beam_section,
    check_aspect,
    record_layout,
    require_slab_keys,
    spacings,
    thicknesses,
)
from floorspec.systems.one_way.strips import FOOT
from floorspec.systems.one_way.supports import Infill, check_supports, floor_of


def _slab_spans(framing: Framing, outlines: Outlines, restraint: float | None) -> dict[int, Continuous]:
    """The slab across the whole grid, for each of the bay's spans that can govern: two at each side."""
    bay, axis = framing.basis.bay, across(framing.axis)
    (first, last), lines = bay.lines(axis), bay.grid.lines(axis)
    infill = named((outlines.get(BEAM) or outlines[f"{BEAM}_{first.name}"]).bw, "bb")
    spans: list[float] = []
    widths, start = [], 0
    for line in lines:
        widths.append(named(line_width(framing, outlines, BEAM, line), f"b{line.name}"))
        start = len(spans) if line.number == first.number else start
        if line.after is not None:
            spans += [framing.centers(line.after, 0)] * framing.spaces(line.after)
            widths += [infill] * (framing.spaces(line.after) - 1)
    count = framing.spaces(bay.span(axis))
    places = [f"at_{first.name}", *["at_beam"] * (count - 1), f"at_{last.name}"]
    return {
        n + 1: Continuous(spans, widths, start + n, (places[n], places[n + 1]), slab=True, restraint=restraint)
        for n in sorted({0, 1, count - 2, count - 1} & set(range(count)))
    }


def _worst(sheet: Sheet, name: str, values: list[float], unit: str, description: str) -> float:
    return sheet.let(name, greatest(*values), unit, description)


def _enveloped(sheet: Sheet, spans: list[Forces]) -> Forces:
    """The greatest demand at each kind of section. Deflection and diagrams are for the span that sags most."""
    by_place: dict[str, list[End]] = {}
    for end in (end for forces in spans for end in forces.ends):
        by_place.setdefault(end.place, []).append(end)
    ends = []
    for place, found in by_place.items():
        Mu = _worst(sheet.scope(place), "Mu", [end.Mu or 0.0 for end in found], "kip-ft", f"Moment at {place[3:]}")
        ends.append(max(found, key=lambda end: round(float(end.Vu), 9))._replace(Mu=Mu))
    Mu = _worst(sheet.scope("midspan"), "Mu", [forces.Mu for forces in spans], "kip-ft", "Moment at midspan")
    cracked = [forces.Mu_redistributed for forces in spans if forces.Mu_redistributed is not None]
    services = [(forces.service, forces.envelope) for forces in spans if forces.service]
    service, envelope = max(services, key=lambda one: float(f"{float(one[0].total.EI_Delta / one[0].span):.9g}"))
    service = service._replace(continuous_ends=min(one.continuous_ends for one, _ in services))
    sheet.note("Deflection and the diagrams are for the span that sags most for its length.")
    return Forces(tuple(ends), Mu, service=service, envelope=envelope, Mu_redistributed=max(cracked, default=None))


def _analyse_slab(
    sheet: Sheet, framing: Framing, options: SlabOptions, outlines: Outlines, restraint: float | None
) -> tuple[Shape, Forces]:
    basis, bay = framing.basis, framing.basis.bay
    cover = beam.record_cover(
        sheet, options.cover, detailing.SLAB_COVER, cover_for_fire(basis, slab_cover_needed(basis))
    )
    s = sheet.let("span", framing.centers(bay.span(across(framing.axis)), 0), "ft", "Spacing of the beams", symbol="s")
    check_aspect(sheet, bay.span(framing.axis), s)
    sheet.heading("Loads on a strip a foot wide")
    AT = sheet.let("AT", one_way_slab_area(s, bay.span(framing.axis)), "sf", "Tributary area", ONE_WAY_SLABS)
    loading, _ = record_strip(sheet, framing, FOOT, AT, 1)
    sheet.heading("Demand")
    spans, clear = [], []
    for number, continuous in _slab_spans(framing, outlines, restraint).items():
        part = sheet.part(f"span_{number}", f"Span {number} of the bay", folded=number > 1)
        clear.append(clear_span(part, continuous))
        spans.append(span_forces(part, basis, continuous, clear[-1], loading))
    return Shape(FOOT, framing.hf, min(clear), cover=cover, module=FOOT, kind=SLAB), _enveloped(sheet, spans)


def _design(sheet: Sheet, basis: Basis, options: SlabOptions, axis: str, spacing: float) -> Design:
    def passes(_: Layout, framing: Framing, outlines: Outlines) -> bool:
        shape, forces = _analyse_slab(sheet.trial(), framing, options, outlines, restraint=0.0)
        cage = beam.can_reinforce(sheet, basis.mix, shape, forces, options.strip)
        return cage is not None and overhang_passes(sheet, framing, outlines)

    slabs = [options.slab] if options.slab else thicknesses(sheet, basis, axis, float(spacing))
    # If no thickness passes, the fault is not the thickness: fall back on the first.
    layouts = [Layout(axis, spacing, hf) for hf in (slabs if len(slabs) == 1 else [*slabs, slabs[0]])]
    return first_that_passes(sheet, layouts, partial(record_layout, sheet.trial(), basis, options), passes)


def _suggest_slab(sheet: Sheet, framing: Framing, options: SlabOptions, outlines: Outlines) -> None:
    """If no bars make the slab pass, name a thickness that does."""
    if not sheet.recording or all(check.ok or check.remedy for check in sheet.checks):
        return
    basis, free, sizes = plain(framing.basis), replace(options, bars=None, d=None, cover=None), dict(outlines)
    for hf in thicknesses(sheet, basis, framing.axis, float(framing.spacing)):
        thicker = record_layout(sheet.trial(), basis, free, Layout(framing.axis, framing.spacing, hf))
        cage = beam.can_reinforce(
            sheet, basis.mix, *_analyse_slab(sheet.trial(), thicker, free, sizes, 0.0), free.strip
        )
        if cage:
            sheet.remedy(f"A {show(hf, 'in')} slab with {cage} passes")
            return
    sheet.remedy("No slab passes: put the beams closer")


def _check_slab(
    sheet: Sheet, framing: Framing, options: SlabOptions, outlines: Outlines, restraint: float | None
) -> tuple[Beam, float]:
    basis = framing.basis
    shape, forces = _analyse_slab(sheet, framing, options, outlines, restraint)
    strip = beam.reinforce(sheet, basis.mix, shape, forces, options.strip)
    by_cover = check_fire_cover(sheet, basis, slab_cover_needed(basis), strip.cover, fire.SLAB_COVER)
    rating = min(by_cover, check_fire_thickness(sheet, basis, framing.hf))
    _suggest_slab(sheet, framing, options, outlines)
    return strip, rating


def _calculate(sheet: Sheet, basis: Basis, options: SlabOptions, design: Design) -> Floor:
    bay, (layout, outlines, _) = basis.bay, design
    sheet.heading("Layout")
    framing = record_layout(sheet, basis, options, layout)
    part, along = sheet.part("slab", "Slab", kind="slab"), sheet.part("shrinkage", "Shrinkage and temperature bars")
    supports = check_supports(sheet, framing, outlines)
    strip, rating = _check_slab(part, framing, options, supports.outlines, supports.restraint(BEAM))
    given = options.bars or SlabBars()
    shrinkage = strips.reinforce_strip(
        along, given.shrinkage, lambda on, text: strips.check_shrinkage(on, basis.mix, framing.hf, text)
    )
    weight = strips.record_weight(along, shrinkage)
    flange = sheet.part("flange", "Top bars across the girders")
    over_girders, flange_bars = check_flange(flange, framing, supports.checked, given.over_girders)
    main_bars = strip.rebar / (FOOT * framing.centers(bay.span(across(layout.axis)), 0))
    bars = {key: text for key, text in strip.cage.sizes.items() if key != "stirrups"}
    infill = Infill(
        summary=[("slab", show(framing.hf, "in"))],
        sizes={"bars": {**bars, "shrinkage": str(shrinkage), "over_girders": str(over_girders)}},
        layout={"span": layout.axis, "spacing": spec_text(layout.spacing, "ft"), "slab": spec_text(layout.hf, "in")},
        members=(),
        deflection=strip.deflection or 0.0,
        rebar=(main_bars + weight) * bay.area + flange_bars,
        formwork=bay.area,
        fire_rating=rating,
        section=beam_section(float(framing.hf), supports.checked[0].outline),
    )
    return floor_of(sheet, framing, supports, infill)


def _designers(sheet: Sheet, basis: Basis, options: SlabOptions) -> list[Callable[[], Design]]:
    return [
        partial(_design, sheet, basis, options, axis, spacing)
        for axis in directions(basis.bay, options)
        for spacing in spacings(basis.bay, options, axis)
    ]


def _as_given(options: SlabOptions, layout: Layout) -> Layout:
    return Layout(
        axis=options.span or layout.axis, spacing=options.spacing or layout.spacing, hf=options.slab or layout.hf
    )


_SLAB = OneWay(
    require_keys=require_slab_keys, designers=_designers, as_given=_as_given, frame=record_layout, calculate=_calculate
)
SYSTEM = FloorSystem(
    type="one_way_slab",
    title="One-way concrete slab on beams",
    schema={"$ref": "one_way_slab.json"},
    options=SlabOptions,
    check=_SLAB.check,
    check_plan=on_plans(_SLAB.check),
    design_grid=_SLAB.design_grid,
    notes={
        "formwork": "Shored slab forms between boxed beams and girders: the most formwork of the concrete floors.",
        "lead_time": "Short: forms, bars and concrete are local.",
        "labour": "Much site work, to build the beam forms and tie their cages.",
        "constructability": "Adapts to irregular grids, heavy loads and large openings.",
    },
)
