"""The joists, or the strips of slab, that stand for all the others: one for each way that a span is loaded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import NamedTuple

from floorspec.calc import InputError, Sheet
from floorspec.codes.aci318 import detailing
from floorspec.codes.aci318.flexure import SLAB
from floorspec.members.concrete.beam import BeamSpec, Shape, record_cover
from floorspec.members.gathering import GEOMETRY, Reach, Tributary
from floorspec.model.framing import Panel
from floorspec.model.geometry import Interval, Rect, snapped
from floorspec.model.load_path import merged
from floorspec.model.loads import LOAD_SET, Action, Origin, Shares, add_shares
from floorspec.model.places import cell_name
from floorspec.systems.one_way.beams import record_flange
from floorspec.systems.one_way.fire import cover_for_fire, slab_cover_needed
from floorspec.systems.one_way.plan.demands import Lengths, record_forces, record_lengths
from floorspec.systems.one_way.plan.forces import CONTINUOUS, FREE, ON_BEAM, Analysis, Bearing, Demand, Span, SpanLoads
from floorspec.systems.one_way.plan.runs import Run, line_of, supports_at
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.structure import Structure
from floorspec.systems.one_way.plan.zones import Deck, Zone
from floorspec.systems.one_way.ribs import JoistOptions, record_rib
from floorspec.systems.one_way.strips import FOOT

_TOGETHER = 72.0
"""Line and point loads this close across the span are taken on one joist or strip."""
_CONCENTRATED_SIDE = 30.0


class Loading(NamedTuple):
    """One span. The amounts of its `wide` loads are per width, and its `narrow` ones are whole.

    `backs` says which ends run on into a cantilever.
    """

    zone: str
    length: float
    kinds: tuple[str, str]
    backs: tuple[bool, bool]
    wide: tuple[Action, ...]
    narrow: tuple[Action, ...]


Cut = tuple[Loading, ...]
"""Every span of a run, at one place across it."""


@dataclass(kw_only=True)
class Infill:
    """The spans of one bay that are loaded alike. `areas` are the floor that they cover; under a narrow load, a line.

    `cuts` has each cut that one of them is in, with its place there, and `supports` the members at each end.
    """

    zone: Zone
    panel: Panel
    loading: Loading
    places: tuple[str, str]
    name: str = ""
    areas: dict[Rect, None] = field(default_factory=dict)
    cuts: dict[tuple[Cut, int], Run] = field(default_factory=dict)
    supports: tuple[set[str], set[str]] = field(default_factory=lambda: (set(), set()))


def _tidy(actions: Sequence[Action]) -> tuple[Action, ...]:
    origins = sorted({action.origin for action in actions})
    found = (each for origin in origins for each in merged([one for one in actions if one.origin == origin]))
    return tuple(each._replace(amount=round(each.amount, 9), end_amount=round(each.end_amount, 9)) for each in found)


def _cuts(structure: Structure, run: Run) -> Iterator[tuple[Interval, Cut]]:
    """A load that tapers across the run is taken at its heavier side."""
    count, wide = len(run.panels), {}
    kinds = [FREE if run.tips[0] else ON_BEAM, *[CONTINUOUS] * (count - 1), FREE if run.tips[1] else ON_BEAM]
    for stretch in run.stretches():
        wide[stretch] = tuple(
            Loading(
                zone=structure.zone_of[panel.bay].name,
                length=snapped(panel.area.size(run.axis)),
                kinds=(kinds[span], kinds[span + 1]),
                backs=(run.tips[0] and span == 1, run.tips[1] and span == count - 2),
                wide=_tidy([max(run.action(span, load, at) for at in stretch) for load in loads]),
                narrow=(),
            )
            for span, (panel, loads) in enumerate(zip(run.panels, run.within(stretch), strict=True))
        )
    yield from wide.items()
    for at in run.narrow_places():
        near = [
            _tidy(
                [run.action(span, load, at) for load in loads if abs(load.where.across(run.axis)[0] - at) < _TOGETHER]
            )
            for span, loads in enumerate(run.narrow)
        ]
        for cut in (cut for (low, high), cut in wide.items() if low <= at <= high):
            yield (at, at), tuple(each._replace(narrow=own) for each, own in zip(cut, near, strict=True))


def infill_of(structure: Structure, runs: Sequence[Run]) -> list[Infill]:
    """Each is named after its bay, with a letter from the second on."""
    found: dict[object, Infill] = {}
    for run in runs:
        joints = run.joints
        supports = [supports_at(structure, run.axis, at, run.band) for at in joints]
        for stretch, cut in _cuts(structure, run):
            for span, (panel, loading) in enumerate(zip(run.panels, cut, strict=True)):
                places = structure.place(run.axis, joints[span], 0), structure.place(run.axis, joints[span + 1], 1)
                # A slab's spans between beams share their bars, whichever beams those are.
                places = places if structure.zone_of[panel.bay].is_ribbed else ("at_start", "at_end")
                new = Infill(zone=structure.zone_of[panel.bay], panel=panel, loading=loading, places=places)
                infill = found.setdefault((panel.bay, panel.cantilever, loading, places), new)
                infill.cuts[cut, span] = run
                infill.supports[0].update(supports[span])
                infill.supports[1].update(supports[span + 1])
                if stretch[0] < stretch[1] or (loading.narrow and run.within(stretch)[span]):
                    infill.areas[Rect.of(run.axis, panel.area.along(run.axis), stretch)] = None
    counts: dict[str, int] = {}
    ordered = sorted(
        (each for each in found.values() if each.areas),
        key=lambda each: (each.panel.bay, each.panel.cantilever, bool(each.loading.narrow), min(each.areas)),
    )
    for infill in ordered:
        words = infill.panel.cantilever, cell_name(infill.panel.bay), "joists" if infill.zone.is_ribbed else "slab"
        name = "_".join(filter(None, words))
        count = counts[name] = counts.get(name, -1) + 1
        infill.name = name + (f"_{ascii_lowercase[count % 26] * (1 + count // 26)}" if count else "")
    return ordered


def spec_of(structure: Structure, infill: Infill) -> BeamSpec:
    options, given = infill.zone.options, structure.given.get(infill.name)
    if given is None:
        return options.joist if isinstance(options, JoistOptions) else options.strip
    for key in (key for key in ("width", "depth", "post_tensioned") if getattr(given, key)):
        fix = "Give only its bars here, and put a bay of another size in a zone."
        raise InputError(f"{given.path}.{key}", f"{infill.name} has the section of its zone. {fix}")
    return given


def _spread(loading: Loading, action: Action) -> float:
    """The width of solid slab that carries a narrow load: what one side of it gives, so it holds at an edge too."""
    x, L = action.start, loading.length
    return max(1.2 * x * (1 - x / L) if action.is_point else 0.3 * L, float(FOOT))


def record_loads(sheet: Sheet, scheme: Scheme, loading: Loading, L: float, module: float) -> SpanLoads:
    sheet.heading("Loads")
    deck, width = scheme.decks[loading.zone], float(module)
    scaled = [(action, width) for action in loading.wide]
    scaled += [(action, 1.0 if deck.pans else width / _spread(loading, action)) for action in loading.narrow]
    actions = [each._replace(amount=each.amount * by, end_amount=each.end_amount * by) for each, by in scaled]
    sets: Shares = {}
    for origin, start, end, *_ in (action for action in loading.wide if action.origin.kind == LOAD_SET):
        add_shares(sets, {origin: (end - start) * width})
    tributary = Tributary(
        strip=loading.length * width, sets=sets, KLL=2 if deck.pans and FREE not in loading.kinds else 1
    )
    reach = Reach(L, (module,), tributary, source=GEOMETRY, main="c")
    return scheme.gather(sheet, reach, actions, min(width / _CONCENTRATED_SIDE, 1.0))


def sets_on(loading: Loading) -> list[Origin]:
    return [action.origin for action in loading.wide if action.origin.kind == LOAD_SET]


def record_shape(sheet: Sheet, deck: Deck, spec: BeamSpec, span: Span) -> tuple[Shape, Lengths]:
    framing, pans, basis = deck.framing, deck.pans, deck.framing.basis
    if pans is None:
        cover = record_cover(sheet, spec.cover, detailing.SLAB_COVER, cover_for_fire(basis, slab_cover_needed(basis)))
        lengths = record_lengths(sheet, basis, span)
        shape = Shape(FOOT, framing.hf, lengths.ln, cover=cover, module=FOOT, kind=SLAB)
    else:
        standard, module, cover = record_rib(sheet, basis, spec, pans)
        lengths = record_lengths(sheet, basis, span)
        bf = record_flange(sheet, framing, pans.rib, pans.width, lengths, edge=False)
        shape = Shape(pans.rib, framing.depth, lengths.ln, bf, pans.hf, cover, module, standard)
    return shape._replace(is_cantilever=span.is_cantilever, any_depth=True), lengths


class InfillWork:
    """Works the infill of one trial scheme. Like cuts are analyzed once."""

    def __init__(self, sheet: Sheet, scheme: Scheme) -> None:
        self._sheet, self._scheme = sheet, scheme
        self._loads: dict[Loading, SpanLoads] = {}
        self._analyses: dict[Cut, Analysis] = {}
        self._demands: dict[tuple[Cut, int, Span], Demand] = {}

    def span(self, infill: Infill) -> Span:
        widths = [min((self._scheme.outlines[name].bw for name in names), default=0.0) for names in infill.supports]
        first, last = map(Bearing, infill.places, widths, infill.loading.kinds, infill.loading.backs)
        return Span(infill.loading.length, (first, last))

    def is_filler(self, infill: Infill) -> bool:
        """Whether its supports are so close that the top slab spans between them, or a solid slab hardly bends."""
        span, framing = self.span(infill), self._scheme.decks[infill.zone.name].framing
        clear = span.length - sum(end.width for end in span.ends) / 2
        return not span.is_cantilever and clear <= (framing.gap or 4 * framing.hf)

    def worked(self, infill: Infill) -> Worked:
        scheme, span, trial = self._scheme, self.span(infill), self._sheet.trial()
        deck, spec = scheme.decks[infill.zone.name], spec_of(scheme.structure, infill)
        demand, *others = (self._demand(cut, number, run, span) for (cut, number), run in infill.cuts.items())
        for other in others:
            demand = demand.with_(other)
        shape, lengths = record_shape(trial, deck, spec, span)
        occupancy = scheme.occupancy(sets_on(infill.loading))
        forces = record_forces(trial, deck.framing.basis, span, scheme.with_margin(demand), lengths, shape, occupancy)
        return Worked(span, demand, shape, forces, scheme.cage(trial, shape, forces, spec))

    def _demand(self, cut: Cut, number: int, run: Run, span: Span) -> Demand:
        scheme = self._scheme
        if cut not in self._analyses:
            for loading in (each for each in cut if each not in self._loads):
                module = scheme.decks[loading.zone].module
                self._loads[loading] = record_loads(self._sheet.trial(), scheme, loading, loading.length, module)
            line, codes = line_of(scheme.structure, scheme.decks, run), scheme.structure.plan.criteria.codes
            self._analyses[cut] = Analysis(codes, line, [self._loads[loading] for loading in cut])
        if (cut, number, span) not in self._demands:
            self._demands[cut, number, span] = self._analyses[cut].demand(number, span)
        return self._demands[cut, number, span]
