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
    definition:
      en: >-
        The valid code: four letters that recall the title, a fifth character, and a check character that may
        be a letter or a digit.
      fr: >-
        Le code valide : quatre lettres qui rappellent le titre, un cinquième caractère et un caractère de
        contrôle, lettre ou chiffre.
    repeatable: false
    pattern: "[0-9A-Z]{6}([ .,].*)?"
    form: {en: six capital letters or digits, fr: six majuscules ou chiffres}
  "z":
    label: {en: Canceled/invalid CODEN, fr: CODEN annulé ou invalide}
    definition:
      en: A CODEN that was withdrawn or is faulty. It may stand without $a when the right one is not known.
      fr: CODEN retiré ou fautif. Il peut figurer sans $a quand le bon n'est pas connu.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition: {en: The letters are capitals., fr: Les lettres sont des majuscules.}
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Hyphens and spaces printed in the code are dropped.
      fr: On omet les traits d'union et les espaces imprimés dans le code.
examples:
  - "030 ##$aCJCHAG"
