# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for books, which are also 01-17 of the 006.
position_sets:
  books:
    "18-21":
      label: {en: Illustrations, fr: Illustrations}
      codes:
        "#": {en: No illustrations, fr: Aucune illustration}
        "a": {en: Illustrations, fr: Illustrations}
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
        "m": {en: "Phonodisc, phonowire, etc.", fr: Enregistrements sonores}
        "o": {en: Photographs, fr: Photographies}
        "p": {en: Illuminations, fr: Enluminures}
        "|": {use: fill}
    "22": {use: target-audience}
    "23": {use: form-of-item}
    "24-27":
      use: nature-of-contents
      codes:
        without: ["|||"]
        "#": {en: No specified nature of contents, fr: Non précisée}
        "2":
          label: {en: Offprints, fr: Tirés à part}
          history:
            - {year: 2007, change: new}
        "h":
          label: {en: Handbooks, fr: Manuels}
          history:
            - {change: obsolete}
        "j": {en: Patent document, fr: Brevet}
        "k":
          history:
            - year: 1997
              change: redefined
              was: {label: {en: Official standards, fr: Normes officielles, machine_translated: true}}
        "n": {formerly: []}
        "q":
          history:
            - year: 1997
              change: redefined
              was: {label: {en: Examination papers, fr: Questionnaires d'examen, machine_translated: true}}
        "t": {history: []}
        "x":
          label: {en: Technical reports, fr: Rapports techniques}
          history:
            - {year: 1997, change: obsolete}
        "|": {use: fill}
    "28":
      use: government-publication
      codes:
        "n":
          history:
            - {change: obsolete}
    "29": {use: conference-publication}
    "30":
      label: {en: Festschrift, fr: Mélanges}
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
        "i": {en: Letters, fr: Lettres}
        "j": {en: Short stories, fr: Nouvelles}
        "m": {en: Mixed forms, fr: Genres multiples}
        "p": {en: Poetry, fr: Poésie}
        "s": {en: Speeches, fr: Discours}
        "u": {use: unknown}
        "|": {use: fill}
    "34":
      label: {en: Biography, fr: Biographie}
      codes:
        "#": {en: No biographical material, fr: Matériel non biographique}
        "a": {en: Autobiography, fr: Autobiographie}
        "b": {en: Individual biography, fr: Biographie individuelle}
        "c": {en: Collective biography, fr: Biographie collective}
        "d": {en: Contains biographical information, fr: L'ouvrage contient des détails biographiques}
        "|": {use: fill}
