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
