"""Real files, read in place, against yaz-marcdump."""

import io
import json
import subprocess
import unicodedata

import pytest

from fitxa.errors import InputError
from fitxa.marc import (
    add_punctuation,
    from_lines,
    omit_punctuation,
    parse_record,
    read_records,
    serialise,
    split_records,
    to_json,
    to_lines,
)

# Lists of strings for testing a MARC-8 decoder, without records.
NOT_MARC = {"test_marc8.txt", "test_utf8.txt"}


def records(path):
    with path.open("rb") as stream:
        return list(read_records(stream, path.name))


def by_yaz(tmp_path, data, *options):
    path = tmp_path / "records"
    path.write_bytes(data)
    done = subprocess.run(["yaz-marcdump", *options, "-o", "json", path], capture_output=True, check=True)
    text, found, at = done.stdout.decode().rstrip(), [], 0
    while at < len(text):
        record, at = json.JSONDecoder(strict=False).raw_decode(text, text.index("{", at))
        found.append(composed(record["fields"]))
    return found


def composed(value):
    if isinstance(value, dict):
        return {key: composed(item) for key, item in value.items()}
    return (
        [composed(item) for item in value] if isinstance(value, list) else unicodedata.normalize("NFC", value)
    )


@pytest.fixture(scope="module")
def gold(shared):
    lines = (shared / "gold" / "drafts.jsonl").read_text(encoding="utf-8").splitlines()
    return [from_lines(json.loads(line)["record"]) for line in lines]


@pytest.mark.parametrize("pattern", ["marc-formats/*/*", "records/*"])
def test_every_file_is_read_and_its_sound_records_agree_with_yaz(shared, tmp_path, pattern):
    compared = 0
    for path in sorted((shared / "data").glob(pattern)):
        if path.name in NOT_MARC:
            with pytest.raises(InputError, match="not MARC"):
                records(path)
            continue
        data = path.read_bytes()
        raws = list(split_records(io.BytesIO(data), path.name))
        results = [parse_record(raw) for raw in raws]
        assert [result.error for result in results if result.error] == []
        sound = [
            (raw.data, result.record)
            for raw, result in zip(raws, results, strict=True)
            if not result.problems
        ]
        if raws[0].format == "mrc":
            assert len(raws) == data.count(b"\x1d")
            expected = by_yaz(tmp_path, b"".join(data for data, _ in sound), "-f", "marc8", "-t", "utf8")
        elif raws[0].format == "xml":
            expected = by_yaz(tmp_path, data, "-i", "marcxml")
        else:
            continue
        assert [to_json(record)["fields"] for _, record in sound] == expected, path.name
        compared += len(sound)
    assert compared > 900


def test_the_mislabelled_export_keeps_its_accents(shared, tmp_path):
    path = shared / "data" / "records" / "argentina-mislabelled.mrc"
    results = records(path)
    assert [to_json(result.record)["fields"] for result in results] == by_yaz(tmp_path, path.read_bytes())
    paged = [result for result in results if "páginas" in str(result.record)]
    assert paged
    assert {problem.kind for result in paged for problem in result.problems} == {"encoding-label"}


@pytest.mark.parametrize(
    "encoding, name", [("utf-8", "utf8"), ("marc-8", "marc8"), ("latin-1", "iso-8859-1")]
)
def test_yaz_reads_what_is_written(gold, tmp_path, encoding, name):
    # yaz leaves character references as they are.
    plain = [record for record in gold if b"&#x" not in serialise([record], "mrc", encoding)]
    assert len(plain) > 20
    found = by_yaz(tmp_path, serialise(plain, "mrc", encoding), "-f", name, "-t", "utf8")
    assert found == [to_json(record)["fields"] for record in plain]


@pytest.mark.parametrize("encoding", ["marc-8", "latin-1"])
def test_the_encoding_of_a_lone_spanish_record_is_detected(shared, gold, encoding):
    national = [result.record for result in records(shared / "data" / "bne" / "bradbury.bne.mrc")]
    for record in gold + national:
        [result] = read_records(io.BytesIO(serialise([record], "mrc", encoding)), "in")
        assert to_lines(result.record)[1:] == to_lines(record)[1:]


def test_marcmaker_text_equals_its_binary_twin(shared):
    text, binary = (
        records(shared / "data/marc-formats/marc4j" / f"brkrtest.{end}") for end in ("mrk", "mrc")
    )
    assert [to_lines(one.record)[1:] for one in text] == [to_lines(one.record)[1:] for one in binary]


def test_network_records_survive_punctuation_and_the_manuals_display(gold):
    for record in gold:
        assert to_lines(omit_punctuation(record)) == to_lines(record)
        assert to_lines(omit_punctuation(add_punctuation(record))) == to_lines(record)
        [shown] = read_records(io.BytesIO(serialise([record], "manual")), "in")
        assert to_lines(shown.record) == to_lines(record)
