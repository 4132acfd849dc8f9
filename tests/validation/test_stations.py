"""The few stations that are checked against a section at every 1/400 of the span."""

import numpy as np
import pytest

from tests.references.decks import CODES, checks_of, project_with, values_for
from ubeam_report.mechanics import analysis as beam
from ubeam_report.mechanics.stations import nodes_and
from ubeam_report.model.design import Design
from ubeam_report.sizing.completion import complete

OF_THE_STRUT = {
    "shear.web_crushing",
    "shear.links",
    "shear.bearing_tie",
    "torsion.interaction",
    "torsion.links",
    "transverse.web",
    "fatigue.links",
}


def _every_section(bridge, extra):
    return nodes_and(bridge, [*extra, np.linspace(0, bridge.span / 2, 201)[None]])


@pytest.mark.parametrize("code", CODES)
def test_no_peak_hides_between_stations(code, monkeypatch, compare):
    project = project_with(code)
    design = complete(project, Design(values_for(project, sleeved_layer_2=3, sleeved_layer_3=6)))
    coarse = checks_of(project, design)
    monkeypatch.setattr(beam, "nodes_and", _every_section)
    pairs = {False: [], True: []}
    for few, many in zip(coarse, checks_of(project, design), strict=True):
        if many.utilisation.max() > 0.5:
            pairs[many.id in OF_THE_STRUT].append((few.utilisation.max(), many.utilisation.max()))
    compare("utilisation", *np.array(pairs[False]).T, 0.01, scale=1.0)
    # Each section chooses its own strut angle, in steps, so these jump between stations.
    at_stations, anywhere = np.array(pairs[True]).T
    compare("with the strut angle", at_stations, anywhere, 0.04, scale=1.0)
    assert (anywhere[at_stations <= 1] <= 1.01).all()
