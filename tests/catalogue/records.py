"""Small records for the catalogue tests."""

import io

from fitxa.marc import from_lines, read_records, serialise


def book(number, *fields, year=2000, status="n"):
    return from_lines(
        [
            f"LDR 00000{status}am#a2200000#c#4500",
            f"001 {number}",
            f"008 200101s{year}####sp############000#0#spa#c",
            *fields,
        ]
    )


def authority(number, *fields):
    return from_lines(["LDR 00000nz##a2200000n##4500", f"001 {number}", *fields])


def reads(*records):
    return read_records(io.BytesIO(serialise(records, "mrc", "utf-8")), "export.mrc")
