"""One spec under two sets of editions."""

from collections.abc import Mapping
from dataclasses import replace

from floorspec.compare.differences import Diff, SizeChange, compare
from floorspec.compare.results import Results
from floorspec.runner.single import run_spec
from floorspec.spec.leaves import leaves_of
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.spec.problems import SpecError


def only_editions_differ(before: Spec, after: Spec) -> bool:
    old, new = (
        {step.id: step.value for step in spec.values if not step.id.startswith("spec.codes.")}
        for spec in (before, after)
    )
    return old == new and (before.lock and before.lock.parts) == (after.lock and after.lock.parts)


def _texts(sizes: Mapping[str, Sizes]) -> dict[str, str]:
    return {
        ".".join(key).replace("@", " at "): ", ".join(map(str, size)) if isinstance(size, list | tuple) else str(size)
        for key, size in leaves_of(sizes).items()
    }


def _resized(before: Spec, after: Spec) -> list[SizeChange] | None:
    try:
        runs = [run_spec(spec.redesigned(), recording=False, redesigns=False) for spec in (before, after)]
    except SpecError:
        # The spec has enough to check its sizes, but not to design others.
        return None
    old, new = (_texts(run.sizes) for run in runs)
    changes = (SizeChange(key, old.get(key, ""), new.get(key, "")) for key in dict.fromkeys((*new, *old)))
    return [change for change in changes if change.before != change.after]


def run_with_sizes_of(first: Spec, spec: Spec) -> Results:
    """`spec` with whatever it leaves to design held as `first` designs it: one side of an edition diff."""
    return _held(spec, _sizes(first))


def _sizes(spec: Spec) -> dict[str, Sizes]:
    return run_spec(spec, recording=False, redesigns=False).sizes


def _held(spec: Spec, sizes: Mapping[str, Sizes]) -> Results:
    return run_spec(replace(spec, hand_checks={}), sizes, redesigns=False)


def diff_editions(before: Spec, after: Spec) -> Diff:
    """Sizes are designed once, under the first editions, and checked under both, so the code's effect is seen alone."""
    sizes = _sizes(before)
    old, new = (_held(spec, sizes).snapshot for spec in (before, after))
    return replace(compare(old, new), resized=_resized(before, after))
