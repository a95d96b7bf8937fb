# yaml-language-server: $schema=../metaschema.json
tag: "001"
use: bibliographic/001
