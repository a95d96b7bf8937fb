# yaml-language-server: $schema=../metaschema.json
tag: "656"
use: bibliographic/656
subfields: {without: ["k"]}
