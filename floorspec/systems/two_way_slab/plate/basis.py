"""What the sheet says of the plate itself: its assumptions, its mesh, its weight and its load cases."""

from floorspec.calc import Sheet, show
from floorspec.codes.aci318 import equivalent_frame, two_way
from floorspec.members.plate.cracking import CRACKED_BEAM, SOLUTIONS
from floorspec.members.plate.forces import Forces
from floorspec.members.plate.model import CRACKED_TORSION, POISSON
from floorspec.members.plate.sections import drop_counts

_ASSUMPTIONS = (
    f"A two-way slab on a plan is an elastic plate with Poisson's ratio {POISSON}. It is rigid over each column, and"
    " each column above and below it adds 4EI/h, uncracked.",
    "A strip is designed at every mesh line for its moment from nodal forces plus its twist, after Wood and Armer."
    " The twist is that at the middle of the row of cells, so it leaves out the peaks at a column's corners.",
    "A plate reduces live load with KLL = 1 on the smallest bay that a section or a column touches, but never on a"
    " cantilever.",
    "For deflection, each strip of a plate takes its effective inertia row by row, under dead load and again under the"
    f" whole load, in {SOLUTIONS} solutions each. A limit is on the bay's longer span, or twice a cantilever.",
    "For a plate's deflection, live load is on every span, and on and off the cantilevers. No cracking from shoring"
    " or from an earlier live load is carried into its deflection under dead load.",
    "Long-term deflection is for five years, all after the finishes, with no credit for compression bars.",
)
_WITH_BEAMS = (
    f"A plate's edge beams are centered on the edge lines, with {CRACKED_TORSION:.0%} of their gross torsional"
    f" stiffness, and for deflection {CRACKED_BEAM:.0%} of their bending stiffness. The threshold of torsion is judged"
    " with the whole torsional stiffness. Punching takes what the slab alone brings to the column."
)
_EXCLUSION = (
    "Two-way slabs on plans: lateral loads, column shortening, shoring, punching under an area load, and the"
    " development and splices of bars."
)


def state_assumptions(sheet: Sheet, has_beams: bool) -> None:
    for text in (*_ASSUMPTIONS, *[_WITH_BEAMS] * has_beams):
        sheet.assume(text)
    sheet.exclude(_EXCLUSION)


def record_analysis(sheet: Sheet, forces: Forces) -> float:
    """Returns the weight of the structure."""
    layout, slab, loading = forces.layout, forces.model.slab, forces.loading
    sheet.heading("The plate")
    about = "Longest side of a cell of the mesh, which has lines on every edge and column face"
    sheet.given("mesh.size", layout.mesh.sizes.max().round(6), "in", about, symbol="a_max", source="the mesh")
    sheet.given("mesh.cells", len(layout.areas), "", "Four-node DKMQ cells", symbol="n", source="the mesh")
    by_thickness: dict[float, float] = {}
    for piece in layout.plan.pieces:
        h = float(slab.zoned.get(piece.bay, slab.h))
        by_thickness[h] = by_thickness.get(h, 0.0) + piece.area.area
    volume = 0.0
    for number, (h, area) in enumerate(by_thickness.items(), 1):
        about = f"Floor that is {show(h, 'in')} thick"
        volume += slab.recorded(h) * sheet.given(
            f"slab_area_{number}", area, "sf", about, symbol=f"A{number}", source="the plan"
        )
    if slab.drop:
        area = round(float(layout.areas[layout.in_drop].sum()), 6)
        volume += slab.drop.depth * sheet.given("drop.area", area, "sf", "Drop panels", symbol="Ad", source="the mesh")
        counts = "thickness, flexure and shear" if drop_counts(forces.model) else "stiffness and shear only"
        about = "By their size against h/4 and a sixth of the longest spans, the drop panels count for"
        sheet.state("drop.counts_for", counts, about, two_way.DROP_SIZE, inputs=[*slab.drop, slab.h])
    weight = slab.mix.wc * volume
    if slab.beam:
        length = sum(line.measure for line in forces.model.beam_lines)
        weight += slab.beam.stem * sheet.given(
            "edge_beam.length", length, "ft", "Edge beams", symbol="lb", source="the plan"
        )
    live, dead = (
        sheet.given(
            f"heaviest.{case}",
            load,
            "psf",
            f"Mean {words} load on the panel where L/D is greatest",
            symbol=f"q{case}",
            source="the plan",
            inputs=forces.inputs,
        )
        for case, words, load in zip("LD", ("live", "dead"), loading.heaviest, strict=True)
    )
    patterns = "in patterns too" if equivalent_frame.needs_patterns(dead, live) else "on every span"
    patterns += ", and on and off the cantilevers" * bool(loading.loads.on_cantilever.any())
    sheet.state("patterns", patterns, "Live load, by L/D against 0.75", equivalent_frame.PATTERNS, inputs=[live, dead])
    sheet.part("", "Load cases", folded=True).table(
        "Factored load cases", ["Case"], ([case.label] for case in loading.cases)
    )
    return sheet.let("slab_weight", weight, "kip", "Weight of the structure", symbol="Ds")
