// Checks one field: `{tag, value}`, or `{tag, indicators, subfields: [[code, value], ...]}`.
// One that has a tag alone could not be read, and has been reported.

const ANYTHING = { open: true };

function fieldFaults(format, field, places, variant) {
  const { tag, value, subfields } = field;
  if (!subfields && value === undefined) return [];
  if (!/^[0-9A-Za-z]{3}$/.test(tag)) return [fault("malformed-tag", { value: tag })];
  if (tag === LEADER) return [fault("leader-as-field")];
  const table = format.table(tag);
  if (!table || table.forbidden) {
    const found = format.isLocal(tag) ? [] : [fault(table ? "forbidden-field" : "undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field, places)];
    return value || found.length ? found : [emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlValueFaults(table, field, places, variant)];
  return [...found, ...(table.stands_for ? alternateFaults : partFaults)(format, table, field, places)];
}

function controlValueFaults(table, field, places, variant = variantOf(table, field, places)) {
  const found = controlFaults(table, field.value, variant);
  return [...found, ...valueRuleFaults(applying(table.checks, places, field), field, places, found)];
}

// The indicators and subfields of a data field
function partFaults(format, table, field, places) {
  const { indicators, subfields } = field;
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const checks = applying(table.checks, places, field);
  const found = indicators.flatMap((value, index) => indicatorFaults(format, table, index + 1, value));
  if (!subfields.length) return [...found, fault("no-subfields")];
  found.push(...subfieldCodeFaults(format, table, codes, checks));
  found.push(...checkFaults(codes, checks, found));
  const rejected = rejectedIndexes(codes, found);
  for (const [index, [subfield, value]] of subfields.entries()) {
    if (!rejected.has(index)) found.push(...amended(valueFaults(table, subfield, value, checks), { subfield, index }));
  }
  found.push(...valueRuleFaults(checks, field, places, found).filter(({ index }) => !rejected.has(index)));
  if (values.includes("") || found.some(isError)) return found;
  const conventions = table.conventions?.map((each, number) => ({ ...each, origin: `convention ${number}` }));
  return [...found, ...applying(conventions, places, field).flatMap((each) => conventionFaults(each, indicators, codes, values, places))];
}

function indicatorFaults(format, table, indicator, value) {
  const [codes, obsolete] = [table.indicators, table.obsolete_indicators].map((both) => both?.[indicator - 1] ?? []);
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault("malformed-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return format.local_indicator_values.includes(value) ? [] : [fault("undefined-indicator", where)];
}
