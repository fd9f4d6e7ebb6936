"""Why the store refuses."""

from typing import TYPE_CHECKING

from fitxa.errors import FitxaError

if TYPE_CHECKING:
    from fitxa.store.saved import SavedDraft


class NotFoundError(FitxaError):
    """It does not exist, or belongs to another library; the two look the same."""


class ConflictError(FitxaError):
    """Someone else saved the draft first."""

    def __init__(self, current: "SavedDraft") -> None:
        super().__init__(f"{current.updated_by} has saved version {current.version} of this draft meanwhile")
        self.current = current


class ThrottledError(FitxaError):
    def __init__(self, cause: str, wait: float) -> None:
        super().__init__(cause)
        self.wait = wait
