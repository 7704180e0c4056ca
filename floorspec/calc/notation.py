"""How one number or one symbol is written."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from floorspec.calc.units import pretty_unit, scale

_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "eta": "η",
    "theta": "θ", "lam": "λ", "mu": "μ", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "psi": "ψ", "Omega": "Ω", "sum": "Σ", "root": "√",
}  # fmt: skip
_LETTER = re.compile(rf"(?:^|(?<=_))({'|'.join(_LETTERS)})(?:_|(?=\d)|$)")
_PRIMED = re.compile(r"(?<![A-Za-z])fc(?![A-Za-z])")
_NOISE = 1e-11
# Lifts a value that sits on a rounding tie clear of it, so that the last bit cannot change the text.
TIE_BREAK = 1 + 1e-12


def number_text(number: float, digits: int = 4) -> str:
    """`digits` significant digits, whole numbers in full, no exponent and no trailing zeros."""
    text = "%.*g" % (digits, number * TIE_BREAK)  # noqa: UP031 (the quickest form, on the hottest path)
    if "e" not in text:
        return "0" if text == "-0" else text
    if abs(number) >= 1:
        return f"{number * TIE_BREAK:.0f}" if abs(number) < 1e11 else f"{float(f'{number:.10g}'):.0f}"
    if abs(number) < _NOISE:
        return "0"
    return f"{float(text):.{digits + 11}f}".rstrip("0")


def settled(number: float) -> float:
    """The number without its last bits, which must not decide between equals."""
    return float(f"{number:.9g}")


def show(value: float, unit: str = "", digits: int = 4) -> str:
    """An internal value as people read it: `show(324.0, "ft")` is `27 ft`."""
    text = number_text(float(value) / scale(unit), digits).replace("-", "−")
    return f"{text} {pretty_unit(unit)}" if unit else text


def spec_text(value: float, unit: str) -> str:
    """An internal value as a spec would give it, with enough digits to read back the same."""
    return f"{float(value) / scale(unit):.12g} {unit}"


@lru_cache(maxsize=1024)
def ratio_text(ratio: float | None) -> str:
    """Two decimals, or as many as it takes for a ratio over 1 not to read as 1."""
    if ratio is None or math.isinf(ratio):
        return ""
    ratio *= TIE_BREAK
    decimals = 2
    while ratio > 1 + 1e-9 and round(ratio, decimals) <= 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"


@lru_cache(maxsize=4096)
def constant_text(number: float) -> str:
    """A number written in a formula: `2/3` and `π` stay as they were typed."""
    if number == math.pi:
        return "π"
    if float(f"{number:.6g}") != number:
        for below in (3, 6, 7, 9, 11, 12, 15, 24, 60):
            if abs(number * below - round(number * below)) < 1e-12 and round(number * below) % below:
                return f"({round(number * below)}/{below})".replace("-", "−")
    text = number_text(number, 6)
    return f"(−{text[1:]})" if text[0] == "-" else text


@lru_cache(maxsize=4096)
def pretty_symbol(name: str) -> str:
    """A Python name as a symbol: `phi_Mn` is `φMn`, `fc` is `f′c`."""
    return _PRIMED.sub("f′c", _LETTER.sub(lambda match: _LETTERS[match[1]], name))


def feet_and_inches(length: float) -> str:
    """As a drawing is dimensioned, to an eighth of an inch: `27'-6 1/2"`."""
    feet, eighths = divmod(round(float(length) * 8), 96)
    inches, part = divmod(eighths, 8)
    common = math.gcd(part, 8)
    return f"{feet}'-{inches}" + (f' {part // common}/{8 // common}"' if part else '"')


def first_few(names: Sequence[str], most: int) -> str:
    """A list in a sentence, which counts what it leaves out."""
    return ", ".join(names[:most]) + f" and {len(names) - most} more" * (len(names) > most)
