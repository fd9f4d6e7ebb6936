"""Settings, from arguments, then `FITXA_*` variables, then `fitxa.toml`."""

import os
import re
import tomllib
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import (
    BaseSettings,
    InitSettingsSource,
    NoDecode,
    PydanticBaseSettingsSource,
    SettingsConfigDict,
)

from fitxa.errors import SettingsError
from fitxa.files import read_file
from fitxa.text import decode

Language = Literal["en", "es", "eu", "ca"]
SETTINGS_FILE = "fitxa.toml"


def _default_home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / "fitxa"


def _locale_language() -> Language:
    known: tuple[Language, ...] = ("es", "eu", "ca")
    return next((code for code in known if os.environ.get("LANG", "").startswith(code)), "en")


class Settings(BaseSettings):
    """Everything that a library can set. Build it with `load_settings` to get readable errors."""

    model_config = SettingsConfigDict(env_prefix="FITXA_", env_ignore_empty=True, extra="forbid", frozen=True)

    home: Path = Field(default_factory=_default_home, description="The data folder.")
    profile: str = Field("eips", description="A shipped profile's name, or the path of a profile file.")
    agency: str = Field("", description="The library's code, for 040 $a.")
    language: Language = Field(default_factory=_locale_language, description="The language of findings.")

    model: str | None = Field(
        None, description="Any litellm model name. Unset, Fitxa uses its built-in parts."
    )
    api_base: str | None = Field(None, description="The model server's URL.")
    api_key: SecretStr | None = Field(
        None, description="Its key, where the provider's own variable is unset."
    )
    model_timeout: float = Field(90, gt=0, description="Seconds to wait for one reply.")
    model_concurrency: int = Field(4, ge=1, description="Model calls under way at once.")
    model_vision: bool | None = Field(None, description="Send images. Unset, litellm's model table decides.")
    embedding_model: str | None = Field(None, description="Any litellm embedding model, for the rule index.")

    database_url: str | None = Field(None, description="An SQLAlchemy URL. Unset, SQLite in the data folder.")
    chroma_url: str | None = Field(None, description="A Chroma server. Unset, Chroma runs embedded.")
    sru_sources: Annotated[tuple[str, ...], NoDecode] = Field(
        (), description="SRU base URLs to copy records from, in order."
    )
    sru_timeout: float = Field(8, gt=0, description="Seconds to wait for an SRU source.")

    login: bool = Field(False, description="Ask for a login on loopback too, as any other address does.")
    hosts: Annotated[tuple[str, ...], NoDecode] = Field(
        (), description="The names that the service is reached by. Naming any turns the login on."
    )
    session_hours: float = Field(12, gt=0, description="How long a login lasts.")
    upload_megabytes: int = Field(200, ge=1, description="The largest request that carries files.")
    requests_per_minute: int | None = Field(
        None,
        ge=1,
        description="For each user and web process. Unset, 1,200 with a login and no limit without.",
    )
    waiting_requests: int = Field(64, ge=0, description="Slow requests of one kind that may wait their turn.")
    drafting_processes: int | None = Field(
        None, ge=1, description="For scans, and as many for text. Unset, one; with a model, two."
    )

    @field_validator("hosts", mode="before")
    @classmethod
    def _host_names(cls, given: str | list[str]) -> list[str]:
        found = re.findall(r'[^\s,"\[\]]+', given) if isinstance(given, str) else given
        if not all(
            re.fullmatch(r"[\w.-]+|[\da-fA-F]*:[\da-fA-F]*:[\da-fA-F:]*", str(name)) for name in found
        ):
            raise ValueError("each host is a name such as fitxa.example.org, with no scheme or port")
        return [str(name).lower() for name in found]

    @field_validator("home")
    @classmethod
    def _expand(cls, home: Path) -> Path:
        return home.expanduser()

    @field_validator("sru_sources", mode="before")
    @classmethod
    def _urls(cls, given: str | list[str]) -> list[str]:
        urls = re.findall(r'[^\s,"\[\]][^\s"\]]*(?<!,)', given) if isinstance(given, str) else given
        if not all(str(url).startswith(("http://", "https://")) for url in urls):
            raise ValueError("each source is an http:// or https:// URL")
        return urls

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        return init_settings, env_settings, InitSettingsSource(settings_cls, _file_values())

    def folder(self, *parts: str) -> Path:
        """A folder under the data folder, made if need be."""
        path = self.home.joinpath(*parts)
        try:
            path.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise SettingsError(f"the data folder {path} cannot be made: {error.strerror}") from None
        return path


def _file_values() -> dict[str, Any]:
    """`fitxa.toml` from the working folder, else from the data folder."""
    home = Path(os.environ.get("FITXA_HOME") or _default_home()).expanduser()
    for path in (Path(SETTINGS_FILE), home / SETTINGS_FILE):
        if path.is_file():
            try:
                return tomllib.loads(decode(read_file(path), str(path)))
            except tomllib.TOMLDecodeError as error:
                raise SettingsError(f"{path}: not valid TOML: {error}") from None
            except RecursionError:
                raise SettingsError(f"{path}: not valid TOML: nested too deeply") from None
    return {}


def load_settings(**given: Any) -> Settings:
    """The settings, with `given` values on top; a value of None counts as not given."""
    if (local := os.environ.get("FITXA_KNOWLEDGE")) and not Path(local).is_dir():
        raise SettingsError(f"wrong setting FITXA_KNOWLEDGE: {local} is not a folder")
    try:
        return Settings(**{name: value for name, value in given.items() if value is not None})
    except ValidationError as error:
        faults = "; ".join(f"{fault['loc'][0]}: {fault['msg'].lower()}" for fault in error.errors())
        raise SettingsError(f"wrong setting {faults}") from None
    except ValueError as error:
        raise SettingsError(f"wrong setting: {error}") from None
