# yaml-language-server: $schema=../metaschema.json
tag: "020"
use: holdings/020
