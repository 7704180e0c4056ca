"""Every check of one bay whose concrete is sized. Bars and stud rails that are left out are designed on the way."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from floorspec.calc import Check, Sheet, least
from floorspec.codes.aci318 import detailing
from floorspec.codes.aci318 import direct_design as direct_design_rules
from floorspec.members.concrete.beam import Beam, BeamSpec
from floorspec.members.concrete.section import record_mix
from floorspec.members.gravity import area_loads, service_live, wall_line_load
from floorspec.members.slab.column_strip import Strip, check_strip, record_column_strip
from floorspec.members.slab.corner import check_corners, restrained_corners
from floorspec.members.slab.deflection import check_deflection
from floorspec.members.slab.direct_design import direct_design
from floorspec.members.slab.edge_beam import TopBars, beam_span, check_edge_beam
from floorspec.members.slab.frame import Analysed, Analysis, analyse
from floorspec.members.slab.frame_stiffness import record_columns
from floorspec.members.slab.middle_strip import check_one_way_shear, record_middle_strip
from floorspec.members.slab.model import BeamSize, Drop, Outline, Slab, columns_of, record_edge_beam
from floorspec.members.slab.punching import Connection
from floorspec.members.slab.steel import BarLayout, SetName, Steel
from floorspec.members.slab.strip_deflection import Reinforced
from floorspec.members.slab.stud_ring import Rails
from floorspec.members.slab.thickness import (
    Layers,
    check_cover_and_fire,
    check_thickness,
    show_beside_deflection,
    warn_of_one_layer,
)
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.two_way_slab.columns import ByColumn, check_column, record_joint
from floorspec.systems.two_way_slab.options import DIRECT_DESIGN, EQUIVALENT_FRAME, TwoWaySlab

_LIMITS = "limits"
_LONGEST_OVERHANG = 0.25
"""As a share of the end span. Beyond it, the overhang outweighs direct design's moment at the edge."""


class SharedSizes(NamedTuple):
    """A bay's steel as it was designed for a whole floor: `rails` by column, and edge beams' `beam_tops` by line."""

    bars: dict[SetName, BarLayout]
    rails: ByColumn
    beam_tops: dict[str, TopBars]


ALONE = SharedSizes(bars={}, rails={}, beam_tops={})
"""For a bay that designs its own."""


class Framed(NamedTuple):
    """A bay with its frames' moments. `parts` are those of the sheet that wait for the middle strips and deflection."""

    steel: Steel
    weight: float
    parts: Mapping[str, Sheet]
    thickness: Check
    frames: Mapping[str, Analysed]


class Supported(NamedTuple):
    """A bay with its columns checked."""

    framed: Framed
    joints: Mapping[str, Connection]
    rails: ByColumn


class Checked(NamedTuple):
    """`beams` are by line, with their part of the sheet, and `rails` by column. `weight` leaves out the beams.

    `limits` is the part that checks the thickness against `h_min`. `corner_rebar` is the weight of `corner_bars`.
    """

    steel: Steel
    weight: float
    frames: Mapping[str, Analysed]
    strips: Sequence[Strip]
    beams: Mapping[str, tuple[Beam, Sheet]]
    rails: Mapping[str, Rails | None]
    deflection: float
    limits: Sheet
    h_min: float
    corner_bars: str | None
    corner_rebar: float

    @property
    def slab(self) -> Slab:
        return self.steel.slab


def record_outline(sheet: Sheet, options: TwoWaySlab, outline: Outline) -> Outline:
    def given(name: str, value: float, asked: object, unit: str, description: str, symbol: str) -> float:
        return sheet.given(name, value, unit, description, symbol=symbol, source="" if asked else "designed")

    h, drop, beam = given("slab", outline.h, options.slab, "in", "Thickness of the slab", "h"), None, None
    if outline.drop and (asked := options.drops):
        x, y = (
            given(f"drop.{a}", outline.drop.size(a), asked.size, "ft", f"Drop panel along {a}", f"ld{a}") for a in AXES
        )
        drop = Drop(x, y, given("drop.depth", outline.drop.depth, asked.depth, "in", "Its projection", "hd"))
    if outline.beam and (beams := options.beams):
        width = given("edge_beam.width", outline.beam.width, beams.width, "in", "Width of the edge beam", "bw")
        beam = BeamSize(width, given("edge_beam.depth", outline.beam.depth, beams.depth, "in", "Its depth", "hb"))
    return Outline(h, drop, beam)


def _record_slab(sheet: Sheet, bay: Bay, options: TwoWaySlab, outline: Outline) -> tuple[Slab, float]:
    """The slab, and its weight per area with the drop panels."""
    sheet.heading("Materials and sizes")
    mix = record_mix(sheet, bay.codes, bay.materials.concrete, bay.materials.rebar)
    h, drop, size = record_outline(sheet, options, outline)
    cover = sheet.given("cover", options.cover or detailing.SLAB_COVER, "in", "Clear cover", detailing.COVER)
    beam = record_edge_beam(sheet.scope("edge_beam"), mix, size, h, (options.beams or BeamSpec()).d) if size else None
    sheet.heading("Loads")
    weight = sheet.let("q_slab", mix.wc * h, "psf", "Weight of the slab", symbol="qs")
    if drop:
        # One load for a whole floor, so that two bays design the strip that they share alike.
        x, y = (
            sum(spans) / len(spans) if bay.whole_floor else bay.span(a) for a in AXES for spans in [bay.grid.spans(a)]
        )
        spread = mix.wc * drop.depth * least(drop.x, x) * least(drop.y, y) / (x * y)
        weight = weight + sheet.let("q_drop", spread, "psf", "Drop panels, spread over the bay", symbol="qd")
        sheet.assume("Drop-panel weight is spread over the bay. A drop under the code's size counts for shear only.")
    loads = area_loads(sheet, bay.load)
    qD = sheet.let("qD", weight + loads.dead, "psf", "Dead load")
    wall = wall_line_load(sheet, bay) or 0.0
    return Slab(bay, mix, h, cover, options.d, drop, beam, loads, qD, wall), weight


def _choose_analysis(sheet: Sheet, slab: Slab, asked: str | None) -> Analysis:
    grid, live = slab.grid, service_live(sheet.editions, slab.loads.unreduced)
    passed = direct_design_rules.limits_passed(grid.x, grid.y, slab.qD, live)
    # One method for a whole floor, so that two bays see the frame that they share alike.
    edges = [line for axis in AXES for line in (grid if slab.bay.whole_floor else slab.bay).lines(axis) if line.is_edge]
    if any(slab.past_face(line) > _LONGEST_OVERHANG * float(line.spans[0]) for line in edges):
        passed.append("the slab overhangs by more than a quarter of its end span")
    is_direct = not passed and asked != EQUIVALENT_FRAME
    why = (
        f"direct design does not apply, as {' and '.join(passed)}"
        if passed
        else "the spec asks for it, or design chose it"
    )
    why = "its limits hold" if is_direct else why
    sheet.heading("Method")
    sheet.state(
        "method", DIRECT_DESIGN if is_direct else EQUIVALENT_FRAME, f"Method of analysis: {why}",
        direct_design_rules.LIMITS, inputs=[asked, *grid.x, *grid.y, slab.qD, live],
    )  # fmt: skip
    if passed and asked == DIRECT_DESIGN:
        sheet.warn(
            "direct_design", "Direct design", f"The equivalent frame is used: {why}.", direct_design_rules.LIMITS
        )
    if is_direct:
        return direct_design
    # The solver needs numpy, which is slow to import.
    from floorspec.members.slab.equivalent_frame import equivalent_frame

    return partial(equivalent_frame, columns=record_columns(sheet, slab))


def analyze_bay(sheet: Sheet, bay: Bay, options: TwoWaySlab, outline: Outline) -> Framed:
    """The frames' moments, and the checks of thickness and cover."""
    slab, weight = _record_slab(sheet, bay, options, outline)
    steel, analysis = Steel(slab, options.bars, options.bar), _choose_analysis(sheet, slab, options.method)
    parts, frames = {_LIMITS: sheet.part("", "Thickness and cover")}, {}
    for axis in AXES:
        for line in bay.lines(across(axis)):
            frames[line.name] = analyse(
                sheet.part(f"line_{line.name}", f"Line {line.name}", kind="column line"), slab, line, analysis
            )
        parts[axis] = sheet.part(f"middle_{axis}", f"Middle strip along {axis}", kind="middle strip")
    thickness = check_thickness(parts[_LIMITS], slab, [each.frame for each in frames.values()], steel.highest_grade())
    layers = Layers(slab.h, slab.cover, slab.d, max(steel.sizes_used()))
    check_cover_and_fire(parts[_LIMITS], layers, slab.mix.aggregate, bay.fire_rating)
    warn_of_one_layer(parts[_LIMITS], layers)
    return Framed(steel=steel, weight=weight, parts=parts, thickness=thickness, frames=frames)


def check_columns(
    sheet: Sheet, bay: Bay, options: TwoWaySlab, outline: Outline, shared: SharedSizes = ALONE
) -> Supported:
    """The first half of the checks, which needs no bar counts: the frames' moments, the thickness and punching."""
    framed, joints, rails = analyze_bay(sheet, bay, options, outline), {}, {}
    for column in columns_of(bay):
        part = sheet.part(f"column_{column.name}", f"Column {column.name}", kind="column")
        joints[column.name] = joint = record_joint(part, framed.steel, column, framed.frames)
        rails[column.name] = check_column(part, framed.steel.slab, joint, options.rails, shared.rails)
    return Supported(framed, joints, rails)


def check_spans(sheet: Sheet, options: TwoWaySlab, supported: Supported, shared: SharedSizes = ALONE) -> Checked:
    """The second half: the strips, the edge beams and deflection."""
    (steel, weight, parts, thickness, frames), joints, rails = supported
    slab, strips, reinforced, beams = steel.slab, [], [], {}
    for axis in AXES:
        pair, ending = ([frames[line.name] for line in slab.bay.lines(each)] for each in (across(axis), axis))
        middle = check_strip(steel, record_middle_strip(parts[axis], steel, pair), shared.bars)
        for each in pair:
            strip = check_strip(steel, record_column_strip(steel, each, joints), shared.bars)
            line, cage = each.frame.line, None
            check_one_way_shear(slab, each, strip, middle)
            if options.beams and (size := slab.beam_on(line)):
                part = sheet.part(f"edge_beam_{line.name}", f"Edge beam on line {line.name}", kind="edge beam")
                span = beam_span(part, slab, size, each, ending, options.beams.on(line))
                beam = check_edge_beam(part, span, shared.beam_tops.get(line.name))
                beams[line.name], cage = (beam, part), beam.cage
            strips.append(strip)
            reinforced.append(Reinforced(each, strip, middle, cage))
        strips.append(middle)
    corner_bars, corner_rebar = None, 0.0
    if corners := restrained_corners([each.frame for each in frames.values()]):
        corner_bars, corner_rebar = check_corners(sheet.part("corner", "The slab's corner"), steel, reinforced, corners)
    part = sheet.part("", "Deflection")
    deflection = check_deflection(part, slab, reinforced, steel.highest_grade(), options.sustained_live)
    show_beside_deflection(parts[_LIMITS], thickness, deflection.checks)
    return Checked(
        steel=steel,
        weight=weight,
        frames=frames,
        strips=strips,
        beams=beams,
        rails=rails,
        deflection=deflection.greatest,
        limits=parts[_LIMITS],
        h_min=thickness.demand or 0.0,
        corner_bars=corner_bars,
        corner_rebar=corner_rebar,
    )
