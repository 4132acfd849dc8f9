"""Bills as estimators lay them out. Each row is counted, skipped for a stated reason, or refused."""

import io
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

HEADING = ["Código", "Ud", "Resumen", "Cantidad"]
CSV = "Código;Ud;Resumen;Cantidad\n"


def project_text(name, options="", codes="{slab_steel_kg: 07.20}"):
    return f"as_built:\n  quantities: {{file: {name}, {options}}}\n" + (
        f"  item_codes: {codes}" if codes else ""
    )


def xlsx(rows, merged=(), hidden=(), formats=(), struck=()):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for number in hidden:
        book.active.row_dimensions[number].hidden = True
    for cell, style in dict(formats).items():
        book.active[cell].number_format = style
    for cell in struck:
        book.active[cell].font = Font(strike=True)
    book.save(content)
    return content.getvalue()


def file_name(content):
    return "b.csv" if isinstance(content, str) else "b.xlsx"


@pytest.fixture
def steel(load):
    """The slab's steel that a bill gives."""

    def read(content, options="", **codes):
        name = file_name(content)
        return load(project_text(name, options, **codes), {name: content}).as_built.quantities[
            "slab_steel_kg"
        ]

    return read


@pytest.fixture
def refused(refusal):
    def message(content, options="", **codes):
        return refusal(project_text(file_name(content), options, **codes), {file_name(content): content})

    return message


LINES = "Código;Ud;Resumen;Uds;Largo;Ancho;Cantidad\n"
BILLS = {
    "another structure's steel": CSV + "07.20;kg;Barras del tablero;12400\n09.10;kg;Acero en losa;3100",
    "a total that repeats the code": CSV
    + "07.20;kg;Vano 1;6000\n07.20;kg;Vano 2;6400\n07.20;kg;TOTAL barras;12400",
    "the total first": CSV + "07.20;kg;Total barras;12400\n07.20;kg;Vano 1;6000\n07.20;kg;Vano 2;6400",
    "subtotals": CSV + "07.20;kg;a;6000\n07.20;kg;Subtotal;6000\n07.20;kg;b;6400\n07.20;kg;Subtotal;6400",
    "nothing but totals": CSV
    + "07.20;kg;Total vano 1;6000\n07.20;kg;Total vano 2;6400\n07.20;kg;Total;12400",
    "lines under the code": CSV + "07.20;kg;Barras;\n;;Vano 1;6000\n;;Vano 2;6400\n07.30;m;Junta;24",
    "lines and their total": CSV + "07.20;t;Barras;\n;;Vano 1;6\n;;Vano 2;6,4\n;;Total 07.20;12,4",
    "a total without a label": CSV + "07.20;kg;Barras;\n;;Vano 1;6200\n;;Vano 2;6200\n;;;12400",
    "a total alone": CSV + "07.20;kg;Barras;\n;;Cortadas y dobladas;\n;;Total;12400",
    "a deduction": CSV + "07.20;kg;Barras;\n;;Losa;12900\n;;A deducir;-500",
    "lines that restate the quantity": CSV + "07.20;kg;Barras;12400\n;;Vano 1;6000\n;;Vano 2;6400",
    "one line with its dimensions": LINES + "07.20;kg;Barras;;;;12400\n;;Losa;2;3100;2;12400",
    "a total that confirms a blank code": CSV + "07.20;kg;Vano 1;6200\n;;Vano 2;6200\n;;Total;12400",
    "the word total at the end": CSV
    + "07.20;kg;Vano 1;6000\n07.20;kg;Vano 2;6400\n07.20;kg;Barras, total;12400",
    "a heading on each page": CSV + "07.20;kg;Barras;\n;;Vano 1;6000\n" + CSV + ";;Vano 2;6400",
    "a code on its heading and its lines": CSV + "07.20;kg;Barras;\n07.20;;Vano 1;6000\n07.20;;Vano 2;6400",
    "texts padded with NUL": CSV + "07.20\0\0;kg;Barras\0;12400",
    "carried forward": CSV
    + "07.20;kg;a;6000\n07.20;;Suma y sigue;6000\n07.20;;Suma anterior;6000\n07.20;kg;b;6400",
    "brought forward": CSV
    + "07.20;kg;a;\n;;b;6000\n;;Carried forward;6000\n;;Brought forward;6000\n;;c;6400",
    "to collection": CSV + "07.20;kg;a;\n;;b;6000\n;;c;6400\n;;To collection;12400",
    "b/f": CSV + "07.20;kg;a;6000\n07.20;;c/f;6000\n07.20;;b/f;6000\n07.20;kg;b;6400",
    "acumulado": CSV + "07.20;kg;a;\n;;b;6000\n;;c;6400\n;;Acumulado;12400",
    "a unit before the description": "Código;Descripción;Cantidad\n07.20;t Acero B500SD;12,4",
    "a unit after the description": "Code,Description,Quantity\n07.20,Bars (tonnes),12.4",
    "a word that only starts like a unit": "Code,Description,Quantity\n07.20,M20 Couplers and bars,12400",
    "a ditto mark": CSV + "07.20;kg;Vano 1;6200\níd.;;Vano 2;6200",
    "other work without a code": CSV + "07.20;kg;Barras;12400\n;m;Junta;24",
    "a chapter's total": CSV + "07.20;kg;Barras;12400\n;;Total capítulo 7;88.000,00 €",
    "a count beside the unit": "Código;Uds.;Ud;Largo;Medición\n07.20;2;t;6,2;12,4",
    "units as the quantity": "Código;Unidad;Unidades;Precio;Total\n07.20;kg;12400;1,5;18600",
    "money under Valor": "Código;Ud;Cant.;Precio;Valor\n07.20;kg;12.400,00;1,50;18.600,00",
    "a rate under Value": "Index,Identification,Name,Unit,Value,Quantity\n1,07.20,Bars,kg,1.5,12400",
    "Item No.": "Item No.,Description,UoM,Qty,Rate,Amount\n07.20,Bars,tonnes,12.4,1500,18600",
    "a unit under any heading": "Code,Measured in,Quantity\n07.20,t,12.4",
    "a remark in the heading": "Código;Cantidad (certificada)\n07.20;12400",
    "a unit in the heading": "Código;Medición en t\n07.20;12,4",
    "a unit on a second line": "Código;Medición\n;(t)\n07.20;12,4",
    "partials and totals": "Código;Medición;;\n;Uds;Parcial;Total\n07.20;;;\n;2;6000;\n;2;6400;12400",
    "a chapter's code too": "Código capítulo;Código partida;Cantidad\n07;07.20;12400",
    "two columns that agree": "Código;CanPres;CanCert\n07.20;12400;12400\n07.30;24;25",
    "a second table in another order": CSV + "07.20;kg;Vano 1;6000\nCantidad;Código;Ud\n6,4;07.20;t",
    "a title like a heading": "Referencia;Proyecto\nP-7;2024\n" + CSV + "07.20;kg;Barras;12400",
}


@pytest.mark.parametrize("layout", BILLS)
def test_a_layout(steel, layout):
    assert steel(BILLS[layout]) == 12_400


DOUBTS = {
    "a blank code": (
        CSV + "07.20;kg;Vano 1;6200\n;kg;Vano 2;6200",
        "without a code below it, in row 3",
        "blank_codes: add",
    ),
    "a stray figure": (CSV + "07.20;kg;Barras;12400\n;kg;Estribos;900", "blank_codes", "blank_codes: skip"),
    "an item among lines": (CSV + "07.20;kg;a;\n;;b;12400\n;kg;Estribos;900", "in row 4", "skip_rows: 4"),
    "a figure left out": (
        CSV + "07.20;kg;Vano 1;\n07.20;kg;Vano 2;12400",
        "row 2: 07.20: expected a number",
        "skip_rows: 2",
    ),
    "the same work in a second table": (
        CSV + "07.20;kg;a;12400\nCódigo;Medición;Precio\n07.20;12400;2",
        "gives the same quantity",
        "skip_rows: 3-4",
    ),
    "a wrong total": (
        CSV + "07.20;kg;a;12400\n07.20;kg;Total;13000",
        "other rows add up to 12400",
        "skip_rows: 3",
    ),
    "lines off their total": (
        CSV + "07.20;kg;a;\n;;b;12400\n;;c;70\n;;Total;12400",
        "add up to 12470",
        "skip_rows: 4",
    ),
    "budget and certified": (
        "Código;CanPres;CanCert\n07.20;11000;12400",
        "B 'CanPres' and C 'CanCert'",
        "columns: {quantity: CanCert}",
    ),
    "a rival without the word": (
        "Código;Cantidad;Real\n07.20;11000;12400",
        "C 'Real'",
        "columns: {quantity: C}",
    ),
    **{
        rival: (f"Code;Quantity;{rival}\n07.20;11000;12400", f"C '{rival}'", "columns: {quantity: C}")
        for rival in ("To date", "Remeasured", "Acumulada")
    },
    "subcolumns": (
        "Código;Medición;\n;Prevista;Final\n07.20;11000;12400",
        "C 'Medición Final'",
        "columns: {quantity: Final}",
    ),
    "a column for each span": (
        "Código;Medición;\n;V1;V2\n07.20;6000;6400",
        "could each be",
        "columns: {quantity: [B, C]}",
    ),
    "money alone is known": (
        "Código;Peso;Precio;Valor\n07.20;12400;2;24800",
        "B 'Peso'",
        "columns: {quantity: Peso}",
    ),
    "two equal spans": (
        "Código;Cantidad;Vano 2\n07.20;6200;6200",
        "C 'Vano 2'",
        "columns: {quantity: [B, C]}",
    ),
    "a total that is no money": (
        "Code,Quantity,Total\n07.20,6200,12400",
        "C 'Total'",
        "columns: {quantity: C}",
    ),
    "two units": (
        "Code,Unit,UoM,Quantity\n07.20,kg,t,12.4",
        "could each be the unit",
        "columns: {unit: UoM}",
    ),
    "unknown headings": (
        "Posten;Menge\n07.20;12400",
        "name the columns",
        "columns: {code: Posten, quantity: Menge}",
    ),
    "no headings": (
        "07.10;Losa;90\n07.20;Barras;12400",
        "name the columns",
        "columns: {code: A, quantity: C}",
    ),
    "codes in another column": (
        "Concepto;EDT;Cantidad\nBarras;07.20;12400",
        "column B 'EDT'",
        "columns: {code: EDT}",
    ),
}


@pytest.mark.parametrize("doubt", DOUBTS)
def test_a_doubt_is_refused_and_has_a_way_out(steel, refused, doubt):
    bill, cause, way_out = DOUBTS[doubt]
    assert cause in refused(bill)
    assert steel(bill, way_out) == 12_400


@pytest.mark.parametrize(
    ("bill", "options", "cause"),
    [
        ("Code,Quantity (lb)\n07.20,27000", "", "wrong unit 'lb'"),
        ("Code,Quantity (thousands)\n07.20,124", "", "scales its figures"),
        ("Code,Unit,Quantity (t)\n07.20,kg,12400", "", "both"),
        (CSV + "07.20;kg;a;12400", "columns: {unit: Medida}", "'Medida' is not one column of A 'Código'"),
        (CSV + "07.20;kg;a;12400", "skip_rows: 2", "row 2 is skipped"),
        (CSV + "07.20;kg;a;12400", "skip_rows: last", "expected 7, 12-15 or Sheet!7"),
        (CSV + "7.2;kg;a;12400", "", "row 2 has '7.2', so the code may be stored as a number"),
    ],
)
def test_a_message_names_the_cause(refused, bill, options, cause):
    assert cause in refused(bill, options)


def test_a_bill_with_its_own_codes_gets_one_message(refused):
    message = refused(CSV + "07.10;m3;Hormigón de tablero;90\n07.20;kg;Barras;12400", codes="")
    assert "as_built.item_codes" in message and len(message.splitlines()) == 1


def test_words_with_their_grades(load):
    table = "Concepto;Ud;Cantidad\nHormigón HA-35/F/20/XC4 en losa;m3;96\nAcero B 500 SD en losa;kg;12400"
    built = load(project_text("b.csv", codes=""), {"b.csv": table}).as_built
    assert (built.quantities, built.slab_fck) == ({"slab_concrete_m3": 96, "slab_steel_kg": 12_400}, 35)


def test_two_wordings_are_never_added(refused):
    assert "item_codes" in refused(CSV + "1;kg;Acero en losa;12400\n2;kg;Acero en losas;3100", codes="")


def test_a_row_like_a_total_is_added_with_a_warning(steel, caplog):
    assert steel(CSV + "07.20;kg;a;3000\n07.20;kg;b;3200\n07.20;kg;Barras;6200") == 12_400
    assert "row 4: 07.20: warning: equals the sum" in caplog.text


def test_merged_codes_cover_their_rows_and_a_merged_quantity_counts_once(steel):
    spans = [HEADING, ["07.20", "t", "Vano 1", 6.2], [None, None, "Vano 2", 6.2]]
    assert steel(xlsx(spans, merged=["A2:A3", "B2:B3"])) == 12_400
    assert steel(xlsx(spans, merged=["A2:A3", "B2:B3", "D2:D3"])) == 6_200


def test_a_merged_heading(steel, refused):
    rows = [["Código", "Medición"], [None, "Proyecto", "Ejecutada"], ["07.20", 11_000, 12_400]]
    book = xlsx(rows, merged=["A1:A2", "B1:C1"])
    assert "B 'Medición Proyecto' and C 'Medición Ejecutada'" in refused(book)
    assert steel(book, "columns: {quantity: Ejecutada}") == 12_400


def test_the_export_of_presto_with_measurement_lines(steel):
    rows = [
        ["Presupuesto"],
        ["Código", "Nat", "Ud", "Resumen", "Comentario", "N", "Longitud", "Cantidad", "CanPres", "Pres"],
        ["07.20", "Partida", "kg", "Barras", None, None, None, None, 12_400, 1.5],
        [None, None, None, "Precio del acero, cortado y colocado"],
        [None, None, None, None, "Vano 1", 2, 3000, 6000],
        [None, None, None, None, "Vano 2", 2, 3200, 6400],
        [None, None, None, None, None, None, None, "Total 07.20", 12_400, 1.5],
    ]
    assert steel(xlsx(rows, hidden=[5, 6])) == 12_400


@pytest.mark.parametrize("way", [{"hidden": [2]}, {"struck": ["D2"]}])
def test_a_hidden_row(steel, caplog, way):
    book = xlsx([HEADING, ["07.20", "kg", "Rev. 0", 9000], ["07.20", "kg", "Rev. 1", 12_400]], **way)
    assert (steel(book, "hidden_rows: count"), steel(book, "hidden_rows: skip"), caplog.text) == (
        21_400,
        12_400,
        "",
    )
    assert steel(book) == 12_400
    assert "row 2: 07.20: warning: hidden" in caplog.text


@pytest.mark.parametrize(
    ("code", "code_format", "value", "value_format"),
    [
        (7.2, "00.00", 12.4, '0.0" t"'),
        (720, '00"."00', 12_400, '#,##0\\ "kg"'),
        ("07.20", "@", 12_400, '0.0,"t"'),
    ],
)
def test_what_a_cell_shows_is_what_is_read(steel, code, code_format, value, value_format):
    book = xlsx([["Código", "Cantidad"], [code, value]], formats={"A2": code_format, "B2": value_format})
    assert steel(book) == 12_400


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_workbooks_show_their_merged_cells_hidden_rows_and_formats(load, caplog, suffix):
    """LibreOffice saved both from one sheet: a code 7.2 shown as 07.20 and merged over three rows, of which
    one is hidden, with 6, 9 and =3.2*2 shown in tonnes. A hidden sheet repeats the code."""
    name = f"bill.{suffix}"
    project = load(project_text(name), {name: (Path(__file__).parent / "books" / name).read_bytes()})
    assert project.as_built.quantities == {"slab_steel_kg": 12_400}
    assert (project.imports[0].sheet, project.imports[0].rows) == ("Liquidación", (4, 6))
    assert "row 5: 07.20: warning: hidden" in caplog.text


def test_a_few_bytes_of_ods_cannot_stand_for_millions_of_cells(refusal):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        cell = '<table:table-cell table:number-columns-repeated="9000" office:value="1"/>'
        row = f'<table:table-row table:number-rows-repeated="900000">{cell}</table:table-row>'
        archive.writestr("content.xml", f'<table:table table:name="a">{row}</table:table>')
    assert "limit of 400,000 cells" in refusal("prices: p.ods", {"p.ods": content.getvalue()})


def test_sheets_add_up_when_each_is_a_span_and_are_asked_about_otherwise(steel, refused, workbook, caplog):
    first, second = ([HEADING, ["07.20", "kg", "Barras", mass]] for mass in (6000, 6400))
    assert steel(workbook(**{"Portada": [["Obra"]], "Span 1": first, "Span 2": second})) == 12_400
    versions = workbook(Rev1=first, Rev2=second)
    assert "'Rev1', 'Rev2' measure the same work" in refused(versions)
    assert (steel(versions, "sheets: rev2"), steel(versions, "sheets: [Rev1, Rev2]")) == (6400, 12_400)
    assert steel(versions, "sheets: [Rev1, Rev2], skip_rows: Rev1!2") == 6400
    assert "there is no sheet 'Rev3'" in refused(versions, "sheets: Rev3")
    assert "cell A1 of the sheet 'Vano2'" in refused(workbook(Vano1=first, Vano2=second[1:]))
    assert not caplog.text
    assert steel(workbook(Quantities=first, Vano2=second)) == 6000
    assert "sheet 'Vano2': warning: holds items too" in caplog.text


def test_the_reading_accounts_for_every_row(load):
    rows = [HEADING, ["07.10", "m", "Junta", 24], ["07.20", "t", "Vano 1", 6], ["07.20", "t", "Vano 2", 6.4]]
    book = xlsx([*rows, ["07.20", "t", "Total", 12.4], ["07.30", "m", "Pretil", 70]])
    imports = load(project_text("b.xlsx"), {"b.xlsx": book}).imports
    assert [(one.subject, one.row_ranges, one.value, one.remark) for one in imports] == [
        ("slab_steel_kg", "3-4", 12_400, ""),
        ("slab_steel_kg", "5", None, "total"),
        ("", "2, 6", None, "other_work"),
    ]
    assert {(one.file, one.sheet, one.column) for one in imports} == {("b.xlsx", "Sheet", "D 'Cantidad'")}


def test_where_a_figure_stood_is_no_part_of_the_fingerprint(load):
    typed = load("as_built: {quantities: {slab_steel_kg: 12400}}\nprices: {strand: 4}")
    files = {"b.csv": "Bill\n" + BILLS["lines under the code"], "p.csv": "Item,A,B\nstrand,3,4"}
    read = load(
        project_text("b.csv", "blank_codes: add") + "\nprices: {file: p.csv, columns: {price: C}}", files
    )
    assert read.imports and read.input_sha256 == typed.input_sha256


BEAMS = "Código;Ud;Resumen;Cantidad;Precio\nV1;ml;Viga h=1,80;60;1.200,00\nV2;m;Viga h=2,00;20;1.400,00"


def test_beams_by_the_metre_bring_their_mean_price(load):
    text = project_text("b.csv", codes="{beam_length_m: [V1, V2]}")
    built = load(text, {"b.csv": BEAMS}).as_built
    assert (built.quantities, built.beam_rate) == ({"beam_length_m": 80}, 1250)
    assert load(text + "\n  beam_price_per_m: 990", {"b.csv": BEAMS}).as_built.beam_rate == 990
    budget = "~C|R##||||~D|R##|V1\\1\\60\\V2\\1\\20\\|~C|V1|m|a|1200|~C|V2|m|b|1400|"
    assert load(text.replace(".csv", ".bc3"), {"b.bc3": budget}).as_built.beam_rate == 1250


def test_beams_are_never_counted_twice_or_taken_for_concrete(refused):
    assert "one way or the other" in refused(BEAMS, "strand_kg: 900", codes="{beam_length_m: V1}")
    assert "by the metre are beam_length_m" in refused(BEAMS, codes="{beam_concrete_m3: V1}")


MAPPED = "prices: {file: p.csv, items: {slab_steel: {code: A7}}}"
PRICE_LISTS = {
    "other work like ours": "Concepto;Código;Ud;Precio\nBarras;A7;kg;1,45\nHormigón HA-30 en losa;H2;m3;58",
    "a drilled hole": "Código;Resumen;Precio\nA7;Barras;1,45\n;Taladro Ø16;4,20\nØ20;Taladro;5,10",
    "presto": "Código;Nat;Ud;Resumen;CanPres;PrPres;ImpPres\nA7;Partida;kg;Barras;1000;1,45;1450",
    "headings of two words": "Capítulo,Código Partida,Unidad,Unidades,Precio,Total\nC,A7,kg,9,1.45,13",
    "a remark in the heading": "Código;Ud;Precio (IVA no incluido)\nA7;kg;1,45",
    "a unit in the heading": "Código;Precio unitario (€/t)\nA7;1450",
    "the same price twice": "Código;Ud;Precio\nA7;kg;1,45\nA7;t;1450\nA7;kg;",
    "in words too": "Código;Ud;Precio en letra;Precio en cifra\nA7;Kg.;Un euro con 45 céntimos;1,45",
    "unit and total price": "Code,Quantity,Unit price,Total price\nA7,1000,1.45,1450",
    "the total of its breakdown": "Código;Resumen;Precio\nA7;Barras;\n;Obra;0,40\n;Acero;1,05\n;TOTAL;1,45",
    "a unit before the description": "Código;Resumen;Precio\nA7;t Barras;1450",
    "beside the total of its lines": "Código;Resumen;Cantidad;Precio\nA7;Barras;;\n;a;9;\n;Total;9;1,45",
}


@pytest.mark.parametrize("layout", PRICE_LISTS)
def test_only_the_mapped_price_is_read(load, layout):
    prices = load(MAPPED, {"p.csv": PRICE_LISTS[layout]}).prices
    own = {item: price.value for item, price in prices.items.items() if price.origin == "project"}
    assert (own, prices.diameter_factors) == ({"slab_steel": Decimal("1.45")}, load().prices.diameter_factors)


def test_a_total_that_is_not_the_sum_of_a_breakdown_is_no_price(refusal):
    prices = "Código;Ud;Resumen;Precio\nA7;kg;Barras;\n;;Material;1,05\n;;Total capítulo;88"
    assert "row 2: slab_steel: expected a number" in refusal(MAPPED, {"p.csv": prices})


def test_a_summary_under_the_same_headings_gets_a_warning(steel, caplog):
    row = "07.20;kg;Barras;6200\n"
    assert steel(CSV + row + row) == 12_400
    assert not caplog.text
    steel(CSV + row + "Resumen\n" + CSV + row)
    assert "row 5: 07.20: warning: equals the sum" in caplog.text


def test_a_price_per_metre_under_any_heading_is_no_price_of_concrete(refusal):
    text = "prices: {file: p.csv, items: {beam_concrete_45: {code: V}}}"
    for heading in ("UoM", "Per"):
        assert "wrong unit 'm'" in refusal(text, {"p.csv": f"Code,{heading},Rate\nV,m,980"})


def test_a_price_with_vat_is_read_with_a_warning(load, caplog):
    load(MAPPED, {"p.csv": "Código;Precio (con IVA)\nA7;1,75"})
    assert "may mean figures with VAT" in caplog.text


def test_another_code_page_is_refused_or_warned_of(load, refusal, caplog):
    table = "Item;Description;Price\nstrand;{};3,9"
    for text, page in (("Stal sprężająca", "cp1250"), ("Cordón de acero", "cp850")):
        assert "save it as UTF-8" in refusal("prices: p.csv", {"p.csv": table.format(text).encode(page)})
    load("prices: p.csv", {"p.csv": table.format("Cordón Ø15, 2 m³/día, ¿año?").encode("cp1252")})
    assert not caplog.text
    load("prices: p.csv", {"p.csv": table.format("Předpínací lano").encode("cp1250")})
    assert "if 'Pøedpínací' is misspelt" in caplog.text
