"""`fitxa ask`."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, BinaryIO

import typer

from fitxa.cli import common
from fitxa.errors import InputError, SettingsError
from fitxa.text import tidy

if TYPE_CHECKING:
    from collections.abc import Iterable

    from pymarc import Record

    from fitxa.answering import Answer


class AnswerLanguage(StrEnum):
    ES = "es"
    EU = "eu"
    CA = "ca"
    EN = "en"


def register(app: typer.Typer) -> None:
    app.command()(ask)


def ask(
    question: Annotated[
        list[str] | None, typer.Argument(metavar="QUESTION", help="In Spanish, Basque, Catalan or English.")
    ] = None,
    batch: Annotated[
        str | None, typer.Option(metavar="FILE", help="One question a line; - for standard input.")
    ] = None,
    record: Annotated[
        str | None, typer.Option(metavar="FILE", help="The MARC record that you ask about.")
    ] = None,
    lang: Annotated[
        AnswerLanguage | None,
        typer.Option(case_sensitive=False, help="Of the answer. Default: the question's."),
    ] = None,
    model: common.ModelOption = None,
    profile: common.ProfileOption = None,
    output: common.OutputOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Answer a question about the cataloguing rules, citing the manuals."""
    from fitxa import Failure

    if (batch is None) == (not question):
        raise SettingsError("give a question, or --batch FILE with one question a line")
    if question == [common.STANDARD_INPUT]:
        question = [common.read_text(common.STANDARD_INPUT)]
    questions = (
        {"question": " ".join(question or ())} if batch is None else common.batch_lines(batch, "question")
    )
    about = _record(record) if record else None
    copilot, failed = common.open_copilot(profile=profile, model=model), False
    with common.open_output(output, [name for name in (batch, record) if name]) as stream:
        for source, text in questions.items():
            try:
                pieces = copilot.ask_stream(text, record=about, language=lang.value if lang else None)
            except InputError as error:
                if batch is None:
                    raise
                failed, failure = True, Failure.of(InputError(source, error.cause))
                common.tell(f"fitxa: {failure.error}")
                if as_json:
                    common.write_json(stream, failure)
                continue
            if batch and not as_json:
                _write(stream, f"> {tidy(text)}\n\n")
            _show(pieces, stream, as_json=as_json)
    raise typer.Exit(1 if failed else 0)


def _record(name: str) -> "Record":
    from itertools import islice

    from fitxa.marc import read_records

    with common.open_input(name) as stream:
        found = list(islice(read_records(stream, name), 2))
    if len(found) != 1:
        raise InputError(name, "must hold exactly one record")
    if found[0].record is None:
        raise InputError(name, found[0].error or "the record cannot be read")
    return found[0].record


def _show(pieces: "Iterable[str | Answer]", stream: BinaryIO, *, as_json: bool) -> None:
    for piece in pieces:
        if isinstance(piece, str):
            _write(stream, "" if as_json else piece)
            continue
        if as_json:
            common.write_json(stream, piece)
        else:
            _write(stream, f"\n\n{_sources(piece)}\n\n")
        for warning in piece.warnings:
            common.tell(f"fitxa: {warning}")


def _sources(answer: "Answer") -> str:
    """Every source by its title, and the manual's own words for the one that answers."""
    from fitxa.answering.answer import phrase

    lines = [f"{phrase('sources', answer.language)}:"] if answer.sources else []
    for number, source in enumerate(answer.sources, 1):
        place = ", ".join(filter(None, (source.citation, source.subheading)))
        lines.append(f"{number}. [{place}] {source.summary.partition('. ')[0][:120]}")
        if number == 1 and answer.answered:
            lines += [f"   | {line}" for line in source.rule_text.splitlines()]
    return "\n".join(lines)


def _write(stream: BinaryIO, text: str) -> None:
    stream.write(common.printable(text).encode())
    stream.flush()
