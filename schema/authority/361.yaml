# yaml-language-server: $schema=../metaschema.json
tag: "361"
use: bibliographic/361
