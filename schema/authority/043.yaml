# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
definition:
  en: An area tied to the heading in 1XX, in code. It lets a search by place work whatever the wording of the name.
  fr: >-
    Territoire lié à la vedette de la zone 1XX, sous forme codée. La recherche par lieu ne dépend ainsi plus
    de la forme du nom.
subfields:
  "7": {use: data-provenance}
conventions:
  - without: [area-codes-follow-headings]
examples:
  - "043 ##$an-cn-ns"
  - "043 ##$an-cn-qu$ae-fr---"
