# yaml-language-server: $schema=../metaschema.json
tag: "040"
use: holdings/040
