# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Dates for which 008 has no room: those before the common era, wrong dates printed on the item, and
    dates of creation, modification or validity. A common use is the date of the original work in the
    record for a later edition.
  fr: >-
    Dates qui ne trouvent pas place en 008 : dates antérieures à notre ère, dates erronées figurant sur le
    document, dates de création, de modification ou de validité. On y donne souvent la date de l'œuvre
    originale dans la notice d'une édition ultérieure.
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2021, change: new}
    "1":
      label: {en: Work, fr: Œuvre, machine_translated: true}
      history:
        - {year: 2021, change: new}
    "2":
      label: {en: Expression, fr: Expression, machine_translated: true}
      history:
        - {year: 2021, change: new}
    "3":
      label: {en: Manifestation, fr: Manifestation, machine_translated: true}
      history:
        - {year: 2021, change: new}
  history:
    - {year: 2021, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of date code, fr: Code du type de date, machine_translated: true}
    repeatable: false
    codes:
      "i": {en: Inclusive dates of collection, fr: Dates extrêmes représentées par une collection}
      "k": {en: Bulk of collection, fr: Majeure partie de la collection, machine_translated: true}
      "m": {en: Multiple dates, fr: Dates multiples}
      "n": {en: Unknown dates, fr: Dates inconnues}
      "p":
        en: Distribution/release/issue and production/recording session dates
        fr: Dates de diffusion, de lancement ou d'édition et de production ou de séance d'enregistrement
        machine_translated: true
      "q": {en: Questionable date, fr: Date incertaine}
      "r": {en: Reissue and original dates, fr: Dates de réédition et de l'original, machine_translated: true}
      "s": {en: Single known/probable date, fr: Date unique connue ou probable, machine_translated: true}
      "t":
        en: Publication date and copyright dates
        fr: Dates de publication et de droit d'auteur
        machine_translated: true
      "x": {en: Incorrect dates, fr: Dates incorrectes, machine_translated: true}
  "b":
    label: {en: "Date 1, B.C.E. date", fr: Date 1 (AEC)}
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 1, B.C. date", fr: Date 1 (av. J.-C.), machine_translated: true}}
  "c": {label: {en: "Date 1, C.E. date", fr: Date 1 (EC), machine_translated: true}, repeatable: false}
  "d":
    label: {en: "Date 2, B.C.E. date", fr: Date 2 (AEC)}
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 2, B.C. date", fr: Date 2 (av. J.-C.), machine_translated: true}}
  "e": {label: {en: "Date 2, C.E. date", fr: Date 2 (EC), machine_translated: true}, repeatable: false}
  "j": {use: date-resource-modified}
  "k":
    use: beginning-or-single-date-created
    history:
      - {year: 2002, change: new}
      - {year: 2016, change: redescribed}
  "l": {use: ending-date-created}
  "m": {use: beginning-of-date-valid}
  "n": {use: end-of-date-valid}
  "o":
    use: aggregated-content-start
    definition:
      en: >-
        For a compilation: when the earliest of the works in it was created, as opposed to the compilation
        itself ($k).
      fr: >-
        Pour une compilation : date de création de la plus ancienne des œuvres réunies, et non de la
        compilation elle-même ($k).
  "p": {use: aggregated-content-end}
  "x":
    use: nonpublic-note
    history:
      - {year: 2021, change: new}
  "z":
    use: public-note
    history:
      - {year: 2021, change: new}
  "2": {use: source-of-date, codelist: date-sources}
  "3":
    use: materials-specified
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "046 1#$k1863$2edtf"
  - "046 ##$o1896$p1899$2edtf"
history:
  - {year: 2002, change: redefined}
  - {year: 2016, change: redescribed}
