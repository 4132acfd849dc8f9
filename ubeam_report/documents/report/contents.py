"""What the report's templates are given: the result, and the places and words with which to show it."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np

from ubeam_report.checks.catalogue import SPECS
from ubeam_report.checks.verification import Verification
from ubeam_report.codes.constants import constants_of
from ubeam_report.documents import wording_costing as wording
from ubeam_report.documents.check_values import check_title
from ubeam_report.documents.language import Language, catalogue
from ubeam_report.documents.report.audit import repeats_of, under_either_model
from ubeam_report.documents.report.checks import check_texts, in_two_columns
from ubeam_report.documents.report.deflection import deflection_sums
from ubeam_report.documents.report.model import model_contents
from ubeam_report.documents.report.page import page_without_fonts, svg_uri
from ubeam_report.documents.report.slab import slab_contents
from ubeam_report.documents.report.working import Working
from ubeam_report.mechanics.props import props_of
from ubeam_report.model.bars import BAR_GROUPS
from ubeam_report.model.variables import VARIABLES
from ubeam_report.result import Result


def report_page(result: Result) -> str:
    """Return the report as HTML, in which each figure is still only named."""
    project, verification = result.project, result.verification
    language, codes = (
        Language(project.info.language),
        (verification.project.concrete, verification.project.traffic, project.practice),
    )
    constants = [(code.name, constants_of(code)) for code in codes]
    checks = check_texts(verification.results, language)
    overall = under_either_model(checks, check_texts(verification.overall, language))
    failing = (check for check in overall if check.result.fails)
    return page_without_fonts(
        "report/report.html.j2",
        project,
        result=result,
        verification=verification,
        analysis=verification.analysis,
        design=result.design,
        estimate=result.estimate,
        bridge=project.bridge,
        variables={variable.name: variable for variable in VARIABLES},
        bar_groups=BAR_GROUPS,
        constants=constants,
        unconfirmed=sum(constant.to_confirm for _, of_code in constants for constant in of_code),
        overridden=sum(c.value != c.default for _, of_code in constants for c in of_code),
        switched_off=[check_title(check_id, language) for check_id in sorted(project.switched_off)],
        checks=checks,
        overall=overall,
        closest=under_either_model(checks, check_texts(verification.closest, language)),
        failures=sorted(failing, key=lambda check: -(check.result.utilisation or np.inf)),
        check_texts=partial(check_texts, language=language),
        repeats=repeats_of(checks),
        deflection_sums=deflection_sums(verification),
        in_two_columns=in_two_columns,
        **model_contents(verification),
        props=props_of(verification.analysis),
        slab=slab_contents(verification.analysis),
        strand_rows_of=_strand_rows,
        widest=partial(max, key=len),
        working=Working(language),
        wording=wording,
        money=partial(wording.money_text, currency=result.estimate.currency, language=language),
        input_text=partial(_input_text, language=language),
    )


def with_figures(page: str, figures: Mapping[str, str]) -> str:
    """Return the page with each figure's SVG in place of its name. One that is missing is an error."""
    return re.sub(r'(?<=<img src=")figure:(\w+)', lambda name: svg_uri(figures[name[1]]), page)


def _strand_rows(verification: Verification) -> list[int]:
    """Those that hold strands, the lowest first; the lowest alone if none does."""
    strands = verification.analysis.geometry.strands
    rows = np.argsort(strands.height[0], kind="stable").tolist()
    return [row for row in rows if strands.count[0, row]] or rows[:1]


def _input_text(value: Any, language: Language) -> str:
    if isinstance(value, bool):
        return language.text("report.yes" if value else "report.no")
    if isinstance(value, int):
        return str(value).replace("-", "−")
    if isinstance(value, float | Decimal):
        return wording.exact_number(Decimal(f"{value:.8g}"), language)
    if isinstance(value, Mapping):
        parts = {key: _input_text(item, language) for key, item in value.items()}
        return language.text("inputs.value." + "_".join(sorted(parts)), **parts)
    if isinstance(value, list | tuple):
        return "; ".join(_input_text(item, language) for item in value)
    if value in SPECS:
        return check_title(value, language)
    key = f"input.value.{value}"
    return language.text(key) if key in catalogue() else str(value)
