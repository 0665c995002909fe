import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.errors import UnreadableError
from grader.file_format.parameters import number_in
from grader.i18n import LANGUAGES, has_decimal_comma, language
from grader.quantities.printing import AS_TYPED, print_number, print_quantity
from grader.quantities.units import Unit, read_unit

seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)

SPELLINGS = {
    (-12.5, "kN*m"): [
        *("‐12.5", "‑12.5", "‒12.5", "—12.5", "－１２．５", "﹣12,50", "− 12,5", "\u200e-12.5\u200f", "\t-12.5\n"),
        *("-012.500", "-125e-1", "-1.25 E 1", "-1,25е1", "-1.25 x 10^1", "-1,25х10^1", "-125×10⁻¹", "-125*10^(-1)"),
        *("-125*10**-1", "-125·10^{-1}", "25/-2", "-(25/2)", "(-12.5)", "-25 / 2", "-25÷2", "-(5/4)*10^1"),
        *("M = -12.5", "=-12.5", "≈ -12,5", "M_A=-12.5 kNm", "M₁ = -12.5", "-12.5kNm", "-12.5 kN m", "-12.5 KNM"),
        *("-12.5 kN.m", "-12.5 kN⋅m", "-12.5 kN×m", "-12.5 kN x m", "-12.5 m*kN", "-12.5 [kNm]", "-12.5 (kN·m)"),
        *("-12,5 кНм", "-12,5 кн*м", "-12,5 kH·м", "-12,5 кН м.", "-12\u00a0500 Н·м", "-12\u202f500 Nm", "-12'500 Nm"),
        *("-12,500.0 Nm", "-12.500,0 Nm", "-1250 kNcm", "-12 500 000 Nmm", "-12,500,000 N·mm", "-0.0125 MNm"),
        *("-1250 daN·m", "-25/2 kNm", "-12.5 kJ", "-12,5 кДж"),
    ],
    (0.5, "mm"): [".5", ",5", "0,500", "½", "1⁄2 mm", "500 µm", "500 μm", "500 um", "500 мкм", "0.000 5 m", "0,05 см"],
    (1000, ""): ["1000.", "1 000", "1e3", "1E+03", "10^3", "10³", "1/10^-3", "1,000e3", "100000 %"],
    (150, "MPa"): ["150 N/mm2", "150 N/mm²", "150 N mm^-2", "150 МПа", "150 mpa", "15 кН/см²", "0.15 GPa", "1.5e8 Pa"],
    (8, "kN/m"): ["8 кН/м", "8 N/mm", "8 kN / m", "8 kN·m⁻¹", "8 kNm-1"],
    (1.2e-5, "1/degC"): ["1.2e-5 1/K", "1.2e-5/°C", "12·10⁻⁶ 1/°С", "1.2e-5 K^-1", "1.2e-5 1/℃"],
    (math.pi / 6, "rad"): ["30°", "30 º", "30 deg", "30 degrees", "30 град"],
    (2, "mrad"): ["0.002 rad", "0,002 рад", "2 мрад", "2000 µrad"],
    (6000, "kN*m/rad"): ["6000 kNm", "6 MNm/rad", "6 kNm/mrad"],
    (0, "kN"): ["0", "-0", "0,0", "0,000", "0e5", "0/7", "0 N"],
}

REFUSALS = {
    "could mean": ["1,250", "-12,500 Nm", "1/3,000"],
    "more than one number": ["1 5", "12, 5", "12 ,5", "12 50", "1 1/2", "1½", "1.5 10^3", "10^2.5", "1/2 3"],
    "more than one decimal mark": ["1.2.3", "1,2,3", "12..5", "1.5.10^3", "1,25.5"],
    "is a calculation": ["12-5", "12+5", "3*4", "12·5", "5²", "2^3", "1.25*10-3", "1/2/3"],
    "above or below the line": ["1/2*10^3"],
    "divides by zero": ["1/0", "1/0,0"],
    "out of range": ["1e101", "1e-400", "10^999999999", "99e100"],
    "too long": ["1" * 201],
    "not a number": [
        *("-", ".", "--5", "+-5", "±5", "~5", "〜5", ">5", "e5", "NaN", "∞", "(5", "kNm", "5 *", "١٢"),
        # A soft hyphen is what some PDFs give for a minus; lowered and ringed digits are no plain digits.
        *("\u00ad12.5", "10₃", "1①"),
    ],
    "not a unit": [
        "5 tons",
        "5 т·м",
        "5-",
        "5e",
        "0x1F",
        "1_000",
        "5 kNm cw",
        "1:2",
        "5 kN m 2",
        "5 kNm %",
        "5°3",
        "1.25e\u00ad3",
    ],
    "two ways": ["5 mN·m", "5 mNm", "5 Mm", "5 kN/m*m", "5 kN/m m", "5 kN/m.m"],
    "is needed": ["5 kN", "5 kN/m", "5 kNmm2", "5 %", "5°", "5 kNm°", "5 kNm mrad"],
}


@pytest.mark.parametrize(("value", "unit", "text"), [(*key, text) for key in SPELLINGS for text in SPELLINGS[key]])
def test_a_spelling_is_read(value, unit, text):
    assert float(number_in(text, read_unit(unit))) == pytest.approx(value, rel=1e-14, abs=0)


@pytest.mark.parametrize(("reason", "text"), [(reason, text) for reason in REFUSALS for text in REFUSALS[reason]])
def test_doubtful_text_is_refused_with_a_reason(reason, text):
    with pytest.raises(UnreadableError, match=reason):
        number_in(text, read_unit("kN*m"))


def test_a_conversion_cannot_carry_a_number_out_of_range():
    with pytest.raises(UnreadableError, match="out of range"):
        number_in("1e100 GN^24", read_unit("N^24"))


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (-12.5, "−12.5"),
        (-0.0, "0"),
        (1 / 3, "0.3333"),
        (1250, "1250"),
        (123456.7, "123\u202f457"),
        (9999.99, "10\u202f000"),
        (0.00012345678, "0.0001235"),
        (1.2e-5, "1.2×10⁻⁵"),
        (2e8, "2×10⁸"),
    ],
)
def test_a_number_is_printed_as_a_textbook_would(value, printed):
    assert print_number(value) == printed


NAMES = ["N", "kN", "MN", "mm", "cm", "m", "µm", "MPa", "J", "degC", "K"]
powers = st.integers(-4, 4).filter(bool) | st.fractions(-2, 2, max_denominator=3).filter(bool)
units = st.sampled_from(["", "%", "deg", "rad", "mrad", "kN*m/rad", "kN*m^2*rad", "1/deg"]).map(read_unit) | (
    st.dictionaries(st.sampled_from(NAMES), powers, min_size=1, max_size=3).map(lambda d: Unit(tuple(d.items())))
)
sizes = st.floats(1e-60, 1e60) | st.floats(1e-6, 1e8) | st.integers(0, 10**7).map(lambda number: number / 1000)


@seeded
@given(sizes, st.sampled_from([1, -1]), units, st.sampled_from([3, 4, 6, AS_TYPED]))
@pytest.mark.parametrize("code", LANGUAGES)
def test_a_printed_quantity_reads_back_as_itself(code, size, sign, unit, figures):
    with language(code):
        printed = print_quantity(sign * size, unit, figures)
    read = float(number_in(printed, unit, decimal_comma=has_decimal_comma(code)))
    assert read == pytest.approx(sign * size, rel=0.51 * 10 ** (1 - figures), abs=0)


PIECES = [*"0159.,-+−/*^()[] eE×²⁻½'=%°\u00a0\u00ad\0₂٣", "10", "000", "e99", "10^", "kN", "m", "мм", "rad", "1/"]


@settings(seeded, max_examples=600)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join), units)
def test_any_text_is_a_finite_number_or_unreadable(text, unit):
    with suppress(UnreadableError):
        assert math.isfinite(number_in(text, unit))
