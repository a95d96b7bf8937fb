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
      definition:
        en: Whether the resource is reached over a network or comes on a carrier.
        fr: Indique si la ressource est accessible par un réseau ou fournie sur un support.
      codes:
        "#": {en: Unknown or not specified, fr: Inconnu ou non précisé}
        "o":
          label: {en: Online, fr: En ligne}
          history:
            - {year: 2010, change: new}
        "q":
          label: {en: Direct electronic, fr: Support électronique tangible}
          definition:
            en: On a carrier in hand, such as a disc or a flash drive.
            fr: Sur un support que l'on a en main, comme un disque ou une clé USB.
          history:
            - {year: 2010, change: new}
        "|": {use: fill}
      history:
        - {year: 2010, change: new}
    "24-25": {use: undefined, formerly: []}
    "26":
      label: {en: Type of computer file, fr: Genre de fichier d'ordinateur}
      definition:
        en: What the file mainly holds or does. Field 516 can say it in words.
        fr: Ce que le fichier contient ou fait principalement. La zone 516 peut le dire en toutes lettres.
      codes:
        "a":
          label: {en: Numeric data, fr: Données numériques, machine_translated: true}
          definition:
            en: Mostly numbers, whether raw or summarized, such as survey results.
            fr: Surtout des nombres, bruts ou résumés, comme des résultats d'enquête.
        "b":
          label: {en: Computer program, fr: Programme d'ordinateur}
          definition:
            en: Software, including computer models. Games and fonts have their own codes.
            fr: Logiciel, y compris les modèles informatiques. Les jeux et les polices ont leur propre code.
        "c":
          label: {en: Representational, fr: Fichier représentatif}
          definition:
            en: Pictorial or graphic data that can be manipulated. Page images of a text take d.
            fr: Données picturales ou graphiques manipulables. Les images des pages d'un texte prennent d.
        "d":
          label: {en: Document, fr: Document}
          definition:
            en: Mainly text, stored as characters or as page images, even if it comes with search software.
            fr: Surtout du texte, en caractères ou en images de pages, même accompagné d'un logiciel de recherche.
        "e":
          label: {en: Bibliographic data, fr: Données bibliographiques}
          definition:
            en: Citations, as in a library catalog, when the record describes the data rather than the system.
            fr: >-
              Références, comme celles d'un catalogue de bibliothèque, quand la notice décrit les données
              plutôt que le système.
        "f": {en: Font, fr: Police}
        "g":
          label: {en: Game, fr: Jeu}
          definition:
            en: For fun or for learning; includes video games.
            fr: Récréatif ou éducatif; comprend les jeux vidéo.
        "h":
          label: {en: Sound, fr: Son, machine_translated: true}
          definition:
            en: Data that the computer plays as sound.
            fr: Données que l'ordinateur restitue en sons.
        "i":
          label: {en: Interactive multimedia, fr: Multimédia interactif}
          definition:
            en: Lets the user move through and control several media, such as sound and video.
            fr: Permet de parcourir et de manipuler plusieurs médias, comme le son et la vidéo.
        "j":
          label: {en: Online system or service, fr: Système ou service en ligne, machine_translated: true}
          definition:
            en: >-
              The record describes the interactive system itself, rather than the content that it gives access
              to.
            fr: La notice décrit le système interactif lui-même, plutôt que le contenu auquel il donne accès.
        "m":
          label: {en: Combination, fr: Combinaison}
          definition: {en: Two or more of the other types., fr: Au moins deux des autres genres.}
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
