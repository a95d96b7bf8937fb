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
  - label: {en: Form of the number, fr: Forme du numéro}
    definition:
      en: >-
        Before 2001, the number of a bibliographic record at Library and Archives Canada has a blank, two
        digits of year, six of serial number, a check digit, a place for the language and a blank. Since
        then it has four digits of year, six of serial number, a check digit and a place for the language. A
        mark of revision may follow either.
      fr: >-
        Avant 2001, le numéro d'une notice bibliographique de Bibliothèque et Archives Canada compte un
        blanc, l'année sur deux chiffres, un numéro séquentiel de six, un chiffre de contrôle, une position
        pour la langue et un blanc. Depuis, il compte l'année sur quatre chiffres, un numéro séquentiel de
        six, un chiffre de contrôle et une position pour la langue. Une marque de révision peut suivre l'un
        ou l'autre.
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
