"""A span's concrete, its forces and its bars."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY
from typing import NamedTuple

from floorspec.calc import show, spec_text
from floorspec.calc.frozen import frozen
from floorspec.codes.aci318.deflection import CANTILEVER
from floorspec.codes.aci318.detailing import BEAM_COVER
from floorspec.codes.aci318.flexure import BEAM
from floorspec.members.concrete.shear import Stirrups
from floorspec.spec.bay import DeflectionLimits


@frozen
class StirrupSpec:
    bar: int | None = None
    legs: int | None = None
    spacing: float | None = None


@frozen
class BeamSpec:
    """A beam as a spec gives it; None is left to design. `stirrups` may be the word `none`."""

    width: float | None = None
    depth: float | None = None
    d: float | None = None
    cover: float | None = None
    top: str | None = None
    top_edge: str | None = None
    bottom: str | None = None
    side: str | None = None
    stirrups: StirrupSpec | str | None = None
    path: str = ""
    _: KW_ONLY
    hangers: str | None = None


class Shape(NamedTuple):
    """A web `bw` by `h` over a clear span `ln`, under a slab `hf` thick that gives a flange `bf`.

    A rib or a slab strip has a `module`, over which top bars given by a spacing are spread. `joist`
    is a rib within the code's limits for joists. A `determinate` span is simply supported. The top bars
    lie under those of another member, if a diameter is given for those `crossing` bars. With `any_depth`, it is
    for the caller to say if the span is a deep beam.
    """

    bw: float
    h: float
    ln: float
    bf: float | None = None
    hf: float = 0.0
    cover: float = BEAM_COVER
    module: float | None = None
    joist: bool = False
    kind: str = BEAM
    determinate: bool = False
    crossing: float = 0.0
    is_cantilever: bool = False
    any_depth: bool = False

    @property
    def is_deep(self) -> bool:
        return float(self.ln) * (2 if self.is_cantilever else 1) <= 4 * float(self.h)


class End(NamedTuple):
    """A support's face. `Mu` hogs, and is None at a simple support.

    The shear falls from `Vu` by `wu` per length; `wu` is 0 where shear must be taken at the face.
    `edge` marks a support on the slab edge, which takes the `top_edge` bars.
    """

    place: str
    Mu: float | None
    Vu: float
    wu: float = 0.0
    edge: bool = False


class Torsion(NamedTuple):
    """Compatibility torsion of an edge beam: `Tu` at the face, falling by `tu` per length.

    `equilibrium` is a torsion that acts instead of it, and that the beam cannot shed by cracking.
    """

    Tu: float
    tu: float = 0.0
    equilibrium: float = 0.0


class Stage(NamedTuple):
    """Service load: the sagging moment, the hogging moment at each restrained end, and Ec·I times the deflection."""

    Ma: float
    hogging: tuple[float, ...]
    EI_Delta: float


class Service(NamedTuple):
    """`restrained` are the places that `Stage.hogging` is at.

    Deflection is judged on `span`, and the least depth on `L`, between the centers of the supports. A cantilever's
    `Ma` hogs, at its one restrained place.
    """

    dead: Stage
    total: Stage
    restrained: tuple[str, ...]
    span: float
    L: float
    continuous_ends: int
    limits: DeflectionLimits
    sustained_live: float = 0.0

    @property
    def is_cantilever(self) -> bool:
        return self.continuous_ends == CANTILEVER


class Envelope(NamedTuple):
    """Factored shear and moment from one face to the other, as plain floats.

    `sag` is the deflected shape under service load, to any scale. `supports` name the two ends.
    """

    x: Sequence[float]
    V_most: Sequence[float]
    V_least: Sequence[float]
    M_most: Sequence[float]
    M_least: Sequence[float]
    sag: Sequence[float]
    supports: Sequence[str] = ()


class Hook(NamedTuple):
    """Where the top or bottom bars end, in concrete `room` long. One that `is_covered` has 2.5 in at its sides.

    `column` is the width across the span, if that concrete is a column.
    """

    place: str
    top: bool
    room: float
    is_covered: bool = False
    column: float = 0.0


class DeepRegion(NamedTuple):
    """A deep part of a span: the shear span `a` from the node at one support, which is `offset` behind the face.

    `Vu`, `sagging` and the distributed load `wu` are its greatest, and `hogging` is at the face. Its shorter bearing is
    `lb` by `b`. It `is_direct` if it is loaded on its top and supported from below, as the code's deep beam is.
    Its bottom bars are `raised` to pass over those of a member that it ends on. A `gap` says why no strut-and-tie
    model covers it.
    """

    place: str
    Vu: float
    hogging: float
    sagging: float
    wu: float
    a: float
    offset: float
    lb: float
    b: float
    is_simple: bool
    is_direct: bool
    hooks: tuple[Hook, ...] = ()
    gap: str = ""
    raised: float = 0.0


class Forces(NamedTuple):
    """Factored demands. `Mu` sags, at `place`; `Mu_redistributed` is the same once a spandrel has cracked.

    Without `service` deflection is not checked, and without `envelope` the stirrups keep one spacing.
    `regions` are checked as deep; their ends must have top bars.
    """

    ends: tuple[End, ...]
    Mu: float
    place: str = "midspan"
    torsion: Torsion | None = None
    service: Service | None = None
    envelope: Callable[[], Envelope] | None = None
    Mu_redistributed: float | None = None
    by_coefficients: bool = False
    regions: tuple[DeepRegion, ...] = ()


class Cage(NamedTuple):
    """A span's bars, with nothing left to design. None is bars that it does not have; `d` is the spec's.

    `stirrup_text` and `ds` are the stirrups and their diameter, once they are on a sheet.
    """

    bottom: str
    top: str | None = None
    top_edge: str | None = None
    side: str | None = None
    stirrups: Stirrups | None = None
    d: float | None = None
    stirrup_text: str = ""
    ds: float | None = None

    def top_at(self, end: End) -> str:
        return (self.top_edge if end.edge else self.top) or ""

    @property
    def sizes(self) -> dict[str, object]:
        """The bars as a spec would give them."""
        sizes: dict[str, object] = {
            key: str(bars) for key in ("top", "top_edge", "bottom", "side") if (bars := getattr(self, key))
        }
        sizes["stirrups"] = "none"
        if self.stirrups:
            bar, legs, spacing = self.stirrups
            sizes["stirrups"] = {"bar": int(bar), "legs": int(legs), "spacing": spec_text(spacing, "in")}
        return sizes

    def __str__(self) -> str:
        places = (self.top, "top"), (self.top_edge, "top at the edge"), (self.bottom, "bottom"), (self.side, "side")
        words = [f"{bars} {place}" for bars, place in places if bars]
        return ", ".join([*words, f"stirrups {stirrup_text(self.stirrups)}"] if self.stirrups else words)


def stirrup_text(stirrups: Stirrups) -> str:
    bar, legs, spacing = stirrups
    return f"#{bar} @ {show(spacing, 'in')}, {legs} leg{'s' if legs > 1 else ''}"
