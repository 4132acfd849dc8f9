"""Nothing in a project can bring a file from elsewhere into a document."""

import io

import pytest
from PIL import Image

from ubeam_report.errors import InputError
from ubeam_report.inputs.load import project_from_document

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


def picture(size=(4, 4)):
    content = io.BytesIO()
    Image.new("1", size).save(content, "PNG")
    return content.getvalue()


def test_the_files_are_taken_into_the_project(load):
    files = {"a.png": picture(), "a.css": "h1 {color: red}", "a.txt": "Señores: {{ 1 + 1 }}".encode("cp1252")}
    project = load("project: {logo: a.png, stylesheet: a.css, introduction: a.txt}", files)
    for info in (project.info, project_from_document(project.document).info):
        assert (info.logo.media_type, info.logo.content) == ("image/png", files["a.png"])
        assert (info.stylesheet, info.introduction) == ("h1 {color: red}", "Señores: {{ 1 + 1 }}")


def test_an_svg_may_refer_to_itself(load):
    logo = SVG.format('<use href="#a" fill="url(#b)"/>')
    assert load("project: {logo: a.svg}", {"a.svg": logo}).info.logo.media_type == "image/svg+xml"


@pytest.mark.parametrize(
    "css", ['@import "b.css";', "p {background: URL( 'b.png')}", r"p {background: \75rl(b.png)}", "</style>"]
)
def test_a_stylesheet_that_reaches_out(refusal, css):
    assert "a stylesheet may not" in refusal("project: {stylesheet: a.css}", {"a.css": css})


@pytest.mark.parametrize(
    ("logo", "cause"),
    [
        (SVG.format('<image href="b.png"/>'), "may not refer to other files"),
        (SVG.format("<style>@import 'b.css';</style>"), "may not refer to other files"),
        (SVG.format("<script/>"), "may not hold scripts"),
        ('<!DOCTYPE svg [<!ENTITY b SYSTEM "b.txt">]>' + SVG.format("&b;"), "may not declare entities"),
        ("a letter", "not a PNG, JPEG or SVG"),
        (picture()[:45], "damaged"),
        (picture((5001, 5000)), "more than 25,000,000 pixels"),
    ],
    ids=range(7),
)
def test_a_logo_that_is_refused(refusal, logo, cause, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    assert cause in refusal("project: {logo: a.svg}", {"a.svg": logo})


@pytest.mark.parametrize("name", ["../other.txt", "{outside}", "link.txt"])
def test_a_file_outside_the_folder(refusal, tmp_path, tmp_path_factory, name):
    outside = tmp_path_factory.mktemp("elsewhere") / "other.txt"
    outside.write_text("private")
    (tmp_path / "link.txt").symlink_to(outside)
    text = f"project:\n  introduction: {name.format(outside=outside)}"
    assert "lies outside the project's folder" in refusal(text)


def test_a_project_given_as_data_reads_no_file(load):
    with pytest.raises(InputError, match="give the values inline"):
        project_from_document(load().document, {"project.introduction": "a.txt"})
