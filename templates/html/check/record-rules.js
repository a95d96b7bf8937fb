// Which fields a record may have, and how many.

// `1XX` for 100 and 111.
const commonTag = (tags) => characters(tags[0]).map((each, at) => (tags.every((tag) => tag[at] === each) ? each : "X")).join("");

function recordRuleFaults(format, fields, places) {
  const tags = fields.map(({ tag }) => tag);
  const holds = (condition) =>
    condition.on === "field" ? indexesOf(tags, condition.values).length > 0 !== Boolean(condition.negated) : meets(places, condition);
  const checks = format.checks.filter(({ when = [] }) => when.every(holds));
  const found = [];
  // What a count leaves out: a field that is already reported is one fault.
  const reported = new Set();
  const unreported = (of) => indexesOf(tags, of).filter((index) => !reported.has(index));
  for (const { of, origin } of withTest(checks, "forbid")) {
    for (const fieldIndex of unreported(of)) {
      reported.add(fieldIndex);
      found.push(fault("forbidden-field", { fieldIndex, origin }));
    }
  }
  for (const tag of new Set(tags)) {
    const [table, [, ...repeats]] = [format.table(tag), unreported([tag])];
    if (!repeats.length || !table || table.repeatable || table.forbidden || tag === LEADER) continue;
    repeats.forEach((index) => reported.add(index));
    found.push(fault("repeated-field", { fieldIndex: repeats[0], details: { count: repeats.length + 1 } }));
  }
  const missing = [];
  for (const { of, origin } of withTest(checks, "require")) {
    for (const tag of of.filter((each) => !tags.includes(each) && !missing.includes(each))) {
      missing.push(tag);
      found.push(fault("missing-field", { tag, origin }));
    }
  }
  for (const { of, origin, min = 0, max } of withTest(checks, "count")) {
    const [count, surplus] = [indexesOf(tags, of).length, unreported(of)[max]];
    const where = { origin, allowed: of, details: { count, of, min, max } };
    if (surplus !== undefined) found.push(fault("too-many-fields", { ...where, fieldIndex: surplus }));
    else if (count < min && !indexesOf(missing, of).length) found.push(fault("too-few-fields", { ...where, tag: commonTag(of) }));
  }
  return found;
}
