"""Tells old code pages apart by how much the decoded words look like names. A lower cost is more plausible.

The guesser is our own because a roster is not prose. It may be a few names among ASCII addresses and IDs, and one
letter may be all that tells two code pages apart, as in Maitê and Maitę. So it goes by where each language puts such
letters in a word, and by the titles that Polish lists have. It ranks all the code pages, so that the instructor can be
told when a second one fits almost as well.
"""

import re
import unicodedata
from itertools import islice

# A tie goes to the earlier one, and the rarer ones start with a cost.
_STARTING_COSTS = {"cp1252": 0.0, "cp1250": 0.0, "cp1251": 0.0, "iso8859-2": 0.5, "koi8-u": 0.5, "cp866": 1.0}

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
_USUAL_POSITIONS = {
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
_USUAL_SIGNS = set("№’‘“”„«»–—…\xa0")
_SIGN_IN_WORD = re.compile(r"\w№|№[a-z]|\w[“„«»…]\w|[a-z]\xa0[a-z]")
_POLISH_HINT = re.compile(rb"nazwisk|\bimi(?:\xea|e\b|ona)|albumu|indeks|\bgrup[ay]\b|\.pl\b", re.IGNORECASE)
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")

# Only a sample of the file is judged.
_MOST_WORDS = 1000
_LONGEST_WORD = 40
_BYTES_SEARCHED_FOR_HINT = 5000

# The costs are on a scale where an accented letter in its usual position costs 1.
_POLISH_BONUS = 3
_USUAL_SIGN_COST = 0.5
_ODD_CHARACTER_COST = 8
_ODD_CASE_COST = 4
_ALPHABET_COST = 0.5
_SECOND_ALPHABET_IN_WORD_COST = 3
_RARE_LATIN_LETTER_COST = 3
_MISPLACED_LETTER_COST = 3.5
_ALL_ACCENTED_COST_PER_LETTER = 1.5
_RARE_CYRILLIC_LETTER_COST = 6
_IMPOSSIBLE_PAIR_COST = 4
_LATIN_IN_CYRILLIC_COST = 5
_MOSTLY_LATIN_I_COST = 2


def rank_code_pages(data: bytes) -> list[tuple[float, str]]:
    """Return the cost and the name of each code page that can decode the data, the most plausible first."""
    words = (match[0][:_LONGEST_WORD] for match in _WORD.finditer(data) if not match[0].isascii())
    sample = b" ".join(dict.fromkeys(islice(words, _MOST_WORDS)))
    looks_polish = _POLISH_HINT.search(data[:_BYTES_SEARCHED_FOR_HINT]) is not None
    ranking = []
    for codec, cost in _STARTING_COSTS.items():
        try:
            data.decode(codec)
        except UnicodeDecodeError:
            continue
        if looks_polish and codec in ("cp1250", "iso8859-2"):
            cost -= _POLISH_BONUS
        ranking.append((cost + text_cost(sample.decode(codec)), codec))
    return sorted(ranking, key=lambda pair: pair[0])


def text_cost(text: str) -> float:
    """Return how implausible the characters outside ASCII make the text as a list of names."""
    signs = (character for character in text if not character.isascii() and not character.isalpha())
    sign_cost = sum(_USUAL_SIGN_COST if sign in _USUAL_SIGNS else _ODD_CHARACTER_COST for sign in signs)
    sign_cost += _ODD_CHARACTER_COST * len(_SIGN_IN_WORD.findall(text))
    words = [word for word in re.findall(r"[^\W\d_]+", text) if not word.isascii()]
    alphabet_count = _count_alphabets("".join(words).lower())
    return sign_cost + sum(map(_word_cost, words)) + _ALPHABET_COST * alphabet_count


def _word_cost(word: str) -> float:
    is_in_capitals = re.sub("^Ma?c", "", word).replace("ß", "").isupper()
    has_inner_capital = word[1:] != word[1:].lower()
    word = word.lower()
    is_cyrillic = re.search("[\u0400-\u04ff]", word)
    cost = _cyrillic_cost(word) if is_cyrillic else _latin_cost(word)
    if has_inner_capital and not is_in_capitals:
        cost += _ODD_CASE_COST
    return cost


def _cyrillic_cost(word: str) -> float:
    cost = sum(_CYRILLIC_COSTS.get(letter, _RARE_CYRILLIC_LETTER_COST) for letter in word if not letter.isascii())
    impossible_count = len(re.findall("^[ьыъ]|[аеиіоуяюєїыэь][ьыъ]|[бвгджзклмнпрстфхцчшщ]й", word))
    cost += _IMPOSSIBLE_PAIR_COST * impossible_count
    # Ukrainian is often typed with a Latin i, so that letter counts only if it is half of the word.
    latin_count = len(re.findall("[a-hj-z]", word))
    if latin_count:
        cost += _LATIN_IN_CYRILLIC_COST + latin_count
    elif 2 * word.count("i") >= len(word):
        cost += _MOSTLY_LATIN_I_COST
    return cost


def _latin_cost(word: str) -> float:
    accented = [(position, letter) for position, letter in enumerate(word) if not letter.isascii()]
    cost = sum(_letter_cost(word, position, letter) for position, letter in accented)
    cost += _SECOND_ALPHABET_IN_WORD_COST * max(_count_alphabets(word) - 1, 0)
    if len(accented) == len(word):
        cost += _ALL_ACCENTED_COST_PER_LETTER * len(word)
    return cost


def _letter_cost(word: str, position: int, letter: str) -> float:
    if not any(letter in alphabet for alphabet in _ALPHABETS):
        is_latin = unicodedata.name(letter, "").startswith("LATIN")
        return _RARE_LATIN_LETTER_COST if is_latin else _ODD_CHARACTER_COST
    if letter in _USUAL_POSITIONS and not _USUAL_POSITIONS[letter].match(word, position):
        return _MISPLACED_LETTER_COST
    return 1


def _count_alphabets(text: str) -> int:
    """Return about how many Latin alphabets it takes to write the text."""
    uncovered = set(text) & set().union(*_ALPHABETS)
    count = 0
    while uncovered:
        # Take the alphabet that covers the most of the remaining letters.
        uncovered = min((uncovered - alphabet for alphabet in _ALPHABETS), key=len)
        count += 1
    return count
