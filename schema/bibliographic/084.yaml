# yaml-language-server: $schema=../metaschema.json
tag: "084"
label: {en: Other classification number, fr: Autre indice de classification}
definition:
  en: >-
    A class number from any scheme that has a source code but no field of its own. The code goes in $2. CODOC
    numbers for government documents in Canada belong here too.
  fr: >-
    Indice de tout système de classification qui a un code de source, mais pas de zone propre. Ce code va en
    $2. Les indices CODOC, employés au Canada pour les publications officielles, y vont aussi.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: classification-number
    definition:
      en: The notation from the scheme named in $2. Repeat it for an alternative number.
      fr: Notation tirée du système nommé en $2. On la répète pour un indice de remplacement.
  "b": {use: item-number}
  "q":
    use: assigning-agency
    history:
      - {year: 2011, change: new}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2": {use: number-source, codelist: [classification-sources, subject-category-sources]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: other-scheme-is-named}
conventions:
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters follow the scheme's own practice, which is most often capitals.
      fr: Les lettres suivent l'usage du système, le plus souvent des majuscules.
  - call-number-spaces-are-typed
examples:
  - "084 ##$a42.93$2bcl"
