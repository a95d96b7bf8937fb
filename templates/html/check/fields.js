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
    const found = format.isLocal(tag) ? localTagFaults(format, tag) : [fault(table ? "forbidden-field" : "undefined-field")];
    if (subfields) return [...found, ...partFaults(format, ANYTHING, field, places)];
    return value || found.some(isError) ? found : [...found, emptyFault([])];
  }
  if (table.control && subfields) return [fault("control-expected")];
  if (!table.control && !subfields) return [fault("data-expected", { value })];
  const found = table.obsolete ? [fault("obsolete-field")] : [];
  if (table.control) return [...found, ...controlValueFaults(format, table, field, places, variant)];
  return [...found, ...(table.stands_for ? alternateFaults : partFaults)(format, table, field, places)];
}

// Letters among digits may be a slip for the tag of a current field.
function localTagFaults(format, tag) {
  const isCurrent = (table) => table && !table.obsolete && !table.forbidden;
  const isSlip = !/^([0-9]+|[A-Za-z]+)$/.test(tag) && lookalikes(tag).some((each) => /^[0-9]+$/.test(each) && isCurrent(format.table(each)));
  return isSlip ? [fault("mistyped-tag")] : [];
}

// Signs in place of blanks are one fault, and the field is then checked as it was meant.
function controlValueFaults(format, table, field, places, variant) {
  const faultsOf = (each) => controlFaults(table, each.value, variant ?? variantOf(table, each, places));
  let found = faultsOf(field);
  // Where a profile grades such faults, one that is mild must not stand for one that is not.
  const graded = format.regradings.some(({ rule }) => rule === "undefinedCode" || rule === "patternMismatch");
  const signed = found.filter((each) => !graded && each.position && signIn(each.value ?? ""));
  const meant = { ...field, value: asBlanks(field.value) };
  const left = signed.length ? faultsOf(meant) : [];
  const cured = signed.filter(({ position }) => !left.some((each) => each.position === position));
  if (cured.length) {
    const details = signed.length > 1 ? { count: signed.length } : undefined;
    [field, found] = [meant, [{ ...(cured.find(isError) ?? cured[0]), kind: "signs-for-blanks", details }, ...left]];
  }
  return [...found, ...valueRuleFaults(applying(table.checks, places, field), field, places, found)];
}

// The indicators and subfields of a data field
function partFaults(format, table, field, places) {
  const { indicators, subfields } = field;
  const codes = subfields.map(([code]) => code);
  const values = subfields.map(([, value]) => value);
  const wrong = indicators.flatMap((value, index) => indicatorFaults(format, table, index + 1, value));
  const signs = wrong.filter(({ kind, value, allowed }) => kind === "undefined-indicator" && allowed.includes(" ") && signIn(value));
  const meant = indicators.map((value, index) => (signs.some((each) => each.indicator === index + 1) ? " " : value));
  // Whoever gives an indicator a local value gives the field a meaning of their own.
  const isLocal = wrong.some(({ kind }) => kind === "local-indicator");
  const checks = applying(table.checks, places, { ...field, indicators: meant }).filter(
    (check) => !isLocal || isBinding(check) || format.regradings.length,
  );
  let found = [
    ...amended(signs.slice(0, 1), { kind: "sign-as-indicator" }),
    ...wrong.filter((each) => !signs.includes(each) && each.kind !== "local-indicator"),
  ];
  if (!subfields.length) return [...found, fault("no-subfields")];
  found.push(...subfieldCodeFaults(format, table, codes, checks));
  found.push(...checkFaults(codes, checks, found));
  const rejected = rejectedIndexes(codes, found);
  for (const [index, [subfield, value]] of subfields.entries()) {
    if (!rejected.has(index)) found.push(...amended(valueFaults(table, subfield, value, checks), { subfield, index }));
  }
  const byRules = valueRuleFaults(checks, field, places, found).filter(({ index }) => !rejected.has(index));
  // A rule that knows what went wrong in an obsolete subfield says more than that it is obsolete.
  const isExplained = ({ index }) => !format.regradings.length && byRules.some((each) => each.index === index && each.severity !== "notice");
  found = [...found.filter((each) => each.kind !== "obsolete-subfield" || !isExplained(each)), ...byRules];
  if (isLocal || values.includes("") || found.some(isError)) return found;
  const conventions = table.conventions?.map((each, number) => ({ ...each, origin: `convention ${number}` }));
  return [...found, ...applying(conventions, places, field).flatMap((each) => conventionFaults(each, indicators, codes, values, places))];
}

function indicatorFaults(format, table, indicator, value) {
  const [codes, obsolete] = [table.indicators, table.obsolete_indicators].map((both) => both?.[indicator - 1] ?? []);
  const where = { indicator, value, allowed: codes };
  if (size(value) !== 1) return [fault(value ? "malformed-indicator" : "empty-indicator", where)];
  if (codes.includes(value) || !(codes.length || obsolete.length)) return [];
  if (obsolete.includes(value)) return [fault("obsolete-code", where)];
  return [fault(format.local_indicator_values.includes(value) ? "local-indicator" : "undefined-indicator", where)];
}
