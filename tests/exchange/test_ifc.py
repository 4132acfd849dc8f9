"""model.ifc, as IfcOpenShell reads it."""

import math
import os
import pickle
import subprocess
import sys
from collections import Counter, defaultdict
from dataclasses import replace

import ifcopenshell
import ifcopenshell.guid
import ifcopenshell.validate
import numpy as np
import pytest
from ifcopenshell.util import classification, element, geolocation, pset

from tests.exchange.ifc_reading import line_length, meshed_volume, points_outside, solids, steel_outside
from ubeam_report.cage.build import cage_of
from ubeam_report.costing.estimate import estimate
from ubeam_report.exchange.ifc.shapes import rounded_line
from ubeam_report.exchange.ifc.step import StepFile, global_id
from ubeam_report.formats import DECK_DOCUMENTS, DeckSource, chosen_documents
from ubeam_report.inputs.load import project_from_document
from ubeam_report.model.bars import NO_BARS
from ubeam_report.result import checked

ODD_TEXT = "O'Hara \\X2\\00D8\\X0\\ ');#9=IFCWALL($); /* Ø Łódź 桥 🌉 {span}"
SKEWED = {
    "project": {
        "name": ODD_TEXT,
        "firm": ODD_TEXT,
        "client": "c" * 300,
        "language": "es",
        "date": "2026-03-02",
    },
    "codes": {"concrete": "Código Estructural", "actions": "IAP-11"},
    "deck": {"span_m": 16, "width_m": 9, "beams": 2, "spans": 2, "skew_deg": 40, "overhang_m": 0.7},
    "bearings": {"per_beam_end": 1},
    "prices": {"items": {"strand": {"price": 3.5, "code": "ACERO/ACTIVO 1", "description": ODD_TEXT}}},
    "design": {
        "beam_depth_m": 1.1,
        "bottom_width_m": 1.8,
        "bottom_thickness_m": 0.22,
        "web_thickness_m": 0.18,
        "top_flange_width_m": 0.5,
        "top_flange_thickness_m": 0.18,
        "slab_thickness_m": 0.26,
        "beam_spacing_m": 4.6,
        "beam_fck_mpa": 50,
        "slab_fck_mpa": 35,
        "bottom_strands": 36,
        "top_strands": 4,
    },
    "bim": {
        "georeference": {
            "crs": "EPSG:25830",
            "easting_m": 440291.25,
            "northing_m": 4474254.625,
            "soffit_level_m": 612.4,
            "azimuth_deg": 30,
        },
        "properties": [
            {"set": "Obra", "name": "Código", "value": "010.20", "elements": ["beams", "slab"]},
            {"set": "Obra", "name": ODD_TEXT, "value": ODD_TEXT},
        ],
    },
}


def written(result):
    (document,) = chosen_documents(DECK_DOCUMENTS, "ifc")
    assert document.file == "model.ifc"
    return document.make(DeckSource(result))


def opened(result):
    return ifcopenshell.file.from_string(written(result).decode("ascii"))


@pytest.fixture(scope="module")
def skewed():
    project = project_from_document(SKEWED)
    result = checked(project, project.design)
    return result, opened(result)


@pytest.fixture(scope="module")
def square(failing_result):
    return failing_result, opened(failing_result)


@pytest.fixture(params=["square", "skewed"])
def deck(request):
    return request.getfixturevalue(request.param)


def of_type(model, entity, predefined):
    return [one for one in model.by_type(entity) if element.get_predefined_type(one) == predefined]


def quantities(one):
    (found,) = element.get_psets(one, qtos_only=True).values()
    return found


def test_the_schema_and_its_express_rules(skewed, tmp_path):
    (tmp_path / "model.ifc").write_bytes(written(skewed[0]))
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(tmp_path / "model.ifc"), log, express_rules=True)
    assert log.statements == []
    assert skewed[1].schema_identifier == "IFC4X3_ADD2"


def test_the_tree(skewed):
    model = skewed[1]
    chain = [model.by_type("IfcTendon")[-1]]
    while parent := element.get_parent(chain[-1]):
        chain.append(parent)
    assert [one.Name for one in chain[1:4]] == ["Vano 2, viga 2", "Vano 2", "Superestructura"]
    assert [one.is_a() for one in chain[4:]] == ["IfcBridge", "IfcSite", "IfcProject"]
    counts = Counter(element.get_predefined_type(one) for one in model.by_type("IfcBuiltElement"))
    assert counts == {"BEAM": 4, "DIAPHRAGM": 8, "FLOOR": 2, "ELASTOMERIC": 8}


def test_meshed_volumes_are_those_of_the_bill(deck):
    result, model = deck
    kinds = {
        "beam_concrete": of_type(model, "IfcBeam", "BEAM"),
        "diaphragm_concrete": of_type(model, "IfcBeam", "DIAPHRAGM"),
        "slab_concrete": model.by_type("IfcSlab"),
        "bearing": model.by_type("IfcBearing"),
    }
    for kind, elements in kinds.items():
        meshed = [meshed_volume(one) for one in elements]
        billed = float(result.estimate.quantity_of(kind)) / (1000 if kind == "bearing" else 1)
        assert sum(meshed) == pytest.approx(billed, rel=0.005)  # the bill rounds its dimensions
        assert [quantities(one)["NetVolume"] for one in elements] == pytest.approx(meshed, rel=1e-4)


def test_the_bars_are_those_of_the_schedule(deck):
    result, model = deck
    counts, masses = Counter(), Counter()
    marks = {str(mark.mark): mark for mark in result.estimate.marks}
    for bars in model.by_type("IfcReinforcingBar"):
        counts[bars.Tag] += len(bars.Representation.Representations[0].Items)
        masses[bars.Tag] += quantities(bars)["Weight"]
    assert counts == {tag: mark.number for tag, mark in marks.items()}
    assert masses == pytest.approx({tag: float(mark.mass) for tag, mark in marks.items()}, abs=0.001)


def test_the_bars_are_drawn_as_long_as_they_are_cut(deck):
    result, model = deck
    marks = {str(mark.mark): mark for mark in result.estimate.marks}
    drawn = 0
    for its_type in model.by_type("IfcReinforcingBarType"):
        mark = marks[its_type.Tag]
        elements = its_type.Types[0].RelatedObjects
        for solid, copies in solids(elements[0]):
            length = line_length(solid)
            assert 2000 * solid.Radius == pytest.approx(mark.bars.diameter)
            # The schedule rounds each leg, and allows for every bend as for a right angle.
            assert length == pytest.approx(mark.piece.length / 1000, rel=0.02, abs=0.03), its_type.Name
            drawn += len(elements) * len(copies) * length * math.pi * solid.Radius**2 * 7850
    assert drawn == pytest.approx(float(sum(mark.mass for mark in marks.values())), rel=0.005)


def test_the_strands_are_those_of_the_schedule(deck):
    result, model = deck
    bridge = result.project.bridge
    found, scheduled = Counter(), Counter()
    for strand in model.by_type("IfcTendon"):
        ((solid, _),) = solids(strand)
        debonded = element.get_pset(strand, "UBeam_Strand", "DebondedLength")
        found[round(1000 * solid.Directrix.Points.CoordList[0][2]), round(1000 * debonded)] += 1
        assert line_length(solid) == pytest.approx(bridge.length / 1000)
        assert strand.TensionForce == pytest.approx(strand.PreStress * strand.CrossSectionArea)
    for layer in result.estimate.strands:
        scheduled[round(layer.height), round(layer.sleeve)] += layer.count * bridge.beams * bridge.spans
    assert found == scheduled
    net = result.estimate.lines_of("strand")[0].measurements[0].quantity
    weights = [quantities(strand)["Weight"] for strand in model.by_type("IfcTendon")]
    assert sum(weights) == pytest.approx(float(net), rel=0.001)  # the bill rounds the mass per metre


def test_every_bar_and_strand_lies_inside_its_concrete(deck):
    assert steel_outside(deck[1]) == {}


def test_a_strand_outside_its_beam_would_be_found(square):
    first, second = of_type(square[1], "IfcBeam", "BEAM")
    strand = square[1].by_type("IfcTendon")[0]
    assert [len(points_outside(strand, [beam])) > 0 for beam in (first, second)] == [False, True]


def test_the_skew_turns_the_right_way(skewed):
    """A positive skew puts the right edge, where y is negative, further along the span."""
    left, _, right, _ = (next(solids(pad))[1][0, :3, 3] for pad in skewed[1].by_type("IfcBearing")[:4])
    assert right - left == pytest.approx([4.6 * math.tan(math.radians(40)), -4.6, 0], abs=1e-5)


def test_each_element_has_a_material_and_its_share_of_the_bill(deck):
    result, model = deck
    shares, others = defaultdict(float), set()
    for one in model.by_type("IfcElement"):
        if one.Representation:
            bill = element.get_pset(one, "UBeam_Bill")
            (item,) = classification.get_references(one)
            assert (item.Identification, element.get_material(one).is_a()) == (bill["Code"], "IfcMaterial")
            shares[bill["Code"]] += bill["Quantity"]
            others |= {bill.get(f"{work}Code") for work in ("Mould", "Transport", "Erection", "Formwork")}
    billed = {line.code: float(line.quantity) for line in result.estimate.lines if line.code not in others}
    assert shares == pytest.approx(billed, abs=0.01)  # the bill rounds each mark to the gram
    assert len(billed) == len(result.estimate.lines) - 4


def test_a_code_that_bc3_does_not_allow_is_given_both_ways(skewed):
    bill = element.get_pset(skewed[1].by_type("IfcTendon")[0], "UBeam_Bill")
    (document,) = chosen_documents(DECK_DOCUMENTS, "bc3")
    assert (bill["Code"], bill["BC3Code"]) == ("ACERO/ACTIVO 1", "ACERO_ACTIVO_1")
    assert b"~C|ACERO_ACTIVO_1|kg|" in document.make(DeckSource(skewed[0]))


def test_standard_sets_hold_only_the_standards_names_and_types(skewed):
    templates = pset.PsetQto("IFC4X3")
    seen = set()
    for relation in skewed[1].by_type("IfcRelDefinesByProperties"):
        definition, entity = relation.RelatingPropertyDefinition, relation.RelatedObjects[0].is_a()
        if definition.Name.startswith(("Pset_", "Qto_")) and (entity, definition.Name) not in seen:
            seen.add((entity, definition.Name))
            assert definition.Name in templates.get_applicable_names(entity)
            known = {one.Name: one for one in templates.get_by_name(definition.Name).HasPropertyTemplates}
            for one in getattr(definition, "Quantities", ()):
                assert known[one.Name].TemplateType == "Q_" + one.is_a().removeprefix("IfcQuantity").upper()
            for one in getattr(definition, "HasProperties", ()):
                template = known[one.Name]
                assert (template.TemplateType, template.PrimaryMeasureType) == (
                    "P_SINGLEVALUE",
                    one.NominalValue.is_a(),
                )
    assert len(seen) == 10


def test_the_users_text_stays_text(skewed):
    model = skewed[1]
    (bridge,) = model.by_type("IfcBridge")
    design = element.get_pset(bridge, "UBeam_Design")
    assert (design["Name"], design["Client"]) == (ODD_TEXT, "c" * 300)
    assert model.header.file_name.organization == (ODD_TEXT,)
    assert element.get_pset(bridge, "Obra", ODD_TEXT) == ODD_TEXT
    assert element.get_pset(model.by_type("IfcTendon")[0], "UBeam_Bill", "Description") == ODD_TEXT
    assert not model.by_type("IfcWall")


def test_the_users_properties_go_to_the_elements_named(skewed):
    coded = [
        one for one in skewed[1].by_type("IfcProduct") if element.get_pset(one, "Obra", "Código") == "010.20"
    ]
    assert Counter(map(element.get_predefined_type, coded)) == {"BEAM": 4, "FLOOR": 2}


def test_the_model_lies_on_the_map_only_if_the_project_says_where(skewed, square):
    east, north, level = geolocation.auto_xyz2enh(skewed[1], 10, 0, 1)
    assert (east - 440291.25, north - 4474254.625, level) == pytest.approx((5, 5 * math.sqrt(3), 613.4))
    assert skewed[1].by_type("IfcProjectedCRS")[0].Name == "EPSG:25830"
    assert not square[1].by_type("IfcMapConversion")


def test_a_failing_design_says_so(square):
    (bridge,) = square[1].by_type("IfcBridge")
    assert bridge.Name.startswith("FAILS ITS CHECKS")
    assert element.get_pset(bridge, "UBeam_Design", "PassesChecks") is False


def identities(model):
    """What each id stands for, in words that a redesign leaves alone."""
    return {
        one.GlobalId: (one.is_a(), (element.get_pset(one, "UBeam_Bars") or {}).get("Group"), one.Description)
        for one in model.by_type("IfcElement")
    }


def test_ids_survive_a_redesign(skewed):
    """The beam is deeper and has fewer strands. It loses its first mark, which renumbers the others."""
    result = skewed[0]
    design = replace(
        result.design,
        values={**result.design.values, "beam_depth": 1300.0, "bottom_strands": 30.0},
        bars={**result.design.bars, "bottom_flange_bars": (NO_BARS,)},
    )
    verification = replace(result.verification, design=design, cage=cage_of(result.project, design))
    redesigned = replace(result, verification=verification, estimate=estimate(result.project, design))
    before, after = identities(skewed[1]), identities(opened(redesigned))
    # The diaphragm's bars may take one more layer, which is a new mark.
    assert {group for _, (_, group, _) in after.items() - before.items()} <= {"diaphragm_bars"}
    assert all(after[one] == before[one] for one in after.keys() & before.keys())
    lost = Counter(before[one][:2] for one in before.keys() - after.keys())
    assert lost.pop(("IfcTendon", None)) == 6 * 4
    assert list(lost) == [("IfcReinforcingBar", "bottom_flange_bars")]


def test_ids_belong_to_one_bridge_unless_a_key_fixes_them(square):
    def ids(name, key):
        project = square[0].project
        renamed = replace(
            project, info=replace(project.info, name=name), bim=replace(project.bim, id_key=key)
        )
        return {one.GlobalId for one in opened(replace(square[0], project=renamed)).by_type("IfcRoot")}

    assert ids("North", "").isdisjoint(ids("South", ""))
    assert ids("North", "PS-31") == ids("South", "PS-31")


def test_an_id_is_a_compressed_uuid_that_never_changes():
    assert ifcopenshell.guid.expand(global_id("PS-31", "span/1/beam/1")) == "b47d4c2301875248990cb1dbd2fe7d0c"


def test_another_process_writes_the_same_bytes_without_ifcopenshell(skewed):
    """Its sets run in another order, and it builds the cage anew."""
    result = skewed[0]
    script = (
        "import pickle, sys\n"
        "sys.modules['ifcopenshell'] = None\n"
        "from ubeam_report.exchange.ifc import ifc_bytes\n"
        "sys.stdout.buffer.write(ifc_bytes(pickle.load(sys.stdin.buffer)))\n"
    )
    other = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(replace(result, verification=replace(result.verification))),
        capture_output=True,
        check=True,
        env={**os.environ, "PYTHONHASHSEED": "random"},
    )
    assert other.stdout == written(result)


def test_a_bend_is_a_quarter_circle_and_shrinks_where_a_leg_is_short():
    points, segments = rounded_line(np.array([(0.0, 0, 0), (100, 0, 0), (100, 40, 0), (0, 40, 0)]), 30)
    assert segments == [(1, 2), (2, 3, 4), (4, 5, 6), (6, 7)]
    assert np.linalg.norm(points[1:-1] - (80, 20, 0), axis=1) == pytest.approx(20)


def test_numbers_are_written_as_step_asks():
    step = StepFile()
    step.add("IfcAny", 1.0, -0.0, 5e-7, 3, True, None, "a\0b")
    assert b"#1=IFCANY(1.,0.,5.E-07,3,.T.,$,'a b');" in step.content(name="", stamp="", firm="", program="")
    with pytest.raises(ValueError, match="nan"):
        step.add("IfcAny", math.nan)
