# yaml-language-server: $schema=../metaschema.json
tag: "007"
use: bibliographic/007
