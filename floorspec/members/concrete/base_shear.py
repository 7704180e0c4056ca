"""The moment that a column's shear makes at the underside of its footing or pile cap."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.members.column_loads import Forces


class BaseShear(NamedTuple):
    """A shear by case, signed as the moment that it makes `about` an axis. The moments of the loads have counted
    it down to the depth `counted` already.
    """

    about: str
    cases: Mapping[str, float]
    counted: float = 0.0

    def times(self, factor: float) -> "BaseShear":
        return self._replace(cases={case: factor * V for case, V in self.cases.items()})


def at_underside(cases: Mapping[str, Forces], shears: Sequence[BaseShear], h: float) -> Mapping[str, Forces]:
    """The loads with the moments of the shears, under a foundation that is `h` thick."""
    found = dict(cases)
    for about, by_case, counted in (shear for shear in shears if h > shear.counted):
        for case, V in by_case.items():
            forces, M = found.get(case, Forces(0.0)), V * (h - counted if counted else h)
            M = forces.moments[about][0] + M if about in forces.moments else M
            found[case] = forces._replace(moments={**forces.moments, about: (M, M)})
    return found
