"""Prints the rows of the workbook on standard input, as JSON Lines.

This runs as a process of its own, under a cap on memory: calamine lays a sheet out as a full grid, so that one
far cell in a tiny file asks for gigabytes, and a failed allocation ends the process. It imports nothing of Fitxa.
"""

import io
import json
import sys
from datetime import datetime

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum


def _cap_memory(size: int) -> None:
    if sys.platform == "linux":
        import resource

        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (size if hard < 0 else min(size, hard), hard))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _plain(value: object) -> str:
    if isinstance(value, datetime):
        return value.date().isoformat()
    if hasattr(value, "total_seconds"):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def main() -> None:
    _cap_memory(int(sys.argv[1]))
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    for index, about in enumerate(workbook.sheets_metadata):
        sheet = workbook.get_sheet_by_index(index) if about.typ == SheetTypeEnum.WorkSheet else None
        if sheet is not None and sheet.start is not None:
            print(json.dumps({"name": about.name, "hidden": about.visible != SheetVisibleEnum.Visible}))
            # The rows start at the sheet's first, but the cells only at the first column in use.
            for number, cells in enumerate(sheet.iter_rows(), 1):
                if any(cell != "" for cell in cells):
                    print(json.dumps([number, *[""] * sheet.start[1], *cells], default=_plain))


if __name__ == "__main__":
    try:
        main()
    except BaseException as error:  # A panic of calamine's is no Exception.
        print(json.dumps({"error": str(error) or type(error).__name__}))
