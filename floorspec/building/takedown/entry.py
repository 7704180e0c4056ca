"""One entry of `columns`: designs its columns, and puts them and their foundations on their sheets."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from floorspec.building.pieces import Piece, piece_of
from floorspec.building.takedown.base_loads import flag_sliding
from floorspec.building.takedown.bases import BasePlates, Foot, plain_support
from floorspec.building.takedown.concrete import ConcreteColumns
from floorspec.building.takedown.floors import Floors
from floorspec.building.takedown.foundations import Footings, PileCaps
from floorspec.building.takedown.framed import FramedColumn
from floorspec.building.takedown.lines import ColumnLine
from floorspec.building.takedown.options import frames_through, given_sections
from floorspec.building.takedown.record import KEPT, RecordedStory, Recorder
from floorspec.building.takedown.schedules import marked, record_column_schedule, record_foundation_schedule
from floorspec.building.takedown.scope import state_scope
from floorspec.building.takedown.shafts import shaft_of
from floorspec.building.takedown.steel import SteelColumns
from floorspec.building.takedown.story import Material, Shaft
from floorspec.calc import Book, Sheet
from floorspec.catalog.shapes import WShape
from floorspec.catalog.tubes import Tube
from floorspec.codes.aci318 import footings
from floorspec.members.steel.column_shapes import column_shape
from floorspec.spec.design import LIGHTEST, PRACTICAL
from floorspec.spec.model import Spec
from floorspec.spec.overrides import Sizes
from floorspec.spec.structure import Column

_FOUNDATION_IDS = ("size", "width", "thickness", "bars", "short_bars", "piles", "N", "B", "Pa", "Pu", "q")


class TakenDown(NamedTuple):
    """`sizes` are the entry's keys that leave nothing to design. `stories` are each column's, from the top down."""

    sizes: Sizes
    pieces: Mapping[ColumnLine, Sequence[Piece]]
    stories: Mapping[ColumnLine, Sequence[RecordedStory]]


class Entry:
    """`sections` has those of the columns that are designed so far. One that stops on a plan is, before that plan.

    `framed` has the columns of the frames, if those stand on plans.
    """

    def __init__(self, spec: Spec, name: str, options: Column, lines: Sequence[ColumnLine]) -> None:
        self.spec, self.name, self.options, self.lines = spec, name, options, lines
        self.rules = spec.design.rules(PRACTICAL if options.takes_all else LIGHTEST)
        self.sections: dict[ColumnLine, Sequence[Any]] = {}
        self.framed: Mapping[ColumnLine, FramedColumn] | None = None
        self._sizes: dict[str, dict[str, Any]] = {line.name: {} for line in lines}
        self._pieces: dict[ColumnLine, list[Piece]] = {}

    @property
    def suits_frames(self) -> bool:
        """Whether its columns are W shapes of the spec's own steel."""
        options, usual = self.options, self.spec.materials.steel.Fy
        shapes = (column_shape(each.shape) for each in given_sections(options) if each.shape)
        is_w = (options.series or "W").startswith("W") and all(isinstance(shape, WShape) for shape in shapes)
        return options.type == "steel_column" and is_w and float(options.Fy or usual) == float(usual)

    def _framed(self, line: ColumnLine) -> FramedColumn | None:
        return (self.framed or {}).get(line)

    def _frames_of(self, line: ColumnLine) -> str:
        if self.framed is None:
            return frames_through(self.spec, line)
        return self.framed[line].frame if line in self.framed else ""

    def weights(self, trial: Sheet, floors: Floors, lines: Sequence[ColumnLine]) -> dict[ColumnLine, list[float]]:
        """Design these columns, and return the weight of each one's stories."""
        material = self._material(trial)
        return {
            shaft.line: [
                float(material.record(trial, shaft, story, section, ()).weight) * story.length
                for story, section in zip(shaft.stories, self.sections[shaft.line], strict=True)
            ]
            for shaft in self._design(trial, floors, material, lines)
        }

    def check(self, book: Book, floors: Floors) -> tuple[Sheet, TakenDown]:
        is_alone = not self.options.takes_all
        title, group = (
            (f"Column {self.name}", "Columns and frames") if is_alone else (f"Columns: {self.name}", "Columns")
        )
        sheet = book.page(f"columns.{self.name}", title, group)
        if is_alone:
            sheet.state("at", self.options.at, "Place on the grid")
        schedule, material = sheet.part("", "Schedule"), self._material(sheet)
        shafts = self._design(sheet.trial(), floors, material, self.lines)
        recorder, stories = (
            Recorder(self.spec.codes, floors, material, is_alone),
            dict[ColumnLine, list[RecordedStory]](),
        )
        first: dict[object, Shaft] = {}
        for shaft in shafts:
            line = shaft.line
            part = sheet if is_alone else sheet.part(line.name, f"Column {line.name}", kind="column", keeps=KEPT)
            twin = first.setdefault((shaft.signature, *map(repr, self.sections[line])), shaft)
            if twin is shaft:
                stories[line] = recorder.record(part, shaft, self.sections[line])
            else:
                stories[line] = recorder.repeat(part, shaft, twin.line.name, stories[twin.line])
            self._finish(part, floors, shaft, stories[line])
        state_scope(sheet, self.spec, self.options, self.rules, floors, shafts)
        if not is_alone:
            record_column_schedule(schedule, floors, self._pieces, stories)
        feet = [
            Foot(shaft, stories[shaft.line][-1], framed=self._framed(shaft.line))
            for shaft in shafts
            if shaft.line.stands_on is None
        ]
        self._found(book, sheet, floors, feet)
        sizes = {"members": self._sizes} if self.options.takes_all else next(iter(self._sizes.values()))
        return sheet, TakenDown(sizes, self._pieces, stories)

    def _material(self, sheet: Sheet) -> Material:
        given = list(given_sections(self.options))
        if self.options.type == "steel_column":
            return SteelColumns(
                sheet, self.spec, self.options, self.rules, [each.shape for each in given if each.shape]
            )
        return ConcreteColumns(sheet, self.spec, self.options, self.rules, [each.fc for each in given if each.fc])

    def _design(self, trial: Sheet, floors: Floors, material: Material, lines: Sequence[ColumnLine]) -> list[Shaft]:
        """Like columns are designed once."""
        shafts = [shaft_of(trial, floors, self.options, self.rules, line, self._framed(line)) for line in lines]
        alike: dict[object, list[Shaft]] = {}
        for shaft in (shaft for shaft in shafts if shaft.line not in self.sections):
            alike.setdefault(shaft.signature, []).append(shaft)
        if alike:
            designs = material.design([group[0] for group in alike.values()], [len(group) for group in alike.values()])
            for group, sections in zip(alike.values(), designs, strict=True):
                self.sections |= {shaft.line: sections for shaft in group}
        return shafts

    def _finish(self, sheet: Sheet, floors: Floors, shaft: Shaft, stories: Sequence[RecordedStory]) -> None:
        line, sizes = shaft.line, self._sizes[shaft.line.name]
        is_turned = self.options.type == "steel_column" and any(story.axes for story in shaft.stories)
        framed = self._framed(line)
        if is_turned or framed:
            about = "Axis of the plan that the web, or a tube's depth, runs along"
            sheet.scope(line.levels[-1] if "web" in sizes else "").state("web", shaft.web, about)
            sizes.setdefault("web", shaft.web)
        # The frame holds the shapes of its own stories.
        own = {
            each.story.level: each.built.sizes for each in stories if not (framed and each.story.level in framed.shapes)
        }
        sizes["stories"] = {**sizes.get("stories", {}), **own}
        self._pieces[line] = [
            piece_of("column", line, built.label, built.sides, story.length, built.quantities)._replace(
                level=story.level,
                top=float(floors.levels[story.level].elevation),
                web=shaft.web if built.mix is None else "",
                reaction=float(each.P),
                checks=[*each.checks, *(framed.checks.get(story.level, ()) if framed else ())],
                mix=built.mix,
                shape=built.section if isinstance(built.section, WShape | Tube) else None,
            )
            for each in stories
            for story, built in [each[:2]]
        ]
        if line.stands_on:
            sheet.note(f"Column {line.name} stops on {line.stands_on}.")
        if frames := self._frames_of(line):
            sheet.note(f"This column is part of frame {frames}, whose sheet checks it for moment and lateral load.")

    def _found(self, book: Book, sheet: Sheet, floors: Floors, feet: Sequence[Foot]) -> None:
        """A lone column on levels that are given by weight has its plate designed only if it asks for one."""
        options, trial, takes_all = self.options, sheet.trial(), self.options.takes_all
        is_wanted = options.base_plate is not None or bool(options.foundation and (takes_all or floors.on_plans))
        has_plates = options.type == "steel_column" and is_wanted
        if not feet or not (has_plates or options.foundation):
            return
        page = book.page(sheet.prefix, f"Foundations: {self.name}", "Foundations") if takes_all else sheet
        schedule = page.part("", "Schedule")

        def part(foot: Foot, name: str, title: str) -> Sheet:
            if not takes_all:
                return page.part(name, title)
            return page.part(f"{foot.name}.{name}", f"{title} {foot.name}", kind=title.lower(), keeps=_FOUNDATION_IDS)

        feet = list(feet)
        if has_plates:
            plates = BasePlates(trial, self.spec, options, feet, by_shape=bool(self.rules.footing_types))
            for number, foot in enumerate(feet):
                support, piece, sizes = plates.record(part(foot, "base_plate", "Base plate"), number, foot)
                feet[number], self._sizes[foot.name]["base_plate"] = foot._replace(support=support), sizes
                self._pieces[foot.shaft.line].append(piece)
        if options.foundation:
            kind = Footings if options.footing else PileCaps
            parts = [part(foot, kind.name, kind.title) for foot in feet]
            feet = [
                foot if foot.support else foot._replace(support=plain_support(own, self.spec, options, foot))
                for foot, own in zip(feet, parts, strict=True)
            ]
            self._record_foundations(kind(trial, self.spec, options, self.rules, feet), feet, parts)
        if takes_all:
            record_foundation_schedule(schedule, floors, self._pieces)

    def _record_foundations(self, designed: Footings | PileCaps, feet: Sequence[Foot], parts: Sequence[Sheet]) -> None:
        pieces = []
        for number, (foot, part) in enumerate(zip(feet, parts, strict=True)):
            piece, self._sizes[foot.name][designed.name] = designed.record(part, number, foot)
            pieces.append(piece)
            if foot.framed and foot.framed.base:
                flag_sliding(part, self.spec, foot)
            elif frames := self._frames_of(foot.shaft.line):
                reason = f"Frame {frames} loads this footing too. Check it under members, with the frame's base forces."
                part.not_checked("frame_forces", "Forces from the frame", reason, footings.BASE_AREA)
        for foot, piece in zip(feet, marked(pieces), strict=True):
            self._pieces[foot.shaft.line].append(piece)
