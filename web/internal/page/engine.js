// Two ways to reach the engine: a server, or WebAssembly in a worker.

/** @typedef {import("./state.js").State & {export?: string}} Request */
/**
 * @typedef {object} Response
 * @property {string} [verdict]
 * @property {string} [tone]
 * @property {string} [html] escaped by the engine
 * @property {string[]} [notes]
 * @property {{start: number, end: number, explanation: string}[]} [mistakes]
 * @property {string} [export]
 * @property {string} [error]
 * @property {string} [field]
 * @property {number} [line]
 * @property {boolean} [needsModels]
 * @property {number} [pending]
 * @property {string[]} [columns]
 * @property {string[]} [sentences]
 */
/** @typedef {(doing: string, share?: number) => void} Progress */
/** @typedef {(request: Request, signal: AbortSignal, progress: Progress) => Promise<Response>} Engine */

/** @type {Engine} */
export async function askServer(request, signal, progress) {
  for (;;) {
    const reply = await fetch("answer", { method: "POST", body: JSON.stringify(request), signal });
    if (!reply.ok) return { error: await reply.text() };
    /** @type {Response} */
    const response = await reply.json();
    if (!response.pending) return response;
    progress("Parsing the tweets", response.pending);
    await new Promise(resume => setTimeout(resume, 300));
  }
}

/**
 * Downloads and compiles an engine.
 * @param {string} name
 * @param {(share: number | undefined) => void} progress
 */
async function download(name, progress) {
  const reply = await fetch(name);
  if (!reply.ok || !reply.body) throw new Error(`${name} could not be loaded (${reply.status})`);
  const size = Number(reply.headers.get("Content-Length")), reader = reply.body.getReader(), chunks = [];
  for (let loaded = 0, next; !(next = await reader.read()).done;) {
    chunks.push(next.value);
    loaded += next.value.length;
    progress(loaded <= size ? loaded / size : undefined);
  }
  let bytes = new Blob(chunks).stream();
  if (chunks[0][0] === 0x1f) bytes = bytes.pipeThrough(new DecompressionStream("gzip")); // unless the host has had it unpacked
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

/** How long abandoned work may go on before its worker is replaced, and any work at all, in milliseconds. */
const grace = 250, longest = 60_000;

let file = "engine.wasm.gz";
/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** @type {Worker | undefined} */
let worker;
/** Settles when the worker is free. */
let free = Promise.resolve();
/** @type {Progress} That of the latest request, which a download in progress reports to. */
let report = () => {};

function dropWorker() {
  worker?.terminate();
  worker = undefined;
}

/** @returns {Promise<Worker>} */
async function readyWorker() {
  const doing = file.startsWith("tagging") ? "Loading the tagger" : "Loading";
  compiled ??= download(file, share => report(doing, share));
  const module = await compiled.catch(error => {
    compiled = undefined;
    throw error;
  });
  if (!worker) {
    worker = new Worker("worker.js", { type: "module" });
    worker.postMessage(module);
  }
  return worker;
}

/** @type {(request: Request, signal: AbortSignal) => Promise<Response>} */
async function run(request, signal) {
  signal.throwIfAborted();
  const busy = await readyWorker();
  signal.throwIfAborted();
  report("Working");
  return new Promise(resolve => {
    const giveUp = (/** @type {string} */ error) => {
      dropWorker();
      finish({ error });
    };
    let timer = setTimeout(() => giveUp("This takes too long for the page; the command cyk has no time limit."), longest);
    const abandon = () => {
      clearTimeout(timer);
      timer = setTimeout(() => giveUp("Stopped."), grace);
    };
    const finish = (/** @type {Response} */ response) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", abandon);
      resolve(response);
    };
    signal.addEventListener("abort", abandon);
    busy.onmessage = event => event.data ? finish(JSON.parse(event.data)) : giveUp("This is too large for the page.");
    busy.onerror = () => giveUp("The engine could not be started.");
    busy.postMessage(JSON.stringify(request));
  });
}

/** @type {Engine} */
export function askWorker(request, signal, progress) {
  report = progress;
  const answer = free.then(async () => {
    const response = await run(request, signal);
    if (!response.needsModels || file.startsWith("tagging")) return response;
    signal.throwIfAborted();
    [file, compiled] = ["tagging.wasm.gz", undefined];
    dropWorker();
    return run(request, signal);
  });
  free = answer.then(() => {}, () => {});
  return answer;
}
