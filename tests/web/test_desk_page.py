"""The desk, driven in Chromium."""

from pathlib import Path

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

GIFT = "རྒྱལ་པོས་བློན་པོ་ལ་རྟ་དཀར་པོ་བྱིན་ནོ། །"
CHAIN = "ཁོ་རི་ལ་སོང་ནས་ཆུ་འཐུངས་སོ། །"


@pytest.fixture
def desk(page, server):
    addresses = []
    page.on("request", lambda request: addresses.append(request.url))
    page.goto(server.url)
    yield page
    assert all(address.removeprefix("blob:").startswith(server.url) for address in addresses)


def paste(page, text):
    page.fill("#text", text)
    page.get_by_role("button", name="Analyse").click()


def word(page, tibetan):
    return page.locator(".word", has=page.get_by_text(tibetan, exact=True))


def drop(page, name, content):
    files = page.evaluate_handle(
        """([name, bytes]) => {
            const files = new DataTransfer();
            files.items.add(new File([new Uint8Array(bytes)], name));
            return files;
        }""",
        [name, list(content)],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": files})


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name, exact=True).click()
    return Path(started.value.path()).read_bytes().decode()


def test_reading_a_word_a_tree_and_the_downloads(desk, fonts_of):
    paste(desk, GIFT + CHAIN)
    expect(word(desk, "རྟ་")).to_contain_text("horse")
    expect(word(desk, "རྒྱལ་པོ").locator(".role")).to_have_text("subject")
    expect(desk.locator(".opens-clause")).to_have_count(1)
    assert fonts_of(desk, ".tibetan") == {("Noto Serif Tibetan", True)}

    word(desk, "བྱིན་").click()
    for fact in ("སྦྱིན", "past", "class", "entry from"):
        expect(desk.locator("#details")).to_contain_text(fact)

    desk.locator(".sentence").last.click(position={"x": 2, "y": 2})
    expect(desk.locator(".trees svg").first).to_contain_text("ཆུ་")
    tree = download(desk, "Download this tree")
    assert "ཆུ་" in tree and "རྟ་" not in tree
    assert download(desk, "CoNLL-U").count("# sent_id") == 2
    assert "རྟ་" in download(desk, "SVG")


def test_corrections_apply_at_once(desk, server):
    paste(desk, GIFT)
    word(desk, "རྟ་").click()
    desk.get_by_role("group", name="Join").get_by_role("button").click()
    joined = word(desk, "རྟ་དཀར་པོ་")
    expect(joined).to_have_attribute("aria-current", "true")
    desk.get_by_label("Tag", exact=True).select_option("PROPN")
    desk.get_by_role("button", name="Retag").click()
    expect(desk.locator("#details dl")).to_contain_text("PROPN")
    desk.get_by_label("Gloss").fill("<img src=x onerror=alert(1)>")
    desk.keyboard.press("Enter")
    expect(joined.locator(".gloss")).to_have_text("<img src=x onerror=alert(1)>")
    expect(desk.locator("#details dl")).to_contain_text("<img")
    assert "onerror" in server.lexicon.read_text("utf-8")
    desk.get_by_role("group", name="Split").get_by_role("button").first.click()
    expect(word(desk, "རྟ་")).to_have_attribute("aria-current", "true")
    desk.get_by_role("button", name="Undo").click()
    expect(joined).to_contain_text("PROPN")


def test_the_keyboard_reaches_words_and_trees(desk):
    desk.locator("#text").focus()
    desk.keyboard.insert_text("bu mos chu 'thungs so/")
    desk.keyboard.press("Control+Enter")
    expect(word(desk, "ཆུ་")).to_be_visible()
    for key in ["Tab"] * 5 + ["Enter", "Tab", "ArrowRight", "ArrowRight", "Enter"]:
        desk.keyboard.press(key)
    expect(desk.locator(".trees svg").first).to_be_visible()
    expect(desk.locator("#details")).to_contain_text("water")
    expect(desk.locator("#panel")).to_be_focused()
    desk.keyboard.press("Escape")
    expect(word(desk, "ཆུ་")).to_be_focused()


def test_proofreading_a_dropped_file_changes_only_what_is_accepted(desk):
    line = "😀 སངས་རྒྱས་{}་ཆོས་བསྟན་ཏོ། །\r\n"
    desk.get_by_role("button", name="Proofread").click()
    drop(desk, "draft.txt", (line.format("གྱི") * 3).encode())
    expect(desk.locator(".flag")).to_have_count(3)
    for _ in range(3):
        desk.locator(".flag").last.click()
        desk.locator(".suggestion").first.click()
    desk.get_by_role("button", name="Undo").click()
    expect(desk.locator("#flag-count")).to_have_text("1 flag, 2 corrected")
    assert download(desk, "Text") == line.format("གྱི") + line.format("ཀྱི") * 2
    desk.get_by_role("button", name="Read", exact=True).click()
    expect(word(desk, "ཀྱི་")).to_have_count(2)


def test_a_hit_opens_in_its_context_and_can_be_read(desk):
    desk.get_by_role("button", name="Search").click()
    desk.fill("#query", "me tog")
    desk.keyboard.press("Enter")
    desk.locator(".hit").click()
    expect(desk.locator(".context mark")).to_have_text("མེ་ཏོག")
    expect(desk.locator(".context")).to_contain_text("<b>")
    desk.get_by_role("button", name="Read interlinear").click()
    expect(word(desk, "མེ་ཏོག་")).to_have_attribute("aria-current", "true")


def test_a_long_text_comes_in_pages(desk):
    paste(desk, GIFT * 40 + CHAIN)
    expect(desk.locator(".sentence")).to_have_count(40)
    desk.get_by_role("button", name="Later").click()
    expect(desk.locator(".sentence")).to_have_count(1)
    expect(desk.get_by_role("button", name="Later")).to_be_disabled()
    desk.get_by_role("button", name="Earlier").click()
    expect(desk.locator(".sentence")).to_have_count(40)


def test_a_narrow_screen_needs_no_sideways_scrolling_and_markup_stays_text(desk):
    desk.set_viewport_size({"width": 340, "height": 700})
    paste(desk, f"<script>alert(1)</script> {'x' * 90} {GIFT}")
    desk.get_by_role("button", name="Tree").first.click()
    expect(desk.locator(".trees svg").first).to_contain_text("script")
    word(desk, "རྟ་").click()
    expect(desk.locator("#details h2")).to_be_in_viewport()
    expect(word(desk, "རྟ་")).to_be_in_viewport()
    assert desk.evaluate("document.documentElement.scrollWidth") <= 340


def test_errors_are_shown_in_words(desk):
    alert = desk.get_by_role("alert")
    paste(desk, "")
    expect(alert).to_contain_text("no text yet")
    drop(desk, "<i>.txt", b"ab\xff\xfe\xfd")
    expect(alert).to_contain_text("<i>.txt")
    desk.set_input_files("#file", {"name": "big.txt", "mimeType": "text/plain", "buffer": b"a" * (5 << 20)})
    expect(alert).to_contain_text("limit of 4 MiB")
    desk.route("**/api/parse", lambda route: route.abort())
    paste(desk, GIFT)
    expect(alert).to_contain_text("does not answer")
