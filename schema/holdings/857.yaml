# yaml-language-server: $schema=../metaschema.json
tag: "857"
use: bibliographic/857
subfields: {without: ["e"]}
