# yaml-language-server: $schema=../metaschema.json
# Positions that the leaders share.
positions:
  base-address-of-data:
    label: {en: Base address of data, fr: Adresse de base des données}
    definition:
      en: >-
        Where the first field starts: the length of the leader plus that of the directory and its terminator.
        The system works it out, as five digits with leading zeros.
      fr: >-
        Endroit où commence la première zone : la longueur du guide, plus celle du répertoire et de son
        caractère de fin. Le système la calcule, en cinq chiffres complétés par des zéros à gauche.
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  bibliographic-level:
    label: {en: Bibliographic level, fr: Niveau bibliographique}
    definition:
      en: How the resource is issued, or how it stands to a larger whole, in the codes of Leader/07.
      fr: >-
        Mode de parution de la ressource, ou sa place dans un ensemble plus vaste, selon les codes de la
        position 07 du guide.
    codes:
      "a":
        label: {en: Monographic component part, fr: Partie composante monographique}
        definition:
          en: >-
            A finite piece inside another item, such as an article, a chapter or a track. Its record names the
            host in 773.
          fr: >-
            Élément fini contenu dans un autre document, comme un article, un chapitre ou une plage. Sa notice
            nomme le document hôte en 773.
      "b":
        label: {en: Serial component part, fr: Partie composante d'une publication en série}
        definition:
          en: >-
            A recurring piece inside another item, such as a regular column in a magazine. Its record names
            the host in 773.
          fr: >-
            Élément récurrent contenu dans un autre document, comme la chronique d'un magazine. Sa notice
            nomme le document hôte en 773.
      "c":
        label: {en: Collection, fr: Collection}
        definition:
          en: >-
            Items that were not issued together, but are described as a group because of their provenance or
            for convenience.
          fr: >-
            Documents qui n'ont pas paru ensemble, mais que l'on décrit en groupe en raison de leur provenance
            ou par commodité.
      "d":
        label: {en: Subunit, fr: Sous-élément}
        definition:
          en: >-
            A part of a collection that has its own record elsewhere, such as an archival series, a box or a
            folder.
          fr: >-
            Partie d'une collection décrite dans une autre notice, comme une série d'archives, une boîte ou un
            dossier.
      "i":
        label: {en: Integrating resource, fr: Ressource intégratrice}
        definition:
          en: >-
            Its updates merge into the whole rather than stay separate, as in a website or an updating
            loose-leaf.
          fr: >-
            Ses mises à jour se fondent dans l'ensemble au lieu de rester distinctes, comme dans un site Web
            ou une publication à feuilles mobiles.
      "m":
        label: {en: Monograph/item, fr: Document monographique}
        definition:
          en: Complete in one part, or meant to be completed in a limited number of parts.
          fr: Document complet en une partie, ou destiné à l'être en un nombre limité de parties.
      "p":
        label: {en: Pamphlet, fr: Brochure, machine_translated: true}
        history:
          - {change: obsolete, scope: can-marc}
      "s":
        label: {en: Serial, fr: Publication en série, machine_translated: true}
        definition:
          en: >-
            Comes out in successive numbered or dated parts with no planned end, like a journal, a newspaper or an
            annual.
          fr: >-
            Paraît en livraisons successives numérotées ou datées, sans fin prévue, comme une revue, un journal ou
            une publication annuelle.
      "|": {use: fill}

  character-coding-scheme:
    label: {en: Character coding scheme, fr: Système de codage des caractères}
    definition:
      en: >-
        Tells a program how to turn the bytes of the record into characters. It must match the encoding
        actually used, or accented letters are misread.
      fr: >-
        Indique à un programme comment convertir en caractères les octets de la notice. Le code doit
        correspondre au codage réel, sans quoi les lettres accentuées sont mal lues.
    codes:
      "#":
        label: {en: MARC-8, fr: MARC-8}
        definition:
          en: The 8-bit character sets of MARC. Field 066 names any set used besides the default ones.
          fr: Jeux de caractères à 8 bits de MARC. La zone 066 nomme tout jeu employé en plus des jeux par défaut.
      "a":
        label: {en: UCS/Unicode, fr: Jeu de caractères universels ou Unicode}
        definition:
          en: The characters of ISO 10646, or Unicode, which MARC records exchange as UTF-8.
          fr: Caractères de l'ISO 10646, ou Unicode, que les notices MARC échangent en UTF-8.

  indicator-count:
    label: {en: Indicator count, fr: Compte des indicateurs}
    definition:
      en: Always 2, since every data field opens with two indicators.
      fr: Toujours 2, puisque chaque zone de données s'ouvre sur deux indicateurs.
    codes:
      "2":
        en: Number of character positions used for indicators
        fr: Nombre de positions de caractère utilisées pour les indicateurs
        machine_translated: true

  length-of-implementation-portion:
    label:
      en: Length of the implementation-defined portion
      fr: Longueur du segment défini par l'application
      machine_translated: true
    definition:
      en: >-
        Always 0: in MARC 21, a directory entry has nothing after the field's tag, length and starting
        position.
      fr: >-
        Toujours 0 : dans MARC 21, une entrée du répertoire ne contient rien après l'étiquette, la longueur et
        la position de départ de la zone.
    codes:
      "0":
        en: Number of characters in the implementation-defined portion of a directory entry
        fr: Nombre de caractères du segment défini par l'application d'une entrée du répertoire
        machine_translated: true

  length-of-length-portion:
    label:
      en: Length of the length-of-field portion
      fr: Longueur du segment « longueur de la zone »
      machine_translated: true
    definition:
      en: "Always 4: the directory gives the length of each field in four digits."
      fr: "Toujours 4 : le répertoire donne la longueur de chaque zone en quatre chiffres."
    codes:
      "4":
        en: Number of characters in the length-of-field portion of a directory entry
        fr: Nombre de caractères du segment « longueur de la zone » d'une entrée du répertoire
        machine_translated: true

  length-of-start-portion:
    label:
      en: Length of the starting-character-position portion
      fr: Longueur du segment « position du premier caractère »
      machine_translated: true
    definition:
      en: "Always 5: the directory says where each field starts in five digits."
      fr: "Toujours 5 : le répertoire donne en cinq chiffres la position où commence chaque zone."
    codes:
      "5":
        en: Number of characters in the starting-character-position portion of a directory entry
        fr: Nombre de caractères du segment « position du premier caractère » d'une entrée du répertoire
        machine_translated: true

  record-length:
    label: {en: Record length, fr: Longueur de l'enregistrement}
    definition:
      en: >-
        The size of the whole record, from the leader to the record terminator. The system works it out, as
        five digits with leading zeros.
      fr: >-
        Taille de toute la notice, du guide au caractère de fin de notice. Le système la calcule, en cinq
        chiffres complétés par des zéros à gauche.
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  record-status:
    label: {en: Record status, fr: Statut de la notice}
    definition:
      en: Whether the record is new, changed or deleted, so that a receiving system knows what to do with it.
      fr: >-
        Indique si la notice est nouvelle, modifiée ou supprimée, pour que le système qui la reçoit sache quoi
        en faire.
    codes:
      "a":
        label: {en: Increase in encoding level, fr: Rehaussement du niveau d'enregistrement}
        definition:
          en: The record has been made fuller, and Leader/17 raised to match.
          fr: La notice a été complétée, et la position 17 du guide, rehaussée en conséquence.
      "c":
        label: {en: Corrected or revised, fr: Notice corrigée ou révisée}
        definition:
          en: >-
            Something was added or changed. Where the format has a code for a rise in encoding level, that
            change takes its own code.
          fr: >-
            Un ajout ou une modification a été fait. Si le format prévoit un code pour le rehaussement du
            niveau d'enregistrement, ce changement prend son propre code.
      "d": {en: Deleted, fr: Notice supprimée}
      "n": {en: New, fr: Nouvelle notice}

  subfield-code-length:
    label: {en: Subfield code length, fr: Compte des codes de sous-zones}
    definition:
      en: "Always 2: the delimiter, then one letter or digit."
      fr: "Toujours 2 : le délimiteur, puis une lettre ou un chiffre."
    codes:
      "2":
        en: Number of character positions used for a subfield code
        fr: Nombre de positions de caractère utilisées pour un code de sous-zone
        machine_translated: true

  type-of-record:
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: The kind of content, in the codes of Leader/06.
      fr: Genre de contenu, selon les codes de la position 06 du guide.
    codes:
      use: types-of-record
      without: ["s"]
      "b":
        label: {en: Archival and manuscripts control, fr: Contrôle des documents d'archives et des manuscrits}
        history:
          - {year: 1995, change: obsolete}
      "m":
        label: {en: Computer file, fr: Fichier d'ordinateur}
        definition:
          en: >-
            Software, games, fonts, numeric data, computer multimedia, and online systems or services. Other
            electronic resources take the code of their main content, such as text or maps; in doubt, use m.
          fr: >-
            Logiciels, jeux, polices, données numériques, multimédia informatique, systèmes ou services en
            ligne. Les autres ressources électroniques prennent le code de leur contenu principal, comme le
            texte ou les cartes; dans le doute, employer m.
      "|": {use: fill}

  undefined-character-position:
    label: {en: Undefined character position, fr: Position de caractère non définie}
    codes:
      "#": {en: Undefined, fr: Non défini}

  undefined-character-positions:
    label: {en: Undefined character positions, fr: Positions de caractère non définies}
    codes:
      "#": {en: Undefined, fr: Non défini}

  undefined-in-entry-map:
    label: {en: Undefined, fr: Non défini}
    codes:
      "0": {en: Undefined, fr: Non défini}

code_sets:
  types-of-record:
    "a":
      label: {en: Language material, fr: Document textuel}
      definition:
        en: Text that is not a manuscript, whether printed, on microform or electronic.
        fr: Texte non manuscrit, qu'il soit imprimé, sur microforme ou électronique.
    "c":
      label: {en: Notated music, fr: Notation musicale}
      definition:
        en: Scores and parts, whether printed, on microform or electronic.
        fr: Partitions et parties, qu'elles soient imprimées, sur microforme ou électroniques.
    "d":
      label: {en: Manuscript notated music, fr: Notation musicale manuscrite}
      definition:
        en: Includes a microform of a music manuscript.
        fr: Comprend la microforme d'un manuscrit musical.
    "e":
      label: {en: Cartographic material, fr: Document cartographique}
      definition:
        en: Maps, atlases and globes, including digital maps and microforms.
        fr: Cartes, atlas et globes, y compris les cartes numériques et les microformes.
    "f":
      label: {en: Manuscript cartographic material, fr: Document cartographique manuscrit}
      definition:
        en: Includes a microform of a manuscript map.
        fr: Comprend la microforme d'une carte manuscrite.
    "g":
      label: {en: Projected medium, fr: Matériel visionné par projection}
      definition:
        en: Films, videos (digital ones too), filmstrips, slides and transparencies.
        fr: Films, vidéos (même numériques), films fixes, diapositives et transparents.
    "i":
      label: {en: Nonmusical sound recording, fr: Enregistrement sonore non musical}
      definition:
        en: Speech or other sounds that are not music, such as an audiobook.
        fr: Paroles ou autres sons qui ne sont pas de la musique, comme un livre audio.
    "j": {en: Musical sound recording, fr: Enregistrement sonore musical}
    "k":
      label: {en: Two-dimensional nonprojectable graphic, fr: Document iconique en deux dimensions non projeté}
      definition:
        en: >-
          Still images not meant for projection, such as photographs, drawings, paintings, posters and digital
          pictures.
        fr: >-
          Images fixes non destinées à la projection, comme les photographies, dessins, tableaux, affiches et
          images numériques.
    "m":
      en: Computer file/electronic resource
      fr: Fichier d'ordinateur/Ressource électronique
      machine_translated: true
    "o":
      label: {en: Kit, fr: Ensemble multisupport}
      definition:
        en: Materials of several kinds issued together, mainly for teaching, with none predominant.
        fr: Documents de plusieurs genres publiés ensemble, surtout pour l'enseignement, sans qu'aucun prédomine.
    "p":
      label: {en: Mixed material, fr: Document de genres multiples}
      definition:
        en: >-
          Materials of several kinds, none predominant, usually gathered by or about a person or body, as in
          an archival fonds.
        fr: >-
          Documents de plusieurs genres, sans qu'aucun prédomine, en général réunis par une personne ou un
          organisme ou à leur sujet, comme un fonds d'archives.
    "r":
      label:
        en: Three-dimensional artifact or naturally occurring object
        fr: Artefact en trois dimensions ou objet naturel
      definition:
        en: Things such as models, games, toys, sculptures, clothing and specimens.
        fr: Objets tels que maquettes, jeux, jouets, sculptures, vêtements et spécimens.
    "s":
      en: Serial/integrating resource
      fr: Publication en série/Ressource intégratrice
      machine_translated: true
    "t":
      label: {en: Manuscript language material, fr: Document textuel manuscrit}
      definition:
        en: >-
          Text that is handwritten, typed or printed out, normally as a single copy, such as an unpublished
          thesis or corrected proofs. Includes a microform of it.
        fr: >-
          Texte écrit à la main, dactylographié ou sorti d'une imprimante, normalement en un seul exemplaire,
          comme une thèse inédite ou des épreuves corrigées. Comprend sa microforme.

conventions:
  leader-from-system:
    label: {en: System generation, fr: Génération par le système, machine_translated: true}
    definition:
      en: The system normally supplies positions 00-04, 09-16 and 20-23, and often a default for the others.
      fr: >-
        Le système fournit normalement les positions 00-04, 09-16 et 20-23, et souvent une valeur par défaut
        pour les autres.
