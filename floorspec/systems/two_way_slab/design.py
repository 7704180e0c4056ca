"""Designs a slab: its concrete, and with a thickness that is left out, whether it has stud rails and its method."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, plain
from floorspec.codes.aci318 import stud_rails
from floorspec.members.slab.model import Outline
from floorspec.spec.bay import Bay
from floorspec.systems.two_way_slab.candidates import DROP_DEPTHS
from floorspec.systems.two_way_slab.options import EQUIVALENT_FRAME, BayOptions, StudRails, TwoWaySlab
from floorspec.systems.two_way_slab.sizing import Sized, size_outline

_THINNEST = 4.0


class Design(NamedTuple):
    """The concrete. `method` is the spec's, or the one that design has turned to."""

    method: str | None
    sized: Sized

    @property
    def outline(self) -> Outline:
        return self.sized.outline

    def applied_to(self, asked: TwoWaySlab) -> TwoWaySlab:
        """The spec's options with what design has settled: stud rails, and the method."""
        rails = asked.stud_rails or (StudRails() if self.sized.has_rails else None)
        return replace(asked, stud_rails=rails, method=asked.method or self.method)


_recent: deque[tuple[Bay, TwoWaySlab, Design]] = deque(maxlen=4)
"""A failing bay's remedy and its redesign are one search, though the runner asks for them apart."""


def _by_either_method(sheet: Sheet, bays: BayOptions, thickness_is_free: bool) -> Design:
    """Direct design hands an edge column 0.3 Mo however flexible it is, so the frame may allow a thinner slab."""
    method, sized = bays[0][1].method, size_outline(sheet, bays)
    if thickness_is_free and method is None and sized.is_direct:
        framed = [(bay, replace(options, method=EQUIVALENT_FRAME)) for bay, options in bays]
        thinner = size_outline(sheet, framed, sized.outline.h if sized.passes else math.inf)
        if thinner.passes:
            return Design(EQUIVALENT_FRAME, thinner)
    return Design(method, sized)


def design_concrete(sheet: Sheet, bays: BayOptions) -> Design:
    """The thinnest slab that passes in all these bays within `max_depth`; if none does, the one that comes nearest."""
    bays = plain(list(bays))
    bay, options = bays[0]
    if options.slab:
        return _by_either_method(sheet, bays, False)
    if bay.codes.aci >= stud_rails.FIRST_EDITION:
        bays = [(each, replace(own, stud_rails=own.stud_rails or StudRails())) for each, own in bays]
    design = _by_either_method(sheet, bays, True)
    if design.sized.passes or bay.max_depth is None:
        return design
    # Where the table's thickness does not fit, a slab that does may pass by its calculated deflection.
    projection = (options.drops.depth or DROP_DEPTHS[0]) if options.drops else 0.0
    h = math.floor(2 * (bay.max_depth - projection) + 1e-9) / 2
    if _THINNEST <= h <= design.outline.h and not (options.beams and (options.beams.depth or math.inf) <= h):
        thin = _by_either_method(sheet, [(each, replace(own, slab=h)) for each, own in bays], True)
        if thin.sized.passes:
            return thin
    return design


def design_bay(sheet: Sheet, bay: Bay, options: TwoWaySlab) -> Design:
    wanted = plain(bay), plain(options)
    design = next((found for *key, found in tuple(_recent) if tuple(key) == wanted), None)
    if design is None:
        design = design_concrete(sheet, [wanted])
        _recent.append((*wanted, design))
    return design


class FloorDesigns:
    """The other kinds of slab that a whole floor's remedies name. Each is designed when a bay first asks for it."""

    def __init__(self, sheet: Sheet, bays: Sequence[Bay]) -> None:
        self._sheet, self._bays = sheet, bays
        self._found: list[tuple[TwoWaySlab, Design]] = []

    def of_kind(self, options: TwoWaySlab) -> Design:
        design = next((found for kind, found in self._found if kind == options), None)
        if design is None:
            design = design_concrete(self._sheet, [(bay, options) for bay in self._bays])
            self._found.append((options, design))
        return design
