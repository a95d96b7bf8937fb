# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: holdings/016
