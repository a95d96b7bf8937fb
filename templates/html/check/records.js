// Checks a whole record, or a field by itself.

function leaderFaults(format, leader, places) {
  const table = format.table(LEADER);
  return amended(controlFaults(table, leader, variantOf(table, LEADER, leader, places)), { tag: LEADER });
}

// The leader may be undefined.
function recordFaults(format, leader, fields) {
  const places = placesOf(format, leader, fields);
  const found = leader === undefined ? [] : leaderFaults(format, leader, places);
  found.push(...fields.flatMap((field, fieldIndex) => amended(fieldFaults(format, field, places), { fieldIndex })));
  found.push(...recordRuleFaults(format, fields, places));
  return placed([...found, ...format.alternates.flatMap((tag) => partnerFaults(format, tag, fields, found))], fields);
}

// The faults that a field has whatever record it is in, or in one that selects `variant`.
function loneFieldFaults(format, field, variant) {
  const places = placesOf(format, undefined, [field]);
  if (field.tag === LEADER && !field.subfields) return leaderFaults(format, field.value, places);
  const bans = withTest(format.checks, "forbid").filter(({ of, when }) => !when && of.includes(field.tag));
  const found = [...fieldFaults(format, field, places, variant), ...bans.map(({ origin }) => fault("forbidden-field", { origin }))];
  return placed(amended(found, { fieldIndex: 0 }), [field]);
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
