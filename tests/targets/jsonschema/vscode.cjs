// Runs the JSON language service of VS Code on {settings, schema, name, text, hovers}.
const { getLanguageService, TextDocument } = require("vscode-json-languageservice");
const job = JSON.parse(require("node:fs").readFileSync(0, "utf8"));

const service = getLanguageService({});
const [{ fileMatch, url }] = job.settings["json.schemas"];
service.configure({ schemas: [{ uri: `file:///${url.slice(2)}`, fileMatch, schema: job.schema }] });
const document = TextDocument.create(`file:///${job.name}`, "json", 1, job.text);
const parsed = service.parseJSONDocument(document);

(async () => {
  const problems = await service.doValidation(document, parsed);
  const hovers = [];
  for (const text of job.hovers) {
    const position = document.positionAt(job.text.indexOf(text) + 1);
    hovers.push((await service.doHover(document, position, parsed)).contents.join(""));
  }
  console.log(JSON.stringify({ underlined: problems.map((each) => document.getText(each.range)), hovers }));
})();
