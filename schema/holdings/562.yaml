# yaml-language-server: $schema=../metaschema.json
tag: "562"
use: bibliographic/562
