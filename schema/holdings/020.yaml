# yaml-language-server: $schema=../metaschema.json
tag: "020"
use: bibliographic/020
definition:
  en: The ISBN of the item held, repeated from the bibliographic record so that the holdings can be matched to it.
  fr: ISBN du document détenu, repris de la notice bibliographique afin qu'on puisse y apparier le fonds.
subfields: {without: ["b"]}
conventions: [not-in-embedded-holdings]
examples:
  - "020 ##$a9782760412347$qcouverture souple"
