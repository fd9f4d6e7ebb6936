"""The OCR's known slips, mended where the text around them leaves no doubt."""

import re
import unicodedata

from fitxa.language.lexicon import forename, is_common_word, is_listed_name, surname
from fitxa.text import tidy

_SIGNS = str.maketrans("ⓒⒸⓟⓅ", "©©℗℗")
_DIGITS = str.maketrans("OoIl|", "00111")
_YEAR = r"(?:19|20)\d\d(?!\d)"
_UPPER, _LOWER = "A-ZÁÉÍÓÚÀÈÒÑÇ", "a-záéíóúàèòïüñç"
_LETTER = _UPPER + _LOWER

_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        # A trade mark's ® follows its name; before a year, or paired with ©, it is the phonogram sign.
        (rf"(?<![{_LETTER}])®(?= ?{_YEAR})", "℗"),
        (rf"^P(?= ?{_YEAR}(?![-/]))", "℗"),
        (r"(?<!\w)[®P@©](?= ?(?:[&+/,]|y|e|eta|i|et|and) ?©)", "℗"),
        (r"(?<!\w)(?:®|P)(?= ?©)", "℗"),
        (r"(© ?(?:[&+/,]|y|e|eta|i|et|and)? ?)[®P](?![^\W\d])", r"\1℗"),
        (rf"^[CcO@Q](?= ?{_YEAR}(?![-/]|\.?\d))", "©"),
        (rf"(?<=[.,;] )[C@](?= {_YEAR}(?![-/]))", "©"),
        (r"(?<!\S)@(?= \w)", "©"),
        (rf"^@(?=[{_UPPER}][{_LOWER}]+ [{_UPPER}])", "©"),
        (rf"^[Cc](?= [{_LETTER}]{{2}}.{{0,120}}\b{_YEAR})", "©"),
        (rf"^O(?= (?:de la|del|de esta|de les) |(?: [{_UPPER}][\w.]+,?){{2,6}}(?<=,) {_YEAR})", "©"),
        (r"([©℗])[©℗CP]?(?<=©©|℗℗)", r"\1"),
        (r"([©℗])(?=\w)", r"\1 "),
        (rf"(?<=[{_LETTER}]{{2}}),(?=[{_LETTER}]{{2}}|{_YEAR})", ", "),
        (rf"(?<=[{_LETTER}]{{3}}):(?=[{_UPPER}\d])", ": "),
        (r"(?<=\d): (?=[0-5]\d(?:\)|$))", ":"),
        (r"^(\d{1,2}\.):", r"\1"),
        (rf"(?<=[{_LETTER}]{{3}}) (?=,)", ""),
        (r"\b[1l|]SBN|\bI5BN|\bIS8N", "ISBN"),
        (rf"(?<![^\s«\"(])i(?=[{_UPPER}][^!¡]{{0,200}}!)", "¡"),
        (r"(?<=[Nn]\.)°|(?<=\d\.)°|(?<=\b[Nn])°", "º"),
        (rf"(?<=[{_UPPER}]{{2}})0(?![\d\-])|(?<=[{_UPPER}])0(?=[{_UPPER}]{{2}})|\b0(?=[{_UPPER}]{{3}})", "O"),
        (rf"(?<=[{_UPPER}]{{2}})l(?=[{_UPPER}]|\b)|(?<=\b[{_UPPER}])l(?=[{_UPPER}]{{2}})", "I"),
    )
]
_NUMBER = re.compile(r"(?<![^\W_])[\dOoIl|][\dOoIl|.\-/]*[\dOoIl|](?![^\W_])")
_GEMINATE = re.compile(
    r"(?<![\w.@/-])([^\W\d]*[aeiouàèéíòóú]l)[-.•:](l[aeiouàèéíòóú][^\W\d]*)", re.IGNORECASE
)
# How Catalan words with l·l start, for those that the word list lacks.
_GEMINATE_STEM = re.compile(
    r"[aei]l|(?:c[eo]|mi|pe|so|nove|inte|insta|para|exce|tranqui|cance|aquare|bruse|gori|meta|sí|nu|ve|fa)l",
    re.I,
)
# The dot is also lost outright. These endings are Catalan alone, where ll is never written in these stems.
_LOST_DOT = re.compile(r"\b(col(?=lec|labor)|il(?=lustr)|instal(?=la))(?=l[a-z]+ci(?:ó|ons)\b)", re.I)
_RUN_TOGETHER = re.compile(rf"(?<![\w@./])([{_UPPER}]?[{_LOWER}]+)([{_UPPER}][{_LOWER}]{{2,}})(?![\w@]|\.\w)")
_WRONG_I = re.compile(rf"\b[lI][{_LOWER}]{{2,}}")


def mend(text: str) -> str:
    # The recogniser knows Roman numerals as single signs.
    text = "".join(unicodedata.normalize("NFKC", c) if "Ⅰ" <= c <= "ⅿ" else c for c in text)
    text = _NUMBER.sub(_number, tidy(text.translate(_SIGNS)))
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = _LOST_DOT.sub(r"\1·", text)
    return _WRONG_I.sub(_initial, _RUN_TOGETHER.sub(_parted, _GEMINATE.sub(_geminate, text)))


def _number(match: re.Match[str]) -> str:
    """Letters among digits are digits, but for a code's prefix (O-123-2001, Oviedo) and an ordinal (1.o)."""
    prefix, number, ordinal = re.split(r"^([OI]+[-./])?(.*?)(\.o)?$", match[0])[1:4]
    count = sum(map(str.isdigit, number))
    if (
        count < 2
        or count < sum(map(str.isalpha, number))
        or re.fullmatch(r"\d\do|\d+[-./]I+[-./]\d+", number)
    ):
        return match[0]
    return (prefix or "") + number.translate(_DIGITS) + (ordinal or "")


def _geminate(match: re.Match[str]) -> str:
    first, second = match[1], match[2]
    if second.istitle():
        return match[0]
    joined = f"{first}·{second}"
    return joined if is_common_word(joined, "cat") or _GEMINATE_STEM.fullmatch(first) else match[0]


def _parted(match: re.Match[str]) -> str:
    """Two words that lost their space; a brand such as PlayStation has no name in it."""
    first, second = match[1], match[2]
    named = forename(first) or (
        is_listed_name(second) and (surname(first) or (first.islower() and is_common_word(first)))
    )
    return (
        f"{first} {second}"
        if named and len(first) > 1 and first not in ("Mc", "Mac", "De", "Di")
        else match[0]
    )


def _initial(match: re.Match[str]) -> str:
    """In sans-serif type, I and l are one shape."""
    word = match[0]
    if is_listed_name(word) or is_common_word(word):
        return word
    other = ("I" if word[0] == "l" else "l") + word[1:]
    impossible = word[0] == "l" and word[1] in "bcdfgkmnprstvxz"
    return (
        other if impossible or (is_listed_name(other) if word[0] == "l" else is_common_word(other)) else word
    )
