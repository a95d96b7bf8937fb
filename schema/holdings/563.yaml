# yaml-language-server: $schema=../metaschema.json
tag: "563"
use: bibliographic/563
