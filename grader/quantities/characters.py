"""The many characters that keyboards and word processors give for one sign."""

import re
import unicodedata

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-+")
TO_SUPERSCRIPT = str.maketrans("0123456789-+", SUPERSCRIPTS)

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−˗➖⁃", "-"),
        **dict.fromkeys("·⋅∙•×✕✖⨯∗", "*"),
        **dict.fromkeys("⁄∕÷", "/"),
        **dict.fromkeys("º˚", "°"),
    }
)
# Unicode's categories.
_INVISIBLE = "Cf"
_DASH = "Pd"


def plain(text: str) -> str:
    """Return the text with ASCII signs, `^` for raised digits, single spaces and no invisible characters."""
    if text.isascii():
        return " ".join(text.replace("**", "^").split())
    text = text.translate(_SIGNS)
    text = re.sub(f"[{SUPERSCRIPTS}]+", lambda run: "^" + run[0].translate(_FROM_SUPERSCRIPT), text)
    # A space keeps 1½ from becoming 11/2.
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    letters = []
    for letter in unicodedata.normalize("NFKC", text).translate(_SIGNS):
        category = unicodedata.category(letter)
        # A PDF may give a soft hyphen for a minus, so dropping it could change a sign.
        if category == _INVISIBLE and letter != "\N{SOFT HYPHEN}":
            continue
        # A wave dash means "about".
        if category == _DASH and letter not in "〜〰":
            letters.append("-")
        else:
            letters.append(letter)
    return " ".join("".join(letters).replace("**", "^").split())
