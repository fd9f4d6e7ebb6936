"""From display capitals to the capitals of ordinary writing (rc 1.0.5)."""

import re
from collections.abc import Collection

from fitxa.language import lexicon
from fitxa.language.grammar import grammars
from fitxa.language.names import PARTICLES, is_forename, is_initial, is_surname
from fitxa.language.numerals import roman_value
from fitxa.policy.clues import is_just, says
from fitxa.text import capitalise, fold, unaccent

_WORD = re.compile(r"(?:[^\W\d_]\.){2,}|[^\W_]+(?:·[^\W_]+)?")
_LONGEST_NAME = 5


def is_shouted(text: str) -> bool:
    letters = [
        character
        for character in text
        if character.isupper() or (character.islower() and character not in "ªº")
    ]
    return len(letters) > 1 and sum(map(str.isupper, letters)) >= 0.8 * len(letters)


def _is_headline(words: list[str], language: str) -> bool:
    """Whether Every Word That Matters has a capital, and not because all are names."""
    small = grammars()[language].markers if language in grammars() else ()
    later = [word for word in words[1:] if word.isalpha() and len(word) > 1]
    telling = [word for word in later if len(word) > 4 or word.lower() not in small]
    ordinary = [word for word in later if word[0].isupper() and lexicon.is_common_word(word, language)]
    holds_a_name = says("credits.meeting", " ".join(words)) or says("credits.body", " ".join(words))
    if (
        language == "ger"
        or not all(word[0].isupper() for word in telling)
        or (holds_a_name and language != "eng")
    ):
        return False
    return (
        bool(telling) if language == "eng" else len(ordinary) > 1 or (len(ordinary) == 1 and len(words) == 2)
    )


def _has_filing_capital(words: list[str], language: str) -> bool:
    """Some catalogues capitalise the word after an article, as in "El Nacimiento del mundo"."""
    articles = grammars()[language].articles if language in grammars() and language != "ger" else ()
    if (
        len(words) < 3
        or not {words[0].lower(), f"{words[0].lower()}'"} & set(articles)
        or not words[1].istitle()
    ):
        return False
    named = any(
        _known_name(words[start:end], language)
        for start in (0, 1)
        for end in range(2, min(len(words), 6) + 1)
    )
    return words[2].islower() and lexicon.is_common_word(words[1]) and not named and not is_forename(words[1])


def sentence_case(text: str, language: str, names: Collection[str] = ()) -> str:
    """The text with capitals on its first word and its proper names only; ordinary writing is left alone.

    `names` are folded words that the item itself writes as names.
    """
    spans = list(_WORD.finditer(text))
    words = [span[0] for span in spans]
    shouted = is_shouted(text)
    if not shouted and not _is_headline(words, language):
        if _has_filing_capital(words, language):
            text = text[: spans[1].start()] + words[1].lower() + text[spans[1].end() :]
        return capitalise(text) if text[:2].islower() or len(text) < 2 else text
    cased: list[str] = []
    while len(cased) < len(words):
        cased += _next_words(words, cased, language, names, shouted)
    pieces, end = [], 0
    for index, (span, word) in enumerate(zip(spans, cased, strict=True)):
        gap = text[end : span.start()]
        opens = index == 0 or bool(
            re.search(r"[.!?] ", gap) and not gap.startswith("..") and len(words[index - 1]) > 1
        )
        pieces += [gap, capitalise(word) if opens and word.islower() else word]
        end = span.end()
    return "".join(pieces) + text[end:]


def _next_words(
    words: list[str], done: list[str], language: str, names: Collection[str], shouted: bool
) -> list[str]:
    """The next word, or the next few where they are one name."""
    start = len(done)
    for count in range(min(_LONGEST_NAME, len(words) - start), 0, -1):
        run = words[start : start + count]
        if spelling := _known_name(run, language):
            return [_like(model, word) for model, word in zip(spelling, run, strict=True)]
    word, previous = words[start], done[-1] if done else ""
    following = words[start + 1] if start + 1 < len(words) else ""
    if _keeps_its_form(word, previous, language) or (not shouted and word[1:] != word[1:].lower()):
        return [word]
    if lexicon.is_common_word(word, language):
        is_name = _common_word_is_name(word, previous, following, language)
        is_name |= not shouted and language != "eng" and word.istitle() and lexicon.is_listed_name(word)
    else:
        is_name = fold(word) in names or _rare_word_is_name(word, previous, language)
        is_name |= not shouted and language != "eng" and word.istitle() and len(word) > 3
    return [word.capitalize() if is_name else word.lower()]


def _follows_forename(previous: str, language: str) -> bool:
    return previous.istitle() and is_forename(previous) and not lexicon.is_common_word(previous, language)


def _common_word_is_name(word: str, previous: str, following: str, language: str) -> bool:
    """Rosa and Blanco are names only in company: "doña Rosa", "Rosa Chacel", "Andrés Blanco"."""
    if is_forename(word) and (
        is_just("credits.honorific", previous)
        or (is_surname(following) and not lexicon.is_common_word(following))
    ):
        return True
    place = lexicon.place(word)
    if place and place.kind in ("region", "country") and previous in ("de", "en"):
        return True
    return is_surname(word) and _follows_forename(previous, language)


def _rare_word_is_name(word: str, previous: str, language: str) -> bool:
    if len(word) < 3:
        return False
    if is_forename(word) or _is_declined_name(word, language) or is_just("credits.honorific", previous):
        return True
    if is_surname(word):
        return (previous == "de" and len(word) > 4) or (
            previous.istitle() and lexicon.is_listed_name(previous)
        )
    return language != "baq" and _follows_forename(previous, language)


def _known_name(run: list[str], language: str) -> list[str] | None:
    """The lexicon's spelling of these words, where they can only be a name."""
    phrase = " ".join(run)
    place = lexicon.place(phrase)
    spelling = lexicon.proper_name(phrase) or (place.name if place else None)
    if spelling is None and language == "baq" and len(run) > 1:
        spelling = next(filter(None, (_listed(stem) for stem in lexicon.basque_stems(phrase))), None)
    if spelling is None or len(parts := _WORD.findall(spelling)) != len(run):
        return None
    ordinary = all(lexicon.is_common_word(word, language) for word in run)
    with_article = language in grammars() and run[0].lower() in grammars()[language].articles
    return None if ordinary and (len(run) == 1 or with_article or (place and place.kind == "town")) else parts


def _listed(name: str) -> str | None:
    place = lexicon.place(name)
    return place.name if place else lexicon.proper_name(name)


def _like(model: str, word: str) -> str:
    """The item's word with the lexicon's capitals."""
    return word.upper() if model.isupper() else word.capitalize() if model[0].isupper() else word.lower()


def _is_declined_name(word: str, language: str) -> bool:
    stems = lexicon.basque_stems(word) if language == "baq" else []
    if any(stem in lexicon.common_words("baq") for stem in stems):
        return False
    return any(len(stem) > 3 and (_listed(stem) or lexicon.forename(stem)) for stem in stems)


def _keeps_its_form(word: str, previous: str, language: str) -> bool:
    """Numerals, initials and acronyms."""
    if "." in word or any(map(str.isdigit, word)):
        # Basque declines a number: "2019ko".
        return not (language == "baq" and re.fullmatch(r"\d+[A-Z]{2,}", word))
    if roman_value(word) is not None:
        if len(word) == 1:
            return word in "VX" or (
                word == "I" and (language != "cat" or _follows_forename(previous, language))
            )
        return not set(word) & set("MDC") and (
            word not in ("VI", "LI") or previous[:1].isupper() or fold(previous).startswith("sig")
        )
    return len(word) > 1 and word.isascii() and not re.search("[AEIOUY]", word.upper())


def name_case(name: str, language: str = "") -> str:
    """A person's, body's or place's name with ordinary capitals; one that has them is left alone."""
    tokens = name.split()
    if not (
        name.islower() or any(len(token) > 3 and token.isupper() for token in tokens) or is_shouted(name)
    ):
        return name
    if len(tokens) == 1 and (known := lexicon.publisher(name) or lexicon.proper_name(name)):
        return known
    partly = not is_shouted(name) and not name.islower()
    small = PARTICLES | {"and", "of", "the", "et", "en", "para", "dels", "per", "for", "a"}
    cased = []
    for index, token in enumerate(tokens):
        if partly and not (token.isupper() and (is_surname(token) or is_forename(token) or len(token) > 5)):
            cased.append(token)
        elif (
            0 < index < len(tokens) - 1 and token.lower() in small and token.lower() not in ("le", "di", "el")
        ):
            cased.append(token.lower())
        elif is_initial(token.upper()) or _keeps_its_form(token, "X", language):
            cased.append(token.upper())
        else:
            cased.append(
                re.sub(r"[^\W\d_]+(?:·[^\W\d_]+)?", lambda word: _name_word(word[0], language), token)
            )
    return re.sub(r"(?<=\w)'S\b", "'s", " ".join(cased))


def _name_word(word: str, language: str) -> str:
    # Capitals are often printed, and scanned, without their accents.
    if language == "spa" and word == unaccent(word) and (accented := lexicon.accented_name(word)):
        return accented
    return re.sub(r"^Mc(\w)", lambda match: f"Mc{match[1].upper()}", word.capitalize())


def decapitalise(text: str, language: str) -> str:
    """The text as it reads in mid-sentence: its first capital goes unless a name opens it."""
    spans = list(_WORD.finditer(text[:200]))
    if not spans or language == "ger":
        return text
    words = [span[0] for span in spans]
    first, second = words[0], words[1] if len(words) > 1 else ""
    if (len(first) > 1 and not first[1:].islower()) or _keeps_its_form(first, "", language):
        return text
    small = language in grammars() and first.lower() in grammars()[language].markers
    if any(_known_name(words[:count], language) for count in range(1, min(len(words), _LONGEST_NAME) + 1)):
        return text
    named = not lexicon.is_common_word(first, language) and (
        is_forename(first) or _is_declined_name(first, language)
    )
    run_of_capitals = (
        second[:1].isupper() and second[1:].islower() and text[spans[0].end() : spans[1].start()] == " "
    )
    if not small and (named or (run_of_capitals and not _known_name([second], language))):
        return text
    return text[: spans[0].start()] + first.lower() + text[spans[0].end() :]
