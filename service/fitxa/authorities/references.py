"""The see references that the rules call for (rc 17.1; authorities T100, T110 and T130)."""

import re
from collections.abc import Iterator

from pymarc import Field

from fitxa.authorities.customs import is_given_name, name_words
from fitxa.authorities.forms import name_form
from fitxa.authorities.places import toponym
from fitxa.authorities.surnames import is_particle, joined, name_tokens
from fitxa.language.grammar import grammars, nonfiling_count
from fitxa.marc.fields import data_field
from fitxa.policy.clues import strip_clue
from fitxa.text import capitalise, fold

Subfields = list[tuple[str, str]]


def see_references(heading: Field, found_as: str, language: str, *, is_band: bool) -> list[Field]:
    """The 4XX of a 1XX. `found_as` is the item's wording, and `language` that of a title's article."""
    tag, entry = f"4{heading.tag[1:]}", heading.get("a", "")
    rest: Subfields = [(code, value) for code, value in heading.subfields if code != "a"]
    indicators = heading.indicator1 + heading.indicator2
    if heading.tag == "100" and "t" in heading:
        return [title_field("430", heading["t"], language)]
    if heading.tag == "100":
        return _personal(heading, rest, found_as)
    if heading.tag == "130":
        titles = [capitalise(strip_clue("bodies.series_word", entry).strip(" :")), found_as]
        bare = entry.partition(" (")[0]
        others = [title for title in titles if fold(title) not in ("", fold(entry), fold(bare))]
        return [title_field(tag, title, language) for title in others if not title.startswith(("De ", "("))]
    names = list(band_variants(entry)) if is_band else []
    if "&" in entry and language in grammars():
        names.append(entry.replace("&", grammars()[language].conjunction))
    if re.fullmatch(r"(?:[A-ZÑ]\.){2,}", entry):
        names.append(entry.replace(".", ""))
    if heading.tag == "151" and (place := toponym(entry)):
        names += place.others
    fields = [data_field(tag, indicators, ("a", name), *rest) for name in names]
    if heading.tag == "110" and found_as and fold(found_as) != fold(heading.value()) and "n" not in heading:
        fields.append(data_field(tag, "2#", ("a", found_as)))
    return fields


def title_field(tag: str, title: str, language: str) -> Field:
    return data_field(tag, f"#{nonfiling_count(title, language)}", ("a", title))


def band_variants(name: str) -> Iterator[str]:
    """A band's name without its article, and with the article last."""
    article, _, rest = name.partition(" ")
    articles = {word for code in ("spa", "eng", "cat", "fre") for word in grammars()[code].articles}
    if rest and article.lower() in articles - {"a", "an", "en", "es", "na", "sa", "lo"} | {"os", "die", "il"}:
        yield from (capitalise(rest), f"{capitalise(rest)}, {article}")


def _personal(heading: Field, rest: Subfields, found_as: str) -> list[Field]:
    entry, title = heading.get("a", ""), heading.get("c", "")
    dates = [pair for pair in rest if pair[0] == "d"]
    family, _, given = entry.partition(", ")
    if given and fold(title).partition(" ")[0] in name_words().nobility:
        own = name_form(given)
        return [
            data_field("400", f"{own.first_indicator}#", own.subfields[0], ("c", f"{title} {family}"), *dates)
        ]
    if "b" in heading or (title and not given):
        return []
    names = list(_other_entries(family, given) if given else _inverted(entry))
    if found_as and (printed := name_form(found_as).subfields[0][1]) and not _same_words(printed, entry):
        names.append(printed)
    return [data_field("400", "1#" if ", " in name else "0#", ("a", name), *rest) for name in names]


def _same_words(one: str, other: str) -> bool:
    return sorted(fold(one).split()) == sorted(fold(other).split())


def _other_entries(family: str, given: str) -> Iterator[str]:
    words = name_tokens(family)
    particles = next((at for at, word in enumerate(words) if not is_particle(word)), 0)
    if particles:
        yield f"{joined(words[particles:])}, {given} {joined(words[:particles]).lower()}"
    if "-" in family:
        yield f"{family.replace('-', ' ')}, {given}"
    if (unjoined := re.sub(" [yi] ", " ", family)) != family:
        yield f"{unjoined}, {given}"
    if len(words) > 1 and is_given_name(words[0]) and words[1][0].isupper() and not particles:
        yield f"{joined(words[1:])}, {given} {words[0]}"


def _inverted(name: str) -> Iterator[str]:
    """The reference from the patronymic or place of a name entered in direct order."""
    words = name_tokens(name)
    if len(words) > 1 and is_given_name(words[-1]):
        return
    if len(words) > 1 and (any(map(is_particle, words[1:-1])) or fold(name).endswith(("son", "dottir"))):
        yield f"{words[-1]}, {' '.join(words[:-1])}"
