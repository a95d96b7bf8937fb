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
