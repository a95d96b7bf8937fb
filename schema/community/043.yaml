# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
subfields: {without: ["6"]}
