# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government document call number, fr: Cote du document officiel}
definition:
  en: >-
    The number under which a series of official publications is shelved together in a government documents
    scheme. The stem for an issuing body goes in 087.
  fr: >-
    Cote sous laquelle une collection de publications officielles est rangée dans un système de classement
    de documents officiels. La racine propre à un organisme éditeur va en 087.
repeatable: true
indicator1: {use: number-source}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Call number, fr: Cote}, repeatable: false}
  "d": {use: volumes-of-call-number}
  "z": {label: {en: Canceled/invalid call number, fr: Cote annulée ou invalide}, repeatable: true}
  "2": {use: number-source, codelist: classification-sources}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-blank-first-indicator}
conventions: [no-period-after-code]
examples:
  - "086 0#$aI 19.16:"
