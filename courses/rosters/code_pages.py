"""Tells old code pages apart by how much the decoded words look like names. A lower cost is more plausible."""

import re
import unicodedata
from itertools import islice

# A tie goes to the earlier one, and the rarer ones start with a cost.
_CODE_PAGES = {"cp1252": 0.0, "cp1250": 0.0, "cp1251": 0.0, "iso8859-2": 0.5, "koi8-u": 0.5, "cp866": 1.0}

_ALPHABETS = [
    set(letters)
    for letters in (
        "ąćęłńóśźż",  # Polish
        "áäčďéěíĺľňóôŕřšťúůýž",  # Czech and Slovak
        "áéíóöőúüű",  # Hungarian
        "čćđšž",  # Croatian and Slovene
        "ăâîşţ",  # Romanian
        "àâçéèêëîïôùûüœ",  # French
        "áéíñóúü",  # Spanish
        "áàâãçéêíóôõú",  # Portuguese
        "àèéìòù",  # Italian
        "äöüßé",  # German
        "åäæöøé",  # Danish, Norwegian and Swedish
        "áæðéíóöúýþ",  # Icelandic
    )
]
_VOWEL = "[aeiouyáéíóúýąęěäöü]"
_CONSONANT = "[b-df-hj-np-tv-xzçłśźżčšžřńć]"

# The letters on whose bytes the Latin code pages disagree, each where its languages put it.
_USUAL_PLACES = {
    letter: re.compile(pattern.replace("V", _VOWEL).replace("C", _CONSONANT))
    for letter, pattern in {
        "ń": "(?<=V)ń(?!V)",
        "ñ": "(?<=V)ñ(?=V)",
        "ć": "(?<=V)ć|(?<=[śź])ć|^ć(?=[wmo])",
        "æ": "(?<!V)æ(?=C)(?!w)",
        "ę": "(?<=[^aeouy])ę(?=[bcćdgkłpśtzźż]|s[^t]|$)",
        "ê": "(?<=C)ê(?=[nmv]|s$|st|tr)|(?<=^l)ê$",
        "ą": "(?<=[^aeouy])ą(?!V)",
        "č": "(?<=V)č|č(?=V)|(?<=[šlr])č(?=k)",
        "è": "(?<=C)è(?=C{1,2}(?:e|$)|$)|(?<=Ci)è(?=[rvl]r?e)",
        "ř": "(?<=V)ř|ř(?=V.|[aí]$)",
        "ø": "(?<!V)ø(?=C|y|e$|$)",
        "ě": "(?<=[bdfmnptv])ě(?=.)",
        "ì": "(?<=C)ì$",
        "ň": "(?<=V)ň|ň(?=V)",
        "ò": "(?<=C)ò$",
        "ů": "(?<=C)ů(?=C)",
        "ù": "(?<=C)ù$",
        "ă": "(?<=C)ă(?!o)",
        "ã": "ã(?=[oe])",
        "å": "(?<!V)å",
        "à": "à(?=s?$)",
        "ď": "(?<=V)ď(?=[aáou]|$)|^ď",
        "ï": "(?<=[aeou])ï",
        "ő": "ő(?!e)",
        "õ": "õ(?=e)",
        "ű": "(?<=C)ű",
        "û": "(?<=o)û",
        "đ": "^đ|đ(?=V)",
        "ð": "(?<=[aeiouáíóú])ð(?=[rmb]|ur)",
        "ţ": "(?<=.)ţ",
        "þ": "^þ",
        "ś": "ś(?=[cćklmnńpwr]|$)",
        "œ": "œ(?=u)",
        "ź": "ź(?=[dćlmnńwrb]|$)",
        "š": "š(?=V|[tkpčťm]|$)|(?<=V)š",
        "ž": "ž(?=V|$)|(?<=V)ž",
        "ľ": "ľ(?=[aouú]|$)|(?<=V)ľ(?=[bgkns])",
        "ť": "ť(?=[aouá]|$)",
        "ĺ": "(?!)",
        "ŕ": "(?!)",
    }.items()
}
_CYRILLIC_COSTS = (
    dict.fromkeys("аеиіонврлкст", 0.6) | dict.fromkeys("мдпуяйчгбь", 1.2) | dict.fromkeys("зшхюжцыфєїщёэґъў", 2.0)
)
_SIGNS = set("№’‘“”„«»–—…\xa0")
_SIGN_IN_WORD = re.compile(r"\w№|№[a-z]|\w[“„«»…]\w|[a-z]\xa0[a-z]")
_POLISH = re.compile(rb"nazwisk|\bimi(?:\xea|e\b|ona)|albumu|indeks|\bgrup[ay]\b|\.pl\b", re.IGNORECASE)
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")


def rank_code_pages(data: bytes) -> list[tuple[float, str]]:
    """The cost of each code page that can decode the data, the most plausible first."""
    found = (word[0][:40] for word in _WORD.finditer(data) if not word[0].isascii())
    words = b" ".join(dict.fromkeys(islice(found, 1000)))
    polish = _POLISH.search(data[:5000]) is not None
    ranked = []
    for codec, cost in _CODE_PAGES.items():
        try:
            data.decode(codec)
        except UnicodeDecodeError:
            continue
        bonus = 3 if polish and codec in ("cp1250", "iso8859-2") else 0
        ranked.append((cost - bonus + text_cost(words.decode(codec)), codec))
    return sorted(ranked, key=lambda pair: pair[0])


def text_cost(text: str) -> float:
    signs = sum(0.5 if sign in _SIGNS else 8 for sign in text if not sign.isascii() and not sign.isalpha())
    signs += 8 * len(_SIGN_IN_WORD.findall(text))
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.isascii()]
    return signs + sum(map(_word_cost, words)) + 0.5 * _languages("".join(words).lower())


def _word_cost(word: str) -> float:
    odd_case = 0 if re.sub("^Ma?c", "", word).replace("ß", "").isupper() or word[1:] == word[1:].lower() else 4
    word = word.lower()
    return odd_case + (_cyrillic_cost(word) if re.search("[\u0400-\u04ff]", word) else _latin_cost(word))


def _cyrillic_cost(word: str) -> float:
    # Ukrainian is often typed with a Latin i.
    latin = len(re.findall("[a-hj-z]", word))
    cost = sum(_CYRILLIC_COSTS.get(letter, 6) for letter in word if not letter.isascii())
    impossible = len(re.findall("^[ьыъ]|[аеиіоуяюєїыэь][ьыъ]|[бвгджзклмнпрстфхцчшщ]й", word))
    return cost + 4 * impossible + (5 + latin if latin else 2 * (len(re.sub("[^i]", "", word)) * 2 >= len(word)))


def _latin_cost(word: str) -> float:
    marked = [(position, letter) for position, letter in enumerate(word) if not letter.isascii()]
    cost = sum(_letter_cost(word, position, letter) for position, letter in marked)
    return cost + 3 * max(_languages(word) - 1, 0) + (1.5 * len(word) if len(marked) == len(word) else 0)


def _letter_cost(word: str, position: int, letter: str) -> float:
    if not any(letter in alphabet for alphabet in _ALPHABETS):
        return 3 if unicodedata.name(letter, "").startswith("LATIN") else 8
    return 1 if letter not in _USUAL_PLACES or _USUAL_PLACES[letter].match(word, position) else 3.5


def _languages(text: str) -> int:
    """About how many Latin alphabets it takes to write the text."""
    left, count = set(text) & set().union(*_ALPHABETS), 0
    while left:
        left, count = min((left - alphabet for alphabet in _ALPHABETS), key=len), count + 1
    return count
