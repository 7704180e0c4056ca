"""Sizes a whole one-way floor: the joists or slab, then each line after those that it carries."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, plain
from floorspec.members.concrete.beam import Bounds, Outline
from floorspec.members.plan_loads import PlanLoads
from floorspec.model.framing import TIP, TRIMMING
from floorspec.systems.one_way.framing import BEAM, Basis
from floorspec.systems.one_way.plan import members
from floorspec.systems.one_way.plan.decks import DeckChooser, choose_decks, first_layout
from floorspec.systems.one_way.plan.flow import Flow, FromDeck, from_deck, joist_moments
from floorspec.systems.one_way.plan.infill import Infill
from floorspec.systems.one_way.plan.lines import LineDesigner, Site, WorkedLine
from floorspec.systems.one_way.plan.runs import Run
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.slabs import ZoneSlab
from floorspec.systems.one_way.plan.structure import Line, Structure
from floorspec.systems.one_way.plan.zones import record_deck
from floorspec.systems.one_way.sizing import section_bounds

_ROUNDS = 6
_GROUPING = 6
"""Forms are reused, so a line takes another's section at this many times the extra cost that steel would."""


class Design(NamedTuple):
    """`flow` has the loads on every member and column, under the `scheme`'s sizes."""

    scheme: Scheme
    site: Site
    slabs: Sequence[ZoneSlab]
    flow: Flow
    lines: Mapping[Line, WorkedLine]

    @property
    def spans(self) -> dict[str, Worked]:
        """By the member's name."""
        return {name: each for line, own in self.lines.items() for name, each in zip(line, own.spans, strict=True)}


class _Round(NamedTuple):
    scheme: Scheme
    flow: Flow
    lines: dict[Line, WorkedLine]
    sections: dict[Line, Outline]
    bounds: dict[Line, Bounds]


def _first_scheme(sheet: Sheet, structure: Structure, bases: Mapping[str, Basis], loads: PlanLoads) -> Scheme:
    """With the given sizes, and for the rest the least that design would take."""
    bases = plain(dict(bases))
    decks = {
        zone.name: record_deck(sheet.trial(), bases[zone.name], zone, first_layout(zone)) for zone in structure.zones
    }
    outlines = {}
    for name, (element, kind, zone, spec, *_) in structure.members.items():
        bounds = section_bounds(decks[zone.name].framing, kind, element.axis, 0.0, None)
        outlines[name] = Outline(float(spec.width or bounds.least_width), float(spec.depth or bounds.least_depth))
    mix = bases[structure.zones[0].name].mix
    return Scheme(structure=structure, mix=mix, loads=plain(loads), decks=decks, outlines=outlines)


def _site(sheet: Sheet, scheme: Scheme) -> Site:
    structure = scheme.structure
    columns = {name for member in structure.members.values() if member.kind == BEAM for name in member.supports}
    return Site(
        settings={name: members.setting_of(structure, each, columns) for name, each in structure.members.items()},
        springs={axis: members.column_springs(sheet.trial(), scheme, axis) for axis in "xy"},
        joist_moments=joist_moments(structure),
    )


def _size_lines(
    sheet: Sheet, scheme: Scheme, site: Site, start: FromDeck, preferred: Mapping[Line, Sequence[Outline]]
) -> _Round:
    outlines = dict(scheme.outlines)
    scheme = replace(scheme, outlines=outlines)
    found = _Round(scheme, Flow(scheme, start), {}, {}, {})
    for line in scheme.structure.lines:
        designer = LineDesigner(sheet, scheme, site, line, found.flow)
        section = found.sections[line] = designer.choose(preferred.get(line, ()))
        sizes, axis = designer.outlines(section), scheme.structure.members[line[0]].element.axis
        outlines.update(zip(line, sizes, strict=True))
        found.lines[line], found.bounds[line] = designer.worked(section), designer.bounds
        found.flow.pass_on(line, members.solved_line(scheme, line, sizes, site.springs[axis][0]))
    return found


def _grouped(structure: Structure, done: _Round) -> dict[Line, list[Outline]]:
    """From the costliest down, each line prefers a section of its kind that holds its own and costs little more."""
    allowance = 1 + _GROUPING * float(structure.plan.criteria.rules.grouping)
    preferred, leaders = {}, dict[object, list[Outline]]()

    def cost(line: Line, outline: Outline) -> float:
        bounds = done.bounds[line]
        return round(outline.bw * (outline.h - bounds.slab) + bounds.drop_cost * outline.h, 6)

    for line, own in sorted(done.sections.items(), key=lambda item: -cost(*item)):
        spans, greatest = [structure.members[name] for name in line], done.bounds[line].greatest_depth or float("inf")
        preferred[line] = [own]
        if all(each.spec.width or each.spec.depth for each in spans):
            continue
        known = leaders.setdefault((max(each.kind for each in spans), spans[0].element.kind in (TRIMMING, TIP)), [])
        larger = [each for each in known if each.bw >= own.bw and own.h <= each.h <= greatest]
        near = [each for each in larger if cost(line, each) <= allowance * cost(line, own)]
        preferred[line] = [*near[:1], own]
        known += [] if near else [own]
    return preferred


def design_floor(
    sheet: Sheet,
    structure: Structure,
    bases: Mapping[str, Basis],
    loads: PlanLoads,
    runs: Sequence[Run],
    infill: Sequence[Infill],
) -> Design:
    """The widths of the members set the clear spans of what they carry, so it goes round until nothing changes."""
    scheme = _first_scheme(sheet, structure, bases, loads)
    site = _site(sheet, scheme)
    slabs = [ZoneSlab(scheme, zone, list(site.settings.values())) for zone in structure.zones]
    choosers = [DeckChooser(sheet, scheme, slab, infill) for slab in slabs]
    preferred: dict[Line, list[Outline]] = {}
    start, done = None, None
    for number in range(_ROUNDS):
        decks = choose_decks(scheme, choosers)
        if start is None or any(deck.layout != scheme.decks[name].layout for name, deck in decks.items()):
            start = from_deck(scheme := replace(scheme, decks=decks), runs)
        done = _size_lines(sheet, scheme, site, start, preferred)
        is_settled, scheme = done.scheme.outlines == scheme.outlines, done.scheme
        kept = {line: [section] for line, section in done.sections.items()}
        preferred = kept if number else _grouped(structure, done)
        if is_settled and all(each[0] == done.sections[line] for line, each in preferred.items()):
            break
    assert done is not None
    done.flow.add_joist_moments(site.joist_moments)
    return Design(scheme=scheme, site=site, slabs=slabs, flow=done.flow, lines=done.lines)
