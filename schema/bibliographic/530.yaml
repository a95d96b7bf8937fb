# yaml-language-server: $schema=../metaschema.json
tag: "530"
label: {en: Additional physical form available note, fr: Note sur les autres formats physiques disponibles}
definition:
  en: >-
    Tells the reader that the same content can be had in another form, such as online or on microfilm.
    Field 776 links to that version's record.
  fr: >-
    Signale au lecteur que le même contenu existe sous une autre forme, en ligne ou sur microfilm par
    exemple. La zone 776 fait le lien avec la notice de cette version.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Additional physical form available note
      fr: Note sur les autres formats physiques disponibles
    definition:
      en: >-
        The other form and anything that fits no other subfield. For a continuing resource, the supplier,
        terms and order number go here too.
      fr: >-
        L'autre forme, et tout ce qui ne relève d'aucune autre sous-zone. Pour une ressource continue, le
        fournisseur, les conditions et le numéro de commande y vont aussi.
    repeatable: false
  "b":
    label: {en: Availability source, fr: Source d'acquisition}
    definition:
      en: The body or vendor that supplies the other form.
      fr: Organisme ou vendeur qui fournit l'autre forme.
    repeatable: false
  "c":
    label: {en: Availability conditions, fr: Modalités d'acquisition}
    definition:
      en: The terms on which the other form can be had, such as at cost or on site only.
      fr: Conditions auxquelles on peut obtenir l'autre forme, par exemple au prix coûtant ou sur place seulement.
    repeatable: false
  "d":
    label: {en: Order number, fr: Numéro de commande}
    definition:
      en: The number to quote to the supplier when asking for the other form.
      fr: Numéro à donner au fournisseur pour obtenir l'autre forme.
    repeatable: false
  "u":
    use: uri-in-notes
    definition: {en: The address of the online version., fr: Adresse de la version en ligne.}
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, successor: "$a", scope: [archives, computer-files, visual-materials, serials]}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - fields: "530 ##$aAlso issued in braille and as an audiobook."
    comment: {en: Two other forms in one note., fr: Deux autres formes dans une même note.}
  - fields:
      - "530 ##$aPublié aussi en version numérique."
      - "776 1#$tRevue des chemins de fer$w(OCoLC)1402738547"
    comment:
      en: The note is for readers, while 776 links to the other record.
      fr: La note s'adresse au lecteur, tandis que la zone 776 renvoie à l'autre notice.
    lang: fr
  - fields: "530 ##$3Minute books$aAlso on microfilm;$bLakeside County Archives;$cSold by the reel;$dMF-212."
    comment:
      en: Part of a fonds, with the supplier, terms and order number.
      fr: Partie d'un fonds, avec le fournisseur, les conditions et le numéro de commande.
  - fields: "530 ##$aCarte également consultable en ligne.$uhttps://example.org/cartes/1815"
    comment: {en: With the address of the online form., fr: Avec l'adresse de la forme en ligne.}
    lang: fr
