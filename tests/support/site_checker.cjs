// Reads {scripts, fields: [[format, field], ...], language} and prints each field's findings.
const { readFileSync } = require("node:fs");
const { runInThisContext } = require("node:vm");

const { scripts, fields, language } = JSON.parse(readFileSync(0, "utf8"));
for (const filename of scripts) runInThisContext(readFileSync(filename, "utf8"), { filename });

console.log(JSON.stringify(fields.map(([format, field]) => marcsmith.check(format, field, language))));
