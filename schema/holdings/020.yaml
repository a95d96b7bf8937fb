# yaml-language-server: $schema=../metaschema.json
tag: "020"
use: bibliographic/020
subfields: {without: ["b"]}
