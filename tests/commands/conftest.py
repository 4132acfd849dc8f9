import pytest
import yaml
from typer.testing import CliRunner

from ubeam_report.cli import app
from ubeam_report.inputs.yaml.save import design_yaml
from ubeam_report.resources import EXAMPLES


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command():
    """A traceback fails the test."""
    return lambda *words: CliRunner().invoke(app, [str(word) for word in words], catch_exceptions=False)


@pytest.fixture
def project_with(tmp_path, narrow_limits):
    """Muro de Alcoy in a folder of its own, with narrow limits and any others given."""

    def write(name="bridge", **limits):
        document = yaml.safe_load((EXAMPLES / "muro-de-alcoy" / "bridge.yaml").read_text(encoding="utf-8"))
        document["project"]["date"] = "2026-12-21"
        document["search"]["limits"] = {**narrow_limits, **limits}
        (tmp_path / name).mkdir()
        (tmp_path / name / "bridge.yaml").write_text(yaml.safe_dump(document), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def designed(tmp_path, passing_result):
    """A project folder whose design passes."""
    folder = tmp_path / "designed"
    folder.mkdir()
    text = design_yaml(passing_result.project, passing_result.design)
    (folder / "bridge.yaml").write_text(text, encoding="utf-8")
    return folder
