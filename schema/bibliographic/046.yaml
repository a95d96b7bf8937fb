# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special Coded Dates, fr: Dates spéciales codées}
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2021, change: new}
    "1":
      label: {en: Work, fr: Work, machine_translated: true}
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
    label: {en: Type of date code, fr: Code de la période de temps}
    repeatable: false
    codes:
      "i": {en: Inclusive dates of collection, fr: Dates extrêmes représentées par une collection}
      "k": {en: Bulk of collection, fr: Bulk of collection, machine_translated: true}
      "m": {en: Multiple dates, fr: Dates multiples}
      "n": {en: Unknown dates, fr: Unknown dates, machine_translated: true}
      "p":
        en: Distribution/release/issue and production/recording session dates
        fr: Distribution/release/issue and production/recording session dates
        machine_translated: true
      "q": {en: Questionable date, fr: Date incertaine}
      "r": {en: Reissue and originaldates, fr: Reissue and originaldates, machine_translated: true}
      "s": {en: Single known/probable date, fr: Single known/probable date, machine_translated: true}
      "t":
        en: Publication date and copyright dates
        fr: Publication date and copyright dates
        machine_translated: true
      "x": {en: Incorrect dates, fr: Incorrect dates, machine_translated: true}
  "b":
    label: {en: "Date 1, B.C.E. date", fr: Date 1 (AEC)}
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 1, B.C. date", fr: "Date 1, B.C. date", machine_translated: true}}
  "c": {label: {en: "Date 1, C.E. date", fr: Date 1 (apr. J.-C.)}, repeatable: false}
  "d":
    label: {en: "Date 2, B.C.E. date", fr: Date 2 (AEC)}
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 2, B.C. date", fr: "Date 2, B.C. date", machine_translated: true}}
  "e": {label: {en: "Date 2, C.E. date", fr: Date 2 (apr. J.-C.)}, repeatable: false}
  "j": {use: date-resource-modified}
  "k":
    use: beginning-or-single-date-created
    history:
      - {year: 2002, change: new}
      - {year: 2016, change: redescribed}
  "l": {use: ending-date-created}
  "m": {use: beginning-of-date-valid}
  "n": {use: end-of-date-valid}
  "o": {use: aggregated-content-start}
  "p": {use: aggregated-content-end}
  "x":
    use: nonpublic-note
    history:
      - {year: 2021, change: new}
  "z":
    use: public-note
    history:
      - {year: 2021, change: new}
  "2": {use: source-of-date}
  "3":
    use: materials-specified
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2002, change: redefined}
  - {year: 2016, change: redescribed}
