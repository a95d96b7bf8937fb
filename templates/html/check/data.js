// What the scripts of assets/rules have defined.

const LEADER = "LDR";
const marcsmith = (globalThis.marcsmith ??= {});

function data(name) {
  const found = entry(marcsmith.data, name);
  if (!found) throw new Error(`assets/${name}.js is not loaded`);
  return found;
}

// A format's fields are keyed by tag, and what it says of a whole record by the empty tag.
function formatNamed(name) {
  const tables = data(`rules/${name}`);
  const table = (tag) => (tag ? entry(tables, tag) : undefined);
  const own = tables[""];
  const isLocal = (tag) => !table(tag) && own.local_tags !== undefined && matches(own.local_tags, tag);
  const alternates = Object.keys(tables).filter((tag) => tables[tag].stands_for && !tables[tag].forbidden);
  return { local_indicator_values: [], local_subfield_codes: [], ...own, name, table, isLocal, alternates };
}
