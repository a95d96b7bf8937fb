# yaml-language-server: $schema=../metaschema.json
tag: "667"
label: {en: Nonpublic general note, fr: Note générale non destinée au public}
definition:
  en: A remark for cataloguers, such as a warning not to confuse two names. Notes for readers go in 680.
  fr: >-
    Remarque à l'intention des catalogueurs, par exemple une mise en garde contre la confusion de deux
    noms. Les notes destinées aux lecteurs vont en 680.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Nonpublic general note, fr: Note générale non destinée au public}
    definition:
      en: One remark, lasting or temporary, that fits no more specific note. It need not be worded for the public.
      fr: >-
        Une remarque, durable ou provisoire, qui ne relève d'aucune note plus précise. Elle n'a pas à être
        rédigée pour le public.
    repeatable: false
    history:
      - year: 1991
        change: redefined
        was: {label: {en: Usage or scope note, fr: Note d'usage ou de portée, machine_translated: true}}
        scope: usmarc
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - fields: "667 ##$aNot the same as the society of this name founded in Halifax in 1878."
    comment:
      en: A warning against confusing two bodies.
      fr: Une mise en garde contre la confusion de deux collectivités.
  - fields: "667 ##$aHeading under review; do not add to new records.$5CaOTU"
    comment:
      en: A temporary note that concerns one library.
      fr: Une note provisoire qui ne concerne qu'une bibliothèque.
  - fields: "667 ##$aNe pas confondre avec son fils, Alexandre Dumas, 1824-1895."
    comment: {en: Two persons of the same name., fr: Deux personnes du même nom.}
    lang: fr
  - fields: "667 ##$aNe s'emploie pas comme vedette-matière; employer le nom actuel de la ville."
    comment: {en: A limit on the use of the heading., fr: Une restriction à l'emploi de la vedette.}
    lang: fr
