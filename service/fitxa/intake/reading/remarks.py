"""Subjects and class numbers that a cataloguer's remarks give."""

import re

from fitxa.description import Description, Element, Fact
from fitxa.policy.clues import find

_CLASS = re.compile(r"(?i)[,;]? ?\(?\b(?:udc|cdu|shu)a?:? ?([\d(][\d.:()'/=+-]{0,60})")
_SENTENCE_END = re.compile(r"(?<=[^\W\d_]{2})\.(?: |$)|; |$")


def read_remarked_subjects(description: Description) -> None:
    """Moves "Materia: Setas / Perretxikoak (CDU 582.28)" out of the remarks, where its words would mislead."""
    remarks = []
    for fact in description.all(Element.REMARK):
        text = fact.value
        for match in _CLASS.finditer(text):
            number = match[1].rstrip(".:")
            number = number[:-1] if number.count(")") > number.count("(") else number
            description.add(Element.CLASSIFICATION, number, *fact.evidence)
        text = _CLASS.sub(".", text)
        label = find("computer.subject", text)
        if label and re.match(r" ?:| [A-ZÁÉÍÓÚ]", text[label.end() :]):
            end = _SENTENCE_END.search(text, label.end())
            assert end is not None
            pair = re.split(r" [/=|] ", text[label.end() : end.start()].strip(" :."))
            description.add(Element.SUBJECT, "; ".join(pair), *fact.evidence)
            text = text[: label.start()] + text[end.end() :]
        remarks.append(Fact(text.strip(), fact.evidence, fact.doubt))
    description.facts[Element.REMARK] = [fact for fact in remarks if fact.value]
