# yaml-language-server: $schema=../metaschema.json
tag: "030"
use: bibliographic/030
repeatable: false
