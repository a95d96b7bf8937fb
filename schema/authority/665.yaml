# yaml-language-server: $schema=../metaschema.json
tag: "665"
label: {en: History reference, fr: Renvoi historique}
definition:
  en: >-
    Tells how three or more names are related, usually through a body's changes of name, mergers and splits,
    as a reference for readers who must search under several headings. History that is not meant as a
    reference goes in 678.
  fr: >-
    Explique les liens entre trois noms ou plus, d'ordinaire par les changements de nom, fusions et scissions
    d'une collectivité, sous forme de renvoi pour le lecteur qui doit chercher sous plusieurs vedettes. Un
    historique qui ne sert pas de renvoi va en 678.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: History reference, fr: Renvoi historique}
    definition:
      en: >-
        The account of the changes and the headings concerned, with no further coding. Repeat it to start a
        paragraph or to list the headings.
      fr: >-
        Récit des changements et vedettes en cause, sans autre codage. On répète la sous-zone pour commencer
        un paragraphe ou énumérer les vedettes.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "665 ##$aIn 2004 the National Library of Canada and the National Archives of Canada merged to form Library and Archives Canada.$aWorks are entered under the name in use when they appeared."
