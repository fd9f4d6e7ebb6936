"""`fitxa eval`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fitxa.cli import common
from fitxa.errors import SettingsError

if TYPE_CHECKING:
    from fitxa.evaluation.cases import Start
    from fitxa.evaluation.figures import SuiteResult
    from fitxa.settings import Settings


class Switch(StrEnum):
    ON = "on"
    OFF = "off"
    BOTH = "both"

    @property
    def states(self) -> list[bool]:
        return [True, False] if self is Switch.BOTH else [self is Switch.ON]


FileArgument = Annotated[
    Path | None, typer.Argument(metavar="[FILE]", help="The gold. Default: the cases that ship with Fitxa.")
]
DiffOption = Annotated[bool, typer.Option("--diff", help="Also print what went wrong, case by case.")]
ReportOption = Annotated[
    Path | None,
    typer.Option("--report", metavar="FILE", help="Write the HTML report here, not beside the log."),
]
FloorsOption = Annotated[
    list[str] | None,
    typer.Option(
        "--fail-under", metavar="[FIGURE=]FLOOR", help="Exit 1 below this, as 0.8 or text.ready=0.5."
    ),
]
SeedOption = Annotated[int, typer.Option("--seed", help="Of everything that is drawn by chance.")]


def register(app: typer.Typer) -> None:
    suites = typer.Typer(help="Measure drafts, answers or checks against gold cases.", no_args_is_help=True)
    for command in (drafts, questions, checks):
        suites.command()(command)
    app.add_typer(suites, name="eval")


def drafts(
    file: FileArgument = None,
    starts: Annotated[
        list[str] | None,
        typer.Option("--from", metavar="INPUT,...", help="metadata, text, scans. Default: the first two."),
    ] = None,
    items: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="The items that a MARC file's records describe.")
    ] = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="WHICH", help="A material, a set, or ids such as 'book-0*'.")
    ] = None,
    limit: Annotated[int | None, typer.Option(min=1, metavar="N", help="Run N cases, evenly spread.")] = None,
    models: Annotated[
        list[str] | None,
        typer.Option("--model", metavar="NAME", help="builtin or a litellm name; repeat it to compare."),
    ] = None,
    retrieval: Annotated[Switch, typer.Option(help="Show a model rules and examples.")] = Switch.ON,
    validator: Annotated[Switch, typer.Option(help="Check and mend each draft.")] = Switch.ON,
    give_material: Annotated[bool, typer.Option("--give-material", help="Instead of detecting it.")] = False,
    catalogue: Annotated[
        bool, typer.Option("--catalogue", help="Use the library's catalogue, less each case's own record.")
    ] = False,
    max_cost: Annotated[
        float | None, typer.Option(min=0, metavar="DOLLARS", help="Stop asking models after spending this.")
    ] = None,
    no_cache: Annotated[
        bool, typer.Option("--no-cache", help="Neither use nor keep models' replies.")
    ] = False,
    seed: SeedOption = 0,
    profile: common.ProfileOption = None,
    diff: DiffOption = False,
    report: ReportOption = None,
    fail_under: FloorsOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Score drafts against gold records: JSON Lines cases, a MARC file, or a folder with one and its items."""
    from fitxa.drafting.draft import BUILTIN
    from fitxa.evaluation.drafts import plan, summarise
    from fitxa.evaluation.library import open_gold
    from fitxa.evaluation.runs import Runner, RunOptions, configurations
    from fitxa.llm import Budget
    from fitxa.policy.profiles import load_profile
    from fitxa.settings import load_settings

    output = _Output("drafts", file, diff, report, fail_under, as_json)
    settings = load_settings(profile=profile)
    gold = open_gold(file, load_profile(settings.profile), items)
    tried = configurations(models or [settings.model or BUILTIN], retrieval.states, validator.states)
    trials = plan(gold, tried, _starts(starts or []), only or (), limit)
    budget = None if max_cost is None else Budget(max_cost)
    options = RunOptions(
        give_material=give_material, catalogue=catalogue, seed=seed, cache=not no_cache, budget=budget
    )
    attempts = common.with_progress(Runner(settings, tried, options).run(trials), "Drafting", len(trials))
    result = summarise(gold, attempts)
    if budget and budget.refused:
        result.problems.append(f"the cap was reached at ${budget.spent:.4f}; run again to go on from there")
    output.finish(result, settings)


def questions(
    file: FileArgument = None,
    model: common.ModelOption = None,
    diff: DiffOption = False,
    report: ReportOption = None,
    fail_under: FloorsOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Score the sources found for questions about the rules, and the refusals."""
    from fitxa.answering import Answerer
    from fitxa.evaluation.questions import read_question_cases, run_questions, summarise_questions
    from fitxa.evaluation.runs import cached_model
    from fitxa.resources import CASES
    from fitxa.retrieval import RuleIndex
    from fitxa.settings import load_settings

    output = _Output("questions", file, diff, report, fail_under, as_json)
    settings = load_settings(model=model)
    read = [
        read_question_cases(path) for path in ([file] if file else sorted(CASES.glob("questions*.jsonl")))
    ]
    cases = [case for found, _ in read for case in found]
    answerer = Answerer(settings, RuleIndex(settings), cached_model(settings))
    results = run_questions(answerer, common.with_progress(cases, "Asking", len(cases)))
    result = summarise_questions(results, [problem for _, problems in read for problem in problems])
    result.headlines = ["hit_at_5"]
    if file is None:
        result.notes.insert(
            0, "The questions that ship with Fitxa are model-labelled, and search was tuned on them."
        )
    output.finish(result, settings)


def checks(
    file: FileArgument = None,
    seed: SeedOption = 0,
    profile: common.ProfileOption = None,
    diff: DiffOption = False,
    report: ReportOption = None,
    fail_under: FloorsOption = None,
    as_json: common.JsonOption = False,
) -> None:
    """Seed faults into correct records (JSON Lines cases or a MARC file); count those found and restored."""
    from fitxa.evaluation.checks import run_checks
    from fitxa.policy.profiles import load_profile
    from fitxa.settings import load_settings

    output = _Output("checks", file, diff, report, fail_under, as_json)
    settings = load_settings(profile=profile)
    output.finish(run_checks(file, load_profile(settings.profile), seed), settings)


def _starts(given: list[str]) -> "list[Start]":
    from fitxa.evaluation.cases import Start

    names = [name.strip().lower() for text in given for name in text.split(",")]
    if wrong := [name for name in names if name not in list(Start)]:
        raise SettingsError(f"--from takes {', '.join(Start)}, not {wrong[0]!r}")
    return [Start(name) for name in names]


class _Output:
    """What every suite does with its result. It is made first, so that a wrong flag costs no run."""

    def __init__(
        self,
        suite: str,
        file: Path | None,
        diff: bool,
        report: Path | None,
        floors: list[str] | None,
        as_json: bool,
    ) -> None:
        from fitxa.evaluation.report import read_floors

        if report and (report.is_dir() or not report.parent.is_dir()):
            raise SettingsError(f"--report takes a file in a folder that exists, not {report}")
        if report and file and report.resolve() == file.resolve():
            raise SettingsError(f"{report} is the gold; write the report to another file")
        self._suite, self._diff, self._report, self._as_json = suite, diff, report, as_json
        self._source = str(file) if file else "the cases that ship with Fitxa"
        self._floors = read_floors(floors or [])

    def finish(self, result: "SuiteResult", settings: "Settings") -> None:
        from fitxa.evaluation import report

        summary = report.save(self._suite, result, settings, self._source, self._report)
        lines = [report.as_json(summary)] if self._as_json else report.as_text(result, differences=self._diff)
        with common.open_output(None) as stream:
            stream.writelines(f"{common.printable(line)}\n".encode(errors="replace") for line in lines)
            stream.flush()
        common.tell(f"Log: {summary['run']['log']}\nReport: {summary['run']['report']}")
        faults = result.problems + report.shortfalls(result, self._floors)
        for fault in faults:
            common.tell(f"fitxa: {fault}")
        raise typer.Exit(1 if faults else 0)
