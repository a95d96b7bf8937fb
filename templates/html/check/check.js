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
