# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for books, which are also 01-17 of the 006.
position_sets:
  books:
    "18-21":
      label: {en: Illustrations, fr: Illustrations}
      definition:
        en: >-
          Up to four kinds of illustration, usually as named in 300. Give the codes in alphabetical order from
          the left, and leave the rest blank; if more apply, keep the first four.
        fr: >-
          Jusqu'à quatre genres d'illustrations, en général d'après la zone 300. Donner les codes en ordre
          alphabétique à partir de la gauche et laisser le reste en blanc; s'il y en a plus, garder les quatre
          premiers.
      codes:
        "#": {en: No illustrations, fr: Aucune illustration}
        "a":
          label: {en: Illustrations, fr: Illustrations}
          definition:
            en: Any kind that has no code of its own, including tables.
            fr: Tout genre qui n'a pas son propre code, y compris les tableaux.
        "b": {en: Maps, fr: Cartes géographiques}
        "c": {en: Portraits, fr: Portraits}
        "d": {en: Charts, fr: Graphiques}
        "e": {en: Plans, fr: Plans}
        "f": {en: Plates, fr: Planches}
        "g": {en: Music, fr: Musique}
        "h": {en: Facsimiles, fr: Fac-similés}
        "i": {en: Coats of arms, fr: Armoiries}
        "j": {en: Genealogical tables, fr: Tableaux généalogiques}
        "k": {en: Forms, fr: Formulaires}
        "l": {en: Samples, fr: Spécimens}
        "m":
          label: {en: "Phonodisc, phonowire, etc.", fr: Enregistrements sonores}
          definition:
            en: A sound recording, such as a disc or cassette, is mentioned in 300.
            fr: La zone 300 mentionne un enregistrement sonore, comme un disque ou une cassette.
        "o":
          label: {en: Photographs, fr: Photographies}
          definition:
            en: Photographs of minor importance may take a instead.
            fr: Des photographies de peu d'importance peuvent prendre plutôt le code a.
        "p": {en: Illuminations, fr: Enluminures}
        "|": {use: fill}
    "22":
      use: target-audience
      definition:
        en: >-
          The age or intellectual level that the item is meant for. If it suits several audiences, code the
          main one; where 521 gives both a reading level and an interest age, go by the interest age.
        fr: >-
          Âge ou niveau intellectuel auquel le document est destiné. S'il convient à plusieurs publics, coder
          le principal; si la zone 521 donne un niveau de lecture et un âge d'intérêt, suivre l'âge d'intérêt.
    "23": {use: form-of-item}
    "24-27":
      use: nature-of-contents
      definition:
        en: >-
          Up to four kinds of material that make up all or a significant part of the item. Start at the left
          and leave the rest blank; if more apply, keep the four that matter most.
        fr: >-
          Jusqu'à quatre genres de contenu qui forment la totalité ou une part importante du document.
          Commencer à gauche et laisser le reste en blanc; s'il y en a plus, garder les quatre principaux.
      codes:
        without: ["|||"]
        "#": {en: No specified nature of contents, fr: Non précisée}
        "2":
          label: {en: Offprints, fr: Tirés à part}
          definition:
            en: An article from a book or serial, also issued on its own. Includes preprints and postprints.
            fr: >-
              Article d'un livre ou d'une publication en série, aussi diffusé séparément. Comprend les
              prépublications et les postpublications.
          history:
            - {year: 2007, change: new}
        "h":
          label: {en: Handbooks, fr: Manuels}
          definition:
            en: Handbooks now take f. In the 008 of a continuing resource, h means biography.
            fr: Les manuels prennent maintenant f. Dans la zone 008 d'une ressource continue, h désigne la biographie.
          history:
            - {change: obsolete, successor: "f", repair: current-code}
        "j":
          label: {en: Patent document, fr: Brevet}
          definition:
            en: A patent, an application for one, or a similar description of an invention.
            fr: Brevet, demande de brevet ou description analogue d'une invention.
        "k":
          history:
            - year: 1997
              change: redefined
              was: {label: {en: Official standards, fr: Normes officielles, machine_translated: true}}
        "n":
          definition:
            en: >-
              The whole item sums up what has been published on a subject. The code implies a bibliography, so
              do not add b.
            fr: >-
              Tout le document fait la synthèse de ce qui a été publié sur un sujet. Le code suppose une
              bibliographie : ne pas ajouter b.
          formerly: []
        "o":
          definition:
            en: The whole item is criticism of books, films, recordings, performances or the like.
            fr: Tout le document est fait de critiques de livres, de films, d'enregistrements, de spectacles, etc.
        "q":
          history:
            - year: 1997
              change: redefined
              was: {label: {en: Examination papers, fr: Questionnaires d'examen, machine_translated: true}}
        "t": {history: []}
        "x":
          label: {en: Technical reports, fr: Rapports techniques}
          history:
            - {year: 1997, change: obsolete, successor: "t", repair: wider-code}
        "|": {use: fill}
    "28":
      use: government-publication
      codes:
        "n":
          history:
            - {change: obsolete, successor: "o", repair: current-code}
    "29": {use: conference-publication}
    "30":
      label: {en: Festschrift, fr: Mélanges}
      definition:
        en: >-
          Whether the item is a collection of writings in honor or memory of a person or body, often for an
          anniversary. The title page usually names who is honored, but need not say "festschrift".
        fr: >-
          Indique s'il s'agit d'un recueil de textes en l'honneur ou à la mémoire d'une personne ou d'un
          organisme, souvent pour un anniversaire. La page de titre nomme en général le dédicataire, sans
          forcément porter le mot « mélanges ».
      codes:
        "0": {en: Not a festschrift, fr: N'est pas un document de mélanges}
        "1": {en: Festschrift, fr: Mélanges}
        "|": {use: fill}
    "31": {use: index}
    "32":
      use: undefined
      formerly:
        - label:
            en: Main entry in body of entry
            fr: Vedette principale dans le corps de la notice
            machine_translated: true
          codes: {use: main-entry-in-body-of-entry}
          history:
            - {year: 1990, change: obsolete}
    "33":
      label: {en: Literary form, fr: Genre littéraire}
      definition:
        en: Use 0 or 1 to say only whether the work is fiction, or a letter to name its form.
        fr: Employer 0 ou 1 pour dire seulement s'il s'agit de fiction, ou une lettre pour nommer le genre.
      codes:
        "#":
          label: {en: Nonfiction, fr: Ouvrage non romanesque, machine_translated: true}
          history:
            - {year: 1997, change: obsolete}
        "0": {en: Not fiction (not further specified), fr: Pas une œuvre de fiction (sans autre précision)}
        "1": {en: Fiction (not further specified), fr: Œuvre de fiction (sans autre précision)}
        "c":
          label: {en: Comic strips, fr: Bandes dessinées, machine_translated: true}
          history:
            - {year: 2008, change: obsolete}
        "d": {en: Dramas, fr: Théâtre}
        "e": {en: Essays, fr: Essais}
        "f": {en: Novels, fr: Romans}
        "h": {en: "Humor, satires, etc.", fr: "Humour, satires, etc."}
        "i":
          label: {en: Letters, fr: Lettres}
          definition:
            en: One letter, or collected correspondence.
            fr: Une lettre, ou un recueil de correspondance.
        "j": {en: Short stories, fr: Nouvelles}
        "m":
          label: {en: Mixed forms, fr: Genres multiples}
          definition:
            en: Several forms together, such as poems and stories.
            fr: Plusieurs genres réunis, comme des poèmes et des nouvelles.
        "p": {en: Poetry, fr: Poésie}
        "s": {en: Speeches, fr: Discours}
        "u": {use: unknown}
        "|": {use: fill}
    "34":
      label: {en: Biography, fr: Biographie}
      definition:
        en: Whether the item is or includes biography, and of what kind.
        fr: Indique si le document est une biographie ou en contient, et de quel genre.
      codes:
        "#": {en: No biographical material, fr: Aucun contenu biographique, machine_translated: true}
        "a": {en: Autobiography, fr: Autobiographie}
        "b":
          label: {en: Individual biography, fr: Biographie individuelle}
          definition: {en: The life of one person., fr: Vie d'une seule personne.}
        "c":
          label: {en: Collective biography, fr: Biographie collective}
          definition:
            en: The lives of two or more people. Includes biographical dictionaries.
            fr: Vies de deux personnes ou plus. Comprend les dictionnaires biographiques.
        "d":
          label: {en: Contains biographical information, fr: L'ouvrage contient des détails biographiques}
          definition:
            en: The item is not itself a biography, but has some biographical material.
            fr: Le document n'est pas une biographie, mais contient des éléments biographiques.
        "|": {use: fill}
