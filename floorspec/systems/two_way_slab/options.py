"""A two-way slab as the spec gives it, and the faults that the schema cannot see."""

from collections.abc import Mapping, Sequence
from dataclasses import field, fields, replace
from typing import Any, TypeVar

from floorspec.calc import InputError, Sheet, constant, show
from floorspec.calc.frozen import frozen
from floorspec.members.concrete.beam import BeamSpec
from floorspec.members.slab.model import Column
from floorspec.members.slab.steel import SlabBars
from floorspec.members.slab.stud_ring import RailOptions
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline, across

DIRECT_DESIGN, EQUIVALENT_FRAME = "direct_design", "equivalent_frame"
_Spec = TypeVar("_Spec", BeamSpec, RailOptions)


def overlaid(cls: type[_Spec], plain: Any, special: Any) -> _Spec:
    """The keys of one line or column, in place of the general ones."""
    return cls(**{each.name: getattr(special, each.name, None) or getattr(plain, each.name) for each in fields(cls)})


@frozen
class DropPanel:
    size: float | tuple[float, ...] | None = None
    depth: float | None = None

    def along(self, axis: str) -> float | None:
        return self.size[AXES.index(axis)] if isinstance(self.size, tuple) else self.size


@frozen
class EdgeBeams(BeamSpec):
    lines: Mapping[str, BeamSpec] = field(default_factory=dict)

    def on(self, line: Gridline) -> BeamSpec:
        return overlaid(BeamSpec, self, self.lines.get(f"line_{line.name}"))


@frozen
class StudRails(RailOptions):
    fyt: float = constant(51, "ksi")
    lines: Mapping[str, RailOptions | str] = field(default_factory=dict)

    def at(self, column: Column) -> RailOptions | None:
        special = self.lines.get(f"column_{column.name}")
        return None if isinstance(special, str) else overlaid(RailOptions, self, special)


def rails_on_plan(general: StudRails | None, name: str, own: RailOptions | str | None) -> RailOptions | None:
    """A member's `own` keys over the system's. None where there may be no rails."""
    special = own or (general.lines.get(name) if general else None)
    if isinstance(special, str) or not (special or general):
        return None
    return overlaid(RailOptions, general or RailOptions(), special)


@frozen
class TwoWaySlab:
    """The word `none` may stand for the drop panel, the edge beams or the stud rails."""

    slab: float | None
    d: float | None
    cover: float | None
    bar: int | None
    method: str | None
    sustained_live: float | None
    drop_panel: DropPanel | str | None
    edge_beam: EdgeBeams | str | None
    stud_rails: StudRails | str | None
    bars: SlabBars = field(default_factory=SlabBars)
    built: bool = False

    @property
    def drops(self) -> DropPanel | None:
        return self.drop_panel if isinstance(self.drop_panel, DropPanel) else None

    @property
    def beams(self) -> EdgeBeams | None:
        return self.edge_beam if isinstance(self.edge_beam, EdgeBeams) else None

    @property
    def rails(self) -> StudRails | None:
        return self.stud_rails if isinstance(self.stud_rails, StudRails) else None

    def resized(self) -> "TwoWaySlab":
        """The same kind of floor with every size left to design."""
        return replace(
            self, slab=None, d=None, bars=SlabBars(), drop_panel=DropPanel() if self.drops else self.drop_panel,
            edge_beam=EdgeBeams(cover=self.beams.cover, path=self.beams.path) if self.beams else self.edge_beam,
            stud_rails=StudRails(fyt=self.rails.fyt) if self.rails else self.stud_rails,
        )  # fmt: skip


BayOptions = Sequence[tuple[Bay, TwoWaySlab]]
"""One bay or all those of a floor, each with its own options."""


def _refuse_unknown_lines(bay: Bay, options: TwoWaySlab) -> None:
    grid = bay.grid
    lines = {line.name: line for axis in AXES for line in grid.lines(axis)}
    along = {**{axis: axis for axis in AXES}, **{f"line_{name}": across(line.axis) for name, line in lines.items()}}
    for key, strips in {"x": options.bars.x, "y": options.bars.y, **options.bars.lines}.items():
        if key not in along:
            raise InputError(f".bars.{key}", f"The grid has no such line. Its lines are {', '.join(lines)}.")
        crossing = [each.name for each in grid.lines(along[key])]
        for support in strips.lines:
            if support.rpartition("_")[2] not in crossing:
                fix = f"Use {', '.join(crossing)}."
                raise InputError(f".bars.{key}.{support}", f"That line does not cross these bars. {fix}")
    edges = [name for name, line in lines.items() if line.is_edge]
    for key in options.beams.lines if options.beams else ():
        if key.removeprefix("line_") not in edges:
            raise InputError(f".edge_beam.{key}", f"This is not a slab edge. The edges are {', '.join(edges)}.")
    for key in options.rails.lines if options.rails else ():
        if grid.crossing(key.removeprefix("column_")) is None:
            raise InputError(f".stud_rails.{key}", "The grid has no such column. Name one, as in column_B2.")


def refuse_faults(bay: Bay, options: TwoWaySlab) -> None:
    _refuse_unknown_lines(bay, options)
    refuse_faulty_sizes(bay, options)


def note_built(sheet: Sheet, options: TwoWaySlab) -> None:
    if options.built:
        sheet.note("The slab is built already. It has no construction stage, so its checks are the same.")


def refuse_faulty_sizes(bay: Bay, options: TwoWaySlab) -> None:
    for axis in AXES:
        column, span = bay.grid.column_size(axis), min(bay.grid.spans(axis))
        if column > float(span) / 2:
            raise InputError("grid.column", f"The column is over half the {show(span, 'ft')} span. Check both sizes.")
        size = options.drops and options.drops.along(axis)
        if size and size <= column:
            raise InputError(".drop_panel.size", "The drop panel is no larger than the column. Enlarge it.")
    h, beams = options.slab, options.beams
    if options.d is not None and (h is None or options.d >= h):
        raise InputError(".d", "d needs a given slab that is thicker than it. Give that, or leave d out.")
    if beams and beams.d is not None and (beams.depth is None or beams.d >= beams.depth):
        raise InputError(".edge_beam.d", "d needs a given depth that is greater than it. Give that, or leave d out.")
    if beams and beams.depth and beams.depth <= (h or 5):
        raise InputError(
            ".edge_beam.depth", "The depth includes the slab, so it must be more than the slab's. Deepen it."
        )
