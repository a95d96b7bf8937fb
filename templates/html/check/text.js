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
