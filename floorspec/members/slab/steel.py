"""The slab's sets of bars: which the spec gives, the size of the rest, and their effective depths."""

from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from typing import Any, NamedTuple

from floorspec.calc import InputError, Sheet, constant
from floorspec.calc.frozen import frozen
from floorspec.catalog.bars import BARS, Bar, bar_set
from floorspec.members.slab.model import Column, Slab
from floorspec.members.slab.strips import weight_per_length
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline, across

COLUMN_TOP, COLUMN_BOTTOM, MIDDLE_TOP, MIDDLE_BOTTOM = "column_top", "column_bottom", "middle_top", "middle_bottom"
_GENERAL = (COLUMN_TOP, COLUMN_BOTTOM, MIDDLE_TOP, MIDDLE_BOTTOM)
_EDGE, _AUTO, _MAT = "_edge", "auto", "mat"
_SIZE_STEPS = (8, 12, 16, 24)


@frozen
class StripBars:
    """The spec's bars for one direction or one line. `lines` has its keys for single supports.

    `mat` stands for any of the four general sets that is left out.
    """

    mat: str | None = None
    column_top: str | None = None
    column_top_edge: str | None = None
    column_bottom: str | None = None
    middle_top: str | None = None
    middle_top_edge: str | None = None
    middle_bottom: str | None = None
    lines: Mapping[str, int | str] = field(default_factory=dict)
    auto: tuple[str, ...] = ()

    def says(self, key: str) -> str:
        """The bars under a key, `auto`, or nothing."""
        return _AUTO if key in self.auto else str(self.lines.get(key) or getattr(self, key, None) or "")

    def giving(self, key: str, value: int | str) -> "StripBars":
        auto = tuple(each for each in self.auto if each != key)
        changed: dict[str, Any] = {"lines": {**self.lines, key: value}} if "_at_" in key else {key: value}
        return replace(self, auto=auto, **changed)


@frozen
class SlabBars:
    mat: str | None = None
    corner: str | None = None
    bottom_mat: str | None = None
    integrity: str | None = None
    x: StripBars = StripBars()
    y: StripBars = StripBars()
    lines: Mapping[str, StripBars] = field(default_factory=dict)
    auto: tuple[str, ...] = ()

    def on(self, line: Gridline) -> StripBars:
        key = f"line_{line.name}"
        return self.lines.get(key, _DESIGNED if key in self.auto else _NONE)


_NONE, _DESIGNED = StripBars(), StripBars(auto=(COLUMN_TOP, COLUMN_TOP + _EDGE, COLUMN_BOTTOM))


class Given(NamedTuple):
    """The spec's bars, if any, and the plainer key that they came from if they have none of their own."""

    text: str | None
    stands_in: str = ""


class BarPlace(NamedTuple):
    """A set of bars in one bay. `line` is that of a column strip, and None stands for the bay's middle strip."""

    axis: str
    line: Gridline | None
    key: str


class SetName(NamedTuple):
    """A set of bars on the floor, named alike by every bay that has it.

    `strip` is a column strip's line, or the two beside a middle strip. `span` is the line at which its span starts;
    it is empty for top bars that their key puts over one support.
    """

    strip: tuple[str, ...]
    span: str
    key: str


class BarLayout(NamedTuple):
    """Bars, with the count in each of their bands by its key."""

    text: str
    counts: Mapping[str, int | str]


def _plain_key(key: str) -> str:
    return key.partition("_at_")[0].removesuffix(_EDGE)


def _layer(key: str) -> str:
    """Sets of one layer cross each other."""
    return COLUMN_BOTTOM if key == MIDDLE_BOTTOM else _plain_key(key)


def _usual_size(h: float, key: str) -> int:
    """The size that gives the least steel at a roomy spacing, and one size up over the columns."""
    return 4 + sum(h > limit for limit in _SIZE_STEPS) + (_layer(key) == COLUMN_TOP)


def outer_axis(bay: Bay) -> str | None:
    """The direction whose bars are outermost: that of the longer span. None if neither is longer."""
    spans = [sorted(bay.grid.spans(axis), reverse=True) if bay.whole_floor else [bay.span(axis)] for axis in AXES]
    x, y = ((round(each[0], 6), round(sum(map(float, each)) / len(each), 6)) for each in spans)
    return None if x == y else "x" if x > y else "y"


class GivenBars:
    """One bay's sets of bars, and what the spec gives for them. See `BarPlace` for the arguments."""

    def __init__(self, bay: Bay, bars: SlabBars) -> None:
        self.bay = bay
        self.bars = bars
        self._lines = {axis: bay.lines(axis) for axis in AXES}

    def _says(self, axis: str, line: Gridline | None, key: str) -> list[str]:
        """What the strip's lines have under a key, or else its direction, or else the whole slab."""
        lines = [self.bars.on(each) for each in ([line] if line else self._lines[across(axis)])]
        for sources in (lines, [getattr(self.bars, axis)]):
            for name in (key, _MAT) if key in _GENERAL else (key,):
                if found := [text for bars in sources if (text := bars.says(name))]:
                    return found
        return [self.bars.mat] if self.bars.mat and key in _GENERAL else []

    def top_key(self, line: Gridline | None, end: Gridline) -> str:
        """A support has a set to itself if the spec names it, or on a whole floor, where the next bay shares it."""
        plain = COLUMN_TOP if line else MIDDLE_TOP
        own = f"{plain}_at_{end.name}"
        if (self.bay.whole_floor and not end.is_edge) or self._says(end.axis, line, own):
            return own
        return plain + _EDGE if end.is_edge else plain

    def given(self, axis: str, line: Gridline | None, key: str) -> Given:
        """A middle strip takes the lighter of the sets that the bay's two lines give it."""
        for name in dict.fromkeys([key, _plain_key(key)]):
            if found := self._says(axis, line, name):
                width = self.strip_width(axis)
                texts = sorted((text for text in found if text != _AUTO), key=lambda t: weight_per_length(t, width))
                return Given(texts[0], "" if name == key else name) if texts else Given(None)
        return Given(None)

    def strip_width(self, axis: str) -> float:
        """Near enough to weigh bars at a spacing against a count."""
        return float(self.bay.span(across(axis))) / 2

    def places(self) -> Iterator[BarPlace]:
        for axis in AXES:
            for line in (*self._lines[across(axis)], None):
                tops = [self.top_key(line, end) for end in self._lines[axis]]
                for key in dict.fromkeys([*tops, COLUMN_BOTTOM if line else MIDDLE_BOTTOM]):
                    yield BarPlace(axis, line, key)

    def name(self, place: BarPlace) -> SetName:
        axis, line, key = place
        strip = tuple(each.name for each in ([line] if line else self._lines[across(axis)]))
        return SetName(strip, "" if "_at_" in key else self._lines[axis][0].name, key)

    def band_counts(self, place: BarPlace) -> dict[str, int | str]:
        """Those that the spec gives, for the bands of these bars."""
        axis, line, key = place
        counts = self.bars.on(line).lines if line else {}
        bands = [f"band_at_{end.name}" for end in self._lines[axis] if counts and self.top_key(line, end) == key]
        return {band: counts[band] for band in bands if band in counts}


class Steel(GivenBars):
    """`size` is the spec's bar size to design with. `designs_any` says whether any set is left to design."""

    def __init__(self, slab: Slab, bars: SlabBars, size: int | None) -> None:
        super().__init__(slab.bay, bars)
        self.slab = slab
        self.outer = outer_axis(slab.bay)
        self.designs_any = False
        # The largest bar of every set, by its axis, and then by its line's name and its key.
        self._sets: dict[str, dict[tuple[str, str], Bar]] = {axis: {} for axis in AXES}
        for axis, line, key in self.places():
            text = self.given(axis, line, key).text
            self.designs_any |= not text
            bar = bar_set(text).largest if text else BARS[size or _usual_size(slab.h, key)]
            self._sets[axis][line.name if line else "", key] = bar

    def bar(self, axis: str, line: Gridline | None, key: str) -> Bar:
        return self._sets[axis][line.name if line else "", key]

    def sizes_used(self) -> set[int]:
        return {bar.size for bars in self._sets.values() for bar in bars.values()}

    def highest_grade(self) -> float:
        return max(map(self.slab.mix.fy_of, sorted(self.sizes_used())))

    def _crossing(self, axis: str, line: Gridline | None, key: str, end: Gridline | None) -> Bar:
        """The largest bar that crosses these in the same face of the slab."""
        other = across(axis)
        if line and end:
            return self.bar(other, end, self.top_key(end, line))
        return max(bar for (_, each), bar in self._sets[other].items() if _layer(each) == _layer(key))

    def depth(self, axis: str, line: Gridline | None, key: str, end: Gridline | None) -> float:
        """The effective depth in the slab, at a support or else in the span."""
        slab = self.slab
        if slab.d is not None:
            return slab.d
        d = slab.h - slab.cover
        if axis != self.outer:
            d = d - _diameter(self._crossing(axis, line, key, end), "db_outer")
        return _checked(d - _diameter(self.bar(axis, line, key), "db") / 2)

    def mean_depth(self, sheet: Sheet, column: Column) -> float:
        """Record `d` for the two layers over a column. With no layer order, the larger bars are outermost."""
        slab = self.slab
        lines = {axis: column.line(across(axis)) for axis in AXES}
        bars = {axis: self.bar(axis, line, self.top_key(line, column.line(axis))) for axis, line in lines.items()}
        outer = self.outer or max(bars, key=bars.__getitem__)
        layers = 3 * _diameter(bars[outer], "db_outer") + _diameter(bars[across(outer)], "db_inner")
        d = _checked(slab.h - slab.cover - layers / 4) if slab.d is None else slab.d
        if slab.drop:
            return sheet.let("d_slab", d, "in", "Mean effective depth of the slab", symbol="ds")
        return sheet.let("d", d, "in", "Mean effective depth")


def _diameter(bar: Bar, symbol: str) -> float:
    return constant(bar.diameter, "in", symbol)


def _checked(d: float) -> float:
    if d < 0.5:
        raise InputError(".slab", "The slab is too thin for its cover and bars. Thicken it, or use smaller bars.")
    return d
