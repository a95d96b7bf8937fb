# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
definition:
  en: >-
    The region, country or province that the record concerns, as a seven-character code padded with
    hyphens. It lets a search by place work whatever the wording of the name.
  fr: >-
    Région, pays ou province dont il est question dans la notice, sous la forme d'un code de sept
    caractères complété par des traits d'union. La recherche par lieu ne dépend ainsi plus de la forme du
    nom.
subfields:
  "7": {use: data-provenance}
conventions:
  - without: [area-codes-follow-headings]
examples:
  - "043 ##$an-cn-ns"
  - "043 ##$an-cn-qu$ae-fr---"
