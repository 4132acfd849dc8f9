"""How the time to read a bill grows with its size: python benchmarks/tables.py

Each format is read at the usual size and at ten times that, in one run. A tenth of the rows are the deck's,
so that the work on wanted rows grows too. Times are of the processor, and the least of a few readings.
"""

import csv
import io
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import openpyxl

from ubeam_report.inputs.load import load_project

USUAL_ITEMS = 400  # with three rows each
GROWTH = 10
READINGS = 5
PROJECT = """\
codes: {{concrete: EHE-08, actions: IAP-98}}
deck: {{span_m: 35, width_m: 12}}
prices: {{file: {name}, currency: EUR, items: {{slab_steel: {{code: STEEL}}}}}}
as_built: {{quantities: {name}, item_codes: {{slab_steel_kg: STEEL}}}}
"""


def code(item: int) -> str:
    return "STEEL" if item % 10 == 0 else f"P{item:05d}"


def rows(items: int) -> Iterator[list[object]]:
    yield ["Código", "Ud", "Resumen", "Uds.", "Cantidad", "Precio"]
    for item in range(items):
        yield [code(item), "kg", f"Partida número {item}", None, 300, 1.5]
        yield [None, None, "Vano 1", 1, 100, None]
        yield [None, None, "Vano 2", 2, 200, None]


def as_csv(items: int) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows(items))
    return text.getvalue().encode()


def as_xlsx(items: int) -> bytes:
    book, content = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("Bill")
    for row in rows(items):
        sheet.append(row)
    book.save(content)
    return content.getvalue()


def as_bc3(items: int) -> bytes:
    records = ["~C|R##||||", "~D|R##|" + "".join(f"C{item}\\1\\1\\" for item in range(items)) + "|"]
    for item in range(items):
        records += [
            f"~C|C{item}#||Capítulo||~D|C{item}|{code(item)}\\1\\300\\|~C|{code(item)}|kg|Partida|1.5|",
            f"~M|C{item}\\{code(item)}||300|\\Vano 1\\1\\100\\\\\\\\Vano 2\\2\\100\\\\\\|",
        ]
    return "\r\n".join(records).encode()


def seconds(name: str, write: Callable[[int], bytes], items: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "bridge.yaml").write_text(PROJECT.format(name=name))
        Path(folder, name).write_bytes(write(items))
        times = []
        for _ in range(READINGS):
            start = time.process_time()
            project = load_project(folder)
            times.append(time.process_time() - start)
    assert project.as_built and project.as_built.quantities == {"slab_steel_kg": 300 * items / 10}
    return min(times)


def main() -> int:
    print(f"{'Format':8}{USUAL_ITEMS:>8} items{GROWTH * USUAL_ITEMS:>8} items   Ratio (at most {GROWTH})")
    ratios = []
    for suffix, write in (("csv", as_csv), ("xlsx", as_xlsx), ("bc3", as_bc3)):
        usual, large = (seconds(f"bill.{suffix}", write, size * USUAL_ITEMS) for size in (1, GROWTH))
        ratios.append(large / usual)
        print(f"{suffix:8}{usual:12.3f} s{large:12.3f} s{ratios[-1]:8.1f}")
    return int(max(ratios) > GROWTH)


if __name__ == "__main__":
    raise SystemExit(main())
