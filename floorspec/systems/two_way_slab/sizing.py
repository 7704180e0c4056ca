"""Chooses the thickness, the drop panels and the edge beams that the spec leaves out."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import WARN, InputError, Sheet
from floorspec.members.slab.model import BeamSize, Drop, Outline
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES
from floorspec.systems.two_way_slab.candidates import beams_to_try, drops_to_try, fits, thicknesses_to_try
from floorspec.systems.two_way_slab.checking import check_columns, check_spans
from floorspec.systems.two_way_slab.options import BayOptions, TwoWaySlab

_PATIENCE = 4
_HOPELESS = 1000.0
_NEIGHBORS = 3
"""How many spans each side have a say in a bay's forces."""


class Sized(NamedTuple):
    """`has_rails` if any column has them, and `is_direct` if the moments are by direct design."""

    outline: Outline
    passes: bool
    has_rails: bool = False
    is_direct: bool = False


class _Trial(NamedTuple):
    """An outline, and the ratio of each check that it does not pass."""

    outline: Outline
    failing: Mapping[str, float]
    whole: bool
    has_rails: bool = False
    is_direct: bool = False

    @property
    def shortfall(self) -> float:
        return round(sum(self.failing.values()), 6) * (1 if self.whole else _HOPELESS)


def _distinct_bays(bays: BayOptions) -> BayOptions:
    """One of each kind. Sizes for single lines make every bay its own kind."""
    for _, options in bays:
        by_line = (options.bars, options.bars.x, options.bars.y, options.beams, options.rails)
        if any(each and each.lines for each in by_line):
            return bays

    def surroundings(bay: Bay, axis: str, at: int) -> tuple[float, ...]:
        padded = (0.0,) * _NEIGHBORS + bay.grid.spans(axis) + (0.0,) * _NEIGHBORS
        window = padded[at : at + 2 * _NEIGHBORS + 1]
        return min(window, window[::-1])

    kinds: dict[object, tuple[Bay, TwoWaySlab]] = {}
    for bay, options in bays:
        kinds.setdefault((surroundings(bay, "x", bay.at[0]), surroundings(bay, "y", bay.at[1])), (bay, options))
    return list(kinds.values())


def _try(sheet: Sheet, bays: BayOptions, outline: Outline, whole: bool) -> _Trial:
    """Unless the `whole` is asked for, it stops where a column fails. A designed slab has the table's thickness."""
    trials, is_designed = [sheet.trial() for _ in bays], not bays[0][1].slab
    try:
        columns = [check_columns(trial, *bay, outline) for trial, bay in zip(trials, bays, strict=True)]
        too_thin = [each.framed.thickness for each in columns if is_designed and each.framed.thickness.status == WARN]
        whole = whole or (not too_thin and all(trial.ok for trial in trials))
        for trial, (_, options), supported in zip(trials, bays, columns, strict=True) if whole else ():
            check_spans(trial, options, supported)
    except InputError:
        # Another outline may have no such fault. If none does, checking the chosen one reports it.
        return _Trial(outline, {"input": _HOPELESS}, False)
    failing: dict[str, float] = {}
    for check in (*too_thin, *(check for trial in trials for check in trial.checks if not check.ok)):
        failing[check.id] = max(failing.get(check.id, 0.0), min(check.ratio or 2.0, _HOPELESS))
    has_rails = any(rails for each in columns for rails in each.rails.values())
    is_direct = any(frame.forces.shares for frame in columns[0].framed.frames.values())
    return _Trial(outline, failing, whole, has_rails, is_direct)


def _beam_helps(bay: Bay, id: str) -> bool:
    """Never with punching: a deeper beam hardly relieves the slab at the column's inner face."""
    lines = bay.grid.lines if bay.whole_floor else bay.lines
    edges = [line.name for axis in AXES for line in lines(axis) if line.is_edge]
    at_edge = id.startswith(("edge_beam_", *(f"line_{name}.l" for name in edges))) and "deep_beam" not in id
    return at_edge or (id == "min_thickness" and bool(edges))


def _drop_helps(id: str) -> bool:
    return (
        id.endswith((".punching", ".punching_slab_alone"))
        or ".band_at_" in id
        or ".ductility_at_" in id
        or ".flexure_at_" in id
    )


def _has_stalled(trials: Sequence[_Trial]) -> bool:
    """Whether the last few steps have brought passing no nearer, as when a given size is what fails."""
    earlier, latest = ([each.shortfall for each in part] for part in (trials[:-_PATIENCE], trials[-_PATIENCE:]))
    return bool(earlier) and min(latest) > 0.99 * min(earlier)


def _best_at(sheet: Sheet, bays: BayOptions, h: float, is_last: bool) -> _Trial:
    """At one thickness: deepens the drops and enlarges the beams while nothing else fails, or if it `is_last`."""
    bay, options = bays[0]
    drops, beams = drops_to_try(bay, options, h), beams_to_try(bay, options, h)
    drops = [each for each in drops if fits(bay, Outline(h, each, None))] or drops[:1]
    trials: list[_Trial] = []
    drop = beam = 0
    while not _has_stalled(trials):
        trials.append(_try(sheet, bays, Outline(h, drops[drop], beams[beam]), is_last))
        failing = trials[-1].failing
        for_beam = [id for id in failing if beam + 1 < len(beams) and _beam_helps(bay, id)]
        for_drop = [id for id in failing if drop + 1 < len(drops) and _drop_helps(id) and id not in for_beam]
        if not for_beam + for_drop or (len(for_beam + for_drop) < len(failing) and not is_last):
            break
        drop, beam = drop + bool(for_drop), beam + bool(for_beam)
    return min(trials, key=lambda each: each.shortfall)


def _too_thin_below(trial: _Trial) -> float:
    """A flat plate's punching stress falls more slowly than 1/h², so these thicknesses need no trial."""
    h, drop, beam = trial.outline
    ratios = [ratio for id, ratio in trial.failing.items() if id.endswith(".punching")]
    return 0.0 if drop or beam else h * math.sqrt(min(max(ratios, default=0.0), 2.0))


def _always_punches(sheet: Sheet, bays: BayOptions, h: float) -> bool:
    """Whether a column punches through even the thickest slab, with the deepest drop panel and edge beam."""
    outline = Outline(h, drops_to_try(*bays[0], h)[-1], beams_to_try(*bays[0], h)[-1])
    return any(id.endswith(".punching") for id in _try(sheet, bays, outline, False).failing)


def size_outline(sheet: Sheet, bays: BayOptions, thinner_than: float = math.inf) -> Sized:
    """The thinnest slab that passes in every bay within `max_depth`; else the nearest miss.

    The bays give the same of the concrete.
    """
    bays, (bay, options) = _distinct_bays(bays), bays[0]
    by_bay = [thicknesses_to_try(*each) for each in bays]
    firsts = [
        Outline(h, drops_to_try(bay, options, h)[0], beams[0])
        for h in max(by_bay)
        if (beams := beams_to_try(bay, options, h))
    ]
    if not firsts:
        raise InputError(".edge_beam.depth", "The depth includes the slab, which has to be thicker. Deepen the beam.")
    thicknesses = [each.h for each in firsts if fits(bay, each)] or [firsts[0].h]
    thicknesses = [h for h in thicknesses if h < thinner_than]
    if not thicknesses:
        return Sized(firsts[0], False)
    trials: list[_Trial] = []
    too_thin = 0.0
    for h in thicknesses:
        is_last = h == thicknesses[-1]
        if h < too_thin and not is_last:
            continue
        trials.append(_best_at(sheet, bays, h, is_last))
        if not trials[-1].failing or _has_stalled(trials):
            break
        is_hopeless = len(trials) == _PATIENCE and _always_punches(sheet, bays, thicknesses[-1])
        too_thin = math.inf if is_hopeless else _too_thin_below(trials[-1])
    best = min(trials, key=lambda each: each.shortfall)
    if best.failing and best.outline.h != thicknesses[-1]:
        best = _best_at(sheet, bays, best.outline.h, True)
    return Sized(best.outline, not best.failing and fits(bay, best.outline), best.has_rails, best.is_direct)


def given_outline(options: TwoWaySlab) -> Outline | None:
    """The spec's own, if it leaves no concrete to size."""
    drops, beams, drop, beam = options.drops, options.beams, None, None
    if drops and drops.depth and (x := drops.along("x")) and (y := drops.along("y")):
        drop = Drop(x, y, drops.depth)
    if beams and beams.width and beams.depth:
        beam = BeamSize(beams.width, beams.depth)
    complete = bool(drop) == bool(drops) and bool(beam) == bool(beams)
    return Outline(options.slab, drop, beam) if options.slab and complete else None
