import pytest

from fitxa.errors import SettingsError
from fitxa.settings import load_settings


@pytest.fixture
def settings_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "fitxa.toml"


def test_a_flag_beats_a_variable_and_a_variable_beats_the_file(settings_file, monkeypatch):
    settings_file.write_text('agency = "FILE"\nprofile = "rc"\nmodel = "file"\n', encoding="utf-8-sig")
    monkeypatch.setenv("FITXA_AGENCY", "VARIABLE")
    monkeypatch.setenv("FITXA_MODEL", "variable")
    settings = load_settings(model="flag", agency=None)
    assert (settings.profile, settings.agency, settings.model) == ("rc", "VARIABLE", "flag")


@pytest.mark.parametrize(
    ("content", "cause"),
    [("agnecy = 'X'", "agnecy"), ("agency = ", "not valid TOML"), ("model_timeout = 0", "model_timeout")],
)
def test_a_wrong_file_names_its_fault(settings_file, content, cause):
    settings_file.write_text(content)
    with pytest.raises(SettingsError, match=cause):
        load_settings()
