# yaml-language-server: $schema=../metaschema.json
tag: "051"
label:
  en: Library of Congress copy, issue, offprint statement
  fr: Mention d'exemplaire, de fascicule, de tiré à part de la Library of Congress
definition:
  en: >-
    The call number of an extra or special copy at the Library of Congress, and what sets that copy apart.
    Other libraries have no use for it.
  fr: >-
    Cote d'un exemplaire supplémentaire ou particulier de la Library of Congress, avec ce qui le
    distingue. Les autres bibliothèques ne s'en servent pas.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: undefined
  formerly:
    - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
      codes: {use: series-call-number}
      history:
        - {year: 1976, change: obsolete, scope: serials}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "c": {use: copy-information}
  "8": {use: field-link}
conventions:
  - use: final-punctuation-in-isbd
    definition:
      en: The field always ends with a period.
      fr: La zone se termine toujours par un point.
examples:
  - "051 ##$aPS3048$b.A1 1854 Copy 3$cCopy 3, in original cloth."
