# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Added Entry-Uncontrolled Name, fr: Vedette secondaire--Nom entré sans vérification}
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "e": {use: relator-term}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
