# yaml-language-server: $schema=../metaschema.json
tag: "885"
use: bibliographic/885
