# yaml-language-server: $schema=../metaschema.json
tag: "880"
use: holdings/880
