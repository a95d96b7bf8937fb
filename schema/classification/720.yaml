# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Index Term-Uncontrolled Name, fr: Index Term-Uncontrolled Name, machine_translated: true}
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "e": {use: relator-term}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
