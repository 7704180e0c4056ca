"""What was added at a one-way floor's openings, and what they cut."""

from collections.abc import Iterator

from floorspec.calc import Sheet
from floorspec.codes.aci318 import detailing
from floorspec.model.bay_framing import is_framed
from floorspec.model.framing import TRIMMING, Element
from floorspec.model.geometry import NEAR, shared
from floorspec.model.plan import Opening
from floorspec.spec.grid import across
from floorspec.systems.one_way.plan.scheme import Scheme


def _met(scheme: Scheme, opening: Opening) -> Iterator[tuple[Element, float]]:
    """Each member whose web it reaches, with how far it passes that member's center line."""
    for name, (element, *_) in scheme.structure.members.items():
        low, high = opening.area.across(element.axis)
        past = min(element.line - low, high - element.line)
        if shared(opening.area.along(element.axis), element.extent) and past + scheme.outlines[name].bw / 2 > NEAR:
            yield element, past


def _flag_members(sheet: Sheet, scheme: Scheme, opening: Opening) -> None:
    """A large opening is measured to the members' centers. A small one is a hole of just that size."""
    met, name, title = list(_met(scheme, opening)), opening.name, f"The opening {opening.name}"
    crossed = ", ".join(element.name for element, past in met if past > NEAR)
    if crossed and is_framed(opening):
        reason = f"{crossed} runs through it, and is checked with its whole web. It is not clear from side to side."
        sheet.warn(f"{name}.crossed", title, reason, "The layout")
    elif met and not is_framed(opening):
        names = ", ".join(element.name for element, _ in met)
        reason = f"It cuts the web of {names}, which is checked as whole. Move it clear, or check the cut section."
        sheet.not_checked(f"{name}.cut_member", title, reason, "The layout")


def note_opening(sheet: Sheet, scheme: Scheme, opening: Opening) -> None:
    structure = scheme.structure
    _flag_members(sheet, scheme, opening)
    if is_framed(opening):
        trimming = (name for name, each in structure.members.items() if each.element.kind == TRIMMING)
        added = ", ".join(name for name in trimming if name.rpartition("_")[0] == opening.name)
        ending = f"is framed with {added}" if added else "has a member within 1 ft of each side, and needs no more"
        sheet.note(f"The opening {opening.name} {ending}.")
        return
    panels = [each for each in (*structure.framing.panels, *structure.ribs_out) if each.area.overlap(opening.area)]
    gaps = [(scheme.decks[structure.zone_of[each.bay].name].framing.gap, each.axis) for each in panels]
    if any(gap is not None and opening.area.size(across(axis)) > gap for gap, axis in gaps):
        reason = "It is wider than a pan, so it cuts a joist. Narrow it, or make it over 2 ft, so that it is framed."
        sheet.not_checked(f"{opening.name}.cut_joist", f"The opening {opening.name}", reason, detailing.JOIST_RIBS)
    else:
        rule = (
            "It must lie between two joists." if any(gap for gap, _ in gaps) else "Put the bars that it cuts beside it."
        )
        sheet.note(f"The opening {opening.name} is no more than 2 ft wide, and has no framing. {rule}")
