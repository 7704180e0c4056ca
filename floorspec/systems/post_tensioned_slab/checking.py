"""Every check of one bay whose thickness is known. Bars and stud rails that are left out are designed on the way."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, greatest
from floorspec.codes.aci318 import deflection, detailing
from floorspec.codes.aci318 import post_tensioned as code
from floorspec.members.concrete.section import Mix, record_mix
from floorspec.members.gravity import area_loads, wall_line_load
from floorspec.members.slab.frame_stiffness import record_columns
from floorspec.members.slab.model import Slab, column_at, columns_of
from floorspec.members.slab.stud_ring import Rails
from floorspec.members.tendons import figures, profile, slab_strip, slab_tendons, stresses
from floorspec.members.tendons.deflection import Sag, check_deflection, sags_at
from floorspec.members.tendons.losses import record_transfer_strength
from floorspec.members.tendons.model import SAGGING, VERIFICATION
from floorspec.members.tendons.slab_strip import ColumnBars
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline, across
from floorspec.systems.post_tensioned_slab import bars
from floorspec.systems.post_tensioned_slab.bars import BarName, Stressed
from floorspec.systems.post_tensioned_slab.columns import record_column
from floorspec.systems.post_tensioned_slab.frames import model_frame
from floorspec.systems.post_tensioned_slab.options import PostTensionedSlab
from floorspec.systems.post_tensioned_slab.tendons import Plate, Tendons, strip_of
from floorspec.systems.two_way_slab.columns import ByColumn, check_connection

_EDGE_FACTOR = 1.5
"""A column strip takes about three quarters of its frame's moment on half of its width."""


class SharedSizes(NamedTuple):
    """A bay's bars and stud rails as they were designed for a whole floor."""

    bars: Mapping[BarName, str]
    rails: ByColumn


ALONE = SharedSizes(bars={}, rails={})
"""For a bay that designs its own."""


class Checked(NamedTuple):
    """`frames`, `bottom` and `at_ends` are by line, `profiles` by axis, and `rails` by column."""

    plate: Plate
    profiles: Mapping[str, Sequence[float]]
    frames: Mapping[str, Stressed]
    bottom: Mapping[str, str]
    at_ends: Mapping[str, Sequence[ColumnBars]]
    rails: Mapping[str, Rails | None]
    deflection: float
    fire_rating: float


def record_materials(
    sheet: Sheet, bay: Bay, options: PostTensionedSlab, h: float
) -> tuple[Mix, float, float, float, str]:
    """The mix, f′ci, the thickness, the cover and the axis of the bands."""
    sheet.heading("Materials and sizes")
    mix = record_mix(sheet, bay.codes, bay.materials.concrete, bay.materials.rebar)
    fci = record_transfer_strength(sheet, mix, options)
    h = sheet.given("slab", h, "in", "Thickness of the slab", symbol="h", source="" if options.slab else "designed")
    cover = sheet.given("cover", options.cover or detailing.SLAB_COVER, "in", "Clear cover", code.COVER)
    sheet.check("min_cover", "Cover", detailing.SLAB_COVER, cover, "in", code.COVER, detail=True)
    source = "" if options.banded else "designed"
    banded = sheet.state("banded", options.banded_axis(bay.grid), "Axis of the banded tendons", source=source)
    sheet.note(VERIFICATION)
    return mix, fci, h, cover, str(banded)


def record_plate(sheet: Sheet, bay: Bay, options: PostTensionedSlab, h: float) -> Plate:
    mix, fci, h, cover, banded = record_materials(sheet, bay, options, h)
    sheet.heading("Loads")
    weight = sheet.let("q_slab", mix.wc * h, "psf", "Weight of the slab", symbol="qs")
    loads = area_loads(sheet, bay.load)
    qD = sheet.let("qD", weight + loads.dead, "psf", "Dead load")
    # Every frame runs out to the slab's edges, so even an inside bay feels the wall.
    wall = wall_line_load(sheet, replace(bay, at=(0, 0)))
    slab = Slab(
        bay=bay, mix=mix, h=h, cover=cover, d=None, drop=None, beam=None, loads=loads, qD=qD,
        wall=wall or 0.0,
    )  # fmt: skip
    sustained = deflection.sustained_share(sheet, options.sustained_live, bay.load.occupancy)
    return Plate(slab, options, record_columns(sheet, slab), fci, sustained, banded)


def _stress_frame(sheet: Sheet, plate: Plate, line: Gridline, heights: Sequence[float], tendons: Tendons) -> Stressed:
    slab, options = plate.slab, plate.options
    model = model_frame(sheet, slab, line, plate.columns)
    # A frame runs from anchor to anchor, so one solution serves every bay along its line.
    solved = tendons.frames[line.name]._replace(model=model)
    frame, given = model.frame, options.strands_on(slab.grid, line)
    sheet.heading("Tendon")
    about = f"Strands of 1/2 in, {'banded' if frame.axis == plate.banded else 'distributed'}"
    inputs, source = [options.along(frame.axis).strands] if given else [], "" if given else "designed"
    strands = sheet.given(
        "strands", given or tendons.strands[line.name], "", about, symbol="n", source=source, inputs=inputs
    )
    strip = strip_of(sheet, plate, solved, strands, heights)
    own, member = heights[2 * frame.at : 2 * frame.at + 3], strip.member
    wb = profile.record_balanced_load(sheet, "the span", own, frame.l1, member.prestress.F)
    sheet.let("balanced", wb / (slab.mix.wc * member.section.A), "%", "Share of the slab's weight that it balances")
    slab_tendons.check_tendon_rules(sheet, strip)
    cover = profile.check_tendon_cover(sheet, [solved.tendon[model.at]], slab.h, slab.cover, own)
    restrained = slab_tendons.is_restrained(frame.at, len(heights) // 2, options.restrained)
    rating = slab_tendons.check_fire_cover(sheet, slab.mix, cover, slab.bay.fire_rating, restrained)
    sheet.heading("Stresses")
    stations = [*solved.overhang(0), *solved.span, *solved.overhang(1)]
    stresses.check_transfer(sheet, member, stations)
    stresses.check_service(sheet, member, stations, two_way=True)
    if sheet.recording:
        marks = [(0.0, frame.ends[0].name), (float(frame.l1), frame.ends[1].name)]
        sheet.figure(figures.diagram(member, [(0.0, solved.span)], marks))
    return Stressed(sheet, solved, strip, rating)


def _peak_sags(each: Stressed) -> list[Sag]:
    """Where the frame's span sags most under its loads: with live load down, and up."""
    at = max(each.solved.span, key=lambda at: round(abs(at.deflection.dead) + at.deflection.live[SAGGING], 9))
    return sags_at(each.strip.member, [at])


def _check_deflections(sheet: Sheet, slab: Slab, frames: Sequence[Stressed]) -> float:
    sheet.assume(
        "The middle of a post-tensioned panel deflects by the sum of its frames' deflections each way, uncracked, and"
        f" is judged on its longer span. A slab edge deflects by {_EDGE_FACTOR} times its frame."
    )
    peaks, limits = [_peak_sags(each) for each in frames], slab.bay.deflection
    longer = float(max(map(slab.bay.span, AXES)))
    middle = [
        Sag("at mid-panel", longer, *(sum(sag[part] for sag in way) / 2 for part in (2, 3, 4)))
        for way in zip(*peaks, strict=True)
    ]
    inputs = [value for each in frames for value in (*each.strip.member.inputs, each.strip.member.prestress.F)]
    found = [check_deflection(sheet, frames[0].strip.member._replace(inputs=inputs), middle, limits)]
    for each, sags in zip(frames, peaks, strict=True):
        frame, member = each.solved.model.frame, each.strip.member
        if frame.line.is_edge:
            part = sheet.part(frame.name, f"The edge on line {frame.line.name}")
            sags = [sag._replace(span=float(frame.l1)) for sag in sags]
            found.append(check_deflection(part, member, sags, limits, _EDGE_FACTOR))
        for side, end in enumerate(frame.ends):
            if slab.has_long_overhang(end):
                part = sheet.part(f"{frame.name}.overhang_{end.name}", f"Line {frame.line.name} beyond {end.name}")
                span = 2 * float(slab.grid.overhang(frame.axis))
                sags = [sag._replace(span=span) for sag in sags_at(member, [each.solved.overhang(side)[-side]])]
                found.append(check_deflection(part, member, sags, limits))
    return greatest(*found)


def stress_frames(
    sheet: Sheet, plate: Plate, tendons: Mapping[str, Tendons]
) -> tuple[dict[str, list[float]], dict[str, Stressed]]:
    """The profiles as recorded, by axis, and the bay's four frames, by line."""
    slab, bay, profiles, frames = plate.slab, plate.slab.bay, {}, {}
    for axis in AXES:
        part, given = sheet.part(axis, f"Profile along {axis}"), plate.options.along(axis).profile
        names = [line.name for line in bay.grid.lines(axis)]
        heights = profile.record_heights(part, given or tendons[axis].profile, names, "" if given else "designed")
        for line in bay.lines(across(axis)):
            on = sheet.part(f"line_{line.name}", f"Line {line.name}", kind="frame")
            frames[line.name] = _stress_frame(on, plate, line, heights, tendons[axis])
        profiles[axis], solved = heights, frames[line.name].solved
        if sheet.recording:
            part.figure(figures.elevation(f"The tendons along {axis}", solved.tendon, slab.h, solved.model.joint_names))
    return profiles, frames


def check_plate(sheet: Sheet, plate: Plate, tendons: Mapping[str, Tendons], shared: SharedSizes = ALONE) -> Checked:
    slab, bay, joints, rails = plate.slab, plate.slab.bay, {}, {}
    rating = slab_tendons.check_fire_thickness(sheet, slab.mix, slab.h, bay.fire_rating)
    profiles, frames = stress_frames(sheet, plate, tendons)
    for column in columns_of(bay):
        part = sheet.part(f"column_{column.name}", f"Column {column.name}", kind="column")
        demand = record_column(part, plate, column, frames)
        joints[column.name], rails[column.name] = demand.joint, check_connection(part, demand, shared.rails)
    bottom: dict[str, str] = {}
    top: dict[str, list[ColumnBars]] = {}
    for name, each in frames.items():
        frame, bottom[name], top[name] = each.solved.model.frame, bars.check_span(plate, each, shared.bars), []
        for side, end in enumerate(frame.ends):
            at = bars.record_end(plate, each, side, frames[end.name], joints[column_at(frame.line, end).name])
            top[name].append(bars.check_end(plate, at, shared.bars))
        stations = [*each.solved.overhang(0), *each.solved.span, *each.solved.overhang(1)]
        slab_strip.check_one_way_shear(
            each.sheet, each.strip, stations, [bottom[name], *(end.top for end in top[name])]
        )
    return Checked(
        plate=plate, profiles=profiles, frames=frames, bottom=bottom, at_ends=top, rails=rails,
        deflection=_check_deflections(sheet.part("", "Deflection"), slab, list(frames.values())),
        fire_rating=min(rating, *(each.fire_rating for each in frames.values())),
    )  # fmt: skip
