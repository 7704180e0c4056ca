"""Concrete joists formed by standard or wide-module pans, on concrete girders."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from floorspec.calc import Sheet, plain, show, spec_text
from floorspec.codes.aci318 import flexure
from floorspec.members.concrete.beam import can_reinforce, without_bars
from floorspec.members.concrete.beam.sag import least_depth
from floorspec.spec.grid import across
from floorspec.systems.interface import Floor, FloorSystem, Member
from floorspec.systems.one_way import ribs
from floorspec.systems.one_way.bays import OneWay
from floorspec.systems.one_way.framing import BEAM, GIRDER, Basis, Framing, Outlines, directions
from floorspec.systems.one_way.layouts import Design, first_that_passes
from floorspec.systems.one_way.overhang import overhang_passes
from floorspec.systems.one_way.pans import rib_section, stock_pans, thinnest_slab
from floorspec.systems.one_way.plan import on_plans
from floorspec.systems.one_way.ribs import JoistOptions, Pans
from floorspec.systems.one_way.sizing import first_outlines
from floorspec.systems.one_way.strips import record_weight, require_spacing
from floorspec.systems.one_way.supports import Infill, check_supports, floor_of, ratio_of, runs


def _layouts(sheet: Sheet, basis: Basis, options: JoistOptions, axis: str) -> list[Pans]:
    def slab_passes(pan: float, hf: float) -> bool:
        framing = Framing(basis, axis, hf, hf, hf, 0.0, gap=pan)
        return ribs.top_slab_passes(basis, options, hf, pan) and overhang_passes(
            sheet, framing, first_outlines(framing)
        )

    def slab(pan: float) -> float:
        return thinnest_slab(basis, options, pan, partial(slab_passes, pan))

    bay = basis.bay
    given = [
        options.role(kind, line) for kind, along in ((GIRDER, axis), (BEAM, across(axis))) for line in bay.lines(along)
    ]
    h_max = min(filter(None, [bay.max_depth, *(spec.depth for spec in given if spec)]), default=math.inf)
    continuous = sum(not line.is_edge for line in bay.lines(axis))
    h_min = least_depth(sheet.trial(), basis.mix, flexure.BEAM, bay.span(axis), continuous, basis.mix.fy_of(7))
    return stock_pans(options, axis, slab, h_min, h_max)


def _design(sheet: Sheet, basis: Basis, options: JoistOptions, axis: str) -> Design:
    def passes(pans: Pans, framing: Framing, outlines: Outlines) -> bool:
        trial = sheet.trial()
        shape, forces, _ = ribs.analyse_joist(trial, framing, options, pans, outlines, restraint=0.0)
        ribs.check_joist_fire(trial, framing, shape)
        return trial.ok and can_reinforce(sheet, basis.mix, shape, forces, options.joist) is not None

    layouts = _layouts(sheet, basis, options, axis)
    return first_that_passes(sheet, layouts, partial(_frame, sheet.trial(), basis, options), passes)


def _suggest_pans(sheet: Sheet, basis: Basis, options: JoistOptions, axis: str) -> None:
    """If no bars make the joists pass, name pans with which they do."""
    if not sheet.recording or all(check.ok or check.remedy for check in sheet.checks):
        return
    joist = replace(without_bars(options.joist), width=None, catalog=None)
    free = replace(options, pan=replace(options.pan, depth=None), joist=joist, girder=None, edge_girder=None, lines={})
    basis, trial = plain(basis)._replace(options=free), sheet.trial()
    pans, outlines, _ = _design(sheet, basis, free, axis)
    framing, pans = ribs.record_pans(trial, basis, free, pans)
    beam, _ = ribs.check_joist(trial, framing, free, pans, outlines, 0.0)
    sizes = f"{show(pans.rib, 'in')} ribs on {show(pans.depth, 'in')} deep pans"
    within = " within max_depth" if basis.bay.max_depth else ""
    sheet.remedy(f"{sizes}, with {beam.cage}, pass" if trial.ok else f"No stock pan{within} passes")


def _calculate(sheet: Sheet, basis: Basis, options: JoistOptions, design: Design) -> Floor:
    bay, (pans, outlines, _) = basis.bay, design
    sheet.heading("Joist floor")
    framing, pans = ribs.record_pans(sheet, basis, options, pans)
    slab, part = sheet.part("slab", "Top slab", kind="slab"), sheet.part("joist", "Joist", kind="joist")
    supports = check_supports(sheet, framing, outlines)
    slab_bars, slab_rating = ribs.check_top_slab(slab, basis, options, pans)
    joist, joist_rating = ribs.check_joist(part, framing, options, pans, supports.outlines, supports.restraint(GIRDER))
    _suggest_pans(part, basis, options, pans.axis)
    width, module = bay.span(across(pans.axis)), pans.width + pans.rib
    count = max(round(float(width) / float(module)), 2)
    label = f"{show(pans.rib)} × {show(pans.h, 'in')} @ {show(module, 'in')}"
    lines = runs(framing, pans.axis, [float(width) * n / count for n in range(1, count)])
    mesh = record_weight(slab, slab_bars, ways=2)
    pan = {"width": spec_text(pans.width, "in"), "depth": spec_text(pans.depth, "in")}
    rib = {"width": spec_text(pans.rib, "in")}
    infill = Infill(
        summary=[("slab", show(pans.hf, "in")), ("joist", label)],
        sizes={"slab_bars": str(slab_bars), "joist": {**rib, **joist.cage.sizes}},
        layout={"span": pans.axis, "slab": spec_text(pans.hf, "in"), "pan": pan, "joist": rib},
        members=[Member(name="joist", label=label, runs=lines, ratio=ratio_of(part))],
        deflection=joist.deflection or 0.0,
        rebar=joist.rebar * width / module + mesh * bay.area,
        formwork=bay.area * (1 + 2 * pans.depth / module),
        fire_rating=min(slab_rating, joist_rating),
        section=rib_section(pans, float(options.pan.taper)),
    )
    return floor_of(sheet, framing, supports, infill)


def _require_keys(options: JoistOptions) -> None:
    require_spacing(options.slab_bars, ".slab_bars")
    ribs.require_sizes_for_catalog(options)


def _designers(sheet: Sheet, basis: Basis, options: JoistOptions) -> list[Callable[[], Design]]:
    return [partial(_design, sheet, basis, options, axis) for axis in directions(basis.bay, options)]


def _as_given(options: JoistOptions, pans: Pans) -> Pans:
    return Pans(
        axis=options.span or pans.axis,
        hf=options.slab or pans.hf,
        width=options.pan.width or pans.width,
        depth=options.pan.depth or pans.depth,
        rib=options.joist.width or pans.rib,
    )


def _frame(sheet: Sheet, basis: Basis, options: JoistOptions, pans: Pans) -> Framing:
    return ribs.record_pans(sheet, basis, options, pans)[0]


_JOISTS = OneWay(
    require_keys=_require_keys, designers=_designers, as_given=_as_given, frame=_frame, calculate=_calculate
)
SYSTEM = FloorSystem(
    type="one_way_joist",
    title="One-way concrete joists",
    schema={"$ref": "one_way_joist.json"},
    options=JoistOptions,
    check=_JOISTS.check,
    check_plan=on_plans(_JOISTS.check),
    design_grid=_JOISTS.design_grid,
    notes={
        "formwork": "Reusable pans on a flat shored deck; girders as deep as the joists need no forms of their own.",
        "lead_time": "Short: pans are rented, and bars and concrete are local.",
        "labour": "Much site work, to set pans and to place bars in narrow ribs.",
        "constructability": "Suits a regular grid with many like bays. Openings go between the ribs.",
    },
)
