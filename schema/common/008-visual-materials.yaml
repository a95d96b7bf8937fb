# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for visual materials, which are also 01-17 of the 006.
position_sets:
  visual-materials:
    "18-20":
      label:
        en: Running time for motion pictures and videorecordings
        fr: Durée de projection des films cinématographiques et des enregistrements vidéo
      definition:
        en: The total length of a film or video in minutes, as three digits with leading zeros.
        fr: Durée totale d'un film ou d'une vidéo en minutes, en trois chiffres complétés par des zéros à gauche.
      codes:
        "000":
          label:
            en: Running time exceeds three characters
            fr: Durée de projection dépassant trois caractères
            machine_translated: true
          definition: {en: Longer than 999 minutes., fr: Plus de 999 minutes.}
        "001-999": {en: Running time, fr: Durée de projection}
        "nnn":
          use: not-applicable
          definition: {en: The item is not a film or a video., fr: Le document n'est ni un film ni une vidéo.}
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
      definition:
        en: >-
          The age or level that the item is meant for, mainly for teaching materials. If a factual item suits
          several audiences, code the highest level. Original and historical graphics take a blank.
        fr: >-
          Âge ou niveau auquel le document est destiné, surtout pour le matériel didactique. Si un document à
          contenu factuel convient à plusieurs publics, coder le niveau le plus élevé. Les documents iconiques
          originaux ou historiques prennent un blanc.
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
      definition:
        en: What the item is, more exactly than Leader/06 or 006/00 says.
        fr: Ce qu'est le document, plus précisément que ne le dit la position 06 du guide ou 006/00.
      codes:
        "a":
          label: {en: Art original, fr: Œuvre d'art originale}
          definition:
            en: The artist's own work, flat or three-dimensional, rather than a copy.
            fr: Œuvre de l'artiste même, en deux ou trois dimensions, plutôt qu'une copie.
        "b":
          label: {en: Kit, fr: Ensemble multisupport}
          definition:
            en: >-
              Materials of two or more kinds, none predominant. Includes laboratory kits and packs of teaching
              or test materials.
            fr: >-
              Documents d'au moins deux genres, sans qu'aucun prédomine. Comprend les trousses de laboratoire,
              d'enseignement ou de tests.
        "c":
          label: {en: Art reproduction, fr: Reproduction d'une œuvre d'art}
          definition:
            en: A mechanical copy of a work of art, usually in a commercial edition.
            fr: Copie mécanique d'une œuvre d'art, en général en édition commerciale.
        "d":
          label: {en: Diorama, fr: Diorama}
          definition:
            en: A scene made of objects or figures set before a flat background.
            fr: Scène faite d'objets ou de figurines placés devant un fond plat.
        "e":
          label:
            en: Electronic videorecording
            fr: Enregistrement vidéo électronique
            machine_translated: true
          history:
            - {year: 1975, change: obsolete, successor: "v", repair: wider-code}
        "f":
          label: {en: Filmstrip, fr: Film fixe}
          definition:
            en: A length of film whose frames are projected one by one.
            fr: Pellicule dont les images se projettent une à une.
        "g":
          label: {en: Game, fr: Jeu}
          definition:
            en: Played by rules, for fun or learning. Includes puzzles and simulations.
            fr: >-
              Se joue selon des règles, pour se divertir ou apprendre. Comprend les casse-têtes et les
              simulations.
        "i":
          label: {en: Picture, fr: Image}
          definition:
            en: A flat image, usually opaque, that is viewed without a device.
            fr: Image plane, en général opaque, qui se regarde sans appareil.
        "k":
          label: {en: Graphic, fr: Document iconique}
          definition:
            en: For original or historical graphic material.
            fr: Pour les documents iconiques originaux ou historiques.
        "l":
          label: {en: Technical drawing, fr: Dessin technique}
          definition:
            en: A plan, section, elevation or the like, for architecture, engineering or other technical work.
            fr: Plan, coupe, élévation, etc., pour l'architecture, le génie ou un autre usage technique.
        "m":
          label: {en: Motion picture, fr: Film cinématographique}
          definition:
            en: Moving images on film. Those on tape or disc take v.
            fr: Images animées sur pellicule. Celles sur bande ou sur disque prennent v.
        "n":
          label: {en: Chart, fr: Graphique}
          definition:
            en: An opaque sheet that sets out data as graphs or tables.
            fr: Feuille opaque qui présente des données en graphiques ou en tableaux.
        "o":
          label: {en: Flash card, fr: Carte éclair}
          definition:
            en: A card with words, numbers or pictures, to be shown briefly. Includes activity cards.
            fr: >-
              Carte portant des mots, des chiffres ou des images, à montrer brièvement. Comprend les fiches
              d'activité.
        "p": {en: Microscope slide, fr: Lame pour microscope}
        "q":
          label: {en: Model, fr: Maquette}
          definition:
            en: A real thing represented in three dimensions, at full size or to scale.
            fr: Représentation en trois dimensions d'une chose réelle, grandeur nature ou à l'échelle.
        "r":
          label: {en: Realia, fr: Realia}
          definition:
            en: Natural objects, and made objects that have no other code, such as tools and clothing.
            fr: >-
              Objets naturels, et objets fabriqués qui n'ont pas d'autre code, comme les outils et les
              vêtements.
        "s":
          label: {en: Slide, fr: Diapositive}
          definition:
            en: >-
              A transparent image, usually mounted, for a projector or viewer. Includes modern stereograph
              reels.
            fr: >-
              Image transparente, en général montée, pour projecteur ou visionneuse. Comprend les disques
              stéréoscopiques modernes.
        "t":
          label: {en: Transparency, fr: Transparent}
          definition:
            en: A transparent sheet for an overhead projector or light box. Includes X-rays.
            fr: Feuille transparente pour rétroprojecteur ou table lumineuse. Comprend les radiographies.
        "v": {en: Videorecording, fr: Enregistrement vidéo}
        "w": {en: Toy, fr: Jouet}
        "z": {use: other}
        "|": {use: fill}
    "34":
      label: {en: Technique, fr: Technique}
      definition:
        en: How the motion in a film or video was made.
        fr: Procédé qui crée le mouvement dans un film ou une vidéo.
      codes:
        "#":
          use: not-applicable
          history:
            - {year: 1980, change: obsolete}
        "a":
          label: {en: Animation, fr: Animation}
          definition:
            en: Includes cartoons, painting on film, and clay or puppet animation.
            fr: >-
              Comprend le dessin animé, la peinture sur pellicule et l'animation de pâte à modeler ou de
              marionnettes.
        "c":
          label: {en: Animation and live action, fr: Animation et prises de vues réelles}
          definition:
            en: The record mentions animated sequences among the live action, in 508 or 520 for instance.
            fr: >-
              La notice signale des séquences animées parmi les prises de vues réelles, en 508 ou en 520 par
              exemple.
        "l":
          label: {en: Live action, fr: Prises de vues réelles, machine_translated: true}
          definition:
            en: Assume this unless something says otherwise.
            fr: À présumer, sauf indication contraire.
        "n":
          use: not-applicable
          definition: {en: The item is not a film or a video., fr: Le document n'est ni un film ni une vidéo.}
        "u": {en: Unknown, fr: Inconnue}
        "z":
          use: other
          definition:
            en: Such as time-lapse, microcinematography, or still images filmed without animation.
            fr: Par exemple, l'accéléré, la microcinématographie ou des images fixes filmées sans animation.
        "|": {use: fill}
