// A fault is a finding before it is worded.

// `fieldIndex` is that of the field, and `index` that of the subfield.
// `origin` names the variant, rule or convention in the labels.
function fault(kind, where) {
  const [rule, severity] = data("rules").kinds[kind];
  return { kind, rule, severity, allowed: [], ...where };
}

const isError = (each) => each?.severity === "error";
const amended = (faults, where) => faults.map((each) => ({ ...each, ...where }));

// The fault as that of a check, whose severity makes no error of an obsolete code.
function breach({ origin, severity }, found) {
  const keeps = !severity || (severity === "error" && found.kind === "obsolete-code");
  return { ...found, origin, severity: keeps ? found.severity : severity };
}

// A breach is an error, and so may explain other faults away.
const isBinding = ({ severity = "error" }) => severity === "error";

// What is said of an empty value, in place of the faults that its content `found`.
const emptyFault = (found) => fault(found.some(isError) ? "value-needed" : "empty", { value: "" });

// The leader, then in each field the tag, the indicators, each subfield and what is absent; last the absent fields.
function rank({ fieldIndex, index, indicator, rule }) {
  if (fieldIndex === undefined) return [rule === "missingField" ? 2 : 0, 0, 0, 0];
  if (index !== undefined) return [1, fieldIndex, 3, index];
  return [1, fieldIndex, ["missingSubfield", "subfieldCount"].includes(rule) ? 4 : (indicator ?? 0), 0];
}

// With the severity that a profile gives it. The last of the profile's entries that fits holds.
function regraded({ regradings }, found, ownTag) {
  const isWithin = (position) => found.position && span(position)[0] <= span(found.position)[0] && span(found.position)[0] < span(position)[1];
  const fits = ({ rule, tag, subfield, position }) =>
    rule === found.rule &&
    (!tag || [ownTag, found.standsFor].some((each) => each && matches(tag, each))) &&
    (!subfield || subfield === found.subfield) &&
    (!position || isWithin(position));
  return { ...found, severity: regradings.findLast(fits)?.severity ?? found.severity };
}

// The faults that are worth telling, in order, each with its tag and occurrence.
function placed(format, found, fields) {
  const faults = found.map((each) => regraded(format, each, fields[each.fieldIndex]?.tag ?? each.tag));
  const byRank = (one, other) => rank(one).map((each, at) => each - rank(other)[at]).find(Boolean) ?? 0;
  const isTold = (each) => {
    const beside = faults.filter(({ fieldIndex }) => fieldIndex === each.fieldIndex);
    const ban = beside.find((other) => other.kind === "forbidden-field" && isError(other));
    return ban ? ban === each : !(each.rule === "convention" && beside.some((other) => isError(other) && other.rule !== "convention"));
  };
  return faults.filter(isTold).sort(byRank).map((each) => {
    if (each.fieldIndex === undefined) return each;
    const { tag } = fields[each.fieldIndex];
    return { ...each, tag, occurrence: fields.slice(0, each.fieldIndex + 1).filter((field) => field.tag === tag).length };
  });
}
