// The steps and their fields: which are shown, and what is wrong with them.
import { $, all, element, morph, sentence } from "./dom.js";
import { ask, rejected, work } from "./work.js";

export const forms = $("#forms");
// The keys whose fields stay in sight although they are empty; those that the bridge lacks; the groups shown in full.
const [wanted, lacking, inFull] = [new Set(), new Set(), new Set()];
// By key, how many entries of a field are on their way to the server.
export const sent = new Map();

export function showTab(id) {
  const tabs = all("[role=tab]");
  const chosen = tabs.find((tab) => tab.id === id) ?? tabs[0];
  if (!chosen) return;
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  if (work.tab !== chosen.id) forms.scrollTop = 0;
  work.tab = chosen.id;
  all(".drawn").forEach((drawn) => drawn.classList.toggle("shown", drawn.dataset.steps.split(" ").includes(chosen.id.slice(4))));
}

// The field of a key; or its group, or the nearest group above it. One group may stand for a bent's lines of bearings.
function placeOf(key) {
  const at = (name) => $(`[data-key="${CSS.escape(name)}" i]`, forms);
  for (let name = key; name; name = name.slice(0, Math.max(name.lastIndexOf("."), name.lastIndexOf("["), 0))) {
    const found = at(name) ?? at(name.replace(/bearings\[\d\]/, "bearings"));
    if (found) return found;
  }
  return null;
}

function reveal(place) {
  for (let spare = place?.closest(".spare"); spare; spare = spare.parentElement.closest(".spare")) {
    spare.classList.add("wanted");
    if (spare.matches("details")) spare.open = true;
  }
}

function showWanted() {
  all(".lacking", forms).forEach((field) => field.classList.remove("lacking"));
  wanted.forEach((key) => reveal(placeOf(key)));
  lacking.forEach((key) => placeOf(key)?.classList.add("lacking"));
  for (const sheet of all(".sheet", forms)) {
    sheet.classList.toggle("all", inFull.has(sheet.dataset.sheet));
    $(":scope > .tools > [data-more]", sheet).setAttribute("aria-expanded", sheet.matches(".all"));
  }
}

export function want(found) {
  lacking.clear();
  found.lacking.forEach((key) => lacking.add(key));
  [...found.lacking, ...found.assumed].forEach((key) => wanted.add(key));
  showWanted();
}

export function toggleMore(button) {
  const { sheet } = button.closest(".sheet").dataset;
  if (!inFull.delete(sheet)) inFull.add(sheet);
  showWanted();
}

// A field that the user has typed in stays in sight, also when it is emptied.
forms.addEventListener("input", ({ target }) => target.dataset.key && wanted.add(target.dataset.key));
// A group that the file does not have was asked for, so it keeps nothing back.
forms.addEventListener("click", ({ target }) => {
  const group = target.closest("summary")?.parentElement;
  if (!group?.matches(".spare:not(.wanted)")) return;
  inFull.add($(".sheet", group).dataset.sheet);
  showWanted();
});

export function goTo(key) {
  let place = placeOf(key) ?? $("#text");
  place = placeOf(place.dataset.source ?? "") ?? place;
  if (place.matches("div")) place = $(`:is(input, select)[data-key^="${CSS.escape(place.dataset.key)}."]`, forms) ?? place;
  if (place.dataset.key) wanted.add(place.dataset.key);
  showWanted();
  showTab(place.closest("[role=tabpanel]").getAttribute("aria-labelledby"));
  for (let above = place.closest("details"); above; above = above.parentElement.closest("details")) above.open = true;
  place.focus();
  place.scrollIntoView({ block: "center" });
}

export function showProblems(problems) {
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
    wanted.add(place.dataset.key);
  });
  showWanted();
}

export async function showForms() {
  const fresh = Object.assign(document.createElement("div"), { innerHTML: (await ask("form")).html });
  const isTyped = (key) => key === work.typing?.name || sent.get(key) > 0 || rejected.has(key);
  showProblems([]);
  morph(forms, fresh, (field) => isTyped(field.dataset.key));
  if (!isTyped("")) $("#text").value = work.text;
  showWanted();
  showTab(work.tab);
}

export function clearForms() {
  [wanted, lacking, inFull, rejected].forEach((kept) => kept.clear());
  forms.replaceChildren();
}
