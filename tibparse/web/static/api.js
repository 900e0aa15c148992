// Talking to the server.

import { $, say } from "./dom.js";

export const settings = {};
let waiting = 0;

/** A request whose answer is no longer wanted, because a later one took its place. */
class Superseded extends Error {}

const latest = new Map();

export function cancel(slot) {
  latest.get(slot)?.abort();
}

/** `body` is an object or a file. Of the calls that share a `slot`, only the last is answered. */
export async function call(route, body, { slot = null, as = "json" } = {}) {
  const payload = body === undefined || body instanceof Blob ? body : new Blob([JSON.stringify(body)]);
  if (payload?.size > settings.max_bytes) {
    throw new Error(`this is over the limit of ${settings.max_bytes >> 20} MiB; give it in parts, or use the command line`);
  }
  const control = new AbortController();
  if (slot) {
    cancel(slot);
    latest.set(slot, control);
  }
  $("busy").textContent = "Working…";
  waiting += 1;
  let response, answer;
  try {
    response = await fetch(`api/${route}`, { method: payload ? "POST" : "GET", body: payload, signal: control.signal });
    answer = await response[response.ok ? as : "json"]();
  } catch {
    if (!control.signal.aborted) throw new Error("the desk does not answer; is “tibparse serve” still running?");
  } finally {
    waiting -= 1;
    if (!waiting) $("busy").textContent = "";
  }
  if (control.signal.aborted) throw new Superseded();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// Every failure, from whichever click, ends here and is shown in words.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  const message = String(event.reason?.message ?? event.reason);
  if (!(event.reason instanceof Superseded)) say("error", `Sorry: ${message}`);
});
