# yaml-language-server: $schema=../metaschema.json
tag: "657"
use: bibliographic/657
