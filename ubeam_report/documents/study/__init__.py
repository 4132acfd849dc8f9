"""study.pdf, study.xlsx and study.json, and the lines that the command prints."""

from collections.abc import Collection

from ubeam_report.documents.study.data import study_json
from ubeam_report.documents.study.terminal import study_table
from ubeam_report.search.study import Study

__all__ = ["study_documents", "study_table"]


def study_documents(study: Study, formats: Collection[str]) -> dict[str, bytes]:
    """Return the documents by file name, for any of json, xlsx and pdf, loading only what they need."""
    documents = {}
    if "json" in formats:
        documents["study.json"] = study_json(study)
    if "xlsx" in formats:
        from ubeam_report.documents.study.workbook import study_workbook

        documents["study.xlsx"] = study_workbook(study)
    if "pdf" in formats:
        from ubeam_report.documents.study.pages import study_pdf

        documents["study.pdf"] = study_pdf(study)
    return documents
