"""The percentages of the budget that a workbook of prices gives."""

import logging

from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.schema.bridge import BridgeKeys


def with_workbook_percentages(keys: BridgeKeys, reading: Reading) -> BridgeKeys:
    """Return the keys with the overheads, profit and VAT that were read from the price file, if any."""
    for key, (percent, place) in reading.unsure_budget.items():
        if percent != (own := getattr(keys.budget, key)):
            cause = f"the workbook gives {percent:g} %, but budget.{key} is {own:g} and holds"
            logging.getLogger("ubeam_report").warning("%s: warning: %s", place, cause)
    return keys.model_copy(update={"budget": keys.budget.model_copy(update=reading.budget)})
