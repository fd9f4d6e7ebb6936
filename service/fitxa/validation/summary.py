"""What a batch came to: its records by outcome, and its findings by rule."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from fitxa.findings import Checked, Failure
from fitxa.policy.messages import message

_GRAVITY = ("error", "warning", "info")
Tally = tuple[str, str, bool]  # a finding's rule, its severity, and whether it was fixed


class RuleCount(NamedTuple):
    rule: str
    severity: str
    found: int
    fixed: int


def tallies(result: Checked | Failure) -> list[Tally] | None:
    """The little that a summary needs of a result; None for a failure."""
    if isinstance(result, Failure):
        return None
    return [(finding.rule, finding.severity, finding.fixed) for finding in result.findings]


class Summary:
    def __init__(self) -> None:
        self.checked = 0
        self.failed = 0
        self.with_errors = 0
        self._counts: Counter[Tally] = Counter()

    def add(self, findings: list[Tally] | None) -> None:
        if findings is None:
            self.failed += 1
            return
        self.checked += 1
        self.with_errors += any(severity == "error" and not fixed for _, severity, fixed in findings)
        self._counts.update(findings)

    def by_rule(self) -> list[RuleCount]:
        """The gravest first, and among those the commonest."""
        counts = self._counts
        rows = [
            RuleCount(
                rule, level, counts[rule, level, False] + counts[rule, level, True], counts[rule, level, True]
            )
            for rule, level in {(rule, level) for rule, level, _ in counts}
        ]
        return sorted(rows, key=lambda row: (_GRAVITY.index(row.severity), -row.found, row.rule))

    def totals(self, language: str) -> str:
        rows = self.by_rule()
        left = {
            level: sum(row.found - row.fixed for row in rows if row.severity == level) for level in _GRAVITY
        }
        records = {"checked": self.checked, "with_errors": self.with_errors, "failed": self.failed}
        return message("report.totals", language, left | records | {"fixed": sum(row.fixed for row in rows)})

    def lines(self, language: str) -> Iterable[str]:
        """The totals, after a table by rule where there was more than one record."""
        rows = self.by_rule()
        if rows and self.checked > 1:
            heads = [message(f"report.{name}", language) for name in RuleCount._fields]
            table = [
                heads,
                *(
                    [r.rule, message(f"report.{r.severity}", language), str(r.found), str(r.fixed)]
                    for r in rows
                ),
            ]
            widths = [max(map(len, column)) for column in zip(*table, strict=True)]
            yield ""
            for row in table:
                yield "  ".join(
                    f"{cell:{side}{width}}" for cell, side, width in zip(row, "<<>>", widths, strict=True)
                )
        yield self.totals(language)
