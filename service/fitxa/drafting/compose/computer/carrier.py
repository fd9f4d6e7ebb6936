"""The carrier: 007 and 300."""

from dataclasses import dataclass

from fitxa.description import Description, Element, Fact
from fitxa.drafting.compose.computer.accompanying import accompanying_material
from fitxa.drafting.compose.computer.citing import cited
from fitxa.drafting.compose.computer.kind import Kind
from fitxa.drafting.compose.details import colour_of, sound_of
from fitxa.drafting.compose.extent import measures
from fitxa.drafting.worksheet import Worksheet
from fitxa.language.counts import unit_count
from fitxa.marc.fields import control_field, data_field
from fitxa.policy.clues import find, says
from fitxa.policy.computer import Carrier, carriers, platforms, size_code, word
from fitxa.policy.wordings import named

_INCHES = {"inches-3": 9, "inches-5": 14}


@dataclass(frozen=True, slots=True)
class Medium:
    carrier: Carrier
    count: int
    fact: Fact


def medium_of(description: Description, kind: Kind) -> Medium | None:
    """The physical carrier; None for a remote file."""
    usual = next((platforms()[key].carrier for key in kind.platforms), "")
    own = description.all(Element.CARRIER, Element.EXTENT)
    clues = description.clues(Element.CARRIER, Element.EXTENT)
    for fact in clues:
        # Another form in which the file is available is not the one in hand.
        other = find("computer.also-available", fact.value)
        text = fact.value[: other.start()] if other else fact.value
        if found := named("computer.carrier-", carriers(), text):
            key, match = found[0]
            # The network calls a console's cartridge a memory card, and names a Wii's disc after it.
            key = usual if (key, usual) in (("cartridge", "card"), ("dvd-rom", "wii")) else key
            return Medium(carriers()[key], max(unit_count(text, *match.span()), _units(description)), fact)
        if says("computer.remote", text) and (fact in own or not usual):
            return None
    if not usual and not own and description.first(Element.URL, Element.ACCESS_MODE):
        return None
    disc = next(((fact, mark) for fact in clues if (mark := find("computer.disc", fact.value))), None)
    source = disc[0] if disc else next(iter(kind.platforms.values()), Fact(""))
    count = unit_count(source.value, *disc[1].span()) if disc else 1
    sure = disc and usual
    return Medium(
        carriers()[usual or "cd-rom"], count, Fact("", source.evidence, None if sure else "doubt.carrier")
    )


def _units(description: Description) -> int:
    """The count in a column of its own."""
    units = description.value(Element.EXTENT)
    return int(units) if units.isdecimal() and len(units) < 3 else 1


def _size(description: Description, medium: Medium) -> Fact | None:
    for fact in description.clues(Element.DIMENSIONS, Element.CARRIER) if medium.carrier.code == "j" else ():
        for name, centimetres in _INCHES.items():
            if says(f"computer.{name}", fact.value):
                return Fact(f"{centimetres} cm", fact.evidence)
    found = measures(description)
    # A disc has one measure, and none is wider than the standard; any other is its box's or its booklet's.
    if medium.carrier.size and not (found and len(found[0]) == 1 and found[0][0] <= medium.carrier.size):
        return Fact(f"{medium.carrier.size} cm")
    return found and Fact(f"{' x '.join(map(str, found[0]))} cm", found[1].evidence, found[1].doubt)


def add_physical_description(sheet: Worksheet, kind: Kind, medium: Medium | None) -> None:
    """What nobody states takes the manual's defaults in 007; 300 says it only of games and multimedia."""
    description, language = sheet.description, sheet.language
    sound, colour = sound_of(description), colour_of(description)
    if kind.file_type == "d":
        sound = sound or Fact(" ")
    size = _size(description, medium) if medium else None
    carrier_code, size_coded = (
        (medium.carrier.code, size_code(size.value if size else "")) if medium else ("r", "n")
    )
    data = f"c{carrier_code} {colour.value if colour else 'c'}{size_coded}{sound.value if sound else 'a'}|||m||||"
    assumed = None if sound and colour else "doubt.sound-colour"
    source = medium.fact if medium else description.first(Element.CARRIER, Element.URL)
    rule = cited(sheet, "007")
    sheet.add(control_field("007", data), rule, source, sound, colour, size, doubt=assumed, origin="rule")
    extra = accompanying_material(description, language)
    if medium is None:
        if extra:
            sheet.add(
                data_field("500", "##", ("a", word("with", language).format(extra.value))), "rc:11.5.6", extra
            )
        return
    lively = kind.file_type in "gi"
    details = [word("sound", language)] if (sound.value == "a" if sound else lively) else []
    details += [word("colour", language)] if (colour.value in "cm" if colour else lively) else []
    field = data_field(
        "300",
        "##",
        ("a", f"{medium.count} {medium.carrier.named(medium.count, language)}"),
        ("b", ", ".join(details)),
        ("c", size.value if size else None),
        ("e", extra.value if extra else None),
    )
    doubt = medium.fact.doubt or assumed or (None if size else "doubt.no-size")
    sheet.add(field, cited(sheet, "300", "rc:11.5"), medium.fact, sound, colour, size, extra, doubt=doubt)
