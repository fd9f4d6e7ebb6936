"""Turns the parts that any reader finds into a sound record, and notes what it had to mend."""

import re
from unicodedata import normalize

from pymarc import Field, Indicators, Leader, Record, Subfield

from fitxa import limits
from fitxa.marc.results import ReadProblem, RecordError

LEADER_LENGTH = 24
LEADER_TAGS = ("LDR", "000")
FIXED_TAGS = ("006", "007", "008")
TAG = re.compile(r"[0-9A-Za-z]{3}")
_INDICATOR = re.compile(r"[ 0-9A-Za-z|]")
_PILED_ACCENTS = re.compile(r"[\u0300-\u036f]{200}")
_UNPRINTABLE = re.compile(r"[^ -~]")
_TYPE_BY_CARRIER = {"s": "j", "c": "m", "v": "g"}
_AUTHORITY_ONLY = frozenset({"150", "151", "155", "400", "410", "411", "430", "450", "451", "455", "670"})


def is_control(tag: str) -> bool:
    return tag < "010" and tag.isdigit()


def is_code(code: str) -> bool:
    """Whether ISO 2709 can carry this subfield code. The validator knows which MARC 21 allows."""
    return len(code) == 1 and "!" <= code <= "~"


class RecordBuilder:
    def __init__(self) -> None:
        self.fields: list[Field] = []
        self.problems: list[ReadProblem] = []
        self._leader: str | None = None
        self._noted: set[str] = set()

    def note(self, kind: str, message: str, repaired: bool = True) -> None:
        if message not in self._noted:
            self._noted.add(message)
            self.problems.append(ReadProblem(kind, message, repaired))

    def leader(self, text: str) -> None:
        if self._leader is not None:
            raise RecordError("has two leaders")
        text = self._blanks("the leader", text)
        if _UNPRINTABLE.search(text):
            self.note("leader", "the leader holds characters that are not ASCII; read as blanks", False)
            text = _UNPRINTABLE.sub(" ", text)
        if len(text) != LEADER_LENGTH:
            self.note(
                "leader", f"the leader {text[:40]!r} has {len(text)} characters, not 24", repaired=False
            )
            text = text[:20].ljust(20) + "4500"
        self._leader = text

    def control(self, tag: str, data: str) -> None:
        if tag in LEADER_TAGS and self._leader is None:  # as Aleph and Koha export it
            self.leader(data)
            return
        tag = self._tag(tag)
        if not is_control(tag):
            self.note("field-kind", f"{tag} has no indicators or subfields; its text is kept in $a")
            self.data(tag, " ", " ", [("a", data)])
            return
        _check_size(tag, len(data))
        if tag in FIXED_TAGS:
            data = self._blanks(tag, data)
        self.fields.append(Field(tag, data=_composed(data)))

    def data(self, tag: str, first: str, second: str, subfields: list[tuple[str, str]]) -> None:
        tag = self._tag(tag)
        _check_size(tag, sum(len(value) for _, value in subfields))
        kept = [Subfield(self._code(tag, code), _composed(value)) for code, value in subfields]
        if is_control(tag):
            self.note("field-kind", f"control field {tag} has subfields; they are kept as its text", False)
            self.fields.append(Field(tag, data="".join(f"${code}{value}" for code, value in kept)))
        else:
            indicators = Indicators(self._indicator(tag, first), self._indicator(tag, second))
            self.fields.append(Field(tag, indicators, kept))

    def finish(self) -> Record:
        if self._leader is None:
            self._leader = f"00000n{self._likely_type()} a2200000 c 4500"
            self.note("leader", f"there is no leader; {self._leader!r} is assumed")
        record = Record(fields=self.fields)
        record.leader = Leader(self._leader)
        return record

    def _likely_type(self) -> str:
        tags = {field.tag for field in self.fields}
        if "245" not in tags and tags & _AUTHORITY_ONLY:
            return "z "
        carrier = next(((field.data or "")[:1] for field in self.fields if field.tag == "007"), "")
        return _TYPE_BY_CARRIER.get(carrier, "a") + "m"

    def _blanks(self, place: str, text: str) -> str:
        for stand_in in "^\xa0":
            if stand_in in text:
                self.note("blanks", f"{place} has {stand_in!r} for blanks; read as blanks")
                text = text.replace(stand_in, " ")
        return text

    def _tag(self, tag: str) -> str:
        if tag in LEADER_TAGS:
            self.note("tag", f"{tag} is the leader's tag; the field is kept as {tag[:2]}X", repaired=False)
            return f"{tag[:2]}X"
        if TAG.fullmatch(tag):
            return tag
        digits = tag.strip()
        if len(digits) < 3 and digits.isascii() and digits.isdigit() and int(digits):
            self.note("tag", f"tag {tag!r} is short; read as {digits:0>3}")
            return digits.zfill(3)
        if len(tag) == 3:
            kept = re.sub(r"[^0-9A-Za-z]", "X", tag)
            self.note("tag", f"{tag!r} is not a tag; the field is kept as {kept}", repaired=False)
            return kept
        raise RecordError(f"{tag[:20]!r} is not a tag of three letters or digits")

    def _indicator(self, tag: str, value: str) -> str:
        if _INDICATOR.fullmatch(value):
            return value
        means_blank = value.strip() in ("", "#", "\\", "_", "^")
        self.note("indicators", f"{tag} has {value[:10]!r} for an indicator; read as a blank", means_blank)
        return " "

    def _code(self, tag: str, code: str) -> str:
        if is_code(code):
            return code
        self.note(
            "subfield-code", f"{tag} has {code[:20]!r} for a subfield code; its text is kept in $?", False
        )
        return "?"


def _composed(text: str) -> str:
    if text.isascii():
        return text
    if _PILED_ACCENTS.search(text):  # sorting them takes quadratic time
        raise RecordError("one letter has hundreds of accents, which is no text")
    return normalize("NFC", text)


def _check_size(tag: str, characters: int) -> None:
    if characters > limits.VALUE_CHARACTERS:
        raise RecordError(f"{tag} is longer than the limit of {limits.VALUE_CHARACTERS:,} characters")
