/* Written by `marcsmith generate` from templates/html/assets/site.js. Do not edit. */
// Every page loads this file alone; search, the decoder and "Try a field" are fetched when first used.
(() => {
  "use strict";
  const root = new URL("..", document.currentScript.src);
  const loading = new Map();

  // Script elements, because a page opened from a folder may not fetch.
  function load(path) {
    if (!loading.has(path)) {
      const script = Object.assign(document.createElement("script"), {
        src: new URL(path, root),
        async: false,
      });
      const loaded = new Promise((resolve, reject) => {
        script.onload = resolve;
        script.onerror = () => {
          loading.delete(path);
          reject(new Error(path));
        };
      });
      loading.set(path, loaded);
      document.head.append(script);
    }
    return loading.get(path);
  }

  // Text goes in as text, never as markup.
  function element(name, className, ...children) {
    const made = document.createElement(name);
    if (className) made.className = className;
    made.append(...children);
    return made;
  }

  const marcsmith = (globalThis.marcsmith ??= {});
  Object.assign(marcsmith, { root, load, element, index: [], definitions: [] });

  const languageLink = document.querySelector("a.language");
  const keepAnchor = () => (languageLink.hash = location.hash);
  addEventListener("hashchange", keepAnchor);
  if (location.hash) keepAnchor();

  // Not every browser unfolds what an anchor leads to, and none unfolds for print.
  function unfoldTarget() {
    const target = document.getElementById(location.hash.slice(1));
    const folds = [...document.querySelectorAll("details:not([open])")].filter(
      // The heading of a type of material leads to its positions.
      (each) => each.contains(target) || (target && each.dataset.of === target.id),
    );
    folds.forEach((each) => (each.open = true));
    if (folds.length) target.scrollIntoView();
  }
  addEventListener("hashchange", unfoldTarget);
  unfoldTarget();
  addEventListener("beforeprint", () => {
    const folds = document.querySelectorAll("details:not([open])");
    folds.forEach((each) => (each.open = true));
    addEventListener("afterprint", () => folds.forEach((each) => (each.open = false)), { once: true });
  });

  // Gives a function that starts the form, once, and promises what `start` returns.
  function enable(form, scripts, start) {
    if (!form) return null;
    let started;
    const begin = () => (started ??= Promise.all(scripts.map(load)).then(() => marcsmith[start](form)));
    form.hidden = false;
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("focusin", begin);
    return begin;
  }

  const [search, trying, decoder] = ["[role=search]", ".try", ".decoder"].map((each) => document.querySelector(`form${each}`));
  enable(search, ["assets/search.js"], "startSearch");
  const tryBox = enable(trying, ["assets/try.js"], "startTrying");
  const decoderBox = enable(decoder, ["assets/try.js", "assets/decoder.js"], "startDecoder");
  decoder?.elements.build.addEventListener("click", async () => (await decoderBox()).build());
  // A one-line box would lose the lines of a record.
  decoder?.elements.value.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    if (!text.trim().includes("\n")) return;
    event.preventDefault();
    decoderBox().then((box) => box.take(text));
  });

  const examples = document.querySelector(".examples");
  for (const example of examples?.children ?? []) {
    const text = [...example.querySelectorAll(":scope > code")].map((each) => each.textContent).join("\n");
    const button = (words, box) =>
      Object.assign(element("button", "", words), { onclick: async () => (await box()).take(text) });
    const buttons = [decoder && button(decoder.dataset.decode, decoderBox), button(examples.dataset.try, tryBox)];
    example.append(element("div", "actions", ...buttons.filter(Boolean)));
  }

  // Enter may come before the index has: search then follows the best result as soon as it can.
  search.addEventListener("submit", () => (search.dataset.submitted = "yes"));

  addEventListener("keydown", (event) => {
    const typing = event.target.closest("input, select, textarea");
    const shortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !typing;
    if (shortcut) {
      event.preventDefault();
      search.querySelector("input").focus();
    }
  });
})();
