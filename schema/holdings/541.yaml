# yaml-language-server: $schema=../metaschema.json
tag: "541"
use: bibliographic/541
