# yaml-language-server: $schema=../metaschema.json
tag: "386"
use: bibliographic/386
