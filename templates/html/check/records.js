// Checks a whole record, or a field by itself.

const leaderFaults = (format, value, places) =>
  amended(controlValueFaults(format, format.table(LEADER), { tag: LEADER, value }, places), { tag: LEADER });

// A few fields are not the whole record, which may have what they lack.
const isAboutAbsence = ({ rule, kind }) => rule === "missingField" || kind === "no-partner";

// The leader of an excerpt may be undefined.
function recordFaults(format, leader, fields, extent = WHOLE) {
  const places = new Places(format, leader, fields, extent);
  const found = leader === undefined ? [] : leaderFaults(format, leader, places);
  found.push(...fields.flatMap((field, fieldIndex) => amended(fieldFaults(format, field, places), { fieldIndex })));
  found.push(...recordRuleFaults(format, places), ...duplicateFaults(format, fields));
  found.push(...format.alternates.flatMap((tag) => partnerFaults(format, tag, fields, found)));
  return placed(format, extent === WHOLE ? found : found.filter((each) => !isAboutAbsence(each)), fields);
}

// The faults that a field has whatever record it is in, or in one that selects `variant`.
function loneFieldFaults(format, field, variant) {
  const places = new Places(format, undefined, [field], ALONE, format.table(field.tag)?.variants?.[variant]?.when);
  if (field.tag === LEADER && !field.subfields) return placed(format, leaderFaults(format, field.value, places), []);
  const found = fieldFaults(format, field, places, variant);
  const ban = withTest(format.checks, "forbid").find((check) => !check.when && indexesFor(check, places).length);
  if (ban) found.push(breach(ban, fault("forbidden-field")));
  return placed(format, amended(found, { fieldIndex: 0 }), [field]);
}

const summaries = () => Object.entries(data("rules").summaries);
const identifiable = () => summaries().filter(([, each]) => each.identified_by);

// The name of the format that a leader selects, if any.
function formatOf(leader) {
  if (summaries().length === 1) return summaries()[0][0];
  const selects = ({ identified_by: place, identifying_values: current = [], obsolete_identifying_values: obsolete = [] }) =>
    [...current, ...obsolete].includes(cut(leader, ...span(place)));
  return identifiable().find(([, each]) => selects(each))?.[0];
}

// Where a leader selects none, this format lends its words to the finding.
const firstFormat = () => (identifiable()[0] ?? summaries()[0])[0];

function unknownFormatFault(leader) {
  const { identified_by: place, table } = formatNamed(firstFormat());
  if (!place) return fault("unidentifiable", { tag: LEADER, allowed: summaries().map(([name]) => name) });
  const [piece, lengths] = [pieceAt(place, leader), table(LEADER).content?.lengths];
  if (piece === undefined && lengths) return fault("length", { tag: LEADER, value: leader, allowed: lengths.map(String) });
  const allowed = [...new Set(summaries().flatMap(([, each]) => each.identifying_values ?? []))].sort();
  return fault("unknown-format", { tag: LEADER, position: place.split("/")[1], value: piece ?? "", allowed });
}
