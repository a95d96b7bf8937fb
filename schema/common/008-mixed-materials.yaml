# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for mixed materials, which are also 01-17 of the 006.
position_sets:
  mixed-materials:
    "18-22": {use: undefined, formerly: []}
    "23":
      use: form-of-item
      codes:
        "j":
          label: {en: Handwritten transcript, fr: Transcription manuscrite, machine_translated: true}
          history:
            - {year: 1987, change: obsolete}
        "p":
          label: {en: Photocopy, fr: Photocopie}
          history:
            - {year: 1987, change: obsolete}
        "t":
          label: {en: Typewritten transcript, fr: Transcription dactylographiée, machine_translated: true}
          history:
            - {year: 1987, change: obsolete}
    "24-34": {use: undefined, formerly: []}
    "30":
      label: {en: Case file indicator, fr: Indicateur de dossier de documentation, machine_translated: true}
      codes:
        "#": {en: No case file exists, fr: Aucun dossier de documentation, machine_translated: true}
        "c": {en: Case file exists, fr: Présence d'un dossier de documentation, machine_translated: true}
      history:
        - {year: 1983, change: obsolete}
    "32":
      label: {en: Processing status code, fr: Code d'état du traitement, machine_translated: true}
      codes:
        "a":
          en: Collection not in library
          fr: Collection absente de la bibliothèque
          machine_translated: true
        "b": {en: Completely processed, fr: Entièrement traitée, machine_translated: true}
        "c":
          en: Processed but with unprocessed additions
          fr: Traitée, mais avec des ajouts non traités
          machine_translated: true
        "d": {en: Requires processing, fr: Traitement requis, machine_translated: true}
        "e": {en: Totally unprocessed, fr: Aucunement traitée, machine_translated: true}
        "f": {en: Under total closure, fr: Entièrement fermée à la consultation, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
    "33":
      label: {en: Collection status code, fr: Code de statut de la collection, machine_translated: true}
      codes:
        "a": {en: Discrete grouping of material, fr: Ensemble distinct de documents, machine_translated: true}
        "b": {en: Accession, fr: Acquisition, machine_translated: true}
        "c": {en: Active solicitation, fr: Sollicitation en cours, machine_translated: true}
        "d": {en: Solicitation unsuccessful, fr: Sollicitation infructueuse, machine_translated: true}
        "e": {en: Information file only, fr: Dossier d'information seulement, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
    "34":
      label:
        en: Level of collection control code
        fr: Code du niveau de contrôle de la collection
        machine_translated: true
      codes:
        "a":
          en: Control on collection level
          fr: Contrôle au niveau de la collection
          machine_translated: true
        "b": {en: Control by series, fr: Contrôle par série, machine_translated: true}
        "c": {en: Control by container, fr: Contrôle par contenant, machine_translated: true}
        "d": {en: Control by folder, fr: Contrôle par chemise, machine_translated: true}
        "e": {en: Control by item, fr: Contrôle par pièce, machine_translated: true}
        "u": {use: unknown}
      history:
        - {year: 1983, change: obsolete}
