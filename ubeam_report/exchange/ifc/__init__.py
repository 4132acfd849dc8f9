"""model.ifc: the deck with its strands and bars in IFC 4.3, written as text without a library."""

from ubeam_report.documents.language import Language
from ubeam_report.exchange.ifc.billing import Billing
from ubeam_report.exchange.ifc.deck import Deck
from ubeam_report.exchange.ifc.model import Model
from ubeam_report.exchange.ifc.tree import write_tree
from ubeam_report.result import Result
from ubeam_report.version import __version__


def ifc_bytes(result: Result) -> bytes:
    """Return the IFC file of a result, whose concrete and steel are those of its cage."""
    info = result.project.info
    bim = result.project.bim
    language = Language(info.language)
    model = Model(bim.id_key or f"{info.reference}/{info.name}")
    billing = Billing(model.step, result, language)
    write_tree(model, Deck(result, result.verification.cage, language, model.step, model.shapes, billing))
    model.describe_parts()
    model.add_user_properties(bim.properties)
    stamp = f"{info.date.isoformat()}T00:00:00"
    return model.step.content(
        name="model.ifc", stamp=stamp, firm=info.firm, program=f"ubeam-report {__version__}"
    )
