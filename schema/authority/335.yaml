# yaml-language-server: $schema=../metaschema.json
tag: "335"
label: {en: Extension Plan, fr: PLAN D'EXTENSION}
definition:
  en: >-
    Whether the work is meant to stay as it is or to grow, and if it grows, whether by new parts or by
    updates, with or without a planned end.
  fr: >-
    Indique si l'œuvre est destinée à rester telle quelle ou à s'accroître et, dans ce cas, si c'est par
    parties nouvelles ou par mises à jour, avec ou sans fin prévue.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: extension-plan-term}
  "b": {use: extension-plan-code}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-335}
  "1": {label: {en: Real World Object URI, fr: URI de l’objet du monde réel}, repeatable: true}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
examples:
  - "335 ##$aintegrating indeterminate plan$2rdaep$3Online directory"
history:
  - {year: 2020, change: new}
