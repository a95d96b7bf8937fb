// Input conventions, whose breach is a notice.

function textFaults({ look_at: lookAt, of, matches: wanted, avoids, origin }, codes, values) {
  let indexes = indexesOf(codes, of);
  if (lookAt === "last") indexes = indexes.slice(-1);
  if (lookAt === "before") indexes = indexes.filter(Boolean).map((index) => index - 1);
  const departs = (value) =>
    (wanted !== undefined && !matches(wanted, value)) || (avoids !== undefined && matches(avoids, value));
  return indexes
    .filter((index) => departs(values[index]))
    .map((index) => fault("convention", { value: values[index], subfield: codes[index], index, origin }));
}

const conventionFaults = (convention, indicators, codes, values, places) =>
  convention.look_at ? textFaults(convention, codes, values) : nonfilingFaults(convention, indicators, codes, values, places);
