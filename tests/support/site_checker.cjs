// Reads {scripts, calls: [[function, ...arguments], ...]} and prints what each call returns.
const { readFileSync } = require("node:fs");
const { runInThisContext } = require("node:vm");

const { scripts, calls } = JSON.parse(readFileSync(0, "utf8"));
for (const filename of scripts) runInThisContext(readFileSync(filename, "utf8"), { filename });

console.log(JSON.stringify(calls.map(([name, ...given]) => marcsmith[name](...given))));
