// What the page says about its own state.
import { element, find } from "./dom.js";

/** A `share` of the work done shows the progress bar. */
export function showStatus(text, share) {
  find("status").textContent = text;
  Object.assign(find("progress"), { hidden: share === undefined, value: share ?? 0 });
}

/** Whether the solids on screen are those of the form: "working", "current" or "refused". */
export function setState(state) {
  document.body.dataset.state = state;
}

/** Dims what belongs to an earlier engine: the elements of class `from-SOURCE`. */
export function setStale(source, stale) {
  document.body.classList.toggle(`stale-${source}`, stale);
}

/** For problems with a file or a drawing, which leave the design as it is. */
export function alertOf(problems) {
  const [messages, dismiss] = find("alert").children;
  messages.replaceChildren(...problems.map(({ message }) => element("p", {}, message)));
  find("alert").hidden = !problems.length;
  dismiss.onclick = () => alertOf([]);
}

/** For what is only doubtful. It outlasts edits, until it is dismissed. */
export function showNotice(text = "") {
  const [message, dismiss] = find("notice").children;
  [message.textContent, find("notice").hidden] = [text, !text];
  dismiss.onclick = () => showNotice();
}
