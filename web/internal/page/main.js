// Keeps the controls, the address and the result in step. All parsing is the engine's.
import { all, control, copy, element, make } from "./dom.js";
import { acceptDrops, markLine } from "./editor.js";
import { askServer, askWorker } from "./engine.js";
import { firstDrawing, showExport } from "./exports.js";
import { addCorpusLinks, addInputs, answersIn, makeEntriesFocusable, markCells } from "./result.js";
import { blank, fields, fromAddress, toAddress } from "./state.js";
import { corpusTools, examples, grammarTools, readingFields } from "./tools.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("./engine.js").Response} Response */

const mode = document.body.dataset.mode;
const engine = mode === "static" ? askWorker : askServer;
const tools = new Map(Object.entries(mode === "corpus" ? { ...corpusTools, ...grammarTools } : grammarTools));
const typed = fields.filter(field => field !== "tool" && field !== "answers");
const result = element("result");

const opening = () => fromAddress() ?? { ...blank, ...examples[0][1], tool: mode === "corpus" ? "report" : "" };
let state = opening();
let running = new AbortController();
let addressTimer = 0;

/** Browsers allow only so many changes of the address in a row. */
function saveAddressSoon() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", toAddress(state)), 80);
}

function showControls() {
  if (!tools.has(state.tool)) state.tool = "";
  const tool = tools.get(state.tool) ?? grammarTools[""];
  const reading = readingFields(state.tool);
  const shown = [...tool.fields, ...reading];
  for (const part of all("[data-field]")) part.hidden = !shown.some(field => field === part.dataset.field);
  element("reading").hidden = reading.length === 0;
  if (reading.some(field => state[field] !== "")) element("reading").setAttribute("open", "");
  for (const [field, label] of Object.entries({ grammar: "Grammar", ...tool.labels })) all(`label[for=${field}]`)[0].textContent = label;
  element("method").replaceChildren(...(tool.methods ?? []).map(([value, text]) => make("option", { value, text })));
  for (const field of typed) control(field).value = state[field];
  for (const tab of all("#tabs button")) tab.ariaCurrent = tab.dataset.tool === state.tool ? "page" : null;
  control("more").value = tool.group ? state.tool : "";
  element("more").ariaCurrent = tool.group ? "page" : null;
  all("main")[0].classList.toggle("wide", state.tool in corpusTools);
}

/** @param {Response} response */
function showError(response) {
  element("error").textContent = response.error ?? "";
  element("output").classList.toggle("stale", Boolean(response.error));
  markLine(response.field, response.line ?? 0);
}

/**
 * Asks the engine, and abandons the question before.
 * @param {Partial<import("./engine.js").Request>} extra
 * @returns {Promise<Response | undefined>} undefined if there is nothing to show
 */
async function ask(extra = {}) {
  running.abort();
  const { signal } = running = new AbortController();
  /** @type {import("./engine.js").Progress} */
  const progress = (doing, share) => {
    if (signal.aborted) return;
    element("doing").textContent = doing;
    if (share === undefined) element("progress").removeAttribute("value");
    else element("progress").setAttribute("value", String(share));
  };
  progress("Working");
  const timer = setTimeout(() => { element("busy").hidden = signal.aborted; }, 200);
  signal.addEventListener("abort", () => clearTimeout(timer));
  /** @type {Response} */
  const response = await engine({ ...state, ...extra }, signal, progress).catch(error => ({ error: `The engine cannot be reached: ${error.message}` }));
  if (signal.aborted) return undefined;
  clearTimeout(timer);
  element("busy").hidden = true;
  showError(response);
  return response.error ? undefined : response;
}

/** @param {Response} response */
function showVerdict(response) {
  Object.assign(element("verdict"), { textContent: response.verdict, className: response.tone });
}

async function refresh() {
  const response = await ask();
  if (!response) return;
  showVerdict(response);
  element("notes").replaceChildren(...(response.notes ?? []).map(textContent => make("li", { textContent })));
  result.innerHTML = response.html ?? "";
  document.dispatchEvent(new Event("cyk-shown"));
  makeEntriesFocusable(result);
  if (state.tool === "practise") {
    addInputs(result, state.answers, answers => {
      state.answers = answers;
      saveAddressSoon();
    }, check);
  }
  if (state.tool in corpusTools) {
    element("by").replaceChildren(...["", ...response.columns ?? []].map(value => make("option", { value, text: value || "nothing" })));
    control("by").value = state.by;
    addCorpusLinks(result, response.sentences ?? [], go);
  }
}

async function check() {
  const response = await ask({ method: "check", answers: answersIn(result) });
  if (!response?.mistakes) return;
  showVerdict(response);
  markCells(result, response.mistakes);
}

/**
 * Goes to another view, from which the browser's Back button returns.
 * @param {Partial<State>} change
 */
function go(change) {
  clearTimeout(addressTimer);
  history.replaceState(null, "", toAddress(state));
  state = { ...state, method: "", ...change };
  if (state.tool === "many" || state.tool === "estimate") state.other ||= state.text;
  if (state.tool === "compare") state.other ||= state.grammar;
  history.pushState(null, "", toAddress(state));
  showControls();
  refresh();
}

function addMenus() {
  for (const [name, tool] of tools) {
    if (!tool.group) {
      const tab = make("button", { type: "button", textContent: tool.title, onclick: () => go({ tool: name }) });
      tab.dataset.tool = name;
      element("tabs").append(tab);
      continue;
    }
    if (element("more").lastElementChild?.getAttribute("label") !== tool.group) element("more").append(make("optgroup", { label: tool.group }));
    element("more").lastElementChild?.append(make("option", { value: name, text: tool.title }));
  }
  element("example").append(...examples.map(([text], n) => make("option", { value: String(n), text })));
}

/**
 * Calls a function with the choice from a menu of actions, and resets the menu.
 * @param {string} id
 * @param {(value: string) => void} act
 */
function onChoice(id, act) {
  element(id).addEventListener("change", () => {
    const value = control(id).value;
    control(id).value = "";
    if (value !== "") act(value);
  });
}

for (const field of typed) {
  element(field).addEventListener("input", () => {
    state[field] = control(field).value;
    if (field === "text" || field === "layout" || field === "as") state.answers = "";
    saveAddressSoon();
    refresh();
  });
}
onChoice("more", tool => go({ tool }));
onChoice("example", n => go({ ...blank, ...examples[Number(n)][1] }));
onChoice("export", async format => {
  const text = format === "svg" ? firstDrawing() : (await ask({ export: format }))?.export;
  if (text) showExport(text, format);
  else if (format === "svg") element("error").textContent = "This result has no tree or diagram to export.";
});
element("check").addEventListener("click", check);
element("stop").addEventListener("click", () => {
  running.abort();
  element("busy").hidden = true;
  showError({ error: "Stopped." });
});
element("share").addEventListener("click", async () => {
  history.replaceState(null, "", toAddress(state));
  if (!await copy(location.href, element("share"))) showExport(location.href, "link");
});
addEventListener("popstate", () => {
  clearTimeout(addressTimer);
  state = opening();
  showControls();
  refresh();
});
acceptDrops(() => state.tool === "grade", box => box === "grammar" ? state.tool !== "score" : state.tool === "compare", error => showError({ error }));
addMenus();
showControls();
refresh();
