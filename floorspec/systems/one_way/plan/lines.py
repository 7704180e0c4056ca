"""Chooses one section for a whole line, and works each of its spans."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from floorspec.calc import InputError, Sheet
from floorspec.codes.aci318.flexure import BEAM
from floorspec.members.concrete.beam import BeamSpec, Bounds, Forces, Outline, Shape, choose_outline, without_bars
from floorspec.members.concrete.beam.reinforcing import wider_supports
from floorspec.members.concrete.beam.sag import least_depth
from floorspec.members.tendons.beam import Analyzed, TendonBeam
from floorspec.members.tendons.beam_design import choose_section, design_tendon
from floorspec.systems.one_way.plan import members
from floorspec.systems.one_way.plan.flow import Flow
from floorspec.systems.one_way.plan.forces import Analysis, Demand
from floorspec.systems.one_way.plan.joints import JoistMoments, WideJoint, check_joint, wide_joints
from floorspec.systems.one_way.plan.members import Setting
from floorspec.systems.one_way.plan.regions import contacts_of, factored_points, regions_of
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.structure import Line
from floorspec.systems.one_way.plan.tendons import TendonLine, tendon_beam
from floorspec.systems.one_way.sizing import section_bounds

_WIDEST_SEAT = 24.0
"""A member is widened up to this for the hooks of a beam that it carries."""


class WorkedLine(NamedTuple):
    """A post-tensioned line has its `tendon`."""

    spans: Sequence[Worked]
    joints: Sequence[WideJoint]
    tendon: TendonLine | None


class Site(NamedTuple):
    """What no size changes. `springs` are the columns' stiffnesses, by axis."""

    settings: Mapping[str, Setting]
    springs: Mapping[str, Sequence[float]]
    joist_moments: JoistMoments


class LineDesigner:
    """A span keeps the width or depth that the spec gives it, and takes the line's for the rest."""

    def __init__(self, sheet: Sheet, scheme: Scheme, site: Site, line: Line, flow: Flow) -> None:
        self._sheet, self._scheme, self._site, self._line = sheet.trial(), scheme, site, line
        self._settings = [site.settings[name] for name in line]
        self._members = [each.member for each in self._settings]
        self._specs = [member.spec for member in self._members]
        self._springs = site.springs[self._members[0].element.axis]
        self._spans = members.spans_of(scheme, line, is_framed=bool(self._springs[0]))
        self._actions = [flow.members[name].design for name in line]
        self._loads = [
            members.record_loads(sheet.trial(), scheme, each, span.length, flow.members[each.member.name])
            for each, span in zip(self._settings, self._spans, strict=True)
        ]
        self._points = [
            factored_points(scheme, loads, span.length) for loads, span in zip(self._loads, self._spans, strict=True)
        ]
        self._free = [number for number, spec in enumerate(self._specs) if not (spec.width and spec.depth)]
        tendon = TendonLine(self._settings, self._spans, self._loads, self._springs[0])
        self._tendon = tendon if scheme.structure.has_tendon(line) else None
        self._has_regions = True
        self._analyses: dict[Outline, list[Analysis]] = {}
        self._worked: dict[tuple[Outline, int], Worked] = {}

    def outlines(self, outline: Outline) -> list[Outline]:
        return [Outline(float(spec.width or outline.bw), float(spec.depth or outline.h)) for spec in self._specs]

    @property
    def bounds(self) -> Bounds:
        """The line is as deep as what it carries, and no deeper than a support whose depth is given."""
        scheme, structure = self._scheme, self._scheme.structure
        free = [self._members[number] for number in self._free] or self._members
        carried = [scheme.outlines[name].h for member in free for name in structure.carried_by(member.name)]
        supports = [structure.members[name] for member in free for name in member.supports if name in structure.members]
        limits = [structure.plan.criteria.max_depth, *(member.spec.depth for member in supports)]
        greatest, axis = min(filter(None, limits), default=None), free[0].element.axis
        bays = (panel.bay for member in free for panel in structure.surroundings.panels(member.element))
        framings = [scheme.decks[name].framing for name in dict.fromkeys(structure.zone_of[bay].name for bay in bays)]
        found = [
            section_bounds(framing, kind, axis, max(carried, default=0.0), greatest)
            for framing in framings
            for kind in dict.fromkeys(member.kind for member in free)
        ]
        deepest = max(found, key=lambda each: each.least_depth)
        seats = (scheme.seats.get(member.name, 0.0) for member in free)
        return deepest._replace(least_width=max(*(each.least_width for each in found), *seats))

    def _code_depth(self, outline: Outline) -> float:
        """In even inches, the depth that the code's table gives the spans whose depth is left to design."""
        depths, mix = [0.0], self._scheme.mix
        for number in (each for each in self._free if not self._specs[each].depth):
            if service := self._span(outline, number).forces.service:
                depths.append(least_depth(self._sheet, mix, BEAM, service.L, service.continuous_ends, mix.fy_of(11)))
        return 2.0 * math.ceil(max(depths) / 2 - 1e-9) if max(depths) > outline.h else outline.h

    def choose(self, preferred: Sequence[Outline]) -> Outline:
        """The first of the `preferred` that passes, or else the most economical that is no smaller than the last."""
        bounds = self.bounds
        least = Outline(bounds.least_width, bounds.least_depth)
        if not self._free:
            return least
        for outline in preferred:
            if outline.h >= least.h and outline.bw >= least.bw and self._passes(outline):
                return outline
        if preferred:
            bounds = bounds._replace(
                least_width=max(least.bw, preferred[-1].bw), least_depth=max(least.h, preferred[-1].h)
            )
        if self._tendon:
            longest, spec = max(span.length for span in self._spans), self._tendon.spec(0)
            return choose_section(self._sheet, spec, bounds, longest, self._tensioned, self._accepts_tendon)
        outline = self._search(bounds)
        if self._passes(outline):
            return outline
        has_given_bars = any(spec != without_bars(spec) for spec in self._specs)
        with self._any_bars():
            if has_given_bars:
                # The given bars pass in no section, so it is the one that other bars would pass in.
                outline = self._search(bounds)
            passes = self._passes(outline)
        if not passes and any(each.forces.regions for each in self._worked.values()):
            # No section suits a deep region, as when its column is too small: the rest of the span sets the size.
            self._has_regions, self._worked = False, {}
            outline = self._search(bounds)
            self._has_regions, self._worked = True, {}
        return outline

    @contextmanager
    def _any_bars(self) -> Iterator[None]:
        """As if the spec gave no bars."""
        given, self._specs = self._specs, [replace(without_bars(spec), d=spec.d) for spec in self._specs]
        try:
            yield
        finally:
            self._specs = given

    def worked(self, outline: Outline) -> WorkedLine:
        spans = [self._reinforced(outline, number) for number in range(len(self._line))]
        self._ask_for_seats(spans)
        return WorkedLine(
            spans=spans,
            joints=list(self._joints(outline, spans)),
            tendon=self._tendon,
        )

    def _ask_for_seats(self, spans: Sequence[Worked]) -> None:
        """Its supports are sized after it, and never narrower than was once asked."""
        scheme = self._scheme
        for member, (span, _, shape, forces, cage) in zip(self._members, spans, strict=True):
            needed = wider_supports(self._sheet, scheme.mix, shape, forces, cage) if cage else {}
            for support, end in zip(member.supports, span.ends, strict=True):
                width = needed.get(end.place, math.inf)
                if support in scheme.structure.members and width <= _WIDEST_SEAT:
                    scheme.seats[support] = max(2.0 * math.ceil(width / 2), scheme.seats.get(support, 0.0))

    def _search(self, bounds: Bounds) -> Outline:
        """The span with the greatest moment leads the search, and the others must follow."""
        least = Outline(bounds.least_width, bounds.least_depth)

        def moment(number: int) -> float:
            forces = self._span(least, number).forces
            return round(max(forces.Mu, *(end.Mu or 0.0 for end in forces.ends)), 4)

        bounds = bounds._replace(
            least_depth=max(min(self._code_depth(least), bounds.greatest_depth or math.inf), least.h)
        )
        self._free.sort(key=lambda number: -moment(number))
        leader = self._free[0]
        width, depth = (self._shared(key) for key in ("width", "depth"))
        spec: BeamSpec = replace(self._specs[leader], width=width, depth=depth)
        tried: list[Outline] = []

        def analyse(_: Sheet, outline: Outline) -> tuple[Shape, Forces]:
            tried.append(outline)
            worked = self._span(outline, leader)
            return worked.shape, worked.forces

        bounds = bounds._replace(accepts=lambda *_: self._passes(tried[-1]))
        return choose_outline(self._sheet, self._scheme.mix, spec, bounds, analyse)

    def _tensioned(self, sheet: Sheet, outline: Outline) -> TendonBeam:
        assert self._tendon
        return tendon_beam(sheet, self._scheme, self._tendon, self.outlines(outline)[0], range(len(self._line)))

    def _accepts_tendon(self, _: Sheet, analyzed: Analyzed, *__: object) -> bool:
        return self._joints_pass(Outline(analyzed.section.bw, analyzed.section.h))

    def _shared(self, key: str) -> float | None:
        sizes = {getattr(self._specs[number], key) for number in self._free}
        return sizes.pop() if len(sizes) == 1 else None

    def _passes(self, outline: Outline) -> bool:
        try:
            if self._tendon:
                return design_tendon(self._sheet, self._tensioned(self._sheet, outline), self._accepts_tendon).passes
            return all(self._reinforced(outline, number).cage for number in self._free) and self._joints_pass(outline)
        except InputError:
            return False

    def _joints_pass(self, outline: Outline) -> bool:
        spans, trial = [self._reinforced(outline, number) for number in range(len(self._line))], self._sheet.trial()
        free = {support for number in self._free for support in self._members[number].supports}
        for joint in (each for each in self._joints(outline, spans) if each.column in free):
            check_joint(trial, self._scheme, joint)
        return trial.ok

    def _joints(self, outline: Outline, spans: Sequence[Worked]) -> Iterator[WideJoint]:
        analyses, moments = self._analyzed(outline), self._site.joist_moments
        return wide_joints(self._sheet, self._scheme, self._settings, spans, analyses, moments)

    def _analyzed(self, outline: Outline) -> list[Analysis]:
        if outline not in self._analyses:
            sizes = self.outlines(outline)
            self._analyses[outline] = members.analyses(
                self._sheet, self._scheme, self._line, sizes, self._loads, self._springs
            )
        return self._analyses[outline]

    def _span(self, outline: Outline, number: int) -> Worked:
        if (outline, number) not in self._worked:
            scheme, setting, span, trial = (
                self._scheme,
                self._settings[number],
                self._spans[number],
                self._sheet.trial(),
            )
            shaped = members.record_shape(trial, scheme, setting, self.outlines(outline)[number], span)
            demand = reduce(Demand.with_, (each.demand(number, span) for each in self._analyzed(outline)))
            wanted, shape = scheme.with_margin(demand), shaped[0]
            forces = members.record_demand(trial, scheme, setting, span, wanted, shaped)
            if self._has_regions and (shape.is_deep or self._points[number]):
                contacts = contacts_of(scheme, setting.member, self._actions[number], shape.bw)
                # Loads have the margin too, so that the same ones count as large.
                margin = float(scheme.structure.plan.criteria.rules.max_ratio)
                points = {at: P / margin for at, P in self._points[number].items()}
                forces = forces._replace(regions=regions_of(span, wanted, shape, contacts, points))
            self._worked[outline, number] = Worked(span, demand, shape, forces)
        return self._worked[outline, number]

    def _reinforced(self, outline: Outline, number: int) -> Worked:
        worked = self._span(outline, number)
        if self._tendon:
            return worked
        return worked._replace(cage=self._scheme.cage(self._sheet, worked.shape, worked.forces, self._specs[number]))
