# yaml-language-server: $schema=../../metaschema.json
label: {en: Abbreviated title source codes, fr: Codes sources des titres abrégés, machine_translated: true}
suffix: '(/.+|\.)?'
codes:
  din1430: Key Title nach DIN 1430
  din1502: >-
    Regeln für das Kürzen von Wörtern in Titeln und für das Kürzen der Titel von Veröffentlichungen: DIN
    1502
  dnlm: National Library of Medicine Locatorplus
  hlasja: "HLAS journal abbreviations (Washington, DC: Library of Congress, Hispanic Division"
  inisaljt: "INIS: authority list for journal titles"
  issnkey: Abbreviated Key Titles
