// Checks one field: `{tag, value}`, or `{tag, indicators, subfields: [[code, value], ...]}`.

const ANYTHING = { open: true };

function fieldFaults(format, field) {
  const { tag, value, subfields } = field;
  const table = format.table(tag);
  if (tag === format.leader && !subfields) return amended(controlFaults(table, value), { tag });
  const ban = entry(format.ruledOut, tag);
  const found = table?.forbidden || ban
    ? [fault("forbidden-field", { origin: table?.forbidden ? undefined : ban })]
    : inOrder(allowedFieldFaults(format, table, field));
  const wrong = found.some(isError);
  return amended(found.filter((each) => !(wrong && each.rule === "convention")), { tag, occurrence: tag ? 1 : null });
}

function allowedFieldFaults(format, table, field) {
  const { tag, value, subfields } = field;
  if (!/^[0-9A-Za-z]{3}$/.test(tag)) return [fault("malformed-tag", { value: tag })];
  if (tag === format.leader) return [fault("leader-as-field")];
  if (!table) {
    const found = format.isLocal(tag) ? [] : [fault("undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field)];
    return value || found.length ? found : [emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlFaults(table, value)];
  return [...found, ...(table.link ? twinFaults : partFaults)(format, table, field)];
}

// The indicators and subfields of a data field
function partFaults(format, table, { indicators, subfields }) {
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const holds = ({ indicator, values: wanted = [], negated = false }) =>
    indicator ? wanted.includes(indicators[indicator - 1]) : codes.some((code) => wanted.includes(code)) !== negated;
  const applying = (all = []) => all.filter(({ when = [] }) => when.every(holds));
  const rules = applying(table.rules);
  const found = indicators.flatMap((value, index) => indicatorFaults(format, table, index + 1, value));
  if (!subfields.length) return [...found, fault("no-subfields")];
  found.push(...subfieldCodeFaults(format, table, codes, rules));
  found.push(...ruleFaults(table, codes, rules, found));
  const rejected = rejectedIndexes(codes, found);
  for (const [index, [subfield, value]] of subfields.entries()) {
    if (!rejected.has(index)) found.push(...amended(valueFaults(table, subfield, value, rules), { subfield, index }));
  }
  if (values.includes("")) return found;
  return [...found, ...applying(table.conventions).flatMap((each) => conventionFaults(each, indicators, codes, values))];
}

function indicatorFaults(format, table, indicator, value) {
  const { codes = [], obsolete = [] } = table[`indicator${indicator}`] ?? {};
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault("malformed-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return format.localIndicators.includes(value) ? [] : [fault("undefined-indicator", where)];
}
