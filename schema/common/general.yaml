# yaml-language-server: $schema=../metaschema.json
# What fields of every kind share.
indicators:
  display-constant-controller:
    label:
      en: Display constant controller
      fr: Contrôle de la constante d'affichage
      machine_translated: true
    definition:
      en: >-
        Chooses the label, if any, that a catalogue shows before the field. The label is not typed into
        the record.
      fr: >-
        Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est
        pas saisi dans la notice.
    codes:
      "0": {en: Reading program, fr: Programme de lecture}
      "8":
        use: no-display-constant-generated
        definition:
          en: The catalogue adds no label, so any introductory words must be in the field itself.
          fr: >-
            Le catalogue n'ajoute aucun libellé; les mots d'introduction, s'il en faut, doivent donc figurer
            dans la zone même.

  undefined:
    label: {en: Undefined, fr: Non défini}
    codes:
      "#": {en: Undefined, fr: Non défini}

subfields:
  authorization: {label: {en: Authorization, fr: Autorisation}, repeatable: false}
  date: {label: {en: Date, fr: Date}, repeatable: false}

  display-text:
    label: {en: Display text, fr: Texte d'affichage}
    definition:
      en: Words to show before the data, in place of a standard label.
      fr: Mots à afficher devant les données, à la place d'un libellé prédéfini.
    repeatable: false

  explanatory-text: {label: {en: Explanatory text, fr: Texte explicatif}, repeatable: true}

  miscellaneous-information:
    label: {en: Miscellaneous information, fr: Renseignements divers}
    definition:
      en: Any part of the data for which the field has no more precise subfield.
      fr: Tout élément pour lequel la zone n'a pas de sous-zone plus précise.
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  name:
    label: {en: Name, fr: Nom}
    definition:
      en: One whole name, dates and titles included, in a single subfield.
      fr: Un seul nom, en entier, dates et titres compris, dans une même sous-zone.
    repeatable: false

  nonpublic-note:
    label: {en: Nonpublic note, fr: Note non destinée au public}
    definition:
      en: A remark for staff, to be kept out of the public catalogue.
      fr: Remarque destinée au personnel, à ne pas afficher au catalogue public.
    repeatable: true

  note: {label: {en: Note, fr: Note}, repeatable: true}

  public-note:
    label: {en: Public note, fr: Note destinée au public}
    definition:
      en: A remark on the data in this field, worded for readers and meant to be shown to them.
      fr: Remarque sur les données de la zone, rédigée pour les usagers et destinée à leur être affichée.
    repeatable: true

  relationship-information:
    label: {en: Relationship information, fr: Information sur la relation}
    definition:
      en: Says in words how what this field names is related to what the record describes.
      fr: Dit en toutes lettres le rapport entre ce que nomme la zone et ce que décrit la notice.
    repeatable: true

  type-of-unit: {label: {en: Type of unit, fr: Type de l'unité}, repeatable: true}

  uri:
    label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme}
    definition:
      en: >-
        The address, such as a URL or URN, of an online document that gives or supports the information in
        this field.
      fr: Adresse, URL ou URN par exemple, d'un document en ligne qui donne ou appuie les renseignements de la zone.
    repeatable: true

code_sets:
  sequence-of-statements:
    "#":
      label:
        en: Not applicable/No information provided/Earliest
        fr: Sans objet/Aucune information fournie/Première
        machine_translated: true
      definition:
        en: >-
          The value for a monograph issued complete, and for the statement made when any other resource is first
          catalogued. That statement stays when later ones are added.
        fr: >-
          Valeur employée pour une monographie parue complète, et pour la mention établie au premier catalogage de
          toute autre ressource. Cette mention demeure quand d'autres s'ajoutent.
    "2":
      label: {en: Intervening, fr: Intermédiaire, machine_translated: true}
      definition:
        en: A statement that held for a time, after the first and before the latest.
        fr: Mention qui a valu un temps, après la première et avant la plus récente.
    "3":
      label: {en: Current/latest, fr: Actuelle/La plus récente, machine_translated: true}
      definition:
        en: >-
          The most recent statement, added after a change. It may simply be updated if those in between are
          not wanted.
        fr: >-
          Mention la plus récente, ajoutée à la suite d'un changement. On peut se contenter de la mettre à
          jour si l'on ne garde pas les mentions intermédiaires.
