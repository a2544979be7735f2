"""A small site is built once, as a user would. CONVECTA_SITE may name a whole one to check as well."""

import os
import re
import runpy
import shutil
import subprocess
import sys
import threading
import urllib.request
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from convecta.registry import current
from convecta.site.serving import server_for

PLUGIN = Path(__file__).with_name("rude_plugin.py")
RUDE = runpy.run_path(str(PLUGIN))["RUDE"]
CONVECTA = [sys.executable, "-c", "from convecta.cli import main; main()"]
WHOLE = os.environ.get("CONVECTA_SITE")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.loads, self.scripts, self._words = set(), [], [], [], []
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids.add(found.get("id"))
        if address := found.get("href") or found.get("src"):
            (self.links if tag == "a" else self.loads).append(address)
        self._words.append(" " if tag in ("td", "th", "br") else "")

    def handle_data(self, data):
        (self.scripts if self.cdata_elem else self._words).append(data)


read = cache(Page)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    here = tmp_path_factory.mktemp("away")
    (here / "rig.csv").write_text("geometry,Re,Nu\nspinning-disc,1e4,40\nspinning-disc,4e4,80\n")
    others = " ".join(each.name for each in current().plugins if each.name != "banks")
    run = subprocess.run(
        [*CONVECTA, "docs", "build", "--out", "site", "--data", "rig.csv", "--load", str(PLUGIN)],
        cwd=here,
        env={**os.environ, "CONVECTA_DISABLE": others},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    return here / "site", run


@pytest.fixture(scope="module")
def small(built):
    return built[0]


@pytest.fixture(scope="module")
def whole():
    return Path(WHOLE).resolve() if WHOLE else pytest.skip("CONVECTA_SITE names no build of the whole site")


@pytest.fixture(scope="module", params=["small", "whole"])
def site(request):
    return request.getfixturevalue(request.param)


def test_the_build_shows_its_stages_and_says_that_a_case_fails(built):
    _, run = built
    assert [line.split()[0] for line in run.stderr.splitlines()] == [
        "Validating...",
        "Warning:",
        "Drawing",
        "Writing",
        "Rendering",
    ]
    assert "index.html" in run.stdout


def test_no_link_is_broken_and_nothing_comes_from_the_network(site):
    pages = [path for path in site.rglob("*.html") if path.name != "404.html"]
    assert len(pages) > 40
    for path in pages:
        page = read(path)
        assert not [address for address in page.loads if urlsplit(address).netloc], path
        for address in map(urlsplit, {*page.links, *page.loads}):
            if not address.scheme:
                target = Path(os.path.normpath(path.parent / unquote(address.path))) if address.path else path
                target = target / "index.html" if target.is_dir() else target
                assert target.is_file(), (path, address)
                assert not address.fragment or address.fragment in read(target).ids, (path, address)
    for path in (*site.rglob("*.css"), *site.rglob("*.svg")):
        assert not re.search(r"""(url\(|@import|href=)\s*["']?(https?:)?//""", path.read_text("utf-8")), path


@pytest.mark.parametrize(
    ("path", "labels"),
    [
        (
            "correlations/spinning-disc.rude",
            "Docstring Authors Title Book Place Note Inferred Departs Meaning Misprint",
        ),
        ("correlations/spinning-disc.broken", "Fault"),
        ("geometries/spinning-disc/index", "Summary Docstring Meaning"),
        ("which/index", "Summary"),
        ("index", "Summary"),
        ("report/errata", "Misprint Evidence Source"),
        ("reference/equations", "Book Place"),
        ("reference/bibliography", "Authors Title Book"),
        ("reference/glossary", "Meaning"),
        ("reference/fluids", "Pantry Authors"),
    ],
)
def test_a_plugins_text_shows_as_typed(small, path, labels):
    for label in labels.split():
        assert f"{label} {RUDE}" in read(small / f"{path}.html").text


def test_a_plugins_text_becomes_no_markup(small):
    for page in map(read, small.rglob("*.html")):
        assert "owned" not in "".join(page.scripts)
        assert not {"f", "e.md", "e.html"} & {*page.loads, *page.links}
    assert (
        "# Not a heading !!! danger 1. Not a list"
        in read(small / "correlations/spinning-disc.rude.html").text
    )


def test_a_correlations_page_holds_its_whole_record(small):
    page = read(small / "correlations/spinning-disc.rude.html")
    for expected in (
        "1000 ≤ Re ≤ 10⁵ inferred",
        "Standing recommended",
        "Uncertainty 20 % assumed",
        "Properties at the film temperature",
        "Length diameter",
        "Example 1",
        "Eq. 3",
        "@misc{",
    ):
        assert expected in page.text
    assert "../figures/spinning-disc.rude.svg" in page.loads


def test_a_formula_with_no_notation_is_shown_as_source(small):
    assert "for _ in range(2)" in read(small / "correlations/spinning-disc.looping.html").text


def test_the_report_shows_values_failures_and_what_has_no_evidence(small):
    (book,) = (small / "report/cases").glob("shelf-*.html")
    assert "Nu 36.1 36 -0.28 %" in read(book).text
    assert "Nu 99 72 -27 %" in read(book).text
    overview = read(small / "report/index.html").text
    assert "One that is wrong" in overview
    assert "spinning-disc.broken" in overview.rpartition("What has no evidence")[2]


def test_measurements_are_plotted_against_predictions(small):
    page = read(small / "report/measured.html")
    assert "spinning-disc.rude 2 -10 % 10 % -10 %" in page.text
    assert any("figures/data/" in address for address in page.loads)


def test_the_written_pages_are_all_there(site):
    for written in (Path(__file__).parents[2] / "docs").glob("*.md"):
        assert (site / f"{written.stem}.html").is_file()


def test_the_whole_site_has_every_page_and_plot(whole):
    catalogue = current()
    built_in = [each for each in catalogue.correlations() if catalogue.owner(each).built_in]
    for correlation in built_in:
        page = read(whole / f"correlations/{correlation.id}.html")
        assert not correlation.inputs or f"../figures/{correlation.id}.svg" in page.loads, correlation.id
    for name in {each.geometry for each in built_in}:
        assert {f"../../sketches/{name}.svg", f"../../figures/{name}/nu-0.svg"} <= {
            *read(whole / f"geometries/{name}/index.html").loads
        }
    assert len([each for each in read(whole / "report/charts.html").loads if "figures/" in each]) == 4
    assert not [path for path in whole.rglob("*.html") if "could not be drawn" in read(path).text]
    assert "7-35 cylinder.churchill-bernstein" in read(whole / "reference/equations.html").text


def test_serve_shows_a_site(small):
    command = [*CONVECTA, "docs", "serve", "--port", "0", "--site", str(small)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address) as reply:
                assert b"spinning-disc" in reply.read()
        finally:
            process.terminate()
    assert process.returncode == 0 or os.name == "nt"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("Chromium is not installed: apt-get install chromium chromium-driver")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    quiet = "gpu quic background-networking component-update sync dev-shm-usage"
    flags = [
        "headless",
        "no-first-run",
        "window-size=1400,900",
        *(f"disable-{each}" for each in quiet.split()),
    ]
    flags += ["no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    for flag in (*flags, f"user-data-dir={tmp_path_factory.mktemp('profile')}"):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        opened.implicitly_wait(60)
        yield opened


@pytest.fixture
def address(site):
    with server_for(site, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_a_search_leads_to_a_typeset_formula_and_a_plot(browser, address):
    from selenium.webdriver.support.wait import WebDriverWait

    browser.get(address)
    box = browser.find_element("name", "query")
    box.click()
    box.send_keys("Gnielinski")
    wait = WebDriverWait(browser, 60, 0.1)
    first_hit = """
        const hit = document.querySelector(".md-search-result__link");
        const marked = hit?.querySelector("h1 mark")?.textContent.toLowerCase();
        return marked == "gnielinski" && (hit.click(), true)"""
    wait.until(lambda _: browser.execute_script(first_hit))
    wait.until(lambda _: re.search(r"/correlations/[^/]*gnielinski", browser.current_url))
    wait.until(
        lambda _: (
            browser.execute_script("return document.readyState + document.fonts.status") == "completeloaded"
        )
    )

    above, below = (
        part.rect
        for part in browser.find_element("css selector", ".formula mfrac").find_elements("xpath", "*")
    )
    assert 0 < above["height"] <= below["y"] - above["y"]
    assert browser.execute_script("return [...document.fonts].map(font => font.status)") == ["loaded"]
    assert browser.find_element("css selector", "img.figure").get_property("naturalWidth") > 0
    fetched = browser.execute_script("return performance.getEntriesByType('resource').map(each => each.name)")
    assert all(each.startswith(address) for each in fetched)
    assert [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []


@pytest.mark.parametrize("site", ["small"], indirect=True)
def test_a_plugins_text_stays_text_among_the_hits(browser, address):
    from selenium.webdriver.support.wait import WebDriverWait

    browser.get(address + "geometries/spinning-disc/index.html")
    box = browser.find_element("name", "query")
    box.click()
    box.send_keys("Pantry")
    # Each key redraws the list, so the hit is found and read in one step.
    hit = """
        return [...document.querySelectorAll(".md-search-result__item")]
            .map(item => item.textContent).find(text => text.includes("Pantry"))"""
    assert "<img src=f>" in WebDriverWait(browser, 60, 0.1).until(lambda _: browser.execute_script(hit))
    assert browser.title != "owned"
    assert [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []
