"""As-built quantities."""

from ubeam_report.project.price_list import PriceList
from ubeam_report.project.reading import Reading
from ubeam_report.project.schema.design import AsBuiltKeys


def read_quantities(keys: AsBuiltKeys, prices: PriceList | None, reading: Reading) -> dict[str, float]:
    return keys.quantities.model_dump(exclude_none=True) if keys.quantities else {}
