# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
definition:
  en: >-
    The ISSN of the serial or integrating resource described, written with its hyphen. The ISSN of a
    series to which a book belongs goes in 490 $x, and the ISSN-L in 023.
  fr: >-
    ISSN de la publication en série ou de la ressource intégratrice décrite, avec son trait d'union.
    L'ISSN de la collection dont un livre fait partie va en 490 $x, et l'ISSN-L, en 023.
repeatable: true
indicator1: {use: level-of-international-interest}
indicator2: {use: undefined}
subfields:
  "a":
    use: issn
    definition:
      en: >-
        The valid ISSN: two groups of four characters joined by a hyphen. The last is a check digit, which may
        be a capital X.
      fr: >-
        L'ISSN valide : deux groupes de quatre caractères unis par un trait d'union. Le dernier est un chiffre
        de contrôle, qui peut être un X majuscule.
  "b":
    use: form-of-issue
    history:
      - {change: obsolete, successor: "037$f", scope: can-marc}
  "c":
    label: {en: Price, fr: Prix}
    history:
      - {change: obsolete, successor: "037$c", scope: can-marc}
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y":
    use: incorrect-issn
    definition:
      en: An ISSN that was misprinted or wrongly attached to this title.
      fr: ISSN mal imprimé ou associé à tort à ce titre.
    history:
      - {year: 1978, change: new}
  "z":
    use: canceled-issn
    definition:
      en: An ISSN that was once assigned to this title and that an ISSN centre has withdrawn.
      fr: ISSN autrefois attribué à ce titre et qu'un centre ISSN a annulé.
    history:
      - {year: 1978, change: redefined}
  "0":
    use: authority-number
    definition: {en: A URI for the ISSN that is in $a., fr: URI de l'ISSN inscrit en $a.}
    repeatable: false
    history:
      - {year: 2021, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2021, change: new}
  "2":
    use: source
    definition:
      en: The code of the ISSN centre in charge of the title.
      fr: Code du centre ISSN responsable du titre.
    history:
      - {year: 2003, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
repairs: [invalid-issn]
conventions:
  - no-period-after-code
  - issn-labels-not-typed
examples:
  - "022 ##$a2817-4038"
  - "022 0#$a2817-5166$y2817-4038$24"
