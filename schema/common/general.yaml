# yaml-language-server: $schema=../metaschema.json
# What fields of every kind share.
indicators:
  display-constant-controller:
    label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
    codes:
      "0": {en: Reading program, fr: Programme de lecture}
      "8": {use: no-display-constant-generated}

  nonfiling-characters:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    codes:
      "0": {en: No nonfiling characters, fr: No nonfiling characters, machine_translated: true}
      "1-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement}

  undefined:
    label: {en: Undefined, fr: Non défini}
    codes:
      "#": {use: undefined}

subfields:
  address: {label: {en: Address, fr: Adresse}, repeatable: true}
  authorization: {label: {en: Authorization, fr: Autorisation}, repeatable: false}

  bibliographic-number:
    label: {en: Bibliographic record control number, fr: Numéro de contrôle de la notice bibliographique}
    repeatable: true
    history:
      - {year: 2007, change: new}

  city: {label: {en: City, fr: Ville}, repeatable: false}
  country: {label: {en: Country, fr: Pays}, repeatable: false}
  date: {label: {en: Date, fr: Date}, repeatable: false}
  display-text: {label: {en: Display text, fr: Texte d'affichage}, repeatable: false}
  explanatory-text: {label: {en: Explanatory text, fr: Texte explicatif}, repeatable: true}
  language-code: {label: {en: Language code, fr: Code de langue}, repeatable: true}
  nonpublic-note: {label: {en: Nonpublic note, fr: Note non destinée au public}, repeatable: true}
  note: {label: {en: Note, fr: Note}, repeatable: true}
  public-note: {label: {en: Public note, fr: Note destinée au public}, repeatable: true}
  title: {label: {en: Title, fr: Titre}, repeatable: false}
  type-of-unit: {label: {en: Type of unit, fr: Type de l'unité}, repeatable: true}
  uniform-title: {label: {en: Uniform title, fr: Titre uniforme}, repeatable: false}
  uri: {label: {en: Uniform Resource Identifier, fr: Identificateur de ressource uniforme}, repeatable: true}

  use-terms:
    label: {en: Terms governing use and reproduction, fr: Modalités d'utilisation et de reproduction}
    repeatable: false
