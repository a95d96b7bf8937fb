/* Written by `marcsmith generate` from templates/html/assets/search.js. Do not edit. */
// The search box: a combobox over the names of assets/search/, then the texts of assets/definitions/.
(() => {
  "use strict";
  const { definitions, element, index, load, root } = marcsmith;
  const MAX_RESULTS = 30;
  const CODE_RANK = 2;
  const FIRST_OBSOLETE_RANK = 3;
  const SHORTEST_WORD = 3;
  const EXCERPT = { before: 40, length: 150 };
  const language = document.documentElement.lang;
  const side = language === "fr" ? 1 : 0;

  const fold = (text) =>
    text.toLowerCase().replace(/œ/g, "oe").replace(/æ/g, "ae").normalize("NFD").replace(/\p{M}/gu, "");
  const wordsOf = (text) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const compact = (place) => fold(place).replace(/[‡ǂ]/g, "$").replace(/\s/g, "");

  const here = location.pathname.split("/").at(-2);
  const spaced = (text) => ` ${wordsOf(text).join(" ")} `;

  function prepare() {
    const items = index.flatMap(({ folder, name, rows }, group) =>
      rows.flatMap(([en, fr, ...places]) => {
        const names = [en, fr].map(spaced);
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

  function prepareTexts() {
    return definitions.flatMap(({ folder, name, rows }) =>
      rows.map(([text, link, place, label, rank]) => ({
        path: `${language}/${folder}/${link}`,
        place,
        label,
        owner: name,
        text,
        words: spaced(rank === CODE_RANK ? `${label} ${text}` : text),
        names: spaced(`${place} ${label}`),
        rank: rank + (folder === here ? 0 : 0.5),
      })),
    );
  }

  // The words in a row come first. Some of them may be in the name or the place instead.
  function findTexts(texts, words, named) {
    const phrase = ` ${words.join(" ")}`;
    const has = (text) => (word) => text.includes(` ${word}`);
    const distance = (item) => item.rank + (has(item.words)(`${words.join(" ")} `) ? 0 : item.words.includes(phrase) ? 3 : 6);
    const [listed, seen] = [new Set(named.map((item) => item.place + item.path)), new Set()];
    return texts
      .filter((item) => words.every(has(item.words + item.names)) && words.some(has(item.words)) && !listed.has(item.place + item.path))
      .sort((a, b) => distance(a) - distance(b))
      .filter((item) => !seen.has(item.text || item.label) && seen.add(item.text || item.label))
      .slice(0, MAX_RESULTS);
  }

  // The part of a text around the words that were sought, with those marked.
  function excerpt(text, words) {
    const pieces = text.split(/([\p{L}\p{N}]+)/u);
    const long = words.filter((word) => word.length >= SHORTEST_WORD);
    const isSought = (piece) => words.includes(fold(piece)) || long.some((word) => fold(piece).startsWith(word));
    const first = Math.max(0, pieces.findIndex((piece) => long.some((word) => fold(piece).startsWith(word))));
    const length = (from, to) => pieces.slice(from, to).join("").length;
    let [from, to] = [first, first];
    while (from > 1 && length(from, first) < EXCERPT.before) from -= 2;
    while (to < pieces.length && length(from, to) < EXCERPT.length) to += 2;
    const shown = pieces.slice(from > 1 ? from : 0, to + 1).map((each) => (isSought(each) ? element("mark", "", each) : each));
    return element("span", "excerpt", from > 1 ? "… " : "", ...shown, to + 2 < pieces.length ? " …" : (pieces[to + 1] ?? ""));
  }

  marcsmith.startSearch = async (form) => {
    const input = form.querySelector("input");
    const formats = form.dataset.formats.split(" ");
    await Promise.all([...formats, "codelists"].map((name) => load(`assets/search/${name}.js`)));
    const items = prepare();
    let texts;
    const loadTexts = () =>
      (texts ??= Promise.allSettled(formats.map((name) => load(`assets/definitions/${name}.${language}.js`))).then(prepareTexts));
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
      const name = element("span", "", item.label, item.text ? excerpt(item.text, wordsOf(input.value)) : "", element("small", "", owner));
      const made = element("li", item.obsolete ? "old" : "", element("b", "", item.place), name);
      made.addEventListener("click", () => follow(item));
      return Object.assign(made, { id: `result-${number}`, role: "option" });
    }

    function show(results, chosen = 0) {
      shown = results;
      list.replaceChildren(...results.map(option));
      list.hidden = !results.length;
      nothing.textContent = "";
      input.ariaExpanded = String(!list.hidden);
      activate(chosen);
    }

    function activate(number) {
      input.removeAttribute("aria-activedescendant");
      if (!shown.length) return;
      active = (number + shown.length) % shown.length;
      [...list.children].forEach((each, at) => (each.ariaSelected = String(at === active)));
      input.setAttribute("aria-activedescendant", list.children[active].id);
      list.children[active].scrollIntoView({ block: "nearest" });
    }

    // The definitions are large, so they are loaded only for words that leave room in the list.
    async function update() {
      const [query, words] = [input.value, wordsOf(input.value)];
      const named = find(items, query);
      show(named);
      if (named.length < MAX_RESULTS && words.some((word) => word.length >= SHORTEST_WORD && /\p{L}/u.test(word))) {
        const found = findTexts(await loadTexts(), words, named);
        if (query !== input.value || document.activeElement !== input) return;
        show([...named, ...found].slice(0, MAX_RESULTS), named.length ? active : 0);
      }
      if (query.trim() && !shown.length) nothing.textContent = form.dataset.none;
    }

    // Enter may come before the definitions have.
    async function submit() {
      if (!shown.length) await update();
      follow(shown[active]);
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
    form.addEventListener("submit", submit);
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
    if (form.dataset.submitted) submit();
  };
})();
