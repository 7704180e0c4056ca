"""Results as plain records, in their display units: what the tables, the JSON and a diff are made of."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from floorspec.calc import Check
from floorspec.calc.expression import expression_of
from floorspec.calc.notation import TIE_BREAK
from floorspec.calc.step import Step, recorded
from floorspec.calc.term import steps_behind
from floorspec.calc.units import scale

_NOISE = 1e-9


class ResultValue(NamedTuple):
    """One value. `inputs` are the ids that it was found from; spec values have ids that start `spec.`.

    The last three fields serve the diff, and packages of the first release lack them. `cited_factors` has the
    year, clause and change of each bare number in the formula that an edition brought in.
    """

    id: str
    value: float | str
    unit: str
    description: str
    formula: str
    clause: str
    inputs: tuple[str, ...]
    symbol: str
    source: str
    change: str
    changed_in: int
    earlier_changes: tuple[str, ...] = ()
    expression: str = ""
    cited_factors: tuple[str, ...] = ()


class ResultCheck(NamedTuple):
    """One check. `status` is `pass`, `fail`, `warn` or `not_checked`; `note` is the reason, if there is one."""

    id: str
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None
    status: str
    clause: str
    description: str
    note: str
    remedy: str
    demand_inputs: tuple[str, ...]
    capacity_inputs: tuple[str, ...]
    change: str
    changed_in: int


@lru_cache(maxsize=8192)
def rounded(value: float, unit: str = "") -> float:
    """An internal value in a unit, to 8 significant digits, so that it is the same on any machine."""
    number = float(value) / scale(unit)
    return float(f"{number * TIE_BREAK:.8g}") if abs(number) > _NOISE else 0.0


def _cited_factors(step: Step) -> tuple[str, ...]:
    found: tuple[str, ...] = ()
    for leaf in step.leaves:
        if not leaf.id and leaf.citation.change:
            found += (f"{leaf.citation.changed_in} {leaf.citation.text} {leaf.citation.change}",)
        elif not leaf.id and leaf.leaves:
            found += _cited_factors(leaf)
    return found


def value_record(step: Step) -> ResultValue:
    value = step.value if isinstance(step.value, str) else rounded(step.value, step.unit)
    ids = {leaf.id: None for leaf in step.leaves}
    is_direct = "" not in ids
    inputs = tuple(ids if is_direct else [leaf.id for leaf in recorded(step.leaves)])
    clause, change, changed_in, earlier_changes = step.citation
    return ResultValue(
        step.id, value, step.unit, step.description, step.in_symbols, clause, inputs, step.symbol, step.source,
        change, changed_in, earlier_changes, expression_of(step, inputs), () if is_direct else _cited_factors(step),
    )  # fmt: skip


def internal(record: ResultValue) -> float:
    """A record's number in internal units; 0 for a text."""
    return 0.0 if isinstance(record.value, str) else record.value * scale(record.unit)


def side_record(check: ResultCheck, field: str) -> ResultValue | None:
    """A check's `demand` or `capacity` as a value, if it has one. Its id is under the check's, and no step's."""
    value, inputs = getattr(check, field), getattr(check, f"{field}_inputs")
    if value is None:
        return None
    return ResultValue(
        id=f"{check.id}.:{field}", value=value, unit=check.unit, description=check.description, formula="",
        clause=check.clause, inputs=inputs, symbol=field, source="", change=check.change, changed_in=check.changed_in,
    )  # fmt: skip


def steps_of(value: float | None) -> list[Step]:
    """The recorded steps and spec values that one side of a check is."""
    return recorded(steps_behind([value]))


def all_behind(steps: Iterable[Step]) -> dict[str, Step]:
    """These steps and all that they rest on, by id."""
    pending, found = list(steps), dict[str, Step]()
    while pending:
        step = pending.pop()
        if step.id not in found:
            found[step.id] = step
            pending += step.inputs
    return found


def check_record(check: Check) -> ResultCheck:
    demand, capacity = (None if side is None else rounded(side, check.unit) for side in (check.demand, check.capacity))
    ratio = None if check.ratio is None or math.isinf(check.ratio) else rounded(check.ratio)
    demand_inputs, capacity_inputs = (
        tuple(step.id for step in steps_of(side)) for side in (check.demand, check.capacity)
    )
    clause, change, changed_in, _ = check.citation
    return ResultCheck(
        check.id, demand, capacity, check.unit, ratio, check.status, clause, check.label, check.note, check.remedy,
        demand_inputs, capacity_inputs, change, changed_in,
    )  # fmt: skip
