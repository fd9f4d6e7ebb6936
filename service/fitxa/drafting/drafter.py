"""The one way from a description to a checked draft."""

from datetime import date

from fitxa.description import Description
from fitxa.drafting.compose import compose
from fitxa.drafting.compose.languages import cataloguing_language
from fitxa.drafting.draft import BUILTIN, Draft
from fitxa.drafting.finishing import finish
from fitxa.drafting.options import DraftOptions
from fitxa.drafting.worksheet import Worksheet
from fitxa.materials import Material
from fitxa.settings import Settings
from fitxa.validation import Validator


class Drafter:
    def __init__(self, settings: Settings, validator: Validator) -> None:
        self._settings = settings
        self._validator = validator

    def draft(self, description: Description, options: DraftOptions) -> Draft:
        profile = self._validator.profile
        sheet = Worksheet(
            description=description,
            material=description.material or Material.BOOK,
            profile=profile,
            language=cataloguing_language(description, profile, options.language),
            agency=options.agency or self._settings.agency,
            today=date.today(),
            notices=list(description.notices),
        )
        compose(sheet)
        return finish(sheet, self._validator, BUILTIN, validate=options.validation)
