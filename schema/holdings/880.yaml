# yaml-language-server: $schema=../metaschema.json
tag: "880"
use: bibliographic/880
indicator1: {label: {en: Same as associated field, fr: Same as associated field, machine_translated: true}}
indicator2: {label: {en: Same as associated field, fr: Same as associated field, machine_translated: true}}
