"""Specs of one-way floors on plans, and their results by id."""

from support.runs import run_text

JOISTS = {
    "type": "one_way_joist",
    "span": "x",
    "slab": "4.5 in",
    "pan": {"width": "30 in", "depth": "14 in", "taper": 0},
    "joist": {"width": "6 in"},
}
SLAB = {"type": "one_way_slab", "span": "x", "spacing": "10 ft"}


def plan_spec(system=JOISTS, x=(24, 24, 24), y=(20,), load=None, grid=None, top=None, **plan):
    return {
        "codes": "IBC 2021",
        "loads": {"use": load or {"dead": "15 psf", "live": "100 psf", "reducible": False}},
        "grid": {
            "x": [f"{each} ft" for each in x],
            "y": [f"{each} ft" for each in y],
            "column": "12 in",
            "edge": "0 in",
        }
        | (grid or {}),
        "plans": {"floor": {"systems": {"s": system}, **plan}},
        **(top or {}),
    }


def checks_of(results):
    return {check.id: check for page in results.pages for check in page.sheet.checks}


class Run:
    def __init__(self, *arguments, **keys):
        self.results = run_text(plan_spec(*arguments, **keys))
        self.values = {step.id.removeprefix("floor.s."): step.value for step in self.results.steps}
        self.checks = {id.removeprefix("floor.s."): check for id, check in checks_of(self.results).items()}
        self.sizes = next(iter(self.results.sizes.values()))
        self.not_ok = {id: check.status for id, check in self.checks.items() if not check.ok}

    def on_line(self, letter, case="L"):
        return sum(self.values[f"column_{letter}{number}.{case}"] for number in (1, 2))
