// Runs the engine off the page's thread. The first message is the compiled
// engine, and each later one a request. An empty reply says that it has crashed.

/**
 * What Go's wasm_exec.js and then the engine define.
 * @typedef {object} Defined
 * @property {new () => {importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => void}} Go
 * @property {(request: string) => string} cykAnswer
 */
const defined = /** @type {Defined} */ (/** @type {unknown} */ (globalThis));

/** @param {WebAssembly.Module} module */
async function start(module) {
  await import(new URL("wasm_exec.js", import.meta.url).href);
  const go = new defined.Go();
  go.run(await WebAssembly.instantiate(module, go.importObject));
}

/** @type {Promise<void> | undefined} */
let started;

onmessage = async event => {
  if (!started) {
    started = start(event.data);
    return;
  }
  try {
    await started;
    postMessage(defined.cykAnswer(event.data) ?? "");
  } catch {
    postMessage("");
  }
};
