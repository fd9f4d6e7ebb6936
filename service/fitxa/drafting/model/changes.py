"""A change to a record that a cataloguer asks for in words, proposed and not yet made."""

from collections.abc import Sequence

from pydantic import BaseModel
from pydantic import Field as Described
from pymarc import Field, Record

from fitxa import limits
from fitxa.description import Evidence
from fitxa.drafting.finishing import notice_finding
from fitxa.drafting.model import briefing
from fitxa.drafting.model.coded import recoded
from fitxa.drafting.model.grounding import Grounds, accepted_texts, stored_line
from fitxa.drafting.model.policy import grounding
from fitxa.drafting.model.reply import ChangeReply, Edit
from fitxa.drafting.model.wording import Wording
from fitxa.drafting.worksheet import Entry
from fitxa.errors import InputError, LimitError
from fitxa.findings import Finding, MarcRecord
from fitxa.intake.pages import UNKNOWN, typed_page
from fitxa.llm import Model, Usage, prompt
from fitxa.marc import add_field_punctuation, field_to_line, punctuation_style
from fitxa.marc.fields import copy_record
from fitxa.materials import material_of
from fitxa.policy.messages import message
from fitxa.text import tidy
from fitxa.validation import Validator

INSTRUCTION = "instruction"


class Change(BaseModel):
    """One field added (no `before`), deleted (no `after`) or rewritten."""

    tag: str
    before: str | None
    after: str | None
    rule: str = ""
    evidence: list[Evidence] = Described(
        [], description="The surface `instruction` is the cataloguer's words."
    )
    needs_review: bool = False
    reason: str | None = None


class Proposal(BaseModel):
    record: MarcRecord = Described(description="The record as it would be.")
    changes: list[Change] = Described(
        description="The model's, and the validator's that follow. May be empty."
    )
    explanation: str = Described(description="The model's own words, unchecked.")
    findings: list[Finding]
    usage: Usage


def propose_change(
    llm: Model,
    validator: Validator,
    record: Record,
    instruction: str,
    item_text: str | Sequence[Evidence] = "",
) -> Proposal:
    """What would carry out the instruction, as far as the item, the record or the instruction bears it out.

    The record is left as it is. A failure of the model is a `ModelError`.
    """
    instruction = tidy(instruction)
    if not instruction:
        raise InputError(INSTRUCTION, "say what to change")
    if len(instruction) > limits.QUESTION_CHARACTERS:
        raise LimitError(INSTRUCTION, f"longer than {limits.QUESTION_CHARACTERS:,} characters")
    if isinstance(item_text, str):
        item_text = [
            line.evidence for line in typed_page(item_text[: limits.ITEM_CHARACTERS], UNKNOWN, "").lines
        ]
    after, usage, material = copy_record(record), Usage(), material_of(record)
    originals = [(field, field_to_line(field)) for field in after.fields]
    editable = [field for field in after.fields if not grounding().is_computed(field.tag)]
    messages = prompt(
        "change",
        guidance=briefing.guidance(material),
        item=briefing.item_text(item_text)[: briefing.MOST_CHARACTERS],
        lines=list(map(stored_line, editable)),
        instruction=instruction,
    )
    reply = llm.complete(messages, ChangeReply, usage)
    wording = Wording([*item_text, Evidence(instruction, INSTRUCTION)], accepted_texts(editable))
    grounds = Grounds(validator.profile, wording, editable)
    entries = _apply(after, reply.edits, editable, grounds)
    for fixed in after.get_fields("008"):
        fixed.data = recoded(fixed.data or "", record.fields, after.fields, material)
    edited = [field_to_line(field) for field in after.fields] != [line for _, line in originals]
    findings = validator.fix(after) if edited else validator.check(after)
    return Proposal(
        record=after,
        changes=_changes(originals, after, entries, validator.language),
        explanation=tidy(reply.explanation),
        findings=[notice_finding(notice, validator.language) for notice in grounds.notices] + findings,
        usage=usage,
    )


def _apply(
    record: Record, edits: Sequence[Edit], lines: Sequence[Field], grounds: Grounds
) -> dict[int, Entry]:
    """Returns the reasons for each field written, by its identity."""
    entries, punctuated = {}, punctuation_style(record) == "included"
    for edit in edits:
        old = lines[edit.line - 1] if 1 <= edit.line <= len(lines) else None
        entry = grounds.entry(edit.field) if edit.field else None
        # A rewritten line that lost something to grounding would be worse than the line as it is.
        if edit.field and (entry is None or (old and len(entry.field.subfields) < _given(edit))):
            continue
        new = entry and (add_field_punctuation(entry.field) if punctuated else entry.field)
        if old and new and old.tag == new.tag:
            old.indicator1, old.indicator2, old.subfields = new.indicator1, new.indicator2, new.subfields
            new = old
        else:
            record.fields = [field for field in record.fields if field is not old]
            if new and field_to_line(new) not in map(field_to_line, record.fields):
                place = max(
                    (n + 1 for n, field in enumerate(record.fields) if field.tag <= new.tag), default=0
                )
                record.fields.insert(place, new)
        if entry:
            entry.field = new or entry.field
            entries[id(new)] = entry
    return entries


def _given(edit: Edit) -> int:
    return sum(bool(subfield.value.strip()) for subfield in edit.field.subfields) if edit.field else 0


def _changes(
    originals: Sequence[tuple[Field, str]], after: Record, entries: dict[int, Entry], language: str
) -> list[Change]:
    before = {id(field): line for field, line in originals}
    changes = []
    for field in after.fields:
        change = Change(tag=field.tag, before=before.pop(id(field), None), after=field_to_line(field))
        if entry := entries.get(id(field)):
            change.rule, change.evidence = entry.rule, list(entry.evidence)
            if entry.doubt:
                change.needs_review, change.reason = True, message(entry.doubt, language)
        if change.before != change.after:
            changes.append(change)
    changes += [Change(tag=line[:3], before=line, after=None) for line in before.values()]
    return sorted(changes, key=lambda change: change.tag)
