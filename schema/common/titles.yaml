# yaml-language-server: $schema=../metaschema.json
# Titles, edition, imprint and addresses, 2XX.
indicators:
  added-entry-or-none:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No added entry, fr: Aucune vedette secondaire}
      "1": {en: Added entry, fr: Vedette secondaire}

  level:
    label: {en: Level, fr: Niveau, machine_translated: true}
    codes:
      "#": {use: no-level-specified}
      "1": {en: Primary, fr: Principal, machine_translated: true}
      "2": {en: Secondary, fr: Secondaire}

  nonfiling-in-older-fields:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0-9": {use: nonfiling-count}

  nonfiling-none-or-digit:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0":
        en: No nonfiling characters present
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: nonfiling-count}

  title-added-entry:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No title added entry, fr: Aucune vedette secondaire de titre}
      "1": {en: Title added entry, fr: Vedette secondaire de titre}

  type-of-address:
    label: {en: Type of address, fr: Type d'adresse}
    codes:
      "#": {en: No type specified, fr: Aucun type précisé, machine_translated: true}
      "0": {en: Mailing, fr: Adresse postale, machine_translated: true}
      "7": {en: Type specified in subfield $i, fr: Type indiqué dans la sous-zone $i}

  uniform-title-printed-or-displayed:
    label:
      en: Uniform title printed or displayed
      fr: Titre uniforme imprimé ou affiché
      machine_translated: true
    definition:
      en: Whether readers see this title, or it only serves to file and search.
      fr: Indique si le lecteur voit ce titre, ou s'il ne sert qu'au classement et à la recherche.
    codes:
      "0": {en: Not printed or displayed, fr: Non imprimé ou affiché}
      "1": {en: Printed or displayed, fr: Imprimé ou affiché}
      "2":
        label:
          en: Not printed on card, title added entry
          fr: Non imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}
      "3":
        label:
          en: Printed on card, title added entry
          fr: Imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}

subfields:
  attention-name: {label: {en: Attention name, fr: À l'attention de}, repeatable: false}
  city: {label: {en: City, fr: Ville}, repeatable: false}
  contact-person: {label: {en: Contact person, fr: Agent de liaison}, repeatable: true}
  country: {label: {en: Country, fr: Pays}, repeatable: false}

  date-of-production-release:
    label: {en: "Date of production, release, etc.", fr: "Date de production, de lancement, etc."}
    repeatable: true

  date-or-sequential-designation:
    label: {en: Date or sequential designation, fr: Indication de la date ou de la séquence}
    repeatable: false

  designation-of-section:
    label: {en: Designation of section, fr: Désignation de la section}
    history:
      - {year: 1979, change: obsolete, scope: serials}

  electronic-mail-address:
    label: {en: Electronic mail address, fr: Adresse de courrier électronique}
    repeatable: true

  fax-number: {label: {en: Fax number, fr: Numéro de télécopieur}, repeatable: true}

  matrix-and-or-take-number:
    label: {en: Matrix and/or take number, fr: Numéro de matrice et/ou de prise d'enregistrement}

  name-of-part-section-of-title:
    label:
      en: Name of part/section of the title
      fr: Nom de la partie ou section du titre
      machine_translated: true
    repeatable: true

  number-of-part-section-of-title:
    label:
      en: Number of part/section of the title
      fr: Numéro de la partie ou section du titre
      machine_translated: true
    repeatable: true

  place-of-production-release:
    label:
      en: Place of production, release, etc.
      fr: Lieu de production, de lancement, etc.
      machine_translated: true
    repeatable: true

  postal-code: {label: {en: Postal code, fr: Code postal}, repeatable: false}
  remainder-of-title: {label: {en: Remainder of title, fr: Reste du titre}, repeatable: false}

  remainder-of-title-page-transcription:
    label:
      en: Remainder of title page transcription
      fr: Reste de la transcription de la page de titre
      machine_translated: true

  serial-identification:
    label: {en: Serial identification, fr: Identification de la série, machine_translated: true}
    repeatable: false

  specialized-telephone-number:
    label: {en: Specialized telephone number, fr: Numéro de téléphone spécialisé}
    repeatable: true

  state-or-province: {label: {en: State or province, fr: État ou province}, repeatable: false}

  statement-of-responsibility:
    label: {en: "Statement of responsibility, etc.", fr: "Mention de responsabilité, etc."}
    repeatable: false

  tdd-or-tty-number: {label: {en: TDD or TTY number, fr: Numéro ATS ou ATM}, repeatable: true}
  telephone-number: {label: {en: Telephone number, fr: Numéro de téléphone}, repeatable: true}

  title-following-attention-name:
    label:
      en: Title following attention name
      fr: Titre suivant le nom du destinataire
      machine_translated: true
    repeatable: false

  title-of-contact-person:
    label: {en: Title of contact person, fr: Titre de l'agent de liaison}
    repeatable: true

  title-preceding-attention-name:
    label:
      en: Title preceding attention name
      fr: Titre précédant le nom du destinataire
      machine_translated: true
    repeatable: false

  title-proper-short-title:
    label: {en: Title proper/short title, fr: Titre propre/titre abrégé}
    repeatable: false

  type-of-address: {label: {en: Type of address, fr: Type d'adresse}, repeatable: false}
