# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 is always z;
    position 05 says whether the record is new, changed or deleted, and why it was deleted.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    vaut toujours z; la position 05 dit si la notice est nouvelle, modifiée ou supprimée, et pourquoi elle
    l'a été.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/authority/adleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05":
    use: record-status
    codes:
      "d":
        history:
          - year: 1983
            change: redefined
            was:
              label:
                en: Record deleted because heading is replaced by another heading
                fr: Notice supprimée parce que la vedette est remplacée par une autre vedette
                machine_translated: true
            scope: usmarc
          - {year: 1997, change: redefined, scope: can-marc}
      "o":
        label: {en: Obsolete, fr: Périmée}
        history:
          - {year: 2002, change: new}
      "s":
        en: Deleted; heading split into two or more headings
        fr: Supprimée; vedette divisée en deux ou en plusieurs vedettes
      "x":
        label:
          en: Deleted; heading replaced by another heading
          fr: Supprimée; vedette remplacée par une autre vedette
        history:
          - year: 1983
            change: redefined
            was:
              label:
                en: Record deleted for reason not covered by other codes
                fr: Notice supprimée pour une raison non prévue par les autres codes
                machine_translated: true
            scope: usmarc
          - year: 1997
            change: redefined
            was:
              label:
                en: Record deleted (explanation may be present in field 682)
                fr: Notice supprimée (une explication peut figurer dans la zone 682)
                machine_translated: true
            scope: can-marc
  "06":
    label: {en: Type of record, fr: Type de notice}
    codes:
      "z": {en: Authority data, fr: Données d'autorité}
  "07-08": {use: undefined-character-positions}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    codes:
      "0":
        label: {en: Full level, fr: Niveau complet}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label: {en: RECON record, fr: Notice RECON, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "3":
        label: {en: Incomplete record, fr: Notice incomplète, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n": {en: Complete authority record, fr: Notice d'autorité complète}
      "o": {en: Incomplete authority record, fr: Notice d'autorité incomplète}
  "18":
    label: {en: Punctuation policy, fr: Politique de ponctuation}
    codes:
      "#":
        use: no-information-provided
        history:
          - {year: 2016, change: new}
      "c":
        label: {en: Punctuation omitted, fr: Ponctuation omise}
        history:
          - {year: 2016, change: new}
      "i":
        label: {en: Punctuation included, fr: Ponctuation incluse}
        history:
          - {year: 2016, change: new}
      "u":
        label: {en: Unknown, fr: Inconnue}
        history:
          - {year: 2016, change: new}
    history:
      - {year: 2016, change: new}
  "19": {use: undefined, codes: {without: ["|"]}, formerly: []}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
examples:
  - "LDR 00000nz##a2200000n##4500"
  - "LDR 00742cz##a2200205ni#4500"
