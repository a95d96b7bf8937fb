# yaml-language-server: $schema=../metaschema.json
tag: "222"
label: {en: Key Title, fr: Titre-clé}
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Specifies whether variant title and/or added entry is required
        fr: Specifies whether variant title and/or added entry is required
        machine_translated: true
      codes:
        "0":
          en: No key title added entry; title proper same
          fr: No key title added entry; title proper same
          machine_translated: true
        "1":
          en: Key title added entry; title proper different
          fr: Key title added entry; title proper different
          machine_translated: true
        "2":
          en: Key title added entry; title proper same
          fr: Key title added entry; title proper same
          machine_translated: true
        "3":
          en: No key title added entry; title proper different
          fr: No key title added entry; title proper different
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: [computer-files, serials]}
indicator2: {use: nonfiling-characters}
subfields:
  "a": {label: {en: Key title, fr: Titre-clé}, repeatable: false}
  "b": {use: qualifying-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
