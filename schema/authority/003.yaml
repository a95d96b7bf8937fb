# yaml-language-server: $schema=../metaschema.json
tag: "003"
use: bibliographic/003
