# yaml-language-server: $schema=../metaschema.json
tag: "035"
label: {en: System control number, fr: Numéro de contrôle de système}
definition:
  en: >-
    The number that this record has in another system, such as a union catalogue or a former local one,
    after that system's code in parentheses. Loading programs match on it to avoid duplicates.
  fr: >-
    Numéro que porte la notice dans un autre système, comme un catalogue collectif ou un ancien système
    local, précédé du code de ce système entre parenthèses. Les programmes de chargement s'en servent pour
    éviter les doublons.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: System control number, fr: Numéro de contrôle de système}
    definition:
      en: >-
        The MARC code of the other system's organization, in parentheses, then the number that the record has
        there. Each valid number takes its own field.
      fr: >-
        Code MARC de l'organisme de l'autre système, entre parenthèses, puis le numéro qu'y porte la notice.
        Chaque numéro valide a sa propre zone.
    repeatable: false
  "z": {use: canceled-invalid-control-number}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - agency-before-number
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: The number follows the closing parenthesis with no space.
      fr: Le numéro suit la parenthèse fermante sans espace.
  - canadian-organization-prefix
examples:
  - fields: "035 ##$a(OCoLC)1402738516"
    comment: {en: The record's number in WorldCat., fr: Le numéro de la notice dans WorldCat.}
  - fields: "035 ##$a(CaQMBN)0007215438$z(CaQMBN)0007198802"
    comment:
      en: A valid number, and that of a merged duplicate.
      fr: Un numéro valide, et celui d'un doublon fusionné.
    lang: fr
  - fields: ["035 ##$a(CaQQLA)a2093317", "035 ##$a(OCoLC)1011846270"]
    comment: {en: Each system has its own field., fr: Chaque système a sa propre zone.}
    lang: fr
  - fields: "035 ##$a(DE-599)ZDB2748113-6"
    comment:
      en: The number keeps the letters and marks that its system gives it.
      fr: Le numéro garde les lettres et les signes que lui donne son système.
