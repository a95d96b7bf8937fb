// What conditions read in the leader and the control fields of a record.

// The first character of `06`, `07-10` or `LDR/06`, and the one after its last.
function span(place) {
  const [first, last = first] = place.split("/").at(-1).split("-").map(Number);
  return [first, last + 1];
}

const pieceAt = (place, value) => (size(value) >= span(place)[1] ? cut(value, ...span(place)) : undefined);

// Makes a function from a place to its value, which is undefined where the record lacks it.
const placesOf = (format, leader, fields) => (place) => {
  const tag = place.slice(0, 3);
  const value = tag === LEADER ? leader : fields.find((each) => each.tag === tag && !each.subfields)?.value;
  const lengths = format.table(tag)?.content?.lengths;
  // In a value of the wrong length the characters have shifted, and would only mislead.
  return value && (!lengths || lengths.includes(size(value))) ? pieceAt(place, value) : undefined;
};

// A condition on a place that the record lacks fails, negated or not.
function meets(places, { on, values = [], negated = false }) {
  const piece = places(on);
  return piece !== undefined && values.includes(piece) !== negated;
}

// A condition on the field's own tag reads this occurrence.
function variantOf({ variants = {} }, tag, value, places) {
  const own = (place) => (place.startsWith(tag) ? pieceAt(place, value) : places(place));
  return Object.keys(variants).find((name) => (variants[name].when ?? []).every((each) => meets(own, each)));
}
