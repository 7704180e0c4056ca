"""One value's derivation, back to the spec's lines."""

from collections.abc import Iterator
from difflib import get_close_matches

from floorspec.calc import Check, ratio_text
from floorspec.calc.step import Step
from floorspec.compare.records import all_behind, steps_of
from floorspec.compare.results import Results
from floorspec.report.check_tables import amount
from floorspec.report.document import STATUS_WORDS
from floorspec.report.terminal import printable
from floorspec.spec.model import Spec
from floorspec.spec.problems import Problem, SpecError, quoted
from floorspec.spec.scalars import INPUT_PREFIX


def _input_line(step: Step, spec: Spec) -> str:
    key = step.id.removeprefix(INPUT_PREFIX)
    line = spec.lines.get(key)
    place = (
        f"by {step.source}" if step.source in ("default", "design") else f"{spec.file}:{line}" if line else "from --set"
    )
    if step.source == "design" and spec.lock and (line := spec.lock.lines.get(key.partition("[")[0])):
        place = f"{spec.lock.file}:{line}"
    return f"  {key} = {step.text}  ({place})"


def _step_lines(step: Step) -> Iterator[str]:
    origin = "; ".join(text for text in (step.citation.text, step.source) if text)
    yield f"{step.id}: {step.description}{f' ({origin})' if origin else ''}"
    working = (step.symbol, step.in_symbols, step.in_numbers, step.text)
    yield "    " + " = ".join(part for part in working if part)
    if step.inputs and not step.formula:
        yield "    from " + ", ".join(each.id.removeprefix(INPUT_PREFIX) for each in step.inputs)


def _check_lines(check: Check) -> Iterator[str]:
    yield f"{check.id}: {check.label} ({check.citation.text})"
    if check.demand is not None:
        sides = f"demand {amount(check.demand, check.unit)}, capacity {amount(check.capacity, check.unit)}"
        yield f"    {sides}, ratio {ratio_text(check.ratio) or 'none'}: {STATUS_WORDS[check.status]}"
    else:
        yield f"    {STATUS_WORDS[check.status]}: {check.note}"
    if check.remedy:
        yield f"    {check.remedy}"


def _near_miss(id: str, ids: list[str]) -> str:
    folded = {each.casefold(): each for each in ids}
    wanted = id.casefold()[:200]
    near = [each for each in folded if each == wanted or each.endswith(f".{wanted}")]
    near = near[:3] or get_close_matches(wanted, folded, 3, 0.5)
    return (
        f"Did you mean {' or '.join(folded[each] for each in near)}?"
        if near
        else "results.csv and checks.csv list the ids."
    )


def explain(results: Results, id: str) -> str:
    """The value first, then each step that it rests on, then the spec's values. Raises SpecError."""
    steps = {step.id: step for step in results.steps}
    check = next((check for page in results.pages for check in page.sheet.checks if check.id == id), None)
    if check is None and id not in steps:
        message = f"No result has the id {quoted(id)}. {_near_miss(id, [*results.checks, *steps])}"
        raise SpecError([Problem(results.spec.file, 0, "", message)])
    sides = [*steps_of(check.demand), *steps_of(check.capacity)] if check else []
    used = all_behind([*sides, steps[id]] if id in steps else sides)
    lines = [*_check_lines(check)] if check else []
    lines += (line for step in reversed(results.steps) if step.id in used for line in _step_lines(step))
    inputs = sorted((step for step in used.values() if step.id not in steps), key=lambda step: step.id)
    if inputs:
        lines += ["", "From the spec:", *(_input_line(step, results.spec) for step in inputs)]
    return printable("\n".join(lines))
