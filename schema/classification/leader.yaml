# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: The 24 characters that open the record and tell a program how to read it. Position 06 is always w.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    vaut toujours w.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/classification/cdleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05":
    use: record-status
    codes:
      "a":
        definition:
          en: Leader/17 has gone from o (incomplete) to n (complete).
          fr: La position 17 du guide est passée de o (incomplète) à n (complète).
  "06":
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: Always w, which marks a classification record. 008/06 says which kind.
      fr: Toujours w, qui désigne une notice de classification. La position 008/06 en précise le genre.
    codes:
      "w": {en: Classification data, fr: Données de classification, machine_translated: true}
  "07-08": {use: undefined-character-positions}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    definition:
      en: Whether the record has all the information that it needs.
      fr: Indique si la notice contient tous les renseignements nécessaires.
    codes:
      "n":
        label:
          en: Complete classification record
          fr: Notice de classification complète
          machine_translated: true
        definition:
          en: Also for a finished record that is now being revised; the revision shows as b in 008/10.
          fr: Vaut aussi pour une notice achevée que l'on révise; la révision se signale par b en 008/10.
      "o":
        label:
          en: Incomplete classification record
          fr: Notice de classification incomplète
          machine_translated: true
        definition:
          en: A new record that still lacks some information.
          fr: Nouvelle notice à laquelle il manque encore des renseignements.
  "18-19": {use: undefined-character-positions}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
rules:
  - {use: higher-level-is-complete}
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000nw##a2200000n##4500"
    comment: {en: "A new, complete record.", fr: Nouvelle notice complète.}
  - fields: "LDR 00000nw##a2200000o##4500"
    comment: {en: A new record that is still incomplete., fr: Nouvelle notice encore incomplète.}
