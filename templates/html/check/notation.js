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
