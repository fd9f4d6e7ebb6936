"""The words on a box that tell the file's genre."""

from fitxa.description import Element
from fitxa.intake.pages import Line
from fitxa.intake.reading.computer.box import is_badge
from fitxa.intake.reading.reading import Reading
from fitxa.policy.clues import find, says
from fitxa.policy.computer import platforms
from fitxa.policy.computer_wordings import game_genres, named_platforms, program_genres


def read_genres(reading: Reading, lines: list[Line]) -> None:
    """The words that tell the genre, unless the cataloguer has. The first line that names one decides."""
    description = reading.description
    required = {
        evidence
        for fact in description.all(Element.REQUIREMENTS, Element.AWARD, Element.OTHER_FORM)
        for evidence in fact.evidence
    }
    lines = [
        line for line in lines if line.evidence not in required and not says("computer.legal", line.text)
    ]
    for line in lines:
        if says("computer.genre-children", line.text):
            description.add(Element.AUDIENCE, _words("computer.genre-children", line.text), line.evidence)
    remarks = " ".join(fact.value for fact in description.all(Element.REMARK))
    if game_genres(remarks) or program_genres(remarks):
        return
    is_game = _is_game(reading, lines)
    for line in lines:
        found = game_genres(line.text) if is_game else program_genres(line.text)
        for key in found:
            description.add(Element.GENRE, _genre_words(key, line.text), line.evidence)
        if found and not is_game:
            description.add(Element.GENRE, _type_words(lines), line.evidence)
        if found and (
            is_game or not set(found) & {"word-processor", "spreadsheet", "database"} or "office" in found
        ):
            return
    if is_game:
        guesses = (
            (key, line)
            for line in lines
            if not is_badge(line.text)
            for key in game_genres(line.text, is_label=True)
        )
        for key, line in list(guesses)[:1]:
            description.add(
                Element.GENRE, _genre_words(key, line.text), line.evidence, doubt="doubt.genre-from-blurb"
            )
        for line in [line for line in lines if says("computer.game", line.text)][:1]:
            description.add(Element.GENRE, _words("computer.game", line.text), line.evidence)
    elif not description.first(Element.GENRE):
        description.add(Element.GENRE, _type_words(lines), *(line.evidence for line in lines[:1]))


def _is_game(reading: Reading, lines: list[Line]) -> bool:
    description = reading.description
    consoles = [
        key for key in named_platforms(description.value(Element.PLATFORM)) if platforms()[key].console
    ]
    if (
        consoles
        or description.first(Element.PLAYERS)
        or any(says("computer.game", line.text) and game_genres(line.text) for line in lines)
    ):
        return True
    if any(program_genres(line.text) for line in lines):
        return False
    return bool(description.first(Element.AGE_RATING)) or any(
        game_genres(line.text) or says("computer.game", line.text) for line in lines
    )


def _words(name: str, text: str) -> str:
    match = find(name, text)
    return text[match.start() : match.end()] if match else ""


def _genre_words(key: str, text: str) -> str:
    return _words(f"computer.genre-{key}", text) or _words(f"computer.word-{key}", text)


def _type_words(lines: list[Line]) -> str:
    """Any words that tell the type of file."""
    return next(
        (
            words
            for line in lines
            for code in "iafhc"
            if (words := _words(f"computer.type-{code}", line.text))
        ),
        "",
    )
