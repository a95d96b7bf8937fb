# yaml-language-server: $schema=../metaschema.json
# The control subfields, $0 to $8.
subfields:
  authority-number:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle de la notice d'autorité
    repeatable: true

  authority-number-added-late:
    use: authority-number
    history:
      - {year: 2024, change: new, inferred: true}

  authority-number-in-access-points:
    use: authority-number
    history:
      - {year: 2007, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}

  authority-number-in-class-numbers:
    use: authority-number
    history:
      - {year: 2017, change: new}

  authority-number-in-links:
    use: authority-number
    history:
      - {year: 1997, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}

  authority-number-redefined:
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}

  code-source: {label: {en: Code source, fr: Source du code}, repeatable: false}

  data-provenance:
    label: {en: Data provenance, fr: Provenance des données}
    repeatable: true
    history:
      - {year: 2022, change: new}

  edition-identifier: {label: {en: Edition identifier, fr: Identificateur de l'édition}, repeatable: false}

  edition-information:
    label: {en: Edition information, fr: Information relative à l'édition}
    repeatable: false
    history:
      - year: 2021
        change: renamed
        was: {label: {en: Edition number, fr: Edition number, machine_translated: true}}
      - {year: 2021, change: redescribed}

  field-link:
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence}
    repeatable: true

  field-link-in-headings:
    use: field-link
    definition:
      en: Groups the field with others that bear the same link number, and can order them.
      fr: Regroupe la zone avec celles qui portent le même numéro de liaison et peut en fixer l'ordre.

  field-link-with-types:
    use: field-link
    table:
      "a":
        label: {en: Action, fr: Action, machine_translated: true}
        history:
          - {year: 2004, change: new}
      "p":
        label: {en: Metadata provenance, fr: Provenance des métadonnées, machine_translated: true}
        history:
          - {year: 2012, change: new}
      "u":
        label:
          en: General linking, type unspecified
          fr: Liaison générale, type non précisé
          machine_translated: true
        history:
          - {year: 2016, change: new}
      "x":
        label: {en: General sequencing, fr: Séquence générale, machine_translated: true}
        history:
          - {year: 2004, change: new}

  former-authority-number:
    label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}

  institution:
    label: {en: Institution to which field applies, fr: Institution à laquelle s'applique la zone}
    repeatable: true

  institution-or-copy:
    label: {en: Institution/copy to which field applies, fr: Institution/exemplaire auquel s'applique la zone}
    repeatable: true

  link-relationship:
    use: relationship
    history:
      - {year: 2014, change: new}
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}

  linkage: {label: {en: Linkage, fr: Liaison}, repeatable: false}
  materials-specified: {label: {en: Materials specified, fr: Documents précisés}, repeatable: false}

  name-relationship:
    use: relationship
    history:
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}

  number-source: {label: {en: Number source, fr: Source du numéro}, repeatable: false}

  real-world-object-uri:
    label: {en: Real World Object URI, fr: URI de l'objet du monde réel}
    repeatable: true
    history:
      - {year: 2017, change: new}

  real-world-object-uri-added-late:
    use: real-world-object-uri
    history:
      - {year: 2024, change: new, inferred: true}

  relationship: {label: {en: Relationship, fr: Relation}, repeatable: true}
  relator-code: {label: {en: Relator code, fr: Code de relation}, repeatable: true}

  series-control:
    use: control-subfield
    length: "1-2"
    positions:
      "0": {use: type-of-record, codes: {without: ["b"]}}
      "1": {use: bibliographic-level, codes: {without: ["p"]}}
    history:
      - {year: 2013, change: new}

  source: {label: {en: Source, fr: Source}, repeatable: false}
  source-of-code: {label: {en: Source of code, fr: Source du code}, repeatable: false}

  source-of-date:
    label: {en: Source of date, fr: Source de date}
    repeatable: false
    history:
      - {year: 2002, change: new}

  source-of-heading:
    label: {en: Source of heading or term, fr: Source de la vedette ou du terme}
    repeatable: false

  source-of-term: {label: {en: Source of term, fr: Source du terme}, repeatable: false}

  source-of-term-or-code:
    label: {en: Source of term or code, fr: Source du terme ou du code}
    repeatable: false

  subject-relationship:
    use: relationship
    history:
      - {year: 2005, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}

  tracing-relationship:
    use: relationship
    history:
      - {year: 2009, change: new}
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
