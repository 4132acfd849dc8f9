"""The bill, the schedules and the comparison in words, for every document alike."""

from collections.abc import Iterable
from decimal import Decimal

from babel.numbers import get_currency_symbol

from ubeam_report.checks.verification import Verification
from ubeam_report.costing.bill import MONEY_PLACES, Chapter, Line, Measurement, Note, Tender
from ubeam_report.costing.comparison import ComparedLine
from ubeam_report.costing.estimate import Estimate
from ubeam_report.costing.rates import published_beam_rate
from ubeam_report.costing.ratios import Ratio
from ubeam_report.costing.schedule import StrandLayer
from ubeam_report.documents.language import Language
from ubeam_report.inputs.prices.defaults import DIAMETER_FACTORS
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.price_list import SIZE_MOULD, Price, PriceList
from ubeam_report.model.project import Project
from ubeam_report.result import Result

_UNITS = {"m2": "m²", "m3": "m³", "dm3": "dm³"}


def unit_text(unit: str) -> str:
    """Return a unit as the documents print it, such as m³."""
    return _UNITS.get(unit, unit)


def currency_text(currency: str) -> str:
    """Return a currency's sign, or its code where it has none."""
    return get_currency_symbol(currency, "en_GB")


def exact_number(value: Decimal, language: Language, least_decimals: int = 0) -> str:
    """Return a number with every decimal that is not a trailing zero."""
    return language.number(value, max(least_decimals, -int(value.normalize().as_tuple().exponent)))


def price_text(price: Decimal, language: Language) -> str:
    """Return a price with two decimals, and with any further ones that it has."""
    return exact_number(price, language, MONEY_PLACES)


def money_text(amount: Decimal, currency: str, language: Language, decimals: int = MONEY_PLACES) -> str:
    """Return an amount followed by its currency's sign."""
    return f"{language.number(amount, decimals)}\N{NO-BREAK SPACE}{currency_text(currency)}"


def kind_name(kind: str, language: Language) -> str:
    """Return a short name for a kind of work, a material in the carbon table or a step of the waterfall."""
    return language.text(f"cost.kind.{kind}")


def item_description(item: str, price: Price, language: Language) -> str:
    """Return the wording of an item of the price list: the user's own text, or ours."""
    if price.description:
        return price.description
    if item.startswith(SIZE_MOULD):
        return language.text("cost.item.size_mould", size=item.removeprefix(SIZE_MOULD))
    stem, _, grade_or_band = item.rpartition("_")
    if not grade_or_band.isdigit():
        return language.text(f"cost.item.{item}")
    return language.text(f"cost.item.{stem}", size=grade_or_band)


def line_description(line: Line, language: Language) -> str:
    """Return the wording of a line of the bill, with its diameter, factor or use."""
    text = item_description(line.item, line.listed, language)
    if line.diameter is not None:
        text = f"{text}, Ø{line.diameter:g}"
    elif line.factor != 1:
        text = language.text(f"cost.factor.{line.kind}", item=text, factor=price_text(line.factor, language))
    if line.kind in ("diaphragm_concrete", "end_steel"):
        return language.text(f"cost.use.{line.kind}", item=text)
    return text


def chapter_title(chapter: Chapter, language: Language) -> str:
    """Return the title of a chapter of the bill."""
    return language.text(f"cost.chapter.{chapter.key}")


def origin_text(origin: str, language: Language) -> str:
    """Return the short name of a price's source."""
    return language.text(f"cost.origin.{origin}")


def group_place(group: str, zone: int | None, language: Language) -> str:
    """Return the name of a bar group with its zone."""
    name = language.text(f"group.{group}")
    if zone is None:
        return name
    if BAR_GROUPS[group].part == "slab":
        return f"{name}, {language.text('zone.span' if zone else 'zone.end').lower()}"
    return language.text("cost.link_zone", group=name, zone=zone + 1)


def measurement_comment(measurement: Measurement, language: Language) -> str:
    """Return what a measurement line measures: for bars, their mark and place."""
    if measurement.mark is None:
        return language.text(f"cost.measure.{measurement.key}")
    place = group_place(measurement.key, measurement.zone, language)
    return language.text("cost.measure.mark", mark=measurement.mark, place=place)


def shape_name(shape: str, language: Language) -> str:
    """Return the name of a bar's shape."""
    return language.text(f"cost.shape.{shape}")


def layer_name(layer: StrandLayer, language: Language) -> str:
    """Return the name of a layer of strands."""
    return language.text("cost.layer.bottom" if layer.bottom else "cost.layer.top", number=layer.number)


def tender_rows(tender: Tender, language: Language) -> tuple[tuple[str, Decimal], ...]:
    """Return each label and amount, from direct cost to the tender budget."""

    def share(key: str, percent: Decimal) -> str:
        return f"{language.text(key)} ({exact_number(percent, language)}\N{NO-BREAK SPACE}%)"

    return (
        (language.text("cost.direct"), tender.direct),
        (share("cost.overheads", tender.overheads_percent), tender.overheads),
        (share("cost.profit", tender.profit_percent), tender.profit),
        (language.text("cost.before_vat"), tender.before_vat),
        (share("cost.vat", tender.vat_percent), tender.vat),
        (language.text("cost.tender"), tender.total),
    )


def compared_name(line: ComparedLine, language: Language) -> str:
    """Return the name of a compared kind of work, which says if only a part of it is compared."""
    name = kind_name(line.kind, language)
    return language.text("cost.compared.partial", item=name) if line.partial else name


def ratio_name(ratio: Ratio, language: Language) -> str:
    """Return the name of a ratio, with what it is taken per."""
    return language.text(f"cost.ratio.{ratio.per}", item=kind_name(ratio.kind, language))


def _listing(keys: Iterable[str], language: Language) -> str:
    names = [language.text(key) for key in keys]
    separator = "; " if any("," in name for name in names) else ", "
    return separator.join(name[0].lower() + name[1:] for name in names)


def note_text(note: Note, language: Language) -> str:
    """Return the text of a warning, an assumption, the scope of a comparison or a note on the bill."""

    def shown(value: Decimal | str | tuple[str, ...]) -> str:
        if isinstance(value, Decimal):
            return language.number(value, max(0, -int(value.as_tuple().exponent)))
        return value if isinstance(value, str) else _listing(value, language)

    return language.text(note.key, **{name: shown(value) for name, value in note.values.items()})


def deck_text(project: Project, language: Language) -> str:
    """Return a sentence with the deck's span and width in m, and its numbers of beams and spans."""
    bridge = project.bridge
    span, width = (language.number(size / 1000, 2) for size in (bridge.span, bridge.width))
    return language.text("cost.deck", span=span, width=width, beams=bridge.beams, spans=bridge.spans)


def _verdict(stem: str, verification: Verification, language: Language) -> str:
    project = verification.project
    return language.text(
        f"{stem}.{'pass' if verification.passed else 'fail'}",
        failed=len(verification.distinct_failures),
        checks=sum(result.status != "not_applicable" for result in verification.overall),
        concrete=project.concrete.name,
        traffic=project.traffic.name,
    )


def verdict_text(result: Result, language: Language) -> str:
    """Return the design's verdict, so that the bill of a failing design is not taken for a sound one."""
    return _verdict("cost.verdict", result.verification, language)


def as_built_verdicts(result: Result, language: Language) -> list[str]:
    """Return the executed deck's verdicts, since a saving means less against a deck that fails."""
    verdicts = [_verdict("cost.built_verdict", one, language) for one in result.as_built]
    if result.as_built and result.as_built[0].design.sized:
        verdicts.append(language.text("cost.built_verdict.sized"))
    return verdicts


def beam_rate_text(estimate: Estimate, prices: PriceList, depth: float, language: Language) -> str:
    """Return a sentence that sets our rate per metre of beam beside the published one for a depth in mm.

    It is empty where the price list has no published rate for that depth.
    """
    published, ours = published_beam_rate(prices, depth), estimate.client_view.beam_price
    if published is None:
        return ""
    return language.text(
        "cost.client.published_rate",
        ours=money_text(ours, prices.currency, language),
        published=money_text(published, prices.currency, language),
        depth=language.number(depth / 1000, 2),
        percent=language.number(100 * ours / published),
    )


def price_notes(estimate: Estimate, prices: PriceList, language: Language) -> list[str]:
    """Return sentences on where the bill's prices come from, what it assumes and what it leaves out."""
    notes = []
    for origin in ("project", "published", "price_base", "estimate", "placeholder"):
        kinds = dict.fromkeys(f"cost.kind.{line.kind}" for line in estimate.lines if line.origin == origin)
        if kinds:
            items = _listing(kinds, language)
            notes.append(language.text(f"cost.prices.{origin}", items=items))
    bars = {line.diameter: line.factor for line in estimate.lines if line.diameter and line.factor != 1}
    if published := [f"Ø{size:g}" for size, factor in DIAMETER_FACTORS.items() if bars.get(size) == factor]:
        notes.append(language.text("cost.prices.factors", diameters=", ".join(published)))
    dated = "cost.prices.dated" if prices.date else "cost.prices.undated"
    notes.append(language.text(dated, currency=prices.currency, date=prices.date))
    return [*notes, *(note_text(note, language) for note in estimate.notes), language.text("cost.excluded")]
