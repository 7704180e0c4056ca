"""A post-tensioned slab as the spec gives it, and the faults that the schema cannot see."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, field, replace

from floorspec.calc import InputError, Sheet, show
from floorspec.calc.frozen import frozen
from floorspec.catalog.bars import BARS, bar_set
from floorspec.members.tendons.options import Stressing
from floorspec.members.tendons.profile import require_profile
from floorspec.members.tendons.slab_strip import NO_BARS, usual_bar
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Grid, Gridline, across
from floorspec.systems.two_way_slab.options import StudRails


@frozen
class StripKeys:
    """The steel along one axis, or on one line. `lines` are the bars at single columns."""

    strands: int | None = None
    profile: tuple[float, ...] | None = None
    top: str | None = None
    bottom: str | None = None
    lines: Mapping[str, str] = field(default_factory=dict)


@frozen
class PostTensionedSlab(Stressing):
    """The word `none` may stand for the stud rails."""

    _: KW_ONLY
    slab: float | None
    cover: float | None
    banded: str | None
    restrained: bool
    sustained_live: float | None
    stud_rails: StudRails | str | None
    x: StripKeys = field(default_factory=StripKeys)
    y: StripKeys = field(default_factory=StripKeys)
    lines: Mapping[str, StripKeys]

    @property
    def rails(self) -> StudRails | None:
        return self.stud_rails if isinstance(self.stud_rails, StudRails) else None

    def along(self, axis: str) -> StripKeys:
        return self.x if axis == "x" else self.y

    def on(self, line: Gridline) -> StripKeys:
        return self.lines.get(f"line_{line.name}", StripKeys())

    def strands_on(self, grid: Grid, line: Gridline) -> int | None:
        """The line's own; or its share, by width and rounded up, of those that the widest strip has."""
        own, widest = self.on(line).strands, self.along(across(line.axis)).strands
        if own or not widest:
            return own
        share = float(grid.tributary_width(line)) / max(float(grid.tributary_width(n)) for n in grid.lines(line.axis))
        return widest if share == 1 else math.ceil(widest * share - 1e-9)

    def bottom_on(self, line: Gridline) -> str | None:
        return self.on(line).bottom or self.along(across(line.axis)).bottom

    def top_at(self, line: Gridline, support: Gridline) -> str | None:
        own = self.on(line)
        return own.lines.get(f"top_at_{support.name}") or own.top or self.along(support.axis).top

    def bottom_at(self, line: Gridline, support: Gridline) -> str | None:
        """At an edge column. Where the span's bottom bars are given, no others are added."""
        return self.on(line).lines.get(f"bottom_at_{support.name}") or (self.bottom_on(line) and NO_BARS)

    def top_diameter(self, h: float) -> float:
        """Of the largest top bar that the spec gives or that design takes."""
        texts = [keys.top for keys in (self.x, self.y, *self.lines.values())]
        texts += [text for keys in self.lines.values() for key, text in keys.lines.items() if key.startswith("top")]
        given = [bar_set(text).largest.diameter for text in texts if text and text != NO_BARS]
        return max([BARS[usual_bar(h)].diameter, *given])

    def banded_axis(self, grid: Grid) -> str:
        """The spec's, or else the one with the longest span."""
        return self.banded or max(AXES, key=lambda axis: float(max(grid.spans(axis))))

    def resized(self) -> "PostTensionedSlab":
        """The same kind of floor with every size left to design."""
        rails = StudRails(fyt=self.rails.fyt) if self.rails else self.stud_rails
        return replace(self, slab=None, x=StripKeys(), y=StripKeys(), lines={}, stud_rails=rails)


BayOptions = Sequence[tuple[Bay, PostTensionedSlab]]
"""One bay or all those of a floor, each with its own options."""


def refuse_faults(grid: Grid, options: PostTensionedSlab) -> None:
    lines = {f"line_{line.name}": line for axis in AXES for line in grid.lines(axis)}
    for key, keys in options.lines.items():
        if key not in lines:
            raise InputError(f".{key}", f"The grid has no such line. Its lines are {', '.join(lines)}.")
        others = grid.lines(across(lines[key].axis))
        crossing = [f"top_at_{line.name}" for line in others]
        crossing += [f"bottom_at_{line.name}" for line in others if line.is_edge]
        for support in sorted(keys.lines.keys() - crossing):
            fault = "That line does not cross this one" + ("" if support.startswith("top") else " at an edge")
            raise InputError(f".{key}.{support}", f"{fault}. Use {', '.join(crossing)}.")
    for key in options.rails.lines if options.rails else ():
        if grid.crossing(key.removeprefix("column_")) is None:
            raise InputError(f".stud_rails.{key}", "The grid has no such column. Name one, as in column_B2.")
    refuse_faulty_sizes(grid, options)


def refuse_faulty_sizes(grid: Grid, options: PostTensionedSlab) -> None:
    for axis in AXES:
        require_profile(options.along(axis).profile, len(grid.spans(axis)), options.slab, f".{axis}")
        if grid.column_size(axis) > float(span := min(grid.spans(axis))) / 2:
            raise InputError("grid.column", f"The column is over half the {show(span, 'ft')} span. Check both sizes.")
    if options.slab and 2 * (options.cover or 0.75) + 1 > options.slab:
        raise InputError(".cover", "The covers leave no room for the steel. Reduce them, or thicken the slab.")


def report_unused_keys(sheet: Sheet, bay: Bay, options: PostTensionedSlab) -> None:
    """Sizes for lines and columns that the bay does not have. On a whole floor, other bays use them."""
    names = [line.name for axis in AXES for line in bay.lines(axis)]
    unused = [key for key in options.lines if key.removeprefix("line_") not in names]
    unused += [
        f"{key}.{support}"
        for key, keys in options.lines.items()
        for support in keys.lines
        if key not in unused and support.rpartition("_")[2] not in names
    ]
    columns = [f"column_{x.name}{y.name}" for x in bay.lines("x") for y in bay.lines("y")]
    unused += [f"stud_rails.{key}" for key in (options.rails.lines if options.rails else ()) if key not in columns]
    if unused and not bay.whole_floor:
        reason = f"Bay {bay.corner} has no use for {' or '.join(unused)}, so that size is not checked."
        sheet.warn("unused_roles", "Sizes that are given but not on this bay", reason, "The spec's roles")
