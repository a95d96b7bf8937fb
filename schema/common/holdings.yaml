# yaml-language-server: $schema=../metaschema.json
# What the holdings fields, 84X-87X, share.
indicators:
  field-encoding-level:
    label: {en: Field encoding level, fr: Niveau d'enregistrement de la zone, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "3": {en: Holdings level 3, fr: Fonds de niveau 3, machine_translated: true}
      "4": {en: Holdings level 4, fr: Fonds de niveau 4, machine_translated: true}
      "5":
        en: Holdings level 4 with piece designation
        fr: Fonds de niveau 4 avec désignation du document
        machine_translated: true

subfields:
  alternative-chronology:
    label: {en: "Alternative numbering scheme, chronology", fr: "Autre système de numérotation, chronologie"}
    repeatable: false

  alternative-first-level:
    label:
      en: Alternative numbering scheme, first level of enumeration
      fr: Autre système de numérotation, premier niveau d'énumération
    repeatable: false

  alternative-second-level:
    label:
      en: Alternative numbering scheme, second level of enumeration
      fr: Autre système de numérotation, second niveau d'énumération
    repeatable: false

  copy-number: {label: {en: Copy number, fr: Numéro d'exemplaire}, repeatable: false}

  copyright-article-fee-code:
    label: {en: Copyright article-fee code, fr: Code pour les frais de droit d'auteur d'un article}
    repeatable: true

  fifth-level-of-enumeration:
    label: {en: Fifth level of enumeration, fr: Cinquième niveau d'énumération}
    repeatable: false

  first-level-of-chronology:
    label: {en: First level of chronology, fr: Premier niveau de chronologie}
    repeatable: false

  first-level-of-enumeration:
    label: {en: First level of enumeration, fr: Premier niveau d'énumération}
    repeatable: false

  fourth-level-of-chronology:
    label: {en: Fourth level of chronology, fr: Quatrième niveau de chronologie}
    repeatable: false

  fourth-level-of-enumeration:
    label: {en: Fourth level of enumeration, fr: Quatrième niveau d'énumération}
    repeatable: false

  piece-designation:
    label: {en: Piece designation, fr: Désignation du document}
    definition:
      en: The barcode or other number on the physical piece.
      fr: Code à barres ou autre numéro porté par l'unité matérielle.
    repeatable: false

  piece-physical-condition:
    label: {en: Piece physical condition, fr: État matériel du document, machine_translated: true}
    repeatable: false

  reproduction-codes:
    label:
      en: Fixed-length data elements of reproduction
      fr: Éléments de données de longueur fixe de reproduction
    repeatable: false
    length: 15
    positions:
      "0": {use: type-of-date}
      "1-4": {use: date-digits}
      "5-8": {use: date-2}
      "9-11": {use: place-of-publication}
      "12": {use: frequency}
      "13": {use: regularity}
      "14": {use: form-of-item}

  second-level-of-chronology:
    label: {en: Second level of chronology, fr: Second niveau de chronologie}
    repeatable: false

  second-level-of-enumeration:
    label: {en: Second level of enumeration, fr: Second niveau d'énumération}
    repeatable: false

  sixth-level-of-enumeration:
    label: {en: Sixth level of enumeration, fr: Sixième niveau d'énumération}
    repeatable: false

  third-level-of-chronology:
    label: {en: Third level of chronology, fr: Troisième niveau de chronologie}
    repeatable: false

  third-level-of-enumeration:
    label: {en: Third level of enumeration, fr: Troisième niveau d'énumération}
    repeatable: false

positions:
  encoding-level:
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    codes:
      "1": {en: Holdings level 1, fr: Fonds de niveau 1, machine_translated: true}
      "2": {en: Holdings level 2, fr: Fonds de niveau 2, machine_translated: true}
      "3": {en: Holdings level 3, fr: Fonds de niveau 3, machine_translated: true}
      "4": {en: Holdings level 4, fr: Fonds de niveau 4, machine_translated: true}
      "5":
        en: Holdings level 4 with piece designation
        fr: Fonds de niveau 4 avec désignation du document
        machine_translated: true
      "m": {en: Mixed level, fr: Niveau mixte, machine_translated: true}
      "u": {use: unknown}
      "z": {en: Other level, fr: Autre niveau, machine_translated: true}

  type-of-holdings-record:
    label: {en: Type of record, fr: Type de notice}
    codes:
      "u": {use: unknown}
      "v":
        label:
          en: Multipart item holdings
          fr: Fonds d'un document en plusieurs parties
          machine_translated: true
        history:
          - {year: 1991, change: new}
      "x":
        en: Single-part item holdings
        fr: Fonds d'un document en une seule partie
        machine_translated: true
      "y": {en: Serial item holdings, fr: Fonds d'une publication en série, machine_translated: true}

code_sets:
  caption-evaluation:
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

  compressibility-and-expandability:
    "0": {en: Cannot compress or expand, fr: Ne peut être condensé ou détaillé}
    "1": {en: Can compress but not expand, fr: Peut être condensé mais pas détaillé}
    "2": {en: Can compress or expand, fr: Peut être condensé ou détaillé}
    "3": {use: unknown}

  frequency:
    "a": {en: Annual, fr: Annuelle}
    "b": {en: Bimonthly, fr: Bimestrielle}
    "c": {en: Semiweekly, fr: Bihebdomadaire}
    "d": {en: Daily, fr: Quotidienne}
    "e": {en: Biweekly, fr: Toutes les deux semaines}
    "f": {en: Semiannual, fr: Semestrielle}
    "g": {en: Biennial, fr: Biennale}
    "h": {en: Triennial, fr: Triennale}
    "i": {en: Three times a week, fr: Trois fois par semaine}
    "j": {en: Three times a month, fr: Trimensuelle}
    "k":
      label: {en: Continuously updated, fr: Mise à jour continue}
      history:
        - {year: 2001, change: new}
    "m": {en: Monthly, fr: Mensuelle}
    "q": {en: Quarterly, fr: Trimestrielle}
    "s": {en: Semimonthly, fr: Bimensuelle}
    "t": {en: Three times a year, fr: Trois fois par année}
    "w": {en: Weekly, fr: Hebdomadaire}
    "x": {en: Completely irregular, fr: Complètement irrégulière}
