"""Choosing among the ways to frame a one-way bay."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from floorspec.calc import WARN, InputError, Sheet
from floorspec.calc.notation import settled
from floorspec.systems.interface import Floor
from floorspec.systems.one_way.framing import (
    Framing,
    Outlines,
    beamlines,
    stem_weight,
)
from floorspec.systems.one_way.sizing import Sizer, first_outlines

Layout = TypeVar("Layout")


class Design(NamedTuple):
    """One way to frame the bay. `layout` is the system's own, and `weight` is per floor area."""

    layout: Any
    outlines: Outlines
    weight: float = 0.0


def _design(layout: object, framing: Framing, outlines: Outlines) -> Design:
    bay = framing.basis.bay
    stems = sum(
        member.in_bay * bay.span(member.along) * stem_weight(framing, outlines[member.name])
        for member in beamlines(framing)
    )
    return Design(layout, outlines, settled(framing.weight + stems / bay.area))


def first_that_passes(
    sheet: Sheet,
    layouts: Sequence[Layout],
    frame: Callable[[Layout], Framing],
    passes: Callable[[Layout, Framing, Outlines], bool],
) -> Design:
    """The first layout whose slab or joists pass, with its beams and girders sized; failing that, the last."""
    for layout in layouts[:-1]:
        try:
            framing = frame(layout)
            if passes(layout, framing, first_outlines(framing)):
                outlines = Sizer(sheet, [framing]).outlines(framing)
                if passes(layout, framing, outlines):
                    return _design(layout, framing, outlines)
        except InputError:
            continue
    framing = frame(layouts[-1])
    return _design(layouts[-1], framing, Sizer(sheet, [framing]).outlines(framing))


def best_design(
    sheet: Sheet, designers: Sequence[Callable[[], Design]], calculate: Callable[[Sheet, Design], Floor]
) -> Design:
    """Of several ways to frame the bay, the lightest with the fewest failures, then the fewest warnings.

    A way that cannot be built is passed over. Equal weights go by depth, then by the weight of bars.
    """
    if len(designers) == 1:
        return designers[0]()
    designs, errors = [], []
    for designer in designers:
        try:
            designs.append(designer())
        except InputError as error:
            errors.append(error)
    best: tuple[tuple[float, ...], Design] | None = None
    for design in sorted(designs, key=lambda design: design.weight):
        if best and best[0][:3] < (0, 0, design.weight):
            break
        trial = sheet.trial()
        try:
            floor = calculate(trial, design)
        except InputError as error:
            errors.append(error)
            continue
        faults = sum(not check.ok for check in trial.checks), sum(check.status == WARN for check in trial.checks)
        rank = (*faults, design.weight, settled(floor.depth), settled(floor.takeoff.rebar if floor.takeoff else 0))
        if best is None or rank < best[0]:
            best = rank, design
    if best is None:
        raise errors[0]
    return best[1]
