// What each control does, and the results.
import { $, all, element, fill, sentence, warn, words } from "./dom.js";
import { clearForms, forms, goTo, sent, showForms, showProblems, showTab, toggleMore, want } from "./forms.js";
import { ask, earlier, edit, enter, inTurn, post, refuseIfRejected, rejected, reloaded, remember, setText, unsaved, where, work } from "./work.js";

const results = $("#results");
let waiting = 0;
let acceptedAt = 0;
// By check, the reasons that are typed and not yet signed.
const drafts = new Map();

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

// Runs `change`, and checks the bridge again after the last change that is waiting.
function update(change) {
  waiting += 1;
  results.setAttribute("aria-busy", true);
  inTurn(async () => {
    try {
      warn("");
      await change();
      remember();
      if (waiting > 1 || work.text === null) return;
      await showForms();
      forms.inert = false;
      if (waiting > 1) return;
      refuseIfRejected();
      const found = await ask("results");
      fill(results, found.html);
      want(found);
      showTab(work.tab);
    } catch (error) {
      withoutVerdict(error);
    } finally {
      waiting -= 1;
      forms.inert &&= waiting > 0;
      results.setAttribute("aria-busy", waiting > 0);
      $("#spoken").textContent = $(".verdict", results)?.textContent ?? "";
    }
  });
}

// `read` gives the name, the text and the hash of what is opened.
function open(read, asked = true) {
  if (asked && unsaved() && !confirm(words.ask_discard)) return;
  inTurn(async () => {
    try {
      const found = await read();
      Object.assign(work, found, { saved: found.seen ? found.text : null, typing: null }, asked && { tab: "tab-site" });
    } finally {
      $("#start").hidden = work.text !== null;
    }
    [earlier.length, $("#file").value, $("#units").value] = [0, work.file, work.units];
    clearForms();
    drafts.clear();
    results.replaceChildren();
    update(() => {});
  });
}

// One byte past the limit is enough for the server to refuse a file.
function upload(file) {
  const limits = JSON.parse(words.limits);
  const limit = limits[file.name.toLowerCase().match(/\.[^.]*$/)] ?? 0;
  const query = new URLSearchParams({ name: file.name, lang: document.documentElement.lang });
  open(() => post(`upload?${query}`, "application/octet-stream", file.slice(0, limit + 1)));
}

async function save(seen) {
  refuseIfRejected();
  if ($("#file").value !== work.file) await rename($("#file").value);
  try {
    Object.assign(work, await ask("save", { seen: seen ?? work.seen }), { saved: work.text });
    if (!all("#source [data-kind=file]").some((option) => option.value === work.file)) {
      $("#source").prepend(element("option", "", work.file));
      $("#source").firstChild.dataset.kind = "file";
    }
  } catch (error) {
    if (!error.now) throw error;
    if (confirm(`${work.file}\n${words.ask_replace}`)) await save(error.now);
  }
}

// A name that will not do stays in its field, so that Save refuses it too, and does not write over the earlier file.
async function rename(value) {
  const { file } = await ask("name", { value });
  if (file !== work.file) Object.assign(work, { file, seen: "", saved: null });
  $("#file").value = file;
  update(() => {});
}

async function download(kind) {
  refuseIfRejected();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await ask("report", { value: kind, detail: $("#detail").value })) });
  link.download = `${work.file.split("/").pop().replace(/\.\w+$/, "")}.${kind}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const indexOf = (control) => Number(control.closest(".row").dataset.index);

// The check is the one on the screen, so no decision is taken while a change is on its way.
function decide(control, decision) {
  const index = indexOf(control);
  if (waiting) return;
  results.focus();
  update(async () => {
    setText((await ask("decide", { index, ...decision })).text);
    all(".row[open]").forEach((row) => (row.open = false));
    results.scrollTop = 0;
  });
}

async function showOrigin(link) {
  const { key, html } = await ask("origin", { index: Number(link.hash.slice(2)) });
  if (key) return goTo(key);
  const box = Object.assign(element("div", "origin", ""), { innerHTML: html, tabIndex: -1 });
  link.closest("table, p").after(box);
  box.focus();
}

function showFixes(control, request, about) {
  const holder = control.parentElement;
  control.textContent = words.working;
  inTurn(async () => {
    holder.innerHTML = (await ask(request, about)).html;
    $("button.main", holder)?.focus();
  });
}

function applyDesign({ changes, values }) {
  if (waiting) return;
  const typed = JSON.parse(values);
  results.focus();
  update(async () => setText((await ask("apply", { changes: JSON.parse(changes).map((key, n) => [key, typed[n]]) })).text));
}

const typingOf = ({ dataset, value }) => ({ key: JSON.parse(dataset.path ?? "null"), name: dataset.key ?? "", value });

function send(typing) {
  const count = (step) => sent.set(typing.name, (sent.get(typing.name) ?? 0) + step);
  count(1);
  update(() => enter(typing).finally(() => count(-1)));
}

forms.addEventListener("input", ({ target }) => {
  [work.typing, acceptedAt] = [typingOf(target), 0];
  remember();
});
forms.addEventListener("change", ({ target }) => send(typingOf(target)));
// A field that was typed in and put back as it was gives no change, and is confirmed all the same.
forms.addEventListener("focusout", ({ target }) => {
  const typing = typingOf(target);
  if (target.matches("input, textarea") && work.typing?.name === typing.name && !sent.get(typing.name)) send(typing);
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
    if (!target.isConnected || waiting) return;
    $(".check", target).innerHTML = (await ask("calculation", { index: Number(target.dataset.index) })).html;
    all("[name=approver]", target).forEach((field) => (field.value = work.approver));
    all("[name=reason]", target).forEach((field) => (field.value = drafts.get(target.dataset.group) ?? field.value));
  });
}, true);
results.addEventListener("input", ({ target }) => {
  if (target.name === "reason") drafts.set(target.closest(".row").dataset.group, target.value);
  if (target.name === "approver") work.approver = target.value;
});
results.addEventListener("submit", (event) => {
  event.preventDefault();
  const said = Object.fromEntries(new FormData(event.target));
  drafts.delete(event.target.closest(".row").dataset.group);
  decide(event.target, { ...said, value: event.submitter.value });
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("button, #results a[href^='#v']");
  if (!control) return;
  const { action, path, value, goto, report, named, fixes, design, changes, type, next, accept, more, reading } = control.dataset;
  if (control.matches("[role=tab]") || next) {
    // The second click of a double click would accept a step that the user has not seen.
    if (event.detail > 1 || (accept && event.timeStamp - acceptedAt < 700)) return;
    if (accept) {
      acceptedAt = event.timeStamp;
      update(() => edit("accept", [], accept));
    }
    showTab(next ?? control.id);
    if (next) document.getElementById(next).focus();
    remember();
  } else if (control.matches("a")) {
    event.preventDefault();
    inTurn(() => showOrigin(control));
  } else if (type) open(() => ask("new", { code: $("[name=code]:checked").value, kind: type }));
  else if (goto !== undefined) goTo(goto);
  else if (more !== undefined) toggleMore(control);
  else if (reading !== undefined) decide(control, { value: "reading" });
  else if (fixes !== undefined) showFixes(control, "fixes", { index: indexOf(control) });
  else if (design !== undefined) showFixes(control, "design", {});
  else if (changes) applyDesign(control.dataset);
  else if (report) inTurn(() => download(report));
  else if (action) {
    const given = named === undefined ? value : prompt(words.ask_name)?.trim();
    if (results.contains(control)) results.focus();
    // The columns after a removed one move up, so nothing is typed into them until they have.
    forms.inert = action === "remove";
    if (given || named === undefined) update(() => edit(action, JSON.parse(path), given).then(() => rejected.clear()));
  }
});
document.addEventListener("keydown", (event) => {
  if (event.code !== "KeyS" || !(event.ctrlKey || event.metaKey) || work.text === null) return;
  event.preventDefault();
  $("#save").focus();
  $("#save").click();
});
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop" && event.dataTransfer.files.length) upload(event.dataTransfer.files[0]);
  });
}
$("#new").onclick = () => ($("#start").hidden = false);
$("#back").onclick = () => ($("#start").hidden = true);
$("#choose").onclick = () => $("#chosen").click();
$("#chosen").onchange = ({ target }) => {
  if (target.files.length) upload(target.files[0]);
  target.value = "";
};
$("#open").onclick = () => {
  const chosen = $("#source").selectedOptions[0];
  open(() => ask("open", { file: chosen.value, value: chosen.dataset.kind }));
};
$("#save").onclick = () => inTurn(() => save().then(() => warn("")));
$("#undo").onclick = () => update(() => {
  Object.assign(work, { text: (!rejected.size && earlier.pop()) || work.text, typing: null });
  rejected.clear();
});
$("#file").onchange = ({ target: { value } }) => inTurn(() => rename(value));
$("#units").onchange = ({ target }) => update(() => (work.units = target.value));

[$("#file").value, $("#units").value] = [work.file, work.units];
remember();
const first = (reloaded && work.file) || words.start || work.file;
if (unsaved()) {
  const { typing } = work;
  update(() => typing && enter(typing));
} else if (first) {
  work.text = null;
  open(() => ask("open", { file: first, value: "file" }), false);
} else $("#start").hidden = false;
