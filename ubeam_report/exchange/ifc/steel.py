"""The parts of the model that are steel: an element for each strand, and one for each mark of bars."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from ubeam_report.documents.wording_costing import group_place, shape_name
from ubeam_report.exchange.ifc.deck import PASCALS_PER_MPA, Deck
from ubeam_report.exchange.ifc.model import Part, Properties, measure
from ubeam_report.exchange.ifc.step import enum
from ubeam_report.model.cage import BarMark

_STRAND = ("Strand", (0.80, 0.16, 0.12))
_BAR = ("Bars", (0.13, 0.33, 0.66))
_LINK = ("Links", (0.13, 0.55, 0.30))
_QUANTITIES = "Qto_ReinforcingElementBaseQuantities"


def strand_parts(deck: Deck) -> Iterator[Part]:
    """Yield each strand of a beam. Its quantity in the bill includes the offcut, and its weight does not."""
    bridge = deck.project.bridge
    steel = deck.project.concrete.steel
    stress = float(deck.result.verification.analysis.bed.jacking)
    strands = deck.cage.strands
    line = deck.billing.line("strand")
    share = float(deck.result.estimate.quantity_of("strand")) / (bridge.spans * bridge.beams * len(strands))
    billed = deck.billing.properties(line, share)
    item = deck.billing.item(line)
    name = deck.language.text("ifc.strand_steel", strength=f"{steel.strand_strength:g}")
    material = deck.material(name, "steel")
    colour = deck.shapes.colour(*_STRAND)
    size = (deck.cage.strand_diameter / 1000, steel.strand_area / 1e6)
    tension = (stress * steel.strand_area, stress * PASCALS_PER_MPA)
    for strand in strands:
        ends = np.array([(x, strand.y, strand.z) for x in (strand.start, strand.end)])
        source = deck.shapes.rod(ends, deck.cage.strand_diameter, 0.0, colour)
        length = float(strand.end - strand.start) / 1000
        yield Part(
            key=f"strand/{strand.number}",
            kind="strands",
            entity="IfcTendon",
            name=deck.language.text("ifc.strand", number=strand.number),
            tag=str(strand.number),
            attributes=[None, None, *size, *tension, None, None, None],
            type_attributes=[enum("STRAND"), *size, None],
            maps=[source],
            copies=deck.shapes.copies(source),
            material=material,
            bill_item=item,
            properties={
                "UBeam_Strand": {"DebondedLength": measure("NonNegativeLength", strand.debonded / 1000)},
                **billed,
            },
            quantities={
                _QUANTITIES: {"Count": 1, "Length": length, "Weight": length * steel.strand_kg_per_m}
            },
        )


def bar_parts(deck: Deck, *, in_slab: bool) -> Iterator[Part]:
    """Yield each mark of the slab, or of a beam.

    A redesign renumbers the marks, so the ids take a mark's group, its zone and its place among their marks.
    """
    seen: Counter[str] = Counter()
    for mark in deck.cage.marks:
        if mark.in_slab == in_slab:
            place = f"bars/{mark.group}/{mark.zone or 0}"
            seen[place] += 1
            yield _bar_part(deck, mark, f"{place}/{seen[place]}")


def _role(mark: BarMark) -> str:
    if mark.group == "web_links":
        return "SHEAR"
    return "LIGATURE" if mark.group.endswith("_links") else "MAIN"


def _bar_properties(deck: Deck, mark: BarMark) -> Properties:
    piece = mark.piece
    spacing = mark.bars.spacing
    return {
        "Mark": mark.mark,
        "Group": mark.group,
        "Zone": None if mark.zone is None else mark.zone + 1,
        "Shape": shape_name(piece.shape, deck.language),
        **{f"Leg{number}": measure("Length", leg / 1000) for number, leg in enumerate(piece.legs, start=1)},
        "Mandrel": measure("Length", mark.mandrel / 1000) if len(piece.legs) > 1 else None,
        "Spacing": measure("Length", spacing / 1000) if spacing else None,
        "Lap": measure("Length", piece.lap / 1000) if piece.lap else None,
    }


def _bar_part(deck: Deck, mark: BarMark, key: str) -> Part:
    language = deck.language
    scheduled = next(row for row in deck.result.estimate.marks if row.mark == mark.mark)
    diameter = float(mark.bars.diameter)
    length = mark.piece.length / 1000
    mass = mark.count * length * float(scheduled.kg_per_m)
    line = deck.billing.line(f"{scheduled.part}_steel", diameter)
    colour = deck.shapes.colour(*(_BAR if _role(mark) == "MAIN" else _LINK))
    maps = [deck.shapes.rod(run.points, diameter, mark.mandrel, colour) for run in mark.runs]
    size = (diameter / 1000, math.pi * (diameter / 2000) ** 2, length)
    place = group_place(mark.group, mark.zone, language)
    steel = language.text("ifc.bar_steel", strength=f"{deck.project.concrete.steel.bar_yield:g}")
    return Part(
        key=key,
        kind="bars",
        entity="IfcReinforcingBar",
        name=language.text(
            "ifc.bars", mark=mark.mark, count=mark.count, diameter=f"{diameter:g}", place=place
        ),
        tag=str(mark.mark),
        attributes=[None, *size, None, enum("TEXTURED")],
        type_attributes=[enum(_role(mark)), *size, enum("TEXTURED"), None, None],
        maps=maps,
        copies=[
            copy
            for source, run in zip(maps, mark.runs, strict=True)
            for copy in deck.shapes.copies(source, run.offsets)
        ],
        material=deck.material(steel, "steel"),
        bill_item=deck.billing.item(line),
        properties={"UBeam_Bars": _bar_properties(deck, mark), **deck.billing.properties(line, mass)},
        quantities={_QUANTITIES: {"Count": mark.count, "Length": mark.count * length, "Weight": mass}},
    )
