"""The Python API. The command line and the web service call nothing else."""

import logging
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property, partial
from typing import Any, Literal

from pymarc import Record

from fitxa.concurrency import map_in_order
from fitxa.drafting.draft import Draft
from fitxa.drafting.drafter import Drafter
from fitxa.drafting.options import DraftOptions
from fitxa.errors import FitxaError, InputError
from fitxa.findings import Checked, Failure
from fitxa.intake.describe import describe
from fitxa.intake.gather import Input, gather
from fitxa.intake.items import Item
from fitxa.llm import Model
from fitxa.marc.fields import copy_record
from fitxa.policy.profiles import load_profile
from fitxa.settings import Settings, load_settings
from fitxa.validation import Validator

logger = logging.getLogger(__name__)


class Copilot:
    """Drafts, checks and answers under one set of settings. Threads may share it.

    Keyword arguments are settings, and override `FITXA_*` variables and `fitxa.toml`.
    """

    def __init__(
        self, settings: Settings | None = None, *, llm: Model | None = None, **overrides: Any
    ) -> None:
        self.settings = load_settings(**(settings.model_dump() if settings else {}) | _given(overrides))
        self.profile = load_profile(self.settings.profile)
        self.llm = llm or Model(self.settings)
        self._validator = Validator(self.profile, self.settings.language)

    def draft(self, *inputs: Input, options: DraftOptions | None = None) -> Iterator[Draft | Failure]:
        """A draft or a failure for each item in the inputs, in their order, as each is ready."""
        options = options or DraftOptions()
        items = gather(inputs, columns=options.columns, encoding=options.encoding)
        attempt = partial(self._attempt, options=options)
        if not self.settings.model:
            yield from map(attempt, items)
            return
        with ThreadPoolExecutor(self.settings.model_concurrency) as pool:
            yield from map_in_order(pool, attempt, items, self.settings.model_concurrency * 2)

    def check(self, record: Record, *, fix: bool = False, source: str = "record") -> Checked:
        """The record's findings and, with `fix`, a mended copy of it."""
        if not fix:
            return Checked(source=source, record=record, findings=self._validator.check(record))
        mended = copy_record(record)
        return Checked(source=source, findings=self._validator.fix(mended), record=mended)

    @property
    def conventions(self) -> Literal["rc", "isbd"]:
        """Whose conventions an ISBD display follows."""
        return "isbd" if self.profile.follows("isbd") else "rc"

    @cached_property
    def _drafter(self) -> Drafter:
        return Drafter(self.settings, self._validator)

    def _attempt(self, item: Item | Failure, options: DraftOptions) -> Draft | Failure:
        if isinstance(item, Failure):
            return item
        try:
            return self._drafter.draft(
                describe(item, material=options.material, notes=options.notes), options
            )
        except InputError as error:
            return Failure(source=item.source, error=str(error), unreadable=bool(item.files))
        except FitxaError:
            raise
        except Exception as error:
            # One item that trips a bug must not cost a batch its other items.
            logger.debug("drafting failed", exc_info=True)
            return Failure(source=item.source, error=f"{item.source}: internal error: {error!r}")


def _given(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
