"""A one-way floor on its plan's sheet: every zone, span and column, and what the columns take."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, named, spec_text
from floorspec.members.concrete.section import record_mix
from floorspec.members.gathering import GEOMETRY
from floorspec.members.plan_loads import PlanLoads, symbol_word
from floorspec.model.plan import Plan
from floorspec.spec.part import PlanOptions
from floorspec.systems.interface import BayCheck, PlanFloor
from floorspec.systems.one_way import strips
from floorspec.systems.one_way.fire import check_fire_thickness
from floorspec.systems.one_way.flange import check_reach
from floorspec.systems.one_way.framing import GIRDER, Basis
from floorspec.systems.one_way.paths import Paths
from floorspec.systems.one_way.plan import conventions, schedule
from floorspec.systems.one_way.plan.design import Design, design_floor
from floorspec.systems.one_way.plan.infill import InfillWork, infill_of
from floorspec.systems.one_way.plan.joints import WideJoint, check_joint
from floorspec.systems.one_way.plan.members import column_springs
from floorspec.systems.one_way.plan.recording import Recorded, Recorder
from floorspec.systems.one_way.plan.runs import runs_of
from floorspec.systems.one_way.plan.scheme import Scheme
from floorspec.systems.one_way.plan.slabs import ZoneSlab
from floorspec.systems.one_way.plan.structure import Structure
from floorspec.systems.one_way.plan.supports import warn_of_lifted_columns, warn_of_sagging_supports
from floorspec.systems.one_way.plan.totals import ZoneTotals, record_floor
from floorspec.systems.one_way.plan.zones import Deck, Zone, given_members, record_deck, zones_of
from floorspec.systems.one_way.solid import SlabBars, SlabOptions
from floorspec.systems.zones import refuse_unknown_members


class _ZoneResult(NamedTuple):
    totals: ZoneTotals
    sizes: dict[str, object]


def report_plan(sheet: Sheet, plan: Plan, loads: PlanLoads, options: PlanOptions, check_bay: BayCheck) -> PlanFloor:
    structure = Structure(plan, zones_of(sheet, plan, options, check_bay), given_members(options))
    runs = runs_of(structure)
    infill = infill_of(structure, runs)
    is_open = any(zone.options.span is None for zone in structure.zones)
    advice = " Names follow from the layout, so give `span` too." * is_open
    refuse_unknown_members(options, [*structure.members, *(each.name for each in infill)], advice)
    sheet.heading("Materials")
    criteria = plan.criteria
    mix = record_mix(sheet, criteria.codes, criteria.materials.concrete, criteria.materials.rebar)
    bases = {zone.name: Basis(criteria, zone.options, mix, loads, Paths(plan)) for zone in structure.zones}
    design = design_floor(sheet, structure, bases, loads, runs, infill)

    framing = sheet.part("", "Framing")
    conventions.state(framing, design.scheme)
    parts = {
        zone.name: sheet.part(zone.name, f"Zone {zone.name}" if zone.name else "Layout") for zone in structure.zones
    }
    decks = {zone.name: _record_deck(parts[zone.name], design, bases[zone.name], zone) for zone in structure.zones}
    scheme = replace(design.scheme, mix=mix, loads=loads, decks=decks)
    frame = sheet.part("frame", "Columns' restraint", folded=True)
    recorder = Recorder(sheet, design, scheme, {axis: column_springs(frame.scope(axis), scheme, axis) for axis in "xy"})
    work = InfillWork(sheet, design.scheme)
    spanning = [each for each in infill if not work.is_filler(each)]
    spans = {each.name: recorder.infill(each, work.worked(each)) for each in spanning}
    conventions.warn_unused(sheet, structure, [each.name for each in infill if each.name not in spans])
    for line in structure.lines:
        spans |= recorder.line(line)
    for joint in _joints(design):
        part = sheet.part(f"column_{joint.column}", f"Column {joint.column}", kind="column", keeps=("punching",))
        check_joint(part, scheme, joint)
        part.remedy(f"Deepen {joint.girder}, or enlarge the column")
    warn_of_sagging_supports(framing, design)
    warn_of_lifted_columns(framing, design)
    zones = [_check_zone(parts[slab.zone.name], scheme, slab, spans) for slab in design.slabs]
    schedule.record_schedule(framing, design, spanning, spans)
    floor, weight = record_floor(sheet, scheme, [each.totals for each in zones], spanning, spans)
    sizes: dict[str, object] = {"members": {name: each.sizes for name, each in spans.items()}}
    by_zone = {zone.name: each.sizes for zone, each in zip(structure.zones, zones, strict=True)}
    sizes |= by_zone.pop("", {}) | ({"zones": by_zone} if by_zone else {})
    return PlanFloor(
        floor=replace(floor, sizes=sizes),
        structure=weight,
        columns=design.flow.columns,
        members=schedule.plan_members(design, spanning, spans),
        slabs=schedule.plan_slabs(design),
    )


def _record_deck(sheet: Sheet, design: Design, basis: Basis, zone: Zone) -> Deck:
    deck = record_deck(sheet, basis, zone, design.scheme.decks[zone.name].layout)
    weight = named(deck.framing.weight, f"q_{symbol_word(zone.name) or 'slab'}")
    return deck._replace(framing=deck.framing._replace(weight=weight))


def _joints(design: Design) -> list[WideJoint]:
    """Of two wide girders that meet at a column, the more heavily loaded."""
    joints = sorted(
        (joint for line in design.lines.values() for joint in line.joints), key=lambda each: each.cases[0].V
    )
    by_column = {joint.column: joint for joint in joints}
    return [by_column[name] for name in design.scheme.structure.plan.columns if name in by_column]


def _check_zone(sheet: Sheet, scheme: Scheme, slab: ZoneSlab, spans: Mapping[str, Recorded]) -> _ZoneResult:
    """Its lesser strips, and the keys that fix its sizes."""
    zone, structure = slab.zone, scheme.structure
    deck, options = scheme.decks[zone.name], zone.options
    framing, grid = deck.framing, structure.plan.criteria.grid
    area = sum(piece.area.area for piece in structure.plan.pieces if structure.zone_of[piece.bay] is zone)
    symbol, inputs = f"A_{symbol_word(zone.name) or 'slab'}", [*grid.x, *grid.y]
    area = sheet.given("slab_area", area, "sf", "Area of this floor", symbol=symbol, source=GEOMETRY, inputs=inputs)
    sizes: dict[str, object] = {"span": zone.axis, "slab": spec_text(framing.hf, "in")}
    if deck.pans:
        part = sheet.part("slab", "Top slab", kind="top slab")
        bars, rating = slab.check_top_slab(part, scheme)
        rebar = float(strips.record_weight(part, bars, ways=2)) * float(area)
        pan = {"width": spec_text(deck.pans.width, "in"), "depth": spec_text(deck.pans.depth, "in")}
        sizes |= {"slab_bars": str(bars), "pan": pan, "joist": {"width": spec_text(deck.pans.rib, "in")}}
    else:
        assert isinstance(options, SlabOptions)
        rating = check_fire_thickness(sheet.scope("slab"), framing.basis, framing.hf)
        bar_sets, rebar = _check_solid_strips(sheet, scheme, slab, options.bars or SlabBars(), float(area), spans)
        sizes |= {"spacing": spec_text(zone.spacing or 0.0, "ft"), "bars": bar_sets}
    slab.check_punching(sheet, scheme)
    slab.warn_of_heavy_loads(sheet, scheme)
    slab.flag_hanging_loads(sheet)
    if overhang := slab.check_overhang(sheet, scheme):
        sizes["overhang_bars"] = str(overhang)
    return _ZoneResult(ZoneTotals(zone=zone, area=area, rebar=rebar, fire_rating=rating), sizes)


def _check_solid_strips(
    sheet: Sheet, scheme: Scheme, slab: ZoneSlab, given: SlabBars, area: float, spans: Mapping[str, Recorded]
) -> tuple[dict[str, str], float]:
    """The shrinkage bars and those across the girders, and their weight."""
    framing, part = scheme.decks[slab.zone.name].framing, sheet.part("shrinkage", "Shrinkage and temperature bars")
    bars = strips.reinforce_strip(
        part, given.shrinkage, lambda on, text: strips.check_shrinkage(on, scheme.mix, framing.hf, text)
    )
    found, weight = {"shrinkage": str(bars)}, float(strips.record_weight(part, bars)) * area
    girders = [each for each in scheme.structure.members.values() if each.kind == GIRDER and each.zone is slab.zone]
    if girders:
        sides = (sum(map(bool, scheme.structure.beside(each))) or 1 for each in girders)
        beyond = (spans[each.name].bf - scheme.outlines[each.name].bw for each in girders)
        reach = max(width / count for width, count in zip(beyond, sides, strict=True))
        part = sheet.part("flange", "Top bars across the girders")
        bars, per_area = check_reach(part, framing, reach, slab.superimposed(scheme), given.over_girders)
        found["over_girders"] = str(bars)
        weight += float(per_area) * sum(spans[each.name].bf * each.element.length for each in girders)
    return found, weight
