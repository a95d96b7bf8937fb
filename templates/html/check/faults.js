// A fault is a finding before it is worded.

// `index` is that of the subfield. `origin` names the variant, rule or convention in the labels.
function fault(kind, where) {
  const [rule, severity] = data("rules").kinds[kind];
  return { kind, rule, severity, allowed: [], ...where };
}

const isError = (each) => each?.severity === "error";
const amended = (faults, where) => faults.map((each) => ({ ...each, ...where }));

// What is said of an empty value, in place of the faults that its content `found`.
const emptyFault = (found) => fault(found.some(isError) ? "value-needed" : "empty", { value: "" });

// The tag, the indicators, each subfield, and last what is absent.
function inOrder(faults) {
  const isAbsent = (each) => ["missingSubfield", "subfieldCount"].includes(each.rule);
  const rank = (each) => (each.index === undefined ? (isAbsent(each) ? 4 : (each.indicator ?? 0)) : 3);
  return [...faults].sort((one, other) => rank(one) - rank(other) || (one.index ?? 0) - (other.index ?? 0));
}
