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
      "8": {use: no-display-constant-generated}

  undefined:
    label: {en: Undefined, fr: Non défini}
    codes:
      "#": {en: Undefined, fr: Non défini}

subfields:
  address: {label: {en: Address, fr: Adresse}, repeatable: true}
  authorization: {label: {en: Authorization, fr: Autorisation}, repeatable: false}

  bibliographic-number:
    label: {en: Bibliographic record control number, fr: Numéro de contrôle de la notice bibliographique}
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
  public-note: {label: {en: Public note, fr: Note destinée au public}, repeatable: true}
  title: {label: {en: Title, fr: Titre}, repeatable: false}
  type-of-unit: {label: {en: Type of unit, fr: Type de l'unité}, repeatable: true}
  uniform-title: {label: {en: Uniform title, fr: Titre uniforme}, repeatable: false}
  uri: {label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme}, repeatable: true}

  use-terms:
    label: {en: Terms governing use and reproduction, fr: Modalités d'utilisation et de reproduction}
    repeatable: false

positions:
  completeness: {label: {en: Completeness, fr: Intégralité, machine_translated: true}}
