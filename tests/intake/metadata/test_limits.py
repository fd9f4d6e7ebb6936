"""Hostile files are refused with their cause, in a process that could not hold them."""

import io
import resource
import subprocess
import sys
import zipfile

import openpyxl

from fitxa import limits

READ = """
import sys
from fitxa.intake.gather import gather
for path in sys.argv[1:]:
    print([getattr(result, "error", "read") for result in gather([path], columns={}, encoding=None)][-1])
"""


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (1200 * limits.MB,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def zip_bomb():
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        with archive.open("xl/sharedStrings.xml", "w") as member:
            for _ in range(limits.UNPACKED_BYTES // limits.MB + 1):
                member.write(bytes(limits.MB))
    return stream.getvalue()


def far_cell(place):
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active[place] = "title", "far"
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()


def test_bombs(tmp_path):
    laughs = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(10))
    (tmp_path / "secret").write_text("secret")
    files = {
        "zip.xlsx": (zip_bomb(), "unpacks to more than"),
        "far.xlsx": (far_cell("CV900000"), "far-off cells"),
        "farthest.xlsx": (far_cell("XFD1048576"), "far-off cells"),
        "laughs.xml": (f'<!DOCTYPE a [<!ENTITY e0 "x">{laughs}]><a>&e10;</a>', "declares entities"),
        "outside.xml": (
            f'<!DOCTYPE a [<!ENTITY e SYSTEM "{tmp_path / "secret"}">]><a>&e;</a>',
            "declares entities",
        ),
        "deep.xml": ("<a>" * 100_000, "nested"),
        "wide.xml": ("<a>" + "<b/>" * 600_000, "within 2 MB"),
        "deep.json": ("[" * 200_000, "nested"),
        "deep-row.json": ('{"title":' * 100 + "1" + "}" * 100, "nested"),
        "line.csv": ("title,author\n" + "x" * 3 * limits.MB, "longer than"),
        "wide.csv": ("title,author\n" + "x," * 600, "500 columns"),
    }
    for name, (content, _) in files.items():
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    command = [sys.executable, "-c", READ, *(str(tmp_path / name) for name in files)]
    run = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, check=True)
    for (name, (_, cause)), said in zip(files.items(), run.stdout.splitlines(), strict=True):
        assert name in said
        assert cause in said
