"""Each span of a designed floor on its own part of the sheet. One that is like another repeats only its results."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from floorspec.calc import WARN, Sheet, plain, show
from floorspec.codes import fire
from floorspec.members.concrete.beam import Beam, BeamSpec, Outline, reinforce
from floorspec.members.concrete.beam.checking import flag_deep_beam, flag_deep_region
from floorspec.members.tendons.beam_record import record_tendon_beam
from floorspec.model.framing import ARM, INFILL, TIP, TRIMMING
from floorspec.model.places import cell_name
from floorspec.spec.grid import across
from floorspec.systems.one_way.fire import check_fire_cover, slab_cover_needed
from floorspec.systems.one_way.plan import forces, infill, members
from floorspec.systems.one_way.plan.demands import record_forces
from floorspec.systems.one_way.plan.design import Design
from floorspec.systems.one_way.plan.forces import SpanLoads
from floorspec.systems.one_way.plan.infill import Infill
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.structure import Line, Member
from floorspec.systems.one_way.plan.tendons import TendonLine, tendon_beam, with_tendon
from floorspec.systems.one_way.post_tensioned import tendon_cover_needed, tendon_keys
from floorspec.systems.one_way.ribs import check_joist_fire
from floorspec.systems.one_way.solid import check_aspect
from floorspec.systems.one_way.supports import flag_frame_line, given_keys, size_source

_RESULTS = ("width", "depth", "bars", "stirrups")
_NOTABLE = 1 / 3
"""A point load near a support is flagged if the shear drops across it by this share of the end's."""


class Recorded(NamedTuple):
    """`sizes` are its keys under `members`, and `bf` its flange. A tendon has a `strand` weight."""

    sheet: Sheet
    beam: Beam
    fire_rating: float
    sizes: dict[str, object]
    bf: float = 0.0
    strand: float = 0.0


def member_title(member: Member) -> str:
    words = {INFILL: "Infill beam", TRIMMING: "Opening beam", TIP: "Tip beam", ARM: "Cantilever"}
    return words.get(member.element.kind) or f"{'edge ' * member.is_edge}{member.kind}".capitalize()


def _inputs(loads: SpanLoads) -> list[float]:
    return [loads.concentrated, *(load[0] for case in (*loads.cases.values(), *loads.lifted.values()) for load in case)]


def _notable_points(worked: Worked) -> list[float]:
    """Their distances from the nearer face."""
    x, rows, points = worked.demand
    ends, found = [end.kind != forces.FREE for end in worked.span.ends], []
    for at in points:
        before, after = rows[forces.V_UP][abs(x - at) < 1e-6][[0, -1]]
        distance, side = min((each, side) for side, each in enumerate((at, x[-1] - at)) if ends[side])
        if before - after > _NOTABLE * rows[forces.V_DOWN if side else forces.V_UP, -side]:
            found.append(distance)
    return found


class Recorder:
    """`scheme` is the design's, with its values as recorded. `springs` are the columns' stiffnesses, by axis."""

    def __init__(self, sheet: Sheet, design: Design, scheme: Scheme, springs: dict[str, list[float]]) -> None:
        self._sheet, self._design, self._scheme, self._springs = sheet, design, scheme, springs
        self._twins: dict[object, Recorded] = {}

    def _once(self, part: Sheet, worked: Worked, key: object, record: Callable[[], Recorded]) -> Recorded:
        key = key, worked.shape, worked.forces._replace(envelope=None)
        twin = self._twins.get(key)
        if twin is None:
            return self._twins.setdefault(key, record())
        part.note(f"Its span, loads and size are those of {twin.sheet.title[0].lower()}{twin.sheet.title[1:]}.")
        part.repeat(twin.sheet, _RESULTS)
        return twin._replace(sheet=part)

    def infill(self, each: Infill, worked: Worked) -> Recorded:
        panel, spec = each.panel, infill.spec_of(self._scheme.structure, each)
        noun, kind = ("Joists", "joist") if each.zone.is_ribbed else ("Slab", "slab")
        kind = "cantilevered joist" if worked.span.is_cantilever else kind
        part = self._sheet.part(
            each.name, f"{noun} {each.name.replace(f'_{noun.lower()}', '')}", kind=kind, keeps=_RESULTS
        )
        where = f"bay {cell_name(panel.bay)}" if not panel.cantilever else f"the cantilever {panel.cantilever}"
        places = "; ".join(map(self._scheme.structure.plan.places.shape_text, list(each.areas)[:4]))
        part.note(f"In {where}, along {panel.axis}: {places}{', and more like them' * (len(each.areas) > 4)}.")
        key = each.loading, replace(spec, path=""), not each.zone.is_ribbed and panel.area.size(across(panel.axis))
        return self._once(part, worked, key, lambda: self._infill(part, each, spec, worked))

    def _infill(self, part: Sheet, each: Infill, spec: BeamSpec, worked: Worked) -> Recorded:
        scheme, deck = self._scheme, self._scheme.decks[each.zone.name]
        basis, panel = deck.framing.basis, each.panel
        shape, lengths = infill.record_shape(part, deck, spec, worked.span)
        # A panel that an opening cuts short gains from its other supports, and puts little on them.
        if not deck.pans and panel.area.across(panel.axis) == scheme.structure.plan.bays[panel.bay].across(panel.axis):
            length = part.given(
                "l_panel", panel.area.size(across(panel.axis)), "ft", "Length of the panel", symbol="lp"
            )
            check_aspect(part, length, lengths.L)
        loads = infill.record_loads(part, scheme, each.loading, lengths.L, shape.module or 0.0)
        occupancy = scheme.occupancy(infill.sets_on(each.loading))
        found = record_forces(part, basis, worked.span, worked.demand, lengths, shape, occupancy, _inputs(loads))
        beam = reinforce(part, scheme.mix, shape, found, spec, cage=worked.cage)
        if deck.pans:
            rating = check_joist_fire(part, deck.framing, shape._replace(cover=beam.cover))
        else:
            rating = check_fire_cover(part, basis, slab_cover_needed(basis), beam.cover, fire.SLAB_COVER)
        part.remedy("No bars pass: deepen the floor, or put a beam under its heaviest load")
        flag_deep_beam(part, shape)
        return Recorded(part, beam, rating, {**given_keys(spec), **beam.cage.sizes})

    def line(self, line: Line) -> dict[str, Recorded]:
        found, (spans, _, tendon) = {}, self._design.lines[line]
        if tendon:
            return self._tensioned_line(line, tendon)
        for name, worked in zip(line, spans, strict=True):
            member = self._scheme.structure.members[name]
            kind = "cantilever" if member.element.kind == ARM else member.kind
            part = self._sheet.part(name, f"{member_title(member)} {name}", kind=kind, keeps=_RESULTS)
            if len(line) > 1:
                part.note(f"It is span {line.index(name) + 1} of {len(line)}, continuous from {line[0]} to {line[-1]}.")
            arriving = sorted(action._replace(through="") for action in self._design.flow.members[name].design)
            carried = self._deepest_carried(name)
            key = replace(member.spec, path=""), carried, member.zone.name, *(_rounded(each) for each in arriving)
            found[name] = self._once(part, worked, key, partial(self._member, part, member, worked, carried))
            flag_frame_line(part, self._scheme.structure.plan.criteria, member.element.gridline)
        return found

    def _tensioned_line(self, line: Line, tendon: TendonLine) -> dict[str, Recorded]:
        scheme, found = self._scheme, {}
        specs = with_tendon(self._sheet, self._design.scheme, tendon, scheme.outlines[line[0]])
        for number, (name, setting, spec) in enumerate(zip(line, tendon.settings, specs, strict=True)):
            member, checked = setting.member, range(number, number + 1)
            title, framing = f"{member_title(member)} {name}", scheme.decks[member.zone.name].framing
            part = self._sheet.part(name, title, kind="post-tensioned girder", keeps=(*_RESULTS, "strands"))
            outline = self._outline(part, member)
            beam = tendon_beam(
                part, scheme, tendon._replace(Kc=self._springs[member.element.axis][0]), outline, checked
            )
            loads = self._loads(part, member, outline, beam.lengths[number])
            if loads.lifted:
                reason = "What it carries can lift it, and its tendon and bars are checked for downward load only."
                part.not_checked("uplift", "Uplift", f"{reason} Even out the spans beside it.", "Statics")
            done = record_tendon_beam(part, beam._replace(spec=spec, inputs=[*beam.inputs, *_inputs(loads)]))
            for_tendon, for_bars = (
                tendon_cover_needed(framing, outline.bw),
                members.cover_needed(scheme, setting, outline.bw),
            )
            rating = min(
                check_fire_cover(part.scope("tendon"), framing.basis, for_tendon, done.tendon_cover, fire.TENDON_COVER),
                check_fire_cover(part, framing.basis, for_bars, beam.shape.cover, fire.BEAM_COVER),
            )
            part.remedy(_remedy(spec, scheme.structure.plan.criteria.max_depth))
            flag_deep_region(part, outline.h, _notable_points(self._design.lines[line].spans[number]))
            flag_frame_line(part, scheme.structure.plan.criteria, member.element.gridline)
            sizes = {**outline.sizes, **given_keys(spec), **tendon_keys(spec, done)}
            bars = Beam(done.cage, done.deflection, done.rebar, done.torsion_share, beam.shape.cover, depths={})
            found[name] = Recorded(part, bars, rating, sizes, float(beam.shape.bf or 0.0), float(done.strand))
        return found

    def _outline(self, part: Sheet, member: Member) -> Outline:
        (bw, h), spec = self._scheme.outlines[member.name], member.spec
        return Outline(
            part.given("width", spec.width or bw, "in", "Width", symbol="bw", source=size_source(spec.width)),
            part.given("depth", spec.depth or h, "in", "Depth", symbol="h", source=size_source(spec.depth)),
        )

    def _loads(self, part: Sheet, member: Member, outline: Outline, L: float) -> SpanLoads:
        setting, arriving = self._design.site.settings[member.name], self._design.flow.members[member.name]
        loads = members.record_loads(part, self._scheme, setting, L, arriving)
        return members.with_stem(part, self._scheme, member, outline, loads)

    def _deepest_carried(self, name: str) -> float:
        return max((self._scheme.outlines[other].h for other in self._scheme.structure.carried_by(name)), default=0.0)

    def _member(self, part: Sheet, member: Member, worked: Worked, carried: float) -> Recorded:
        scheme, spec, setting = self._scheme, member.spec, self._design.site.settings[member.name]
        outline = self._outline(part, member)
        shape, lengths = shaped = members.record_shape(part, scheme, setting, outline, worked.span)
        loads = self._loads(part, member, outline, lengths.L)
        inputs = [*_inputs(loads), *self._springs[member.element.axis]]
        found = members.record_demand(part, scheme, setting, worked.span, worked.demand, shaped, inputs)
        beam = reinforce(part, scheme.mix, shape, found, spec, cage=worked.cage)
        part.remedy(_remedy(spec, scheme.structure.plan.criteria.max_depth))
        basis, needed = scheme.decks[member.zone.name].framing.basis, members.cover_needed(scheme, setting, shape.bw)
        rating = check_fire_cover(part, basis, needed, beam.cover, fire.BEAM_COVER)
        if carried:
            what = "Depth for the beams that it carries"
            carried = part.given(
                "h_carried", carried, "in", "Deepest beam that it carries", symbol="hb", source="design"
            )
            part.check("beam_depth", what, carried, outline.h, "in", "Practice", over=WARN, detail=True)
        flag_deep_beam(part, shape)
        if not shape.is_deep:
            flag_deep_region(part, outline.h, _notable_points(worked))
        sizes = {**outline.sizes, **given_keys(spec), **beam.cage.sizes}
        sizes |= {"post_tensioned": "true"} if member.is_tensioned else {}
        return Recorded(part, beam, rating, sizes, plain(shape.bf or shape.bw))


def _rounded(action: Sequence[object]) -> tuple[object, ...]:
    return tuple(round(each, 6) if isinstance(each, float) else each for each in action)


def _remedy(spec: BeamSpec, max_depth: float | None) -> str:
    if spec.width or spec.depth:
        return "No bars pass in this section: leave its width and depth to design"
    return "No section tried passes" + (f" within {show(max_depth, 'in')}" if max_depth else "")
