"""The keys that say where a table's figures stand. Prices and quantities share them."""

from typing import Annotated

from ubeam_report.inputs.schema.section import Section
from ubeam_report.inputs.schema.values import Choice, Several, Text


class ColumnKeys(Section):
    """The table's columns, each by its heading or its letter. Left out: found by their headings."""

    code: Annotated[str | None, Text(120)] = None
    """Holds the item codes."""
    description: Annotated[str | None, Text(120)] = None
    """Holds the names or descriptions of the items."""
    unit: Annotated[str | None, Text(120)] = None
    """Holds the units of measurement."""
    quantity: Annotated[list[str] | None, Several(Text(120))] = None
    """Holds the quantities. Several columns, such as one for each span, add up."""
    price: Annotated[str | None, Text(120)] = None
    """Holds the unit prices."""


class TableKeys(Section):
    main_key = "file"

    file: Annotated[str | None, Text()] = None
    """A .csv, .xlsx, .xls, .ods, .bc3 or .yaml file. Its name may stand alone. Typed values come first."""
    sheets: Annotated[list[str] | None, Several(Text(120))] = None
    """The workbook's sheets to read. Their quantities add up."""
    columns: ColumnKeys | None = None
    skip_rows: Annotated[list[str] | None, Several(Text(140))] = None
    """Rows to pass over, as `7`, `12-15` or `Span 2!7`."""
    hidden_rows: Annotated[str | None, Choice(("skip", "count"))] = None
    """What to do with hidden and struck-out rows. Left out: they are skipped with a warning."""
