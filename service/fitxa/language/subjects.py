"""The parts of a subject heading."""

import re

from fitxa.language import lexicon


def subdivision_code(part: str) -> str:
    if re.match(r"(?i)\d{3,4}|s(?:\.|iglos?) [ivx]+|[ivx]+\. m", part):
        return "y"
    return "z" if lexicon.place(part) and not lexicon.is_common_word(part) else "x"
