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
