"""Input past the stated limits is refused in a process whose memory and processor time are capped."""

import io
import os
import subprocess
import sys
import zipfile

import pytest

from ubeam_report.inputs import caps

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps need Linux's resource limits")

# The caps are several times what a refusal needs, and far below what expanding the input would.
CAPPED = """
import resource, sys
from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project

with open("/proc/self/statm") as sizes:
    memory = int(sizes.read().split()[0]) * resource.getpagesize() + 400 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
resource.setrlimit(resource.RLIMIT_CPU, (40, 40))
for folder in sys.argv[1:]:
    try:
        load_project(folder)
        print("accepted", flush=True)
    except InputError as error:
        print(repr(str(error)), flush=True)
"""
BASE = "codes: {concrete: EHE-08, actions: IAP-98}\ndeck: {span_m: 35, width_m: 12}\n"
SHEET = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>{}</sheetData></worksheet>'


def with_sheet(book, rows):
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(
                name, SHEET.format(rows) if "worksheets/" in name else old.read(name), compresslevel=1
            )
    return content.getvalue()


def cases(book):
    """The project's text, the content of the one file that it names, and the expected cause."""
    bomb = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 5}]\n" for n in range(1, 30))
    chain = "".join(f"~C|{n}|kg|||~D|{n}|{n + 1}\\1\\1\\|" for n in range(5000))
    yield "#" * caps.YAML_BYTES, "", "larger than the limit of 4 MB"
    yield "a: " + "[" * 1_000_000, "", "nested more than 20 levels"
    yield bomb, "", "more than 20,000 values"
    yield "a: &a 1\nb: [" + "*a, " * 500 + "]", "", "more than 200 aliases"
    yield "".join(f"key_{n}: 1\n" for n in range(9000)), "", "and at least 160 more"
    yield f"project: {{name: {'x' * 100_000}}}", "", "longer than 2,000 characters"
    yield "search: {population: 1e9}", "", "4 to 5000"
    yield "search: {generations: 1e9}", "", "1 to 5000"
    yield "search: {limits: {beam_depth_m: {step: 1e-9}}}", "", "0.001 to 4 m"
    yield "project: {logo: f.png}", bytes(caps.LOGO_BYTES + 1), "larger than the limit of 1 MB"
    yield "prices: f.csv", bytes(caps.TABLE_BYTES + 1), "larger than the limit of 20 MB"
    yield "prices: f.csv", "Item,Price\n" + "strand,3\n" * 1_000_000, "limit of 20,000 rows"
    yield "prices: f.csv", "Item,Price\n" + "x," * 1_000_000, "limit of 200 columns"
    yield "prices: f.csv", "Item,Price\n" + "stand,3\n" * 19_000, "and at least 160 more"
    yield "prices: f.xlsx", with_sheet(book, " " * caps.WORKBOOK_UNPACKED_BYTES), "limit of 50 MB"
    yield "prices: f.xlsx", with_sheet(book, f"<row>{'<c/>' * 5_000_000}</row>"), "XML tags"
    yield "prices: f.xlsx", with_sheet(book, '<row><c r="XFD1"/></row>' * 9000), "limit of 400,000 cells"
    yield "prices: f.xlsx", with_sheet(book, '<row r="999999999"><c/></row>'), "counting empty ones"
    yield "prices: f.bc3", "~C|a|" * 400_000, "limit of 300,000 records"
    yield "prices: {strand: {code: 0}, file: f.bc3}", chain, "more than 50 levels deep"


def test_refusals_within_the_caps(tmp_path, workbook):
    causes = {}
    for number, (text, content, cause) in enumerate(cases(workbook(Sheet=[]))):
        folder = tmp_path / str(number)
        folder.mkdir()
        (folder / "bridge.yaml").write_text(BASE + text)
        if content:
            (folder / text.split()[-1].rstrip("}")).write_bytes(
                content.encode() if isinstance(content, str) else content
            )
        causes[folder] = cause
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *causes],
        capture_output=True,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    assert done.returncode == 0, done.stdout[-300:] + done.stderr
    for message, cause in zip(done.stdout.splitlines(), causes.values(), strict=True):
        assert cause in message
        assert len(message) < 20_000, "a message never repeats the input"
