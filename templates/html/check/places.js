// Reads the values that conditions and checks are about, in a field or in its record.
// A subfield has a list of values. Any other place has one value, or undefined where there is none.

// The first character of `06`, `07-10` or `LDR/06`, and the one after its last.
function span(place) {
  const [first, last = first] = place.split("/").at(-1).split("-").map(Number);
  return [first, last + 1];
}

const pieceAt = (place, value) => (size(value) >= span(place)[1] ? cut(value, ...span(place)) : undefined);

// A place in the field that is being judged has no tag.
const isOwn = (place) => !/^[0-9A-Za-z]{3}/.test(place) || place.startsWith("indicator");
const listed = (found) => [found ?? []].flat();

// The values at a place without a tag, each with the `index` of its subfield.
function located(place, { value, indicators, subfields }) {
  let found = [];
  if (!subfields) {
    if (value !== undefined && /^(\/|$)/.test(place)) found = [{ value: place ? pieceAt(place, value) : value }];
  } else if (place.startsWith("$")) {
    const own = subfields.flatMap(([code, value], index) => (code === place[1] ? [{ index, value }] : []));
    found = place.length > 2 ? own.map((each) => ({ ...each, value: pieceAt(place, each.value) })) : own;
  } else if (place.startsWith("indicator")) {
    found = [indicators[place.at(-1) - 1]].filter((each) => size(each) === 1).map((value) => ({ value }));
  }
  return found.filter((each) => each.value !== undefined);
}

// How much of its record is at hand: all of it, some fields, or only the one that is being judged.
const [WHOLE, EXCERPT, ALONE] = ["record", "fields", "field"];

class Places {
  // `assumed` holds conditions that are taken to be met.
  constructor(format, leader, fields, extent, assumed = []) {
    Object.assign(this, { format, leader, fields, extent, assumed });
  }

  at(place) {
    const [tag, own] = [place.slice(0, 3), place.slice(3)];
    const fields = this.fields.filter((each) => each.tag === tag);
    if (own.startsWith("$")) {
      const isKnown = this.extent === WHOLE || (this.extent === EXCERPT && fields.length);
      return isKnown ? fields.flatMap((field) => located(own, field).map((each) => each.value)) : undefined;
    }
    const value = tag === LEADER ? this.leader : fields.find((each) => !each.subfields)?.value;
    const lengths = this.format.table(tag)?.content?.lengths;
    // In a value of the wrong length the characters have shifted, and would only mislead.
    if (value === undefined || (lengths && !lengths.includes(size(value)))) return undefined;
    return own ? pieceAt(place, value) : value;
  }

  read(place, field) {
    if (!isOwn(place)) return this.at(place);
    const values = located(place, field).map((each) => each.value);
    return place.startsWith("$") ? values : values[0];
  }
}
