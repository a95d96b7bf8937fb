# yaml-language-server: $schema=../metaschema.json
tag: "074"
label: {en: GPO item number, fr: Numéro de document GPO}
definition:
  en: >-
    The number by which depository libraries select a class of United States federal publications from the
    Government Publishing Office. The shelf number is in 086.
  fr: >-
    Numéro par lequel les bibliothèques dépositaires choisissent une catégorie de publications fédérales
    américaines auprès du Government Publishing Office. L'indice de rangement figure en 086.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: GPO item number, fr: Numéro de document GPO}, repeatable: false}
  "z":
    label: {en: Canceled/invalid GPO item number, fr: Numéro de document annulé ou invalide du GPO}
    repeatable: true
  "8": {use: field-link}
conventions: [no-period-after-code]
examples:
  - "074 ##$a0612-A-07 (online)"
