/* Written by `marcsmith generate` from templates/html/assets/site.js. Do not edit. */
// Every page loads this file alone; search and "Try a field" are fetched when first used.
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

  const marcsmith = Object.assign((globalThis.marcsmith ??= {}), { root, load, element, index: [] });

  const languageLink = document.querySelector("a.language");
  const keepAnchor = () => (languageLink.hash = location.hash);
  addEventListener("hashchange", keepAnchor);
  if (location.hash) keepAnchor();

  function enable(form, script, start) {
    if (!form) return;
    form.hidden = false;
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("focusin", () => load(script).then(() => marcsmith[start](form)), {
      once: true,
    });
  }

  const search = document.querySelector("form[role=search]");
  enable(search, "assets/search.js", "startSearch");
  enable(document.querySelector("form.try"), "assets/try.js", "startTrying");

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
