"""What continuity adds to the lever rule at a bay's support, by the method that the member is analyzed with."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from floorspec.analysis.span_loads import LineLoad
from floorspec.calc import Sheet, greatest, named
from floorspec.codes.aci318 import coefficients
from floorspec.spec.grid import Gridline
from floorspec.systems.one_way.continuity import clear_spans


class UnitReactions(NamedTuple):
    """By support, under a load of one per length: on `every` span, and only on those from which it `lifts`."""

    every: Sequence[float]
    lifts: Sequence[float]


@lru_cache(maxsize=256)
def unit_reactions(spans: tuple[float, ...]) -> UnitReactions:
    """On knife edges."""
    # Imported here, since it brings numpy.
    from floorspec.analysis.line_influence import ContinuousLine

    line = ContinuousLine(spans, [1.0] * len(spans), [0.0] * (len(spans) + 1))
    supported = line.supported(line.under([LineLoad(1.0)] for _ in spans))
    rows = supported.reactions.sum(axis=0), supported.lifts.sum(axis=0)
    return UnitReactions(*([float(f"{length:.9g}") for length in row] for row in rows))


def carried_length(
    sheet: Sheet, line: Gridline, spans: Sequence[float], widths: Sequence[float], live_over_dead: float, what: str
) -> float:
    """The length of `what` that the support on a line carries: its reaction, and no less than half of each span.

    `spans` are between centers, along the whole line of the member, and `widths` are those of its supports.
    """
    beside = line.spans
    half = beside[0] if len(beside) == 2 and float(beside[0]) == float(beside[1]) else sum(beside) / 2
    if len(spans) == 1:
        return half
    clear = clear_spans(spans, widths)
    name, symbol = f"carried_{line.axis}", f"lr{line.axis}"
    if coefficients.limit_passed(clear, 1.0, live_over_dead, uniform=True):
        elastic = unit_reactions(tuple(map(float, spans))).every[line.number]
        if elastic <= float(half):
            return half
        elastic = sheet.given(
            f"reaction_{line.axis}", elastic, "ft", f"Reaction of {what} to a unit load on every span",
            coefficients.ELASTIC_ANALYSIS, symbol=f"R{line.axis}", source="frame analysis", inputs=spans,
        )  # fmt: skip
        return sheet.let(name, greatest(elastic, half), "ft", f"Length of {what} that is carried", symbol=symbol)
    is_end_span = (line.number == 1, line.number == len(spans) - 1)
    if line.is_edge or not any(is_end_span):
        return half
    shears = [
        (coefficients.END_SPAN_SHEAR if is_end else 1) * named(span, f"l{number}")
        for number, (span, is_end) in enumerate(zip(beside, is_end_span, strict=True), 1)
    ]
    description = f"Length of {what} that is carried, at the first interior support"
    return sheet.let(name, sum(shears) / 2, "ft", description, coefficients.SHEARS, symbol=symbol)
