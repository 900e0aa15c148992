// The interlinear view, a page of sentences at a time.

import { call, cancel, settings } from "./api.js";
import { $, button, closePanel, el, fill, mixed, save } from "./dom.js";
import { text } from "./text.js";
import { showWord } from "./word.js";

const PAGE = 40;
const DEEP_STACK = /[\u0f71\u0f73-\u0f79\u0f8d-\u0fbc]{4}/;

let pageStarts = [0];
let next = null;

export async function showReading() {
  pageStarts = [0];
  fill($("sentences"));
  $("pages").hidden = $("warnings").hidden = true;
  await load();
}

async function load() {
  const offset = pageStarts.at(-1);
  cancel("details");
  const page = await call("parse", { ...text.fields(), offset, limit: PAGE }, { slot: "view" });
  closePanel();
  next = page.next;
  fill($("sentences"), page.sentences.filter((sentence) => sentence.tokens.length).map(sentenceElement));
  fill($("warnings"), page.warnings.join("\n")).hidden = !page.warnings.length;
  $("pages").hidden = !offset && next === null;
  $("earlier").disabled = !offset;
  $("later").disabled = next === null;
  $("position").textContent = `page ${pageStarts.length}, ${Math.round((100 * (next ?? text.length)) / text.length)}% read`;
}

/** After a correction: read the page again, and come back to the same word and the same trees. */
async function reload(offset) {
  const opened = [...$("sentences").querySelectorAll(".sentence:has(.trees)")].map((element) => element.dataset.start);
  const scrolled = scrollY;
  await load();
  await Promise.all([...$("sentences").children].filter((e) => opened.includes(e.dataset.start)).map(toggleTree));
  scrollTo(0, scrolled);
  await goTo(offset);
}

/** Open the word at an offset, on this page or a later one. */
export async function goTo(offset) {
  while (next !== null && next <= offset) await turn([...pageStarts, next]);
  const word = [...$("sentences").querySelectorAll(".word")].findLast((element) => element.dataset.start <= offset);
  if (word) await open(word);
}

function sentenceElement(sentence) {
  const place = sentence.folio && [sentence.folio, sentence.folio_line].filter(Boolean).join(".");
  return el(
    "div",
    { class: "sentence", "data-start": sentence.tokens[0].start },
    el("div", { class: "margin" }, settings.trees && el("button", { type: "button", "aria-expanded": "false" }, "Tree"), place),
    el("div", { class: "interlinear" }, groups(sentence)),
  );
}

/** Each word with the punctuation after it, so that no line begins with a shad. */
function groups(sentence) {
  const made = [];
  for (const [at, token] of sentence.tokens.entries()) {
    if (token.pos !== "PUNCT" || !made.length) made.push(el("span", { class: "group" }));
    made.at(-1).append(wordElement(sentence, token, at + 1));
  }
  return made;
}

function wordElement(sentence, token, id) {
  const mark = sentence.roles.find(({ first, last }) => first <= id && id <= last);
  const written = sentence.words[id - 1];
  const classes = ["word", !token.known && "unknown", sentence.clause_breaks.includes(id) && "opens-clause"];
  return el(
    "button",
    { type: "button", class: classes.filter(Boolean).join(" "), tabindex: id === 1 ? 0 : -1, "data-start": token.start },
    el("span", { class: mark?.last === id ? "role last" : "role", "data-role": mark?.role }, mark?.first === id && mark.label),
    el("span", { class: DEEP_STACK.test(written) ? "tibetan deep" : "tibetan", lang: "bo" }, written),
    el("span", { class: "wylie" }, token.wylie !== written && token.wylie),
    el("span", { class: "tag" }, token.pos !== "PUNCT" && token.pos),
    el("span", { class: "gloss" }, token.gloss),
  );
}

function open(word) {
  makeTabStop(word);
  return showWord(word, Number(word.dataset.start), reload);
}

/** Tab stops once in a sentence; the arrow keys do the rest. */
function makeTabStop(word) {
  word.closest(".interlinear").querySelector('[tabindex="0"]').tabIndex = -1;
  word.tabIndex = 0;
}

async function toggleTree(sentence) {
  const toggle = sentence.querySelector("[aria-expanded]");
  const isOpen = () => toggle.getAttribute("aria-expanded") === "true";
  toggle.setAttribute("aria-expanded", !isOpen());
  sentence.querySelector(".trees")?.remove();
  if (!isOpen()) return;
  const about = { ...text.fields(), offset: Number(sentence.dataset.start) };
  const answer = await call("sentence", { ...about, width: Math.max(sentence.clientWidth, 200) });
  if (!isOpen() || sentence.querySelector(".trees")) return;
  const download = async () => save(await call("export", { ...about, format: "svg" }, { as: "blob" }), "tree.svg");
  sentence.append(
    el(
      "div",
      { class: "trees" },
      picture(answer.svg),
      answer.alternatives.length && folded(`Close readings (${answer.alternatives.length})`, answer.alternatives.map(picture)),
      answer.why.length && folded("Why this tree", el("ul", {}, answer.why.map((line) => el("li", {}, mixed(line))))),
      el("div", { class: "row" }, button("Download this tree", download)),
    ),
  );
}

const folded = (title, content) => el("details", {}, el("summary", {}, title), content);

const picture = (svg) => el("div", { class: "tree" }, new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);

async function turn(starts) {
  pageStarts = starts;
  await load();
  $("sentences").scrollIntoView();
  $("sentences").querySelector(".word")?.focus({ preventScroll: true });
}

/** The word nearest to straight above or below this one. */
function across(words, word, direction) {
  const from = word.getBoundingClientRect();
  const distance = (other) => {
    const to = other.getBoundingClientRect();
    const down = direction * (to.top - from.top);
    return down > 1 ? 1000 * down + Math.abs(to.left - from.left) : Infinity;
  };
  return words.reduce((best, other) => (distance(other) < distance(best) ? other : best), word);
}

$("sentences").addEventListener("click", ({ target }) => {
  if (target.closest(".word")) open(target.closest(".word"));
  else if (settings.trees && target.closest(".sentence") && !target.closest(".trees")) toggleTree(target.closest(".sentence"));
});

$("sentences").addEventListener("keydown", (event) => {
  const word = event.target.closest(".word");
  if (!word || event.altKey || event.ctrlKey || event.metaKey) return;
  const words = [...$("sentences").querySelectorAll(".word")];
  const moved = {
    ArrowLeft: () => words[words.indexOf(word) - 1],
    ArrowRight: () => words[words.indexOf(word) + 1],
    ArrowUp: () => across(words, word, -1),
    ArrowDown: () => across(words, word, 1),
    Home: () => word.closest(".interlinear").querySelector(".word"),
    End: () => word.closest(".interlinear").lastElementChild.lastElementChild,
  }[event.key]?.();
  if (!moved) return;
  event.preventDefault();
  makeTabStop(moved);
  moved.focus();
});

$("earlier").addEventListener("click", () => turn(pageStarts.length > 1 ? pageStarts.slice(0, -1) : [0]));
$("later").addEventListener("click", () => turn(pageStarts.at(-1) === next ? pageStarts : [...pageStarts, next]));
