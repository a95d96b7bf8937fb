# yaml-language-server: $schema=../metaschema.json
tag: "030"
label: {en: CODEN designation, fr: Désignation CODEN}
definition:
  en: >-
    The six-character code by which Chemical Abstracts Service identifies a title, most often a scientific
    journal. Its last character is a check character.
  fr: >-
    Code de six caractères par lequel le Chemical Abstracts Service identifie un titre, le plus souvent
    une revue scientifique. Le dernier est un caractère de contrôle.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: CODEN, fr: CODEN}
    repeatable: false
    pattern: "[0-9A-Z]{6}([ .,].*)?"
    form: {en: six capital letters or digits, fr: six majuscules ou chiffres}
  "z": {label: {en: Canceled/invalid CODEN, fr: CODEN annulé ou invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "030 ##$aCJCHAG"
