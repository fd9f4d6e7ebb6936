"""One copilot for each profile and language that a request may ask for."""

from fitxa.copilot import Copilot
from fitxa.errors import SettingsError
from fitxa.policy.profiles import shipped_profiles
from fitxa.settings import Settings


class Copilots:
    def __init__(self, settings: Settings) -> None:
        self.own = Copilot(settings)
        self.profiles = list(dict.fromkeys([self.own.profile.name, *shipped_profiles()]))
        self._made: dict[tuple[str, str | None], Copilot] = {}

    def get(self, profile: str | None = None, language: str | None = None) -> Copilot:
        """By a profile's name alone: a request never names a file."""
        profile = profile or self.own.profile.name
        if profile not in self.profiles:
            raise SettingsError(f"no such profile: give one of {', '.join(self.profiles)}")
        if (profile, language) not in self._made:
            other = None if profile == self.own.profile.name else profile
            self._made[profile, language] = self.own.using(profile=other, language=language)
        return self._made[profile, language]

    def for_saved(self, profile: str, language: str | None = None) -> Copilot:
        """The server's own profile stands in for one that it no longer has."""
        return self.get(profile if profile in self.profiles else None, language)
