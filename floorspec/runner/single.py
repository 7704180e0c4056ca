"""Runs one spec: with the sizes of its lock file, and again until its frames' sizes stay."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from floorspec.building.places import levels_up
from floorspec.compare.results import Results
from floorspec.runner.calculation import Calculation
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.spec.problems import SpecError

if TYPE_CHECKING:
    from floorspec.building.frames.sizing import FrameSizes
    from floorspec.lock.holding import Held


def run_spec(
    spec: Spec,
    fixed: Mapping[str, Sizes] | None = None,
    recording: bool = True,
    redesigns: bool = True,
    warns_if_stale: bool = True,
) -> Results:
    """Raises SpecError.

    `fixed` has the `sizes` of an earlier run, to check in place of the lock's or of a new design. With `redesigns`, a
    system whose given sizes fail is also designed afresh for the comparison.
    """
    if fixed or not spec.lock:
        return _run(spec, fixed or {}, recording, redesigns)
    from floorspec.lock.fitting import in_lock
    from floorspec.lock.holding import held
    from floorspec.spec.leaves import nested

    try:
        holding = held(spec)
        sizes = {path: nested(leaves) for path, leaves in holding.items()}
        return _run(spec, sizes, recording, redesigns, holding if warns_if_stale else None)
    except SpecError as error:
        # This raises the spec's own faults, so any that are left are the lock's.
        _run(spec, {}, recording, redesigns=False)
        raise SpecError(in_lock(spec.lock, problem) for problem in error.problems) from None


def _frame_sizes(spec: Spec, fixed: Mapping[str, Sizes]) -> "FrameSizes | None":
    """For frames in a building whose every level stands on a plan."""
    plans = {proposal.id for proposal in spec.proposals if proposal.plan}
    if not (spec.frames and levels_up(spec) and all(level.floor in plans for level in levels_up(spec).values())):
        return None
    from floorspec.building.frames.sizing import FrameSizes

    return FrameSizes(spec, fixed)


def _run(
    spec: Spec, fixed: Mapping[str, Sizes], recording: bool, redesigns: bool, holding: "Held | None" = None
) -> Results:
    frames = _frame_sizes(spec, fixed)
    # The first run of frames on plans only finds their sizes.
    run = Calculation(spec, fixed, recording and not frames, redesigns and not frames, frames).calculate()
    while run.is_outdated:
        run = Calculation(spec, fixed, recording, redesigns, frames).calculate()
    if recording:
        if holding is not None:
            from floorspec.lock.fitting import warn_if_stale

            warn_if_stale(run.book, spec, holding, run.results.sizes)
        if spec.hand_checks:
            run.hand_checks()
        run.refuse_clashing_ids()
        run.stop_at_problems()
    return run.results
