# yaml-language-server: $schema=../metaschema.json
tag: "042"
use: bibliographic/042
definition:
  en: A code showing that a recognized agency or program has reviewed the record. Only such an agency adds it.
  fr: Code attestant qu'un organisme ou un programme reconnu a révisé la notice. Seul un tel organisme l'ajoute.
conventions:
  - without: [new-issn-centre-is-added]
examples:
  - "042 ##$anlc"
