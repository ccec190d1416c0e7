// The page holds the text of the bridge file. The server edits it, checks it and draws everything.
const $ = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const words = document.body.dataset;
const [forms, results] = [$("#forms"), $("#results")];

// `seen` is the hash of the file as it was last read or written, and `saved` its text. `typing` is not yet in `text`.
const reloaded = sessionStorage.getItem(words.store);
const stored = reloaded ?? localStorage.getItem(words.store);
let work = { file: "", text: null, seen: "", saved: null, units: "si", tab: "tab-bridge", typing: null, ...JSON.parse(stored) };
let earlier = [];
// By key, the problems of what was typed and could not be put into the text. They keep the verdict away.
const rejected = new Map();
let queue = Promise.resolve();
let waiting = 0;

const unsaved = () => work.text !== null && (work.text !== work.saved || work.typing !== null || rejected.size > 0);

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function warn(text) {
  Object.assign($("#alert"), { textContent: text, hidden: !text });
}

// A browser tab keeps its own work through a reload. The latest work also outlasts the tab.
function remember() {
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

async function ask(name, more = {}) {
  const { file, text, seen, units } = work;
  const body = JSON.stringify({ file, text: text ?? "", seen, units, lang: document.documentElement.lang, ...more });
  const response = await fetch(`/api/${name}`, { method: "POST", headers: { "Content-Type": "application/json" }, body }).catch(() => {
    throw new Error(words.no_server);
  });
  const json = response.headers.get("Content-Type") === "application/json";
  if (response.ok) return json ? response.json() : response.blob();
  throw json ? await response.json() : new Error(`${response.status} ${response.statusText}`);
}

const where = (problem) => [problem.file, problem.line && `${words.line} ${problem.line}`].filter(Boolean).join(" ");
const told = (error) => error.problems?.map((p) => [where(p), p.key, p.text].filter(Boolean).join(": ")).join("\n") ?? error.message;

// Requests go one at a time, so that each edit starts from the one before it.
function inTurn(task) {
  queue = queue.then(task).catch((error) => warn(told(error))).finally(remember);
}

function fill(holder, html) {
  const open = new Map(all("details[data-group]", holder).map((details) => [details.dataset.group, details.open]));
  const top = holder.scrollTop;
  holder.innerHTML = html;
  all("details[data-group]", holder).forEach((details) => (details.open = open.get(details.dataset.group) ?? details.open));
  holder.scrollTop = top;
}

function showTab(id) {
  const tabs = all("[role=tab]");
  const chosen = tabs.find((tab) => tab.id === id) ?? tabs[0];
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  work.tab = chosen.id;
}

// The field of a key; or its group, or the nearest group above it.
function placeOf(key) {
  for (let name = key; name; name = name.slice(0, Math.max(name.lastIndexOf("."), name.lastIndexOf("["), 0))) {
    const found = $(`[data-key="${CSS.escape(name)}" i]`, forms);
    if (found) return found;
  }
  return null;
}

function goTo(key) {
  let place = placeOf(key) ?? $("#text");
  if (place.matches("div")) place = $(`:is(input, select)[data-key^="${CSS.escape(place.dataset.key)}."]`, forms) ?? place;
  showTab(place.closest("[role=tabpanel]").getAttribute("aria-labelledby"));
  for (let above = place.closest("details"); above; above = above.parentElement.closest("details")) above.open = true;
  place.focus();
  place.scrollIntoView({ block: "center" });
}

function sentence({ text }, className) {
  return Object.assign(element("p", className, text), { dir: /^[\u0600-\u06ff]/.test(text) ? "rtl" : "ltr" });
}

function showProblems(problems) {
  all(".problem", forms).forEach((note) => note.remove());
  all("[aria-invalid]", forms).forEach((field) => field.removeAttribute("aria-invalid"));
  all(".faulty").forEach((tab) => tab.classList.remove("faulty"));
  problems.forEach((problem, n) => {
    const place = placeOf(problem.key);
    if (!place) return;
    const note = sentence(problem, "problem");
    if (place.dataset.key !== problem.key || place.matches("div")) note.prepend(element("code", "", problem.key), " ");
    place.after(Object.assign(note, { id: `problem-${n}` }));
    place.setAttribute("aria-invalid", true);
    place.setAttribute("aria-describedby", `problem-${n}`);
    document.getElementById(place.closest("[role=tabpanel]").getAttribute("aria-labelledby")).classList.add("faulty");
  });
}

// No earlier verdict stays in sight once the file cannot be checked.
function withoutVerdict(error) {
  const lines = (error.problems ?? []).map((problem) => {
    const line = sentence(problem, "");
    line.prepend(Object.assign(element("button", "link", problem.key || where(problem)), { dir: "auto" }), " ");
    line.firstChild.dataset.goto = problem.key;
    return line;
  });
  results.replaceChildren(element("div", "verdict open", words.no_verdict), ...lines);
  showProblems(error.problems ?? []);
  if (!error.problems) warn(error.message);
}

async function showForms() {
  const { html } = await ask("form");
  const { id, dataset } = forms.contains(document.activeElement) ? document.activeElement : { dataset: {} };
  fill(forms, html);
  rejected.clear();
  showTab(work.tab);
  $("#text").value = work.text;
  const again = dataset.path ? all("[data-path]", forms).find((other) => other.dataset.path === dataset.path) : null;
  if (id || dataset.path) (again ?? document.getElementById(id || work.tab)).focus();
}

// Runs `change`, and checks the bridge again after the last change that is waiting.
function update(change, rebuild = true) {
  waiting += 1;
  results.setAttribute("aria-busy", true);
  inTurn(async () => {
    try {
      warn("");
      await change();
      remember();
      if (rebuild && work.text !== null) await showForms();
      else if (work.text !== null) $("#text").value = work.text;
      if (waiting > 1 || work.text === null) return;
      refuseIfRejected();
      fill(results, (await ask("results")).html);
      showProblems([]);
    } catch (error) {
      withoutVerdict(error);
    } finally {
      waiting -= 1;
      results.setAttribute("aria-busy", waiting > 0);
      $("#spoken").textContent = $(".verdict", results)?.textContent ?? "";
    }
  });
}

function refuseIfRejected() {
  if (rejected.size) throw { problems: [...rejected.values()] };
}

function setText(text) {
  if (text !== work.text) earlier = [...earlier.slice(-100), work.text];
  work.text = text;
}

async function edit(action, key, value = "") {
  setText((await ask("edit", { action, key, value })).text);
}

async function enter(typing) {
  try {
    if (typing.key) await edit("type", typing.key, typing.value);
    else setText(typing.value);
    rejected.delete(typing.name);
  } catch (error) {
    if (!error.problems) throw error;
    rejected.set(typing.name, { ...error.problems[0], key: typing.name, line: null });
  }
  if (JSON.stringify(work.typing) === JSON.stringify(typing)) work.typing = null;
}

const typingOf = ({ dataset, value }) => ({ key: JSON.parse(dataset.path ?? "null"), name: dataset.key ?? "", value });

function open(file, kind) {
  inTurn(async () => {
    const found = await ask("open", { file, value: kind });
    work = { ...work, ...found, saved: found.seen ? found.text : null, typing: null };
    [earlier, $("#file").value] = [[], work.file];
    forms.replaceChildren();
    results.replaceChildren();
    update(() => {});
  });
}

async function save(seen = work.seen) {
  refuseIfRejected();
  try {
    Object.assign(work, await ask("save", { seen }), { saved: work.text });
    if (!all("#source [data-kind=file]").some((option) => option.value === work.file)) {
      $("#source").prepend(element("option", "", work.file));
      $("#source").firstChild.dataset.kind = "file";
    }
  } catch (error) {
    if (!error.now) throw error;
    if (confirm(`${work.file}\n${words.ask_replace}`)) await save(error.now);
  }
}

async function download(kind) {
  refuseIfRejected();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await ask("report", { value: kind, detail: $("#detail").value })) });
  link.download = `${work.file.split("/").pop().replace(/\.\w+$/, "")}.${kind}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function answer({ answer: rule, element: name, direction, fingerprint }) {
  const n = all("#panel-answers [data-action=remove]").length;
  for (const [key, value] of Object.entries({ rule, element: name, direction, fingerprint })) await edit("type", ["answers", n, key], value);
  await showForms();
  goTo(`answers[${n}].complies`);
}

async function showOrigin(link) {
  const { key, html } = await ask("origin", { index: Number(link.hash.slice(2)) });
  if (key) return goTo(key);
  const box = Object.assign(element("div", "origin", ""), { innerHTML: html, tabIndex: -1 });
  link.closest("table, p").after(box);
  box.focus();
}

forms.addEventListener("input", ({ target }) => {
  work.typing = typingOf(target);
  remember();
});
forms.addEventListener("change", ({ target }) => {
  const typing = typingOf(target);
  update(() => enter(typing), !typing.key);
});
// A field that was typed in and put back as it was gives no change.
forms.addEventListener("focusout", ({ target }) => {
  const typing = typingOf(target);
  inTurn(() => work.typing?.name === typing.name && work.typing.value === typing.value && enter(typing));
});
forms.addEventListener("keydown", ({ target, key }) => {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[key] * (document.dir === "rtl" ? -1 : 1);
  if (!step || !target.matches("[role=tab]")) return;
  const tabs = all("[role=tab]");
  const next = tabs.at((tabs.indexOf(target) + step) % tabs.length);
  showTab(next.id);
  next.focus();
});
results.addEventListener("toggle", ({ target }) => {
  if (!target.open || !target.matches(".row")) return;
  inTurn(async () => {
    if (target.isConnected && !waiting) $(".check", target).innerHTML = (await ask("calculation", { index: Number(target.dataset.index) })).html;
  });
}, true);

document.addEventListener("click", (event) => {
  const control = event.target.closest("button, #results a[href^='#v']");
  if (!control) return;
  const { action, path, value, goto, report, named, fixes } = control.dataset;
  if (control.matches("[role=tab]")) {
    showTab(control.id);
    remember();
  } else if (control.matches("a")) {
    event.preventDefault();
    inTurn(() => showOrigin(control));
  } else if (goto !== undefined) goTo(goto);
  else if (report) inTurn(() => download(report));
  else if (control.dataset.answer) update(() => answer(control.dataset), false);
  else if (fixes !== undefined) {
    const [holder, index] = [control.parentElement, Number(control.closest(".row").dataset.index)];
    control.textContent = words.working;
    inTurn(async () => {
      holder.innerHTML = (await ask("fixes", { index })).html;
      $("button", holder)?.focus();
    });
  } else if (action) {
    const given = named === undefined ? value : prompt(words.ask_name)?.trim();
    if (results.contains(control)) results.focus();
    if (given || named === undefined) update(() => edit(action, JSON.parse(path), given));
  }
});
document.addEventListener("keydown", (event) => {
  if (event.code !== "KeyS" || !(event.ctrlKey || event.metaKey) || work.text === null) return;
  event.preventDefault();
  $("#save").focus();
  $("#save").click();
});
$("#open").onclick = () => {
  const chosen = $("#source").selectedOptions[0];
  if (!unsaved() || confirm(words.ask_discard)) open(chosen.value, chosen.dataset.kind);
};
$("#save").onclick = () => inTurn(() => save().then(() => warn("")));
$("#undo").onclick = () => update(() => Object.assign(work, { text: earlier.pop() ?? work.text, typing: null }));
$("#file").onchange = ({ target }) => update(() => Object.assign(work, { file: target.value.trim(), seen: "", saved: null }), false);
$("#units").onchange = ({ target }) => update(() => (work.units = target.value), false);

[$("#file").value, $("#units").value] = [work.file, work.units];
remember();
if (unsaved()) {
  const { typing } = work;
  update(() => typing && enter(typing));
} else if (work.file || words.start) open((reloaded && work.file) || words.start || work.file, "file");
