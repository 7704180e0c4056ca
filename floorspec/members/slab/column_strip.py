"""A frame's column strip: its sections, its bars, and the bands over its columns."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import InputError, Sheet, greatest, least
from floorspec.codes.aci318 import direct_design, two_way
from floorspec.members.concrete.section import Bars, Section
from floorspec.members.slab.bar_layout import BarDemand, check_layout, design_bars, lay_out_bars
from floorspec.members.slab.forces import SOLVER, not_negative, record_face
from floorspec.members.slab.frame import REDISTRIBUTED, Analysed
from floorspec.members.slab.model import Slab, column_at
from floorspec.members.slab.punching import Connection
from floorspec.members.slab.steel import COLUMN_BOTTOM, BarLayout, BarPlace, SetName, Steel
from floorspec.members.slab.strips import BarGroup, Cut
from floorspec.members.slab.transfer import EVEN, Band, record_band, warn_of_bunching
from floorspec.spec.grid import Gridline


class Placed(NamedTuple):
    """A set of bars as checked, with the count in each band and its width by the band's key.

    `sizes` are the spec's keys that would fix them. They leave open the bands of given bars, as the spec did.
    """

    bars: Bars
    bands: Mapping[str, tuple[int | str, float]]
    sizes: Mapping[str, int | str]


class Strip(NamedTuple):
    """A checked strip: a column strip on a `line`, or else the middle strip.

    `keys` names its bars at the start, in the span and at the end, where `depths` are their depths in the slab.
    """

    sheet: Sheet
    axis: str
    line: Gridline | None
    width: float
    sets: Mapping[str, Placed]
    keys: Sequence[str]
    depths: Sequence[float]

    def bars(self, place: int) -> Bars:
        return self.sets[self.keys[place]].bars


class BareStrip(NamedTuple):
    """A `Strip` whose sections and moments are recorded, before it has bars."""

    sheet: Sheet
    axis: str
    line: Gridline | None
    width: float
    sets: Sequence[BarDemand]
    keys: Sequence[str]
    depths: Sequence[float]


def bar_demand(
    steel: Steel, axis: str, line: Gridline | None, group: BarGroup, bands: Sequence[Band] = ()
) -> BarDemand:
    place = BarPlace(axis, line, group.key)
    return BarDemand(place=place, mix=steel.slab.mix, group=group, bands=bands, counts=steel.band_counts(place))


def _place_bars(sheet: Sheet, steel: Steel, demand: BarDemand, shared: BarLayout | None) -> Placed:
    """Check the given bars, or the whole floor's, or design them. Given bars that fail name the count that passes."""
    bar, (given, stands_in) = steel.bar(*demand.place), steel.given(*demand.place)
    if given:
        layout = shared._replace(text=given) if shared else lay_out_bars(sheet, [demand], given)
        source = f"the given {stands_in.replace('_', ' ')} bars" if stands_in else ""
    else:
        layout, source = shared or design_bars(sheet, [demand], bar)[0], "designed"
    sheet.heading(demand.group.words.capitalize())
    before = len(sheet.checks)
    bars = check_layout(sheet, demand, layout, source)
    failing = [each for each in sheet.checks[before:] if not each.ok]
    if failing and given and sheet.recording:
        other, passes = design_bars(sheet, [demand], bar)
        for each in failing if passes else ():
            each.remedy = f"{other.text} passes"
    sizes: dict[str, int | str] = {demand.group.key: str(bars.bars)}
    for band in demand.bands:
        count = layout.counts[band.key]
        if band.key in demand.counts or not given:
            sizes[band.key] = count
        elif isinstance(count, int) and not any(f".{band.key}." in each.id for each in failing):
            warn_of_bunching(sheet, band, bars, count)
    return Placed(bars, {band.key: (layout.counts[band.key], band.section.bw) for band in demand.bands}, sizes)


def check_strip(steel: Steel, bare: BareStrip, shared: Mapping[SetName, BarLayout]) -> Strip:
    """`shared` has the bars that were designed for a whole floor."""
    sheet, axis, line, width, demands, keys, depths = bare
    sets = {each.group.key: _place_bars(sheet, steel, each, shared.get(steel.name(each.place))) for each in demands}
    return Strip(sheet=sheet, axis=axis, line=line, width=width, sets=sets, keys=keys, depths=depths)


def _support_cuts(sheet: Sheet, slab: Slab, analysed: Analysed, side: int, width: float, d: float) -> list[Cut]:
    """At the column's face, and at the edge of a drop panel that counts."""
    frame, split = analysed.frame, analysed.splits[2 * side]
    end, place, in_slab = frame.ends[side], frame.places[2 * side], Section(width, slab.h, d)
    drop = slab.drop_at(frame.line, end)
    if drop is None:
        return [Cut(place, split.column, in_slab)]
    at, length = sheet.scope(place), drop.size(frame.axis)
    hd = at.calc(two_way.flexural_projection, drop.depth, length, frame.c1)
    b = at.let("b", least(slab.within(drop.size(frame.line.axis), frame.line), width), "in", "Width in compression")
    section = Section(
        b, slab.h + drop.depth, at.let("d_drop", d + hd, "in", "Effective depth at the drop", symbol="dd")
    )
    edge = sheet.scope(f"at_drop_{end.name}")
    x = edge.let("x", least(length - frame.c1, frame.ln) / 2, "in", f"From the face of {end.name} to the drop's edge")
    face = max(analysed.forces.faces[side], key=lambda case: round(case.hogging(float(x)), 6))
    inputs = [analysed.forces.moments[2 * side], *analysed.forces.shears[side]]
    M0, V0, w0 = record_face(edge, face, f"the face of {end.name}", inputs)
    Mu = (split.share.strip - split.share.beam) * not_negative(M0 - V0 * x + w0 * x**2 / 2)
    Mu = edge.let("Mu", Mu, "kip-ft", "Column strip's moment at the drop's edge", direct_design.COLUMN_STRIP_MOMENT)
    return [Cut(place, split.column, section), Cut(f"at_drop_{end.name}", Mu, in_slab)]


def _sagging_cuts(
    analysed: Analysed, joints: Mapping[str, Connection], bands: Sequence[Band], section: Section
) -> Iterator[Cut]:
    """Where a short end span sags at its edge column, the bottom bars in the band transfer the moment."""
    frame, forces = analysed.frame, analysed.forces
    for side, end in enumerate(frame.ends):
        band = next((each for each in bands if each.end == end.name), None)
        sagging = -min(face.M for face in forces.faces[side])
        if band and end.is_edge and sagging > 0:
            at, description = (
                analysed.sheet.scope(f"at_sagging_{end.name}"),
                f"Sagging moment at the face of {end.name}",
            )
            Ms = at.given("Ms", sagging, "kip-ft", description, source=SOLVER, inputs=forces.moments)
            gamma_f, _ = joints[column_at(frame.line, end).name].transfers[frame.axis]
            description = "Its flexural share in the band, at the same rate across the strip"
            Mu = at.let(
                "Mu", gamma_f * Ms * section.bw / band.section.bw, "kip-ft", description, two_way.TRANSFER_STEEL
            )
            yield Cut(f"at_sagging_{end.name}", Mu, section)


def _gross_area(slab: Slab, width: float, cuts: Sequence[Cut]) -> float:
    """With the drop panel, where one counts."""
    deepest = max((cut.section for cut in cuts), key=lambda section: section.h)
    return width * slab.h + (deepest.bw * slab.drop.depth if slab.drop and deepest.h > slab.h else 0)


def record_column_strip(steel: Steel, analysed: Analysed, joints: Mapping[str, Connection]) -> BareStrip:
    slab, sheet, frame = steel.slab, analysed.sheet, analysed.frame
    axis, line, beam = frame.axis, frame.line, slab.beam_on(frame.line)
    sheet.heading("Sections of the column strip")
    width = frame.column_width
    if beam:
        width = sheet.let("b_slab", greatest(width - beam.bw, slab.h), "ft", "Its width beside the beam", symbol="b")
    ends = (frame.ends[0], None, frame.ends[1])
    keys = [steel.top_key(line, end) if end else COLUMN_BOTTOM for end in ends]
    cuts: dict[str, list[Cut]] = {key: [] for key in keys}
    bands: dict[str, list[Band]] = {key: [] for key in keys}
    depths = []
    for index, (place, end, key) in enumerate(zip(frame.places, ends, keys, strict=True)):
        where = end.name if end else place
        d = sheet.scope(place).let("d", steel.depth(axis, line, key, end), "in", f"Effective depth at {where}")
        depths.append(d)
        if end is None:
            moments = [(place, analysed.splits[1]), (REDISTRIBUTED, analysed.redistributed)]
            cuts[key] = [Cut(name, split.column, Section(width, slab.h, d)) for name, split in moments if split]
            continue
        found = _support_cuts(sheet, slab, analysed, index // 2, width, d)
        cuts[key] += found
        if beam is None:
            joint, fy = joints[column_at(line, end).name], slab.mix.fy_of(steel.bar(axis, line, key).size)
            bands[key].append(record_band(sheet, slab, frame, end, joint, found[0].section, fy))
        elif steel.bars.on(line).lines.get(f"band_at_{end.name}", EVEN) != EVEN:
            key = f".bars.line_{line.name}.band_at_{end.name}"
            raise InputError(
                key, "The edge beam carries the moment along this line, so it has no band. Remove the key."
            )
    every_band = [band for each in bands.values() for band in each]
    cuts[COLUMN_BOTTOM] += _sagging_cuts(analysed, joints, every_band, Section(width, slab.h, depths[1]))
    groups = [BarGroup(key, width, slab.h, _gross_area(slab, width, each), each) for key, each in cuts.items()]
    sets = [bar_demand(steel, axis, line, group, bands[group.key]) for group in groups]
    return BareStrip(sheet=sheet, axis=axis, line=line, width=width, sets=sets, keys=keys, depths=depths)
