// Searching the index, and opening a hit in its context.

import { call } from "./api.js";
import { $, button, count, el, fill, passage } from "./dom.js";

const MOST_HITS = 50;

/** `read(text, name, offset)` puts a passage on the desk, open at a word. */
export function setUpSearch(read) {
  $("ask").addEventListener("submit", async (event) => {
    event.preventDefault();
    fill($("hits"));
    fill($("hit-count"));
    const { hits, warnings } = await call("search", { query: $("query").value, limit: MOST_HITS }, { slot: "search" });
    const found = hits.length < MOST_HITS ? count(hits.length, "hit") : `The best ${MOST_HITS} hits`;
    $("hit-count").textContent = [found, ...warnings].join("; ");
    fill($("hits"), hits.map((hit) => hitElement(hit, read)));
  });
}

/** A text that begins at the offset `start` of its file, with the matches marked. */
function marked(text, start, matches) {
  const letters = Array.from(text);
  const cuts = [0, ...matches.flat().map((offset) => offset - start), letters.length];
  return cuts.slice(1).map((end, at) => {
    const part = letters.slice(cuts[at], end).join("");
    return at % 2 ? el("mark", {}, part) : passage(part);
  });
}

function hitElement(hit, read) {
  const folio = [hit.folio, hit.folio_line].filter(Boolean).join(".");
  const place = [`${hit.file}:${hit.line}`, hit.text_id, folio && `folio ${folio}`].filter(Boolean).join(", ");
  const opened = el("div");

  async function toggle() {
    const isOpen = summary.getAttribute("aria-expanded") === "true";
    summary.setAttribute("aria-expanded", !isOpen);
    opened.hidden = isOpen;
    if (isOpen) return;
    const { start, text } = await call("context", { file: hit.file, offset: hit.start });
    const context = el("div", { class: "passage context", lang: "bo", tabindex: 0 }, marked(text, start, hit.matches));
    fill(opened, context, button("Read interlinear", () => read(text, "passage", hit.start - start)));
    context.scrollTop = context.querySelector("mark").offsetTop - context.clientHeight / 3;
  }

  const snippet = el("span", { class: "passage", lang: "bo" }, marked(hit.snippet, hit.snippet_start, hit.matches));
  const summary = button([el("span", { class: "faint" }, place), snippet], toggle, { class: "hit", "aria-expanded": "false" });
  return el("li", {}, summary, opened);
}
