"""A line of beams or girders: each span's shape, loads and torsion, and the line's analysis."""

from collections.abc import Sequence
from typing import NamedTuple

from floorspec.analysis.line_influence import ContinuousLine
from floorspec.analysis.span_loads import LineLoad
from floorspec.calc import Sheet
from floorspec.codes.aci318 import detailing
from floorspec.members.concrete.beam import Forces, Outline, Shape, Torsion, record_cover
from floorspec.members.gathering import GEOMETRY, Reach, Tributary, tributary_of
from floorspec.spec.grid import across
from floorspec.systems.one_way.beams import column_stiffness, record_crossing, record_flange, require_depth
from floorspec.systems.one_way.fire import Needed, beam_cover_needed, cover_for_fire
from floorspec.systems.one_way.framing import GIRDER, stem_weight, with_weight
from floorspec.systems.one_way.plan import forces
from floorspec.systems.one_way.plan.demands import SOURCE, Lengths, record_forces, record_lengths
from floorspec.systems.one_way.plan.flow import Arriving
from floorspec.systems.one_way.plan.forces import Analysis, Bearing, Demand, Span, SpanLoads
from floorspec.systems.one_way.plan.scheme import Scheme
from floorspec.systems.one_way.plan.structure import Line, Member, Structure, cross_size
from floorspec.systems.one_way.plan.uplift import record_uplift
from floorspec.systems.one_way.torsion import Cantilevered, floor_torsion, overhang_torsion


class Setting(NamedTuple):
    """What a span finds round it, whatever its size. `centers` are to the next member on each side that has floor.

    A side with joists along it has None.
    """

    member: Member
    tributary: Tributary
    centers: Sequence[float | None]
    overhang: float
    meets_beams: bool


def setting_of(structure: Structure, member: Member, beam_columns: set[str]) -> Setting:
    """`beam_columns` are the columns that a beam frames into."""
    element, surroundings, centers = member.element, structure.surroundings, list[float | None]()
    for panels, side in zip(structure.beside(member), surroundings.sides(element), strict=True):
        if panels and side.width:
            along_ribs = any(each.axis == element.axis and structure.zone_of[each.bay].is_ribbed for each in panels)
            centers.append(None if along_ribs else 2 * side.width)
    tributary = tributary_of(structure.path, surroundings, element)
    is_hung = structure.hung.intersection(surroundings.edges(element))
    return Setting(
        member=member,
        tributary=tributary._replace(KLL=1) if structure.ribs_past(member) else tributary,
        centers=centers,
        overhang=structure.plan.criteria.grid.overhang(across(element.axis)) if is_hung else 0.0,
        meets_beams=bool(structure.carried_by(member.name) or beam_columns.intersection(member.supports)),
    )


def column_springs(sheet: Sheet, scheme: Scheme, axis: str) -> list[float]:
    """Record `Kc`. Where levels of different stories share the plan, the stiffest and then the softest."""
    framing, stories = next(iter(scheme.decks.values())).framing, scheme.structure.plan.stories
    heights = sorted(([each for each in pair if each] for pair in stories), key=lambda own: -sum(1 / h for h in own))
    kept = [heights[0], heights[-1]][: 1 + (heights[0] != heights[-1])] if heights else [[]]
    return [column_stiffness(sheet.scope("softest" * n), framing, axis, own) for n, own in enumerate(kept)]


def spans_of(scheme: Scheme, line: Line, is_framed: bool) -> list[Span]:
    """Unless the floor `is_framed`, its columns are knife edges."""
    structure, spans = scheme.structure, []
    for number, name in enumerate(line):
        element, ends = structure.members[name].element, []
        for side, support in enumerate(structure.members[name].supports):
            is_column = support in structure.plan.columns
            if is_column:
                width = float(structure.plan.criteria.grid.column_size(element.axis))
                kind = forces.FRAMED if is_framed else forces.ON_COLUMN
            else:
                width, kind = (scheme.outlines[support].bw, forces.ON_BEAM) if support else (0.0, forces.FREE)
            place = structure.place(element.axis, element.extent[side], side, support * is_column)
            ends.append(Bearing(place, width, forces.CONTINUOUS if 0 < number + side < len(line) else kind))
        spans.append(Span(round(element.length, 9), (ends[0], ends[1])))
    return spans


def solved_line(scheme: Scheme, line: Line, outlines: Sequence[Outline], Kc: float) -> ContinuousLine:
    """A flanged beam is about twice as stiff as its web."""
    members, columns = [scheme.structure.members[name] for name in line], scheme.structure.plan.columns
    supports = [members[0].supports[0], *(member.supports[1] for member in members)]
    springs = [Kc if support in columns else 0.0 if support else None for support in supports]
    EI = [2 * scheme.mix.Ec * bw * h**3 / 12 for bw, h in outlines]
    return ContinuousLine([round(member.element.length, 9) for member in members], EI, springs)


def record_loads(sheet: Sheet, scheme: Scheme, setting: Setting, L: float, arriving: Arriving) -> SpanLoads:
    sheet.heading("Loads")
    if any(action.amount < 0 for action in arriving.design):
        sheet.note("The shares are for the worst pattern of what it carries. A negative one is for dead load alone.")
    loads = scheme.gather(sheet, Reach(L, (), setting.tributary, source=SOURCE, main="c"), arriving.design)
    return loads._replace(lifted=record_uplift(sheet, scheme, arriving, L))


def with_stem(sheet: Sheet, scheme: Scheme, member: Member, outline: Outline, loads: SpanLoads) -> SpanLoads:
    stem = stem_weight(scheme.decks[member.zone.name].framing, outline)
    load = LineLoad(sheet.let("w_self", stem, "klf", "Own weight, beyond that of the floor"))
    cases, lifted = (each and {**each, "D": [*each["D"], load]} for each in (loads.cases, loads.lifted))
    return loads._replace(cases=cases, lifted=lifted, own=[*loads.own, load])


def analyses(
    sheet: Sheet,
    scheme: Scheme,
    line: Line,
    outlines: Sequence[Outline],
    loads: Sequence[SpanLoads],
    springs: Sequence[float],
) -> list[Analysis]:
    members, codes = scheme.structure.members, scheme.structure.plan.criteria.codes
    loads = [
        with_stem(sheet, scheme, members[name], size, own)
        for name, size, own in zip(line, outlines, loads, strict=True)
    ]
    is_on_columns = any(support in scheme.structure.plan.columns for name in line for support in members[name].supports)
    sets = [loads, [each.when_lifted() for each in loads]] if any(each.lifted for each in loads) else [loads]
    solved = [solved_line(scheme, line, outlines, Kc) for Kc in springs[: 1 + is_on_columns]]
    return [Analysis(codes, each, own) for each in solved for own in sets]


def web_centers(scheme: Scheme, setting: Setting, bw: float) -> list[float]:
    gap = scheme.decks[setting.member.zone.name].framing.gap or 0.0
    return [centers for each in setting.centers if (centers := float(each or gap + bw)) > bw]


def cover_needed(scheme: Scheme, setting: Setting, bw: float) -> Needed:
    spacing = min(web_centers(scheme, setting, bw), default=float("inf"))
    return beam_cover_needed(scheme.decks[setting.member.zone.name].framing.basis, bw, spacing)


def record_web(sheet: Sheet, scheme: Scheme, setting: Setting, outline: Outline, span: Span) -> tuple[Shape, Lengths]:
    """The shape without its flange."""
    member, (bw, h) = setting.member, outline
    framing = scheme.decks[member.zone.name].framing
    require_depth(framing, member.spec, h)
    for_fire = cover_for_fire(framing.basis, cover_needed(scheme, setting, bw))
    cover = record_cover(sheet, member.spec.cover, detailing.BEAM_COVER, for_fire)
    lengths = record_lengths(sheet, framing.basis, span)
    is_crossed = member.kind == GIRDER and not member.spec.d and (setting.meets_beams or not framing.high_bars)
    shape = Shape(bw, h, lengths.ln, None, framing.hf, cover, crossing=record_crossing(sheet) if is_crossed else 0.0)
    return shape._replace(is_cantilever=span.is_cantilever, any_depth=True), lengths


def record_shape(sheet: Sheet, scheme: Scheme, setting: Setting, outline: Outline, span: Span) -> tuple[Shape, Lengths]:
    (shape, lengths), bw = record_web(sheet, scheme, setting, outline, span), outline.bw
    if centers := web_centers(scheme, setting, bw):
        sw = sheet.given("sw", min(centers) - bw, "in", "Clear distance to the next web", source=GEOMETRY, inputs=[bw])
        framing = scheme.decks[setting.member.zone.name].framing
        shape = shape._replace(bf=record_flange(sheet, framing, bw, sw, lengths, edge=len(centers) == 1))
    return shape, lengths


def record_torsion(sheet: Sheet, scheme: Scheme, setting: Setting, shape: Shape) -> Torsion | None:
    """Of a member on an edge of the bays, whatever lies beyond it, or with floor on one side only."""
    structure, member = scheme.structure, setting.member
    sides, framing = structure.beside(member), scheme.decks[member.zone.name].framing
    if all(sides) and not member.is_edge:
        return None
    panels, sheet, T_overhang = [*sides[0], *sides[1]], sheet.scope("torsion"), 0.0
    panels = [each for each in panels if not each.cantilever] or panels
    superimposed = scheme.pressures(
        scheme.heaviest(map(structure.loads_on, panels or structure.surroundings.panels(member.element)))
    )
    if setting.overhang - float(shape.bw) / 2 > framing.hf:
        T_overhang = overhang_torsion(sheet, framing, setting.overhang, shape.ln, superimposed)
    pressures, beams = with_weight(superimposed, framing.weight), structure.carried_by(member.name)
    spans = [cross_size(member, panel) for panel in panels if panel.axis != member.element.axis]
    if panels and not spans and framing.gap is not None:
        spans = [float(framing.gap) + float(shape.bw)]
    elif panels and not spans and beams:
        spans = [structure.members[name].element.length for name in beams]
        stems = sum(float(stem_weight(framing, scheme.outlines[name])) for name in beams) / member.element.length
        pressures["D"] += sheet.given("q_beams", stems, "psf", "Stems of the beams that frame in", source="design")
    if not spans or max(spans) <= float(shape.bw) / 2:
        return Torsion(0.0, equilibrium=T_overhang) if T_overhang else None
    centers = sheet.given("s", max(spans), "ft", "Span of what frames in", symbol="lf", source=GEOMETRY)
    twisted = shape._replace(ln=2 * shape.ln) if shape.is_cantilever else shape
    return floor_torsion(sheet, framing, twisted, pressures, centers, T_overhang, _cantilever(sheet, scheme, member))


def _cantilever(sheet: Sheet, scheme: Scheme, member: Member) -> Cantilevered | None:
    """The joists that run on past it."""
    panels = scheme.structure.ribs_past(member)
    if not panels:
        return None
    length = max(cross_size(member, panel) for panel in panels)
    length = sheet.given("a_joists", length, "ft", "Length of the joists past it", symbol="lo", source=GEOMETRY)
    superimposed = scheme.pressures(scheme.heaviest(map(scheme.structure.loads_on, panels)))
    return Cantilevered(length, with_weight(superimposed, scheme.decks[member.zone.name].framing.weight))


def record_demand(
    sheet: Sheet,
    scheme: Scheme,
    setting: Setting,
    span: Span,
    demand: Demand,
    shaped: tuple[Shape, Lengths],
    inputs: Sequence[object] = (),
) -> Forces:
    (shape, lengths), basis = shaped, scheme.decks[setting.member.zone.name].framing.basis
    found = record_forces(sheet, basis, span, demand, lengths, shape, scheme.occupancy(setting.tributary.sets), inputs)
    return found._replace(torsion=record_torsion(sheet, scheme, setting, shape))
