"""The manual's links and tables agree with the product."""

import re

import pytest
from manual import PAGES, ROOT, blocks, code_in, prose, rows

import reliasym
from reliasym import limits
from reliasym.laws.catalogue import LAWS

LANGUAGE, MODEL_FILE = ROOT / "docs" / "language.md", ROOT / "docs" / "model-file.md"
VALUES = {"lambda": "3/7", "mu": "5/3", "c": "4/5", "k_1": "9/4", "k'": "2/11", "t": "6/5", "s": "7/9"}


def anchors(page):
    headings = re.findall("^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", re.sub("`[^`\n]*`", "", prose(page)))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    for path, anchor in links(page):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    assert {ROOT / path for path, _ in links(PAGES[0])} >= set(PAGES[1:])


@pytest.fixture(scope="module")
def model():
    return reliasym.loads(next(text for kind, text in blocks(LANGUAGE) if kind == "toml"))


@pytest.mark.parametrize("row", rows(LANGUAGE, "Meaning", "Plain", "The same"), ids=lambda row: row[0])
def test_the_forms_in_one_row_have_one_value(model, row):
    known = model.subs({"repair": "erlang(2, mu)"})
    first, *others = (float(known.solve(form).evaluate(VALUES)) for form in code_in(row[1] + row[2]))
    assert others
    assert others == pytest.approx([first] * len(others), rel=1e-13)


@pytest.mark.parametrize("row", rows(LANGUAGE, "Refused", "Write"), ids=lambda row: row[0])
def test_an_ambiguous_form_is_refused_and_its_remedy_is_read(model, row):
    for form in code_in(row[0]):
        with pytest.raises(reliasym.InputError):
            model.solve(form)
    for form in code_in(row[1]):
        assert str(model.solve(form))


def test_the_stated_limits_are_the_real_ones():
    stated = {
        code_in(name)[0]: int(most.replace(",", "")) for _, most, name in rows(MODEL_FILE, "What", "At most", "Name")
    }
    assert stated == {name: value for name, value in vars(limits).items() if name.isupper()}


def test_every_law_is_listed_with_its_arguments():
    listed = {form for row in rows(MODEL_FILE, "Law", "Meaning") for form in code_in(row[0])}
    assert listed == {f"{name}({', '.join(law.arguments)})".removesuffix("()") for name, law in LAWS.items()}
