// Reads {schema, values, options} and prints each value's errors as [path, title, message, schemaPath].
const { schema, values, options } = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
const Ajv = require(schema.$schema.includes("2020-12") ? "ajv/dist/2020" : "ajv");
const validate = new Ajv({ ...options, strict: true, verbose: true }).compile(schema);

const errorsOf = (value) =>
  (validate(value) ? [] : validate.errors)
    .filter((error) => error.keyword !== "if")
    .map((error) => [error.instancePath, error.parentSchema.title ?? null, error.message, error.schemaPath]);

console.log(JSON.stringify(values.map(errorsOf)));
