"""One column on its sheet: each story's loads, section and checks."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from floorspec.building.gravity import CASE_NAMES, Takedown
from floorspec.building.model import present, tabulate
from floorspec.building.takedown.floors import Floors, record_joint
from floorspec.building.takedown.shafts import story_lengths, top_shares
from floorspec.building.takedown.story import Bending, Built, End, Material, Shaft, Story, story_forces, story_loading
from floorspec.calc import Sheet, named, ratio_text, show
from floorspec.calc.book import steps_on
from floorspec.calc.check import Check, governing, worst_status
from floorspec.calc.term import text_of, value_of
from floorspec.codes.asce7.combinations import GRAVITY_CLAUSES, LRFD
from floorspec.members.column_loads import Loading, axial_loading
from floorspec.members.gravity import ByCase, factored, governing_combination
from floorspec.spec.basis import Codes

KEPT = ("shape", "cx", "cy", "bars", "ties", "web", "Pu", "Pa", *CASE_NAMES)
"""The ids of a column that a short package keeps."""


class RecordedStory(NamedTuple):
    """`story` has the recorded loads, with the columns' own weight. `P` is the required strength.

    `moments` are those at its top, by the axis of the plan that they bend along, then by case.
    """

    story: Story
    built: Built
    Pu: float
    P: float
    loading: Loading
    sheets: tuple[Sheet, Sheet]
    moments: Mapping[str, ByCase]

    @property
    def checks(self) -> list[Check]:
        return list({id(check): check for sheet in self.sheets for check in sheet.checks}.values())


class Recorder(NamedTuple):
    """`is_alone` says that the column has the sheet to itself."""

    codes: Codes
    floors: Floors
    material: Material
    is_alone: bool

    def record(self, sheet: Sheet, shaft: Shaft, sections: Sequence[Any]) -> list[RecordedStory]:
        line, floors, takedown, above = shaft.line, self.floors, Takedown(), 0.0
        tributary, lengths = floors.tributary(sheet, line), story_lengths(floors, line)
        loaded, lifted = [], []
        for story, length, section, (on, part) in zip(
            shaft.stories, lengths, sections, self._sheets(sheet, shaft), strict=True
        ):
            length = _length(part, length, floors.levels[story.level].story_height)
            inputs = [length, floors.levels[story.level].floor]
            built = self.material.record(on, shaft, story._replace(length=length), section, inputs)
            part.heading("Loads")
            own = part.let(
                "self_weight", built.weight * length, "kip", "Weight of the column in this story", symbol="Wc"
            )
            floor = takedown.add(part, floors.deliver(part, line, story.level, tributary))
            D = part.let("D", above + floor + own, "kip", CASE_NAMES["D"], symbol="PD")
            cases, above = {"D": D, **takedown.variable(part)}, named(D, "PD_above")
            if "L" not in cases:
                part.given("L", 0.0, "kip", "Live load: no floor above", symbol="PL")
            lifted.append((part, D, takedown.relief))
            top = End(record_joint(part, story.top.joint, story.level, [floor]))
            loaded.append((story._replace(length=length, cases=cases, top=top), built, (on, part)))
        stories = _with_ends([each[0] for each in loaded], [each[2][1] for each in loaded])
        found = [self._check(shaft, story, *each[1:]) for story, each in zip(stories, loaded, strict=True)]
        for part, D, relief in lifted:
            _check_relief(part, D, relief)
        self._tabulate(sheet, found)
        return found

    def repeat(self, sheet: Sheet, shaft: Shaft, twin: str, stories: Sequence[RecordedStory]) -> list[RecordedStory]:
        sheet.note(f"Its loads and sizes are those of column {twin}, which has the working.")
        found = []
        for each, story in zip(stories, shaft.stories, strict=True):
            (on, part), own = each.sheets, sheet.part(story.level, f"Below {story.level}", folded=True)
            own.repeat(part, KEPT)
            _repeat_section(own, on, twin)
            found.append(each._replace(story=each.story._replace(keys=story.keys), sheets=(own, own)))
        return found

    def _sheets(self, sheet: Sheet, shaft: Shaft) -> list[tuple[Sheet, Sheet]]:
        """For each story's section, and for its loads. A lone column's sections stand apart, to print once."""
        levels = [story.level for story in shaft.stories]
        if self.is_alone:
            sections = [sheet.part(name, f"Section below {name}", folded=True) for name in levels]
            return [
                (on, sheet.part(name, f"Below {name}", folded=True, kind="story"))
                for name, on in zip(levels, sections, strict=True)
            ]
        parts = [sheet.part(name, f"Below {name}", kind="story") for name in levels]
        return [(part.part("", "Section", folded=True), part) for part in parts]

    def _check(self, shaft: Shaft, story: Story, built: Built, sheets: tuple[Sheet, Sheet]) -> RecordedStory:
        (on, part), codes, method = sheets, self.codes, self.material.method
        P = Pu = factored(part, codes, LRFD, "Pu", story.cases, "kip", "Factored load")
        if method != LRFD:
            P = factored(part, codes, method, "Pa", story.cases, "kip", "Required strength")
        about, arms = self.material.bending(shaft.web, built.section)
        framed = {axis for end in (story.top, story.bottom) for axis, cases in end.joint.reactions.items() if cases}
        arms = {
            axis: part.let(f"e{axis}", arms[axis], "in", f"Arm of the beams' reactions along {axis}")
            for axis in sorted(framed)
        }
        forces = story_forces(story, Bending(about, arms))
        if any(each.moments or each.P < 0 for each in forces.values()):
            loading = story_loading(codes, method, forces, is_steel=built.mix is None)
        else:
            loading = axial_loading(P, governing_combination(codes, method, story.cases).factor("D") * story.cases["D"])
        self.material.check(part, on, shaft, story, built, loading)
        moments = {
            axis: {case: each.moments[about[axis]][1] for case, each in forces.items() if about[axis] in each.moments}
            for axis in story.axes
        }
        return RecordedStory(story, built, Pu, P, loading, sheets, moments)

    def _tabulate(self, sheet: Sheet, stories: Sequence[RecordedStory]) -> None:
        method, rows = self.material.method, []
        for each in stories:
            cases, checks = each.story.cases, each.checks
            label = governing_combination(self.codes, method, cases).label
            verdict = ratio_text(present(governing(checks)).ratio), worst_status(checks)
            rows.append([each.story.level, *map(cases.get, CASE_NAMES), label, each.P, each.built.label, *verdict])
        symbol = "Pu" if method == LRFD else "Pa"
        header = ["Below", *CASE_NAMES, "Combination", symbol, "Section", "Ratio", "Status"]
        tabulate(sheet, "Takedown", header, rows, answer=self.is_alone)


def _repeat_section(sheet: Sheet, section: Sheet, twin: str) -> None:
    for step in steps_on(section):
        name, source = step.id.rpartition(".")[2], f"column {twin}"
        if name in KEPT and isinstance(step.value, str):
            sheet.state(name, text_of(step), step.description, source=source)
        elif name in ("cx", "cy"):
            sheet.given(name, value_of(step), step.unit, step.description, source=source)


def _length(sheet: Sheet, length: float, story_height: float) -> float:
    if float(length) == float(story_height):
        return story_height
    return sheet.let("length", length, "ft", "Length, past a floor that does not reach the column", symbol="Lc")


def _with_ends(stories: Sequence[Story], sheets: Sequence[Sheet]) -> list[Story]:
    """Record each story's share of the joint at its top. The story above takes the rest."""
    found = list(stories)
    for number, share in enumerate(top_shares([story.length for story in stories])):
        story = found[number]
        if number and any(cases for each in story.top.joint for cases in each.values()):
            about = f"This story's share of the moment at {story.level}"
            share = sheets[number].let("share", share, "", about, symbol="k")
            found[number] = story._replace(top=End(story.top.joint, share))
            found[number - 1] = found[number - 1]._replace(bottom=End(story.top.joint, 1 - named(share, "k_below")))
    return found


def _check_relief(sheet: Sheet, D: float, relief: float) -> None:
    if 1.6 * relief > 0.9 * float(D):
        reason = (
            "Live load on a cantilever, or on a long span beside a short one, lifts this column by "
            f"{show(relief, 'kip')}, which its dead load may not hold down. Check the column and its foundation for "
            "that uplift, as single members."
        )
        sheet.not_checked("live_uplift", "Uplift from live load", reason, GRAVITY_CLAUSES[LRFD])
