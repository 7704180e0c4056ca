"""Turns what reaches a member into its loads: each source, reduced as this member may, times its share."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.analysis.simple_span import LineLoad, Load, PointLoad
from floorspec.calc import Sheet, named, show
from floorspec.calc.term import steps_behind, with_unit
from floorspec.members.gravity import ByCase, variable_loads
from floorspec.members.load_groups import SAME, Group, grouped
from floorspec.members.loads import CASE_NAMES
from floorspec.members.plan_loads import PlanLoads, is_reducible
from floorspec.members.staged import StagedLoads
from floorspec.model.framing import Element
from floorspec.model.load_path import LoadPath
from floorspec.model.loads import LOAD_SET, SLAB, WALL, Action, Origin, Shares, add_shares
from floorspec.model.surroundings import Surroundings

GEOMETRY = "the layout"
# By the unit of a source: what a share of it is, on a length and at a point.
_SHARES = {
    "psf": (("ft", "b", "Width"), ("sf", "A", "Area")),
    "plf": (("", "k", "Part"), ("ft", "lt", "Length")),
    "kip": (("", "k", "Part"), ("", "k", "Part")),
}


class Tributary(NamedTuple):
    """The ground that a member carries: its whole `strip`, and of that the slab under each load set.

    `from_above` is the area of each set that comes down columns which stand on it.
    """

    strip: float
    sets: Mapping[Origin, float]
    KLL: int
    from_above: Mapping[Origin, float] = {}


def tributary_of(path: LoadPath, surroundings: Surroundings, element: Element) -> Tributary:
    """KLL is 1 for a cantilever, and under a slab that overhangs the column's face."""
    areas: Shares = {}
    from_above: Shares = {}
    for piece in surroundings.tributary(element):
        add_shares(areas, {Origin(LOAD_SET, piece.load.name): piece.area.area})
    for action in path.distribution.on_members[element.name]:
        if action.is_point and action.origin.kind == LOAD_SET:
            add_shares(from_above, {action.origin: action.amount})
    grid, panels = path.framing.plan.criteria.grid, surroundings.panels(element)
    overhangs = any(grid.cantilevers(edge.axis) for edge in surroundings.edges(element))
    is_out = element.back or any(panel.cantilever and panel.axis != element.axis for panel in panels)
    strip = sum(area.area for area in surroundings.strip(element))
    return Tributary(strip=strip, sets=areas, KLL=1 if overhangs or is_out else 2, from_above=from_above)


class Reach(NamedTuple):
    """A member's `length` and the floor on its `sides` as they are recorded, and what they depend on.

    With `whole`, the member has no cantilever and is none, so a load on all of it needs no places. A cantilever's
    `mark` ends the symbols of its loads, which meet those of the span in one formula. `source` is what gave the shares,
    and `main` ends the symbol of the main load's width. A share prints as one of the `widths` if it is equal to it.
    `AT` is the tributary area, where a rule of the member's own has put it on the sheet.
    """

    length: float
    sides: tuple[float, ...]
    tributary: Tributary
    inputs: Sequence[object] = ()
    whole: bool = True
    mark: str = ""
    source: str = "lever rule"
    main: str = "w"
    widths: tuple[float, ...] = ()
    AT: float | None = None


class Gathered(NamedTuple):
    """`wall` repeats the wall among the later loads, and `unreduced` is for reactions."""

    staged: StagedLoads
    wall: Sequence[Load]
    unreduced: Mapping[str, Sequence[Load]]

    def joined(self, other: "Gathered") -> "Gathered":
        def cases(one: Mapping[str, Sequence[Load]], more: Mapping[str, Sequence[Load]]) -> dict[str, list[Load]]:
            return {case: [*one.get(case, ()), *more.get(case, ())] for case in {**one, **more}}

        own, more = self.staged, other.staged
        staged = own._replace(
            slab=[*own.slab, *more.slab],
            construction=[*own.construction, *more.construction],
            later=[*own.later, *more.later],
            variable=cases(own.variable, more.variable),
        )
        return Gathered(staged, [*self.wall, *other.wall], cases(self.unreduced, other.unreduced))


class Gatherer:
    """Records one member's loads. `weights` has each zone's slab, and each member that it carries.

    `construction` has each load set's construction load, if the member carries that. Once it has gathered, `width` is
    the tributary width, and `reduced` has each load set's variable loads as this member takes them.
    """

    def __init__(
        self, sheet: Sheet, loads: PlanLoads, weights: Mapping[Origin, float], construction: Mapping[Origin, float]
    ) -> None:
        self._sheet, self._loads, self._weights, self._construction = sheet, loads, weights, construction
        self._widths: list[float] = []
        self.width = 0.0
        self.reduced: dict[Origin, ByCase] = {}
        self._staged: dict[str, list[Load]] = {}
        self._unreduced: dict[str, list[Load]] = {}

    def gather(self, reach: Reach, actions: Sequence[Action], lists_uniform: bool = True) -> Gathered:
        """Without `lists_uniform`, a load on the whole length gets no line here: a joist records its own."""
        groups = grouped(actions, self._weights)
        self._reduce(reach, {origin for group in groups for origin in group.shares})
        usual_points = sum(group.is_point for group in groups) == 1
        marks, number = [], 0
        for group in groups:
            start, end = group.places[0]
            is_whole = len(group.places) == 1 and abs(end - start - float(reach.length)) < SAME
            is_usual = usual_points if group.is_point else is_whole and group.end_shares is None
            is_usual = is_usual and min(group.shares.values(), default=0.0) >= 0
            number += not is_usual
            marks.append(("" if is_usual else str(number), is_whole and reach.whole))
        if number:
            self._list(groups, [mark for mark, _ in marks])
        for group, (mark, is_whole) in zip(groups, marks, strict=True):
            self._add(reach, group, mark, is_whole, lists_uniform or bool(mark) or group.is_point)
        staged = self._staged
        for case in self._loads.cases[self._loads.main].keys() - {"D"} if len(self._loads.sets) == 1 else ():
            self._unreduced.setdefault(case, [])
        unreduced = {case: self._unreduced[case] for case in CASE_NAMES if case in self._unreduced}
        variable = {case: staged[case] for case in CASE_NAMES if case in staged}
        loads = StagedLoads(staged.get("_slab", ()), staged.get("_con", ()), staged.get("SDL", ()), variable)
        return Gathered(loads, staged.get("wall", ()), unreduced)

    def _tributary_area(self, reach: Reach, inputs: Sequence[object]) -> float:
        sheet, loads, L = self._sheet, self._loads, reach.length
        strip, areas, _, from_above = reach.tributary
        known = [width for width in (*reach.sides[::-1], sum(reach.sides)) if abs(width * float(L) - strip) < 1e-3]
        if known and reach.sides:
            bt = sheet.let("bt", known[-1], "ft", "Tributary width")
        else:
            bt = sheet.given("bt", strip / float(L), "ft", "Tributary width", source=GEOMETRY, inputs=reach.inputs)
        self.width, self._widths = bt, [bt, *reach.sides]
        counted = [origin for origin in {**areas, **from_above} if is_reducible(loads.sets[origin].source)] or [*areas]
        AT, less = L * bt, strip - sum(areas.get(origin, 0.0) for origin in counted)
        if less > 1e-3:
            what = "Of that strip, what is open or not reducible"
            AT = AT - sheet.given("A_less", less, "sf", what, source=GEOMETRY, inputs=inputs)
        if above := sum(from_above.get(origin, 0.0) for origin in counted):
            AT = AT + sheet.given("A_above", above, "sf", "Floor on the columns that stand on it", source=GEOMETRY)
        return sheet.let("AT", AT if AT > 0 else 0.0, "sf", "Tributary area")

    def _reduce(self, reach: Reach, origins: set[Origin]) -> None:
        sheet, loads, (_, areas, KLL, _) = self._sheet, self._loads, reach.tributary
        inputs = [*reach.inputs, *loads.inputs.get(loads.main, ())]
        AT = self._tributary_area(reach, inputs) if reach.AT is None else reach.AT
        self._widths += reach.widths
        for origin, own in loads.sets.items():
            if origin not in origins and not (origin == loads.main and len(loads.sets) == 1):
                continue
            part, area = sheet if origin == loads.main else sheet.scope(origin.name), AT
            if own.roof_live is not None and (roof := areas.get(origin, 0.0)) < float(AT) - 1e-3:
                area = part.given("AT_roof", roof, "sf", "Tributary area of roof", source=GEOMETRY, inputs=inputs)
            if origin != loads.main and own.live is not None and not is_reducible(own.source) and own.roof_live is None:
                self.reduced[origin] = own.unreduced
                continue
            if origin != loads.main:
                sheet.note(f"For the load set {loads.titles[origin]}:")
            cases = variable_loads(part, own, area, KLL)
            symbols = {"L": "LL" if own.partitions is None else "LLp"}
            self.reduced[origin] = {
                case: loads.marked(origin, load, symbols.get(case, case)) for case, load in cases.items()
            }

    def _list(self, groups: Sequence[Group], marks: Sequence[str]) -> None:
        def place(start: float, end: float) -> str:
            return show(start, "ft") if start == end else f"{show(start, 'ft')} to {show(end, 'ft')}"

        rows = (
            (
                mark or "Main",
                ", ".join(place(*each) for each in group.places),
                ", ".join([*map(self._title, group.shares), *["framing"] * bool(group.weights)]),
                ", ".join(name or "the slab" for name in group.through),
            )
            for group, mark in zip(groups, marks, strict=True)
        )
        self._sheet.table("Where the loads come from", ("Load", "From the first support", "Made of", "Through"), rows)

    def _title(self, origin: Origin) -> str:
        return self._loads.titles.get(origin) or (f"slab of {origin.name}" if origin.name else "slab")

    def _add(self, reach: Reach, group: Group, mark: str, is_whole: bool, listed: bool) -> None:
        sheet = self._sheet.scope(f"load_{mark}") if mark else self._sheet
        ends = [(group.shares, "a" * bool(group.end_shares))] + [(group.end_shares, "b")] * bool(group.end_shares)
        found = [self._sums(sheet, reach, group, shares or {}, mark, end, listed) for shares, end in ends]
        places = [tuple(at and with_unit(at, "ft") for at in ends) for ends in group.places]
        for index, into in enumerate((self._staged, self._unreduced)):
            first, last = found[0][index], found[-1][index]
            for stage in (stage for stage in {**first, **last} if first.get(stage) or last.get(stage)):
                load, end_load = first.get(stage, 0.0), last.get(stage, 0.0) if group.end_shares else None
                if group.is_point:
                    into.setdefault(stage, []).extend(PointLoad(load, at) for at, _ in places)
                elif is_whole and end_load is None:
                    into.setdefault(stage, []).append(LineLoad(load))
                else:
                    into.setdefault(stage, []).extend(LineLoad(load, start, end, end_load) for start, end in places)

    def _sums(
        self,
        sheet: Sheet,
        reach: Reach,
        group: Group,
        shares: Mapping[Origin, float],
        mark: str,
        end: str,
        listed: bool,
    ) -> tuple[ByCase, ByCase]:
        """The group's load in each stage or case, and its variable loads unreduced."""
        sums: ByCase = dict.fromkeys(("_slab", "_con", "SDL"), 0.0)
        unreduced: ByCase = {}
        measures = _Measures(sheet, reach, group, self._widths, mark, end)
        for origin, share in shares.items():
            sharing = [other for other in shares if abs(shares[other] - share) < SAME]
            unit, inputs = self._loads.units.get(origin, "psf"), self._loads.inputs.get(origin, ())
            amount = measures.of(share, unit, ", ".join(map(self._title, sharing)), inputs)
            if origin.kind == SLAB:
                sums["_slab"] += self._weights[origin] * amount
                continue
            cases = self._loads.cases.get(origin, {})
            if cases.get("D"):
                sums["SDL"] += cases["D"] * amount
            if origin.kind == WALL and cases:
                sums["wall"] = sums.get("wall", 0.0) + cases["D"] * amount
            for case, load in cases.items():
                if case != "D" and load:
                    unreduced[case] = unreduced.get(case, 0.0) + load * amount
            # Live load on a cantilever lifts the far support, but may be absent.
            if share > 0:
                if self._construction.get(origin):
                    sums["_con"] += self._construction[origin] * amount
                for case, load in self.reduced.get(origin, cases).items():
                    if case != "D" and load:
                        sums[case] = sums.get(case, 0.0) + load * amount
        for number, (weight, length) in enumerate(group.weights.items(), 1):
            symbol = "w_infill" if len(group.weights) == 1 else f"w_infill{number}"
            if not steps_behind([weight]):
                what = "Weight of a member that it carries, from that member's design"
                weight = sheet.given(f"w_carried_{number}", weight, "plf", what, symbol=symbol, source="design")
            sums["_slab"] += named(weight, symbol) * measures.of(length, "plf", "framing", ())
        if listed:
            sums = {
                stage: _record(sheet, group, stage, load, mark, end, reach.mark) for stage, load in sums.items() if load
            }
        return sums, unreduced


class _Measures:
    """Records each width, area, length or part of a group once."""

    def __init__(self, sheet: Sheet, reach: Reach, group: Group, widths: Sequence[float], mark: str, end: str) -> None:
        self._sheet, self._reach, self._group, self._mark, self._end = sheet, reach, group, mark, end
        self._known = [("ft", width) for width in widths]
        self._counts: dict[str, int] = {}

    def of(self, share: float, source_unit: str, what: str, inputs: Sequence[object]) -> float:
        unit, letter, noun = _SHARES[source_unit][self._group.is_point]
        if not unit and abs(share - 1) < SAME:
            return 1
        for known_unit, value in self._known:
            if known_unit == unit and abs(float(value) - share) < SAME * max(1.0, abs(share)):
                return value
        count = self._counts[letter] = self._counts.get(letter, 0) + 1
        name = f"{letter}{'p' if self._group.is_point else 'w'}{self._end}" + (f"_{count}" if count > 1 else "")
        title = f"Load {self._mark}: {noun.lower()}" if self._mark else noun
        description = f"{title} of {what}" + (" on each point load" if self._group.is_point and not self._mark else "")
        symbol = name.replace("p", self._mark or "p", 1).replace("w", self._mark or self._reach.main, 1)
        formula = self._evenly_spaced(share) if unit == "sf" else None
        if formula:
            value = self._sheet.let(name, formula, unit, description, symbol=symbol)
        else:
            inputs = (*self._reach.inputs, *inputs)
            source = self._reach.source
            value = self._sheet.given(name, share, unit, description, symbol=symbol, source=source, inputs=inputs)
        self._known.append((unit, value))
        return value

    def _evenly_spaced(self, area: float) -> float | None:
        """The area as a space times a width that is on the sheet, if it is one."""
        L, spaces = self._reach.length, len(self._group.places) + 1
        widths = (width for unit, width in self._known if unit == "ft")
        return next((L / spaces * b for b in widths if abs(float(L) / spaces * float(b) - area) < 1e-3), None)


def _record(sheet: Sheet, group: Group, stage: str, load: float, mark: str, end: str, suffix: str) -> float:
    if stage == "wall":
        return load
    slab = "Slab and infill" if group.weights else "Slab"
    usual = {"_slab": slab, "_con": "Construction live load", "SDL": "Superimposed dead load"}
    description = usual.get(stage) or f"{CASE_NAMES[stage].capitalize()} load"
    if mark:
        description = f"Load {mark}{ {'a': ', at its start', 'b': ', at its end'}.get(end, '') }: {description.lower()}"
    elif group.is_point:
        description += ": each point load"
    letter, unit = ("P", "kip") if group.is_point else ("w", "klf")
    return sheet.let(
        f"{letter}{stage}{end}",
        load,
        unit,
        description,
        symbol=f"{letter}{stage}{mark}{end}" + f"_{suffix}" * bool(suffix),
    )
