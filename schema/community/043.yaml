# yaml-language-server: $schema=../metaschema.json
tag: "043"
use: bibliographic/043
definition:
  en: >-
    An area tied to the resource, such as the one that a program serves or where an organization is, in code.
    Field 052 can be more precise, and 522 says it in words.
  fr: >-
    Territoire lié à la ressource, par exemple celui que dessert un programme ou celui où se trouve un
    organisme, sous forme codée. La zone 052 peut être plus précise, et la zone 522 le donne en toutes
    lettres.
subfields: {without: ["6"]}
conventions:
  - without: [area-codes-follow-headings]
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition: {en: The codes go in order of importance., fr: Les codes vont par ordre d'importance.}
  - no-period-added
examples:
  - "043 ##$an-cn-ns"
  - "043 ##$an-cn-qu$ae-fr---"
