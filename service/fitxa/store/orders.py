"""What is asked of a drafting run, in a form that another process or a later day can take up."""

from pydantic import BaseModel

from fitxa.drafting.options import DraftOptions
from fitxa.materials import Material
from fitxa.settings import Language


class Order(BaseModel):
    profile: str
    language: Language | None = None  # of findings
    cataloguing_language: str | None = None
    material: Material | None = None
    notes: str = ""
    agency: str | None = None
    columns: dict[str, str] = {}

    @property
    def options(self) -> DraftOptions:
        return DraftOptions(
            material=self.material,
            notes=self.notes,
            language=self.cataloguing_language,
            agency=self.agency,
            columns=self.columns,
        )
