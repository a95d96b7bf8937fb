# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for computer files, which are also 01-17 of the 006.
position_sets:
  computer-files:
    "18-21": {use: undefined, formerly: []}
    "18":
      use: frequency
      codes: {without: ["k", "|"]}
      history:
        - {year: 1995, change: obsolete}
    "19":
      use: regularity
      codes: {without: ["|"]}
      history:
        - {year: 1995, change: obsolete}
    "22":
      use: target-audience
      codes:
        without: ["u", "v"]
        "c":
          history:
            - year: 2002
              change: renamed
              was:
                label:
                  en: Elementary and junior high
                  fr: Primaire et premier cycle du secondaire
                  machine_translated: true
              scope: usmarc
        "d":
          history:
            - year: 2002
              change: renamed
              was:
                label:
                  en: Secondary (senior high)
                  fr: Secondaire (deuxième cycle)
                  machine_translated: true
              scope: usmarc
      history:
        - {year: 1988, change: new, scope: usmarc}
    "23":
      label: {en: Form of item, fr: Support matériel du document}
      codes:
        "#": {en: Unknown or not specified, fr: Inconnu ou non précisé}
        "o":
          label: {en: Online, fr: En ligne}
          history:
            - {year: 2010, change: new}
        "q":
          label: {en: Direct electronic, fr: Support électronique tangible}
          history:
            - {year: 2010, change: new}
        "|": {use: fill}
      history:
        - {year: 2010, change: new}
    "24-25": {use: undefined, formerly: []}
    "26":
      label: {en: Type of computer file, fr: Genre de fichier d'ordinateur}
      codes:
        "a": {en: Numeric data, fr: Fichier numérique}
        "b": {en: Computer program, fr: Programme d'ordinateur}
        "c": {en: Representational, fr: Fichier représentatif}
        "d": {en: Document, fr: Document}
        "e": {en: Bibliographic data, fr: Données bibliographiques}
        "f": {en: Font, fr: Police}
        "g": {en: Game, fr: Jeu}
        "h": {en: Sound, fr: Son, machine_translated: true}
        "i": {en: Interactive multimedia, fr: Multimédia interactif}
        "j": {en: Online system or service, fr: Système ou service en ligne, machine_translated: true}
        "m": {en: Combination, fr: Combinaison}
        "u": {use: unknown}
        "z": {use: other}
        "|": {use: fill}
    "27":
      use: undefined
      formerly:
        - label: {en: Type of machine, fr: Type de machine, machine_translated: true}
          codes:
            "a": {en: Computer readable, fr: Lisible par ordinateur, machine_translated: true}
            "z": {use: other}
          history:
            - {year: 1989, change: obsolete}
    "28": {use: government-publication, codes: {without: ["n"]}}
    "29-34": {use: undefined, formerly: []}
