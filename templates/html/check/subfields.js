// Which subfields a field may have, how many, in what order, and holding what.

const indexesOf = (codes, wanted) => [...codes.keys()].filter((index) => wanted.includes(codes[index]));
const withAction = (rules, action) => rules.filter((rule) => rule.action === action);

// At most one error for each code, however often it occurs.
function subfieldCodeFaults(format, table, codes, rules) {
  return [...new Set(codes)].flatMap((code) => {
    const indexes = indexesOf(codes, [code]);
    const where = { subfield: code, index: indexes[0] };
    if (size(code) !== 1) return fault("malformed-code", { value: code, index: indexes[0] });
    const own = entry(table.subfields, code);
    if (own?.forbidden) return fault("forbidden-subfield", where);
    const ban = withAction(rules, "forbid").findLast((rule) => rule.of.includes(code));
    if (ban) return fault("forbidden-subfield", { ...where, origin: ban.origin });
    if (!own) {
      if (table.open || format.localSubfields.includes(code)) return [];
      return fault("undefined-subfield", { ...where, allowed: usableCodes(table) });
    }
    const found = own.obsolete ? [fault("obsolete-subfield", where)] : [];
    if (own.once && indexes.length > 1) {
      found.push(fault("repeated-subfield", { ...where, index: indexes[1], details: { count: indexes.length } }));
    }
    return found;
  });
}

// Letters first
function usableCodes({ subfields }) {
  const usable = Object.keys(subfields).filter((code) => !subfields[code].obsolete && !subfields[code].forbidden);
  return usable.sort().sort((one, other) => /\p{L}/u.test(other) - /\p{L}/u.test(one));
}

// One fault gives one finding, so the rules see the field as if `earlier` were mended.
function ruleFaults(table, codes, rules, earlier) {
  const ofKind = (...kinds) => earlier.filter((each) => kinds.includes(each.kind));
  const rejected = rejectedIndexes(codes, ofKind("repeated-subfield", "forbidden-subfield"));
  const mended = codes.filter((_, index) => !rejected.has(index));
  const mistyped = ofKind("undefined-subfield", "malformed-code");
  const meant = [...codes, ...mistyped.flatMap((each) => lookalikes(each.subfield ?? each.value))];
  const found = [];
  for (const { of, origin } of [{ of: table.required ?? [] }, ...withAction(rules, "require")]) {
    for (const code of of.filter((each) => !meant.includes(each))) {
      meant.push(code);
      found.push(fault("missing-subfield", { subfield: code, origin }));
    }
  }
  for (const rule of rules) {
    const { action, of, min = 0, max = Infinity } = rule;
    if (action === "count" && (indexesOf(mended, of).length > max || indexesOf(meant, of).length < min)) {
      found.push(countFault(rule, codes));
    } else if (action === "order") {
      found.push(...orderFaults(rule, codes.map((code) => (mended.includes(code) ? code : ""))));
    }
  }
  return found;
}

function countFault({ of, max, origin }, codes) {
  const indexes = indexesOf(codes, of);
  const index = indexes[max];
  const subfield = codes[index] ?? (of.length === 1 ? of[0] : undefined);
  return fault("subfield-count", { subfield, index, origin, details: { count: indexes.length, of } });
}

function orderFaults({ of, origin }, codes) {
  let latest;
  for (const index of indexesOf(codes, of)) {
    const subfield = codes[index];
    if (of.indexOf(subfield) < of.indexOf(latest)) {
      return [fault("subfield-order", { subfield, index, origin, allowed: of, details: { other: `$${latest}` } })];
    }
    latest = subfield;
  }
  return [];
}

// The subfields that should not be there, a forbidden repeat among them.
function rejectedIndexes(codes, found) {
  const refusals = found.filter((each) => /^(undefined|forbidden|repeated)-subfield$/.test(each.kind));
  const isRejected = (index) =>
    size(codes[index]) !== 1 || refusals.some((each) => each.subfield === codes[index] && index >= each.index);
  return new Set([...codes.keys()].filter(isRejected));
}

// The subfield's own content, then that of each rule that checks it.
function valueFaults(table, code, value, rules) {
  const checks = withAction(rules, "check").filter((rule) => rule.of.includes(code));
  const results = [entry(table.subfields, code) ?? {}, ...checks].map(({ content = {}, origin }) =>
    amended(contentFaults(content, value), { origin }),
  );
  // Two warnings on a value are one fault; an error says more than a warning.
  const found = results.find((each) => each.some(isError)) ?? results.find((each) => each.length) ?? [];
  return value ? found : [emptyFault(found)];
}
