"""A bay's loads, gathered from the load path, with what continuity and an overhang's leverage add to the lever rule."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from floorspec.analysis.span_loads import Load, PointLoad
from floorspec.calc import Sheet, named
from floorspec.members.gathering import Gatherer, Reach, Tributary, tributary_of
from floorspec.members.gravity import ByCase, service_live
from floorspec.members.loads import CASE_NAMES
from floorspec.members.plan_loads import PlanLoads
from floorspec.members.staged import StagedLoads
from floorspec.model.distribution import on_strip
from floorspec.model.framing import Layout
from floorspec.model.geometry import Rect, coordinate
from floorspec.model.load_path import measured_from
from floorspec.model.loads import MEMBER, Action, Origin
from floorspec.model.placing import THE_WALL
from floorspec.spec.grid import Gridline, across
from floorspec.systems.one_way.continuity import Loading
from floorspec.systems.one_way.framing import (
    BEAM,
    GIRDER,
    Beamline,
    Framing,
    Outlines,
    cantilevers_past,
    carried_beam,
    line_width,
    stem_weight,
    web_centers,
)
from floorspec.systems.one_way.paths import THE_SLAB, Framed, span_name
from floorspec.systems.one_way.reactions import carried_length


class Carried(NamedTuple):
    """A member's loads. `spans` has every span of its line, and `own` is the bay's as recorded.

    `pressures` are reduced as the member may. `inside` is the width of floor that loads it, without any overhang, and
    `tributary` the width that lies nearest to it.
    """

    own: Loading
    spans: Sequence[Loading]
    pressures: ByCase
    inside: float
    tributary: float


class _Widths(NamedTuple):
    """Inside the floor and past its edge: as the lever rule has them, then as the member is designed for them."""

    half: float
    past: float
    inside: float
    overhang: float

    def of(self, actions: Iterable[Action], has_beams: bool) -> list[Action]:
        """Beams' reactions grow in proportion, and a load on the floor by the widths that are added."""
        on_beams, more = float(self.inside) / float(self.half), float(self.overhang) - float(self.past)
        more += 0.0 if has_beams else float(self.inside) - float(self.half)

        def grown(action: Action) -> Action:
            return _sized(action, action.amount * on_beams if action.through else action.amount + more)

        return [action if action.origin == THE_WALL else grown(action) for action in actions]


def _sized(action: Action, amount: float) -> Action:
    return action._replace(amount=amount, end_amount=amount)


def _beams(actions: Iterable[Action]) -> list[Action]:
    return [action for action in actions if action.through]


def live_over_dead(framing: Framing) -> float:
    bay, loads = framing.basis.bay, framing.basis.loads
    return float(service_live(bay.codes.editions, loads.unreduced)) / (float(framing.weight) + float(loads.dead))


def _loading(staged: StagedLoads, cases: Iterable[str], stem: float) -> Loading:
    """In a bay, each load covers a whole span, and the beams on a girder are alike."""

    def line(loads: Sequence[Load]) -> float:
        return sum(load.w for load in loads if not isinstance(load, PointLoad))

    def point(loads: Sequence[Load]) -> float:
        return sum(load.P for load in loads if isinstance(load, PointLoad) and load.at == places[0])

    places = sorted({load.at for load in staged.slab if isinstance(load, PointLoad)})
    by_case = {"D": [*staged.slab, *staged.later], **{case: staged.variable.get(case, ()) for case in cases}}
    uniform = {case: line(loads) for case, loads in by_case.items()}
    return Loading(
        uniform={**uniform, "D": uniform["D"] + stem},
        point={case: point(loads) for case, loads in by_case.items()} if places else {},
        places=places,
        structure=(line(staged.slab) + stem, point(staged.slab)),
    )


def _record_sums(sheet: Sheet, loading: Loading) -> Loading:
    """Record `wD` and `PD`, and a load of nothing for each case that the gathering has left out."""

    def record(letter: str, loads: ByCase, unit: str, words: str) -> ByCase:
        wanted = (case for case, load in loads.items() if case == "D" or not load)
        names = {case: f"{CASE_NAMES[case].capitalize()} load{words}" for case in wanted}
        return loads | {case: sheet.let(letter + case, loads[case], unit, name) for case, name in names.items()}

    uniform, point = record("w", loading.uniform, "klf", ""), record("P", loading.point, "kip", " from each beam")
    return loading._replace(uniform=uniform, point=point)


def _framed(framing: Framing, spread: bool = False) -> Framed:
    spacing = None if spread or framing.gap is not None else float(framing.spacing)
    return framing.basis.paths.under(Layout(framing.axis, spacing))


def record_strip(sheet: Sheet, framing: Framing, width: float, AT: float, KLL: int) -> tuple[Loading, ByCase]:
    """A joist, or a strip of solid slab. Also returns the loads that are superimposed on it, reduced."""
    basis, loads, (path, _, panels) = framing.basis, framing.basis.sources, _framed(framing)
    area, axis, *_ = panel = panels[basis.bay.at]
    middle, L = coordinate(area.center, across(axis)), area.size(axis)
    inch = Rect.of(axis, area.along(axis), (middle - 0.5, middle + 0.5))
    actions = measured_from(area.along(axis)[0], on_strip(path.distribution.on_panels[panel], inch, axis))
    actions = [_sized(each, each.amount * float(width)) for each in actions]
    tributary = Tributary(strip=float(AT), sets={loads.main: float(AT)}, KLL=KLL)
    gatherer = Gatherer(sheet, loads, {THE_SLAB: framing.weight}, {})
    staged = gatherer.gather(Reach(L, (), tributary, widths=(width,), AT=AT), actions).staged
    reduced = gatherer.reduced[loads.main]
    return _record_sums(sheet, _loading(staged, reduced, 0)), {"D": basis.loads.dead, **reduced}


def _girder_share(sheet: Sheet, framing: Framing, outlines: Outlines, line: Gridline) -> float:
    """The length of joist or beam whose load reaches the girder on a line."""
    grid = framing.basis.bay.grid
    widths = [line_width(framing, outlines, GIRDER, each) for each in grid.lines(line.axis)]
    if framing.gap is None and BEAM not in outlines:
        widths = [grid.column_size(line.axis)] * len(widths)
    what = "the beams" if framing.gap is None else "the joists"
    return carried_length(sheet, line, grid.spans(line.axis), widths, live_over_dead(framing), what)


def _record_widths(sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline) -> tuple[_Widths, PlanLoads]:
    """Also returns the loads, with a wall that stands on the tip of an overhang as the member feels it."""
    basis, line, bw = framing.basis, member.line, outlines[member.name].bw
    centers, loads = web_centers(framing, member, bw), basis.sources
    inside = half = centers[0] if len(centers) == 2 and float(centers[0]) == float(centers[1]) else sum(centers) / 2
    overhang = past = basis.bay.grid.overhang(line.axis) if line and line.is_edge else 0
    if line and member.kind == GIRDER:
        inside = _girder_share(sheet, framing, outlines, line)
    if cantilevers_past(framing, member, bw):
        a, back = named(past, "a"), named(centers[0], "s")
        lever = ", with its leverage on the next support"
        overhang = sheet.let("b_overhang", a * (1 + a / (2 * back)), "ft", f"Overhang{lever}", symbol="bov")
        if basis.wall is not None:
            wall = sheet.let("w_tip", basis.wall * (1 + a / back), "klf", f"Wall on the tip{lever}")
            loads = loads._replace(cases={**loads.cases, THE_WALL: {"D": wall}})
    return _Widths(half=half, past=past, inside=inside, overhang=overhang), loads


def _stems(framing: Framing, outlines: Outlines, framed: Framed, actions: Iterable[Action]) -> dict[Origin, float]:
    """The weights of the beams that a girder carries."""
    elements = framed.path.framing.elements
    bays = {each.origin: elements[each.origin.name].bay for each in actions if each.origin.kind == MEMBER}
    return {origin: stem_weight(framing, carried_beam(framing, outlines, cell)) for origin, cell in bays.items()}


def _arriving(
    framing: Framing, framed: Framed, member: Beamline, bw: float
) -> tuple[Mapping[int, Sequence[Action]], Tributary]:
    """What the lever rule brings to each span of a girder under beams, or to the bay's span of any other member."""
    bay, line, path = framing.basis.bay, member.line, framed.path
    at = bay.lines(member.along)[0].number
    name = span_name(line, at) if line else f"{bay.corner}_1"
    # A girder's area is its share of the bay, even in a span that has no infill beam.
    nearest = _framed(framing, spread=member.kind == GIRDER)
    element = nearest.path.framing.elements[name]
    tributary = tributary_of(nearest.path, nearest.surroundings, element)
    if line and member.kind == GIRDER and framed is not nearest:
        spans = range(len(bay.grid.spans(member.along)))
        return {span: path.actions[span_name(line, span)] for span in spans}, tributary
    if member.kind == GIRDER or framing.gap is None:
        return {at: path.actions[name]}, tributary
    # A beam along the joists is designed for the floor up to halfway to the next rib, which they carry as well.
    reach = (float(framing.gap) + float(bw)) / 2
    strip = Rect.of(member.along, element.extent, (element.line - reach, element.line + reach))
    on_panels = (load for panel in framed.surroundings.panels(element) for load in path.distribution.on_panels[panel])
    beside = on_strip(on_panels, strip, member.along)
    area = tributary.strip + sum(each.amount for each in beside if each.origin == THE_SLAB) * element.length
    tributary = tributary._replace(strip=area, sets={framing.basis.sources.main: area})
    return {at: measured_from(element.extent[0], [*path.distribution.on_members[name], *beside])}, tributary


def record_carried(
    sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline, *, spread: bool = False
) -> Carried:
    """Every span of the line takes the bay's section and its reduction of live load.

    With `spread`, the floor reaches a girder all along it, as if there were no beams.
    """
    basis, outline = framing.basis, outlines[member.name]
    framed, lengths = _framed(framing, spread), basis.bay.grid.spans(member.along)
    widths, loads = _record_widths(sheet, framing, outlines, member)
    arriving, tributary = _arriving(framing, framed, member, outline.bw)
    half, past, inside, overhang = widths
    known = (inside + overhang, inside, overhang) if overhang else (inside,)
    L, nearest = basis.bay.span(member.along), half + past if past else half
    reach = Reach(L, (nearest,), tributary, widths=known, main="c", source="its share of the length carried")

    def gather(on: Sheet, actions: Sequence[Action]) -> tuple[Gatherer, Loading]:
        weights = {THE_SLAB: framing.weight, **_stems(framing, outlines, framed, actions)}
        gatherer = Gatherer(on, loads, weights, {})
        staged = gatherer.gather(reach, widths.of(actions, has_beams=framing.gap is None and not spread)).staged
        stem = on.let("w_self", stem_weight(framing, outline), "klf", "Own weight, beyond that of the floor")
        return gatherer, _loading(staged, gatherer.reduced[loads.main], stem)

    at = basis.bay.lines(member.along)[0].number
    shown, sb = arriving[at], 0.0
    if with_beams := [span for span, actions in arriving.items() if _beams(actions)]:
        # Where the bay has no infill beam, the sheet shows those of the span that has the widest spacing.
        span = at if at in with_beams else max(with_beams, key=lambda each: framing.centers(float(lengths[each]), 0))
        sb = sheet.let("sb", framing.centers(lengths[span], 0), "ft", "Spacing of the beams")
        shown = shown if span == at else [*shown, *_beams(arriving[span])]
    gatherer, own = gather(sheet, shown)
    own = _record_sums(sheet, own)._replace(spacing=sb)
    spans = [own] * len(lengths)
    if with_beams:
        spans = [own if actions is shown else gather(sheet.trial(), actions)[1] for actions in arriving.values()]
    pressures = {"D": framing.weight + basis.loads.dead, **gatherer.reduced[loads.main]}
    return Carried(own=own, spans=spans, pressures=pressures, inside=inside, tributary=gatherer.width)
