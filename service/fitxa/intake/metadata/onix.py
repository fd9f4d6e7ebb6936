"""An ONIX product, of release 2.1 or 3."""

import re
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element as Node

from fitxa.description import Description, Element, Role
from fitxa.errors import InputError
from fitxa.identifiers import is_isbn
from fitxa.intake.metadata.cells import without_markup
from fitxa.intake.metadata.stated import Stated, sources
from fitxa.materials import Material
from fitxa.policy.data import Knowledge, load

_BLOCKS = ("descriptivedetail", "collateraldetail", "publishingdetail")
_CENTIMETRES = {"cm": 1.0, "mm": 0.1, "in": 2.54}
_SECONDS = {"04": 3600, "05": 60, "06": 1, "14": 3600}
_AMOUNT = re.compile(r"[0-9]{1,7}(?:\.[0-9]{1,6})?")


class _Onix(Knowledge):
    short_tags: dict[str, str]
    elements: dict[str, str]
    identifiers: dict[str, str]
    titles: dict[str, str]
    languages: dict[str, str]
    roles: dict[str, Role]
    forms: dict[str, tuple[Material, str]]
    page_counts: list[str]
    summaries: dict[str, list[str]]
    audiences: dict[str, str]
    genres: dict[str, str]


@cache
def _codes() -> _Onix:
    return load("vocabularies/onix.yaml", _Onix)


def reference_name(tag: str) -> str:
    """The long form of a tag, in lower case."""
    return _codes().short_tags.get(tag, tag)


def describe_product(product: Node, source: str, default_language: str = "") -> Description:
    """Tags are as `reference_name` gives them."""
    if _text(product, "notificationtype") == "05":
        raise InputError(source, "the feed withdraws this product's record (notification type 05)")
    # Release 3 puts into blocks what 2.1 keeps directly under the product.
    flat = Node("product")
    flat.extend(node for child in product for node in (child if child.tag in _BLOCKS else [child]))
    stated = Stated(source)
    for read in (
        _identifiers,
        _form,
        _titles,
        _collections,
        _contributors,
        _content,
        _subjects,
        _texts,
        _imprint,
    ):
        read(stated, flat)
    for tag, meaning in _codes().elements.items():
        for node in (
            flat.findall(tag) + flat.findall(f"conference/{tag}") + flat.findall(f"copyrightstatement/{tag}")
        ):
            if _own_text(node).strip("0"):
                stated.add(meaning, _own_text(node), tag)
    if not stated.has("language"):
        stated.add("language", default_language, "defaultlanguageoftext")
    return stated.finish()


def _own_text(node: Node) -> str:
    return without_markup((" " if node.find("p") is not None else "").join(node.itertext()))


def _text(node: Node, *paths: str) -> str:
    """The text at the first of these paths that has any."""
    return next((text for path in paths for found in node.findall(path) if (text := _own_text(found))), "")


def _amount(node: Node, path: str) -> float:
    text = _text(node, path).replace(",", ".")
    return float(text) if _AMOUNT.fullmatch(text) else 0.0


def _identifiers(stated: Stated, product: Node) -> None:
    numbers = [
        (_codes().identifiers.get(_text(node, "productidtype")), _text(node, "idvalue"))
        for node in product.findall("productidentifier")
    ]
    for meaning, number in sorted(numbers, key=lambda found: -len(found[1])):
        if meaning:
            stated.add(
                "isbn" if meaning == "ean" and is_isbn(number) else meaning, number, "productidentifier"
            )


def _form(stated: Stated, product: Node) -> None:
    code, forms = _text(product, "productform"), _codes().forms
    if code[:1] not in forms:
        code = _text(product, "productpart/productform", "containeditem/productform") or code
    material, carrier = forms.get(code) or forms.get(code[:1]) or (None, "")
    stated.description.material = material
    stated.add("genre", "libro electrónico" if code[:1] == "E" or code == "DG" else "", "productform")
    pieces = _text(product, "numberofpieces", "productpart/numberofitemsofthisform")
    stated.add("carrier", f"{pieces} {carrier}".strip() if carrier else "", "productform")
    stated.seen("productformdescription", _text(product, "productformdescription"))
    sides = {
        _text(node, "measuretype", "measuretypecode"): _amount(node, "measurement") * scale
        for node in product.findall("measure")
        if (scale := _CENTIMETRES.get(_text(node, "measureunitcode")))
    }
    # The measures of a disc are its box's.
    if material not in (Material.SOUND, Material.COMPUTER, Material.VIDEO) and sides.get("01"):
        stated.add("dimensions", f"{sides['01']:.1f} cm", "measure")
        stated.add("width", f"{sides['02']:.1f} cm" if sides.get("02") else "", "measure")


def _title_text(node: Node) -> str:
    prefix, rest = _text(node, "titleprefix"), _text(node, "titlewithoutprefix")
    joined = f"{prefix}{'' if prefix.endswith(chr(39)) else ' '}{rest}".strip()
    return _text(node, "titletext", "distinctivetitle") or (joined if rest else "")


def _title_elements(node: Node) -> Iterator[tuple[str, str, Node]]:
    """Each title's type, its level (01 product, 02 collection, 03 subcollection) and its element."""
    for title in node.findall("titledetail") + node.findall("title"):
        for element in title.findall("titleelement") or [title]:
            yield _text(title, "titletype") or "01", _text(element, "titleelementlevel"), element


def _titles(stated: Stated, product: Node) -> None:
    elements = [*_title_elements(product), ("01", "", product)]
    own = [(kind, node) for kind, level, node in elements if level in ("", "01") and _title_text(node)]
    for kind, node in own:
        if kind in _codes().titles:
            stated.add(_codes().titles[kind], _title_text(node), "title")
    collective = [node for kind, level, node in elements if (kind, level) == ("01", "02")]
    distinctive = [node for kind, node in own if kind == "01"] or collective
    if main := (distinctive or [node for kind, node in own if kind not in _codes().titles])[:1]:
        stated.add("title", _title_text(main[0]), "title")
        stated.add("subtitle", _text(main[0], "subtitle"), "subtitle")
        if not any(
            level == "02" for node in product.findall("collection") for _, level, _ in _title_elements(node)
        ):
            number = next(filter(None, (_text(node, "partnumber") for _, _, node in elements)), "")
            if collective and main[0] is not collective[0]:
                _add_series(stated, _title_text(collective[0]), number)
            else:
                stated.add("part_number", number, "partnumber")


def _collections(stated: Stated, product: Node) -> None:
    for node in product.findall("collection") + product.findall("series") + product.findall("set"):
        # An ascribed collection (20) is a bookseller's grouping, and is not on the item.
        if _text(node, "collectiontype") == "20":
            continue
        elements = [(level, element) for kind, level, element in _title_elements(node) if kind == "01"]
        titles = [_title_text(element) for level, element in elements if level != "01"]
        name = _text(node, "titleofseries", "titleofset") or ". ".join(filter(None, titles))
        numbers = (_text(element, "partnumber") for _, element in elements)
        _add_series(
            stated,
            name,
            _text(node, "numberwithinseries", "itemnumberwithinset") or next(filter(None, numbers), ""),
        )
        for identifier in node.findall("collectionidentifier") + node.findall("seriesidentifier"):
            if _text(identifier, "collectionidtype", "seriesidtype") == "02":
                issn = _text(identifier, "idvalue").replace("-", "")
                stated.add("series_issn", f"{issn[:4]}-{issn[4:]}" if issn else "", "collection")


def _add_series(stated: Stated, name: str, number: str) -> None:
    if name:
        stated.add("series", f"{name} ; {number}" if number.strip("0") else name, "collection")


def _contributors(stated: Stated, product: Node) -> None:
    for node in sorted(product.findall("contributor"), key=lambda node: _amount(node, "sequencenumber")):
        role = _codes().roles.get(_text(node, "contributorrole"), Role.CONTRIBUTOR)
        family = " ".join(filter(None, (_text(node, "keynames"), _text(node, "namesafterkey"))))
        given = " ".join(filter(None, (_text(node, "namesbeforekey"), _text(node, "prefixtokey"))))
        # French feeds shout the surname.
        family = family.title() if family.isupper() and len(family) > 3 else family
        parted = f"{family}, {given}" if family and given else ""
        if person := parted or _text(node, "personnameinverted", "personname") or family:
            stated.credit(person, role, "person", "contributor")
        else:
            stated.credit(_text(node, "corporatename"), role, "corporate", "contributor")
        stated.description.has_unnamed_authors |= (
            role == Role.AUTHOR and _text(node, "unnamedpersons") == "03"
        )
    stated.seen("contributorstatement", _text(product, "contributorstatement"))


def _content(stated: Stated, product: Node) -> None:
    number = _text(product, "editionnumber")
    # Feeds send a 1 for every product, whatever the item says.
    stated.add(
        "edition",
        _text(product, "editionstatement") or (number if number.strip("0") and number != "1" else ""),
        "edition",
    )
    for node in product.findall("language"):
        if meaning := _codes().languages.get(_text(node, "languagerole")):
            stated.add(meaning, _text(node, "languagecode"), "language")
    extents = {
        (_text(node, "extenttype"), _text(node, "extentunit")): _amount(node, "extentvalue")
        for node in product.findall("extent")
    }
    counts = [_amount(product, "pagesarabic"), _amount(product, "numberofpages")]
    if pages := next(
        filter(None, counts + [extents.get((kind, "03"), 0.0) for kind in _codes().page_counts]), 0
    ):
        stated.add("extent", f"{pages:.0f} p.", "extent")
    if seconds := max(
        (_seconds(unit, amount) for (kind, unit), amount in extents.items() if kind == "09"), default=0
    ):
        stated.add("duration", f"{round(seconds / 60)} min", "extent")
    pictured = _text(product, "illustrated") == "02" or _amount(product, "numberofillustrations")
    if not _text(product, "illustrationsnote") and (
        pictured or stated.description.credited(Role.ILLUSTRATOR)
    ):
        stated.add("illustrations", "yes", "illustrated")


def _seconds(unit: str, amount: float) -> float:
    if unit in ("15", "16"):
        # HHHMM and HHHMMSS.
        figures = int(amount) * (100 if unit == "15" else 1)
        return figures // 10_000 * 3600 + figures // 100 % 100 * 60 + figures % 100
    return amount * _SECONDS.get(unit, 0)


def _subjects(stated: Stated, product: Node) -> None:
    codes = [_text(product, "basicmainsubject"), _text(product, "bicmainsubject")]
    for node in product.findall("mainsubject") + product.findall("subject"):
        scheme = _text(node, "subjectschemeidentifier", "mainsubjectschemeidentifier")
        if scheme == "09":
            stated.add("classification", _text(node, "subjectcode"), "subject")
        elif scheme == "04":
            stated.add("subject", _text(node, "subjectheadingtext"), "subject")
        else:
            # Trade categories and keywords are no subject headings.
            stated.seen("subject", _text(node, "subjectheadingtext"))
            codes += [_text(node, "subjectcode")] if scheme in ("10", "12", "93") else []
    if code := next(filter(None, codes), ""):
        is_bisac = bool(re.fullmatch(r"[A-Z]{3}\d{6}", code))
        starts = [code[:3]] if is_bisac else [code[:3], code[:2], code[:1]]
        stated.add("genre", next(filter(None, map(_codes().genres.get, starts)), ""), f"subject {code}")
    audiences = [
        _text(node, "audiencecodevalue")
        for node in product.findall("audience")
        if _text(node, "audiencecodetype") == "01"
    ]
    for code in [_text(product, "audiencecode"), *audiences]:
        stated.add("audience", _codes().audiences.get(code, ""), f"audience {code}")


def _texts(stated: Stated, product: Node) -> None:
    summaries = [
        _text(node, "text")
        for tag, kinds in _codes().summaries.items()
        for kind in kinds
        for node in product.findall(tag)
        if _text(node, "texttype", "texttypecode") == kind
    ]
    stated.add(
        "summary",
        next(filter(None, summaries), _text(product, "annotation", "maindescription")),
        "description",
    )
    for node in product.findall("prize"):
        if _text(node, "prizecode") in ("", "01") and _text(node, "prizename"):
            stated.add(
                "award",
                ", ".join(filter(None, (_text(node, "prizename"), _text(node, "prizeyear")))),
                "prize",
            )


def _imprint(stated: Stated, product: Node) -> None:
    publishers = [
        _text(node, "publishername")
        for node in product.findall("publisher")
        if _text(node, "publishingrole") in ("", "01", "02")
    ] or [_text(product, "publishername")]
    # The imprint is the name on the title page; the publisher may be only its owner.
    imprint = _text(product, "imprint/imprintname", "imprintname")
    for name in [imprint, *publishers[1:]] if imprint else publishers:
        stated.add("publisher", name, "publisher")
    stated.add(
        "country", sources().countries.get(_text(product, "countryofpublication"), ""), "countryofpublication"
    )
    for node in product.findall("publishingdate"):
        if _text(node, "publishingdaterole") == "01":
            stated.add(Element.DATE, _text(node, "date")[:8], "publishingdate")
