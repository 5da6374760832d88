// Small helpers for the page's elements.

/** @param {string} id */
export const element = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * An input, a text area or a menu.
 * @param {string} id
 */
export const control = id => /** @type {HTMLInputElement} */ (element(id));

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
export const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/**
 * Makes an element. Its properties are never read as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

/**
 * Copies a text, and says so on a button for a moment.
 * @param {string} text
 * @param {HTMLElement} button
 * @returns {Promise<boolean>} whether the browser allowed it
 */
export async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return false;
  }
  const label = button.dataset.label ??= button.textContent ?? "";
  button.textContent = "Copied";
  setTimeout(() => { button.textContent = label; }, 1500);
  return true;
}
