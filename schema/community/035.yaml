# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: authority/035
conventions: [no-period-added]
