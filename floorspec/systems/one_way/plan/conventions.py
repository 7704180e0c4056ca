"""What a one-way plan assumes, what was added at its openings, and what its spec gives in vain."""

from collections.abc import Sequence

from floorspec.calc import Sheet, show
from floorspec.systems.one_way.plan.openings import note_opening
from floorspec.systems.one_way.plan.scheme import Scheme
from floorspec.systems.one_way.plan.structure import Structure
from floorspec.systems.one_way.ribs import JoistOptions

_ASSUMPTIONS = (
    "On a one-way plan, joists, slabs and beams are continuous over their supports as knife edges. A line on columns "
    "frames into them, with twice its web's inertia, and gross columns fixed at their far ends. Each variable load "
    "lies on whichever spans are worst for each section.",
    "A one-way member is designed for the worst pattern of what it carries, and for no less than its simple-span "
    "reactions. The columns take the elastic reactions.",
    "Concrete members are centered on their lines, so an opening is clear only between their faces. At a support, "
    "the heavier of the two spans' top bars run through.",
)
_RIBS = (
    "A line or point load on joists stands on one joist, with any others within 6 ft across the span. Joists put "
    "w·l²/24 from each side on their columns. Where members are no further apart than the ribs, the top slab spans."
)
_SOLID = (
    "A one-way slab carries a point load at x on a width of 1.2·x·(1 − x/l), and a line load along its span on 0.3·l, "
    "but no less than a foot. Loads within 6 ft across the span are taken together."
)


def state(sheet: Sheet, scheme: Scheme) -> None:
    structure, rules = scheme.structure, scheme.structure.plan.criteria.rules
    for text in (*_ASSUMPTIONS, *(_RIBS if zone.is_ribbed else _SOLID for zone in structure.zones)):
        sheet.assume(text)
    if rules.max_ratio < 1:
        sheet.assume(f"Designed concrete spans have ratios of no more than {show(rules.max_ratio)} in strength.")
    sheet.exclude("On one-way plans: joists' hangers, trim bars at openings, lateral-load moments and a wall's offset.")
    for opening in structure.plan.openings:
        note_opening(sheet, scheme, opening)
    for zone in structure.zones:
        catalog = zone.options.joist.catalog if isinstance(zone.options, JoistOptions) else None
        if catalog and catalog.has_load:
            sheet.note("Load tables rest on the ACI coefficients, so on a plan the joists' strength is calculated.")
    for line in structure.lines:
        if structure.has_tendon(line):
            sheet.exclude("On plans: a tendon's secondary reactions on the columns, and shortening against them.")
        elif tensioned := [name for name in line if structure.members[name].is_tensioned]:
            reason = (
                "A tendon is checked only along a whole line of one section, from column to column and with no "
                f"cantilever. {', '.join(tensioned)} are sized and checked as reinforced concrete, with no tendon."
            )
            sheet.not_checked(
                f"{tensioned[0]}.tendon", f"The tendon of {tensioned[0]}", reason, "The spec's post_tensioned"
            )


def warn_unused(sheet: Sheet, structure: Structure, fillers: Sequence[str]) -> None:
    """`fillers` are spans that are too short to need bars of their own."""
    on_lines = {f"{each.kind}_{each.element.gridline}" for each in structure.members.values()}
    unused = {name: None for zone in structure.zones for name in zone.options.lines if name not in on_lines}
    unused |= {name: None for name in fillers if name in structure.given}
    if unused:
        reason = f"The plan has no {' or '.join(unused)}, so that size is not checked."
        sheet.warn("unused_roles", "Members that are given but not on this plan", reason, "The spec's roles")
