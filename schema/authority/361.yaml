# yaml-language-server: $schema=../metaschema.json
tag: "361"
use: holdings/361
