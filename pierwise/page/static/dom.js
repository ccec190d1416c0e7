// Small helpers for the document.
export const $ = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const words = document.body.dataset;

export function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export function sentence({ text }, className) {
  return Object.assign(element("p", className, text), { dir: /^[\u0600-\u06ff]/.test(text) ? "rtl" : "ltr" });
}

export function warn(text) {
  Object.assign($("#alert"), { textContent: text, hidden: !text });
}

// Replaces the contents, and keeps what is open and how far it is scrolled.
export function fill(holder, html) {
  const open = new Map(all("details[data-group]", holder).map((details) => [details.dataset.group, details.open]));
  const top = holder.scrollTop;
  holder.innerHTML = html;
  all("details[data-group]", holder).forEach((details) => (details.open = open.get(details.dataset.group) ?? details.open));
  holder.scrollTop = top;
}

const identity = (node) => [node.nodeName, node.id, node.dataset?.key, node.dataset?.group].join(" ");

// Makes the children of `old` like those of `fresh`, in place, so that the focus and a click under way are not lost.
// A field for which `isTyped` holds keeps its value.
export function morph(old, fresh, isTyped) {
  const wanted = [...fresh.childNodes];
  wanted.forEach((node, n) => {
    const mine = old.childNodes[n];
    if (!mine) old.append(node);
    else if (identity(mine) !== identity(node)) mine.replaceWith(node);
    else if (node.nodeType === Node.ELEMENT_NODE) morphElement(mine, node, isTyped);
    else if (mine.data !== node.data) mine.data = node.data;
  });
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

function morphElement(mine, node, isTyped) {
  const isField = node.matches("input, select");
  const value = isField && (isTyped(mine) ? mine.value : node.value);
  // The user decides what is open, but a group opens when the file first has it.
  if (mine.matches("details.spare") && !node.matches(".spare")) mine.open = true;
  const names = new Set([...mine.getAttributeNames(), ...node.getAttributeNames()]);
  for (const name of [...names].filter((own) => own !== "open" && !(own === "hidden" && node.matches("[role=tabpanel]")))) {
    if (!node.hasAttribute(name)) mine.removeAttribute(name);
    else if (mine.getAttribute(name) !== node.getAttribute(name)) mine.setAttribute(name, node.getAttribute(name));
  }
  morph(mine, node, isTyped);
  if (isField && mine.value !== value) mine.value = value;
}
