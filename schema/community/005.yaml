# yaml-language-server: $schema=../metaschema.json
tag: "005"
use: bibliographic/005
