"""`at: all` for a system that weighs its layouts a bay at a time: the one that every bay takes."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from floorspec.calc import WARN, Sheet
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES
from floorspec.systems.interface import Floor

Layout = TypeVar("Layout")
_MOST_LAYOUTS = 4


def _surroundings(bay: Bay) -> tuple[object, ...]:
    return tuple((low.after, frozenset([low.before, high.after])) for low, high in map(bay.lines, AXES))


def common_layout(
    sheet: Sheet, bays: Sequence[Bay], design: Callable[[Sheet, Bay, Layout | None], tuple[Layout, Floor]]
) -> Layout:
    """Of the layouts that single bays choose, the one with the fewest failures, then warnings, then the lightest.

    `design` designs a bay with a layout, or with the best for it alone if that is None, and says which it took.
    """
    samples = list({_surroundings(bay): bay for bay in bays}.values())
    free = [design(sheet.trial(), bay, None) for bay in samples]
    free.sort(key=lambda each: (-round(each[1].slab_depth or 0, 6), -round(each[1].weight, 12)))
    chosen = [layout for layout, _ in free]
    layouts = [layout for number, layout in enumerate(chosen) if layout not in chosen[:number]][:_MOST_LAYOUTS]

    def merit(layout: Layout) -> tuple[int, int, float]:
        failures, warnings, weight = 0, 0, 0.0
        for bay in samples:
            _, floor = design(trial := sheet.trial(), bay, layout)
            is_too_deep = bay.max_depth is not None and floor.depth > bay.max_depth + 1e-9
            failures += is_too_deep + sum(not check.ok for check in trial.checks)
            warnings += sum(check.status == WARN for check in trial.checks)
            weight += floor.weight * bay.area
        return failures, warnings, round(weight, 6)

    return layouts[0] if len(layouts) == 1 else min(layouts, key=merit)
