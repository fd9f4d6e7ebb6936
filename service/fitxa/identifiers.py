"""Standard numbers: finding them in text, checking them and writing them as the rules ask."""

import re
from dataclasses import dataclass
from datetime import date
from functools import cache, lru_cache

from stdnum import ean, isbn

from fitxa.policy.data import Knowledge, load


class _LegalDeposit(Knowledge):
    labels: list[str]
    offices: dict[str, str]


@cache
def _legal_deposit() -> _LegalDeposit:
    return load("vocabularies/legal-deposit.yaml", _LegalDeposit)


@dataclass(frozen=True, slots=True)
class LegalDeposit:
    office: str
    number: int
    year: int

    def __str__(self) -> str:
        return f"{self.office} {self.number}-{self.year}"

    @property
    def town(self) -> str:
        """Where the office is, which is a hint of the place of publication and no more."""
        return _legal_deposit().offices[self.office]


_DEPOSIT = (
    r"(?P<office>[A-Z]{1,3})[ .\-–/:]{0,4}(?P<number>\d{1,3}[. ]\d{3}|\d{1,6})"
    r"(?: ?\.)? ?[-–—/. ] ?(?P<year>[12]\.?\d{3}|\d{2})(?!\d)"
)
_STANDARD_DEPOSIT = re.compile(r"([A-Z]{1,3}) [1-9][0-9]{0,5}-([0-9]{4})")
_BARE_DEPOSIT = re.compile(rf"\s*{_DEPOSIT}", re.IGNORECASE)


@cache
def _labelled_deposit() -> re.Pattern[str]:
    labels = "|".join(_legal_deposit().labels)
    return re.compile(
        rf"(?<![^\W\d])(?:{labels})[ .:,\-–]{{0,4}}(?:n[.º°o]{{1,2}} ?)?{_DEPOSIT}", re.IGNORECASE
    )


def find_legal_deposit(text: str) -> LegalDeposit | None:
    """The first number that the text labels as a legal deposit."""
    return next(filter(None, map(_deposit, _labelled_deposit().finditer(text))), None)


def parse_legal_deposit(value: str) -> LegalDeposit | None:
    """A value known to be a legal deposit, labelled or not."""
    bare = _BARE_DEPOSIT.match(value)
    return find_legal_deposit(value) or (_deposit(bare) if bare else None)


def is_standard_deposit(value: str) -> bool:
    """Whether it is a legal deposit written just as the rules ask."""
    found = _STANDARD_DEPOSIT.fullmatch(value)
    return (
        found is not None
        and found[1] in _legal_deposit().offices
        and 1957 <= int(found[2]) <= date.today().year
    )


def _deposit(match: re.Match[str]) -> LegalDeposit | None:
    office = match["office"].upper()
    number, year = (int(re.sub(r"\D", "", match[part])) for part in ("number", "year"))
    if year < 100:
        # Spain's numbers began in 1958.
        year += 1900 if year >= 57 else 2000
    if office not in _legal_deposit().offices or not 1957 <= year <= date.today().year + 1:
        return None
    return LegalDeposit(office, number, year)


_DASHES = re.compile(r"[‐-―−. ·-]+")
_ISBN_LABEL = re.compile(r"\b(?:e-?)?[I1l]\.? ?[S5]\.? ?[B8]\.? ?N\b|ISBN", re.IGNORECASE)
_SEPARATOR = r"[‐-―−. -]{0,3}"
_ISBN_13 = re.compile(rf"(?<!\d)9{_SEPARATOR}7{_SEPARATOR}[89](?:{_SEPARATOR}\d){{10}}(?!\d)")
_ISBN_10 = re.compile(rf"(?<![\d-])\d(?:{_SEPARATOR}\d){{8}}{_SEPARATOR}[\dXx](?![\dA-Za-z]|-\d)")
_LENGTH_NOTE = re.compile(r"(?<=N)[ -]?1[03](?=\s*:| \d)", re.IGNORECASE)
_PREFIXES: dict[tuple[int, str], str] = {}
_EAN = re.compile(r"(?<![\d-])(?:\d{13}|\d{12}|\d \d{6} ?\d{6}|\d \d{5} \d{5} \d)(?![\d-])")


def find_isbns(text: str, *, labelled: bool = False) -> list[str]:
    """What looks like an ISBN, right or wrong, with its printed hyphens.

    Ten digits count only after the label, or where the caller knows that the text is `labelled`.
    """
    text = _LENGTH_NOTE.sub(" ", text)
    found = [match[0] for match in _ISBN_13.finditer(text)]
    label = _ISBN_LABEL.search(text)
    if label or labelled:
        rest = _ISBN_13.sub(" / ", text[label.end() if label and not labelled else 0 :])
        found += [match[0] for match in _ISBN_10.finditer(rest)]
    return [_DASHES.sub("-", number).upper() for number in found if not digits(number).startswith("9790")]


def has_isbn_label(text: str) -> bool:
    return _ISBN_LABEL.search(text) is not None


def digits(number: str) -> str:
    """A standard number without its separators."""
    return re.sub(r"[^\dX]", "", number.upper())


@lru_cache(maxsize=1024)
def is_isbn(number: str) -> bool:
    bare = digits(number)
    return len(bare) in (10, 13) and not bare.startswith("9790") and bool(isbn.is_valid(bare))


def hyphenate_isbn(number: str) -> str:
    """The ISBN in its parts: as printed where the item parts it, else by the agency's ranges."""
    parts = number.split("-")
    if not is_isbn(number) or (len(parts) == (5 if len(digits(number)) == 13 else 4) and len(parts[-1]) == 1):
        return number
    bare = digits(number)
    # Finding the publisher's prefix in the agency's ranges is slow, and a catalogue has few publishers.
    prefix = next(
        filter(None, (_PREFIXES.get((len(bare), bare[:size])) for size in range(3, len(bare) - 1))), None
    )
    if prefix is None:
        *head, item, _ = isbn.split(bare)
        if not item or not head[-1]:
            return str(isbn.format(bare))
        prefix = _PREFIXES[len(bare), "".join(head)] = "-".join(filter(None, head))
    return f"{prefix}-{bare[len(digits(prefix)) : -1]}-{bare[-1]}"


@lru_cache(maxsize=1024)
def isbn13(number: str) -> str:
    """The key under which a right ISBN's two lengths are equal."""
    bare = digits(number)
    return str(isbn.to_isbn13(bare)) if len(bare) == 10 and is_isbn(number) else bare


def find_eans(text: str) -> list[str]:
    """EAN-13 and UPC-A numbers with a right check digit."""
    return [number for number in (digits(match[0]) for match in _EAN.finditer(text)) if ean.is_valid(number)]
