// Checks of the values at a place: what they may be, and how they compare with others.

const VALUE_TESTS = ["fits-at", "equal", "different", "ascending", "among"];

const positionOf = (place) => place.slice(place.startsWith("$") ? 2 : 0).split("/")[1];

// For checks whose conditions hold. A value that is already at fault is not told of again.
function valueRuleFaults(checks, field, places, earlier) {
  const found = [];
  for (const check of checks.filter(({ test }) => VALUE_TESTS.includes(test))) {
    const { place = "", others = [] } = check;
    const own = located(place, field);
    const indicator = place.startsWith("indicator") ? Number(place.at(-1)) : undefined;
    const subfield = place.startsWith("$") ? place[1] : undefined;
    const faults = check.test === "fits-at"
      ? own.flatMap(({ index, value }) => amended(misfits(check, value), { index }))
      : conflicts(check, own, others.map((each) => places.read(each, field)));
    for (const each of faults) {
      const told = breach(check, { ...each, indicator, subfield, position: positionOf(place) ?? each.position });
      if (![...earlier, ...found].some((other) => explains(other, told))) found.push(told);
    }
  }
  return found;
}

function explains(earlier, found) {
  if (earlier.indicator !== found.indicator || earlier.index !== found.index) return false;
  if (["deprecatedField", "deprecatedSubfield"].includes(earlier.rule)) return false;
  if (earlier.position && found.position) {
    const [one, other] = [span(earlier.position), span(found.position)];
    if (one[1] <= other[0] || other[1] <= one[0]) return false;
  }
  return isError(earlier) || !isError(found);
}

function misfits({ place = "", content = {}, avoids }, value) {
  if (avoids !== undefined && matches(avoids, value)) return [fault("avoided", { value, content })];
  const onIndicator = place.startsWith("indicator");
  const found = contentFaults(onIndicator || positionOf(place) ? { ...content, width: size(value) } : content, value);
  if (!onIndicator || found[0]?.kind !== "undefined-code") return found;
  return [fault("undefined-indicator", { value, allowed: found[0].allowed, content: found[0].content })];
}

const descends = (first, second) => [first, second].every((each) => /^[0-9]+$/.test(each)) && BigInt(first) > BigInt(second);

function conflicts({ test, place = "", others = [], part, terms }, own, readings) {
  const compared = (value) => (part === undefined || value === undefined ? value : new RegExp(`^(?:${part})`, "su").exec(value)?.[0]);
  const left = own.map((each) => ({ ...each, found: compared(terms ? entry(terms, each.value) : each.value) })).filter((each) => each.found !== undefined);
  const right = readings.flatMap(listed).map(compared).filter((each) => each !== undefined);
  let wrong = [];
  if (test === "among") {
    // Where a field is judged alone, its record may have the value.
    const isKnown = others.every((each, at) => readings[at] !== undefined || !each.includes("$"));
    wrong = left.filter(({ found }) => isKnown && !right.includes(found));
  } else if (test === "different") {
    const isItself = others.length === 1 && others[0] === place;
    wrong = left.filter(({ found }, at) => (isItself ? left.slice(0, at).map((each) => each.found) : right).includes(found));
  } else if (left.length && right.length && left[0].found !== right[0]) {
    if (test === "equal" || descends(left[0].found, right[0])) wrong = [{ ...left[0], found: right[0] }];
  }
  const kind = test === "among" && terms ? "term-not-among" : `not-${test}`;
  return wrong.map(({ index, value, found }) => fault(kind, { index, value, details: { found, others } }));
}
