# yaml-language-server: $schema=../metaschema.json
tag: "066"
use: bibliographic/066
