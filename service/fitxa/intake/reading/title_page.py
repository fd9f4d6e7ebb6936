"""The chief source: telling title, subtitle, people and publisher apart on a title page, cover or label."""

import re
from dataclasses import dataclass, field

from fitxa.description import Element, Role
from fitxa.intake.pages import Line
from fitxa.intake.reading.blocks import Block, blocks
from fitxa.intake.reading.credits import (
    Statement,
    add_statement,
    is_role_label,
    list_likeness,
    parse_statement,
    split_names,
)
from fitxa.intake.reading.foot import read_foot
from fitxa.intake.reading.imprint import Imprint
from fitxa.intake.reading.reading import Reading
from fitxa.intake.reading.titles import is_praise, read_titles
from fitxa.language.capitals import is_shouted
from fitxa.language.names import LIKELY_PERSON, is_body
from fitxa.policy.clues import find, is_just, opens_with, says
from fitxa.text import fold

# With no likelier name on the page, this much is taken as the author's, with a doubt.
_POSSIBLE_AUTHOR = 0.38


@dataclass(slots=True)
class _Credited:
    statement: Statement
    lines: tuple[Line, ...]
    doubt: str | None = None
    bare: bool = False  # names with no wording, which join the names above them


@dataclass(slots=True)
class _Layout:
    order: list[Block]
    free: list[Block]
    credited: dict[Block, _Credited] = field(default_factory=dict)

    def credit(self, block: Block, credited: _Credited, *others: Block) -> None:
        self.credited[block] = credited
        self.free = [other for other in self.free if other is not block and other not in others]


def read_title_page(
    reading: Reading, lines: list[Line], imprint: Imprint, *, doubt: str | None = None
) -> None:
    """Keeps all that the page gives. `doubt` marks the title and names, as when they come from a cover."""
    found = [
        block for block in blocks(read_foot(reading, lines, imprint)) if re.search(r"[^\W_]", block.text)
    ]
    layout = _Layout(found, [block for block in found if not is_just("credits.various", block.text)])
    _find_statements(layout)
    quiet = [block for block in layout.free if not is_praise(block, layout.order)]
    layout.free = quiet or layout.free
    _find_authors(reading, layout, imprint)
    _find_bodies(reading, layout, imprint)
    ambiguous = next((credited.doubt for credited in layout.credited.values() if credited.doubt), None)
    left = read_titles(reading, layout.free, layout.order, doubt=ambiguous or doubt)
    _keep_credits(reading, layout, doubt)
    _guess_publisher(reading, layout, left, imprint)


def _find_statements(layout: _Layout) -> None:
    for index, block in enumerate(layout.order):
        if block not in layout.free or len(layout.free) == 1:
            continue
        following = layout.order[index + 1 : index + 2]
        if statement := parse_statement(block.text):
            layout.credit(block, _Credited(statement, block.lines))
        elif following and is_role_label(block.text) and len(layout.free) > 2:
            joint = (
                " " if says("credits.filler", block.text.split()[-1]) or block.text.endswith(":") else ": "
            )
            if statement := parse_statement(block.text + joint + following[0].text):
                layout.credit(block, _Credited(statement, block.lines + following[0].lines), following[0])


def _likeness(reading: Reading, block: Block, imprint: Imprint) -> float:
    """The words' own likeness to names, raised when the copyright or the catalogue knows them."""
    score = list_likeness(block.text)
    owned = any(fold(block.text) == fold(owner) for owner in imprint.owners)
    known = reading.known(block.text) == "person"
    return max(score + 0.3, LIKELY_PERSON) if (owned and not is_body(block.text)) or known else score


def _find_authors(reading: Reading, layout: _Layout, imprint: Imprint) -> None:
    scores = {block: _likeness(reading, block, imprint) for block in layout.free}
    people = [block for block in layout.free if scores[block] >= LIKELY_PERSON]
    doubt = None
    has_author = any(credited.statement.role == Role.AUTHOR for credited in layout.credited.values())
    if not people and not has_author and len(layout.free) > 1:
        best = max(layout.free, key=scores.__getitem__)
        people, doubt = ([best], "doubt.title-or-name") if scores[best] >= _POSSIBLE_AUTHOR else ([], None)
    if subject := _name_as_title(layout, people, scores, has_author):
        people.remove(subject)
        doubt = "doubt.title-or-name"
    for block in people:
        index = layout.order.index(block)
        above = layout.credited.get(layout.order[index - 1]) if index else None
        # Names listed under "Ilustraciones de A," share that role.
        continued = above is not None and not above.bare and above.statement.text.rstrip().endswith(",")
        role = above.statement.role if above and continued else Role.AUTHOR
        statement = Statement(role, split_names(block.text), block.text)
        layout.credit(block, _Credited(statement, block.lines, doubt, bare=True))


def _name_as_title(
    layout: _Layout, people: list[Block], scores: dict[Block, float], has_author: bool
) -> Block | None:
    """The name that is the title: of a biography, or of a novel called after its hero."""
    others = [block for block in layout.free if block not in people]
    subordinate = all(
        says("title.life-of", block.text)
        or is_just("title.form", block.text)
        or not re.search(r"[^\W\d_]{2}", block.text)
        for block in others
    )
    dwarfed = len(people) > 1 and all(
        0 < block.size < 0.4 * max(name.size for name in people) for block in others
    )
    if not people or not (subordinate or dwarfed or (has_author and _leads(layout, people[0]))):
        return None
    described = [
        name
        for name in people
        for block in others
        if layout.order.index(block) == layout.order.index(name) + 1
    ]
    lone = [name for name in people if len(split_names(name.text)) == 1] or people
    return (
        described[0]
        if described
        else max(lone, key=lambda name: (name.size, -round(scores[name], 1), layout.order.index(name)))
    )


def _leads(layout: _Layout, block: Block) -> bool:
    return block is layout.free[0] and block.size >= max(other.size for other in layout.free)


def _find_bodies(reading: Reading, layout: _Layout, imprint: Imprint) -> None:
    """A body under a person's name is their affiliation; above the title it shares in the work."""
    for block in list(layout.free):
        text, index = block.text, layout.order.index(block)
        under_name = index > 0 and layout.order[index - 1] in layout.credited
        if len(layout.free) == 1:
            return
        if under_name and (
            says("credits.affiliation", text)
            or (_names_body(text) and block is not layout.free[0] and block is not layout.order[-1])
        ):
            layout.free.remove(block)
        elif (
            _names_body(text)
            and (index == 0 or not layout.credited)
            and block.size <= max(other.size for other in layout.free if other is not block)
        ):
            rest = " ".join(other.text for other in layout.free if other is not block)
            own = says("credits.administrative", rest) or says("credits.own", reading.remarks)
            if own or (
                index == 0 and (not is_shouted(text) or imprint.house(text) or reading.mentions(text) > 1)
            ):
                layout.credit(
                    block,
                    _Credited(Statement(Role.AUTHOR if own else Role.EDITOR, [text], text), block.lines),
                )


def _names_body(text: str) -> bool:
    """Spanish names a body from its first word and Basque from its last; a title may hold the word anywhere."""
    mark = find("credits.body", text)
    words = [word for word in text.split() if len(word) > 3]
    at_edge = (
        mark is not None
        and (mark.start() < 6 or mark.end() == len(text))
        and not opens_with("title.hanging", text)
    )
    return at_edge and len(words) > 1 and sum(word[0].isupper() for word in words) > 0.7 * len(words)


def _keep_credits(reading: Reading, layout: _Layout, doubt: str | None) -> None:
    merged: list[_Credited] = []
    for block in layout.order:
        credited = layout.credited.get(block)
        if credited and credited.bare and merged and merged[-1].statement.role == credited.statement.role:
            last = merged[-1]
            text = f"{last.statement.text.rstrip(' ,')}, {credited.statement.text}"
            last.statement = Statement(
                last.statement.role, last.statement.names + credited.statement.names, text
            )
            last.lines += credited.lines
        elif credited:
            merged.append(credited)
    for credited in merged:
        add_statement(reading, credited.statement, *credited.lines, doubt=credited.doubt or doubt)


def _guess_publisher(reading: Reading, layout: _Layout, left: list[Block], imprint: Imprint) -> None:
    """A short line that closes the page, and that nothing else explains."""
    if (
        left
        and left[-1] is layout.order[-1]
        and not reading.description.first(Element.PUBLISHER)
        and not imprint.best()
    ):
        block = left[-1]
        short = len(block.text.split()) <= 4 or is_body(block.text)
        if short and re.search(r"[^\W\d_]{3}", block.text) and (not block.size or block.top > 0.7):
            reading.add(Element.PUBLISHER, reading.name(block.text), *block.lines, doubt="doubt.publisher")
