# yaml-language-server: $schema=../metaschema.json
tag: "500"
label: {en: General note, fr: Note générale}
definition:
  en: Anything worth saying about the resource for which no other note exists.
  fr: Tout renseignement utile sur la ressource pour lequel il n'existe pas d'autre note.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: general-note
    definition:
      en: >-
        One remark in free wording, such as a yearly food drive or a summer closing. It is not divided into
        further subfields.
      fr: >-
        Une remarque rédigée librement, par exemple sur une guignolée annuelle ou une fermeture estivale. Elle
        ne se découpe pas en d'autres sous-zones.
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "500 ##$aDonations of winter clothing are accepted all year."
  - "500 ##$aLes activités extérieures sont annulées en cas d'orage."
