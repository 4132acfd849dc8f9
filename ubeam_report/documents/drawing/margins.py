"""The table of materials and covers that stands in the margin of every sheet."""

from ubeam_report.documents.drawing.sheet import Panel
from ubeam_report.documents.drawing.subject import Subject
from ubeam_report.documents.drawing.tables import notes, table


def materials(subject: Subject) -> Panel:
    """Return the table of the concretes with their exposure and covers, and of the steels."""
    say, exact = subject.say, subject.exact
    concrete = subject.concrete
    site = subject.project.site
    steel = subject.project.concrete.steel
    values = subject.result.design.values
    slab_cover = exact(concrete.slab_cover)
    if concrete.slab_cover != concrete.slab_bottom_cover:
        slab_cover = say("two_covers", top=slab_cover, bottom=exact(concrete.slab_bottom_cover))
    strand = say(
        "strand_grade",
        strength=f"{steel.strand_strength:g}",
        diameter=exact(steel.strand_diameter),
        area=exact(steel.strand_area),
    )
    rows = [
        [say(f"column.{name}") for name in ("element", "material", "exposure", "cover")],
        [
            say("beams"),
            say("prestressed", fck=exact(values["beam_fck"])),
            site.beam_exposure,
            exact(concrete.beam_cover),
        ],
        [say("slab"), say("reinforced", fck=exact(values["slab_fck"])), site.slab_exposure, slab_cover],
        [say("bars"), say("bar_grade", strength=exact(steel.bar_yield)), "–", "–"],
        [say("strands"), strand, "–", "–"],
    ]
    return table(say("materials"), ((27, "left"), (72, "left"), (30, "centre"), (36, "centre")), rows)


def sheet_notes(subject: Subject, *sentences: str) -> Panel:
    """Return a sheet's own notes, after the one on units that every sheet has."""
    return notes(subject.say("notes"), [subject.say("note.units"), *filter(None, sentences)])
