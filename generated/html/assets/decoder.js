/* Written by `marcsmith generate` from templates/html/assets/decoder.js. Do not edit. */
// The decoder: a fixed field with a row for each position, in which its codes can be chosen.
marcsmith.startDecoder = async (form) => {
  "use strict";
  const { element } = marcsmith;
  const { language, loadChecker, findingLine, say } = marcsmith.trying;
  const { format, tag } = form.dataset;
  const { value: input, type, blank, copy } = form.elements;
  const [status, list, copying] = ["[role=status]", "ol", ".copying"].map((each) => form.querySelector(each));
  // With so few codes, as in an undefined position, nobody chooses one for each character.
  const FEWEST_TO_COMBINE = 3;

  try {
    await Promise.all([loadChecker(format), marcsmith.load(form.dataset.script)]);
  } catch {
    status.replaceChildren(element("p", "error", form.dataset.failed));
    return { take() {}, build() {} };
  }
  const { layouts, positions, codelists } = marcsmith.fixedField;
  const printed = (text) => text.replaceAll(" ", "#");
  const isBlank = (text) => /^ +$/.test(text);
  let characters = [];
  let building = false;
  let shown = { name: null, rows: [] };

  const piece = (start, stop) => characters.slice(start, stop).join("");
  const layoutName = () => type?.value ?? marcsmith.variantOf(format, tag, piece(0));

  function codesOf({ start, stop, codes, codelists: names }) {
    const each = ([values, label, definition, obsolete]) => ({ values, label, definition, obsolete });
    const padded = (code) => ({ ...code, values: code.values.map((value) => value.padEnd(stop - start)) });
    return [...codes.map(each), ...names.flatMap((name) => codelists[name].map(each).map(padded))];
  }

  // What a position holds before anything is chosen: its only code, or blanks.
  function initial(position) {
    const current = codesOf(position).filter((code) => !code.obsolete).flatMap((code) => code.values);
    return "".padEnd(position.stop - position.start, current.length === 1 ? current[0] : " ");
  }

  function write(start, text) {
    while (characters.length < start) characters.push(" ");
    characters.splice(start, [...text].length, ...text);
  }

  // In a new layout, the positions that the old one lacked start afresh.
  function startLayout(kept) {
    const { lengths, positions: own } = layouts[layoutName()];
    for (const anchor of own.filter((each) => !kept.includes(each))) write(positions[anchor].start, initial(positions[anchor]));
    characters = Array.from({ length: lengths[0] }, (_, index) => characters[index] ?? " ");
  }

  // An empty text leaves out this position and those after it.
  function choose(start, text) {
    if (text) write(start, text);
    else characters.length = start;
    if (layoutName() !== shown.name) startLayout(layouts[""].positions);
    input.value = printed(piece(0));
    update();
  }

  const nameOf = (code) => (code.obsolete ? `${code.label} (${say("obsolete")})` : code.label);

  // Each control has a function that makes it show the value. `first` starts the position that it is in.
  function menu(start, stop, codes, label, optional, first = start) {
    const select = Object.assign(element("select"), { ariaLabel: label, onchange: () => choose(start, select.value) });
    const whole = (value) => value.padEnd(stop - start, value);
    function refresh() {
      const value = piece(start, stop);
      const words = (each, code) => `${printed(each)} – ${start > first && isBlank(each) ? say("no-other") : nameOf(code)}`;
      const offered = codes.flatMap((code) =>
        code.values.map(whole).filter((each) => !code.obsolete || each === value).map((each) => [each, words(each, code)]),
      );
      // One blank list is enough to add a code with.
      select.hidden = start > first && isBlank(piece(start - 1, stop));
      if (optional) offered.unshift(["", say("left-out")]);
      if (!offered.some(([each]) => each === value)) offered.unshift([value, printed(value)]);
      select.replaceChildren(...offered.map(([each, text]) => new Option(text, each, false, each === value)));
    }
    return { nodes: [select], refresh };
  }

  function box(start, stop, codes, label) {
    const width = stop - start;
    const choices = Object.assign(element("datalist"), { id: `choices-${start}` });
    const whole = codes.filter((code) => !code.obsolete && code.values.length === 1 && code.values[0].length === width);
    choices.append(...whole.map((code) => new Option(code.label, printed(code.values[0]))));
    const field = Object.assign(element("input"), { ariaLabel: label, autocomplete: "off", autocapitalize: "off", spellcheck: false });
    field.setAttribute("list", choices.id);
    field.style.setProperty("--width", width);
    // A longer text is the name of a code that is being looked up.
    field.oninput = () => [...field.value].length <= width && choose(start, marcsmith.withBlanks(field.value).padEnd(width));
    field.onfocus = () => field.select();
    const refresh = () => document.activeElement === field || (field.value = printed(piece(start, stop)));
    field.onblur = refresh;
    return { nodes: [field, choices], refresh };
  }

  function controls({ start, stop, place, label, free, codelists: names }, codes, lengths) {
    const [name, optional] = [`${place} ${label}`, lengths.includes(start)];
    const current = codes.filter((code) => !code.obsolete);
    const hasRange = current.some((code) => code.values.length > 1);
    if (free || names.length || (hasRange && stop - start > 1)) return [box(start, stop, codes, name)];
    const single = codes.filter((code) => code.values[0].length === 1);
    if (stop - start === 1 || current.filter((code) => single.includes(code)).length < FEWEST_TO_COMBINE) {
      return [menu(start, stop, codes, name, optional)];
    }
    // A code that repeats one character, as the fill character does, is offered in each place.
    const repeated = current.filter((code) => /^(.)\1+$/.test(code.values[0])).map((code) => ({ ...code, values: [code.values[0][0]] }));
    return Array.from({ length: stop - start }, (_, at) =>
      menu(start + at, start + at + 1, [...single, ...repeated], `${name}, ${say("character", { number: at + 1 })}`, optional && !at, start),
    );
  }

  // The code that the value is, or else the codes of its characters.
  function meanings(codes, value) {
    const named = (text) => codes.filter((code) => code.values.includes(text)).sort((a, b) => a.obsolete - b.obsolete).slice(0, 1);
    return named(value).length ? named(value) : [...new Set([...(value.trimEnd() || value)].flatMap(named))];
  }

  function row(anchor, lengths) {
    const position = positions[anchor];
    const codes = codesOf(position);
    const own = controls(position, codes, lengths);
    const notes = element("div");
    const link = Object.assign(element("a", "", element("b", "", position.place), element("span", "", position.label)), { href: `#${anchor}` });
    const node = element("li", "", link, element("div", "", ...own.flatMap((each) => each.nodes), notes));
    const isBox = own[0].nodes[0].matches("input");
    function refresh(findings) {
      own.forEach((each) => each.refresh());
      const value = piece(position.start, position.stop);
      const found = meanings(codes, value);
      const words = isBox ? found.map(nameOf).join(", ") || position.hint : "";
      const said = [words && element("p", "", words), ...found.map((code) => code.definition && element("p", "takes", code.definition))];
      const unfilled = building && isBlank(value) && findings.length;
      const lines = unfilled ? [element("p", "notice", say("to-fill"))] : findings.map((each) => findingLine(each));
      notes.replaceChildren(...said.filter(Boolean), ...lines);
    }
    return { node, position, refresh };
  }

  function update() {
    const name = characters.length ? layoutName() : null;
    copying.hidden = name === null;
    if (name !== shown.name) {
      const focused = document.activeElement.ariaLabel;
      const { lengths, positions: own = [] } = layouts[name] ?? {};
      shown = { name, rows: own.map((anchor) => row(anchor, lengths)) };
      list.replaceChildren(...shown.rows.map((each) => each.node));
      [...list.querySelectorAll("select, input")].find((each) => each.ariaLabel === focused)?.focus();
    }
    if (name === null) return status.replaceChildren();
    const findings = marcsmith.check(format, { [tag]: piece(0) }, language, name || undefined);
    const rowOf = ({ position: place }) => shown.rows.find(({ position }) => place && parseInt(place) < position.stop);
    for (const each of shown.rows) each.refresh(findings.filter((finding) => rowOf(finding) === each));
    const places = [...new Set(findings.filter(rowOf).map((each) => each.position))];
    status.replaceChildren(
      ...findings.filter((each) => !rowOf(each)).map((each) => findingLine(each)),
      places.length ? element("p", "warning", say("see-positions", { places: places.join(", ") })) : "",
      findings.length ? "" : element("p", "sound", say("sound")),
    );
  }

  function read(text) {
    const { value, variant } = marcsmith.readFixed(format, tag, text);
    characters = [...value];
    building = false;
    if (type && variant) type.value = variant;
    update();
  }

  copy.addEventListener("click", async () => {
    const text = piece(0).replaceAll(" ", blank.value);
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page that is served without HTTPS has no clipboard object.
      input.value = text;
      input.select();
      document.execCommand("copy");
    }
    update();
    status.append(element("p", "sound", say("copied")));
  });
  type?.addEventListener("change", () => {
    if (building) {
      startLayout(layouts[shown.name].positions);
      input.value = printed(piece(0));
    }
    update();
  });
  input.addEventListener("input", () => read(input.value));
  read(input.value);

  return {
    take(text) {
      read(text);
      input.value = printed(piece(0));
      form.scrollIntoView();
      input.focus({ preventScroll: true });
    },
    build() {
      [characters, building] = [[], true];
      startLayout([]);
      input.value = printed(piece(0));
      update();
    },
  };
};
