"""The way in: a folder, a file or plain data becomes a Project, or an InputError that lists every fault."""

import datetime
import logging
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ubeam_report.codes.concrete import Steel
from ubeam_report.codes.practice import Practice
from ubeam_report.errors import InputError
from ubeam_report.inputs import caps, convert
from ubeam_report.inputs.beam_lists import check_other_counts, with_one_count
from ubeam_report.inputs.designs import shape_of
from ubeam_report.inputs.document import fingerprint, input_entries, resolved_document
from ubeam_report.inputs.examples import PROJECT_FILE
from ubeam_report.inputs.faults import Faults, Source
from ubeam_report.inputs.files import Folder, read_capped
from ubeam_report.inputs.percentages import with_workbook_percentages
from ubeam_report.inputs.reading import Reading
from ubeam_report.inputs.resolve import Resolved, resolve
from ubeam_report.inputs.rules import check_covers, codes_of, conditions_of, own_overrides
from ubeam_report.inputs.schema.bim import bim_of
from ubeam_report.inputs.schema.bridge import BridgeKeys, InfoKeys
from ubeam_report.inputs.search_limits import bar_limits, mixed_grades
from ubeam_report.inputs.text import decode
from ubeam_report.inputs.validation import sound_sections, validated
from ubeam_report.inputs.yaml.changes import changed
from ubeam_report.inputs.yaml.tree import read_yaml
from ubeam_report.model.project import AsBuilt, Info, Project, SearchSettings, StudySettings

_UNNAMED_DECK = {"en": "Reference deck", "es": "Tablero de referencia"}


def load_project(path: str | Path, changes: Mapping[str, Any] | None = None) -> Project:
    """Return the project in a folder or a YAML file.

    `changes` replaces values by dotted key, such as {"deck.span_m": 30}, before anything is validated.
    """
    file, faults = _project_file(Path(path)), Faults()
    tree = None
    with faults.at(str(file)):
        tree, source = read_yaml(decode(read_capped(file, caps.YAML_BYTES)), str(file), faults)
    if tree is None:
        raise faults.error()
    reading = Reading(source, Folder(file.parent, [file.resolve()]), faults)
    project = _project(tree, changes or {}, reading, file)
    for warning in mixed_grades(project.search.limits, project.prices):
        logging.getLogger("ubeam_report").warning("%s: warning: %s", source.place("prices"), warning)
    return project


def project_from_document(document: Mapping[str, Any], changes: Mapping[str, Any] | None = None) -> Project:
    """Return the project in plain data, such as `Project.document`. It can name no files."""
    reading = Reading(Source("project"), Folder(None), Faults())
    return _project(document, changes or {}, reading, Path(PROJECT_FILE))


def _project_file(path: Path) -> Path:
    if not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on a name that is too long
        raise InputError(f"{path}: no such folder or file; `ubeam-report new` starts a project")
    if not path.is_dir():
        return path
    # Notepad adds .txt, and Explorer hides it.
    for name in (PROJECT_FILE, "bridge.yml", "Bridge.yaml", f"{PROJECT_FILE}.txt"):
        if os.path.lexists(path / name):
            return path / name
    raise InputError(f"{path}: this folder has no {PROJECT_FILE}; name the project's YAML file itself")


def _project(
    document: Mapping[str, Any], changes: Mapping[str, Any], reading: Reading, file: Path
) -> Project:
    tree = changed(document, changes, reading.source, reading.faults)
    keys = validated(BridgeKeys, tree, reading.source, reading.faults)
    listed = dict(keys) if keys else sound_sections(tree)
    sections = with_one_count(listed, reading)
    found = resolve(sections, reading)
    check_other_counts(listed, found, reading)
    if reading.faults or not (keys and found.steel and found.prices):
        raise reading.faults.error()
    keys = with_workbook_percentages(keys, reading)
    info = _info(keys.project, found, file.resolve().parent.name if reading.folder.root else "")
    resolved = resolved_document(keys, found, info, found.prices)
    conditions = conditions_of(keys.site, keys.materials, keys.construction)
    concrete, traffic = codes_of(keys.codes, found.steel, found.overrides, conditions)
    site = convert.site_of(keys.site, keys.site, found.exposure)
    as_built = _as_built(keys, found, found.steel)
    check_covers(concrete, site, reading)
    if as_built and as_built.concrete and as_built.site:
        check_covers(as_built.concrete, as_built.site, reading)
    if reading.faults:
        raise reading.faults.error()
    return Project(
        info=info,
        concrete=concrete,
        traffic=traffic,
        practice=Practice(**own_overrides(Practice, found.overrides)),
        switched_off=frozenset(keys.practice.switched_off),
        lumped_vehicle=keys.analysis.vehicle == "single_load",
        bridge=convert.bridge_of(sections["deck"], keys.bearings),
        shape=shape_of(keys.mould),
        family=found.family,
        site=site,
        construction=convert.construction_of(keys.construction, keys.materials),
        prices=found.prices,
        budget=convert.budget_of(keys.budget),
        carbon=convert.carbon_of(keys.carbon),
        search=SearchSettings(
            **keys.search.model_dump(exclude={"limits"}),
            limits=found.limits,
            bar_limits=bar_limits(resolved["search"]["limits"]),
        ),
        study=StudySettings(keys.study.vary or None, keys.study.runs),
        design=found.design,
        as_built=as_built,
        inputs=input_entries(resolved, tree, found.steel, found.limits),
        document=resolved,
        input_sha256=fingerprint(resolved),
        source=file,
        files=tuple(dict.fromkeys(reading.folder.opened)),
        imports=tuple(reading.imports),
        bim=bim_of(keys.bim),
    )


def _info(keys: InfoKeys, found: Resolved, folder: str) -> Info:
    return Info(
        name=keys.name or os.fsencode(folder).decode(errors="replace"),
        client=keys.client,
        reference=keys.reference,
        revision=keys.revision,
        date=datetime.date.fromisoformat(keys.date) if keys.date else datetime.date.today(),
        language=keys.language,
        firm=keys.firm,
        introduction=found.introduction,
        stylesheet=found.stylesheet,
        logo=found.logo,
    )


def _as_built(keys: BridgeKeys, found: Resolved, steel: Steel) -> AsBuilt | None:
    built = found.as_built
    if built is None:
        return None
    concrete, traffic, site = None, None, None
    if built.codes:
        conditions = conditions_of(built.site or keys.site, keys.materials, keys.construction)
        concrete, traffic = codes_of(built.codes, steel, found.built_overrides, conditions)
        site = convert.site_of(keys.site, built.site or keys.site, found.built_exposure)
    grades = built.design or built
    return AsBuilt(
        name=built.name or _UNNAMED_DECK[keys.project.language],
        quantities=built.quantities.model_dump(exclude_none=True) if built.quantities else None,
        strand_includes_offcut=built.strand_includes_offcut,
        beam_fck=grades.beam_fck_mpa,
        slab_fck=grades.slab_fck_mpa,
        beam_rate=built.beam_price_per_m,
        design=found.built_design and replace(found.built_design, losses=built.losses),
        concrete=concrete,
        traffic=traffic,
        site=site,
    )
