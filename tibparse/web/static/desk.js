// The desk's frame: giving it a text, changing the view, and downloads.

import { call, cancel, settings } from "./api.js";
import { $, clearMessages, closePanel, save } from "./dom.js";
import { clearProof, showProof } from "./proof.js";
import { goTo, showReading } from "./reader.js";
import { setUpSearch } from "./search.js";
import { text } from "./text.js";

const EXAMPLE =
  "སློབ་དཔོན་གྱིས་སློབ་མ་རྣམས་ལ་ཆོས་བསྟན་ཏོ། །དགེ་སློང་དེ་རི་ལ་སོང་ནས་ཆུ་འཐུངས་སོ། །རྒྱལ་པོ་ལ་རྟ་དཀར་པོ་ཞིག་ཡོད་དོ། །";
const VIEWS = { read: showReading, proofread: showProof, search: null };

let view = "read";
let isTyped = false;
// The version of the text that each view shows.
const shown = {};

/** Take up what was typed or pasted since the last time. */
function takeTyped() {
  if (isTyped) text.set($("text").value);
  isTyped = false;
}

async function show(name) {
  view = name;
  takeTyped();
  closePanel();
  clearMessages();
  cancel("details");
  for (const tab of document.querySelectorAll("[data-view]")) {
    tab.setAttribute("aria-pressed", tab.dataset.view === name);
    $(tab.dataset.view).hidden = tab.dataset.view !== name;
  }
  for (const help of document.querySelectorAll("[data-help]")) help.hidden = help.dataset.help !== name;
  $("entry").hidden = name === "search";
  if (name === "search") return $("query").focus();
  // A correction to the lexicon may have cleared some flags.
  if (name === "read") delete shown.proofread;
  if (shown[name] === text.version || !text.version) return;
  const version = text.version;
  delete shown[name];
  await VIEWS[name]();
  shown[name] = version;
}

async function load(value, name) {
  if (text.hasUnsavedFixes && !confirm("Your corrected text is not downloaded yet. Replace it?")) return false;
  isTyped = text.hasUnsavedFixes = false;
  text.name = name;
  text.set(value);
  await show(view === "search" ? "read" : view);
  return true;
}

async function analyse() {
  takeTyped();
  if (!text.value.trim()) throw new Error("there is no text yet; paste some, or open a file");
  delete shown[view];
  await show(view);
}

async function openFile(file) {
  if (!file) return;
  const answer = await call(`read?name=${encodeURIComponent(file.name)}`, file, { slot: "file" });
  if (!answer.text.trim()) throw new Error(`${file.name} has no text in it`);
  await load(answer.text, file.name.replace(/(?<=.)\.[^.]*(\.(gz|xz|bz2))?$/, ""));
}

async function download(format) {
  if (isTyped) await analyse();
  if (format !== "txt") {
    return save(await call("export", { ...text.fields(), format }, { as: "blob" }), `${text.name}.${format}`);
  }
  save(new Blob([text.value], { type: "text/plain;charset=utf-8" }), `${text.name}.txt`);
  text.hasUnsavedFixes = false;
}

$("entry").addEventListener("submit", (event) => (event.preventDefault(), analyse()));
$("text").addEventListener("input", () => {
  isTyped = true;
  // Accepting a suggestion made for the old text would undo what is being typed.
  if (view === "proofread") closePanel();
  clearProof();
});
$("text").addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && analyse());
$("script").addEventListener("change", () => {
  text.version += text.version && 1;
  show(view);
});
$("example").addEventListener("click", () => load(EXAMPLE, "example"));
$("open").addEventListener("click", () => $("file").click());
$("file").addEventListener("change", ({ target }) => openFile(target.files[0]).finally(() => (target.value = "")));
$("close").addEventListener("click", closePanel);
$("proof").addEventListener("fixed", () => (shown.proofread = text.version));
for (const tab of document.querySelectorAll("[data-view]")) tab.addEventListener("click", () => show(tab.dataset.view));
for (const link of document.querySelectorAll("[data-download]")) link.addEventListener("click", () => download(link.dataset.download));

addEventListener("keydown", (event) => event.key === "Escape" && closePanel());
addEventListener("beforeunload", (event) => text.hasUnsavedFixes && event.preventDefault());
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop") openFile(event.dataTransfer.files[0]);
  });
}

setUpSearch(async (value, name, offset) => (await load(value, name)) && goTo(offset));
// A browser may have put back what was in the box before the page was reloaded.
isTyped = Boolean($("text").value);
call("status").then((status) => {
  Object.assign(settings, status);
  $("profile").textContent = status.lang;
  $("lexicon").textContent = status.lexicon;
  for (const format of ["svg", "html"]) document.querySelector(`[data-download="${format}"]`).hidden = !status.trees;
  document.querySelector('[data-view="search"]').hidden = !status.search;
});
