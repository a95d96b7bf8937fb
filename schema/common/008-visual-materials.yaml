# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for visual materials, which are also 01-17 of the 006.
position_sets:
  visual-materials:
    "18-20":
      label:
        en: Running time for motion pictures and videorecordings
        fr: Durée de projection des films cinématographiques et des enregistrements vidéo
      codes:
        "000":
          en: Running time exceeds three characters
          fr: Durée de projection dépassant trois caractères
          machine_translated: true
        "001-999": {en: Running time, fr: Durée de projection}
        "nnn":
          use: not-applicable
          history:
            - {year: 1984, change: new}
        "---": {en: Unknown, fr: Inconnue}
        "|||": {use: fill}
      history:
        - {year: 1984, change: redefined, was: {label: {en: Length, fr: Longueur, machine_translated: true}}}
    "21":
      use: undefined
      formerly:
        - label: {en: In LC collection, fr: Dans la collection de la LC, machine_translated: true}
          codes:
            "#": {en: Not in LC, fr: Absent de la LC, machine_translated: true}
            "a": {en: "In LC, print note", fr: "À la LC, imprimer la note", machine_translated: true}
            "b":
              en: In LC, do not print note
              fr: À la LC, ne pas imprimer la note
              machine_translated: true
            "u": {use: unknown}
          history:
            - {year: 1983, change: obsolete, scope: usmarc}
    "22":
      use: target-audience
      codes:
        without: ["u", "v"]
        "f":
          formerly:
            - label: {en: General, fr: Général}
              history:
                - {change: obsolete}
        "g":
          formerly:
            - label: {en: Specialized, fr: Spécialisé}
              history:
                - {change: obsolete}
        "h":
          label: {en: Secondary (grades 10-12), fr: Secondaire (10e à 12e année), machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "k":
          label: {en: Preschool and kindergarten, fr: Préscolaire et maternelle, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "m":
          label: {en: Primary (grades 4-6), fr: Primaire (4e à 6e année), machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "p":
          label:
            en: Special education - General
            fr: Éducation spécialisée - Général
            machine_translated: true
          history:
            - {change: obsolete, scope: can-marc}
        "q":
          label:
            en: Physically handicapped
            fr: Personnes ayant un handicap physique
            machine_translated: true
          history:
            - {change: obsolete, scope: can-marc}
        "r":
          label:
            en: Mentally retarded
            fr: Personnes ayant une déficience intellectuelle
            machine_translated: true
          history:
            - {change: obsolete, scope: can-marc}
        "s":
          label:
            en: Simplified works for adults
            fr: Ouvrages simplifiés pour adultes
            machine_translated: true
          history:
            - {change: obsolete, scope: can-marc}
        "t":
          label: {en: Gifted, fr: Personnes douées, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
    "23-27":
      use: undefined
      formerly:
        - label: {en: Accompanying matter, fr: Texte d'accompagnement}
          codes:
            "#": {en: No accompanying matter, fr: Aucun texte d'accompagnement}
            "0":
              label: {en: "No", fr: Non, machine_translated: true}
              history:
                - {change: obsolete, scope: usmarc}
            "1":
              label: {en: "Yes", fr: Oui, machine_translated: true}
              history:
                - {change: obsolete, scope: usmarc}
            "l": {en: Stills, fr: Photos de film, machine_translated: true}
            "m": {en: Script material, fr: Scénarios, machine_translated: true}
            "o": {en: Posters, fr: Affiches, machine_translated: true}
            "p": {en: Pressbooks, fr: Dossiers de presse, machine_translated: true}
            "q": {en: Lobby cards, fr: Cartes promotionnelles, machine_translated: true}
            "r": {en: Instructional materials, fr: Matériel didactique}
            "s": {en: Music, fr: Musique}
            "z": {use: other}
            "|": {use: fill}
          history:
            - {year: 1980, change: obsolete}
    "23":
      label: {en: Form of item, fr: Support matériel du document}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "24-27":
      label: {en: Accompanying material, fr: Matériel d'accompagnement}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
    "28": {use: government-publication}
    "29": {use: form-of-nonbook-item}
    "30-32": {use: undefined, formerly: []}
    "32":
      label:
        en: Main entry in body of entry
        fr: Vedette principale dans le corps de la notice
        machine_translated: true
      codes: {use: main-entry-in-body-of-entry}
      history:
        - {year: 1990, change: obsolete}
    "33":
      label: {en: Type of visual material, fr: Genre de matériel visuel}
      codes:
        "a": {en: Art original, fr: Œuvre d'art originale}
        "b": {en: Kit, fr: Ensemble multisupport}
        "c": {en: Art reproduction, fr: Reproduction d'une œuvre d'art}
        "d": {en: Diorama, fr: Diorama}
        "e":
          label:
            en: Electronic videorecording
            fr: Enregistrement vidéo électronique
            machine_translated: true
          history:
            - {year: 1975, change: obsolete}
        "f": {en: Filmstrip, fr: Film fixe}
        "g": {en: Game, fr: Jeu}
        "i": {en: Picture, fr: Image}
        "k": {en: Graphic, fr: Document iconique}
        "l": {en: Technical drawing, fr: Dessin technique}
        "m": {en: Motion picture, fr: Film cinématographique}
        "n": {en: Chart, fr: Graphique}
        "o": {en: Flash card, fr: Carte éclair}
        "p": {en: Microscope slide, fr: Lame pour microscope}
        "q": {en: Model, fr: Maquette}
        "r": {en: Realia, fr: Realia}
        "s": {en: Slide, fr: Diapositive}
        "t": {en: Transparency, fr: Transparent}
        "v": {en: Videorecording, fr: Enregistrement vidéo}
        "w": {en: Toy, fr: Jouet}
        "z": {use: other}
        "|": {use: fill}
    "34":
      label: {en: Technique, fr: Technique}
      codes:
        "#":
          use: not-applicable
          history:
            - {year: 1980, change: obsolete}
        "a": {en: Animation, fr: Animation}
        "c": {en: Animation and live action, fr: Animation et prises de vues réelles}
        "l": {en: Live action, fr: Prises de vues réelles, machine_translated: true}
        "n": {use: not-applicable}
        "u": {en: Unknown, fr: Inconnue}
        "z": {use: other}
        "|": {use: fill}
