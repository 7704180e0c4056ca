"""The bars that hold down a slab's outer corner between stiff edge beams."""

from collections.abc import Sequence
from functools import partial

from floorspec.calc import Sheet, greatest, named, show
from floorspec.codes.aci318 import two_way
from floorspec.members.concrete.section import Section
from floorspec.members.slab.model import Frame
from floorspec.members.slab.steel import COLUMN_BOTTOM, Steel
from floorspec.members.slab.strip_deflection import Reinforced
from floorspec.members.slab.strips import BarGroup, Cut, check_bars, choose_bars, weight_per_length
from floorspec.spec.grid import AXES


def restrained_corners(frames: Sequence[Frame]) -> int:
    """How many of the bay's corners are the slab's, with a stiff beam on either edge."""
    x, y = ([frame for frame in frames if frame.axis == axis and frame.line.is_edge] for axis in AXES)
    return sum(max(one.alpha_f, other.alpha_f) > two_way.RESTRAINING_BEAM for one in x for other in y)


def check_corners(sheet: Sheet, steel: Steel, frames: Sequence[Reinforced], corners: int) -> tuple[str, float]:
    """Check or design the bars of one layer. Returns them, and the weight of all four layers at every corner."""
    slab, clause, rates = steel.slab, two_way.CORNER_STEEL, []
    for each in frames:
        split, frame = each.analysed.redistributed or each.analysed.splits[1], each.analysed.frame
        rates.append(named(split.column, f"Mc{frame.line.name}") / named(each.column.width, f"bc{frame.line.name}"))
        rates.append(named(split.middle, f"Mm{frame.line.name}") / named(frame.bay_width, f"bm{frame.line.name}"))
    m = sheet.let("m", greatest(*rates), "kip-ft/ft", "Greatest positive moment per width in the panel", clause)
    b = sheet.let("b", greatest(*map(slab.bay.span, AXES)) / 5, "ft", "Reach of the bars each way", clause)
    Mu = sheet.let("Mu", m * b, "kip-ft", "Moment on that width", clause)
    d = sheet.let("d", min(each.column.depths[1] for each in frames), "in", "Effective depth of the inner layer")
    group = BarGroup("each_layer", b, slab.h, b * slab.h, [Cut("at_corner", Mu, Section(b, slab.h, d))])
    first, text = frames[0].analysed.frame, steel.bars.corner
    if text is None:
        size = steel.bar(first.axis, first.line, COLUMN_BOTTOM).size
        text, _ = choose_bars(sheet, slab.mix, [group], size, 0, partial(check_bars, mix=slab.mix, group=group))
    check_bars(sheet, slab.mix, group, text, "" if steel.bars.corner else "designed")
    sheet.note(f"Provide {text} top and bottom, parallel to both edges, within {show(b, 'ft')} of the slab's corner.")
    return text, 4 * corners * weight_per_length(text, b) * float(b)
