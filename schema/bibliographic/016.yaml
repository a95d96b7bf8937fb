# yaml-language-server: $schema=../metaschema.json
tag: "016"
label:
  en: National bibliographic agency control number
  fr: Numéro de contrôle de l'agence bibliographique nationale
definition:
  en: >-
    The number of the record in the database of a national library or bibliographic agency. The Library of
    Congress alone has a field of its own, 010.
  fr: >-
    Numéro de la notice dans la base d'une bibliothèque ou d'une agence bibliographique nationale. Seule
    la Library of Congress a sa propre zone, la 010.
repeatable: true
indicator1:
  label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
  definition:
    en: "Whose number it is: blank for Library and Archives Canada, 7 for any other agency, named in $2."
    fr: >-
      Provenance du numéro : blanc pour Bibliothèque et Archives Canada, 7 pour toute autre agence, nommée en
      $2.
  codes:
    "#": {en: Library and Archives Canada, fr: Bibliothèque et Archives Canada}
    "7": {use: source-in-subfield-2}
indicator2: {use: undefined}
subfields:
  "a":
    use: record-control-number
    definition:
      en: >-
        The valid number of the record at the agency, in that agency's own form. In a Canadian number, E or F
        tells the English and French records of a bilingual item apart.
      fr: >-
        Numéro valide de la notice à l'agence, dans la forme propre à celle-ci. Dans un numéro canadien, E ou
        F distingue les notices anglaise et française d'un document bilingue.
    repeatable: false
    padded: true
    history: []
  "z": {use: canceled-invalid-control-number, padded: true}
  "2":
    use: source
    definition:
      en: The MARC organization code, or the name, of the agency. It is given only with first indicator 7.
      fr: Code d'organisme MARC, ou nom, de l'agence. On ne le donne qu'avec la valeur 7 du premier indicateur.
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
conventions:
  - canadian-bibliographic-number
examples:
  - "016 7#$a021348576$2Uk"
history:
  - year: 1997
    change: redefined
    was:
      label:
        en: National Library of Canada record control number
        fr: Numéro de contrôle de la notice de la Bibliothèque nationale du Canada
        machine_translated: true
    scope: can-marc
