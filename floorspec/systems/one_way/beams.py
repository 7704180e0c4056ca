"""The spans, flanges and forces of a bay's beams and girders."""

from collections.abc import Sequence

from floorspec.calc import InputError, Sheet, least, named, show
from floorspec.catalog.bars import BARS
from floorspec.codes.aci318 import detailing, flexure
from floorspec.codes.aci318.materials import elastic_modulus
from floorspec.members.concrete.beam import BeamSpec, Forces, Outline, Shape, record_cover
from floorspec.members.concrete.stiffness import gross_section
from floorspec.spec.grid import across
from floorspec.systems.one_way.bay_loads import record_carried
from floorspec.systems.one_way.continuity import Continuous, clear_span, span_forces
from floorspec.systems.one_way.fire import beam_cover_needed, cover_for_fire
from floorspec.systems.one_way.framing import BEAM, GIRDER, Beamline, Framing, Outlines, line_width, web_centers
from floorspec.systems.one_way.torsion import edge_torsion


def on_girders(framing: Framing, outlines: Outlines, restraint: float | None = None) -> Continuous:
    """A joist or an infill beam."""
    bay, axis = framing.basis.bay, framing.axis
    widths = [named(line_width(framing, outlines, GIRDER, line), f"b{line.name}") for line in bay.grid.lines(axis)]
    first, last = bay.lines(axis)
    return Continuous(
        bay.grid.spans(axis), widths, first.number, (f"at_{first.name}", f"at_{last.name}"), None, False, restraint
    )


def column_stiffness(sheet: Sheet, framing: Framing, along: str, heights: Sequence[float] = ()) -> float:
    """Record `Kc`, of the columns at one joint of a member along this axis. `heights` replace the grid's stories."""
    bay = framing.basis.bay
    grid, column = bay.grid, bay.materials.column_concrete
    if grid.story_height is None and not heights:
        sheet.note("The grid has no story height, so the columns are taken as knife edges.")
        return 0.0
    c1, c2 = named(grid.column_size(along), "c1"), named(grid.column_size(across(along)), "c2")
    Ec = sheet.calc(elastic_modulus, column.density, column.fc, description="Modulus of the columns", symbol="Ecc")
    if heights or grid.story_height is None:
        Kc = sum(4 * Ec * (c2 * c1**3 / 12) / height for height in heights)
    else:
        Kc = (1 if bay.load.is_roof else 2) * 4 * Ec * (c2 * c1**3 / 12) / grid.story_height
    return sheet.let("Kc", Kc, "kip-in", "Rotational stiffness of the columns at a joint")


def _on_columns(framing: Framing, along: str, outline: Outline) -> Continuous:
    bay, mix = framing.basis.bay, framing.basis.mix
    grid, (first, last) = bay.grid, bay.lines(along)
    c1 = named(grid.column_size(along), "c1")

    def stiffness(sheet: Sheet) -> tuple[float, float]:
        if grid.story_height is None:
            return 1e6, column_stiffness(sheet, framing, along)
        sheet = sheet.scope("frame")
        # A flanged beam is about twice as stiff as its web.
        Ig = gross_section(sheet, outline.bw, outline.h).Ig
        EI = sheet.let("EI", 2 * mix.Ec * Ig, "kip-in2", "Stiffness of the beam: twice its web's, for the flange")
        return EI, column_stiffness(sheet, framing, along)

    spans = grid.spans(along)
    return Continuous(spans, [c1] * (len(spans) + 1), first.number, (f"at_{first.name}", f"at_{last.name}"), stiffness)


def record_flange(
    sheet: Sheet, framing: Framing, bw: float, sw: float, spans: tuple[float, float], edge: bool
) -> float:
    """Record `bf`. `sw` is the clear distance to the next web; `spans` are between centers, and clear."""
    L, ln = spans
    from_2014 = framing.basis.mix.year >= 2014
    tee = flexure.tee_flange_from_2014 if from_2014 else flexure.tee_flange_to_2011
    return sheet.calc(flexure.edge_flange if edge else tee, bw, framing.hf, sw, ln if from_2014 else L)


def crossing_bars(sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline) -> float:
    """Beams and wide-module ribs have a girder's cover, so the two sets of top bars cannot both be outermost."""
    has_beams = any(name.startswith(BEAM) for name in outlines)
    if member.kind != GIRDER or member.spec.d or (framing.high_bars and not has_beams):
        return 0.0
    return record_crossing(sheet)


def record_crossing(sheet: Sheet) -> float:
    sheet.assume("A girder's top bars lie under those of the beams or wide-module ribs that cross it, taken as #8.")
    return sheet.given("db_crossing", BARS[8].diameter, "in", "Top bars that cross over the girder's", symbol="dbx")


def require_depth(framing: Framing, spec: BeamSpec, h: float) -> None:
    if h < float(framing.depth) - 1e-9 or h <= framing.hf:
        message = (
            f"This must be deeper than the slab, and as deep as any ribs ({show(framing.depth, 'in')}). Deepen it."
        )
        raise InputError(f"{spec.path}.depth" if spec.depth else ".slab", message)


def record_web_gap(sheet: Sheet, member: Beamline, bw: float, centers: list[float]) -> float:
    """Record `sw`, from the distances between the centers of this web and the next."""
    if min(centers) <= bw:
        raise InputError(member.spec.path or ".", "This member is wider than its distance to the next. Narrow it.")
    nearest = centers[0] if len(set(centers)) == 1 else least(*centers)
    return sheet.let("sw", nearest - bw, "in", "Clear distance to the next web")


def analyse_beam(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, restraint: float | None = None
) -> tuple[Shape, Forces]:
    """Record a member's span, flange, loads and forces. Its own width and depth are in `outlines`."""
    bw, h = outline = outlines[member.name]
    require_depth(framing, member.spec, h)
    edge, centers = member.line is not None and member.line.is_edge, web_centers(framing, member, bw)
    for_fire = cover_for_fire(framing.basis, beam_cover_needed(framing.basis, bw, min(centers)))
    cover = record_cover(sheet, member.spec.cover, detailing.BEAM_COVER, for_fire)
    continuous = (
        _on_columns(framing, member.along, outline) if member.line else on_girders(framing, outlines, restraint)
    )
    ln = clear_span(sheet, continuous)
    sw = record_web_gap(sheet, member, bw, centers)
    bf = record_flange(sheet, framing, bw, sw, (framing.basis.bay.span(member.along), ln), edge)
    shape = Shape(bw, h, ln, bf, framing.hf, cover, crossing=crossing_bars(sheet, framing, outlines, member))
    sheet.heading("Loads")
    carried = record_carried(sheet, framing, outlines, member)
    sheet.heading("Demand")
    forces = span_forces(sheet, framing.basis, continuous, ln, carried.own, carried.spans)
    return shape, forces._replace(torsion=edge_torsion(sheet, framing, outlines, member, shape) if edge else None)
