# yaml-language-server: $schema=../metaschema.json
tag: "337"
use: bibliographic/337
