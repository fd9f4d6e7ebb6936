"""Small records for the validator's tests."""

from functools import cache

from fitxa.marc import from_lines, to_lines
from fitxa.policy.profiles import load_profile
from fitxa.validation import Validator

BOOK = [
    "LDR 00000nam#a2200000#c#4500",
    "008 240115s2019####sp############000#1#spa#d",
    "100 1# $aIriarte, Nerea",
    "245 10 $aMareas vivas$cNerea Iriarte",
    "260 ## $aBilbao$bKaia$c2019",
]
SOUND = ["LDR 00000njm#a2200000#c#4500", "008 240115s2019####sp#rcn##############spa#d"]
AUTHORITY = [
    "LDR 00000nz##a2200000n##4500",
    "008 240115nn#adznnaabn##########|n#aac#####c",
    "100 1# $aIriarte, Nerea",
]


@cache
def validator(profile="marc21"):
    return Validator(load_profile(profile))


def record(*lines, base=BOOK):
    """The base record with these lines in place of those with their tags. A bare tag removes its field."""
    kept = [line for line in base if line[:3] not in {new[:3] for new in lines}]
    return from_lines(sorted(kept + [line for line in lines if line[3:]], key=lambda line: line[:3]))


def fixed(start, text, base=BOOK):
    """The base record's 008 with this text from a position on."""
    data = base[1][4:]
    return f"008 {data[:start]}{text}{data[start + len(text) :]}"


def mend(subject, profile="marc21"):
    """The lines that fixing adds."""
    before = to_lines(subject)
    validator(profile).fix(subject)
    return [line for line in to_lines(subject) if line not in before]
