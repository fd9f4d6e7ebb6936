"""Short ways for a test to draft an item and look at the result."""

from fitxa import Copilot, Draft, DraftOptions, Upload
from fitxa.marc import to_lines


def draft_text(profile="eips", options=None, **surfaces):
    """A draft from typed surfaces, whose lines are parted by `|`."""
    files = [Upload(f"{name}.txt", text.replace("|", "\n").encode()) for name, text in surfaces.items()]
    return only_draft(*files, profile=profile, options=options)


def only_draft(*inputs, profile="eips", options=None):
    (result,) = Copilot(profile=profile, agency="B0001", language="en").draft(
        *inputs, options=options or DraftOptions()
    )
    assert isinstance(result, Draft), result
    return result


def lines(draft, *tags):
    return [line for line in to_lines(draft.record) if line.startswith(tags)]


def provenance(draft, tag):
    return next(field for field in draft.fields if field.tag == tag)
