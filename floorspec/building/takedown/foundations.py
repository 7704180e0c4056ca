"""The spread footings or pile caps under one entry's columns."""

import math
from collections.abc import Sequence
from dataclasses import replace

from floorspec.building.model import present
from floorspec.building.pieces import Piece, piece_of
from floorspec.building.takedown.base_loads import base_loads
from floorspec.building.takedown.bases import Foot
from floorspec.building.takedown.options import footing_keys, own_keys
from floorspec.building.takedown.palette import fewest
from floorspec.calc import Sheet, plain
from floorspec.catalog.bars import BARS, bar_set
from floorspec.codes.asce7.combinations import ASD
from floorspec.members.column_loads import combined_loading
from floorspec.members.concrete import footing_design as pads
from floorspec.members.concrete import pile_cap_design as caps
from floorspec.members.concrete.footing import Footing, Pad
from floorspec.members.concrete.footing_figure import pad_drawing
from floorspec.members.concrete.footing_search import design_pad, pad_passes
from floorspec.members.concrete.pile_cap import Cap
from floorspec.members.concrete.pile_cap_search import cap_passes, design_cap
from floorspec.members.gravity import governing_combination
from floorspec.spec.design import DesignRules
from floorspec.spec.filling import fill
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.spec.structure import Column, FootingKeys

_LARGEST_BAR, _SPARE_STEEL, _WIDEST = 9, 1.1, 14.0


def _piece(kind: str, sheet: Sheet, spec: Spec, foot: Foot, size: str, pad: Pad, cover: float) -> Piece:
    pad, cases = plain(pad), plain(foot.lowest.story.cases)
    quantities = pads.pad_quantities(sheet.trial(), pad, float(cover), hooked=kind == "pile cap")
    service = governing_combination(spec.codes, ASD, cases).of(cases)
    if foot.framed:
        loads, _ = base_loads(sheet.trial(), spec, foot)
        service = max(each.P for each in combined_loading(spec.codes, ASD, loads).demands)
    piece = piece_of(kind, foot.shaft.line, size, pad[:2], pad.h, quantities)
    return piece._replace(reaction=service, checks=sheet.checks, mix=spec.materials.concrete)


def _bending_key(trial: Sheet, spec: Spec, foot: Foot) -> tuple[object, ...]:
    """What else must be equal for two footings to take one design. Under a moment, every combination counts."""
    loads, shears = base_loads(trial, spec, foot)
    return tuple(
        (about, case, round(forces.P, 4), round(cases.get(case, 0.0), 4))
        for about, cases, _ in shears
        for case, forces in loads.items()
    )


def _is_open(keys: FootingKeys | caps.CapKeys) -> bool:
    return keys.size is None and keys.thickness is None and keys.bars is None and keys.short_bars is None


class Footings:
    """Footings that the spec leaves wholly open are of a few types, if the rules ask for it."""

    name, title = "footing", "Footing"

    def __init__(self, trial: Sheet, spec: Spec, options: Column, rules: DesignRules, feet: Sequence[Foot]) -> None:
        self._spec, self._trial, self._rules = spec, trial, rules
        self._keys = [present(footing_keys(options, foot.shaft.line)) for foot in feet]
        self._footings = [self._footing(foot, keys) for foot, keys in zip(feet, self._keys, strict=True)]
        self._pads: list[Pad] = []
        known: dict[object, tuple[Pad, bool]] = {}
        open_ones = []
        for number, (footing, keys) in enumerate(zip(self._footings, self._keys, strict=True)):
            limits = plain(pads.limits_of(keys, round(rules.footing_step)))
            key: tuple[object, ...]
            key = round(footing.Pa, 4), round(footing.Pu, 4), round(footing.uplift, 4), footing.support, limits
            key = (*key, number if feet[number].framed else _bending_key(trial, spec, feet[number]))
            pad, passes = known.get(key) or known.setdefault(key, design_pad(trial, footing, limits))
            self._pads.append(pad)
            open_ones += [number] if passes and _is_open(keys) else []
        if rules.footing_types and open_ones:
            self._group(open_ones)

    def record(self, sheet: Sheet, number: int, foot: Foot) -> tuple[Piece, Sizes]:
        spec, keys, support = self._spec, self._keys[number], present(foot.support)
        cases, shears = base_loads(sheet, spec, foot)
        pad = pads.record_footing(sheet, spec.codes, spec.materials, keys, support, cases, self._pads[number], shears)
        sheet.when_printed(lambda own: own.figure(pad_drawing("Plan of the footing", pad, support, keys.cover)))
        return _piece("footing", sheet, spec, foot, pads.pad_label(pad), pad, keys.cover), pads.pad_sizes(pad)

    def _footing(self, foot: Foot, keys: FootingKeys) -> Footing:
        """With the margin of `max_ratio`."""
        spec, trial, ratio = self._spec, self._trial, float(self._rules.max_ratio)
        support, (cases, shears) = plain(present(foot.support)), plain(base_loads(trial, spec, foot))
        return plain(pads.footing_of(trial, spec.codes, spec.materials, keys, support, cases, shears, ratio))

    def _group(self, numbers: Sequence[int]) -> None:
        def size(number: int) -> int:
            return round(self._pads[number].Bx)

        def heaviness(number: int) -> tuple[float, float]:
            return self._pads[number].h, self._footings[number].Pu

        sizes = sorted({size(number) for number in numbers})
        alike = {side: [number for number in numbers if size(number) == side] for side in sizes}
        types = {side: self._pads[max(found, key=heaviness)] for side, found in alike.items()}
        volumes = {side: pad.Bx * pad.By * pad.h for side, pad in types.items()}
        kept = fewest({side: len(found) for side, found in alike.items()}, volumes, self._rules.footing_types)
        for low, side in zip([0, *kept], kept, strict=False):
            served = [number for number in numbers if low < size(number) <= side]
            pad = self._with_fewer_bars(self._serving(types[side], served), served)
            for number in served:
                if pad_passes(self._trial, self._footings[number], pad):
                    self._pads[number] = pad

    def _with_fewer_bars(self, pad: Pad, served: Sequence[int]) -> Pad:
        """Larger bars are quicker to place, and worth a little more steel."""
        count, bar = bar_set(pad.bars).groups[0]
        for size in range(_LARGEST_BAR, bar.size, -1) if len(pad.axes) == 1 else ():
            fewer = math.ceil(count * bar.area / BARS[size].area - 1e-9)
            other = pad._replace(bars=f"{fewer}-#{size}")
            is_thrifty = fewer * BARS[size].area <= _SPARE_STEEL * count * bar.area and pad.By / fewer <= _WIDEST
            if is_thrifty and all(pad_passes(self._trial, self._footings[number], other) for number in served):
                return other
        return pad

    def _serving(self, pad: Pad, served: Sequence[int]) -> Pad:
        """A smaller column on a type's outline may need more of it than the most loaded one does."""

        def unserved(pad: Pad) -> list[int]:
            return [number for number in served if not pad_passes(self._trial, self._footings[number], pad)]

        for number in unserved(pad)[:3]:
            for h in (pad.h, pad.h + 2, pad.h + 4):
                limits = plain(pads.limits_of(self._keys[number]))._replace(sides=pad[:2], h=h)
                other, passes = design_pad(self._trial, self._footings[number], limits)
                if passes and not unserved(other):
                    return other
        return pad


class PileCaps:
    """Caps on the same number of piles are alike, if the rules ask for a few types."""

    name, title = "pile_cap", "Pile cap"

    def __init__(self, trial: Sheet, spec: Spec, options: Column, rules: DesignRules, feet: Sequence[Foot]) -> None:
        self._spec, self._keys = spec, [_cap_keys(options, foot) for foot in feet]
        groups, self._caps = [], list[Cap]()
        for foot, keys in zip(feet, self._keys, strict=True):
            (cases, shears), margin = base_loads(trial, spec, foot), 1 / float(rules.max_ratio)
            cases = {case: each.times(margin) for case, each in cases.items()}
            group = caps.group_of(trial, spec.codes, spec.materials, keys, present(foot.support), cases)
            groups.append(plain(group._replace(shears=[each.times(margin) for each in shears])))
            self._caps.append(design_cap(trial, groups[-1], caps.cap_limits(keys))[0])
        open_ones = [number for number, keys in enumerate(self._keys) if rules.footing_types and _is_open(keys)]
        by_load = sorted(open_ones, key=lambda number: (self._caps[number].pad.h, float(feet[number].lowest.Pu)))
        types = {self._caps[number].piles: self._caps[number] for number in by_load}
        for number in open_ones:
            if cap_passes(trial, groups[number], shared := types[self._caps[number].piles]):
                self._caps[number] = shared

    def record(self, sheet: Sheet, number: int, foot: Foot) -> tuple[Piece, Sizes]:
        spec, keys = self._spec, self._keys[number]
        cases, shears = base_loads(sheet, spec, foot)
        group = caps.group_of(sheet, spec.codes, spec.materials, keys, present(foot.support), cases)
        group = group._replace(shears=shears)
        cap = caps.record_cap(sheet, spec.codes, group, keys, self._caps[number])
        sheet.when_printed(lambda own: own.figure(caps.cap_drawing(group, cap)))
        size = f"{int(cap.piles)} piles, {pads.pad_label(cap.pad)}"
        return _piece("pile cap", sheet, spec, foot, size, cap.pad, keys.cover), caps.cap_sizes(cap)


def _cap_keys(options: Column, foot: Foot) -> caps.CapKeys:
    keys, own = fill(caps.CapKeys, present(options.pile_cap)), own_keys(options, foot.shaft.line)
    given = {key: value for key, value in vars(own.pile_cap).items() if value} if own and own.pile_cap else {}
    if piles := given.pop("piles", None):
        keys = replace(keys, piles=replace(keys.piles, count=piles.count or keys.piles.count))
    return replace(keys, **given)
