// What the scripts of assets/rules have defined.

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
  const { localTags, ...own } = tables[""];
  const isLocal = (tag) => !table(tag) && localTags !== undefined && matches(localTags, tag);
  return { localIndicators: [], localSubfields: [], ...own, name, table, isLocal };
}
