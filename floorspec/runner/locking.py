"""The sizes for a lock file."""

from dataclasses import replace

from floorspec.calc import FAIL, Check
from floorspec.compare.results import Results
from floorspec.lock.freeing import freed
from floorspec.lock.holding import held
from floorspec.runner.single import run_spec
from floorspec.spec.leaves import nested
from floorspec.spec.model import Spec


def _failing(results: Results) -> list[Check]:
    return [check for page in results.pages for check in page.sheet.checks if check.status == FAIL]


def run_for_lock(spec: Spec, resizes_failures: bool) -> Results:
    """What the lock holds stays, and the rest is designed. Raises SpecError."""
    spec = replace(spec, hand_checks={})
    results = run_spec(spec, redesigns=False, warns_if_stale=False)
    if not (resizes_failures and spec.lock and _failing(results)):
        return results
    holding, unlocked = held(spec), replace(spec, lock=None)
    # No size is given up for a check that fails in a free design too.
    hopeless = {check.id for check in _failing(run_spec(unlocked, recording=False, redesigns=False))}
    while any(holding.values()) and (failing := [each for each in _failing(results) if each.id not in hopeless]):
        holding = freed(spec, holding, failing)
        results = run_spec(unlocked, {path: nested(leaves) for path, leaves in holding.items()}, redesigns=False)
    return results
