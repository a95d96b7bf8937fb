# yaml-language-server: $schema=../metaschema.json
tag: "042"
label: {en: Authentication code, fr: Code d'authenticité}
definition:
  en: >-
    A code showing that a cooperative programme or a national centre, such as the PCC or an ISSN centre,
    has vetted the record. Only those bodies and their members add it.
  fr: >-
    Code attestant qu'un programme coopératif ou un centre national, comme le PCC ou un centre ISSN, a
    vérifié la notice. Seuls ces organismes et leurs membres l'ajoutent.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Authentication code, fr: Code d'authenticité}
    definition:
      en: One code for a programme or centre that has reviewed the record. Each further code takes its own subfield.
      fr: Code d'un programme ou d'un centre qui a révisé la notice. Chaque code supplémentaire a sa sous-zone.
    repeatable: true
    codelist: authentication-codes
conventions:
  - codes-entered-in-lowercase
  - new-issn-centre-is-added
examples:
  - fields: "042 ##$apcc"
    comment:
      en: A record of the Program for Cooperative Cataloging.
      fr: Une notice du Program for Cooperative Cataloging.
  - fields: "042 ##$apcc$anlc"
    comment:
      en: Also vetted by Library and Archives Canada.
      fr: Notice vérifiée aussi par Bibliothèque et Archives Canada.
    lang: fr
  - fields: "042 ##$aisds/c"
    comment: {en: Authenticated by ISSN Canada., fr: Notice authentifiée par ISSN Canada.}
    lang: fr
  - fields: "042 ##$alccopycat"
    comment:
      en: The Library of Congress built on another library's record.
      fr: La Library of Congress est partie de la notice d'une autre bibliothèque.
