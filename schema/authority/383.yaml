# yaml-language-server: $schema=../metaschema.json
tag: "383"
use: bibliographic/383
subfields: {without: ["3"]}
