# yaml-language-server: $schema=../metaschema.json
tag: "857"
use: holdings/857
