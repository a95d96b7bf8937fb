# yaml-language-server: $schema=../metaschema.json
tag: "884"
use: bibliographic/884
