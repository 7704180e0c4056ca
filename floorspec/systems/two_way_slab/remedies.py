"""What would pass, and what an engineer would add to keep the slab thin: stud rails or drop panels."""

import math
from collections.abc import Callable
from dataclasses import replace

from floorspec.calc import Sheet, ratio_text, show
from floorspec.members.slab.model import BeamSize, Outline
from floorspec.spec.bay import Bay
from floorspec.systems.two_way_slab.design import Design
from floorspec.systems.two_way_slab.options import DropPanel, TwoWaySlab

_WORTH_SAYING = 1.0
"""How much thinner another kind of slab must be for a passing design to mention it."""

Designer = Callable[[TwoWaySlab], Design]
"""Designs the bay, or the whole floor, with other options."""


def beam_text(beam: BeamSize) -> str:
    return f"{show(beam.width)} × {show(beam.depth, 'in')}"


def summary(outline: Outline) -> list[tuple[str, str]]:
    h, drop, beam = outline
    pairs = [("slab", show(h, "in"))]
    if drop:
        pairs.append(("drop panels", f"{show(drop.x, 'ft')} × {show(drop.y, 'ft')} × {show(drop.depth, 'in')}"))
    return [*pairs, ("edge beam", beam_text(beam))] if beam else pairs


def _way(design: Design, asked: TwoWaySlab) -> str:
    parts = [" ".join(pair) for pair in summary(design.outline)]
    if design.sized.has_rails:
        parts.append("stud rails")
    method = "" if design.method == asked.method else f", by the {str(design.method).replace('_', ' ')} method"
    return " and ".join(parts) + method


def _ways(designer: Designer, options: TwoWaySlab, thinner_than: float = math.inf) -> list[str]:
    """The designs that pass: of the spec's own kind, then thinner ones with rails or drops, or else with both."""
    own = options.resized()
    rails, drops = own.rails, own.drops or DropPanel()
    kinds = [own, replace(own, stud_rails=rails), replace(own, drop_panel=drops, stud_rails=own.rails or "none")]
    ways: list[str] = []
    tried = [options]
    for kind in [*kinds, replace(own, stud_rails=rails, drop_panel=drops)]:
        if kind in tried or (ways and kind not in kinds):
            continue
        tried.append(kind)
        design = designer(kind)
        if design.sized.passes and design.outline.h < thinner_than:
            ways.append(_way(design, options))
            thinner_than = design.outline.h if kind is own else thinner_than
    return ways


def name_what_passes(sheet: Sheet, bay: Bay, options: TwoWaySlab, designer: Designer) -> None:
    """On each failing check that has no remedy of its own, and beside the stud rails at the worst columns."""
    failing = [check for check in sheet.checks if not check.ok]
    railed = [check for check in failing if check.remedy and check.id.endswith(".punching")]
    if not railed and all(check.remedy for check in failing):
        return
    within = "" if bay.max_depth is None else f" within {show(bay.max_depth, 'in')}"
    text = f"No slab passes{within}, even with drop panels: try larger columns, shorter spans or stronger concrete"
    if ways := _ways(designer, options):
        text = f"With designed bars, the whole bay passes with {'; or '.join(ways)}"
        if railed:
            worst = max(railed, key=lambda check: round(check.ratio or 0, 9))
            for check in (check for check in railed if ratio_text(check.ratio) == ratio_text(worst.ratio)):
                check.remedy += f". {text}"
    sheet.remedy(text)


def note_thinner_slabs(sheet: Sheet, designer: Designer, options: TwoWaySlab, h: float, h_min: float) -> None:
    """For a designed slab that strength has made thicker than the code's least."""
    thinner_than = float(h) - _WORTH_SAYING + 1e-9
    if h_min < thinner_than and (ways := _ways(designer, options, thinner_than)):
        sheet.note(f"Strength sets this thickness. The bay also passes with {'; or '.join(ways)}.")
