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
  address: {label: {en: Address, fr: Adresse}, repeatable: true}
  authorization: {label: {en: Authorization, fr: Autorisation}, repeatable: false}

  bibliographic-number:
    label: {en: Bibliographic record control number, fr: Numéro de contrôle de la notice bibliographique}
    definition:
      en: The number of the related bibliographic record, after the MARC code of its agency in parentheses.
      fr: Numéro de la notice bibliographique liée, précédé du code MARC de son organisme entre parenthèses.
    repeatable: true
    history:
      - {year: 2007, change: new}

  date: {label: {en: Date, fr: Date}, repeatable: false}

  display-text:
    label: {en: Display text, fr: Texte d'affichage}
    definition:
      en: Words to show before the data, in place of a standard label.
      fr: Mots à afficher devant les données, à la place d'un libellé prédéfini.
    repeatable: false

  explanatory-text: {label: {en: Explanatory text, fr: Texte explicatif}, repeatable: true}
  language-code: {label: {en: Language code, fr: Code de langue}, repeatable: true}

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

  title: {label: {en: Title, fr: Titre}, repeatable: false}
  type-of-unit: {label: {en: Type of unit, fr: Type de l'unité}, repeatable: true}
  uniform-title: {label: {en: Uniform title, fr: Titre uniforme}, repeatable: false}

  uri:
    label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme}
    definition:
      en: >-
        The address, such as a URL or URN, of an online document that gives or supports the information in
        this field.
      fr: Adresse, URL ou URN par exemple, d'un document en ligne qui donne ou appuie les renseignements de la zone.
    repeatable: true

  use-terms:
    label: {en: Terms governing use and reproduction, fr: Modalités d'utilisation et de reproduction}
    definition:
      en: >-
        In free text, what may or may not be done with the material once a user has access to it, such as
        copying, quoting or showing it.
      fr: >-
        En texte libre, ce qu'il est permis ou interdit de faire du document une fois l'accès obtenu, comme
        le copier, le citer ou le présenter.
    repeatable: false

positions:
  completeness: {label: {en: Completeness, fr: Intégralité, machine_translated: true}}
