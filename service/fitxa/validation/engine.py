"""Runs a profile's rules on a record and applies their fixes until nothing changes."""

import copy
import importlib
import pkgutil
from collections.abc import Iterable
from functools import cache
from itertools import count
from operator import itemgetter
from typing import NamedTuple

from pymarc import Field, Indicators, Leader, Record, Subfield

from fitxa.catalogue import Catalogue
from fitxa.errors import SettingsError
from fitxa.findings import Finding
from fitxa.marc import ReadProblem, field_to_line
from fitxa.materials import Material
from fitxa.policy.messages import message, messages
from fitxa.policy.profiles import Profile
from fitxa.validation import rules as rule_modules
from fitxa.validation.fixes import Fix
from fitxa.validation.rule import RULES, Fault, Rule
from fitxa.validation.view import RecordView

READING_RULE = "stored-record"
_MOST_PASSES = 12
# Each fix rereads its record, so fixes times subfields is the work; this much takes a few seconds.
_MOST_WORK = 2_000_000
_MOST_SHAPES = 20_000
_CODE = itemgetter(0)

_Found = tuple[Rule, Field | None, Fault]  # with the field that the rule was asked about
_Mended = tuple[Finding, Field | None]


@cache
def all_rules() -> tuple[Rule, ...]:
    """Every rule. Those of the format come first: the others may count on sound codes and indicators."""
    for module in pkgutil.walk_packages(rule_modules.__path__, f"{rule_modules.__name__}."):
        importlib.import_module(module.name)
    return tuple(sorted(RULES.values(), key=lambda rule: ("marc21" not in rule.profiles, rule.id)))


class _Plan:
    """The rules for one kind of record, and those of them that a field of each shape needs."""

    def __init__(self, rules: list[Rule]) -> None:
        self.rules = frozenset(rules)
        self._whole = [rule for rule in rules if not rule.tags]
        self._tagged = [rule for rule in rules if rule.tags]
        self._by_shape: dict[tuple[object, ...], list[Rule]] = {}

    def run(self, view: RecordView) -> list[_Found]:
        found: list[_Found] = [(rule, None, fault) for rule in self._whole for fault in rule.check(view)]
        for field in view.record.fields:
            shape = (field.tag, field.indicators, *map(_CODE, field.subfields))
            rules = self._by_shape.get(shape)
            if rules is None:
                if len(self._by_shape) > _MOST_SHAPES:
                    self._by_shape.clear()
                rules = self._by_shape[shape] = self._needed(view, field)
            for rule in rules:
                for fault in rule.check(view, field):
                    found.append((rule, field, fault))
        return found

    def _needed(self, view: RecordView, field: Field) -> list[Rule]:
        return [
            rule
            for rule in self._tagged
            if _covers(rule.tags, field.tag) and (not rule.by_shape or any(rule.check(view, field)))
        ]


def _covers(masks: tuple[str, ...], tag: str) -> bool:
    """`XXX` takes in alphabetic tags too."""
    if len(tag) != 3 or not tag.isdigit():
        return "XXX" in masks
    first, second, third = list(tag)
    return any(
        mask[0] in ("X", first) and mask[1] in ("X", second) and mask[2] in ("X", third) for mask in masks
    )


class _State(NamedTuple):
    """All that a fix can change."""

    leader: str
    fields: list[tuple[Field, str, str | None, Indicators | None, tuple[Subfield, ...]]]

    @classmethod
    def of(cls, record: Record) -> "_State":
        fields = [(f, f.tag, f.data, f.indicators, tuple(f.subfields)) for f in record.fields]
        return cls(str(record.leader), fields)

    def restore(self, record: Record) -> None:
        record.leader = Leader(self.leader)
        record.fields[:] = [field for field, *_ in self.fields]
        for field, tag, data, indicators, subfields in self.fields:
            field.tag, field.data, field.subfields = tag, data, list(subfields)
            if indicators:
                field.indicators = indicators


class Validator:
    """Checks and mends records under one profile, with messages in one language. Threads may share it."""

    def __init__(self, profile: Profile, language: str = "en") -> None:
        self.profile = profile
        self.language = language
        self.catalogue: Catalogue | None = None
        if unknown := profile.rules.keys() - {READING_RULE, *(rule.id for rule in all_rules())}:
            raise SettingsError(f"profile {profile.name} names a rule that does not exist: {min(unknown)}")
        self._plans: dict[tuple[str, Material | None, bool], _Plan] = {}

    def with_catalogue(self, catalogue: Catalogue | None) -> "Validator":
        """The same rules, which also hold a record against the library's catalogue."""
        other = copy.copy(self)
        other.catalogue = catalogue
        return other

    def check(self, record: Record) -> list[Finding]:
        """The record's findings, in the order of its fields. The record is left as it is."""
        view = RecordView(record, self.profile, self.catalogue)
        return self._findings(view, self._plan(view).run(view))

    def fix(self, record: Record) -> list[Finding]:
        """Mend the record in place. Returns what was mended, then what is left."""
        original = _State.of(record)
        barred: set[str] = set()
        while True:
            mended, left, restless = self._settle(record, barred)
            if not restless:
                break
            # Rules that undo each other have no right answer: start again and leave theirs to the cataloguer.
            barred |= restless
            original.restore(record)
        positions = {id(field): index for index, field in enumerate(record.fields)}
        for finding, field in mended:
            finding.fixed, finding.field = True, positions.get(id(field))
        return [finding for finding, _ in mended] + left

    def apply(self, record: Record, rule: str, place: str, after: str | None = None) -> bool:
        """Make, in place, the fix of one finding that `check` gave. False if the record has no such finding."""
        view = RecordView(record, self.profile, self.catalogue)
        for found, _, fault in self._plan(view).run(view):
            if found.id == rule and fault.fix:
                finding = self._finding(view, found, fault, None)
                if finding.place == place and after in (None, finding.after):
                    fault.fix.apply(record, None if isinstance(fault.field, str) else fault.field)
                    return True
        return False

    def reading_findings(self, problems: Iterable[ReadProblem], *, fix: bool = False) -> list[Finding]:
        """What was wrong with how a record was stored. Writing it out again mends what the reader repaired."""
        level = self.profile.rules.get(READING_RULE)
        if level == "off":
            return []
        found = []
        for problem in problems:
            key = f"{READING_RULE}.{problem.kind}"
            finding = Finding(
                rule=READING_RULE,
                severity=level or ("warning" if problem.repaired else "error"),
                tag="",
                message=message(
                    key if key in messages() else READING_RULE, self.language, {"detail": problem.message}
                ),
                citation="marc21:structure",
                fixable=problem.repaired,
                fixed=fix and problem.repaired,
            )
            found.append(finding)
        return found

    def _settle(self, record: Record, barred: set[str]) -> tuple[list[_Mended], list[Finding], set[str]]:
        """What was mended, what is left, and the rules that would not stop changing the record."""
        mended: list[_Mended] = []
        restless: set[str] = set()
        for passes in range(_MOST_PASSES):
            view = RecordView(record, self.profile, self.catalogue)
            found = self._plan(view).run(view)
            fixes = sum(fault.fix is not None for _, _, fault in found)
            if not passes and fixes and fixes * sum(1 + len(f.subfields) for f in record.fields) > _MOST_WORK:
                text = message("too-many-fixes", self.language, {"count": fixes})
                refusal = Finding(rule="too-many-fixes", severity="error", tag="", message=text)
                return [], [refusal, *self._findings(view, found)], set()
            # The leader says how the 008 is read, so it is mended first; then the format.
            ordered = sorted(found, key=lambda one: (one[2].field != "LDR", "marc21" not in one[0].profiles))
            steps = dict.fromkeys(
                (rule, at) for rule, at, fault in ordered if fault.fix and rule.id not in barred
            )
            recent = self._mend(view, list(steps))
            if not recent:
                unmendable = [(rule, at, fault._replace(fix=None)) for rule, at, fault in found]
                return mended, self._findings(view, unmendable), set()
            mended += recent
            if passes >= _MOST_PASSES // 2:
                restless |= {finding.rule for finding, _ in recent}
        return [], [], restless

    def _mend(self, view: RecordView, steps: list[tuple[Rule, Field | None]]) -> list[_Mended]:
        """One pass. A rule is asked again after each fix, so no fix meets a record that its rule has not seen."""
        record, mended = view.record, []
        state = _State.of(record) if steps else None
        for rule, field in steps:
            tried: set[tuple[int, str, str | None, str | None]] = set()
            # A rule whose every fix calls for another is cut short here, and barred after the last pass.
            most = _MOST_PASSES + 2 * len(record.fields if field is None else field.subfields)
            while len(tried) < most and (step := self._next_fix(view, rule, field, tried)):
                finding, fix, target = step
                changed = fix.apply(record, target)
                if (now := _State.of(record)) != state:
                    mended.append((finding, changed))
                    state, view = now, RecordView(record, self.profile, self.catalogue)
        return mended

    def _next_fix(
        self,
        view: RecordView,
        rule: Rule,
        field: Field | None,
        tried: set[tuple[int, str, str | None, str | None]],
    ) -> tuple[Finding, Fix, Field | None] | None:
        gone = field is not None and not (field in view.fields(field.tag) and _covers(rule.tags, field.tag))
        if gone or rule not in self._plan(view).rules:
            return None
        for fault in rule.check(view) if field is None else rule.check(view, field):
            if fault.fix:
                target = None if isinstance(fault.field, str) else fault.field
                finding = self._finding(view, rule, fault, None)
                if (key := (id(target), fault.at, finding.before, finding.after)) not in tried:
                    tried.add(key)
                    return finding, fault.fix, target
        return None

    def _plan(self, view: RecordView) -> _Plan:
        kind = "other" if view.is_other_format else "authority" if view.is_authority else "bibliographic"
        key = (kind, view.material, view.declares_other_rules)
        if key not in self._plans:
            self._plans[key] = _Plan([rule for rule in all_rules() if self._applies(rule, *key)])
        return self._plans[key]

    def _applies(self, rule: Rule, kind: str, material: Material | None, format_only: bool) -> bool:
        return (
            ("marc21" in rule.profiles if format_only else any(map(self.profile.follows, rule.profiles)))
            and self.profile.rules.get(rule.id) != "off"
            and (rule.kind == kind or (rule.kind == "any" and kind != "other"))
            and (not rule.materials or material in rule.materials)
        )

    def _findings(self, view: RecordView, found: list[_Found]) -> list[Finding]:
        if not found:
            return []
        positions = dict(zip(map(id, view.record.fields), count()))
        findings = [
            self._finding(view, rule, fault, positions.get(id(fault.field))) for rule, _, fault in found
        ]
        return sorted(findings, key=lambda finding: -1 if finding.field is None else finding.field)

    def _finding(self, view: RecordView, rule: Rule, fault: Fault, position: int | None) -> Finding:
        if isinstance(fault.field, str):
            field, tag, place = None, fault.field, fault.field
        else:
            field, tag, place = fault.field, fault.field.tag, fault.field.tag
            if len(siblings := view.by_tag.get(tag, ())) > 1:
                place = f"{tag}[{siblings.index(field) + 1}]"
        severity = self.profile.rules.get(rule.id, fault.severity)
        assert severity != "off"
        key = f"{rule.id}.{fault.variant}" if fault.variant else rule.id
        return Finding(
            rule=rule.id,
            severity=severity,
            tag=tag,
            message=message(key, self.language, {"tag": tag} | fault.values),
            citation=(fault.cites or rule.citation(self.profile.lineage)).replace(
                "marc21:TAG", f"marc21:{tag}"
            ),
            fixable=fault.fix is not None,
            place=place + (fault.at if fault.at.startswith("/") else f" {fault.at}".rstrip()),
            field=position,
            before=_line(view.record, tag, field),
            after=_preview(view.record, tag, field, fault.fix) if fault.fix else None,
        )


def _line(record: Record, tag: str, field: Field | None) -> str | None:
    if field is not None:
        return field_to_line(field)
    return f"LDR {str(record.leader).replace(' ', '#')}" if tag == "LDR" else None


def _preview(record: Record, tag: str, field: Field | None, fix: Fix) -> str | None:
    """What the fix would make of the faulty line."""
    # pymarc's constructors would double the cost of a finding, and these copies need none of their checks.
    scratch = Record.__new__(Record)
    scratch.leader, scratch.fields = record.leader, []
    if field is not None:
        copy = Field.__new__(Field)
        copy.tag, copy.data, copy.control_field = field.tag, field.data, field.control_field
        copy._indicators = field.indicators
        copy.subfields = list(field.subfields)
        scratch.fields.append(copy)
    return _line(scratch, tag, fix.apply(scratch, scratch.fields[0] if scratch.fields else None))
