"""A one-way plan's schedules, and its members as drawings take them."""

import math
from collections.abc import Iterator, Mapping, Sequence

from floorspec.calc import Sheet, ratio_text, show
from floorspec.members.concrete.beam import Outline
from floorspec.members.concrete.beam.model import stirrup_text
from floorspec.model.geometry import NEAR, point_on
from floorspec.model.places import Cell
from floorspec.spec.grid import across
from floorspec.systems.interface import CONCRETE, PlanMember, PlanSlab
from floorspec.systems.one_way.framing import stem_weight
from floorspec.systems.one_way.plan.design import Design
from floorspec.systems.one_way.plan.forces import V_DOWN, V_UP
from floorspec.systems.one_way.plan.infill import Infill
from floorspec.systems.one_way.plan.recording import Recorded
from floorspec.systems.one_way.plan.zones import Deck


def deck_label(deck: Deck) -> str:
    if deck.pans is None:
        return show(deck.framing.hf, "in")
    return f"{show(deck.pans.rib)} × {show(deck.pans.h, 'in')} @ {show(deck.module, 'in')}"


def _label(outline: Outline, recorded: Recorded) -> str:
    return f"{outline}, {recorded.sizes['strands']} strands" if recorded.strand else str(outline)


def _table(sheet: Sheet, title: str, sizes: Mapping[str, str], spans: Mapping[str, Recorded]) -> None:
    """Spans with one size and the same bars share a row, which has the greatest of their ratios."""
    alike: dict[tuple[str, ...], list[str]] = {}
    for name, size in sizes.items():
        cage = spans[name].beam.cage
        top = " / ".join(map(str, dict.fromkeys(filter(None, (cage.top, cage.top_edge)))))
        web = [stirrup_text(cage.stirrups)] if cage.stirrups else []
        web += [f"{cage.side} on the sides"] if cage.side else []
        web += [f"{hangers} hangers at each beam"] if (hangers := spans[name].sizes.get("hangers")) else []
        alike.setdefault((size, top, str(cage.bottom), "; ".join(web)), []).append(name)
    rows = []
    for row, names in alike.items():
        checks = filter(None, (spans[name].sheet.governing for name in names))
        check = max(checks, key=lambda each: (not each.ok, round(each.ratio or 0.0, 9)))
        rows.append((", ".join(names), *row, check.description, ratio_text(check.ratio)))
    header = "Spans", "Size", "Top: inner / end", "Bottom", "Stirrups", "Governed by", "Ratio"
    sheet.table(title, header, rows, answer=True)


def record_schedule(sheet: Sheet, design: Design, infill: Sequence[Infill], spans: Mapping[str, Recorded]) -> None:
    scheme = design.scheme
    for title, is_ribbed in (("Joist schedule", True), ("Slab schedule", False)):
        own = [each for each in infill if each.zone.is_ribbed == is_ribbed]
        if own:
            _table(sheet, title, {each.name: deck_label(scheme.decks[each.zone.name]) for each in own}, spans)
    members = sorted(scheme.structure.members.values(), key=lambda each: (each.kind, each.element.start))
    _table(
        sheet,
        "Beam and girder schedule",
        {each.name: _label(scheme.outlines[each.name], spans[each.name]) for each in members},
        spans,
    )


def _joists(design: Design, infill: Infill, recorded: Recorded) -> Iterator[PlanMember]:
    """At equal spaces in the bay, near the module. A column line with no beam has one too."""
    structure, deck, axis = design.scheme.structure, design.scheme.decks[infill.zone.name], infill.panel.axis
    low, high = (infill.panel.area if infill.panel.cantilever else structure.plan.bays[infill.panel.bay]).across(axis)
    count, number = max(math.ceil((high - low) / deck.module - 1e-9), 1), 0
    free_sides = [
        each.area.across(axis)[1] for each in structure.plan.cantilevers if each.name == infill.panel.cantilever
    ]
    for area in sorted(infill.areas) if deck.pans else ():
        first, last = area.across(axis)
        even = (low + (high - low) * k / count for k in range(count))
        places = [at for at in even if first - NEAR <= at < last - NEAR] + [last] * (last in free_sides)
        for at in [first] if first == last else places:
            beams = structure.framing.along(axis, at, area.along(axis))
            if deck.pans and not any(element.name in structure.members for element, _ in beams):
                number += 1
                start, end = (point_on(axis, along, at) for along in area.along(axis))
                yield PlanMember(
                    name=f"{infill.name}_{number}",
                    kind="joist",
                    start=start,
                    end=end,
                    size=deck_label(deck),
                    checks=recorded.sheet.checks,
                    shape=f"{show(deck.pans.rib)} × {show(deck.pans.h, 'in')}",
                    depth=deck.pans.h,
                    width=deck.pans.rib,
                    remarks=str(recorded.beam.cage),
                    material=CONCRETE,
                )


def plan_members(design: Design, infill: Sequence[Infill], spans: Mapping[str, Recorded]) -> list[PlanMember]:
    """A span's reactions are its greatest shears at the faces of its supports."""
    scheme = design.scheme
    found = [joist for each in infill for joist in _joists(design, each, spans[each.name])]
    for line, worked in design.lines.items():
        for number, name in enumerate(line):
            member, outline = scheme.structure.members[name], scheme.outlines[name]
            span, (_, rows, _), *_ = worked.spans[number]
            first, last = (round(float(rows[[V_UP, V_DOWN], end].max()), 6) for end in (0, -1))
            found.append(
                PlanMember(
                    name=name,
                    kind=member.kind,
                    start=member.element.start,
                    end=member.element.end,
                    size=_label(outline, spans[name]),
                    checks=spans[name].sheet.checks,
                    shape=str(outline),
                    depth=outline.h,
                    width=outline.bw,
                    weight=stem_weight(scheme.decks[member.zone.name].framing, outline),
                    reactions=None if span.is_cantilever else (first, last),
                    remarks=str(spans[name].beam.cage),
                    material=CONCRETE,
                )
            )
    return found


def plan_slabs(design: Design) -> dict[Cell, PlanSlab]:
    structure, slabs = design.scheme.structure, {}
    for cell, zone in structure.zone_of.items():
        h, mix = float(design.scheme.decks[zone.name].framing.hf), structure.plan.criteria.materials.concrete
        slabs[cell] = PlanSlab(
            depth=h, label=f"{show(h, 'in')} slab", axes=across(zone.axis), material=CONCRETE, mix=mix
        )
    return slabs
