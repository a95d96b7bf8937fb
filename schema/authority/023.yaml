# yaml-language-server: $schema=../metaschema.json
tag: "023"
use: bibliographic/023
