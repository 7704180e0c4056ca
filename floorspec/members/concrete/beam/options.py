"""The bars and stirrups that design tries, most economical first."""

import math
from collections.abc import Iterator

from floorspec.catalog.bars import BARS, Bar, BarSet
from floorspec.codes.aci318 import detailing, flexure
from floorspec.codes.aci318.flexure import SLAB
from floorspec.members.concrete.beam.faces import bar_width, bars_in_a_layer
from floorspec.members.concrete.beam.model import BeamSpec, Cage, Shape, StirrupSpec
from floorspec.members.concrete.flexure import required_steel
from floorspec.members.concrete.section import Mix, Section
from floorspec.members.concrete.shear import Stirrups
from floorspec.members.concrete.strip_bars import spaced_bars

_BEAM_SIZES, _RIB_SIZES, _SPACED_SIZES = range(5, 12), range(4, 12), range(4, 10)
_STIRRUP_SIZES = (3, 4, 5)
_STEPS = 4
"""How many heavier sets of each size follow the lightest that could do."""
_PLACING, _SECOND_LAYER = 0.1, 1.25
"""What placing a bar costs, in square inches of steel; and the factor on bars in two layers."""
_MOST_STEEL = 0.04


def _estimate(mix: Mix, shape: Shape, cage: Cage, bar: Bar, top: bool, Mu: float) -> tuple[float, float, float]:
    """The area that one layer of this size needs, its cover, and its greatest spacing."""
    cover = shape.cover + (BARS[cage.stirrups.bar].diameter if cage.stirrups else 0.0)
    d, fy = cage.d or shape.h - cover - (shape.crossing if top else 0) - bar.diameter / 2, mix.fy_of(bar.size)
    area = required_steel(mix, Section(shape.bw, shape.h, d, None if top else shape.bf, shape.hf), Mu, fy)
    spacing = detailing.crack_control_spacing(fy, max(shape.h - d - bar.diameter / 2, 0.0))
    if shape.kind == SLAB:
        least = float(flexure.least_slab_ratio(mix.year, fy)) * shape.bw * shape.h
        spacing = min(spacing, detailing.greatest_slab_spacing(shape.h))
    else:
        least = min(flexure.least_beam_steel(mix.root_fc, shape.bw, d, fy), 4 / 3 * area)
    return min(max(area, least), _MOST_STEEL * (shape.bf or shape.bw) * shape.h), cover, max(spacing, 2.0)


def _counted(
    shape: Shape, bar: Bar, area: float, inset: float, spacing: float, top: bool
) -> Iterator[tuple[float, str]]:
    width = bar_width(shape, top)
    in_layer = max(bars_in_a_layer(width, inset, bar.diameter), 1)
    for_cracks = width / spacing if width > shape.bw else (width - 2 * inset - bar.diameter) / spacing + 1
    fewest = max(math.ceil(area / bar.area - 1e-9), math.ceil(for_cracks - 1e-9), min(2, in_layer))
    fewest = min(fewest, 2 * in_layer)
    for count in range(fewest, min(fewest + _STEPS, 2 * in_layer) + 1):
        cost = count * (bar.area + _PLACING) * (_SECOND_LAYER if count > in_layer else 1)
        yield cost, str(BarSet(((count, bar),)))
    smaller = BARS[bar.size - 1]
    if shape.module and not top and fewest == 2 <= in_layer and bar.size > 4 and bar.area + smaller.area >= area:
        yield bar.area + smaller.area + 2 * _PLACING, str(BarSet(((1, smaller), (1, bar))))


def bar_options(mix: Mix, shape: Shape, cage: Cage, top: bool, Mu: float, extra: float = 0.0) -> list[str]:
    """Sets for a moment and an `extra` area. Slabs, and the tops of standard joists, take a spacing."""
    spread = shape.module if shape.kind == SLAB or (top and shape.joist) else None
    options: list[tuple[float, str]] = []
    sizes = _SPACED_SIZES if spread else _RIB_SIZES if shape.module or shape.h <= 16 else _BEAM_SIZES
    for bar in (BARS[size] for size in sizes):
        area, cover, spacing = _estimate(mix, shape, cage, bar, top, Mu)
        if options and shape.h - cover < 3 * bar.diameter:
            break
        if spread:
            texts = list(spaced_bars(bar.size, area, spread, spacing))[: _STEPS + 1] or [f"#{bar.size} @ 4 in"]
            options += [(spread / float(text.split()[2]) * (bar.area + _PLACING), text) for text in texts]
        else:
            inset = cover if cage.stirrups and cage.stirrups.legs > 1 else shape.cover
            options += _counted(shape, bar, area + extra, inset, spacing, top)
    return [text for _, text in sorted(options, key=lambda option: round(option[0], 9))]


def side_options(shape: Shape, area: float) -> list[str]:
    """Pairs of bars for the two sides."""
    fewest = max(math.ceil((shape.h - 2 * shape.cover) / 12) - 1, 1)
    sets = [(2 * pairs, BARS[size]) for pairs in range(fewest, 3 * fewest + 3) for size in range(4, 10)]
    sets.sort(key=lambda set_: round(set_[0] * (set_[1].area + _PLACING), 9))
    enough = [set_ for set_ in sets if set_[0] * set_[1].area >= area] or sets[-1:]
    return [str(BarSet((set_,))) for set_ in enough]


def stirrup_options(shape: Shape, spec: BeamSpec, is_deep: bool = False) -> Iterator[list[Stirrups | None]]:
    """Groups that share a size and a number of legs, each from the widest spacing; roomy spacings come first.

    In a deep beam, whose spacing stops at d/5, a closer one counts as roomy.
    """
    if spec.stirrups == "none" or shape.kind == SLAB:
        yield [None]
        return
    if spec.stirrups is None and (shape.module or shape.h <= 10):
        yield [None]
    given = spec.stirrups if isinstance(spec.stirrups, StirrupSpec) else StirrupSpec()
    fewest = 2 * math.ceil(shape.bw / 30)
    legs = [given.legs] if given.legs else [1, 2] if shape.module else [fewest, fewest + 2, fewest + 4]
    legs = [count for count in legs if count <= max(shape.bw / 4, 2, given.legs or 0)]
    kinds = [(bar, count) for count in legs for bar in ([given.bar] if given.bar else _STIRRUP_SIZES)]
    kinds.sort(key=lambda kind: (round(kind[1] * (BARS[kind[0]].area + _PLACING), 9), kind[1]))
    widest = min(max(math.floor((spec.d or shape.h - shape.cover - 0.6) / 2), 2), 24)
    roomy = min(5, max(widest - 1, 2))
    if is_deep:
        roomy = min(roomy, max(math.floor((spec.d or shape.h - shape.cover - 2.5) / 5), 2))
    ranges = [[given.spacing]] if given.spacing else [range(widest, roomy - 1, -1), range(roomy - 1, 1, -1)]
    for spacings in filter(None, ranges):
        for bar, count in kinds:
            yield [Stirrups(bar, count, spacing if given.spacing else float(spacing)) for spacing in spacings]
