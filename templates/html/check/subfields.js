// Which subfields a field may have, how many, in what order, and holding what.

const indexesOf = (codes, wanted) => [...codes.keys()].filter((index) => wanted.includes(codes[index]));
const withTest = (checks, test) => checks.filter((check) => check.test === test);

// At most one error for each code, however often it occurs.
function subfieldCodeFaults(format, table, codes, checks) {
  const { once = [], many = [], obsolete_subfields: obsolete = [] } = table;
  return [...new Set(codes)].flatMap((code) => {
    const indexes = indexesOf(codes, [code]);
    const where = { subfield: code, index: indexes[0] };
    if (size(code) !== 1) return fault("malformed-code", { value: code, index: indexes[0] });
    const bans = withTest(checks, "forbid").filter((check) => isBinding(check) && check.of.includes(code));
    if (bans.length) return fault("forbidden-subfield", { ...where, origin: bans[0].origin && bans.at(-1).origin });
    if (![...once, ...many].includes(code)) {
      if (table.open || format.local_subfield_codes.includes(code)) return [];
      const usable = [...once, ...many].filter((each) => !obsolete.includes(each)).sort();
      const lettersFirst = (one, other) => /\p{L}/u.test(other) - /\p{L}/u.test(one);
      return fault("undefined-subfield", { ...where, allowed: usable.sort(lettersFirst) });
    }
    const found = obsolete.includes(code) ? [fault("obsolete-subfield", where)] : [];
    if (once.includes(code) && indexes.length > 1) {
      found.push(fault("repeated-subfield", { ...where, index: indexes[1], details: { count: indexes.length } }));
    }
    return found;
  });
}

// One fault gives one finding, so the checks see the field as if `earlier` were mended.
function checkFaults(codes, checks, earlier) {
  const ofKind = (...kinds) => earlier.filter((each) => kinds.includes(each.kind));
  const rejected = rejectedIndexes(codes, ofKind("repeated-subfield", "forbidden-subfield"));
  const mended = codes.filter((_, index) => !rejected.has(index));
  const mistyped = ofKind("undefined-subfield", "malformed-code");
  const meant = [...codes, ...mistyped.flatMap((each) => lookalikes(each.subfield ?? each.value))];
  const found = [];
  const told = new Set(earlier.filter(isError).map((each) => each.subfield));
  for (const check of checks.filter(({ test }) => test === "require" || test === "forbid")) {
    const isWanted = check.test === "require";
    for (const subfield of check.of) {
      if (told.has(subfield) || (isWanted ? meant.includes(subfield) : !codes.includes(subfield))) continue;
      told.add(subfield);
      if (isWanted && isBinding(check)) meant.push(subfield);
      const index = isWanted ? undefined : codes.indexOf(subfield);
      found.push(breach(check, fault(isWanted ? "missing-subfield" : "forbidden-subfield", { subfield, index })));
    }
  }
  for (const check of checks) {
    const { test, of, min = 0, max = Infinity } = check;
    if (test === "count" && (indexesOf(mended, of).length > max || indexesOf(meant, of).length < min)) {
      found.push(breach(check, countFault(check, codes)));
    } else if (test === "order") {
      const left = codes.map((code) => (mended.includes(code) ? code : ""));
      found.push(...orderFaults(check, left).map((each) => breach(check, each)));
    } else if (!["count", "require", "forbid", "fits", ...VALUE_TESTS].includes(test)) {
      throw new Error(`unknown test: ${test}`);
    }
  }
  return found;
}

function countFault({ of, max }, codes) {
  const indexes = indexesOf(codes, of);
  const index = indexes[max];
  const subfield = codes[index] ?? (of.length === 1 ? of[0] : undefined);
  return fault("subfield-count", { subfield, index, details: { count: indexes.length, of } });
}

function orderFaults({ of }, codes) {
  let latest;
  for (const index of indexesOf(codes, of)) {
    const subfield = codes[index];
    if (of.indexOf(subfield) < of.indexOf(latest)) {
      return [fault("subfield-order", { subfield, index, allowed: of, details: { other: `$${latest}` } })];
    }
    latest = subfield;
  }
  return [];
}

// The subfields that should not be there, a forbidden repeat among them.
function rejectedIndexes(codes, found) {
  const refusals = found.filter((each) => /^(undefined|forbidden|repeated)-subfield$/.test(each.kind) && isError(each));
  const isRejected = (index) =>
    size(codes[index]) !== 1 || refusals.some((each) => each.subfield === codes[index] && index >= each.index);
  return new Set([...codes.keys()].filter(isRejected));
}

// The subfield's own content, then that of each rule that checks it.
function valueFaults(table, code, value, checks) {
  const fitting = withTest(checks, "fits").filter((check) => check.of.includes(code));
  const results = [{ content: entry(table.contents, code) }, ...fitting].map((check) =>
    contentFaults(check.content ?? {}, value).map((each) => breach(check, each)),
  );
  // Two warnings on a value are one fault; an error says more than a warning.
  const found = results.find((each) => each.some(isError)) ?? results.find((each) => each.length) ?? [];
  return value ? found : [emptyFault(found)];
}
