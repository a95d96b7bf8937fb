# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for mixed materials, which are also 01-17 of the 006.
position_sets:
  mixed-materials:
    "18-22": {use: undefined, formerly: []}
    "23":
      use: form-of-item
      codes:
        "j":
          label: {en: Handwritten transcript, fr: Handwritten transcript, machine_translated: true}
          history:
            - {year: 1987, change: obsolete}
        "p":
          label: {en: Photocopy, fr: Photocopie}
          history:
            - {year: 1987, change: obsolete}
        "t":
          label: {en: Typewritten transcript, fr: Typewritten transcript, machine_translated: true}
          history:
            - {year: 1987, change: obsolete}
    "24-34": {use: undefined, formerly: []}
    "30":
      label: {en: Case file indicator, fr: Case file indicator, machine_translated: true}
      codes:
        "#": {en: No case file exists, fr: No case file exists, machine_translated: true}
        "c": {en: Case file exists, fr: Case file exists, machine_translated: true}
      history:
        - {year: 1983, change: obsolete}
    "32":
      label: {en: Processing status code, fr: Processing status code, machine_translated: true}
      codes:
        "a": {en: Collection not in library, fr: Collection not in library, machine_translated: true}
        "b": {en: Completely processed, fr: Completely processed, machine_translated: true}
        "c":
          en: Processed but with unprocessed additions
          fr: Processed but with unprocessed additions
          machine_translated: true
        "d": {en: Requires processing, fr: Requires processing, machine_translated: true}
        "e": {en: Totally unprocessed, fr: Totally unprocessed, machine_translated: true}
        "f": {en: Under total cloture, fr: Under total cloture, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
    "33":
      label: {en: Collection status code, fr: Collection status code, machine_translated: true}
      codes:
        "a": {en: Discrete grouping of material, fr: Discrete grouping of material, machine_translated: true}
        "b": {en: Accession, fr: Accession, machine_translated: true}
        "c": {en: Active solicitation, fr: Active solicitation, machine_translated: true}
        "d": {en: Solicitation unsuccessful, fr: Solicitation unsuccessful, machine_translated: true}
        "e": {en: Information file only, fr: Information file only, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
    "34":
      label:
        en: Level of collection control code
        fr: Level of collection control code
        machine_translated: true
      codes:
        "a": {en: Control on collection level, fr: Control on collection level, machine_translated: true}
        "b": {en: Control by series, fr: Control by series, machine_translated: true}
        "c": {en: Control by container, fr: Control by container, machine_translated: true}
        "d": {en: Control by folder, fr: Control by folder, machine_translated: true}
        "e": {en: Control by item, fr: Control by item, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
