"""The percentages of the budget that a workbook of prices gives."""

from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.bridge import BridgeKeys


def with_workbook_percentages(keys: BridgeKeys, reading: Reading) -> BridgeKeys:
    """Return the keys with the overheads, profit and VAT that were read from the price file, if any."""
    return keys.model_copy(update={"budget": keys.budget.model_copy(update=reading.budget)})
