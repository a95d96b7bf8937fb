# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government document classification number, fr: Indice de classification du document officiel}
definition:
  en: >-
    The number of an official publication in a government's own scheme, such as SuDocs or the Government of Canada
    catalogue numbers. The government may be at any level, from provincial to international.
  fr: >-
    Indice d'une publication officielle dans le système propre à un gouvernement, comme SuDocs ou les numéros de
    catalogue du gouvernement du Canada. Il peut s'agir de tout ordre de gouvernement, du provincial à
    l'international.
repeatable: true
indicator1:
  use: number-source
  formerly:
    - label: {en: Government jurisdiction, fr: Autorité gouvernementale, machine_translated: true}
      codes:
        "#": {en: Undefined, fr: Non défini}
      history:
        - {change: obsolete}
indicator2:
  use: undefined
  formerly:
    - label: {en: Printing agency, fr: Organisme d'impression, machine_translated: true}
      codes:
        "0": {en: IC cat. no., fr: IC cat. no.}
        "1": {en: "Cat. IC, no.", fr: "Cat. IC, no."}
        "2": {en: QP cat. no., fr: QP cat. no.}
        "3": {en: "Cat. IR, no.", fr: "Cat. IR, no."}
        "4": {en: DSS cat. no., fr: DSS cat. no.}
        "5": {en: "Cat. MAS, no.", fr: "Cat. MAS, no."}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The whole number, with any qualifier in parentheses. For a serial in the SuDocs scheme, only the stem
        that stands for the title is given.
      fr: >-
        L'indice entier, avec son qualificatif éventuel entre parenthèses. Pour une publication en série du
        système SuDocs, on ne donne que le radical qui désigne le titre.
    repeatable: false
  "z":
    label: {en: Canceled/invalid classification number, fr: Indice de classification annulé ou invalide}
    definition:
      en: A number that the responsible agency has withdrawn or found to be wrong. Each takes its own subfield.
      fr: Indice que l'organisme responsable a retiré ou déclaré erroné. Chacun a sa sous-zone.
    repeatable: true
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    codelist: classification-sources
    history:
      - {year: 1981, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-blank-first-indicator}
conventions:
  - use: no-period-after-code
    definition:
      en: The field takes no final period, except one that belongs to an abbreviation, an initial or other data.
      fr: >-
        La zone ne prend pas de point final, sauf celui qui appartient à une abréviation, à une initiale ou à
        une autre donnée.
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        In a SuDocs number, one space separates letters from digits unless punctuation already does. A
        Government of Canada number has no spaces.
      fr: >-
        Dans un indice SuDocs, une espace sépare les lettres des chiffres, sauf si un signe le fait déjà. Un
        indice du gouvernement du Canada n'a pas d'espace.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A display may name the scheme from the first indicator ("Supt. of Docs. no.:") or from $2; the label
        is not typed.
      fr: >-
        L'affichage peut nommer le système d'après le premier indicateur (« Supt. of Docs. no.: ») ou d'après
        $2; ce libellé ne se saisit pas.
examples:
  - fields: "086 0#$aI 49.2:P 77/4"
    comment: {en: A SuDocs number for a monograph., fr: L'indice SuDocs d'une monographie.}
  - fields: "086 1#$aEn14-512/2024F-PDF"
    comment:
      en: A Government of Canada number, without spaces.
      fr: Un indice du gouvernement du Canada, sans espace.
    lang: fr
  - fields: "086 0#$aC 55.54:$zC 55.45:"
    comment:
      en: The stem for a serial, and a number that was withdrawn.
      fr: Le radical d'une publication en série, et un indice retiré.
  - fields: "086 ##$aF/F52.2:S25/2011$2ordocs"
    comment:
      en: Another government's scheme, named in $2.
      fr: Le système d'un autre gouvernement, nommé en $2.
    lang: fr
