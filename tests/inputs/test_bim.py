import pytest

from ubeam_report.inputs.yaml.save import design_yaml
from ubeam_report.model.bim import Bim, Georeference, UserProperty

PLACE = "crs: 25830, easting_m: 440291.25, northing_m: 4474254.6, soffit_level_m: 612.345, azimuth_deg: 72.5"
BIM = f"""
bim:
  id_key: PS-31
  georeference: {{{PLACE}}}
  properties:
    - {{set: Clasificación, name: Código AEIC, value: 010.20, elements: [Beam, slab]}}
    - {{set: Obra, name: Tramo, value: "null"}}
"""


def test_the_keys_are_read_and_survive_in_the_design_file(load, muro):
    project = load(BIM)
    assert project.bim == Bim(
        "PS-31",
        Georeference("EPSG:25830", 440291.25, 4474254.6, 612.345, 72.5),
        (
            UserProperty("Clasificación", "Código AEIC", "010.20", ("beams", "slab")),
            UserProperty("Obra", "Tramo", "null", ("bridge",)),
        ),
    )
    assert load(design_yaml(project, muro.design)).bim == project.bim


def test_a_project_without_them_stores_none(load):
    assert (load().bim, "bim" in load().document) == (Bim(), False)


@pytest.mark.parametrize(
    ("typed", "instead", "cause"),
    [
        ("25830", "UTM 30N", "crs: expected the code of a map projection"),
        ("25830", "EPSG:4326", "gives latitude and longitude"),
        (", azimuth_deg: 72.5", "", "azimuth_deg: missing"),
        ("72.5", "380", "expected 0 to 360"),
        ("Obra", "Pset_BeamCommon", "kept for the standard's sets"),
        ("Obra", "ubeam_Bill", "kept for this tool's sets"),
        ('"null"', '""', "value: expected text, found nothing"),
        ("[Beam, slab]", "[piers]", "expected bridge, spans"),
        ("[Beam, slab]", "[]", "elements is empty"),
        (
            "set: Obra, name: Tramo",
            "set: Clasificación, name: Código AEIC, elements: slab",
            "twice for the slab",
        ),
    ],
)
def test_a_fault_is_named(refusal, typed, instead, cause):
    assert cause in refusal(BIM.replace(typed, instead))
