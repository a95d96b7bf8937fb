# yaml-language-server: $schema=../metaschema.json
tag: "042"
use: bibliographic/042
