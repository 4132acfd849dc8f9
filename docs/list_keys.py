"""Rewrites the tables at the end of project-file.md from the schema and the limits themselves."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ubeam_report.inputs import caps
from ubeam_report.inputs.schema.keys import Key, all_keys

PAGE = Path(__file__).with_name("project-file.md")
MARKER = "<!-- Written by list_keys.py from here on. -->\n"
# These groups hold the same keys as another, which is listed.
REPEATS = {
    "design.materials": "materials",
    "as_built.design": "design",
    "as_built.codes": "codes",
    "as_built.site": "site",
}
MB = caps.MEGABYTE
LIMITS = {
    "A YAML file": f"{caps.YAML_BYTES // MB} MB, {caps.YAML_DEPTH} levels, {caps.YAML_ALIASES} aliases, "
    f"{caps.YAML_VALUES:,} values with the aliases expanded",
    "A text": f"{caps.TEXT_CHARACTERS:,} characters; "
    f"an introduction or stylesheet {caps.TEXT_FILE_BYTES // 1000} kB",
    "A logo": f"{caps.LOGO_BYTES // MB} MB, {caps.LOGO_PIXELS:,} pixels",
    "A table": f"{caps.TABLE_BYTES // MB} MB, {caps.TABLE_ROWS:,} filled rows, {caps.TABLE_COLUMNS} columns",
    "A workbook, besides": f"{caps.WORKBOOK_UNPACKED_BYTES // MB} MB and "
    f"{caps.WORKBOOK_TAGS:,} XML tags unpacked; "
    f"{caps.WORKBOOK_CELLS:,} cells and {caps.WORKBOOK_ROWS:,} rows, filled or not, "
    "in the sheets that are read",
    "A BC3 file": f"{caps.TABLE_BYTES // MB} MB, {caps.BC3_RECORDS:,} records; a price's breakdown "
    f"{caps.BC3_DEPTH} levels of {caps.BC3_BREAKDOWN_LINES:,} lines",
    "The search": f"a population of {caps.POPULATION:,}, {caps.GENERATIONS:,} generations, "
    f"{caps.STUDY_RUNS} runs at each value of a study",
    "Messages": f"the first {caps.FAULTS_SHOWN} faults are shown; reading stops at {caps.FAULTS_GATHERED}",
}


def table(headings: list[str], rows: Iterable[Iterable[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (headings, ["---"] * len(headings), *rows))


def default(key: Key) -> str:
    if key.field.is_required():
        return "required"
    if isinstance(key.default, bool):
        return str(key.default).lower()
    return (
        f"{key.default:.4g}"
        if isinstance(key.default, float)
        else ""
        if key.default is None
        else str(key.default)
    )


def accepts(name: str, key: Key) -> str:
    if name in REPEATS:
        fields, whole = key.section.model_fields, all_keys()[REPEATS[name]].section.model_fields
        which = "the keys" if fields.keys() == whole.keys() else ", ".join(f"`{field}`" for field in fields)
        return f"{which} of [`{REPEATS[name]}`](#{REPEATS[name]})"
    if key.reader:
        return key.reader.accepts()
    if key.section:
        return "a list, each entry with the keys below" if key.is_list else "the keys below"
    return "names, each with its value"


def rows(group: str) -> Iterator[list[str]]:
    for name, key in all_keys().items():
        if name.startswith(f"{group}.") and not name.startswith(tuple(f"{other}." for other in REPEATS)):
            meaning = "" if name.endswith("*") else key.meaning
            yield [f"`{name.removeprefix(f'{group}.')}`", accepts(name, key), default(key), meaning]


def section(name: str, key: Key) -> str:
    listed = list(rows(name))
    keys = "\n" + table(["Key", "Accepts", "Default", "Meaning"], listed) if listed else ""
    return f"\n### {name}\n\n{key.meaning}\n{keys}"


def updated(page: str) -> str:
    keys = "".join(section(name, key) for name, key in all_keys().items() if "." not in name)
    limits = "\n## Limits on size\n\n" + table(["Input", "At most"], LIMITS.items())
    return page[: page.index(MARKER)] + MARKER + keys + limits


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
