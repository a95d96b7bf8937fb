# yaml-language-server: $schema=../metaschema.json
tag: "381"
use: bibliographic/381
subfields: {without: ["3"]}
