// Builds elements, and brings the page up to date in place. Text only ever enters as text nodes.

/** @typedef {Element | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */

const SVG_TAGS = new Set(['svg', 'path', 'rect', 'title']);

/**
 * @param {string} selector a tag and its classes, such as "p.note.warning"
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const made = SVG_TAGS.has(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  made.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) made.setAttribute(name, value === true ? '' : String(value));
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

/**
 * The same, without attributes.
 * @param {string} selector
 * @param {Child[]} children
 */
export function box(selector, ...children) {
  return element(selector, {}, ...children);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {Node} node */
function identity(node) {
  return node instanceof Element ? `${node.nodeName} ${node.id} ${node.getAttribute('data-key')}` : 'text';
}

/**
 * @param {Node} shown
 * @param {Node} wanted
 */
function patchNode(shown, wanted) {
  if (!(shown instanceof Element && wanted instanceof Element)) {
    if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
    return;
  }
  if (shown instanceof HTMLDetailsElement) wanted.toggleAttribute('open', shown.open);
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of wanted.attributes) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
  patchChildren(shown, [...wanted.childNodes]);
}

/**
 * @param {Element} parent
 * @param {Node[]} wanted
 */
function patchChildren(parent, wanted) {
  const rest = [...parent.childNodes];
  for (const node of wanted) {
    const place = rest.findIndex((shown) => identity(shown) === identity(node));
    if (place < 0) {
      parent.insertBefore(node, rest[0] ?? null);
      continue;
    }
    for (const gone of rest.splice(0, place)) gone.remove();
    patchNode(rest.splice(0, 1)[0], node);
  }
  for (const gone of rest) gone.remove();
}

/**
 * Makes `parent` hold `children`. Elements with the same tag, id and data-key are kept, and with them the
 * focus, the selection and what has been typed: a browser ignores the value attribute of an edited field.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function patch(parent, ...children) {
  patchChildren(parent, [...box('div', ...children).childNodes]);
}
