# yaml-language-server: $schema=../metaschema.json
tag: "883"
use: bibliographic/883
