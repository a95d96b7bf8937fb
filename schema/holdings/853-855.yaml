# yaml-language-server: $schema=../metaschema.json
family: "853-855"
label: {en: Captions and pattern, fr: Libellés et modèle, machine_translated: true}
definition:
  en: >-
    Fields that name the levels of enumeration and chronology and give the pattern of publication, for the
    basic unit, its supplements and its indexes.
  fr: >-
    Zones qui nomment les niveaux d'énumération et de chronologie et donnent le modèle de publication,
    pour l'unité de base, ses suppléments et ses index.
repeatable: true
fields:
  "853":
    label:
      en: Captions and Pattern-Basic Bibliographic Unit
      fr: LIBELLÉ ET MODÈLE -- UNITÉ BIBLIOGRAPHIQUE DE BASE
  "854":
    label:
      en: Captions and Pattern-Supplementary Material
      fr: Libellé et ordonnance--Matériel supplémentaire
  "855": {label: {en: Captions and Pattern-Indexes, fr: Libellé et ordonnance--Index}}
indicator1:
  - only: ["853", "854"]
    label: {en: Compressibility and expandability, fr: Condensé et détaillé}
    codes:
      "0": {en: Cannot compress or expand, fr: Ne peut être condensé condensé ou détaillé}
      "1": {en: Can compress but not expand, fr: Peut être condensé condensé mais pas détaillé}
      "2": {en: Can compress or expand, fr: Peut être condensé condensé ou détaillé}
      "3": {use: unknown}
  - {use: undefined, only: ["855"]}
indicator2:
  - only: ["853", "854"]
    label: {en: Caption evaluation, fr: Évaluation des libellés}
    codes:
      "0": {en: Captions verified; all levels present, fr: Libellés vérifiés; tous les niveaux représentés}
      "1":
        en: Captions verified; all levels may not be present
        fr: Libellés vérifiés; niveaux pas tous représentés
      "2":
        en: Captions unverified; all levels present
        fr: Libellés non vérifiés; tous les niveaux représentés
      "3":
        en: Captions unverified; all levels may not be present
        fr: Libellés non vérifiés; niveaux pas tous représentés
  - {use: undefined, only: ["855"]}
subfields:
  "a": {use: first-level-of-enumeration}
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g": {use: alternative-numbering-scheme-first-level-of-enumeration}
  "h": {use: alternative-numbering-scheme-second-level-of-enumeration}
  "i": {use: first-level-of-chronology}
  "j": {use: second-level-of-chronology}
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-numbering-scheme-chronology}
  "n":
    label: {en: Pattern note, fr: Note de modèle}
    repeatable: false
    history:
      - {year: 2002, change: new}
  "o":
    use: type-of-unit
    history:
      - {year: 2006, change: new, only: ["853"]}
  "p":
    label: {en: Number of pieces per issuance, fr: Nombre de pièces par livraison}
    repeatable: false
    history:
      - {year: 2002, change: new}
  "t": {label: {en: Copy, fr: Copy, machine_translated: true}, repeatable: false}
  "u":
    label:
      en: Bibliographic units per next higher level
      fr: Unités bibliographiques par niveau supérieur suivant
    repeatable: true
    codes:
      "und": {en: Undetermined, fr: Undetermined, machine_translated: true}
      "var": {en: Varies, fr: Varies, machine_translated: true}
    also: "[0-9]+"
    form: {en: a number of parts, fr: un nombre de parties}
  "v":
    label: {en: Numbering continuity, fr: Continuité de la numérotation}
    repeatable: true
    codes:
      "c": {en: Number increments continuously, fr: Number increments continuously, machine_translated: true}
      "r":
        en: Numbering restarts at the completion of the unit
        fr: Numbering restarts at the completion of the unit
        machine_translated: true
  "w":
    label: {en: Frequency, fr: Périodicité}
    repeatable: false
    codes: {use: frequency}
    also: "[0-9]+"
    form: {en: a number of issues a year, fr: un nombre de livraisons par année}
  "x": {label: {en: Calendar change, fr: Modifications au calendrier}, repeatable: false}
  "y":
    label: {en: Regularity pattern, fr: Modèle de régularité}
    repeatable: true
    table:
      "c":
        label: {en: Combined, fr: Combiné, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "d": {en: Day, fr: Jour, machine_translated: true}
      "e":
        label: {en: Enumeration, fr: Énumération, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "m": {en: Month, fr: Mois, machine_translated: true}
      "o": {en: Omitted, fr: Omis, machine_translated: true}
      "p": {en: Published, fr: Publié, machine_translated: true}
      "s": {en: Season, fr: Saison, machine_translated: true}
      "w": {en: Week, fr: Semaine, machine_translated: true}
      "y":
        label: {en: Year, fr: Année, machine_translated: true}
        history:
          - {year: 2002, change: new}
  "z":
    label: {en: Numbering scheme, fr: Système de numérotation}
    repeatable: true
    history:
      - {year: 2000, change: new}
  "2":
    label: {en: Source of caption abbreviation, fr: Source of caption abbreviation, machine_translated: true}
    repeatable: true
    history:
      - {year: 2006, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    use: field-link-and-sequence-number-in-bibliographic-363
    history:
      - {year: 1991, change: new}
