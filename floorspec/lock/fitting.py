"""A lock that no longer fits its spec: its errors at their lines, and a warning of what it does not hold."""

from collections.abc import Mapping

from floorspec.calc import Book
from floorspec.calc.notation import first_few
from floorspec.lock.holding import LISTS, Held, designed
from floorspec.spec.leaves import Key, holder
from floorspec.spec.lock_file import AFRESH, LockFile
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.spec.problems import Problem
from floorspec.spec.reading import line_of

_MOST_NAMED = 20


def in_lock(lock: LockFile, problem: Problem) -> Problem:
    """A problem that the spec does not have without its lock."""
    owners = ((path, own) for path in lock.parts for own in (path, path.rpartition("@")[0]))
    keys = [path + problem.key.removeprefix(own) for path, own in owners if f"{problem.key}.".startswith(f"{own}.")]
    key = next((key for key in keys if key in lock.lines), keys[0] if keys else "")
    return Problem(lock.file, line_of(key, dict(lock.lines)), problem.key, f"{problem.message} {AFRESH}")


def member_name(path: str, key: Key) -> str:
    """As the sheets have it: the floor, the system, and the member with its story."""
    names = [name for name in path.replace("@", ".").split(".") if name not in ("bays", "plans", "systems")]
    return ".".join([*names, *(name for name in holder(key) if name not in LISTS)])


def _only_in(these: Held, those: Held) -> str:
    names = (member_name(path, key) for path in these for key in these[path] if key not in those.get(path, {}))
    return first_few(list(dict.fromkeys(names)), _MOST_NAMED)


def warn_if_stale(book: Book, spec: Spec, holding: Held, sizes: Mapping[str, Sizes]) -> None:
    """`holding` is what the lock gave the run, and `sizes` are those that it ended with."""
    assert spec.lock
    needed = designed(spec, sizes)
    gone = {path: lock.sizes for path, lock in spec.lock.parts.items() if path not in holding}
    findings = [
        ("new", "Sizes that are not locked", "These were designed afresh", _only_in(needed, holding)),
        ("idle", "Locked keys that are no size", "The design has no such size", _only_in(holding | gone, needed)),
    ]
    if any(names for *_, names in findings):
        sheet = book.page("lock", "Locked sizes", "Locked sizes")
        for name, description, reason, names in findings:
            if names:
                fix = "`floorspec lock` brings the lock file up to date."
                sheet.warn(name, description, f"{reason}: {names}. {fix}", "The lock file")
