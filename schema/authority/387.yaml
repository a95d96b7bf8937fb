# yaml-language-server: $schema=../metaschema.json
tag: "387"
use: bibliographic/387
