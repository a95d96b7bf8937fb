# yaml-language-server: $schema=../metaschema.json
tag: "042"
use: bibliographic/042
definition:
  en: >-
    Reserved for a code showing that a recognized centre has reviewed the record. The format defines no
    codes of its own for it.
  fr: >-
    Zone réservée à un code attestant qu'un centre reconnu a révisé la notice. Le format ne définit pas de
    codes qui lui soient propres.
subfields:
  "a":
    definition:
      en: One code for a centre that has reviewed the record, should codes be defined for this format.
      fr: Code d'un centre qui a révisé la notice, si des codes viennent à être définis pour ce format.
conventions:
  - without: [new-issn-centre-is-added]
examples:
  - "042 ##$alc"
