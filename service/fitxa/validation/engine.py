"""Runs a profile's rules on a record and applies their fixes until nothing changes."""

import importlib
import pkgutil
from collections.abc import Iterator
from functools import cache

from pymarc import Field, Record

from fitxa.errors import SettingsError
from fitxa.findings import Finding
from fitxa.marc import field_to_line
from fitxa.marc.fields import copy_field
from fitxa.materials import Material
from fitxa.policy.messages import message
from fitxa.policy.profiles import Profile
from fitxa.validation import rules as rule_modules
from fitxa.validation.rule import RULES, Fault, Rule
from fitxa.validation.view import RecordView

# Rules that undo each other would otherwise never stop.
_MOST_PASSES = 10


@cache
def all_rules() -> tuple[Rule, ...]:
    for module in pkgutil.walk_packages(rule_modules.__path__, f"{rule_modules.__name__}."):
        importlib.import_module(module.name)
    return tuple(sorted(RULES.values(), key=lambda rule: rule.id))


class _Plan:
    """The rules for one kind of record, found by tag."""

    def __init__(self, rules: list[Rule]) -> None:
        self.whole = [rule for rule in rules if not rule.tags]
        self._tagged = [rule for rule in rules if rule.tags]
        self._by_tag: dict[str, list[Rule]] = {}

    def for_tag(self, tag: str) -> list[Rule]:
        if tag not in self._by_tag:
            self._by_tag[tag] = [
                rule for rule in self._tagged if any(_matches(mask, tag) for mask in rule.tags)
            ]
        return self._by_tag[tag]


def _matches(mask: str, tag: str) -> bool:
    return len(tag) == 3 and all(wanted in ("X", found) for wanted, found in zip(mask, tag, strict=True))


class Validator:
    def __init__(self, profile: Profile, language: str = "en") -> None:
        self.profile = profile
        self.language = language
        if unknown := profile.rules.keys() - {rule.id for rule in all_rules()}:
            raise SettingsError(f"profile {profile.name} names a rule that does not exist: {min(unknown)}")
        self._plans: dict[tuple[bool, Material | None, bool], _Plan] = {}

    def check(self, record: Record) -> list[Finding]:
        """The record's findings. The record is left as it is."""
        view = RecordView(record, self.profile)
        plan = self._plan(view)
        faults = [(rule, fault) for rule in plan.whole for fault in rule.check(view)]
        for field in record.fields:
            faults += [(rule, fault) for rule in plan.for_tag(field.tag) for fault in rule.check(view, field)]
        return [self._finding(view, rule, fault) for rule, fault in faults]

    def fix(self, record: Record) -> list[Finding]:
        """Mend the record in place. Returns what was mended, then what is left."""
        mended: list[tuple[Finding, Field | None]] = []
        for _ in range(_MOST_PASSES):
            count = len(mended)
            mended += self._mend(record)
            if len(mended) == count:
                break
        positions = {id(field): index for index, field in enumerate(record.fields)}
        for finding, field in mended:
            finding.fixed, finding.field = True, positions.get(id(field))
        return [finding for finding, _ in mended] + self.check(record)

    def _mend(self, record: Record) -> Iterator[tuple[Finding, Field | None]]:
        """One pass. A rule is asked again after each fix, so no fix is applied to a record that it has not seen."""
        view = RecordView(record, self.profile)
        plan = self._plan(view)
        steps: list[tuple[Rule, Field | None]] = [(rule, None) for rule in plan.whole]
        steps += [(rule, field) for field in record.fields for rule in plan.for_tag(field.tag)]
        for rule, field in steps:
            tried: set[tuple[str | None, str | None]] = set()
            while field is None or (
                field in view.by_tag.get(field.tag, ()) and rule in plan.for_tag(field.tag)
            ):
                faults = rule.check(view) if field is None else rule.check(view, field)
                fault = next((fault for fault in faults if fault.fix), None)
                if fault is None or fault.fix is None:
                    break
                finding = self._finding(view, rule, fault)
                if (finding.before, finding.after) in tried or finding.before == finding.after:
                    break
                tried.add((finding.before, finding.after))
                yield finding, fault.fix.apply(record, None if isinstance(fault.field, str) else fault.field)
                view = RecordView(record, self.profile)

    def _plan(self, view: RecordView) -> _Plan:
        key = (view.is_authority, view.material, view.declares_other_rules)
        if key not in self._plans:
            self._plans[key] = _Plan([rule for rule in all_rules() if self._applies(rule, *key)])
        return self._plans[key]

    def _applies(self, rule: Rule, is_authority: bool, material: Material | None, format_only: bool) -> bool:
        return (
            ("marc21" in rule.profiles if format_only else any(map(self.profile.follows, rule.profiles)))
            and self.profile.rules.get(rule.id) != "off"
            and rule.kind in ("any", "authority" if is_authority else "bibliographic")
            and (not rule.materials or material in rule.materials)
        )

    def _finding(self, view: RecordView, rule: Rule, fault: Fault) -> Finding:
        field = None if isinstance(fault.field, str) else fault.field
        tag = fault.field if isinstance(fault.field, str) else fault.field.tag
        siblings = view.by_tag.get(tag, [])
        place = f"{tag}[{siblings.index(field) + 1}]" if field is not None and len(siblings) > 1 else tag
        severity = self.profile.rules.get(rule.id, fault.severity)
        assert severity != "off"
        before, after = _preview(view.record, tag, field, fault)
        return Finding(
            rule=rule.id,
            severity=severity,
            tag=tag,
            message=message(
                f"{rule.id}.{fault.variant}" if fault.variant else rule.id,
                self.language,
                {"tag": tag} | fault.values,
            ),
            citation=fault.cites or rule.cites,
            fixable=fault.fix is not None,
            place=place + (fault.at if fault.at.startswith("/") else f" {fault.at}".rstrip()),
            field=None if field is None else view.record.fields.index(field),
            before=before,
            after=after,
        )


def _preview(record: Record, tag: str, field: Field | None, fault: Fault) -> tuple[str | None, str | None]:
    """The faulty line, and what the fix would make of it."""

    def line(of: Record, shown: Field | None) -> str | None:
        if shown is not None:
            return field_to_line(shown)
        return f"LDR {str(of.leader).replace(' ', '#')}" if tag == "LDR" else None

    if fault.fix is None:
        return line(record, field), None
    scratch = Record()
    scratch.leader = record.leader
    scratch.fields = [] if field is None else [copy_field(field)]
    changed = fault.fix.apply(scratch, scratch.fields[0] if scratch.fields else None)
    return line(record, field), line(scratch, changed)
