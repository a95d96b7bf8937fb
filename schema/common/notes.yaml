# yaml-language-server: $schema=../metaschema.json
# What the notes share.
indicators:
  formerly-series-treatment:
    use: undefined
    codes:
      "0":
        label: {en: Current numbering example, fr: Exemple de numérotation actuelle, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label:
          en: Earlier numbering example
          fr: Exemple de numérotation antérieure
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

  nonfiling-in-cited-titles:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    codes:
      "0":
        en: No nonfiling characters
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: number-of-nonfiling-characters}

  optional-display-constant:
    use: display-constant-controller
    codes:
      without: ["0"]
      "#": {use: no-information-provided}

  privacy:
    label: {en: Privacy, fr: Confidentialité, machine_translated: true}
    definition:
      en: Whether the field must be kept from public view.
      fr: Indique si la zone doit être cachée au public.
    codes:
      "#": {use: no-information-provided}
      "0": {en: Private, fr: Privé}
      "1": {en: Not private, fr: Non privé}

  type-of-data:
    label: {en: Type of data, fr: Type de données, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Biographical sketch, fr: Notice biographique, machine_translated: true}
      "1": {en: Administrative history, fr: Histoire administrative, machine_translated: true}

subfields:
  agency-responsible-for-reproduction:
    label: {en: Agency responsible for reproduction, fr: Organisme responsable de la reproduction}
    repeatable: true

  authorized-users: {label: {en: Authorized users, fr: Usagers autorisés}, repeatable: false}

  availability-date:
    label: {en: Availability date, fr: Date prévue de la disponibilité}
    repeatable: true
    history:
      - {year: 2019, change: new}

  biographical-or-historical-data:
    label: {en: Biographical or historical data, fr: Données biographiques ou historiques}
    repeatable: true

  date-of-reproduction: {label: {en: Date of reproduction, fr: Date de reproduction}, repeatable: false}

  dates-and-numbering:
    label:
      en: Dates of publication and/or sequential designation
      fr: Dates de publication et/ou indication séquentielle
    repeatable: false

  expansion: {label: {en: Expansion, fr: Développement, machine_translated: true}, repeatable: false}

  former-source-of-note:
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, scope: serials}

  general-note: {label: {en: General note, fr: Note générale}, repeatable: false}

  heading-referred-to:
    label: {en: Heading referred to, fr: Vedette d'arrivée du renvoi}
    definition:
      en: The whole heading in one subfield, without its usual subfield codes.
      fr: La vedette entière dans une seule sous-zone, sans ses codes de sous-zones habituels.
    repeatable: true

  isbn:
    label: {en: International Standard Book Number, fr: Numéro international normalisé des livres}
    repeatable: true
    checksum: isbn

  jurisdiction: {label: {en: Jurisdiction, fr: Juridiction}, repeatable: true}

  material-specific-details:
    label: {en: Material-specific details, fr: Détails propres au genre de document, machine_translated: true}
    definition:
      en: Details peculiar to a kind of material, such as a map's scale.
      fr: Précisions propres à un genre de document, comme l'échelle d'une carte.
    repeatable: false

  note-about-reproduction:
    label: {en: Note about reproduction, fr: Note sur la reproduction}
    repeatable: true

  numbering-peculiarities-note:
    label: {en: Numbering peculiarities note, fr: Note sur les particularités de la numérotation}
    repeatable: false

  participant-or-performer-note:
    label: {en: Participant or performer note, fr: Note sur les participants ou les interprètes}
    repeatable: false

  physical-description-of-reproduction:
    label: {en: Physical description of reproduction, fr: Description matérielle de la reproduction}
    repeatable: false

  place-of-reproduction: {label: {en: Place of reproduction, fr: Lieu de reproduction}, repeatable: true}

  repository-location-code:
    label: {en: Repository location code, fr: Code de localisation du dépôt d'archives}
    repeatable: false

  series-statement-of-reproduction:
    label: {en: Series statement of reproduction, fr: Mention de collection de la reproduction}
    repeatable: true

  source-of-note-information:
    label: {en: Source of note information, fr: Source de la note}
    repeatable: false

  standardized-use-rights:
    label:
      en: Standardized terminology for use and reproduction rights
      fr: Terminologie normalisée pour les droits d'utilisation et de reproduction
      machine_translated: true
    repeatable: true

  supplying-agency:
    label: {en: Supplying agency, fr: Organisme fournisseur, machine_translated: true}
    repeatable: false
    history:
      - {year: 2019, change: new}

  text-around-headings:
    use: explanatory-text
    definition:
      en: The wording around the headings cited, which have subfields of their own.
      fr: Texte qui entoure les vedettes citées, lesquelles ont leurs propres sous-zones.

  title-referred-to:
    label: {en: Title referred to, fr: Titre d'arrivée du renvoi, machine_translated: true}
    repeatable: true

  type-of-reproduction: {label: {en: Type of reproduction, fr: Genre de reproduction}, repeatable: false}

  uri-in-notes:
    use: uri
    history:
      - {year: 2000, change: new}
