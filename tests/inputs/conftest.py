import io

import openpyxl
import pytest

from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project

CODES = "codes: {concrete: EHE-08, actions: IAP-98}\n"
DECK = "deck: {span_m: 35, width_m: 12}\n"


@pytest.fixture
def load(tmp_path):
    """Loads `text` as a project. Text gains the required sections that it lacks; bytes stand as they are."""

    def loaded(text="", files=None):
        if isinstance(text, str):
            given = {line.partition(":")[0].lower() for line in text.splitlines()}
            text += "\n" + "".join(line for line in (CODES, DECK) if line.partition(":")[0] not in given)
        for name, content in {"bridge.yaml": text, **(files or {})}.items():
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load_project(tmp_path)

    return loaded


@pytest.fixture
def refusal(load):
    """The message with which such a project is refused."""

    def message(text="", files=None):
        with pytest.raises(InputError) as caught:
            load(text, files)
        return str(caught.value)

    return message


@pytest.fixture
def workbook():
    """An .xlsx file from the rows of each sheet."""

    def saved(**sheets):
        book, content = openpyxl.Workbook(), io.BytesIO()
        book.remove(book.active)
        for name, rows in sheets.items():
            page = book.create_sheet(name)
            for row in rows:
                page.append(row)
        book.save(content)
        return content.getvalue()

    return saved
