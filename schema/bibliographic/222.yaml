# yaml-language-server: $schema=../metaschema.json
tag: "222"
label: {en: Key title, fr: Titre-clé}
definition:
  en: >-
    The name that the ISSN network pairs with the ISSN in 022. It is the title, qualified where needed so
    that no other serial shares it.
  fr: >-
    Nom que le réseau de l'ISSN associe à l'ISSN de la zone 022. C'est le titre, qualifié au besoin pour
    qu'aucune autre publication en série ne le partage.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Specifies whether variant title and/or added entry is required
        fr: Indique si une variante du titre ou une vedette secondaire est requise
        machine_translated: true
      codes:
        "0":
          en: No key title added entry; title proper same
          fr: Aucune vedette secondaire de titre-clé; titre propre identique
          machine_translated: true
        "1":
          en: Key title added entry; title proper different
          fr: Vedette secondaire de titre-clé; titre propre différent
          machine_translated: true
        "2":
          en: Key title added entry; title proper same
          fr: Vedette secondaire de titre-clé; titre propre identique
          machine_translated: true
        "3":
          en: No key title added entry; title proper different
          fr: Aucune vedette secondaire de titre-clé; titre propre différent
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: [computer-files, serials]}
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a": {label: {en: Key title, fr: Titre-clé}, repeatable: false}
  "b": {use: qualifying-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [nonfiling-in-indicator-2, no-final-period]
examples:
  - "222 #0$aPond life$b(Peterborough. Print)"
  - "222 #4$aLes Cahiers des milieux humides$b(En ligne)"
