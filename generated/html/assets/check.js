// Written by `marcsmith generate` from templates/html/check/. Do not edit.
// Checks a record or a field as `marcsmith_rules` does. It needs no DOM, and runs in Node too.
(() => {
"use strict";

// Text, counted in code points, and the near misses of a value.

const characters = (text) => [...text];
const size = (text) => characters(text).length;
const cut = (text, start, stop) => characters(text).slice(start, stop).join("");
const isAscii = (text) => /^[\0-\x7f]*$/.test(text);
const isInvisible = (character) => character !== " " && /[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u.test(character);
const codePoint = (character) => `U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

// Typed text is used as a key, and "constructor" must find nothing.
const entry = (table, key) => (table && Object.hasOwn(table, key) ? table[key] : undefined);

// Python's white space, which is not quite that of `\s`.
const SPACE = "\\p{White_Space}\\x1c-\\x1f";

// Makes a function that takes these characters off both ends of a text, in linear time.
function stripping(members) {
  const inner = new RegExp(`[^${members}](?:.*[^${members}])?`, "su");
  return (text) => inner.exec(text)?.[0] ?? "";
}

const trimmed = stripping(SPACE);

const translated = (text, from, to) => characters(text).map((each) => to[from.indexOf(each)] ?? each).join("");

const compiled = new Map();

function matches(pattern, value) {
  if (!compiled.has(pattern)) compiled.set(pattern, new RegExp(`^(?:${pattern})$`, "su"));
  return compiled.get(pattern).test(value);
}

// What people and programs write for a blank
const BLANK_SIGNS = "#_\\^";
const asBlanks = (text) => translated(text, BLANK_SIGNS, "    ");
const signIn = (text) => characters(text).find((each) => BLANK_SIGNS.includes(each));
// Cyrillic and Greek letters, then dashes
const FOREIGN = "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0456\u0458\u0455\u03bf\u03b1\u2010\u2011\u2013\u2212";
const LATIN = "aeopcyxijsoa----";

// Other values that a hurried eye would take for this one, the likeliest first.
function lookalikes(value) {
  const seen = characters(value.normalize("NFKC")).filter((each) => !isInvisible(each));
  const plain = translated(seen.join(""), FOREIGN, LATIN);
  const candidates = new Set([
    plain,
    trimmed(plain),
    plain.toLowerCase(),
    trimmed(plain).toLowerCase(),
    plain.toUpperCase(),
    translated(plain, "liIOo", "11100"),
    translated(plain, "10", "lo"),
    asBlanks(plain),
  ]);
  return [...candidates].filter((each) => each && each !== value);
}

const MAX_SHOWN = 72;

const shortened = (text) =>
  size(text) > MAX_SHOWN ? `${cut(text, 0, MAX_SHOWN / 2)}\u2026${cut(text, -MAX_SHOWN / 2)}` : text;

// One line in which nothing hides, but the characters that are `kept`.
const visible = (text, kept = "") =>
  characters(text)
    .map((each) => (isInvisible(each) && !kept.includes(each) ? `<${codePoint(each)}>` : each))
    .join("");

const SHORTEST_RANGE = 4;

// The values, with each long run of numbers given by its ends.
function ranges(values, between) {
  const isNumber = (value) => /^[0-9]+$/.test(value);
  const runs = [];
  values.forEach((value, index) => {
    const before = values[index - 1];
    if (index && isNumber(before) && isNumber(value) && BigInt(value) === BigInt(before) + 1n) runs.at(-1).push(value);
    else runs.push([value]);
  });
  return runs.flatMap((run) => (run.length < SHORTEST_RANGE ? run : [between(run[0], run.at(-1))]));
}

// A fault is a finding before it is worded.

// `fieldIndex` is that of the field, and `index` that of the subfield.
// `origin` names the variant, rule or convention in the labels.
function fault(kind, where) {
  const [rule, severity] = data("rules").kinds[kind];
  return { kind, rule, severity, allowed: [], ...where };
}

const isError = (each) => each?.severity === "error";
const amended = (faults, where) => faults.map((each) => ({ ...each, ...where }));

// The fault as that of a check, whose severity makes no error of an obsolete code.
function breach({ origin, severity }, found) {
  const keeps = !severity || (severity === "error" && found.kind === "obsolete-code");
  return { ...found, origin, severity: keeps ? found.severity : severity };
}

// A breach is an error, and so may explain other faults away.
const isBinding = ({ severity = "error" }) => severity === "error";

// What is said of an empty value, in place of the faults that its content `found`.
const emptyFault = (found) => fault(found.some(isError) ? "value-needed" : "empty", { value: "" });

// The leader, then in each field the tag, the indicators, each subfield and what is absent; last the absent fields.
function rank({ fieldIndex, index, indicator, rule }) {
  if (fieldIndex === undefined) return [rule === "missingField" ? 2 : 0, 0, 0, 0];
  if (index !== undefined) return [1, fieldIndex, 3, index];
  return [1, fieldIndex, ["missingSubfield", "subfieldCount"].includes(rule) ? 4 : (indicator ?? 0), 0];
}

// With the severity that a profile gives it. The last of the profile's entries that fits holds.
function regraded({ regradings }, found, ownTag) {
  const isWithin = (position) => found.position && span(position)[0] <= span(found.position)[0] && span(found.position)[0] < span(position)[1];
  const fits = ({ rule, tag, subfield, position }) =>
    rule === found.rule &&
    (!tag || [ownTag, found.standsFor].some((each) => each && matches(tag, each))) &&
    (!subfield || subfield === found.subfield) &&
    (!position || isWithin(position));
  return { ...found, severity: regradings.findLast(fits)?.severity ?? found.severity };
}

// The faults that are worth telling, in order, each with its tag and occurrence.
function placed(format, found, fields) {
  const faults = found.map((each) => regraded(format, each, fields[each.fieldIndex]?.tag ?? each.tag));
  const byRank = (one, other) => rank(one).map((each, at) => each - rank(other)[at]).find(Boolean) ?? 0;
  const isTold = (each) => {
    const beside = faults.filter(({ fieldIndex }) => fieldIndex === each.fieldIndex);
    const ban = beside.find((other) => other.kind === "forbidden-field" && isError(other));
    return ban ? ban === each : !(each.rule === "convention" && beside.some((other) => isError(other) && other.rule !== "convention"));
  };
  return faults.filter(isTold).sort(byRank).map((each) => {
    if (each.fieldIndex === undefined) return each;
    const { tag } = fields[each.fieldIndex];
    return { ...each, tag, occurrence: fields.slice(0, each.fieldIndex + 1).filter((field) => field.tag === tag).length };
  });
}

// What the scripts of assets/rules have defined.

const LEADER = "LDR";
const marcsmith = (globalThis.marcsmith ??= {});

function data(name) {
  const found = entry(marcsmith.data, name);
  if (!found) throw new Error(`assets/${name}.js is not loaded`);
  return found;
}

// A format's fields are keyed by tag, and what it says of a whole record by the empty tag.
function formatNamed(name) {
  const tables = data(`rules/${name}`);
  const table = (tag) => (tag ? entry(tables, tag) : undefined);
  const own = tables[""];
  const isLocal = (tag) => !table(tag) && own.local_tags !== undefined && matches(own.local_tags, tag);
  const alternates = Object.keys(tables).filter((tag) => tables[tag].stands_for && !tables[tag].forbidden);
  return { local_indicator_values: [], local_subfield_codes: [], ...own, name, table, isLocal, alternates };
}

// Reads the values that conditions and checks are about, in a field or in its record.
// A subfield has a list of values. Any other place has one value, or undefined where there is none.

// The first character of `06`, `07-10` or `LDR/06`, and the one after its last.
function span(place) {
  const [first, last = first] = place.split("/").at(-1).split("-").map(Number);
  return [first, last + 1];
}

const pieceAt = (place, value) => (size(value) >= span(place)[1] ? cut(value, ...span(place)) : undefined);

// A place in the field that is being judged has no tag.
const isOwn = (place) => !/^[0-9A-Za-z]{3}/.test(place) || place.startsWith("indicator");
const listed = (found) => [found ?? []].flat();

// The values at a place without a tag, each with the `index` of its subfield.
function located(place, { value, indicators, subfields }) {
  let found = [];
  if (!subfields) {
    if (value !== undefined && /^(\/|$)/.test(place)) found = [{ value: place ? pieceAt(place, value) : value }];
  } else if (place.startsWith("$")) {
    const own = subfields.flatMap(([code, value], index) => (code === place[1] ? [{ index, value }] : []));
    found = place.length > 2 ? own.map((each) => ({ ...each, value: pieceAt(place, each.value) })) : own;
  } else if (place.startsWith("indicator")) {
    found = [indicators[place.at(-1) - 1]].filter((each) => size(each) === 1).map((value) => ({ value }));
  }
  return found.filter((each) => each.value !== undefined);
}

// How much of its record is at hand: all of it, some fields, or only the one that is being judged.
const [WHOLE, EXCERPT, ALONE] = ["record", "fields", "field"];

class Places {
  // `assumed` holds conditions that are taken to be met.
  constructor(format, leader, fields, extent, assumed = []) {
    Object.assign(this, { format, leader, fields, extent, assumed });
  }

  at(place) {
    const [tag, own] = [place.slice(0, 3), place.slice(3)];
    const fields = this.fields.filter((each) => each.tag === tag);
    if (own.startsWith("$")) {
      const isKnown = this.extent === WHOLE || (this.extent === EXCERPT && fields.length);
      return isKnown ? fields.flatMap((field) => located(own, field).map((each) => each.value)) : undefined;
    }
    const value = tag === LEADER ? this.leader : fields.find((each) => !each.subfields)?.value;
    const lengths = this.format.table(tag)?.content?.lengths;
    // In a value of the wrong length the characters have shifted, and would only mislead.
    if (value === undefined || (lengths && !lengths.includes(size(value)))) return undefined;
    return own ? pieceAt(place, value) : value;
  }

  read(place, field) {
    if (!isOwn(place)) return this.at(place);
    const values = located(place, field).map((each) => each.value);
    return place.startsWith("$") ? values : values[0];
  }
}

// Whether the conditions of a check hold, and which fields a selector picks.

// A condition on a place that has no value fails, negated or not. A subfield may have none.
function answers({ values = [], pattern, negated = false }, found) {
  const isWanted = (value) => (pattern === undefined ? values.includes(value) : matches(pattern, value));
  return found !== undefined && listed(found).some(isWanted) !== negated;
}

function holds(condition, places, field) {
  const { on = "", selectors = [], negated = false } = condition;
  if (places.assumed.some((each) => JSON.stringify(each) === JSON.stringify(condition))) return true;
  if (on === "subfield") return answers(condition, field.subfields?.map(([code]) => code) ?? []);
  if (on !== "field") return answers(condition, places.read(on, field));
  // Only a whole record is known to lack a field.
  const isKnown = places.extent === WHOLE || (places.extent === EXCERPT && !negated);
  return isKnown && picked(selectors, places).length > 0 !== negated;
}

// Those of the checks, conventions or selectors whose conditions hold.
const applying = (all = [], places, field = {}) => all.filter(({ when = [] }) => when.every((each) => holds(each, places, field)));

// The indexes of the fields that any of the selectors picks.
const picked = (selectors, places) =>
  [...places.fields.keys()].filter((index) => {
    const field = places.fields[index];
    return applying(selectors.filter(({ tags }) => tags.includes(field.tag)), places, field).length;
  });

// A condition on the field's own tag reads this occurrence.
function variantOf({ variants = {} }, { tag, value }, places) {
  const isMet = (each) => answers(each, each.on.startsWith(tag) ? pieceAt(each.on, value) : places.at(each.on));
  return Object.keys(variants).find((name) => (variants[name].when ?? []).every(isMet));
}

// Checks a value against what a control field, a subfield or a position may hold.

const weighted = (digits, weight) => characters(digits).reduce((sum, digit, at) => sum + digit * weight(at), 0);
const modulo11 = (digits) => "0X987654321"[weighted(digits, (at) => digits.length + 1 - at) % 11];
const modulo10 = (digits) => "0987654321"[weighted(digits, (at) => (at % 2 ? 3 : 1)) % 10];

// By name and count of digits
const CHECKSUMS = { isbn: { 10: modulo11, 13: modulo10 }, issn: { 8: modulo11 }, ean: { 13: modulo10 } };

// Beside text that runs from right to left, these keep a number in its place.
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;

function checksumFault(checksum, value) {
  // A qualifier or punctuation may follow. An X that starts a word is no check digit.
  const number = /^[0-9-]*([Xx](?![A-Za-z]))?/.exec(value.replace(DIRECTION_MARKS, ""))[0].replaceAll("-", "").toUpperCase();
  const [name, method] = [checksum.toUpperCase(), CHECKSUMS[checksum][number.length]];
  if (!method) {
    const allowed = Object.keys(CHECKSUMS[checksum]);
    return fault("digit-count", { value, allowed, details: { name, count: number.length } });
  }
  const [expected, digit] = [method(number.slice(0, -1)), number.at(-1)];
  return digit === expected ? null : fault("check-digit", { value, allowed: [expected], details: { name, digit } });
}

// `status` is "current" or "obsolete".
function isListed(name, status, value) {
  const { [status]: codes = [], suffix } = data("rules").codelists[name];
  const fits = (code) => suffix !== null && value.startsWith(code) && matches(suffix, value.slice(code.length));
  return codes.includes(value) || codes.some(fits);
}

// For a value that is no code of the list, the kind of fault and the codes meant, if that is plain.
function mishap(name, value) {
  const { current, obsolete } = data("rules").codelists[name];
  const known = [...current, ...obsolete];
  const width = Math.max(0, ...known.map(size));
  const stem = /^.*[^- ]/su.exec(value)?.[0] ?? "";
  const padded = stem + "-".repeat(Math.max(0, width - size(stem)));
  if (stem && known.includes(padded) && padded.includes("-")) return { kind: "unpadded-code", meant: [padded] };
  const pieces = value.match(new RegExp(`.{1,${width || 1}}`, "gsu")) ?? [];
  const areCodes = pieces.length > 1 && pieces.every((each) => known.includes(each) && size(each) === width);
  return areCodes ? { kind: "joined-codes", meant: pieces } : null;
}

// Only a position has a `width`. There a one-character code applies to each character.
function codeFault(content, value) {
  const { codes = [], obsolete = [], codelists = [], also, width } = content;
  if (!codes.length && !obsolete.length && !codelists.length) return null;
  const filled = size(value) === width;
  const isAmong = (known) =>
    (known.includes(value) && (filled || !width)) || (filled && characters(value).every((each) => known.includes(each)));
  const code = width ? value.replace(/ +$/, "") : value;
  const listed = (status) => codelists.some((name) => isListed(name, status, code));
  if (isAmong(codes) || listed("current") || (also !== undefined && matches(also, value))) return null;
  let kind = codelists.length ? "unlisted-code" : "undefined-code";
  if (isAmong([...codes, ...obsolete]) || listed("obsolete")) kind = "obsolete-code";
  const cause = kind === "unlisted-code" && !width && codelists.length === 1 && mishap(codelists[0], value);
  const where = { value, allowed: [...codes, ...codelists], content };
  return cause ? fault(cause.kind, { ...where, details: { meant: cause.meant } }) : fault(kind, where);
}

// The first check that the value fails, its positions aside.
function wholeFault(content, value) {
  const { lengths, pattern, checksum } = content;
  if (lengths && !lengths.includes(size(value))) return fault("length", { value, allowed: lengths.map(String) });
  if (pattern !== undefined && !matches(pattern, value)) return fault("pattern", { value, allowed: [pattern], content });
  return (checksum && checksumFault(checksum, value)) || codeFault(content, value);
}

function positionFaults({ positions = {} }, value) {
  const found = [];
  let wrongUntil = 0;
  const spans = Object.keys(positions).map((place) => [...span(place), place]);
  for (const [start, stop, place] of spans.sort((one, other) => one[0] - other[0] || other[1] - one[1])) {
    const piece = cut(value, start, stop);
    // Positions may overlap, and one wrong character is one fault.
    const each = piece && start >= wrongUntil && wholeFault({ ...positions[place], width: stop - start }, piece);
    if (each) found.push({ ...each, position: place });
    if (isError(each)) wrongUntil = stop;
  }
  return found;
}

function contentFaults(content, value) {
  const whole = wholeFault(content, value);
  return isError(whole) ? [whole] : [...(whole ? [whole] : []), ...positionFaults(content, value)];
}

// The leader or a control field: its common content, then that of the variant of this name.
function controlFaults({ content = {}, variants = {} }, value, name) {
  const layers = [{ content }, ...(name ? [{ ...variants[name], origin: `variant ${name}` }] : [])];
  const inLayers = (check) => layers.flatMap(({ content = {}, origin }) => amended(check(content), { origin }));
  const wholes = inLayers((content) => [wholeFault(content, value)].filter(Boolean));
  let found = wholes.filter(isError).slice(0, 1);
  if (!found.length) {
    const parts = inLayers((content) => positionFaults(content, value));
    parts.sort((one, other) => (one.position > other.position) - (one.position < other.position));
    found = [...wholes.slice(0, 1), ...parts];
  }
  return value ? found : [emptyFault(found)];
}

// Checks of the values at a place: what they may be, and how they compare with others.

const VALUE_TESTS = ["fits-at", "equal", "different", "ascending", "among"];

const positionOf = (place) => place.slice(place.startsWith("$") ? 2 : 0).split("/")[1];

// For checks whose conditions hold. A value that is already at fault is not told of again.
function valueRuleFaults(checks, field, places, earlier) {
  const found = [];
  for (const check of checks.filter(({ test }) => VALUE_TESTS.includes(test))) {
    const { place = "", others = [] } = check;
    const own = located(place, field);
    const indicator = place.startsWith("indicator") ? Number(place.at(-1)) : undefined;
    const subfield = place.startsWith("$") ? place[1] : undefined;
    const faults = check.test === "fits-at"
      ? own.flatMap(({ index, value }) => amended(misfits(check, value), { index }))
      : conflicts(check, own, others.map((each) => places.read(each, field)));
    for (const each of faults) {
      const told = breach(check, { ...each, indicator, subfield, position: positionOf(place) ?? each.position });
      if (![...earlier, ...found].some((other) => explains(other, told))) found.push(told);
    }
  }
  return found;
}

function explains(earlier, found) {
  if (earlier.indicator !== found.indicator || earlier.index !== found.index) return false;
  if (["deprecatedField", "deprecatedSubfield"].includes(earlier.rule)) return false;
  if (earlier.position && found.position) {
    const [one, other] = [span(earlier.position), span(found.position)];
    if (one[1] <= other[0] || other[1] <= one[0]) return false;
  }
  return isError(earlier) || !isError(found);
}

function misfits({ place = "", content = {}, avoids }, value) {
  if (avoids !== undefined && matches(avoids, value)) return [fault("avoided", { value, content })];
  const onIndicator = place.startsWith("indicator");
  const found = contentFaults(onIndicator || positionOf(place) ? { ...content, width: size(value) } : content, value);
  if (!onIndicator || found[0]?.kind !== "undefined-code") return found;
  return [fault("undefined-indicator", { value, allowed: found[0].allowed, content: found[0].content })];
}

const descends = (first, second) => [first, second].every((each) => /^[0-9]+$/.test(each)) && BigInt(first) > BigInt(second);

function conflicts({ test, place = "", others = [], part, terms }, own, readings) {
  const compared = (value) => (part === undefined || value === undefined ? value : new RegExp(`^(?:${part})`, "su").exec(value)?.[0]);
  const left = own.map((each) => ({ ...each, found: compared(terms ? entry(terms, each.value) : each.value) })).filter((each) => each.found !== undefined);
  const right = readings.flatMap(listed).map(compared).filter((each) => each !== undefined);
  let wrong = [];
  if (test === "among") {
    // Where a field is judged alone, its record may have the value.
    const isKnown = others.every((each, at) => readings[at] !== undefined || !each.includes("$"));
    wrong = left.filter(({ found }) => isKnown && !right.includes(found));
  } else if (test === "different") {
    const isItself = others.length === 1 && others[0] === place;
    wrong = left.filter(({ found }, at) => (isItself ? left.slice(0, at).map((each) => each.found) : right).includes(found));
  } else if (left.length && right.length && left[0].found !== right[0]) {
    if (test === "equal" || descends(left[0].found, right[0])) wrong = [{ ...left[0], found: right[0] }];
  }
  const kind = test === "among" && terms ? "term-not-among" : `not-${test}`;
  return wrong.map(({ index, value, found }) => fault(kind, { index, value, details: { found, others } }));
}

// Which subfields a field may have, how many, in what order, and holding what.

const indexesOf = (codes, wanted) => [...codes.keys()].filter((index) => wanted.includes(codes[index]));
const withTest = (checks, test) => checks.filter((check) => check.test === test);

// At most one error for each code, however often it occurs.
function subfieldCodeFaults(format, table, codes, checks) {
  const { once = [], many = [], obsolete_subfields: obsolete = [] } = table;
  return [...new Set(codes)].flatMap((code) => {
    const indexes = indexesOf(codes, [code]);
    const where = { subfield: code, index: indexes[0] };
    if (size(code) !== 1) return fault("malformed-code", { value: code, index: indexes[0] });
    const bans = withTest(checks, "forbid").filter((check) => isBinding(check) && check.of.includes(code));
    if (bans.length) return fault("forbidden-subfield", { ...where, origin: bans[0].origin && bans.at(-1).origin });
    if (![...once, ...many].includes(code)) {
      if (table.open || format.local_subfield_codes.includes(code)) return [];
      const usable = [...once, ...many].filter((each) => !obsolete.includes(each)).sort();
      const lettersFirst = (one, other) => /\p{L}/u.test(other) - /\p{L}/u.test(one);
      return fault("undefined-subfield", { ...where, allowed: usable.sort(lettersFirst) });
    }
    const found = obsolete.includes(code) ? [fault("obsolete-subfield", where)] : [];
    if (once.includes(code) && indexes.length > 1) {
      found.push(fault("repeated-subfield", { ...where, index: indexes[1], details: { count: indexes.length } }));
    }
    return found;
  });
}

// One fault gives one finding, so the checks see the field as if `earlier` were mended.
function checkFaults(codes, checks, earlier) {
  const ofKind = (...kinds) => earlier.filter((each) => kinds.includes(each.kind));
  const rejected = rejectedIndexes(codes, ofKind("repeated-subfield", "forbidden-subfield"));
  const mended = codes.filter((_, index) => !rejected.has(index));
  const mistyped = ofKind("undefined-subfield", "malformed-code");
  const meant = [...codes, ...mistyped.flatMap((each) => lookalikes(each.subfield ?? each.value))];
  const found = [];
  const told = new Set(earlier.filter(isError).map((each) => each.subfield));
  for (const check of checks.filter(({ test }) => test === "require" || test === "forbid")) {
    const isWanted = check.test === "require";
    for (const subfield of check.of) {
      if (told.has(subfield) || (isWanted ? meant.includes(subfield) : !codes.includes(subfield))) continue;
      told.add(subfield);
      if (isWanted && isBinding(check)) meant.push(subfield);
      const index = isWanted ? undefined : codes.indexOf(subfield);
      found.push(breach(check, fault(isWanted ? "missing-subfield" : "forbidden-subfield", { subfield, index })));
    }
  }
  for (const check of checks) {
    const { test, of, min = 0, max = Infinity } = check;
    if (test === "count" && (indexesOf(mended, of).length > max || indexesOf(meant, of).length < min)) {
      found.push(breach(check, countFault(check, codes)));
    } else if (test === "order") {
      const left = codes.map((code) => (mended.includes(code) ? code : ""));
      found.push(...orderFaults(check, left).map((each) => breach(check, each)));
    } else if (!["count", "require", "forbid", "fits", ...VALUE_TESTS].includes(test)) {
      throw new Error(`unknown test: ${test}`);
    }
  }
  return found;
}

function countFault({ of, max }, codes) {
  const indexes = indexesOf(codes, of);
  const index = indexes[max];
  const subfield = codes[index] ?? (of.length === 1 ? of[0] : undefined);
  return fault("subfield-count", { subfield, index, details: { count: indexes.length, of } });
}

function orderFaults({ of }, codes) {
  let latest;
  for (const index of indexesOf(codes, of)) {
    const subfield = codes[index];
    if (of.indexOf(subfield) < of.indexOf(latest)) {
      return [fault("subfield-order", { subfield, index, allowed: of, details: { other: `$${latest}` } })];
    }
    latest = subfield;
  }
  return [];
}

// The subfields that should not be there, a forbidden repeat among them.
function rejectedIndexes(codes, found) {
  const refusals = found.filter((each) => /^(undefined|forbidden|repeated)-subfield$/.test(each.kind) && isError(each));
  const isRejected = (index) =>
    size(codes[index]) !== 1 || refusals.some((each) => each.subfield === codes[index] && index >= each.index);
  return new Set([...codes.keys()].filter(isRejected));
}

// The subfield's own content, then that of each rule that checks it.
function valueFaults(table, code, value, checks) {
  const fitting = withTest(checks, "fits").filter((check) => check.of.includes(code));
  const results = [{ content: entry(table.contents, code) }, ...fitting].map((check) =>
    contentFaults(check.content ?? {}, value).map((each) => breach(check, each)),
  );
  // Two warnings on a value are one fault; an error says more than a warning.
  const found = results.find((each) => each.some(isError)) ?? results.find((each) => each.length) ?? [];
  return value ? found : [emptyFault(found)];
}

// Compares a count of nonfiling characters with the title. In doubt, it says nothing.

// Before the first filing character, these are always counted.
const OPENING = ' "([{<\xab\xbb\u201c\u201d\u201e\u2039\xbf\xa1\u2026';
const OPENING_MARKS = OPENING.replace("[", "\\[");
const OPENING_RUN = `(?:[${OPENING_MARKS}]|\\.\\.\\.|--)*`;
const CLOSING = ")\\]}>";
// A word ends at a space, or with the apostrophe or hyphen that joins it to the next.
const FIRST_WORD = new RegExp(`^${OPENING_RUN}([^\\n][^ '${CLOSING}-]*['-]?)[${CLOSING}]*${OPENING_RUN}`, "u");
const LONGEST_START = 64;
const HIGHEST_COUNT = 9;

// A diacritic counts as a character, however it is encoded.
const decomposed = (text) => translated(text.normalize("NFD"), "\u2019\u02bc\xa0", "'' ");
const comparable = (words) => words.map((each) => decomposed(each).toLowerCase());
const hasAlphanumeric = (text) => /[\p{L}\p{N}]/u.test(text);
const bareWord = stripping(`${OPENING_MARKS}.`);

// The characters before the first filing one; 0 without an initial article.
function articleLength(text, articles) {
  const [start, word] = FIRST_WORD.exec(text) ?? [];
  return word && articles.includes(word.toLowerCase()) && start !== text && size(start) <= HIGHEST_COUNT ? size(start) : 0;
}

function isException(text, length, exceptions) {
  const words = text.replace(new RegExp(`^${OPENING_RUN}`, "u"), "").toLowerCase();
  const goesOn = (each) => hasAlphanumeric(cut(words, size(each), size(each) + 1)) && hasAlphanumeric(cut(each, -1));
  if (exceptions.some((each) => words.startsWith(each) && !goesOn(each))) return true;
  // "A & P", "A B C": the first letter is a letter, not an article.
  const [first, second = " "] = characters(text).slice(length);
  return !hasAlphanumeric(first) || (/\p{Uppercase}/u.test(first) && " .".includes(second));
}

// Without `articles` the language of the title is unknown, and any break between words could be right.
function couldBeRight(text, count, articles) {
  const [last, first] = characters(text).slice(count - 1);
  if (first === undefined || OPENING.includes(first)) return false;
  const inWord = (character) => /[\p{L}\p{N}\p{M}]/u.test(character);
  if (inWord(last)) {
    // A script without letter case may join its article to the word, and an ayn or alif may be counted.
    const caseless = /\p{L}/u.test(first) && first.toLowerCase() === first.toUpperCase();
    return inWord(first) && (caseless || /\p{Lm}/u.test(last));
  }
  const skipped = cut(text, 0, count).toLowerCase();
  if (!articles || !hasAlphanumeric(skipped)) return true;
  const words = [...skipped.split(/(?<=['-])| /), ...skipped.split(new RegExp(`[${SPACE}]+`, "u"))];
  return words.some((each) => articles.includes(bareWord(each)));
}

function nonfilingFaults({ indicator, subfield, language, articles = {}, exceptions = [], origin }, indicators, codes, values, places) {
  const value = indicators[indicator - 1];
  if (!/^[0-9]$/.test(value) || !codes.includes(subfield)) return [];
  const count = Number(value);
  const own = comparable((language && entry(articles, places.at(language)?.trimEnd())) || []);
  const every = comparable(Object.values(articles).flat());
  const text = decomposed(cut(values[codes.indexOf(subfield)], 0, LONGEST_START));
  const expected = articleLength(text, count ? every : own);
  if (count === expected) return [];
  if (count ? couldBeRight(text, count, own.length ? every : null) : isException(text, expected, comparable(exceptions))) return [];
  const details = { skipped: cut(text, 0, count || expected).normalize("NFC") };
  const allowed = expected ? [`${expected}`] : [];
  const isShort = count < expected && OPENING.includes(characters(text)[count]);
  return [fault(!count ? "nonfiling-article" : isShort ? "nonfiling-short" : "nonfiling-count", { indicator, value, origin, details, allowed })];
}

// Input conventions, whose breach is a notice.

function textFaults({ look_at: lookAt, of, matches: wanted, avoids, origin }, codes, values) {
  let indexes = indexesOf(codes, of);
  if (lookAt === "last") indexes = indexes.slice(-1);
  if (lookAt === "before") indexes = indexes.filter(Boolean).map((index) => index - 1);
  const departs = (value) =>
    (wanted !== undefined && !matches(wanted, value)) || (avoids !== undefined && matches(avoids, value));
  return indexes
    .filter((index) => departs(values[index]))
    .map((index) => fault("convention", { value: values[index], subfield: codes[index], index, origin }));
}

const conventionFaults = (convention, indicators, codes, values, places) =>
  convention.look_at ? textFaults(convention, codes, values) : nonfilingFaults(convention, indicators, codes, values, places);

// An alternate stands for another field, in a second script, and is judged by that field's definition.

// The alternate's linking subfield, the tag that it names, and that tag again if it can be stood for.
function linkOf(format, alternate, subfields) {
  const [subfield] = alternate.stands_for;
  const index = subfields.findIndex(([code]) => code === subfield);
  if (index < 0) return {};
  const value = subfields[index][1];
  const [, named, number] = /^([0-9A-Za-z]{3})-([0-9]+)/.exec(value) ?? [];
  return { where: { subfield, index, value }, named, number, standsFor: canBeStoodFor(format, named) ? named : undefined };
}

function canBeStoodFor(format, tag) {
  const table = format.table(tag);
  return Boolean(table) && !table.control && !table.forbidden && !table.stands_for;
}

// The table that judges it. What its link holds is for its own table to say.
function asAlternate(alternate, tag, original) {
  const contents = { ...original.contents, ...alternate.contents };
  return { ...original, ...original.through?.[tag], contents, conventions: [] };
}

function alternateFaults(format, alternate, field, places) {
  const { where, named, standsFor } = linkOf(format, alternate, field.subfields);
  const table = standsFor ? asAlternate(alternate, field.tag, format.table(standsFor)) : alternate;
  const found = partFaults(format, table, field, places);
  const isOnLink = (each) => each.subfield === alternate.stands_for[0];
  if (standsFor) return found.map((each) => (isOnLink(each) ? each : { ...each, standsFor }));
  if (!where || found.filter(isOnLink).some(isError) || (named && format.isLocal(named))) return found;
  return [...found, fault(named ? "impossible-link" : "unreadable-link", { ...where, details: { other: named } })];
}

// An alternate and its original point to each other. `earlier` holds the record's other faults.
function partnerFaults(format, alternateTag, fields, earlier) {
  const alternate = format.table(alternateTag);
  const [code, unpaired] = alternate.stands_for;
  const all = fields.map(({ tag, subfields }, fieldIndex) => ({
    ...(subfields && linkOf(format, alternate, subfields)),
    tag,
    fieldIndex,
    faulty: !subfields || earlier.some((each) => isError(each) && each.fieldIndex === fieldIndex && each.subfield === code),
  }));
  const [own, others] = [true, false].map((wanted) => all.filter(({ tag }) => (tag === alternateTag) === wanted));
  const side = (links, original) => links.filter(({ number }) => number !== unpaired).map((each) => ({ ...each, original: each[original] }));
  const alternates = side(own.filter((each) => each.standsFor), "named");
  const originals = side(others.filter((each) => each.named === alternateTag), "tag");
  const lone = (links, partners) => links.filter((one) => !partners.some((each) => each.original === one.original && each.number === one.number));
  const noPartner = ({ where, fieldIndex, tag, named, number }) =>
    fault("no-partner", { ...where, fieldIndex, details: { other: named, link: `${tag}-${number}` } });
  const loneAlternates = lone(alternates, originals);
  // A link that is already at fault explains why another field lacks its partner.
  const found = loneAlternates.filter((one) => !one.faulty && !all.some((each) => each.faulty && each.tag === one.original));
  if (own.some((each) => each.faulty || !each.where)) return found.map(noPartner);
  // A slip in the tag or the number leaves both sides alone, and is told once.
  const isTold = (one) => loneAlternates.some((each) => each.original === one.original || each.number === one.number);
  const untold = lone(originals, alternates).filter((one) => !one.faulty && !isTold(one) && canBeStoodFor(format, one.tag));
  return [...found, ...untold].map(noPartner);
}

// Checks one field: `{tag, value}`, or `{tag, indicators, subfields: [[code, value], ...]}`.
// One that has a tag alone could not be read, and has been reported.

const ANYTHING = { open: true };

function fieldFaults(format, field, places, variant) {
  const { tag, value, subfields } = field;
  if (!subfields && value === undefined) return [];
  if (!/^[0-9A-Za-z]{3}$/.test(tag)) return [fault("malformed-tag", { value: tag })];
  if (tag === LEADER) return [fault("leader-as-field")];
  const table = format.table(tag);
  if (!table || table.forbidden) {
    const found = format.isLocal(tag) ? localTagFaults(format, tag) : [fault(table ? "forbidden-field" : "undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field, places)];
    return value || found.some(isError) ? found : [...found, emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlValueFaults(format, table, field, places, variant)];
  return [...found, ...(table.stands_for ? alternateFaults : partFaults)(format, table, field, places)];
}

// Letters among digits may be a slip for the tag of a current field.
function localTagFaults(format, tag) {
  const isCurrent = (table) => table && !table.obsolete && !table.forbidden;
  const isSlip = !/^([0-9]+|[A-Za-z]+)$/.test(tag) && lookalikes(tag).some((each) => /^[0-9]+$/.test(each) && isCurrent(format.table(each)));
  return isSlip ? [fault("mistyped-tag")] : [];
}

// Signs in place of blanks are one fault, and the field is then checked as it was meant.
function controlValueFaults(format, table, field, places, variant) {
  const faultsOf = (each) => controlFaults(table, each.value, variant ?? variantOf(table, each, places));
  let found = faultsOf(field);
  // Where a profile grades such faults, one that is mild must not stand for one that is not.
  const graded = format.regradings.some(({ rule }) => rule === "undefinedCode" || rule === "patternMismatch");
  const signed = found.filter((each) => !graded && each.position && signIn(each.value ?? ""));
  const meant = { ...field, value: asBlanks(field.value) };
  const left = signed.length ? faultsOf(meant) : [];
  const cured = signed.filter(({ position }) => !left.some((each) => each.position === position));
  if (cured.length) {
    const details = signed.length > 1 ? { count: signed.length } : undefined;
    [field, found] = [meant, [{ ...(cured.find(isError) ?? cured[0]), kind: "signs-for-blanks", details }, ...left]];
  }
  return [...found, ...valueRuleFaults(applying(table.checks, places, field), field, places, found)];
}

// The indicators and subfields of a data field
function partFaults(format, table, field, places) {
  const { indicators, subfields } = field;
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const wrong = indicators.flatMap((value, index) => indicatorFaults(format, table, index + 1, value));
  const signs = wrong.filter(({ kind, value, allowed }) => kind === "undefined-indicator" && allowed.includes(" ") && signIn(value));
  const meant = indicators.map((value, index) => (signs.some((each) => each.indicator === index + 1) ? " " : value));
  // Whoever gives an indicator a local value gives the field a meaning of their own.
  const isLocal = wrong.some(({ kind }) => kind === "local-indicator");
  const checks = applying(table.checks, places, { ...field, indicators: meant }).filter(
    (check) => !isLocal || isBinding(check) || format.regradings.length,
  );
  let found = [
    ...amended(signs.slice(0, 1), { kind: "sign-as-indicator" }),
    ...wrong.filter((each) => !signs.includes(each) && each.kind !== "local-indicator"),
  ];
  if (!subfields.length) return [...found, fault("no-subfields")];
  found.push(...subfieldCodeFaults(format, table, codes, checks));
  found.push(...checkFaults(codes, checks, found));
  const rejected = rejectedIndexes(codes, found);
  for (const [index, [subfield, value]] of subfields.entries()) {
    if (!rejected.has(index)) found.push(...amended(valueFaults(table, subfield, value, checks), { subfield, index }));
  }
  const byRules = valueRuleFaults(checks, field, places, found).filter(({ index }) => !rejected.has(index));
  // A rule that knows what went wrong in an obsolete subfield says more than that it is obsolete.
  const isExplained = ({ index }) => !format.regradings.length && byRules.some((each) => each.index === index && each.severity !== "notice");
  found = [...found.filter((each) => each.kind !== "obsolete-subfield" || !isExplained(each)), ...byRules];
  if (isLocal || values.includes("") || found.some(isError)) return found;
  const conventions = table.conventions?.map((each, number) => ({ ...each, origin: `convention ${number}` }));
  return [...found, ...applying(conventions, places, field).flatMap((each) => conventionFaults(each, indicators, codes, values, places))];
}

function indicatorFaults(format, table, indicator, value) {
  const [codes, obsolete] = [table.indicators, table.obsolete_indicators].map((both) => both?.[indicator - 1] ?? []);
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault(value ? "malformed-indicator" : "empty-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return [fault(format.local_indicator_values.includes(value) ? "local-indicator" : "undefined-indicator", where)];
}

// Which fields a record may have, and how many.

// `1XX` for 100 and 111.
const commonTag = (tags) => characters(tags[0]).map((each, at) => (tags.every((tag) => tag[at] === each) ? each : "X")).join("");

// The indexes of the fields that a check of the record is about.
const indexesFor = ({ of = [], selectors }, places) =>
  selectors ? picked(selectors, places) : indexesOf(places.fields.map(({ tag }) => tag), of);

function recordRuleFaults(format, places) {
  const tags = places.fields.map(({ tag }) => tag);
  const checks = applying(format.checks, places);
  const found = [];
  // What a count leaves out: a field that is already reported as an error is one fault.
  const reported = new Set();
  const unreported = (indexes) => indexes.filter((index) => !reported.has(index));
  for (const check of withTest(checks, "forbid")) {
    for (const fieldIndex of indexesFor(check, places).filter((index) => !found.some((each) => each.fieldIndex === index))) {
      if (isBinding(check)) reported.add(fieldIndex);
      found.push(breach(check, fault("forbidden-field", { fieldIndex })));
    }
  }
  for (const tag of new Set(tags)) {
    const [table, [, ...repeats]] = [format.table(tag), unreported(indexesOf(tags, [tag]))];
    if (!repeats.length || !table || table.repeatable || table.forbidden || tag === LEADER) continue;
    repeats.forEach((index) => reported.add(index));
    found.push(fault("repeated-field", { fieldIndex: repeats[0], details: { count: repeats.length + 1 } }));
  }
  const missing = new Map();
  for (const check of withTest(checks, "require")) {
    for (const tag of check.of.filter((each) => !tags.includes(each) && !missing.has(each))) {
      missing.set(tag, check);
      found.push(breach(check, fault("missing-field", { tag })));
    }
  }
  for (const check of withTest(checks, "count")) {
    const { of, min = 0, max, selectors = [] } = check;
    const indexes = indexesFor(check, places);
    const [count, surplus] = [indexes.length, unreported(indexes)[max]];
    const where = { allowed: of, details: { count, of, min, max } };
    const isTold = of.some((tag) => missing.has(tag) && (isBinding(missing.get(tag)) || !isBinding(check)));
    const unlike = !count && selectors.some((each) => each.when && indexesOf(tags, each.tags).length);
    if (surplus !== undefined) found.push(breach(check, fault("too-many-fields", { ...where, fieldIndex: surplus })));
    else if (count < min && !isTold) found.push(breach(check, fault(unlike ? "no-such-field" : "too-few-fields", { ...where, tag: commonTag(of) })));
  }
  return found;
}

// For the fields that may be repeated, and are just like an earlier one.
function duplicateFaults(format, fields) {
  const seen = new Set();
  return fields.flatMap((field, fieldIndex) => {
    const [table, key] = [format.table(field.tag), JSON.stringify(field)];
    const mayRepeat = table && (table.repeatable || table.forbidden || field.tag === LEADER) && !field.unread;
    const isDuplicate = mayRepeat && seen.has(key);
    seen.add(key);
    return isDuplicate ? [fault("duplicate-field", { fieldIndex })] : [];
  });
}

// Checks a whole record, or a field by itself.

const leaderFaults = (format, value, places) =>
  amended(controlValueFaults(format, format.table(LEADER), { tag: LEADER, value }, places), { tag: LEADER });

// A few fields are not the whole record, which may have what they lack.
const isAboutAbsence = ({ rule, kind }) => rule === "missingField" || kind === "no-partner";

// The leader of an excerpt may be undefined.
function recordFaults(format, leader, fields, extent = WHOLE) {
  const places = new Places(format, leader, fields, extent);
  const found = leader === undefined ? [] : leaderFaults(format, leader, places);
  found.push(...fields.flatMap((field, fieldIndex) => amended(fieldFaults(format, field, places), { fieldIndex })));
  found.push(...recordRuleFaults(format, places), ...duplicateFaults(format, fields));
  found.push(...format.alternates.flatMap((tag) => partnerFaults(format, tag, fields, found)));
  return placed(format, extent === WHOLE ? found : found.filter((each) => !isAboutAbsence(each)), fields);
}

// The faults that a field has whatever record it is in, or in one that selects `variant`.
function loneFieldFaults(format, field, variant) {
  const places = new Places(format, undefined, [field], ALONE, format.table(field.tag)?.variants?.[variant]?.when);
  if (field.tag === LEADER && !field.subfields) return placed(format, leaderFaults(format, field.value, places), []);
  const found = fieldFaults(format, field, places, variant);
  const ban = withTest(format.checks, "forbid").find((check) => !check.when && indexesFor(check, places).length);
  if (ban) found.push(breach(ban, fault("forbidden-field")));
  return placed(format, amended(found, { fieldIndex: 0 }), [field]);
}

const summaries = () => Object.entries(data("rules").summaries);
const identifiable = () => summaries().filter(([, each]) => each.identified_by);

// The name of the format that a leader selects, if any.
function formatOf(leader) {
  if (summaries().length === 1) return summaries()[0][0];
  const selects = ({ identified_by: place, identifying_values: current = [], obsolete_identifying_values: obsolete = [] }) =>
    [...current, ...obsolete].includes(cut(leader, ...span(place)));
  return identifiable().find(([, each]) => selects(each))?.[0];
}

// Where a leader selects none, this format lends its words to the finding.
const firstFormat = () => (identifiable()[0] ?? summaries()[0])[0];

function unknownFormatFault(leader) {
  const { identified_by: place, table } = formatNamed(firstFormat());
  if (!place) return fault("unidentifiable", { tag: LEADER, allowed: summaries().map(([name]) => name) });
  const [piece, lengths] = [pieceAt(place, leader), table(LEADER).content?.lengths];
  if (piece === undefined && lengths) return fault("length", { tag: LEADER, value: leader, allowed: lengths.map(String) });
  const allowed = [...new Set(summaries().flatMap(([, each]) => each.identifying_values ?? []))].sort();
  return fault("unknown-format", { tag: LEADER, position: place.split("/")[1], value: piece ?? "", allowed });
}

// Reads a field as a cataloguer types it: with dollar signs or daggers, or as MarcEdit writes it.

const DAGGER = /[\u2021\u01c2]/;
// In these expressions, `\s` is a space, `\S` anything else, and `\w` neither that nor a delimiter.
const CLASSES = { "\\s": `[${SPACE}]`, "\\S": `[^${SPACE}]`, "\\w": `[^${SPACE}$\u2021\u01c2]` };
const spaced = ({ source }, flags = "") => new RegExp(source.replace(/\\[sSw]/g, (each) => CLASSES[each]), `su${flags}`);
const START = spaced(/^(?:\s|\ufeff)*(=?)(\w{3})(.*)$/);
const DOLLAR_FIRST = spaced(/^(\s*\w){0,2}\s*\$/);
// Some systems show the first subfield without its code.
const IMPLIED_FIRST = spaced(/^(\s{1,4}[0-9#_\\ ] ?[0-9#_\\ ])\s+(\S.*)$/);
const IMPLIED_CODE = "a";
const SPACE_BEFORE_CODE = spaced(/^\s(?=\S\s)/);
const EACH_SPACE = spaced(/\s/, "g");

const unpadded = stripping(" \\t\\xa0\\u202f");
const unescaped = (text) => text.replaceAll("{dollar}", () => "$");
const withBlanks = (text) => unescaped(text).replace(/[#_\\]/g, " ");

// Null where the text is no field at all.
function readNotation(format, text) {
  const [, equals, tag, rest] = START.exec(text.replace(/[\r\n]+$/, "")) ?? [];
  if (!tag) return null;
  // MarcEdit has an equals sign before the tag, and two spaces after it.
  const gap = equals ? 2 : 1;
  const table = format.table(tag);
  // Where a dagger is the delimiter, a dollar sign is data.
  const delimiter = DAGGER.test(rest) && !DOLLAR_FIRST.test(rest) ? DAGGER : "$";
  let [head, ...parts] = rest.split(delimiter);
  if (table?.control || (!table && !parts.length)) {
    return unpadded(rest.slice(0, 1)) ? null : { tag, value: controlValue(rest, gap, table) };
  }
  const implied = delimiter === DAGGER && IMPLIED_FIRST.exec(head);
  if (implied) [head, parts] = [implied[1], [IMPLIED_CODE + implied[2], ...parts]];
  const indicators = readIndicators(head, gap);
  return indicators && { tag, indicators, subfields: readSubfields(format, table, parts) };
}

function controlValue(rest, gap, table) {
  const typed = rest.slice(unpadded(rest.slice(0, gap)) ? 1 : gap);
  const exact = withBlanks(typed);
  return table?.content?.lengths?.includes(size(exact)) ? exact : withBlanks(unpadded(typed));
}

function readIndicators(head, gap) {
  let marks = head.replace(EACH_SPACE, "");
  const inPlace = cut(head, gap, gap + 2);
  // The other indicator was typed as a real space.
  if (size(marks) === 1 && size(inPlace) === 2 && inPlace.includes(marks)) marks = inPlace.replace(EACH_SPACE, " ");
  return [0, 2].includes(size(marks)) ? characters(withBlanks(marks || "  ")) : null;
}

function readSubfields(format, table, parts) {
  const typed = parts.map((part) => part.replace(SPACE_BEFORE_CODE, "")).map((part) => [cut(part, 0, 1), cut(part, 1)]);
  const subfields = typed.map(([code, value]) => [code, unescaped(unpadded(value))]);
  const original = table?.stands_for && format.table(linkOf(format, table, subfields).standsFor);
  const tables = [table, original].filter(Boolean);
  return typed.map(([code, value], index) => {
    const padded = tables
      .flatMap(({ contents, checks = [] }) => [entry(contents, code), ...checks.map((each) => each.of?.includes(code) && each.content)])
      .find((content) => content?.padded || content?.positions);
    return padded ? [code, paddedValue(value, padded)] : subfields[index];
  });
}

// Blanks count here, and a space may be one or be there for looks: the reading that fits.
function paddedValue(typed, content) {
  const inner = typed.replace(/^ /, "");
  const readings = [unpadded(typed), inner.replace(/ $/, ""), inner, typed.replace(/ $/, ""), typed].map(withBlanks);
  return readings.find((each) => !contentFaults(content, each).some(isError)) ?? readings[0];
}

// Reads pasted text: a field on each line, as MarcEdit, yaz-marcdump or a catalogue shows a record.

const NAMED_LEADER = /^\s*(=?)(?:LDR|000|leader|guide)(?![0-9A-Za-z])(?:\s*:)?(.*)$/isu;
// yaz-marcdump gives the leader no tag.
const BARE_LEADER = /^\s*[0-9]{5}[a-z][^$\u2021\u01c2]{16,20}$/u;
const STARTS_WITH_DELIMITER = /^\s*[$\u2021\u01c2|]/;
// Alma and Aleph double the dollar sign, and many catalogues show a bar.
const OTHER_DELIMITER = /^\s*=?\w{3}[\s0-9#_\\]{0,8}(\$\$|\|)[0-9a-z]/;

const indentOf = (text) => /^[ \t]*/.exec(text)[0].length;

// Each has its number and its text, with the lines that it was wrapped onto.
function logicalLines(text) {
  const lines = [];
  for (const [at, own] of text.replace(/^\ufeff/, "").split(/\r\n|[\r\n]/).entries()) {
    const last = lines.at(-1);
    if (!trimmed(own)) continue;
    const isWrapped = last && (STARTS_WITH_DELIMITER.test(own) || (indentOf(own) > indentOf(last.text) && !/^\s*(=|[0-9]{3}[\s0-9#_\\]{1,8}[$\u2021\u01c2|]|00[0-9]\s)/.test(own)));
    if (isWrapped) last.text += ` ${trimmed(own)}`;
    else lines.push({ number: at + 1, text: own });
  }
  return lines;
}

function leaderIn(text) {
  const [, equals, rest] = NAMED_LEADER.exec(text) ?? (BARE_LEADER.test(text) ? [text, "", ` ${unpadded(text)}`] : []);
  const lengths = summaries().flatMap(([, each]) => each.leader_lengths);
  return rest === undefined ? undefined : controlValue(rest, equals ? 2 : 1, { content: { lengths } });
}

// Each has its lines, and may have a leader. A second leader starts the next record.
function splitRecords(text) {
  const records = [];
  for (const line of logicalLines(text)) {
    const leader = leaderIn(line.text);
    if (!records.length || (leader !== undefined && records.at(-1).leader !== undefined)) records.push({ lines: [] });
    if (leader === undefined) records.at(-1).lines.push(line);
    else Object.assign(records.at(-1), { leader, leaderLine: line.number, isDump: BARE_LEADER.test(line.text) });
  }
  return records;
}

// A line that cannot be read gives a field with its tag alone, and the text that is `unread`.
function readLine(format, { text }, isDump) {
  const tag = START.exec(text)?.[2] ?? "";
  const other = !format.table(tag)?.control && OTHER_DELIMITER.exec(text)?.[1];
  let usual = other ? text.replaceAll(other, "\u2021") : text;
  // In a dump a delimiter and its code stand between spaces, so any other dollar sign is data.
  if (isDump && /^... .. \$. /.test(text)) usual = text.slice(0, 7) + text.slice(7).replace(/(?<=[^ ])\$|\$(?!\S( |$))|(?<=\$\S )\$/g, "{dollar}");
  return readNotation(format, usual) ?? { tag, unread: text };
}

// The last sentence of a message: a hidden character, or what may have been meant.

// These are named in the reader's language, by the key of a message.
const NAMED_CHARACTERS = {
  "\t": "tab",
  "\n": "line-break",
  "\r": "line-break",
  "\xa0": "no-break-space",
  "\u202f": "no-break-space",
  "\xad": "soft-hyphen",
  "\u200b": "zero-width-space",
  "\u200e": "direction-mark",
  "\u200f": "direction-mark",
  "\ufeff": "byte-order-mark",
};
const LONGEST_NEAR_MISS = 100;

// JavaScript has no names of characters. A rare one, which the data lacks, goes by its number alone.
function described(phrases, character) {
  const key = NAMED_CHARACTERS[character] ?? (/[\p{Cc}\p{Cs}]/u.test(character) && "control-character");
  const name = key ? phrases.say(key) : data("rules").characters[character];
  return codePoint(character) + (name ? ` (${name})` : "");
}

function wouldPass(format, { kind, content, allowed }, value) {
  if (["undefined-field", "malformed-tag", "mistyped-tag"].includes(kind)) return Boolean(format.table(value));
  return content && kind !== "avoided" ? !wholeFault(content, value) : /^(undefined|unknown)/.test(kind) && allowed.includes(value);
}

function hint(wording) {
  const { format, fault } = wording;
  if (fault.rule === "convention" || fault.rule.startsWith("deprecated") || fault.details?.meant) return "";
  if (["signs-for-blanks", "sign-as-indicator"].includes(fault.kind)) {
    return wording.say("sign-for-blank", { sign: wording.quoted(signIn(fault.value)) });
  }
  const isCode = fault.kind === "undefined-subfield";
  const found = (isCode ? fault.subfield : ["undefined-field", "mistyped-tag"].includes(fault.kind) ? fault.tag : fault.value) ?? "";
  const hidden = characters(found).find(isInvisible);
  if (hidden) return wording.say("invisible", { character: described(wording, hidden) });
  const meant = lookalikes(cut(found, 0, LONGEST_NEAR_MISS)).find((each) => wouldPass(format, fault, each));
  if (!meant) return "";
  const sign = meant.includes(" ") && signIn(found);
  if (sign) return wording.say("sign-for-blank", { sign: wording.quoted(sign) });
  const question = wording.say("near-miss", { suggestion: isCode ? `$${meant}` : wording.quoted(meant) });
  const foreign = isAscii(meant) && characters(found).find((each) => !isAscii(each));
  if (!foreign) return question;
  return `${wording.say("lookalike", { value: wording.quoted(foreign), name: described(wording, foreign) })} ${question}`;
}

// Puts a fault into words: the place and its label, what is wrong, and what is allowed.

// Beyond this many, the allowed values go without their labels.
const MAX_LABELLED = 4;
const ON_A_FORMAT = ["undefinedField", "nonrepeatableField", "missingField"];
const WITH_CHOICES = ["undefined-indicator", "undefined-code", "unlisted-code", "obsolete-code"];

class Phrases {
  constructor(language) {
    Object.assign(this, data(`rules.${language}`));
  }

  say(key, values, file = "findings") {
    const filled = (whole, name) => (name ? values[name] : whole[0]);
    return this.messages[`${file}.${key}`].replace(/\{\{|\}\}|\{([^{}]+)\}/g, filled);
  }

  series(items) {
    if (items.length < 2) return items.join("");
    return this.say("or", { first: items.slice(0, -1).join(", "), last: items.at(-1) }, "words");
  }

  ranges(values) {
    return ranges(values, (first, last) => this.say("range", { first, last }));
  }

  labelled(name, label) {
    return label ? this.say("labelled", { name, label }) : name;
  }

  quoted(value) {
    return this.say("quoted", { text: visible(shortened(value)) });
  }
}

class Wording extends Phrases {
  constructor(format, fault, language) {
    super(language);
    const { tag, standsFor, indicator, subfield, position, origin } = fault;
    Object.assign(this, { format, fault, labels: data(`rules/${format.name}.${language}`) });
    this.judgedAs = standsFor ?? tag;
    this.fixed = Boolean(indicator || position);
    this.inVariant = origin?.startsWith("variant");
    // A rule that concerns a whole field is the format's.
    this.origin = origin ? this.words(origin, ON_A_FORMAT.includes(fault.rule) ? "" : this.judgedAs) : {};
    const owner = position && origin ? origin : subfield ? `$${subfield}` : "";
    this.own = this.words(indicator ? `indicator${indicator}` : owner + (position ? `/${position}` : ""));
    // Where the content that was checked is described: a variant and a rule have their own.
    this.checked = origin && !position && (fault.content || !indicator) ? this.origin : this.own;
    this.profile = (origin && !this.inVariant ? this.origin : this.own).profile;
  }

  words(part, tag = this.judgedAs) {
    const found = entry(entry(this.labels, tag), part) ?? {};
    return typeof found === "string" ? { label: found } : found;
  }

  message() {
    const problem = [this.problem(), ...this.advice(), hint(this)].filter(Boolean).join(" ");
    const place = this.place();
    const text = place ? this.say("at", { place, problem }) : cut(problem, 0, 1).toUpperCase() + cut(problem, 1);
    return visible(text, "\xa0\u202f");
  }

  place() {
    const { kind, tag, standsFor, indicator, subfield, position } = this.fault;
    if (!tag || kind === "malformed-tag") return "";
    const inLeader = tag === LEADER;
    let place = inLeader ? this.say("leader") : visible(tag);
    if (standsFor) place = this.say("twin", { tag: place, other: standsFor });
    if (indicator) place = this.say(`indicator${indicator}`, { field: place });
    else if (subfield) place += ` $${visible(subfield)}`;
    else if (!position && inLeader) return place;
    else if (!position) place = this.say("field", { tag: place });
    // Within a subfield, the standard prints positions without a leading zero.
    if (position) place += `/${subfield ? position.split("-").map(Number).join("-") : position}`;
    return this.labelled(place, [this.own.label, this.inVariant && this.origin.label].filter(Boolean).join(", "));
  }

  problem() {
    const { allowed, subfield, details = {}, value = "" } = this.fault;
    const { label, year } = this.retirement();
    const { meant = [""] } = details;
    return this.say(this.keyOfProblem(), {
      ...details,
      label,
      suggestion: meant.length > 1 ? meant.map((each) => `$${subfield ?? ""}${each}`).join("") : this.quoted(meant[0]),
      width: size(meant[0]),
      sign: this.quoted(signIn(value) ?? ""),
      other: details.other ?? this.series(details.others?.map((each) => this.otherPlace(each)) ?? []),
      found: this.found(details.found ?? ""),
      value: this.found(value),
      length: size(value),
      expected: this.series(this.ranges(allowed)),
      field: this.labelled(this.judgedAs, this.words("").label),
      format: this.formats[this.format.name],
      profile: this.profile,
      since: year ? this.say("since", { year }) : "",
      skipped: this.quoted(details.skipped ?? ""),
      names: this.series(details.of?.map((name) => (size(name) === 1 ? `$${name}` : name)) ?? []),
    });
  }

  keyOfProblem() {
    const { kind, details, origin } = this.fault;
    const key = kind === "too-few-fields" && !details.count ? "missing-field" : kind;
    if (/^(missing|forbidden)/.test(key) && !isError(this.fault)) return key.replace("missing", "advised").replace("forbidden", "unadvised");
    if (/^undefined-(code|indicator)$/.test(key) && origin?.startsWith("rule")) return "avoided";
    if (key.startsWith("forbidden") && this.profile) return `${key}-by-profile`;
    if (key === "joined-codes") return key + (this.isUnrepeatable() ? "-once" : this.retirement().year ? "-since" : "");
    if (key === "signs-for-blanks" && details) return `${key}-several`;
    return key === "obsolete-code" && this.retirement().label ? `${key}-labelled` : key;
  }

  isUnrepeatable() {
    const { subfield } = this.fault;
    return !subfield || Boolean(this.format.table(this.judgedAs)?.once?.includes(subfield));
  }

  // What is known of the obsolete thing that the fault is about: its label, year and use.
  retirement() {
    const { kind, rule, position, content, value = "" } = this.fault;
    const lists = content?.codelists ?? [];
    if (kind === "joined-codes") return this.isUnrepeatable() ? {} : { year: entry(this.joined_until, lists[0]) };
    if (kind !== "obsolete-code") return rule.startsWith("deprecated") ? this.own : {};
    // A code may be padded or followed by a period, or be one of several in its position.
    const keys = [value, /^.*[^ .,]/su.exec(value)?.[0] ?? "", ...(position ? characters(value) : [])];
    const tablesFor = (key) => [this.checked.obsolete, ...(size(key) > 1 ? lists.map((name) => this.obsolete[name]) : [])];
    return keys.flatMap((key) => tablesFor(key).map((table) => entry(table, key))).find(Boolean) ?? {};
  }

  otherPlace(place) {
    if (place.startsWith("indicator")) return this.say(`place-${place}`, {}, "words");
    return (/^(\/|$)/.test(place) ? this.fault.tag + place : place).replace(LEADER, this.say("leader"));
  }

  found(value) {
    if (this.fixed && value === " ") return this.say("blank");
    return this.quoted(this.fixed && !value.includes("#") ? value.replaceAll(" ", "#") : value);
  }

  *advice() {
    const { kind, rule, content } = this.fault;
    const successors = this.retirement().use;
    if (successors) yield this.say("successor", { successors });
    const choices = successors ? "" : this.choices();
    const sentences = [!kind.startsWith("nonfiling") && this.origin.text, choices && this.say(this.headingOfChoices(), { choices })];
    yield* content || /^(length|nonfiling|check-|digit-)/.test(kind) ? sentences.reverse() : sentences;
    const byProfile = Object.keys(this.origin).length || content || rule.startsWith("missing");
    if (byProfile && this.profile && !(kind.startsWith("forbidden") && isError(this.fault))) yield this.say("profile", { profile: this.profile });
  }

  headingOfChoices() {
    const { kind, rule, position, allowed } = this.fault;
    if (kind === "pattern" || kind === "avoided" || rule === "convention") return "expected";
    if (kind === "undefined-subfield") return "allowed-subfields";
    return position?.includes("-") && allowed.some((each) => size(each) === 1) ? "allowed-each" : "allowed";
  }

  choices() {
    const { kind, allowed, content } = this.fault;
    const { form } = this.checked;
    const matching = (pattern) => this.say("pattern", { pattern }, "words");
    if (kind === "undefined-subfield") return allowed.map((code) => `$${code}`).join(", ");
    if (kind === "unknown-format") {
      const named = summaries().filter(([, each]) => each.identifying_values);
      return named.map(([name, each]) => this.labelled(each.identifying_values.join(", "), this.formats[name])).join(this.say("separator"));
    }
    if (kind.startsWith("nonfiling")) return allowed.join("");
    if (kind === "avoided") return form ?? "";
    if (kind === "pattern") return form ?? matching(allowed[0]);
    if (!WITH_CHOICES.includes(kind)) return "";
    const { codes = [], codelists = [], also, pattern } = content ?? { codes: allowed };
    const lists = codelists.map((name) => this.say("codelist", { label: this.codelists[name] }, "words"));
    const others = also === undefined ? [] : [form && pattern === undefined ? form : matching(also)];
    return this.series([...this.codes(codes), ...lists, ...others]);
  }

  codes(values) {
    const labels = values.length > 1 && values.length <= MAX_LABELLED && this.checked.codes;
    const printed = (value) => (value === " " ? this.say("blank") : value.replaceAll(" ", "#"));
    return (labels ? values : this.ranges(values)).map((value) =>
      this.labelled(this.fixed && values.includes(value) ? printed(value) : value, entry(labels, value)),
    );
  }
}

// The ways in. A finding has the keys of Python's `Finding`, with null for what does not apply.

function fromMarcInJson(field) {
  const [[tag, body]] = Object.entries(field);
  if (typeof body === "string") return { tag, value: body };
  return { tag, indicators: [body.ind1, body.ind2], subfields: body.subfields.flatMap(Object.entries) };
}

const finding = (formatName, each, language) => ({
  rule: each.rule,
  severity: each.severity,
  format: formatName ?? null,
  tag: each.tag || null,
  occurrence: (each.tag && each.occurrence) || null,
  indicator: each.indicator ?? null,
  subfield: each.subfield ?? null,
  position: each.position ?? null,
  value: each.value ?? null,
  allowed: [...each.allowed],
  message: new Wording(formatNamed(formatName ?? firstFormat()), each, language).message(),
});

const unreadFault = (text) => fault("malformed-notation", { value: text });

// The findings of a field, given as a cataloguer types it or as well-formed MARC-in-JSON.
marcsmith.check = (formatName, given, language, variant) => {
  const format = formatNamed(formatName);
  const field = typeof given === "string" ? readNotation(format, given) : fromMarcInJson(given);
  const faults = field ? loneFieldFaults(format, field, variant) : [unreadFault(given)];
  return faults.map((each) => finding(formatName, each, language));
};

// The findings of a record in well-formed MARC-in-JSON. Its leader selects the format.
marcsmith.checkRecord = ({ leader, fields }, language) => {
  const name = formatOf(leader);
  const faults = name ? recordFaults(formatNamed(name), leader, fields.map(fromMarcInJson)) : [unknownFormatFault(leader)];
  return faults.map((each) => finding(name, each, language));
};

// The formats whose scripts `checkText` needs.
marcsmith.formatsIn = (text, formatName) =>
  splitRecords(text).map(({ leader }) => (leader === undefined ? formatName : (formatOf(leader) ?? firstFormat())));

// A leader with fewer fields is an excerpt, as an example is.
const FEWEST_FIELDS = 3;

// For each record of pasted text: whether it is a `record`, one `field` or some `fields`, and
// its findings, each with its `line`. `formatName` holds where no leader selects a format.
marcsmith.checkText = (formatName, text, language) =>
  splitRecords(text).map(({ leader, leaderLine, lines, isDump }) => {
    const isAlone = lines.length + (leader !== undefined) === 1;
    const name = leader === undefined || isAlone ? formatName : formatOf(leader);
    const format = name && formatNamed(name);
    const fields = name ? lines.map((line) => readLine(format, line, isDump)) : [];
    const isWhole = leader !== undefined && (!name || lines.length >= FEWEST_FIELDS);
    const kind = isAlone ? ALONE : isWhole ? WHOLE : EXCERPT;
    let faults;
    if (!name) faults = [unknownFormatFault(leader)];
    else if (kind === ALONE) faults = loneFieldFaults(format, fields[0] ?? { tag: LEADER, value: leader });
    else faults = recordFaults(format, leader, fields, kind);
    const unread = fields.flatMap((field, fieldIndex) => (field.unread ? [{ ...unreadFault(field.unread), fieldIndex }] : []));
    const lineOf = ({ tag, fieldIndex }) => lines[fieldIndex]?.number ?? (tag === LEADER ? leaderLine : null);
    const findings = [...unread, ...faults].map((each) => ({ ...finding(name, each, language), line: lineOf(each) }));
    // What the record lacks has no line, and comes last.
    findings.sort((one, other) => (one.line ?? Number.MAX_VALUE) - (other.line ?? Number.MAX_VALUE));
    return { kind, formatLabel: name && data(`rules.${language}`).formats[name], findings };
  });

// For the decoder: the value of a fixed field, typed with or without its tag or among the lines of a
// record, and the variant that the text selects.
marcsmith.readFixed = (formatName, tag, text) => {
  const format = formatNamed(formatName);
  const table = format.table(tag);
  const [{ leader, lines = [] } = {}] = splitRecords(text);
  const fields = lines.filter((line) => /^\s*=?\w{3}\s/.test(line.text)).map((line) => readLine(format, line));
  // A value may start as a tag does, but it is then no longer than a value can be.
  const isBare = table.content?.lengths?.includes(size(text)) || !/\S\s/.test(text);
  const tagged = tag === LEADER ? leader : fields.find((field) => field.tag === tag)?.value;
  const value = (isBare ? undefined : tagged) ?? (/[\r\n]./.test(text) ? "" : withBlanks(text.replace(/[\r\n]+$/, "")));
  const meant = asBlanks(value);
  return { value: meant, variant: variantOf(table, { tag, value: meant }, new Places(format, leader, fields, EXCERPT)) };
};

// The variant that a value selects by itself, or the empty name.
marcsmith.variantOf = (formatName, tag, value) => {
  const format = formatNamed(formatName);
  return variantOf(format.table(tag), { tag, value }, new Places(format, undefined, [], ALONE)) ?? "";
};

marcsmith.withBlanks = asBlanks;
})();
