// A twin stands for another field, in a second script, and is judged by that field's definition.

// The twin's linking subfield, the tag that it names, and that tag again if it can be stood for.
function linkOf(format, twin, subfields) {
  const subfield = twin.link;
  const index = subfields.findIndex(([code]) => code === subfield);
  if (index < 0) return {};
  const value = subfields[index][1];
  const named = /^([0-9A-Za-z]{3})-[0-9]/.exec(value)?.[1];
  const table = format.table(named);
  const possible = table && !table.control && !table.forbidden && !table.link;
  return { where: { subfield, index, value }, named, standsFor: possible ? named : undefined };
}

// The definition of `original`, but for the linking subfield, which is the twin's own.
function asTwin(twin, original) {
  const { link } = twin;
  const { once, content } = entry(twin.subfields, link) ?? { once: true };
  const withoutLink = (codes) => codes.filter((code) => code !== link);
  const isOnValues = (rule) => ["check", "forbid"].includes(rule.action);
  return {
    ...original,
    subfields: { ...original.subfields, [link]: { once, content } },
    required: [...withoutLink(original.required ?? []), link],
    rules: original.rules?.map((rule) => (isOnValues(rule) ? { ...rule, of: withoutLink(rule.of) } : rule)),
    conventions: [],
  };
}

function twinFaults(format, twin, field) {
  const { where, named, standsFor } = linkOf(format, twin, field.subfields);
  const found = partFaults(format, asTwin(twin, format.table(standsFor) ?? ANYTHING), field);
  const isOnLink = (each) => each.subfield === twin.link;
  if (standsFor) return found.map((each) => (isOnLink(each) ? each : { ...each, standsFor }));
  if (!where || found.filter(isOnLink).some(isError) || (named && format.isLocal(named))) return found;
  return [...found, fault(named ? "impossible-link" : "unreadable-link", { ...where, details: { other: named } })];
}
