// Checks one field: `{tag, value}`, or `{tag, indicators, subfields: [[code, value], ...]}`.
// One that has a tag alone could not be read, and has been reported.

const ANYTHING = { open: true };

function fieldFaults(format, field, places, variant) {
  const { tag, value, subfields } = field;
  if (!subfields && value === undefined) return [];
  if (!/^[0-9A-Za-z]{3}$/.test(tag)) return [fault("malformed-tag", { value: tag })];
  if (tag === LEADER) return [fault("leader-as-field")];
  const table = format.table(tag);
  if (table?.forbidden) return [fault("forbidden-field")];
  if (!table) {
    const found = format.isLocal(tag) ? [] : [fault("undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field, places)];
    return value || found.length ? found : [emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlFaults(table, value, variant ?? variantOf(table, tag, value, places))];
  return [...found, ...(table.stands_for ? alternateFaults : partFaults)(format, table, field, places)];
}

// The indicators and subfields of a data field
function partFaults(format, table, { indicators, subfields }, places) {
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const holds = (condition) => {
    const { on, values: wanted = [], negated = false } = condition;
    if (on.includes("/")) return meets(places, condition);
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
  return [...found, ...applying(conventions).flatMap((each) => conventionFaults(each, indicators, codes, values, places))];
}

function indicatorFaults(format, table, indicator, value) {
  const [codes, obsolete] = [table.indicators, table.obsolete_indicators].map((both) => both?.[indicator - 1] ?? []);
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault("malformed-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return format.local_indicator_values.includes(value) ? [] : [fault("undefined-indicator", where)];
}
