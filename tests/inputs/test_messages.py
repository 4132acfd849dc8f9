"""A wrong bridge.yaml gets a message with file, line, key and cause."""

import copy

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from ubeam_report.errors import InputError
from ubeam_report.inputs.load import load_project, project_from_document
from ubeam_report.inputs.schema.keys import all_keys
from ubeam_report.resources import EXAMPLES

DECK = "deck:\n  width_m: 12\n  span_m: "
LIMITS = "search:\n  limits:\n    "


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        (DECK + "35000", "line 3: deck.span_m", "10 to 50 m, found '35000'; if that is in mm, write 35"),
        (DECK + ".nan", "line 3: deck.span_m", "expected a number"),
        (DECK, "line 3: deck.span_m", "found nothing"),
        (DECK + "35 kg", "line 3: deck.span_m", "wrong unit"),
        (DECK + "35\n  span_m: 30", "line 4: deck.span_m", "already given on line 3"),
        (DECK + "35\n  Span_m: 30", "line 4: deck.span_m", "already given on line 3"),
        (DECK + "35\n  pavment_m: 0.1", "line 4: deck.pavment_m", "did you mean pavement_m?"),
        (DECK + "35\nbeams: 3", "line 4: beams", "did you mean deck.beams?"),
        (DECK + "35\n  beams: 2.5", "line 4: deck.beams", "a whole number, 1 to 10"),
        (DECK + "35\n  skew_deg: [15, 20]", "line 4: deck.skew_deg", "Unequal skews are outside the model"),
        (DECK + "35\n  skew_end_deg: 15", "line 4: deck.skew_end_deg", "Unequal skews are outside the model"),
        (DECK + "35\n  radius_m: 400", "line 4: deck.radius_m", "curvature is outside the model"),
        (DECK + "35\n  continuous: true", "line 4: deck.continuous", "continuity is outside the model"),
        (DECK + "[20, 30, 20]", "line 3: deck.span_m", "Continuity and unequal spans are outside the model"),
        ("materials: {cement_type: CEM II/A-L}", "line 1: materials.cement_type", "write other for a type"),
        (DECK + "35\n  footway_width_m: 5", "line 1: deck", "leave 1.00 m"),
        (DECK + "35\n\tbeams: 3", "line 4", "a tab indents this line"),
        ("deck:\n  width_m: 12", "line 1: deck.span_m", "missing: expected 10 to 50 m"),
        ("deck: {span_m: 35,5, width_m: 12}", "line 1: deck.span_m", "use a point"),
        (LIMITS + "beam_depth_m: [2,5, 3,0]", "line 3: search.limits.beam_depth_m", "use a point"),
        (LIMITS + "beam_depth_m: [1,2]", "line 3: search.limits.beam_depth_m", "use a point"),
        (LIMITS + "beam_depth_m: {min: 2, max: 1}", "line 3: search.limits.beam_depth_m", "wrong way round"),
        (LIMITS + "beam_fck_mpa: 60", "line 3: search.limits.beam_fck_mpa", "grade 60 has no price"),
        (
            "as_built:\n  quantities: {slab_steel_kg: 50.484}",
            "line 2: as_built.quantities.slab_steel_kg",
            "ambiguous",
        ),
        ("as_built: {name: Old}", "line 1: as_built", "either quantities or design"),
        ("project:\n  name: Viga #3", "line 2: project.name", "put the text in quotes"),
        ("project:\n  date: 2026-02-30", "line 2: project.date", "not in the calendar"),
        ("project:\n  name: Tramo: norte", "line 2", "quote any text"),
        ("project: !!python/object/apply:os.getcwd []", "line 1", "are not read"),
        ("site: {exposure: XC4}", "line 1: site.exposure", "under EHE-08, expected I,"),
        ("overrides: {alpha_c: 1}", "line 1: overrides.alpha_c", "did you mean alpha_cc?"),
        ("overrides: {alpha_cc: 85}", "line 1: overrides.alpha_cc", "found '85'"),
        ("format: 2", "line 1: format", "update ubeam-report"),
        ("codes: {concrete: EN 1992-2, actions: IAP-98}", "line 1: codes", "does not go with IAP-98"),
        ("codes: {concrete: Código Estructural, actions: IAP-98}", "line 1: codes", "does not go with"),
        ("prices: prices.pdf", "line 1: prices", "expected a .yaml, .csv, .xlsx, .xls, .ods or .bc3 file"),
        ("prices: prices.csv", "line 1: prices", "there is no file 'prices.csv'"),
        (b"", "line 1", "found nothing"),
    ],
)
def test_one_fault_gives_one_message(refusal, text, place, cause):
    (message,) = refusal(text).splitlines()
    assert f"bridge.yaml, {place}: " in message
    assert cause in message


def test_missing_sections(refusal):
    codes, deck = refusal(b"format: 1").splitlines()
    assert codes.endswith("codes: missing: expected the keys concrete and actions")
    assert deck.endswith("deck: missing: expected the keys span_m and width_m")


def test_every_fault_comes_at_once_also_from_the_tables(refusal):
    text = DECK + "350\n  beems: 2\nsite: {exposure: IX}\nprices: p.csv\nas_built: {quantities: q.csv}"
    files = {"p.csv": "Item,Price\nstrand,dear", "q.csv": "Item,Quantity\nstrand_kg,much"}
    lines = refusal(text, files).splitlines()
    places = ("deck.span_m", "deck.beems", "site.exposure", "p.csv, row 2", "q.csv, row 2")
    assert all(place in line for place, line in zip(places, lines, strict=True))


def test_a_path_that_holds_no_project(tmp_path):
    with pytest.raises(InputError, match="no such folder or file"):
        load_project(tmp_path / "absent")
    with pytest.raises(InputError, match=r"has no bridge\.yaml"):
        load_project(tmp_path)


FULL = yaml.safe_load((EXAMPLES / "existing-deck" / "bridge.yaml").read_text(encoding="utf-8"))
NAMES = st.sampled_from(["min", "max", "step", "left", "beam", "file", "text", "price", "strand", "12", "x"])
ANYTHING = st.recursive(
    st.none() | st.sampled_from(["", "0", "-1", "2", "40", "1e999", "x", "Ø12/200", "span/0", "a.csv", "\0"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(NAMES, inner, max_size=2),
    max_leaves=3,
)


@settings(max_examples=250, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(sorted(all_keys())), ANYTHING)
def test_no_value_of_any_key_gives_a_traceback(key, value):
    document = group = copy.deepcopy(FULL)
    *parents, last = key.replace("*", "strand").split(".")
    for part in parents:
        group = group.setdefault(part, {})
        group = group[0] if isinstance(group, list) else group
    group[last] = value
    try:
        project = project_from_document(document)
    except InputError as error:
        assert str(error).startswith("project: ")
    else:
        assert project_from_document(project.document).input_sha256 == project.input_sha256
