"""A record as rules see it: the answers that many rules need, worked out once."""

from collections.abc import Sequence
from functools import cached_property

from pymarc import Field, Record

from fitxa.marc.fields import control_value, first_value, main_entry
from fitxa.materials import Material, material_of
from fitxa.policy.profiles import Profile


class RecordView:
    """Read-only. The engine makes a new one after every fix."""

    def __init__(self, record: Record, profile: Profile) -> None:
        self.record = record
        self.profile = profile
        self.leader = str(record.leader)
        self.is_authority = self.leader[6:7] == "z"
        self.by_tag: dict[str, list[Field]] = {}
        for field in record.fields:
            self.by_tag.setdefault(field.tag, []).append(field)

    def fields(self, *tags: str) -> Sequence[Field]:
        return [field for tag in tags for field in self.by_tag.get(tag, ())]

    def first(self, tag: str) -> Field | None:
        fields = self.by_tag.get(tag)
        return fields[0] if fields else None

    @cached_property
    def material(self) -> Material | None:
        return material_of(self.record)

    @cached_property
    def fixed(self) -> str:
        """The 008, or nothing where its length is wrong and no position can be trusted."""
        data = control_value(self.record, "008")
        return data if len(data) == 40 else ""

    @cached_property
    def main_entry(self) -> Field | None:
        return main_entry(self.record)

    @cached_property
    def cataloguing_language(self) -> str:
        """040 $b as it stands."""
        return first_value(self.record, "040", "b")

    @cached_property
    def declares_other_rules(self) -> bool:
        """Whether 040 $e says that the record follows RDA."""
        conventions = [value for field in self.fields("040") for value in field.get_subfields("e")]
        return not self.is_authority and any(value.strip(" .").lower() == "rda" for value in conventions)
