# yaml-language-server: $schema=../metaschema.json
tag: "388"
use: bibliographic/388
