# yaml-language-server: $schema=../metaschema.json
tag: "052"
use: bibliographic/052
indicator1: {history: []}
subfields: {without: ["c"]}
