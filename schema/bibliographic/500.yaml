# yaml-language-server: $schema=../metaschema.json
tag: "500"
label: {en: General note, fr: Note générale}
definition:
  en: Anything worth telling the reader that no more specific note covers. Each remark takes its own field.
  fr: >-
    Tout renseignement utile au lecteur qu'aucune note plus précise ne prévoit. Chaque remarque occupe sa
    propre zone.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: general-note
    definition:
      en: >-
        The whole remark, in the cataloguer's words or quoted from the resource, with its source if that is
        needed.
      fr: Remarque entière, rédigée par le catalogueur ou citée de la ressource, avec sa source au besoin.
  "l":
    use: library-of-congress-call-number
    history:
      - {year: 1990, change: obsolete, successor: "490$l", scope: serials}
  "x":
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    history:
      - {year: 1990, change: obsolete, successor: "490$x", scope: serials}
  "z":
    label: {en: Source of note information, fr: Source de la note}
    history:
      - {year: 1990, change: obsolete, successor: "$a", scope: [archives, serials]}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Punctuation inside the note, such as quotation marks, is typed into the record.
      fr: La ponctuation interne de la note, comme les guillemets, est saisie dans la notice.
examples:
  - fields: "500 ##$aMaps on lining papers."
    comment:
      en: A physical feature that 300 does not bring out.
      fr: Particularité matérielle que la zone 300 ne fait pas ressortir.
  - fields: "500 ##$aTiré à 300 exemplaires numérotés."
    comment: {en: A limited printing., fr: Tirage limité.}
    lang: fr
  - fields: "500 ##$a\"Recorded without overdubs\"--Container."
    comment:
      en: A quotation, followed by its source.
      fr: Citation suivie de sa source.
  - fields: "500 ##$3Volume 2$aL'exemplaire de la bibliothèque est incomplet de la planche 14.$5CaQMBN"
    comment:
      en: A note on one volume of one library's copy; the period comes before $5.
      fr: Note sur un volume de l'exemplaire d'une seule bibliothèque; le point précède $5.
    lang: fr
