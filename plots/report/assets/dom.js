// @ts-check
// Makers of elements and words. Text enters the page only as text nodes, so no
// name is ever read as HTML.

/** @typedef {Node | string} Child */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {string} className @param {Child[]} children */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Child[]} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {string} className @param {() => void} action @param {Child[]} children */
function button(className, action, ...children) {
  const made = element("button", className, ...children);
  made.onclick = action;
  return made;
}

/** Keeps a right-to-left name from reordering what is around it. @param {Data} data @param {number} node */
function nodeElement(data, node) {
  return element("bdi", "", nodeText(data, node));
}

/** @param {Data} data @param {Structure} s @param {string} [text] */
function typeElement(data, s, text = data.types[s.type].name) {
  const made = element("span", "type", text);
  made.style.setProperty("--type", data.types[s.type].color);
  return made;
}

/** The first few members of the first parts. @param {Data} data @param {Structure} s @returns {Child[]} */
function someMembers(data, s) {
  const most = s.parts.length === 1 ? 6 : 3;
  return s.parts.slice(0, 3).flatMap((part, i) => [
    i ? " | " : "",
    ...part.members.slice(0, most).flatMap((node, j) => [j ? ", " : "", nodeElement(data, node)]),
    part.size > most ? ", …" : "",
  ]);
}

const numberFormats = [0, 1].map((digits) => new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }));

/** @param {number} x @param {0 | 1} [digits] */
function figure(x, digits = 0) {
  return numberFormats[digits].format(x);
}

/** @param {number} n @param {string} noun */
function counted(n, noun) {
  return `${figure(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** Rounded down, so that 100% means every pair. @param {Structure} s */
function densityText(s) {
  const percent = Math.floor((100 * s.edges) / (s.cells || 1));
  return percent || !s.edges ? `${percent}%` : "<1%";
}

/** @param {Structure} s */
function savingText(s) {
  return s.saved < 0 ? `adds ${figure(-s.saved, 1)} bits` : `saves ${figure(s.saved, 1)} bits`;
}
