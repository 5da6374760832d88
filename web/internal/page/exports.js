// The dialog that holds an export.
import { control, copy, element } from "./dom.js";

/** @type {Record<string, string>} */
const extensions = { latex: "tex", markdown: "md", svg: "svg", go: "go" };

const dialog = /** @type {HTMLDialogElement} */ (element("dialog"));
const download = /** @type {HTMLAnchorElement} */ (element("download"));

element("close").addEventListener("click", () => dialog.close());
element("copy").addEventListener("click", async () => {
  if (!await copy(control("exported").value, element("copy"))) control("exported").select();
});

/**
 * @param {string} text
 * @param {string} format
 */
export function showExport(text, format) {
  control("exported").value = text;
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  download.download = `cyklab.${extensions[format] ?? "txt"}`;
  dialog.showModal();
}

/** @returns {string | undefined} the first tree or diagram of the result */
export function firstDrawing() {
  const drawing = element("result").querySelector("svg:not([aria-hidden])");
  return drawing ? new XMLSerializer().serializeToString(drawing) : undefined;
}
