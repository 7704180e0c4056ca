"""Designs and checks a one-way bay, or every bay of `at: all` with each beam and girder sized once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Generic, TypeVar

from floorspec.calc import Sheet, plain
from floorspec.model.places import Cell
from floorspec.model.placing import plan_of_bay
from floorspec.spec.bay import Bay
from floorspec.systems.interface import BayCheck, Floor
from floorspec.systems.one_way.framing import Basis, Framing, FramingOptions, GirderSpec, beamlines, record_basis
from floorspec.systems.one_way.layouts import Design, best_design
from floorspec.systems.one_way.paths import Paths, span_name
from floorspec.systems.one_way.sizing import Sizer
from floorspec.systems.whole_grid import common_layout

Options = TypeVar("Options", bound=FramingOptions)
_OF_A_TENDON = ("width", "depth", "strands", "profile")


@dataclass(frozen=True, kw_only=True)
class OneWay(Generic[Options]):
    """What joists and a solid slab each do in their own way. A layout is their pans, or their slab and its spacing.

    `designers` has a search for each direction and spacing. `as_given` puts the options' own sizes into a layout.
    """

    require_keys: Callable[[Options], None]
    designers: Callable[[Sheet, Basis, Options], Sequence[Callable[[], Design]]]
    as_given: Callable[[Options, Any], Any]
    frame: Callable[[Sheet, Basis, Options, Any], Framing]
    calculate: Callable[[Sheet, Basis, Options, Design], Floor]

    def check(self, sheet: Sheet, bay: Bay, options: Options) -> Floor:
        self.require_keys(options)
        basis = record_basis(sheet, bay, options, Paths.of_bay(bay))
        return self.calculate(sheet, basis, options, self._best(sheet, plain(basis), options))

    def design_grid(self, sheet: Sheet, bays: Sequence[tuple[Bay, Options]]) -> BayCheck:
        paths, keys = Paths(plan_of_bay(bays[0][0])), {bay.at: options for bay, options in bays}
        for options in keys.values():
            self.require_keys(options)

        def basis_of(bay: Bay) -> Basis:
            return plain(record_basis(sheet.trial(), bay, keys[bay.at], paths))

        def framing_of(bay: Bay, layout: object) -> Framing:
            return self.frame(sheet.trial(), basis_of(bay), keys[bay.at], self.as_given(keys[bay.at], layout))

        def alone(trial: Sheet, bay: Bay, layout: object) -> tuple[object, Floor]:
            if layout is None:
                design = self._best(trial, basis_of(bay), keys[bay.at])
            else:
                framing = framing_of(bay, layout)
                design = Design(layout, Sizer(trial, [framing]).outlines(framing))
            return plain(design.layout), self.calculate(trial, basis_of(bay), keys[bay.at], design)

        layout = common_layout(sheet, [bay for bay, _ in bays], alone)
        keys = _shared(keys, [framing_of(bay, layout) for bay, _ in bays])
        framings = {bay.at: framing_of(bay, layout) for bay, _ in bays}
        sizer = Sizer(sheet, list(framings.values()))

        def report(sheet: Sheet, bay: Bay, _: Options) -> Floor:
            options, framing = keys[bay.at], framings[bay.at]
            for member in beamlines(framing):
                if member.tendons:
                    options = _with_keys(options, member.name, member.spec, sizer.tendon(member))
            design = Design(self.as_given(options, layout), sizer.outlines(framing))
            return self.calculate(sheet, record_basis(sheet, bay, options, paths), options, design)

        return report

    def _best(self, sheet: Sheet, quick: Basis, options: Options) -> Design:
        designers = self.designers(sheet, quick, options)
        return best_design(sheet, designers, lambda trial, design: self.calculate(trial, quick, options, design))


def _with_keys(options: Options, name: str, role: Any, keys: Mapping[str, object]) -> Options:
    """With these keys for the member on one line, where its own role leaves them open."""
    own = options.lines.get(name) or role
    added = {key: value for key, value in keys.items() if value and not getattr(own, key, None)}
    return replace(options, lines={**options.lines, name: GirderSpec(**{**vars(own), **added})}) if added else options


def _shared(keys: Mapping[Cell, Options], framings: Sequence[Framing]) -> dict[Cell, Options]:
    """Each bay has its own keys from a lock file. What one gives for a member holds in the others that have it too."""
    given: dict[str, dict[str, object]] = {}
    places = []
    for framing in framings:
        bay = framing.basis.bay
        for member in beamlines(framing):
            if member.line:
                role = keys[bay.at].role(member.kind, member.line) or member.spec
                span = span_name(member.line, bay.lines(member.along)[0].number)
                places.append((bay.at, member.name, role, span))
                own = {each.name: value for each in fields(role) if (value := getattr(role, each.name))}
                given.setdefault(span, {}).update(own)
                if member.tendons:
                    given.setdefault(member.name, {}).update({key: own[key] for key in _OF_A_TENDON if key in own})
    shared = dict(keys)
    for cell, name, role, span in places:
        shared[cell] = _with_keys(shared[cell], name, role, {**given.get(name, {}), **given[span]})
    return shared
