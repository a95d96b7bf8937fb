// Whether the conditions of a check hold, and which fields a selector picks.

// A condition on a place that has no value fails, negated or not. A subfield may have none.
function answers({ values = [], pattern, negated = false }, found) {
  const isWanted = (value) => (pattern === undefined ? values.includes(value) : matches(pattern, value));
  return found !== undefined && listed(found).some(isWanted) !== negated;
}

function holds(condition, places, field) {
  const { on = "", selectors = [], negated = false } = condition;
  if (places.assumed.some((each) => JSON.stringify(each) === JSON.stringify(condition))) return true;
  if (on === "subfield") return answers(condition, field.subfields?.map(([code]) => code) ?? []);
  if (on !== "field") return answers(condition, places.read(on, field));
  // Only a whole record is known to lack a field.
  const isKnown = places.extent === WHOLE || (places.extent === EXCERPT && !negated);
  return isKnown && picked(selectors, places).length > 0 !== negated;
}

// Those of the checks, conventions or selectors whose conditions hold.
const applying = (all = [], places, field = {}) => all.filter(({ when = [] }) => when.every((each) => holds(each, places, field)));

// The indexes of the fields that any of the selectors picks.
const picked = (selectors, places) =>
  [...places.fields.keys()].filter((index) => {
    const field = places.fields[index];
    return applying(selectors.filter(({ tags }) => tags.includes(field.tag)), places, field).length;
  });

// A condition on the field's own tag reads this occurrence.
function variantOf({ variants = {} }, { tag, value }, places) {
  const isMet = (each) => answers(each, each.on.startsWith(tag) ? pieceAt(each.on, value) : places.at(each.on));
  return Object.keys(variants).find((name) => (variants[name].when ?? []).every(isMet));
}
