"""The answer boxes, as a reader meets them, on a page of the sample book."""

import random
from dataclasses import asdict

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from rcbook.calculation.typeset import number
from rcbook.exercises import Key, find
from tests.exercises.typed_answers import MARKINGS, READINGS, plain
from tools.browser import PHONE

PAGE, ID = "book/exercises", "intro-breaking-span"  # by hand: 20.94 kN·m and 7.32 m


@pytest.fixture
def address(sample_address):
    return sample_address


class Box:
    def __init__(self, page, id=ID):
        self.item, self.exercise = find(id), page.locator(f"#{id}")
        self.solution = page.locator(f"#{id} + .solution")
        self.statement, self.rows = self.exercise.locator(".rc-statement"), self.exercise.locator(".rc-answer")
        self.inputs, self.note = self.exercise.get_by_role("textbox"), self.exercise.locator(".rc-set")

    def press(self, name):
        self.exercise.get_by_role("button", name=name).click()

    def check(self, *texts):
        for index, text in enumerate(texts):
            self.inputs.nth(index).fill(text)
        self.inputs.first.press("Enter")
        return self.rows.evaluate_all("rows => rows.map(row => row.dataset.verdict ?? null)")

    def new_numbers(self, count=1):
        self.press("New numbers")
        expect(self.note).to_contain_text(f"Set {count} of")
        return self.item.variant(int(self.note.inner_text().rpartition("=")[2].strip(".")))

    def typed(self):
        return self.inputs.evaluate_all("inputs => inputs.map(input => input.value)")

    def accepts(self, variant):
        return set(self.check(*(number(variant.value(answer)) for answer in self.item.answers))) == {"right"}


def test_right_wrong_mistaken_and_ambiguous_answers(reader):
    box = Box(reader.open(PAGE))
    assert box.check("", "") == ["blank", "blank"]
    assert box.check("２０.９", "7,320 mm") == ["right", "right"]
    expect(box.rows.last).to_contain_text("Read as 7320 mm")
    assert box.check("33", "") == ["wrong", None]
    assert box.check("14.44", "7320") == ["mistake", "scale"]
    expect(box.rows.first).to_contain_text("design strength")
    assert "20.9" not in box.exercise.inner_text() and "7.32" not in box.exercise.inner_text()
    assert box.check("20940,000", "7.32 kN") == ["unclear", "unit"]
    expect(box.rows.first).to_contain_text("Do you mean 20940.000 or 20940000?")
    box.inputs.first.press("1")
    expect(box.rows.first.get_by_role("status")).to_be_empty()
    assert not reader.errors and not reader.outside


def test_each_box_states_the_precision_wanted(reader):
    box = Box(reader.open(PAGE))
    for row, field in zip(box.rows.all(), box.inputs.all(), strict=True):
        stated = row.locator(".rc-precision")
        expect(stated).to_be_visible()
        expect(stated).to_contain_text("within 1 %")
        expect(field).to_have_accessible_description(stated.inner_text())


def test_typed_text_stays_text(reader):
    box = Box(reader.open(PAGE))
    assert box.check("<img src=x onerror=alert(1)> = 20.94", "$<b>x</b>$") == ["unclear", "unclear"]
    assert box.rows.locator("img, b, mjx-container").count() == 0 and not reader.errors


def test_the_box_marks_exactly_as_python_does(reader):
    cases = [(plain(1836, unit), text) for text, unit, _ in READINGS] + [case[:2] for case in MARKINGS]
    pieces = [*"0112358,,..  -e'%²−１。/=", "836", "000", "×10^", "mm", "m", "kN"]
    chance = random.Random(1)
    cases += [(plain(1, "mm"), "".join(chance.choices(pieces, k=chance.randint(1, 6)))) for _ in range(5000)]
    marks = reader.open(PAGE).evaluate("cases => cases.map(([key, text]) => rcExercises.mark(text, key))", cases)
    for (key, text), mark in zip(cases, marks, strict=True):
        expected = asdict(Key(**key).mark(text))
        assert {"value": None, **mark} == {**expected, "value": pytest.approx(expected["value"])}, text


def test_new_numbers_bring_their_own_folded_solution_and_the_pages_come_back(reader):
    fetched = []
    reader.page.on("request", lambda request: fetched.append(request.url))
    box = Box(reader.open(PAGE))
    own = box.statement.inner_text()
    box.check("20.94", "7.32")
    box.solution.locator(".toggle-button").click()
    expect(box.solution.locator(".rc-solution")).to_be_visible()
    assert not any("variants/" in url for url in fetched)

    for count in (1, 2):
        variant = box.new_numbers(count)
        expect(box.statement).to_contain_text("is {b:g} mm wide and {h:g} mm deep".format(**variant.givens))
        expect(box.solution.locator(".rc-solution")).to_be_hidden()
        expect(box.inputs.first).to_have_value("")
        expect(box.solution.locator("mjx-assistive-mml").nth(3)).to_contain_text(number(variant.solution.Mcr / 1e6))
        assert r"\(" not in box.exercise.text_content() + box.solution.text_content()
        assert box.check("20.94")[0] != "right" and box.accepts(variant)

    box.press("The page’s numbers")
    assert box.statement.inner_text() == own and box.check() == ["right", "right"]
    assert not reader.errors


def test_new_numbers_resume_the_set_in_progress_until_it_is_solved(reader):
    box = Box(reader.open(PAGE))
    variant = box.new_numbers()
    statement = box.statement.inner_text()
    box.check("1e9", "")
    box.inputs.last.fill("4.")
    box.press("The page’s numbers")
    box.new_numbers(1)
    assert box.statement.inner_text() == statement and box.typed() == ["1e9", "4."]
    expect(box.rows.first).to_have_attribute("data-tone", "wrong")
    expect(box.rows.last.get_by_role("status")).to_be_empty()
    assert box.accepts(variant)
    box.press("The page’s numbers")
    box.new_numbers(2)


def test_previous_set_undoes_new_numbers_even_after_the_last_set(reader):
    box = Box(reader.open(PAGE))
    box.new_numbers()
    expect(box.exercise.get_by_role("button", name="Previous set")).to_be_hidden()
    box.inputs.first.fill("first")
    for count in range(2, 21):
        box.new_numbers(count)
    box.inputs.first.fill("last")
    box.new_numbers(1)
    assert box.typed() == ["first", ""]
    box.press("Previous set")
    expect(box.note).to_contain_text("Set 20 of")
    assert box.typed() == ["last", ""]


def test_sets_and_answers_outlast_a_visit_to_another_page(reader):
    box = Box(reader.open(PAGE))
    box.check("20.94", "7")
    box.new_numbers(1)
    variant = box.new_numbers(2)
    box.inputs.first.fill("12.")
    reader.open("book/plain")
    reader.open(PAGE)
    expect(box.note).to_contain_text("Set 2 of")
    assert box.typed() == ["12.", ""] and box.accepts(variant)
    expect(box.statement).to_contain_text("is {b:g} mm wide and {h:g} mm deep".format(**variant.givens))
    expect(box.statement).not_to_be_focused()
    expect(box.solution.locator(".rc-solution")).to_be_hidden()
    box.press("The page’s numbers")
    expect(box.solution.locator("mjx-container").first).to_be_attached()
    reader.page.reload()
    expect(box.rows.first).to_have_attribute("data-verdict", "right")
    assert box.typed() == ["20.94", "7"] and not reader.errors


def test_sets_are_kept_where_the_browser_forbids_storage(reader):
    reader.page.add_init_script("Object.defineProperty(window, 'sessionStorage', { get() { throw new Error(); } })")
    box = Box(reader.open(PAGE))
    box.new_numbers()
    box.inputs.first.fill("12")
    box.press("The page’s numbers")
    box.new_numbers(1)
    assert box.typed() == ["12", ""]


def test_new_numbers_that_do_not_load_say_so_and_can_be_tried_again(reader):
    box = Box(reader.open(PAGE))
    reader.page.route("**/variants/*", lambda route: route.abort(), times=1)
    box.press("New numbers")
    expect(box.note).to_contain_text("did not load")
    assert box.accepts(box.item.variant()) and box.accepts(box.new_numbers())


def test_it_works_from_a_file(new_reader, sample):
    box = Box(new_reader(address=f"{sample.as_uri()}/").open(PAGE))
    assert box.accepts(box.item.variant()) and box.accepts(box.new_numbers())


def test_it_works_by_keyboard_alone(reader):
    page = reader.open(PAGE)
    box = Box(page)
    page.get_by_role("textbox", name="Cracking moment").first.focus()
    for keys in ("2", "1", "Tab", "Tab", "Space"):
        page.keyboard.press(keys)
    expect(box.rows.first.get_by_role("status")).to_contain_text("Cracking moment: Right.")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(box.statement).to_be_focused()
    for _ in range(3):  # MathJax makes each formula a stop
        page.keyboard.press("Tab")
        if box.inputs.first.evaluate("input => input === document.activeElement"):
            break
    expect(box.inputs.first).to_be_focused()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_fits_a_phone_and_axe_finds_no_fault(new_reader, scheme):
    page = new_reader(PHONE, color_scheme=scheme).open(PAGE)
    first, second = Box(page), Box(page, "intro-reinforced-moment")
    second.new_numbers()
    assert first.check("14.44", "7.32") + second.check("1 2") == ["mistake", "right", "unclear", None]
    assert Axe().run(page, context=".rc-answers").response["violations"] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE[0]
    assert page.evaluate(
        "[...document.querySelectorAll('.rc-answers form')].every(f => f.scrollWidth <= f.clientWidth)"
    )
