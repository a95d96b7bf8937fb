// Written by `marcsmith generate` from templates/html/check/. Do not edit.
// Checks one field as `marcsmith_rules.validate_field` does. It needs no DOM, and runs in Node too.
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
    translated(plain, "liOo", "1100"),
    translated(plain, "10", "lo"),
    translated(plain, BLANK_SIGNS, "    "),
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

// `index` is that of the subfield. `origin` names the variant, rule or convention in the labels.
function fault(kind, where) {
  const [rule, severity] = data("rules").kinds[kind];
  return { kind, rule, severity, allowed: [], ...where };
}

const isError = (each) => each?.severity === "error";
const amended = (faults, where) => faults.map((each) => ({ ...each, ...where }));

// What is said of an empty value, in place of the faults that its content `found`.
const emptyFault = (found) => fault(found.some(isError) ? "value-needed" : "empty", { value: "" });

// The tag, the indicators, each subfield, and last what is absent.
function inOrder(faults) {
  const isAbsent = (each) => ["missingSubfield", "subfieldCount"].includes(each.rule);
  const rank = (each) => (each.index === undefined ? (isAbsent(each) ? 4 : (each.indicator ?? 0)) : 3);
  return [...faults].sort((one, other) => rank(one) - rank(other) || (one.index ?? 0) - (other.index ?? 0));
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
  return { local_indicator_values: [], local_subfield_codes: [], ...own, name, table, isLocal };
}

// Checks a value against what a control field, a subfield or a position may hold.

const weighted = (digits, weight) => characters(digits).reduce((sum, digit, at) => sum + digit * weight(at), 0);
const modulo11 = (digits) => "0X987654321"[weighted(digits, (at) => digits.length + 1 - at) % 11];
const modulo10 = (digits) => "0987654321"[weighted(digits, (at) => (at % 2 ? 3 : 1)) % 10];

// By name and count of digits
const CHECKSUMS = { isbn: { 10: modulo11, 13: modulo10 }, issn: { 8: modulo11 }, ean: { 13: modulo10 } };

function checksumFault(checksum, value) {
  // A qualifier or punctuation may follow. An X that starts a word is no check digit.
  const number = /^[0-9-]*([Xx](?![A-Za-z]))?/.exec(value)[0].replaceAll("-", "").toUpperCase();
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
  return fault(kind, { value, allowed: [...codes, ...codelists], content });
}

// The first check that the value fails, its positions aside.
function wholeFault(content, value) {
  const { lengths, pattern, checksum } = content;
  if (lengths && !lengths.includes(size(value))) return fault("length", { value, allowed: lengths.map(String) });
  if (pattern !== undefined && !matches(pattern, value)) return fault("pattern", { value, allowed: [pattern], content });
  return (checksum && checksumFault(checksum, value)) || codeFault(content, value);
}

// The first character of `06`, `07-10` or `LDR/06`, and the one after its last.
function span(place) {
  const [first, last = first] = place.split("/").at(-1).split("-").map(Number);
  return [first, last + 1];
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

// The leader or a control field: its common content, then that of the variant which it selects.
function controlFaults({ content = {}, variants = {} }, tag, value) {
  const holds = ({ on, values, negated = false }) =>
    on.startsWith(tag) && size(value) >= span(on)[1] && values.includes(cut(value, ...span(on))) !== negated;
  const name = Object.keys(variants).find((each) => (variants[each].when ?? []).every(holds));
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
    const bans = withTest(checks, "forbid").filter((check) => check.of.includes(code));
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
  for (const { of, origin } of withTest(checks, "require")) {
    for (const code of of.filter((each) => !meant.includes(each))) {
      meant.push(code);
      found.push(fault("missing-subfield", { subfield: code, origin }));
    }
  }
  for (const check of checks) {
    const { test, of, min = 0, max = Infinity } = check;
    if (test === "count" && (indexesOf(mended, of).length > max || indexesOf(meant, of).length < min)) {
      found.push(countFault(check, codes));
    } else if (test === "order") {
      found.push(...orderFaults(check, codes.map((code) => (mended.includes(code) ? code : ""))));
    } else if (!["count", "require", "forbid", "fits"].includes(test)) {
      throw new Error(`unknown test: ${test}`);
    }
  }
  return found;
}

function countFault({ of, max, origin }, codes) {
  const indexes = indexesOf(codes, of);
  const index = indexes[max];
  const subfield = codes[index] ?? (of.length === 1 ? of[0] : undefined);
  return fault("subfield-count", { subfield, index, origin, details: { count: indexes.length, of } });
}

function orderFaults({ of, origin }, codes) {
  let latest;
  for (const index of indexesOf(codes, of)) {
    const subfield = codes[index];
    if (of.indexOf(subfield) < of.indexOf(latest)) {
      return [fault("subfield-order", { subfield, index, origin, allowed: of, details: { other: `$${latest}` } })];
    }
    latest = subfield;
  }
  return [];
}

// The subfields that should not be there, a forbidden repeat among them.
function rejectedIndexes(codes, found) {
  const refusals = found.filter((each) => /^(undefined|forbidden|repeated)-subfield$/.test(each.kind));
  const isRejected = (index) =>
    size(codes[index]) !== 1 || refusals.some((each) => each.subfield === codes[index] && index >= each.index);
  return new Set([...codes.keys()].filter(isRejected));
}

// The subfield's own content, then that of each rule that checks it.
function valueFaults(table, code, value, checks) {
  const fitting = withTest(checks, "fits").filter((check) => check.of.includes(code));
  const results = [{ content: entry(table.contents, code) }, ...fitting].map(({ content = {}, origin }) =>
    amended(contentFaults(content, value), { origin }),
  );
  // Two warnings on a value are one fault; an error says more than a warning.
  const found = results.find((each) => each.some(isError)) ?? results.find((each) => each.length) ?? [];
  return value ? found : [emptyFault(found)];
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

// Before the first filing character, these are always counted.
const OPENING = ' "([{<\xab\xbb\u201c\u201d\u201e\u2039\xbf\xa1\u2026';
const OPENING_RUN = `(?:[${OPENING.replace("[", "\\[")}]|\\.\\.\\.|--)*`;
// A word ends at a space, or with the apostrophe or hyphen that joins it to the next.
const FIRST_WORD = new RegExp(`^${OPENING_RUN}([^\\n][^ '-]*['-]?)${OPENING_RUN}`, "u");
const LONGEST_START = 64;
const HIGHEST_COUNT = 9;

// A diacritic counts as a character, however it is encoded.
const decomposed = (text) => translated(text.normalize("NFD"), "\u2019\u02bc\xa0", "'' ");

// The characters before the first filing one; 0 without an initial article.
function articleLength(text, articles) {
  const [start, word] = FIRST_WORD.exec(text) ?? [];
  const isArticle = word && articles.some((each) => decomposed(each).toLowerCase() === word.toLowerCase());
  return isArticle && start !== text && size(start) <= HIGHEST_COUNT ? size(start) : 0;
}

// The language of the title is unknown, so any break between words could be right.
function couldBeRight(text, count) {
  const [last, first] = characters(text).slice(count - 1);
  if (first === undefined || OPENING.includes(first)) return false;
  const inWord = (character) => /[\p{L}\p{N}\p{M}]/u.test(character);
  if (!inWord(last)) return true;
  // A script without letter case may join its article to the word, and an ayn or alif may be counted.
  const caseless = /\p{L}/u.test(first) && first.toLowerCase() === first.toUpperCase();
  return inWord(first) && (caseless || /\p{Lm}/u.test(last));
}

function nonfilingFaults({ indicator, subfield, articles = {}, origin }, indicators, codes, values) {
  const value = indicators[indicator - 1];
  if (!/^[1-9]$/.test(value) || !codes.includes(subfield)) return [];
  const count = Number(value);
  const text = decomposed(cut(values[codes.indexOf(subfield)], 0, LONGEST_START));
  const expected = articleLength(text, Object.values(articles).flat());
  if (count === expected || couldBeRight(text, count)) return [];
  const details = { skipped: cut(text, 0, count).normalize("NFC") };
  return [fault("nonfiling-count", { indicator, value, origin, details, allowed: expected ? [`${expected}`] : [] })];
}

const conventionFaults = (convention, indicators, codes, values) =>
  convention.look_at ? textFaults(convention, codes, values) : nonfilingFaults(convention, indicators, codes, values);

// An alternate stands for another field, in a second script, and is judged by that field's definition.

// The alternate's linking subfield, the tag that it names, and that tag again if it can be stood for.
function linkOf(format, alternate, subfields) {
  const [subfield] = alternate.stands_for;
  const index = subfields.findIndex(([code]) => code === subfield);
  if (index < 0) return {};
  const value = subfields[index][1];
  const named = /^([0-9A-Za-z]{3})-[0-9]/.exec(value)?.[1];
  const table = format.table(named);
  const possible = table && !table.control && !table.forbidden && !table.stands_for;
  return { where: { subfield, index, value }, named, standsFor: possible ? named : undefined };
}

// The table that judges it. What its link holds is for its own table to say.
function asAlternate(alternate, tag, original) {
  const contents = { ...original.contents, ...alternate.contents };
  return { ...original, ...original.through?.[tag], contents, conventions: [] };
}

function alternateFaults(format, alternate, field) {
  const { where, named, standsFor } = linkOf(format, alternate, field.subfields);
  const table = standsFor ? asAlternate(alternate, field.tag, format.table(standsFor)) : alternate;
  const found = partFaults(format, table, field);
  const isOnLink = (each) => each.subfield === alternate.stands_for[0];
  if (standsFor) return found.map((each) => (isOnLink(each) ? each : { ...each, standsFor }));
  if (!where || found.filter(isOnLink).some(isError) || (named && format.isLocal(named))) return found;
  return [...found, fault(named ? "impossible-link" : "unreadable-link", { ...where, details: { other: named } })];
}

// Checks one field: `{tag, value}`, or `{tag, indicators, subfields: [[code, value], ...]}`.

const ANYTHING = { open: true };

function fieldFaults(format, field) {
  const { tag, value, subfields } = field;
  const table = format.table(tag);
  if (tag === LEADER && !subfields) return amended(controlFaults(table, tag, value), { tag });
  const ban = withTest(format.checks, "forbid").find(({ of, when }) => !when && of.includes(tag));
  const found = table?.forbidden || ban
    ? [fault("forbidden-field", { origin: table?.forbidden ? undefined : ban.origin })]
    : inOrder(allowedFieldFaults(format, table, field));
  const wrong = found.some(isError);
  return amended(found.filter((each) => !(wrong && each.rule === "convention")), { tag, occurrence: tag ? 1 : null });
}

function allowedFieldFaults(format, table, field) {
  const { tag, value, subfields } = field;
  if (!/^[0-9A-Za-z]{3}$/.test(tag)) return [fault("malformed-tag", { value: tag })];
  if (tag === LEADER) return [fault("leader-as-field")];
  if (!table) {
    const found = format.isLocal(tag) ? [] : [fault("undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field)];
    return value || found.length ? found : [emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlFaults(table, tag, value)];
  return [...found, ...(table.stands_for ? alternateFaults : partFaults)(format, table, field)];
}

// The indicators and subfields of a data field
function partFaults(format, table, { indicators, subfields }) {
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const holds = ({ on, values: wanted = [], negated = false }) => {
    if (on === "subfield") return codes.some((code) => wanted.includes(code)) !== negated;
    const value = on.startsWith("indicator") ? indicators[on.at(-1) - 1] : "";
    return size(value) === 1 && wanted.includes(value) !== negated;
  };
  const applying = (all = []) => all.filter(({ when = [] }) => when.every(holds));
  const checks = applying(table.checks);
  const found = indicators.flatMap((value, index) => indicatorFaults(format, table, index + 1, value));
  if (!subfields.length) return [...found, fault("no-subfields")];
  found.push(...subfieldCodeFaults(format, table, codes, checks));
  found.push(...checkFaults(codes, checks, found));
  const rejected = rejectedIndexes(codes, found);
  for (const [index, [subfield, value]] of subfields.entries()) {
    if (!rejected.has(index)) found.push(...amended(valueFaults(table, subfield, value, checks), { subfield, index }));
  }
  if (values.includes("")) return found;
  const conventions = table.conventions?.map((each, number) => ({ ...each, origin: `convention ${number}` }));
  return [...found, ...applying(conventions).flatMap((each) => conventionFaults(each, indicators, codes, values))];
}

function indicatorFaults(format, table, indicator, value) {
  const [codes, obsolete] = [table.indicators, table.obsolete_indicators].map((both) => both?.[indicator - 1] ?? []);
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault("malformed-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return format.local_indicator_values.includes(value) ? [] : [fault("undefined-indicator", where)];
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
      .flatMap(({ contents, checks = [] }) => [entry(contents, code), ...checks.map((each) => each.of.includes(code) && each.content)])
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
  if (kind === "undefined-field" || kind === "malformed-tag") return Boolean(format.table(value));
  return content ? !wholeFault(content, value) : kind.startsWith("undefined") && allowed.includes(value);
}

function hint(wording) {
  const { format, fault } = wording;
  if (fault.rule === "convention" || fault.rule.startsWith("deprecated")) return "";
  const isCode = fault.kind === "undefined-subfield";
  const found = (isCode ? fault.subfield : fault.kind === "undefined-field" ? fault.tag : fault.value) ?? "";
  const hidden = characters(found).find(isInvisible);
  if (hidden) return wording.say("invisible", { character: described(wording, hidden) });
  const meant = lookalikes(cut(found, 0, LONGEST_NEAR_MISS)).find((each) => wouldPass(format, fault, each));
  if (!meant) return "";
  const sign = meant.includes(" ") && characters(found).find((each) => BLANK_SIGNS.includes(each));
  if (sign) return wording.say("sign-for-blank", { sign: wording.quoted(sign) });
  const question = wording.say("near-miss", { suggestion: isCode ? `$${meant}` : wording.quoted(meant) });
  const foreign = isAscii(meant) && characters(found).find((each) => !isAscii(each));
  if (!foreign) return question;
  return `${wording.say("lookalike", { value: wording.quoted(foreign), name: described(wording, foreign) })} ${question}`;
}

// Puts a fault into words: the place and its label, what is wrong, and what is allowed.

// Beyond this many, the allowed values go without their labels.
const MAX_LABELLED = 4;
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
    this.origin = origin ? this.words(origin, fault.rule === "undefinedField" ? "" : this.judgedAs) : {};
    const owner = position && origin ? origin : subfield ? `$${subfield}` : "";
    this.own = this.words(indicator ? `indicator${indicator}` : owner + (position ? `/${position}` : ""));
    // Where the content that was checked is described: a variant and a rule have their own.
    this.checked = origin && !this.fixed ? this.origin : this.own;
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
    const { kind, allowed, details = {}, value = "" } = this.fault;
    const obsolete = kind === "obsolete-code";
    const label = obsolete && entry(this.checked.codes, value);
    const year = obsolete ? entry(this.checked.years, value) : this.own.year;
    const ending = label ? "-labelled" : kind.startsWith("forbidden") && this.profile ? "-by-profile" : "";
    return this.say(kind + ending, {
      ...details,
      label,
      value: this.found(value),
      length: size(value),
      expected: this.series(this.ranges(allowed)),
      field: this.labelled(this.judgedAs, this.words("").label),
      format: this.formats[this.format.name],
      profile: this.profile,
      since: year ? this.say("since", { year }) : "",
      skipped: this.quoted(details.skipped ?? ""),
      names: this.series(details.of?.map((code) => `$${code}`) ?? []),
    });
  }

  found(value) {
    if (this.fixed && value === " ") return this.say("blank");
    return this.quoted(this.fixed && !value.includes("#") ? value.replaceAll(" ", "#") : value);
  }

  *advice() {
    const { kind, rule, content } = this.fault;
    if (!content && !/^(length|nonfiling)/.test(kind)) yield this.origin.text;
    const choices = this.choices();
    if (choices) yield this.say(this.headingOfChoices(), { choices });
    const byProfile = Object.keys(this.origin).length || content || rule.startsWith("missing");
    if (byProfile && this.profile && !kind.startsWith("forbidden")) yield this.say("profile", { profile: this.profile });
  }

  headingOfChoices() {
    const { kind, rule, position, allowed } = this.fault;
    if (kind === "pattern" || rule === "convention") return "expected";
    if (kind === "undefined-subfield") return "allowed-subfields";
    return position?.includes("-") && allowed.some((each) => size(each) === 1) ? "allowed-each" : "allowed";
  }

  choices() {
    const { kind, allowed, content } = this.fault;
    const { form } = this.checked;
    const matching = (pattern) => this.say("pattern", { pattern }, "words");
    if (kind === "undefined-subfield") return allowed.map((code) => `$${code}`).join(", ");
    if (kind.startsWith("nonfiling")) return allowed.join("");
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

// The way in.

function fromMarcInJson(field) {
  const [[tag, body]] = Object.entries(field);
  if (typeof body === "string") return { tag, value: body };
  return { tag, indicators: [body.ind1, body.ind2], subfields: body.subfields.flatMap(Object.entries) };
}

// The findings of a field, given as a cataloguer types it or as well-formed MARC-in-JSON.
// They have the keys of Python's `Finding`, with null for what does not apply.
marcsmith.check = (formatName, given, language) => {
  const format = formatNamed(formatName);
  const field = typeof given === "string" ? readNotation(format, given) : fromMarcInJson(given);
  const faults = field ? fieldFaults(format, field) : [fault("malformed-notation", { value: given })];
  return faults.map((each) => ({
    rule: each.rule,
    severity: each.severity,
    format: formatName,
    tag: each.tag || null,
    occurrence: each.occurrence ?? null,
    indicator: each.indicator ?? null,
    subfield: each.subfield ?? null,
    position: each.position ?? null,
    value: each.value ?? null,
    allowed: [...each.allowed],
    message: new Wording(format, each, language).message(),
  }));
};
})();
