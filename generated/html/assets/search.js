/* Written by `marcsmith generate` from templates/html/assets/search.js. Do not edit. */
// The search box: a combobox over the rows of assets/search/.
(() => {
  "use strict";
  const { element, index, load, root } = marcsmith;
  const MAX_RESULTS = 30;
  const FIRST_OBSOLETE_RANK = 3;
  const language = document.documentElement.lang;
  const side = language === "fr" ? 1 : 0;

  const fold = (text) =>
    text.toLowerCase().replace(/œ/g, "oe").replace(/æ/g, "ae").normalize("NFD").replace(/\p{M}/gu, "");
  const wordsOf = (text) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const compact = (place) => fold(place).replace(/[‡ǂ]/g, "$").replace(/\s/g, "");

  function prepare() {
    const here = location.pathname.split("/").at(-2);
    const items = index.flatMap(({ folder, name, rows }, group) =>
      rows.flatMap(([en, fr, ...places]) => {
        const names = [en, fr].map((each) => ` ${wordsOf(each).join(" ")} `);
        return places.map(([link, place, rank]) => ({
          path: `${language}/${folder}/${link}`,
          place,
          key: compact(place),
          label: [en, fr][side],
          names,
          owner: name[side],
          obsolete: rank >= FIRST_OBSOLETE_RANK,
          group,
          rank: rank + (folder === here ? 0 : 0.5),
        }));
      }),
    );
    // Equal matches come by format, then by place, with letters before digits in a field.
    const sortKey = (item) => item.key.replace(/\$(?=\d)/, "$$~");
    items.sort((a, b) => a.group - b.group || (sortKey(a) < sortKey(b) ? -1 : 1));
    return items;
  }

  // 008/36 finds 008/35-37.
  function holdsPosition(key, wanted) {
    const asked = /^(.+)\/(\d+)$/.exec(wanted);
    const held = asked && /^(.+)\/(\d+)(?:-(\d+))?$/.exec(key);
    return held && held[1] === asked[1] && +asked[2] >= +held[2] && +asked[2] <= +(held[3] ?? held[2]);
  }

  // Lower is better; undefined is no match.
  function closeness(item, wanted, words) {
    if (item.key === wanted || holdsPosition(item.key, wanted)) return 0;
    if (wanted.startsWith("$")) return item.key.endsWith(wanted) ? 20 : undefined;
    if (/\d/.test(wanted) && item.key.startsWith(wanted)) return 10;
    if (wanted.includes("$")) return undefined;
    // A first word may be a tag: "245 title".
    const rest = words.length > 1 && item.key.slice(0, 3) === words[0] ? words.slice(1) : words;
    if (!rest.length) return undefined;
    if (item.names.some((name) => name.includes(` ${rest.join(" ")} `))) return 20;
    if (item.names.some((name) => rest.every((word) => name.includes(` ${word}`)))) return 22;
    return undefined;
  }

  function find(items, query) {
    const [wanted, words] = [compact(query), wordsOf(query)];
    const found = [];
    for (const item of wanted ? items : []) {
      const near = closeness(item, wanted, words);
      // Among names that match alike, a shorter one is nearer.
      if (near !== undefined) found.push([near + item.rank + (near >= 20) * (item.label.length / 500), item]);
    }
    found.sort(([a], [b]) => a - b);
    return found.slice(0, MAX_RESULTS).map(([, item]) => item);
  }

  marcsmith.startSearch = async (form) => {
    const input = form.querySelector("input");
    await Promise.all(form.dataset.indexes.split(" ").map((name) => load(`assets/search/${name}.js`)));
    const items = prepare();
    const list = Object.assign(element("ul"), { id: "results", role: "listbox", hidden: true, tabIndex: -1 });
    const nothing = Object.assign(element("p"), { role: "status" });
    list.ariaLabel = input.ariaLabel;
    form.append(list, nothing);
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list", autocomplete: "off" });
    input.setAttribute("aria-controls", list.id);
    let shown = [];
    let active = 0;

    function option(item, number) {
      const owner = item.obsolete ? `${item.owner} · ${form.dataset.obsolete}` : item.owner;
      const name = element("span", "", item.label, element("small", "", owner));
      const made = element("li", item.obsolete ? "old" : "", element("b", "", item.place), name);
      made.addEventListener("click", () => follow(item));
      return Object.assign(made, { id: `result-${number}`, role: "option" });
    }

    function show(results) {
      shown = results;
      list.replaceChildren(...results.map(option));
      list.hidden = !results.length;
      nothing.textContent = "";
      input.ariaExpanded = String(!list.hidden);
      activate(0);
    }

    function activate(number) {
      input.removeAttribute("aria-activedescendant");
      if (!shown.length) return;
      active = (number + shown.length) % shown.length;
      [...list.children].forEach((each, at) => (each.ariaSelected = String(at === active)));
      input.setAttribute("aria-activedescendant", list.children[active].id);
      list.children[active].scrollIntoView({ block: "nearest" });
    }

    function update() {
      show(find(items, input.value));
      if (input.value.trim() && !shown.length) nothing.textContent = form.dataset.none;
    }

    function follow(item) {
      if (!item) return;
      input.blur();
      location.href = new URL(item.path, root);
    }

    input.addEventListener("input", update);
    input.addEventListener("focus", update);
    input.addEventListener("blur", () => show([]));
    // A click on a result must not close the list before it lands.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    form.addEventListener("submit", () => follow(shown[active]));
    input.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.key === "Escape") show([]);
      if (!step) return;
      event.preventDefault();
      if (list.hidden) update();
      else activate(active + step);
    });
    if (document.activeElement === input) update();
    else show([]);
    if (form.dataset.submitted) follow(shown[0]);
  };
})();
