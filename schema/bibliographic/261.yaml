# yaml-language-server: $schema=../metaschema.json
tag: "261"
label:
  en: Imprint Statement for Films (Pre-AACR 1 Revised)
  fr: Mention d'adresse bibliographique de films (Avant les RCAA 1 révisés)
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Producing company, fr: Entreprise de production}, repeatable: true}
  "b": {label: {en: Releasing company, fr: Releasing company, machine_translated: true}, repeatable: true}
  "d": {use: date-of-production-release}
  "e": {label: {en: Contractual producer, fr: Producteur contractuel}, repeatable: true}
  "f": {use: place-of-production-release}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {change: obsolete}
