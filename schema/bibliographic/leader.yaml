# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Positions 06 and 07 say what
    kind of resource is described, and so decide the meaning of 008/18-34; position 09 gives the character
    encoding.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. Les positions 06
    et 07 précisent le genre de ressource décrite et déterminent ainsi le sens de 008/18-34; la position
    09 donne le codage des caractères.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/bibliographic/bdleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05":
    use: record-status
    codes:
      "p":
        en: Increase in encoding level from prepublication
        fr: Rehaussement du niveau d'enregistrement d'une notice de prétirage
  "06":
    use: type-of-record
    codes:
      without: ["|"]
      "h":
        label: {en: Microform publications, fr: Publications en microforme}
        history:
          - {year: 1972, change: obsolete, scope: usmarc}
      "n":
        label: {en: Special instructional material, fr: Matériel didactique spécialisé}
        history:
          - {year: 1983, change: obsolete}
      "p": {en: Mixed materials, fr: Document de genres multiples}
  "07":
    use: bibliographic-level
    codes:
      without: ["|"]
      "i":
        history:
          - {year: 2001, change: new}
      "p":
        history:
          - {year: 1988, change: obsolete, scope: can-marc}
  "08":
    label: {en: Type of control, fr: Genre de méthode}
    codes:
      "#": {en: No specified type, fr: Aucune méthode spécifique}
      "a": {en: Archival, fr: Méthode archivistique}
    history:
      - {year: 1995, change: new}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11":
    label: {en: Subfield code count, fr: Compte des codes de sous-zones}
    codes:
      "2":
        en: Number of character positions used for a subfield code
        fr: Nombre de positions de caractère utilisées pour un code de sous-zone
        machine_translated: true
  "12-16": {use: base-address-of-data}
  "17":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    codes:
      "#": {en: Full level, fr: Niveau complet}
      "0":
        label: {en: Full level with item, fr: Niveau complet avec document, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1": {en: "Full level, material not examined", fr: "Niveau complet, document non examiné"}
      "2": {en: "Less-than-full level, material not examined", fr: "Niveau incomplet, document non examiné"}
      "3": {en: Abbreviated level, fr: Niveau abrégé}
      "4": {en: Core level, fr: Niveau de base}
      "5": {en: Partial (preliminary) level, fr: Niveau partiel (notice provisoire)}
      "6":
        label: {en: Minimal level, fr: Niveau minimal}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "7": {en: Minimal level, fr: Niveau minimal}
      "8": {en: Prepublication level, fr: Niveau de prétirage}
      "u": {use: unknown}
      "z": {use: not-applicable}
  "18":
    label: {en: Descriptive cataloging form, fr: Forme de catalogage descriptif}
    codes:
      "#": {en: Non-ISBD, fr: Forme autre que ISBD}
      "a": {en: AACR 2, fr: RCAA 2}
      "c":
        label: {en: ISBD punctuation omitted, fr: Ponctuation ISBD omise}
        history:
          - {year: 2010, change: new}
      "i":
        label: {en: ISBD punctuation included, fr: Ponctuation ISBD comprise}
        history:
          - {year: 2010, change: redefined, was: {label: {en: ISBD, fr: ISBD, machine_translated: true}}}
      "n":
        label: {en: Non-ISBD punctuation omitted, fr: Ponctuation autre que ISBD omise}
        history:
          - {year: 2016, change: new}
      "p":
        label: {en: Partial ISBD, fr: ISBD partiel, machine_translated: true}
        history:
          - {year: 1987, change: obsolete}
      "r":
        label: {en: Provisional, fr: Provisoire}
        history:
          - {year: 1981, change: obsolete}
      "u": {en: Unknown, fr: Inconnue}
  "19":
    label: {en: Multipart resource record level, fr: Niveau de la notice d'une ressource en plusieurs parties}
    codes:
      "#":
        label: {en: Not specified or not applicable, fr: Non spécifié ou sans objet}
        history:
          - year: 2007
            change: redefined
            was:
              label:
                en: Related record not required
                fr: Notice associée non requise
                machine_translated: true
      "2":
        label:
          en: Open entry for a collection
          fr: Notice ouverte pour une collection
          machine_translated: true
        history:
          - {year: 1984, change: obsolete, scope: can-marc}
      "a":
        label: {en: Set, fr: Ensemble}
        history:
          - {year: 2007, change: new}
      "b":
        label: {en: Part with independent title, fr: Partie avec un titre indépendant}
        history:
          - {year: 2007, change: new}
      "c":
        label: {en: Part with dependent title, fr: Partie avec un titre dépendant}
        history:
          - {year: 2007, change: new}
      "r":
        label: {en: Linked record requirement, fr: Exigence de notice liée, machine_translated: true}
        history:
          - {year: 2007, change: obsolete}
    history:
      - year: 2007
        change: redefined
        was: {label: {en: Linked-record code, fr: Code de notice liée, machine_translated: true}}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
examples:
  - "LDR 00000nam#a2200000#i#4500"
  - "LDR 01284cas#a2200349#i#4500"
