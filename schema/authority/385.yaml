# yaml-language-server: $schema=../metaschema.json
tag: "385"
use: bibliographic/385
