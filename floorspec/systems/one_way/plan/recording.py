"""Each span of a designed floor on its own part of the sheet. One that is like another repeats only its results."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from floorspec.calc import WARN, Sheet, plain, show
from floorspec.codes import fire
from floorspec.members.concrete.beam import Beam, BeamSpec, Outline, Shape, reinforce
from floorspec.members.concrete.beam.checking import flag_deep_region
from floorspec.members.concrete.beam.hangers import Hung, check_hangers
from floorspec.members.tendons.beam_record import record_tendon_beam
from floorspec.model.framing import ARM, INFILL, TIP, TRIMMING
from floorspec.model.places import cell_name
from floorspec.spec.grid import across
from floorspec.systems.one_way.fire import check_fire_cover, slab_cover_needed
from floorspec.systems.one_way.plan import infill, members
from floorspec.systems.one_way.plan.demands import record_forces
from floorspec.systems.one_way.plan.design import Design
from floorspec.systems.one_way.plan.forces import V_DOWN, V_UP, SpanLoads
from floorspec.systems.one_way.plan.infill import Infill
from floorspec.systems.one_way.plan.regions import (
    ON_MEMBERS,
    carried_at,
    contacts_of,
    factored_points,
    notable_points,
    regions_of,
)
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.structure import Line, Member
from floorspec.systems.one_way.plan.tendons import TendonLine, tendon_beam, with_tendon
from floorspec.systems.one_way.post_tensioned import tendon_cover_needed, tendon_keys
from floorspec.systems.one_way.ribs import check_joist_fire
from floorspec.systems.one_way.solid import check_aspect
from floorspec.systems.one_way.supports import flag_frame_line, given_keys, size_source

_RESULTS = ("width", "depth", "bars", "stirrups", "hangers.bars")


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


class Recorder:
    """`scheme` is the design's, with its values as recorded. `springs` are the columns' stiffnesses, by axis."""

    def __init__(self, sheet: Sheet, design: Design, scheme: Scheme, springs: dict[str, list[float]]) -> None:
        self._sheet, self._design, self._scheme, self._springs = sheet, design, scheme, springs
        self._worked = design.spans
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
        if shape.is_deep:
            found = found._replace(regions=regions_of(worked.span, worked.demand, shape, ON_MEMBERS, {}))
        beam = reinforce(part, scheme.mix, shape, found, spec, cage=worked.cage)
        if deck.pans:
            rating = check_joist_fire(part, deck.framing, shape._replace(cover=beam.cover))
        else:
            rating = check_fire_cover(part, basis, slab_cover_needed(basis), beam.cover, fire.SLAB_COVER)
        part.remedy("No bars pass: deepen the floor, or put a beam under its heaviest load")
        _note_idle_hangers(part, spec)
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
            carried, hung = self._deepest_carried(name), self._hung(member)
            key = replace(member.spec, path=""), carried, hung, member.zone.name, *map(_rounded, arriving)
            found[name] = self._once(part, worked, key, partial(self._member, part, member, worked, carried, hung))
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
            span, demand, *_ = self._design.lines[line].spans[number]
            points = factored_points(scheme, loads, float(beam.lengths[number]))
            flag_deep_region(
                part, outline.h, [at for end in (0, 1) for at in notable_points(span, demand, points, end)]
            )
            flag_frame_line(part, scheme.structure.plan.criteria, member.element.gridline)
            sizes = {**outline.sizes, **given_keys(spec), **tendon_keys(spec, done)}
            bars = Beam(done.cage, done.deflection, done.rebar, done.torsion_share, beam.shape.cover, depths={})
            recorded = Recorded(part, bars, rating, sizes, float(beam.shape.bf or 0.0), float(done.strand))
            found[name] = self._with_hangers(recorded, member, beam.shape, self._hung(member))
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

    def _hung(self, member: Member) -> Hung | None:
        """A beam that lands within a column bears on that."""
        structure, shears, names = self._scheme.structure, [], []
        element, size = member.element, structure.plan.criteria.grid.column_size(member.element.axis)
        first, last = (float(size) / 2 if each in structure.plan.columns else -1.0 for each in member.supports)
        joints = carried_at(self._design.flow.members[member.name].design)
        joints = {at: own for at, own in joints.items() if first < at < element.length - last}
        for name in (name for own in joints.values() for name in own):
            rows, supports = self._worked[name].demand.rows, structure.members[name].supports
            shears += [rows[[V_UP, V_DOWN], -side].max() for side in (0, 1) if supports[side] == member.name]
            names.append(name)
        if not shears:
            return None
        widths, depths = zip(*(self._scheme.outlines[name] for name in names), strict=True)
        return Hung(Vu=round(float(max(shears)), 6), bw=min(widths), h=max(depths), joints=len(joints))

    def _with_hangers(self, recorded: Recorded, member: Member, shape: Shape, hung: Hung | None) -> Recorded:
        part, beam = recorded.sheet, recorded.beam
        if hung is None:
            _note_idle_hangers(part, member.spec)
            return recorded
        smallest = beam.cage.stirrups.bar if beam.cage.stirrups else 0
        max_ratio = float(self._scheme.structure.plan.criteria.rules.max_ratio)
        bars, weight = check_hangers(part, self._scheme.mix, shape, hung, member.spec, smallest, max_ratio)
        sizes = {**recorded.sizes, "hangers": str(bars)}
        return recorded._replace(beam=beam._replace(rebar=beam.rebar + weight), sizes=sizes)

    def _member(self, part: Sheet, member: Member, worked: Worked, carried: float, hung: Hung | None) -> Recorded:
        scheme, spec, setting = self._scheme, member.spec, self._design.site.settings[member.name]
        outline = self._outline(part, member)
        shape, lengths = shaped = members.record_shape(part, scheme, setting, outline, worked.span)
        loads = self._loads(part, member, outline, lengths.L)
        inputs = [*_inputs(loads), *self._springs[member.element.axis]]
        found = members.record_demand(part, scheme, setting, worked.span, worked.demand, shaped, inputs)
        contacts = contacts_of(scheme, member, self._design.flow.members[member.name].design, float(shape.bw))
        regions = regions_of(
            worked.span, worked.demand, shape, contacts, factored_points(scheme, loads, worked.span.length)
        )
        found = found._replace(regions=regions)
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
        sizes = {**outline.sizes, **given_keys(spec), **beam.cage.sizes}
        sizes |= {"post_tensioned": "true"} if member.is_tensioned else {}
        recorded = Recorded(part, beam, rating, sizes, plain(shape.bf or shape.bw))
        return self._with_hangers(recorded, member, shape, hung)


def _note_idle_hangers(part: Sheet, spec: BeamSpec) -> None:
    if spec.hangers:
        part.note(f"It carries no beam, so the hangers, {spec.hangers}, are not used.")


def _rounded(action: Sequence[object]) -> tuple[object, ...]:
    return tuple(round(each, 6) if isinstance(each, float) else each for each in action)


def _remedy(spec: BeamSpec, max_depth: float | None) -> str:
    if spec.width or spec.depth:
        return "No bars pass in this section: leave its width and depth to design"
    return "No section tried passes" + (f" within {show(max_depth, 'in')}" if max_depth else "")
