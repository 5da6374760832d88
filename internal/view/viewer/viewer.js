// Turns each list of steps on the page into a player. It uses no ids and no
// globals, so any number of copies may run. A page that adds a list later sends
// the event "cyk-shown".
(() => {
/** @param {HTMLElement} root */
function enliven(root) {
  const list = root.querySelector("ol"), source = root.querySelector("script");
  if (!list || !source) return; // stripped from an untrusted output
  const steps = [...list.children], last = steps.length - 1;
  const icons = {
    first: "M3 3h2v10H3zM13 3v10L6 8z", back: "M10.6 2.5 12 3.9 7.9 8l4.1 4.1-1.4 1.4L5.1 8z",
    play: "M4.5 2.5v11L13.5 8z", pause: "M4 3h3v10H4zM9 3h3v10H9z",
    forward: "M5.4 2.5 4 3.9 8.1 8 4 12.1l1.4 1.4L10.9 8z", last: "M11 3h2v10h-2zM3 3v10l7-5z",
  };
  /** @type {(name: keyof typeof icons, label: string) => string} */
  const button = (name, label) => `<button type="button" name="${name}" title="${label}" aria-label="${label}">` +
    `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${icons[name]}"/></svg></button>`;
  const player = document.createElement("div");
  player.className = "cyk-player";
  player.innerHTML = `<div class="cyk-controls">` +
    button("first", "First step (Home)") + button("back", "Back (←)") + button("play", "Play or pause (space)") +
    button("forward", "Forward (→)") + button("last", "Last step (End)") +
    `<input type="range" min="1" max="${steps.length}" aria-label="Step"><output></output>` +
    `<button type="button" name="list" aria-expanded="false">All steps</button></div>` +
    `<div class="cyk-now" aria-live="polite"></div><div class="cyk-stage">${source.textContent}</div>`;
  list.before(player);
  root.classList.add("cyk-live");
  root.tabIndex = 0;
  root.setAttribute("role", "group");
  root.setAttribute("aria-label", root.firstChild?.textContent ?? "");
  root.setAttribute("data-lm-suppress-shortcuts", "true"); // JupyterLab leaves the keys to us

  const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (player.querySelector(selector));
  const [counter, now, stage, play] = ["output", ".cyk-now", ".cyk-stage", "[name=play]"].map(part);
  const slider = /** @type {HTMLInputElement} */ (part("input"));
  /** @type {(selector: string, f: (element: Element) => void) => void} */
  const each = (selector, f) => stage.querySelectorAll(selector).forEach(f);
  let at = 0, timer = 0;

  /**
   * Scrolls one box, and never the page, until an element is in view.
   * @param {Element | null} element
   * @param {Element | null} box
   */
  function reveal(element, box) {
    if (!element || !box) return;
    const e = element.getBoundingClientRect(), b = box.getBoundingClientRect(), margin = 24;
    box.scrollLeft += Math.min(e.left - b.left - margin, Math.max(0, e.right - b.right + margin));
    box.scrollTop += Math.min(e.top - b.top - margin, Math.max(0, e.bottom - b.bottom + margin));
  }

  /** @param {number} step */
  function show(step) {
    steps[at].removeAttribute("aria-current");
    at = Math.max(0, Math.min(last, step));
    steps[at].setAttribute("aria-current", "step");
    slider.value = String(at + 1);
    counter.textContent = `${at + 1} / ${steps.length}`;
    now.replaceChildren(steps[at].children[0].cloneNode(true));
    each("[data-from]", e => e.classList.toggle("cyk-off", at < Number(e.getAttribute("data-from"))));
    each("[data-only]", e => e.classList.toggle("cyk-off", !e.matches(`[data-only~="${at}"]`)));
    for (const light of ["amber", "blue", "green", "red"]) {
      each(`[data-${light}]`, e => e.classList.toggle("cyk-" + light, e.matches(`[data-${light}~="${at}"]`)));
    }
    reveal(stage.querySelector(`[data-amber~="${at}"]`), stage);
    reveal(steps[at], list);
  }

  /** @param {boolean} on */
  function setPlaying(on) {
    clearInterval(timer);
    timer = on ? setInterval(() => {
      show(at + 1);
      if (at === last || !root.isConnected) setPlaying(false);
    }, 1100) : 0;
    play.setAttribute("aria-pressed", String(on));
    part("[name=play] path").setAttribute("d", on ? icons.pause : icons.play);
  }

  const go = (/** @type {number} */ step) => { setPlaying(false); show(step); };
  /** @type {Record<string, () => void>} */
  const actions = {
    first: () => go(0), back: () => go(at - 1), forward: () => go(at + 1), last: () => go(last),
    play() {
      if (!timer) show(at === last ? 0 : at + 1);
      setPlaying(!timer && at < last);
    },
    list() {
      part("[name=list]").setAttribute("aria-expanded", String(root.classList.toggle("cyk-listed")));
      show(at);
    },
  };
  /** @type {Record<string, string>} */
  const keys = { Home: "first", ArrowLeft: "back", ArrowUp: "back", " ": "play", ArrowRight: "forward", ArrowDown: "forward", End: "last" };

  part(".cyk-controls").querySelectorAll("button").forEach(b => b.addEventListener("click", actions[b.name]));
  slider.addEventListener("input", () => go(slider.valueAsNumber - 1));
  steps.forEach((item, step) => item.addEventListener("click", () => go(step)));
  // A notebook takes the focus on a click, and so may a button, which would then take the space bar.
  root.addEventListener("click", event => event.detail && root.focus({ preventScroll: true }));
  root.addEventListener("keydown", event => {
    if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.stopPropagation();
    if (event.key === " " && event.target instanceof HTMLButtonElement) return;
    event.preventDefault();
    actions[keys[event.key]]();
  });
  go(0);
}

const enlivenAll = () => document.querySelectorAll(".cyk-steps:not(.cyk-live)").forEach(root => enliven(/** @type {HTMLElement} */ (root)));
document.addEventListener("cyk-shown", enlivenAll);
enlivenAll();
})();
