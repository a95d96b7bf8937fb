# yaml-language-server: $schema=../metaschema.json
tag: "583"
use: bibliographic/583
subfields: {without: ["7"]}
