"""One description from an item's own pages and its metadata."""

from fitxa.description import Credit, Description, Element, Fact, Notice
from fitxa.identifiers import isbn13, parse_legal_deposit
from fitxa.language.publishers import short_publisher
from fitxa.text import fold, words

# Every value of these is kept, from both sources.
_CUMULATIVE = (Element.REMARK, Element.NOTE, Element.SUBJECT, Element.GENRE)
_TAGS = {
    Element.TITLE: "245",
    Element.SUBTITLE: "245",
    Element.EDITION: "250",
    Element.PLACE: "260",
    Element.PUBLISHER: "260",
    Element.DATE: "260",
    Element.ISBN: "020",
    Element.LEGAL_DEPOSIT: "017",
    Element.SERIES: "490",
}


def merge(item: Description, metadata: Description) -> Description:
    """The item wins where they disagree, with a notice; the metadata fills what the item lacks."""
    for element, given in metadata.facts.items():
        own = item.all(element)
        if element in _CUMULATIVE or not own:
            item.facts[element] = own + given
        elif given and _key(element, own[0]) in {_key(element, fact) for fact in given}:
            # They agree, so there is no doubt left, and the metadata's capitals and accents are the safer.
            agreed = next(fact for fact in given if _key(element, fact) == _key(element, own[0]))
            value = own[0].value if agreed.value.isupper() or element == Element.ISBN else agreed.value
            item.facts[element][0] = Fact(value, own[0].evidence + agreed.evidence)
        elif given and element in _TAGS:
            item.notices.append(
                Notice("item-differs", {"item": own[0].value, "metadata": given[0].value}, _TAGS[element])
            )
    _merge_credits(item, metadata)
    item.parts = item.parts or metadata.parts
    item.text += metadata.text
    item.notices += metadata.notices
    item.record = metadata.record
    item.has_unnamed_authors |= metadata.has_unnamed_authors
    return item


def _key(element: Element, fact: Fact) -> str:
    if element == Element.ISBN:
        return isbn13(fact.value.partition("(")[0])
    if element == Element.LEGAL_DEPOSIT:
        return str(parse_legal_deposit(fact.value))
    return fold(short_publisher(fact.value) if element == Element.PUBLISHER else fact.value)


def _merge_credits(item: Description, metadata: Description) -> None:
    """A name in both takes the metadata's form, which may show where the surname starts."""
    roles = {credit.role for credit in item.credits}
    for given in metadata.credits:
        name = {word for word in words(given.name.value) if not word.isdigit()}
        index = next(
            (
                i
                for i, own in enumerate(item.credits)
                if set(words(own.name.value)) <= name or name <= set(words(own.name.value))
            ),
            None,
        )
        if index is not None:
            own = item.credits[index]
            agreed = Fact(given.name.value, own.name.evidence + given.name.evidence)
            item.credits[index] = Credit(agreed, own.role, given.kind, own.function or given.function)
        elif given.role not in roles:
            item.credits.append(given)
        else:
            printed = item.credited(given.role)[0].name.value
            item.notices.append(
                Notice("item-differs", {"item": printed, "metadata": given.name.value}, "245")
            )
