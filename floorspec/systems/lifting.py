"""A column that a continuous floor lifts."""

from floorspec.calc import Sheet, show


def warn_of_lift(sheet: Sheet, column: str, dead: float) -> None:
    """`dead` is the floor's reaction on it."""
    if (lift := round(-float(dead), 3)) > 0:
        reason = f"Under dead load the floor pulls this column up by {show(lift, 'kip')}. It must be held down."
        sheet.warn("lift", f"The floor lifts column {column}", reason, "Statics")
