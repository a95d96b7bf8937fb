// An alternate stands for another field, in a second script, and is judged by that field's definition.

// The alternate's linking subfield, the tag that it names, and that tag again if it can be stood for.
function linkOf(format, alternate, subfields) {
  const [subfield] = alternate.stands_for;
  const index = subfields.findIndex(([code]) => code === subfield);
  if (index < 0) return {};
  const value = subfields[index][1];
  const named = /^([0-9A-Za-z]{3})-[0-9]/.exec(value)?.[1];
  const table = format.table(named);
  const possible = table && !table.control && !table.forbidden && !table.stands_for;
  return { where: { subfield, index, value }, named, standsFor: possible ? named : undefined };
}

// The table that judges it. What its link holds is for its own table to say.
function asAlternate(alternate, tag, original) {
  const contents = { ...original.contents, ...alternate.contents };
  return { ...original, ...original.through?.[tag], contents, conventions: [] };
}

function alternateFaults(format, alternate, field) {
  const { where, named, standsFor } = linkOf(format, alternate, field.subfields);
  const table = standsFor ? asAlternate(alternate, field.tag, format.table(standsFor)) : alternate;
  const found = partFaults(format, table, field);
  const isOnLink = (each) => each.subfield === alternate.stands_for[0];
  if (standsFor) return found.map((each) => (isOnLink(each) ? each : { ...each, standsFor }));
  if (!where || found.filter(isOnLink).some(isError) || (named && format.isLocal(named))) return found;
  return [...found, fault(named ? "impossible-link" : "unreadable-link", { ...where, details: { other: named } })];
}
