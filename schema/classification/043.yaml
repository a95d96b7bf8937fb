# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
definition:
  en: >-
    The area to which the number and caption in 153 relate, in code. It lets a search by place work whatever
    the wording of the name.
  fr: >-
    Territoire auquel se rapportent l'indice et le libellé de la zone 153, sous forme codée. La recherche par
    lieu ne dépend ainsi plus de la forme du nom.
subfields:
  "c": {history: []}
  "0": {history: []}
conventions:
  - without: [area-codes-follow-headings]
examples:
  - "043 ##$an-cn-ns"
  - "043 ##$an-cn-qu$ae-fr---"
history:
  - {year: 2011, change: new}
  - {year: 2020, change: changed, was: {repeatable: false}}
