# yaml-language-server: $schema=../metaschema.json
tag: "222"
label: {en: Key title, fr: Titre-clé}
definition:
  en: >-
    The name that the ISSN network pairs with the ISSN in 022. It is the title, qualified where needed so that no
    other continuing resource shares it.
  fr: >-
    Nom que le réseau de l'ISSN associe à l'ISSN de la zone 022. C'est le titre, qualifié au besoin pour qu'aucune
    autre ressource continue ne le partage.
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
  "a":
    label: {en: Key title, fr: Titre-clé}
    definition:
      en: >-
        The title as the ISSN centre registered it, taken from the resource. Any section number or name stays
        in this subfield.
      fr: >-
        Titre tel que le centre ISSN l'a enregistré d'après la ressource. Le numéro et le nom d'une section
        restent dans cette sous-zone.
    repeatable: false
  "b":
    use: qualifying-information
    definition:
      en: What tells this title from an identical one, such as a place, a date or a medium.
      fr: Ce qui distingue ce titre d'un titre identique, comme un lieu, une date ou un support.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - nonfiling-in-indicator-2
  - no-final-period
  - key-title-qualifier-in-parentheses
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A display may join the ISSN of 022 to this title, as "ISSN … = title" or as "Key title: title, ISSN
        …", according to the rules shown in Leader/18. These words and signs are not typed.
      fr: >-
        L'affichage peut joindre l'ISSN de la zone 022 à ce titre, sous la forme « ISSN … = titre » ou
        « Titre-clé : titre, ISSN … », selon les règles qu'indique la position 18 du guide. Ces mots et ces
        signes ne se saisissent pas.
examples:
  - "222 #0$aPond life$b(Peterborough. Print)"
  - "222 #4$aLes Cahiers des milieux humides$b(En ligne)"
