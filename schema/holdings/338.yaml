# yaml-language-server: $schema=../metaschema.json
tag: "338"
use: bibliographic/338
