// The text on the desk. The server's offsets count code points, and so do these.

import { $, count } from "./dom.js";

// A text box with more than this in it makes the whole page slow.
const LONGEST_SHOWN = 50_000;

let letters = [];

export const text = {
  value: "",
  name: "text",
  // Rises with each change, so that a view knows when it is out of date.
  version: 0,
  hasUnsavedFixes: false,

  get length() {
    return letters.length;
  },

  /** Held here rather than in the box, which would change a file's line ends. */
  set(value) {
    this.value = value;
    this.version += 1;
    letters = Array.from(value);
    const fits = value.length <= LONGEST_SHOWN;
    $("text").value = fits ? value : "";
    $("text").placeholder = fits ? "" : `${count(letters.length, "character")}: too long to edit here. Paste to replace it.`;
    $("downloads").hidden = !value;
  },

  slice: (start, end) => letters.slice(start, end).join(""),

  /** The fields that every request about the text has. */
  fields() {
    return { text: this.value, script: $("script").value || null };
  },
};
