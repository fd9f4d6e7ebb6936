"""Languages' codes and names."""

import re
from functools import cache, lru_cache
from itertools import zip_longest

from fitxa.policy.data import Knowledge, load
from fitxa.policy.terms import term
from fitxa.text import capitalise, fold, words

# Basque declines a language's name: "ingelesetik", "euskarazko".
_BASQUE_ENDING = re.compile(r"(?:e?zko(?:a|tik)?|e?tik|e?z|e?ra)$")


class Language(Knowledge):
    iso: str
    spa: str
    baq: str
    cat: str
    names: list[str]


@cache
def languages() -> dict[str, Language]:
    return load("vocabularies/languages.yaml", dict[str, Language])


@cache
def _by_name() -> dict[str, str]:
    return {
        fold(name): code
        for code, language in languages().items()
        for name in (language.spa, language.baq, language.cat, *language.names)
        if len(name) > 3
    }


@cache
def _by_code() -> dict[str, str]:
    return {
        short: code
        for code, language in languages().items()
        for short in (code, language.iso, *(name for name in language.names if len(name) == 3))
        if short
    }


def language_code(name: str) -> str | None:
    """The MARC code for a language's name, ISO code or tag such as `en-US`."""
    key = fold(name)
    return _by_name().get(key) or _by_code().get(key) or _by_code().get(re.sub(r" [a-z]{2}$", "", key))


def named_languages(text: str) -> list[str]:
    """The languages that a text names, in its order. Codes count only in a bare list of them."""
    return list(_named(text[:1000]))


@lru_cache(maxsize=512)
def _named(text: str) -> list[str]:
    listed = [language_code(part) for part in re.split(r"[;,/|+]", text) if part.strip()]
    if all(listed):
        return list(dict.fromkeys(filter(None, listed)))
    tokens, found = words(text), []
    skip = False
    for token, following in zip_longest(tokens, tokens[1:]):
        pair = _by_name().get(f"{token} {following}")
        if not skip:
            found.append(pair or _by_name().get(token) or _by_name().get(_BASQUE_ENDING.sub("", token)))
        skip = pair is not None
    return list(dict.fromkeys(filter(None, found)))


def language_list(codes: list[str], note_language: str, *, as_given: bool = False) -> str:
    """The languages as a note lists them: "euskaraz eta gaztelaniaz", "francés e inglés"."""
    names = [getattr(languages()[code], note_language) for code in codes if code in languages()]
    names = names if as_given else sorted(names, key=fold)
    if len(names) < 2:
        return "".join(names)
    spanish = "e" if fold(names[-1]).startswith(("i", "hi")) else "y"
    conjunction = {"baq": "eta", "cat": "i"}.get(note_language, spanish)
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}"


def translation_note(code: str, note_language: str) -> str:
    name = getattr(languages()[code], note_language)
    note = term("translated-from", note_language).format(
        f"{name[:-1]}tik" if note_language == "baq" else name
    )
    return capitalise(re.sub(r"\bdel (?=[aeiouh])", "de l'", note) if note_language == "cat" else note)
