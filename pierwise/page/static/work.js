// The page holds the text of the bridge file. The server edits it, checks it and draws everything.
import { $, all, warn, words } from "./dom.js";

export const reloaded = sessionStorage.getItem(words.store);
// `seen` is the hash of the file as it was last read or written, and `saved` its text. `typing` is not yet in `text`.
export const work = {
  file: "", text: null, seen: "", saved: null, units: "si", tab: "tab-site", typing: null, approver: "",
  ...JSON.parse(reloaded ?? localStorage.getItem(words.store)),
};
// The texts that Undo goes back to.
export const earlier = [];
// By key, the problems of what was typed and could not be put into the text. They keep the verdict away.
export const rejected = new Map();
let queue = Promise.resolve();

export const unsaved = () => work.text !== null && (work.text !== work.saved || work.typing !== null || rejected.size > 0);

// A browser tab keeps its own work through a reload. The latest work also outlasts the tab.
export function remember() {
  for (const storage of [sessionStorage, localStorage]) {
    try {
      storage.setItem(words.store, JSON.stringify(work));
    } catch (error) {
      warn(String(error));
    }
  }
  $("#state").textContent = work.text === null ? "" : unsaved() ? words.unsaved : words.saved;
  $("#undo").disabled = !earlier.length;
  all(".needs-file").forEach((control) => (control.disabled = work.text === null));
}

export async function post(route, type, body) {
  const response = await fetch(`/api/${route}`, { method: "POST", headers: { "Content-Type": type }, body }).catch(() => {
    throw new Error(words.no_server);
  });
  const json = response.headers.get("Content-Type") === "application/json";
  if (response.ok) return json ? response.json() : response.blob();
  throw json ? await response.json() : new Error(`${response.status} ${response.statusText}`);
}

export function ask(name, more = {}) {
  const { file, text, seen, units } = work;
  return post(name, "application/json", JSON.stringify({ file, text: text ?? "", seen, units, lang: document.documentElement.lang, ...more }));
}

export const where = (problem) => [problem.file, problem.line && `${words.line} ${problem.line}`].filter(Boolean).join(" ");
const told = (error) => error.problems?.map((p) => [where(p), p.key, p.text].filter(Boolean).join(": ")).join("\n") ?? error.message;

// Requests go one at a time, so that each edit starts from the one before it.
export function inTurn(task) {
  queue = queue.then(task).catch((error) => warn(told(error))).finally(remember);
}

export function refuseIfRejected() {
  if (rejected.size) throw { problems: [...rejected.values()] };
}

export function setText(text) {
  if (text !== work.text) earlier.push(work.text);
  earlier.splice(0, earlier.length - 100);
  work.text = text;
}

export async function edit(action, key, value = "") {
  setText((await ask("edit", { action, key, value })).text);
}

export async function enter(typing) {
  try {
    if (typing.key) await edit("type", typing.key, typing.value);
    else setText(typing.value);
    if (typing.key) rejected.delete(typing.name);
    else rejected.clear();
  } catch (error) {
    if (!error.problems) throw error;
    rejected.set(typing.name, { ...error.problems[0], key: typing.name, line: null });
  }
  if (JSON.stringify(work.typing) === JSON.stringify(typing)) work.typing = null;
}
