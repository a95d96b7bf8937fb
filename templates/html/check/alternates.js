// An alternate stands for another field, in a second script, and is judged by that field's definition.

// The alternate's linking subfield, the tag that it names, and that tag again if it can be stood for.
function linkOf(format, alternate, subfields) {
  const [subfield] = alternate.stands_for;
  const index = subfields.findIndex(([code]) => code === subfield);
  if (index < 0) return {};
  const value = subfields[index][1];
  const [, named, number] = /^([0-9A-Za-z]{3})-([0-9]+)/.exec(value) ?? [];
  return { where: { subfield, index, value }, named, number, standsFor: canBeStoodFor(format, named) ? named : undefined };
}

function canBeStoodFor(format, tag) {
  const table = format.table(tag);
  return Boolean(table) && !table.control && !table.forbidden && !table.stands_for;
}

// The table that judges it. What its link holds is for its own table to say.
function asAlternate(alternate, tag, original) {
  const contents = { ...original.contents, ...alternate.contents };
  return { ...original, ...original.through?.[tag], contents, conventions: [] };
}

function alternateFaults(format, alternate, field, places) {
  const { where, named, standsFor } = linkOf(format, alternate, field.subfields);
  const table = standsFor ? asAlternate(alternate, field.tag, format.table(standsFor)) : alternate;
  const found = partFaults(format, table, field, places);
  const isOnLink = (each) => each.subfield === alternate.stands_for[0];
  if (standsFor) return found.map((each) => (isOnLink(each) ? each : { ...each, standsFor }));
  if (!where || found.filter(isOnLink).some(isError) || (named && format.isLocal(named))) return found;
  return [...found, fault(named ? "impossible-link" : "unreadable-link", { ...where, details: { other: named } })];
}

// An alternate and its original point to each other. `earlier` holds the record's other faults.
function partnerFaults(format, alternateTag, fields, earlier) {
  const alternate = format.table(alternateTag);
  const [code, unpaired] = alternate.stands_for;
  const all = fields.map(({ tag, subfields }, fieldIndex) => ({
    ...(subfields && linkOf(format, alternate, subfields)),
    tag,
    fieldIndex,
    faulty: !subfields || earlier.some((each) => isError(each) && each.fieldIndex === fieldIndex && each.subfield === code),
  }));
  const [own, others] = [true, false].map((wanted) => all.filter(({ tag }) => (tag === alternateTag) === wanted));
  const side = (links, original) => links.filter(({ number }) => number !== unpaired).map((each) => ({ ...each, original: each[original] }));
  const alternates = side(own.filter((each) => each.standsFor), "named");
  const originals = side(others.filter((each) => each.named === alternateTag), "tag");
  const lone = (links, partners) => links.filter((one) => !partners.some((each) => each.original === one.original && each.number === one.number));
  const noPartner = ({ where, fieldIndex, tag, named, number }) =>
    fault("no-partner", { ...where, fieldIndex, details: { other: named, link: `${tag}-${number}` } });
  const loneAlternates = lone(alternates, originals);
  // A link that is already at fault explains why another field lacks its partner.
  const found = loneAlternates.filter((one) => !one.faulty && !all.some((each) => each.faulty && each.tag === one.original));
  if (own.some((each) => each.faulty || !each.where)) return found.map(noPartner);
  // A slip in the tag or the number leaves both sides alone, and is told once.
  const isTold = (one) => loneAlternates.some((each) => each.original === one.original || each.number === one.number);
  const untold = lone(originals, alternates).filter((one) => !one.faulty && !isTold(one) && canBeStoodFor(format, one.tag));
  return [...found, ...untold].map(noPartner);
}
