// A fault is a finding before it is worded.

// By the key of its message, the rule and severity of each kind of fault.
const KINDS = {
  "malformed-notation": ["invalidStructure", "error"],
  "malformed-tag": ["invalidStructure", "error"],
  "malformed-indicator": ["invalidStructure", "error"],
  "malformed-code": ["invalidStructure", "error"],
  "leader-as-field": ["invalidStructure", "error"],
  "control-expected": ["invalidStructure", "error"],
  "data-expected": ["invalidStructure", "error"],
  "no-subfields": ["invalidStructure", "error"],
  "empty": ["invalidStructure", "warning"],
  "value-needed": ["invalidStructure", "error"],
  "undefined-field": ["undefinedField", "error"],
  "forbidden-field": ["undefinedField", "error"],
  "obsolete-field": ["deprecatedField", "warning"],
  "undefined-indicator": ["invalidIndicator", "error"],
  "undefined-subfield": ["undefinedSubfield", "error"],
  "forbidden-subfield": ["unexpectedSubfield", "error"],
  "obsolete-subfield": ["deprecatedSubfield", "warning"],
  "repeated-subfield": ["nonrepeatableSubfield", "error"],
  "missing-subfield": ["missingSubfield", "error"],
  "subfield-count": ["subfieldCount", "error"],
  "subfield-order": ["subfieldOrder", "warning"],
  "length": ["invalidLength", "error"],
  "pattern": ["patternMismatch", "error"],
  "check-digit": ["invalidChecksum", "error"],
  "digit-count": ["invalidChecksum", "error"],
  "undefined-code": ["undefinedCode", "error"],
  "unlisted-code": ["undefinedCode", "warning"],
  "obsolete-code": ["deprecatedCode", "warning"],
  "unreadable-link": ["invalidLinkage", "error"],
  "impossible-link": ["invalidLinkage", "error"],
  "convention": ["convention", "notice"],
  "nonfiling-count": ["convention", "notice"],
};

// `index` is that of the subfield. `origin` names the variant, rule or convention in the labels.
function fault(kind, where) {
  const [rule, severity] = KINDS[kind];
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
