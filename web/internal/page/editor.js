// The two text areas: marking a line, and dropping files.
import { all, control } from "./dom.js";

/** These two are as page.css has them, in pixels. */
const lineHeight = 24, firstLineTop = 12;

/**
 * Marks one line of one text area, or with no field none at all.
 * @param {string | undefined} field
 * @param {number} line
 */
export function markLine(field, line) {
  for (const id of ["grammar", "other"]) {
    const area = control(id), marker = /** @type {HTMLElement} */ (area.previousElementSibling);
    const place = () => { marker.style.top = `${firstLineTop + (line - 1) * lineHeight - area.scrollTop}px`; };
    marker.hidden = id !== field;
    area.setAttribute("aria-invalid", String(id === field));
    area.onscroll = place;
    if (id === field && document.activeElement !== area) area.scrollTop = (line - 3) * lineHeight;
    place();
  }
}

/**
 * Decodes a file as the command does: by its byte-order mark, else as UTF-8, else as Windows-1252.
 * @param {File} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * Lets files be dropped on the page. Several are joined, each below a line with its name.
 * @param {() => boolean} named whether the second box wants each file under its name
 * @param {(box: string) => boolean} holdsGrammar
 * @param {(message: string) => void} refuse
 */
export function acceptDrops(named, holdsGrammar, refuse) {
  const largest = 1 << 20;
  const areaAt = (/** @type {Event} */ event) => control(event.target === control("other") ? "other" : "grammar");
  const endDrag = () => all(".dropping").forEach(editor => editor.classList.remove("dropping"));
  document.addEventListener("dragleave", endDrag);
  document.addEventListener("dragover", event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    areaAt(event).parentElement?.classList.add("dropping");
  });
  document.addEventListener("drop", async event => {
    const files = [...event.dataTransfer?.files ?? []], area = areaAt(event);
    if (files.length === 0) return;
    event.preventDefault();
    endDrag();
    if (files.some(file => file.size > largest)) return refuse("The page takes files of up to 1 MB; the command cyk takes more.");
    const heading = (/** @type {File} */ file) => {
      if (area.id === "other" && named()) return `=== ${file.name}\n`;
      return files.length > 1 && holdsGrammar(area.id) ? `=== file ${file.name}\n` : "";
    };
    area.value = (await Promise.all(files.map(async file => heading(file) + await textOf(file)))).join("\n");
    area.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
