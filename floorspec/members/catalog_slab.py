"""What deck and planks share: a maker's weight and load, in place of the calculated ones."""

from collections.abc import Sequence

from floorspec.calc import InputError, Sheet, show
from floorspec.calc.frozen import frozen
from floorspec.codes.asce7.combinations import ASD, LRFD
from floorspec.members.gravity import AreaLoads, factored, service_live
from floorspec.spec.basis import Codes
from floorspec.spec.bay import Bay

CATALOG = "the user's catalog"
CATALOG_CLAUSE = "The maker's table, as the spec gives it"
SPEC_KEYS = "The given values"
SLAB_LIMITS = "Diaphragm action, fasteners and ties of deck and planks, and loads on them that the spec does not place."
_WEIGHT_TOLERANCE = 0.05


@frozen
class SlabCatalog:
    path: str = ""
    weight: float | None = None
    superimposed_load: float | None = None
    factored_load: float | None = None

    @property
    def has_load(self) -> bool:
        return self.superimposed_load is not None or self.factored_load is not None


def slab_weight(sheet: Sheet, catalog: SlabCatalog, calculated: float, symbol: str = "w_slab") -> float:
    """Record `weight`: the catalog's if it has one, with a warning if the geometry disagrees."""
    if catalog.weight is None:
        return sheet.let("weight", calculated, "psf", "Weight of the slab", symbol=symbol)
    geometric = sheet.let("w_geometry", calculated, "psf", "Weight of the slab, from its geometry")
    weight = sheet.given("weight", catalog.weight, "psf", "Weight of the slab", symbol=symbol, source=CATALOG)
    if abs(float(weight) / float(geometric) - 1) > _WEIGHT_TOLERANCE + 1e-9:
        reason = (
            f"The catalog gives {show(weight, 'psf')}, but the geometry gives {show(geometric, 'psf')}. "
            "Check the depth, the topping and the concrete's density."
        )
        sheet.warn("catalog_weight", "Catalog weight against the geometry", reason, CATALOG_CLAUSE)
    return weight


def superimposed(sheet: Sheet, loads: AreaLoads) -> float:
    """Record the unfactored load on top of the slab."""
    total = loads.dead + service_live(sheet.editions, loads.unreduced)
    return sheet.let("q", total, "psf", "Superimposed dead and live load, unfactored and unreduced")


def check_catalog_load(sheet: Sheet, codes: Codes, catalog: SlabCatalog, loads: AreaLoads) -> None:
    """Check `load` against the catalog's allowable load or design strength."""
    if catalog.superimposed_load is not None and catalog.factored_load is not None:
        raise InputError(f"{catalog.path}.factored_load", "Give superimposed_load or factored_load, not both.")
    sheet.assume("A catalog load is taken to be the one for the span on the sheet.")
    if catalog.superimposed_load is not None:
        demand = superimposed(sheet, loads)
        capacity = sheet.given("qa", catalog.superimposed_load, "psf", "Allowable superimposed load", source=CATALOG)
    else:
        assert catalog.factored_load is not None
        effects = {"D": loads.dead, **loads.unreduced}
        demand = factored(sheet, codes, LRFD, "qu", effects, "psf", "Factored superimposed load")
        capacity = sheet.given("phi_qn", catalog.factored_load, "psf", "Superimposed design strength", source=CATALOG)
    sheet.check("load", "Superimposed load", demand, capacity, "psf", CATALOG_CLAUSE)


def catalog_allowance(catalog: SlabCatalog) -> tuple[float, str]:
    """The catalog's superimposed load, and the method that it is for."""
    if catalog.superimposed_load is not None:
        return catalog.superimposed_load, ASD
    return catalog.factored_load or 0.0, LRFD


def catalog_axes(bay: Bay, axes: Sequence[str]) -> list[str]:
    """A catalog's load is for one span. With the direction left open, only the shorter is sure to be safe."""
    shortest = min(float(bay.span(axis)) for axis in axes)
    return [axis for axis in axes if bay.span(axis) <= shortest * (1 + 1e-9)]


def warn_of_unequal_spans(sheet: Sheet, bay: Bay, axis: str) -> None:
    """On a whole floor, one row of a catalog stands for every bay."""
    spans = [float(span) for span in bay.grid.spans(axis)]
    if bay.whole_floor and max(spans) > min(spans) * (1 + 1e-9):
        reason = f"One catalog load serves unequal spans. Confirm that it is for the longest, {show(max(spans), 'ft')}."
        sheet.warn("catalog_span", "Span of the catalog's load", reason, CATALOG_CLAUSE)
