# yaml-language-server: $schema=../metaschema.json
tag: "031"
use: bibliographic/031
