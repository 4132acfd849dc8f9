"""The parts of the model that are solids: the beam, its diaphragms and bearings, and the slab."""

from collections.abc import Iterator

import numpy as np

from ubeam_report.costing.take_off import scalar
from ubeam_report.exchange.ifc.deck import PASCALS_PER_MPA, Deck
from ubeam_report.exchange.ifc.model import Part, Properties, measure
from ubeam_report.exchange.ifc.step import Token, enum
from ubeam_report.model.cage import Prism

_PRECAST = ("Precast concrete", (0.74, 0.74, 0.72))
_CAST = ("Cast concrete", (0.84, 0.82, 0.76))
_RUBBER = ("Elastomer", (0.15, 0.15, 0.15))
_STANDARD_GRAVITY = 9.81


def _area(prism: Prism) -> float:
    """The area of the section, in m²."""
    y, z = prism.section.T / 1000
    return float(abs(y @ np.roll(z, -1) - z @ np.roll(y, -1)) / 2)


def _length(prism: Prism) -> float:
    return float(prism.end - prism.start) / 1000


def _volumes(prism: Prism) -> dict[str, float]:
    return dict.fromkeys(("GrossVolume", "NetVolume"), _area(prism) * _length(prism))


def _beam_quantities(prism: Prism) -> dict[str, dict[str, float]]:
    sizes = {"Length": _length(prism), "CrossSectionArea": _area(prism)}
    return {"Qto_BeamBaseQuantities": sizes | _volumes(prism)}


def _grade(deck: Deck, member: str) -> str:
    return deck.language.text(f"ifc.grade.{member}", fck=f"{deck.result.design.values[f'{member}_fck']:g}")


def _material(deck: Deck, member: str) -> Token:
    return deck.material(deck.language.text(f"ifc.concrete.{member}", grade=_grade(deck, member)), "concrete")


def _general(deck: Deck, member: str) -> dict[str, Properties]:
    site = deck.project.site
    concrete = deck.cage.concrete
    is_beam = member == "beam"
    cover = concrete.beam_cover if is_beam else concrete.slab_cover
    return {
        "Pset_ConcreteElementGeneral": {
            "StrengthClass": _grade(deck, member),
            "ExposureClass": site.beam_exposure if is_beam else site.slab_exposure,
            "ConcreteCover": measure("PositiveLength", cover / 1000),
        }
    }


def _billed(deck: Deck, kind: str, elements: int, **codes: str | None) -> dict[str, Properties]:
    """The property set of one among so many like elements, which make up a line of the bill."""
    line = deck.billing.line(kind)
    return deck.billing.properties(line, float(line.quantity) / elements if line else 0.0, **codes)


def _solid(
    deck: Deck,
    prism: Prism,
    *,
    key: str,
    kind: str,
    name: str,
    predefined: str,
    work: str,
    properties: dict[str, Properties],
    quantities: dict[str, dict[str, float]],
) -> Part:
    member = "slab" if kind == "slab" else "beam"
    source = deck.shapes.prism(prism, deck.shapes.colour(*(_CAST if member == "slab" else _PRECAST)))
    return Part(
        key=key,
        kind=kind,
        entity="IfcSlab" if member == "slab" else "IfcBeam",
        name=name,
        tag=None,
        attributes=[None],
        type_attributes=[enum(predefined)],
        maps=[source],
        copies=deck.shapes.copies(source),
        material=_material(deck, member),
        bill_item=deck.billing.item(deck.billing.line(work)),
        properties=_general(deck, member) | properties,
        quantities=quantities,
    )


def beam_part(deck: Deck) -> Part:
    """Return the concrete of a beam, without its diaphragms."""
    bridge = deck.project.bridge
    analysis = deck.result.verification.analysis
    mould = deck.result.design.mould
    billing = deck.billing
    properties: dict[str, Properties] = {
        "Pset_BeamCommon": {"Span": measure("PositiveLength", bridge.span / 1000), "LoadBearing": True},
        "Pset_PrecastConcreteElementGeneral": {
            "TypeDesignation": mould.size.name if mould else None,
            "ReleaseStrength": measure("Pressure", scalar(analysis.ageing.release_fck) * PASCALS_PER_MPA),
            "InitialTension": measure("Pressure", analysis.bed.jacking * PASCALS_PER_MPA),
        },
        "UBeam_Beam": {
            "LiftedMass": measure("Mass", round(deck.result.estimate.beam_weight / _STANDARD_GRAVITY))
        },
    }
    properties |= _billed(
        deck,
        "beam_concrete",
        bridge.spans * bridge.beams,
        MouldCode=billing.code("beam_mould"),
        TransportCode=billing.code("transport"),
        ErectionCode=billing.code("erection"),
    )
    prism = deck.cage.concrete.beam
    return _solid(
        deck,
        prism,
        key="beam",
        kind="beams",
        name=deck.language.text("ifc.u_beam"),
        predefined="BEAM",
        work="beam_concrete",
        properties=properties,
        quantities=_beam_quantities(prism),
    )


def diaphragm_parts(deck: Deck) -> Iterator[Part]:
    """Yield the diaphragm at each end of a beam."""
    bridge = deck.project.bridge
    for end, prism in enumerate(deck.cage.concrete.diaphragms, start=1):
        yield _solid(
            deck,
            prism,
            key=f"diaphragm/{end}",
            kind="diaphragms",
            name=deck.language.text("ifc.diaphragm", end=end),
            predefined="DIAPHRAGM",
            work="diaphragm_concrete",
            properties=_billed(deck, "diaphragm_concrete", 2 * bridge.spans * bridge.beams),
            quantities=_beam_quantities(prism),
        )


def slab_part(deck: Deck) -> Part:
    """Return the concrete of the slab of one span."""
    concrete = deck.cage.concrete
    prism = concrete.slab
    width, depth = (np.ptp(prism.section, axis=0) / 1000).tolist()
    sizes = {"Length": _length(prism), "Width": width, "Depth": depth}
    areas = dict.fromkeys(("GrossArea", "NetArea"), width * _length(prism))
    properties: dict[str, Properties] = {
        "Pset_SlabCommon": {"LoadBearing": True},
        "UBeam_Slab": {"BottomCover": measure("PositiveLength", concrete.slab_bottom_cover / 1000)},
    }
    formwork = deck.billing.code("slab_formwork")
    return _solid(
        deck,
        prism,
        key="slab",
        kind="slab",
        name=deck.language.text("ifc.cast_slab"),
        predefined="FLOOR",
        work="slab_concrete",
        properties=properties
        | _billed(deck, "slab_concrete", deck.project.bridge.spans, FormworkCode=formwork),
        quantities={"Qto_SlabBaseQuantities": sizes | areas | _volumes(prism)},
    )


def bearing_parts(deck: Deck) -> Iterator[Part]:
    """Yield each bearing of a beam, those of the first bearing line first."""
    bridge = deck.project.bridge
    concrete = deck.cage.concrete
    pad = concrete.pad
    outline = np.array([(-0.5, -1), (0.5, -1), (0.5, 0), (-0.5, 0)]) * (pad.across, pad.height)
    block = Prism(outline, -pad.along / 2, pad.along / 2, 0.0)
    sizes = {
        "Along": pad.along,
        "Across": pad.across,
        "Height": pad.height,
        "LayerThickness": pad.layer,
        "PlateThickness": pad.plate,
    }
    own: Properties = {
        **{name: measure("PositiveLength", size / 1000) for name, size in sizes.items()},
        "Layers": int(pad.layers),
        "Located": bool(pad.located),
        "Anchored": bridge.bearings.anchored,
    }
    billed = _billed(deck, "bearing", bridge.spans * bridge.beams * len(concrete.bearings))
    size = " × ".join(f"{side:g}" for side in (pad.along, pad.across, pad.height))
    for index, centre in enumerate(concrete.bearings):
        line, place = (1 + number for number in divmod(index, len(concrete.bearings) // 2))
        source = deck.shapes.prism(block, deck.shapes.colour(*_RUBBER))
        yield Part(
            key=f"bearing/{line}/{place}",
            kind="bearings",
            entity="IfcBearing",
            name=deck.language.text("ifc.bearing", line=line, place=place, size=size),
            tag=None,
            attributes=[None],
            type_attributes=[enum("ELASTOMERIC")],
            maps=[source],
            copies=deck.shapes.copies(source, centre[None]),
            material=deck.material(deck.language.text("ifc.elastomer"), "rubber"),
            bill_item=deck.billing.item(deck.billing.line("bearing")),
            properties={"UBeam_Bearing": own, **billed},
            quantities={"Qto_BodyGeometryValidation": _volumes(block)},
        )
