# yaml-language-server: $schema=../metaschema.json
# What the notes share.
indicators:
  formerly-series-treatment:
    use: undefined
    codes:
      "0":
        label: {en: Current numbering example, fr: Current numbering example, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label: {en: Earlier numbering example, fr: Earlier numbering example, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

  optional-display-constant:
    use: display-constant-controller
    codes:
      without: ["0"]
      "#": {use: no-information-provided}

  privacy:
    label: {en: Privacy, fr: Privacy, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Private, fr: Privé}
      "1": {en: Not private, fr: Non privé}

  type-of-data:
    label: {en: Type of data, fr: Type of data, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Biographical sketch, fr: Énoncé biographique}
      "1": {en: Administrative history, fr: Historique administratif}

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

  display-note:
    label: {en: Display note, fr: Afficher une note}
    repeatable: true
    history:
      - {year: 2000, change: new}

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
    label: {en: International Standard Book Number, fr: Numéro international normalisé des livres (ISBN)}
    repeatable: true

  jurisdiction: {label: {en: Jurisdiction, fr: Juridiction}, repeatable: false}

  note-about-reproduction:
    label: {en: Note about reproduction, fr: Note sur la reproduction}
    repeatable: true

  numbering-peculiarities-note:
    label: {en: Numbering peculiarities note, fr: Note sur les particularités de la numérotation}
    repeatable: false

  physical-description-of-reproduction:
    label: {en: Physical description of reproduction, fr: Description matérielle de la reproduction}
    repeatable: false

  place-of-reproduction: {label: {en: Place of reproduction, fr: Lieu de reproduction}, repeatable: true}

  repository-location-code:
    label: {en: Repository location code, fr: Code de localisation du dépôt d'archives}
    repeatable: false

  reproduction-codes:
    label:
      en: Fixed-length data elements of reproduction
      fr: Éléments de données de longueur fixe de reproduction
    repeatable: false
    length: 15
    positions:
      "0": {use: type-of-date}
      "1-4": {use: date-digits}
      "5-8": {use: date-2}
      "9-11": {use: place-of-publication}
      "12": {use: frequency}
      "13": {use: regularity}
      "14": {use: form-of-item}

  series-statement-of-reproduction:
    label: {en: Series statement of reproduction, fr: Mention de collection de la reproduction}
    repeatable: true

  source-of-note-information:
    label: {en: Source of note information, fr: Source de la note}
    repeatable: false

  standardized-use-rights:
    label:
      en: Standardized terminology for use and reproduction rights
      fr: Droits d'utilisation et de reproduction
    repeatable: true

  supplying-agency:
    label: {en: Supplying agency, fr: Source d'attribution}
    repeatable: false
    history:
      - {year: 2019, change: new}

  text-around-headings:
    use: explanatory-text
    definition:
      en: The wording around the headings cited, which have subfields of their own.
      fr: Texte qui entoure les vedettes citées, lesquelles ont leurs propres sous-zones.

  title-referred-to:
    label: {en: Title referred to, fr: Title referred to, machine_translated: true}
    repeatable: true

  type-of-reproduction: {label: {en: Type of reproduction, fr: Genre de reproduction}, repeatable: false}

  uri-in-notes:
    use: uri
    history:
      - {year: 2000, change: new}
