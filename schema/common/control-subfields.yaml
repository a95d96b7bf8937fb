# yaml-language-server: $schema=../metaschema.json
# The control subfields, $0 to $8.
subfields:
  authority-record-control-number:
    label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}

  authority-record-control-number-or-standard-number:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle de la notice d'autorité
    repeatable: true

  authority-record-control-number-or-standard-number-in-authority-050:
    use: authority-record-control-number-or-standard-number
    history:
      - {year: 2017, change: new}

  authority-record-control-number-or-standard-number-in-authority-082:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle de la notice d’autorité
    repeatable: true
    history:
      - {year: 2024, change: new, inferred: true}

  authority-record-control-number-or-standard-number-in-authority-260:
    use: authority-record-control-number-or-standard-number
    history:
      - {year: 2007, change: new}
      - year: 2010
        change: redefined
        was:
          label:
            en: Authority record control number
            fr: Authority record control number
            machine_translated: true

  authority-record-control-number-or-standard-number-in-authority-335:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle d'une notice d'autorité
    repeatable: true

  authority-record-control-number-or-standard-number-in-authority-x00:
    use: authority-record-control-number-or-standard-number
    history:
      - {year: 1997, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Record control number, machine_translated: true}}

  authority-record-control-number-or-standard-number-in-authority-x48:
    use: authority-record-control-number-or-standard-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Record control number, machine_translated: true}}

  code-source: {label: {en: Code source, fr: Source du code}, repeatable: false}

  control-subfield-in-bibliographic-x00:
    use: control-subfield-in-authority-x00
    positions:
      "0":
        label: {en: Type of record, fr: Type de notice}
        codes:
          without: ["b", "n"]
          "a": {en: Language material, fr: Document textuel}
          "c": {en: Notated music, fr: Notation musicale}
          "d": {en: Manuscript notated music, fr: Notation musicale manuscrite}
          "e": {en: Cartographic material, fr: Document cartographique}
          "f": {en: Manuscript cartographic material, fr: Document cartographique manuscrit}
          "g": {en: Projected medium, fr: Matériel visionné par projection}
          "i": {en: Nonmusical sound recording, fr: Enregistrement sonore non musical}
          "j": {en: Musical sound recording, fr: Enregistrement sonore musical}
          "k": {use: two-dimensional-nonprojectable-graphic}
          "m": {en: Computer file, fr: Fichier d'ordinateur}
          "o": {en: Kit, fr: Ensemble multisupport}
          "p": {en: Mixed material, fr: Document de genres multiples}
          "r":
            en: Three-dimensional artifact or naturally occurring object
            fr: Artefact en trois dimensions ou objet naturel
          "t": {en: Manuscript language material, fr: Document textuel manuscrit}
      "1":
        label: {en: Bibliographic level, fr: Niveau bibliographique}
        codes:
          without: ["n"]
          "a": {en: Monographic component part, fr: Partie composante monographique}
          "b": {en: Serial component part, fr: Partie composante d'une publication en série}
          "c": {en: Collection, fr: Collection}
          "d": {en: Subunit, fr: Sous-élément}
          "i": {en: Integrating resource, fr: Ressource intégratrice}
          "m": {en: Monograph/item, fr: Document monographique}
          "s": {en: Serial, fr: Périodique}
        history: []
    history:
      - {year: 2013, change: new}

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

  field-link-and-sequence-number:
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence}
    repeatable: true

  field-link-and-sequence-number-in-bibliographic-363:
    use: field-link-and-sequence-number
    repeatable: false

  field-link-and-sequence-number-in-holdings-format:
    use: field-link-and-sequence-number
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

  fixed-length-data-elements-of-reproduction:
    label:
      en: Fixed-length data elements of reproduction
      fr: Éléments de données de longueur fixe de reproduction
    repeatable: false
    length: 15
    positions:
      "0": {use: type-of-date-publication-status}
      "1-4": {use: date-1}
      "5-8": {use: date-2}
      "9-11": {use: place-of-publication-production-or-execution}
      "12": {use: frequency}
      "13": {use: regularity}
      "14": {use: form-of-item}

  institution-copy-to-which-field-applies:
    label: {en: Institution/copy to which field applies, fr: Institution/exemplaire auquel s'applique la zone}
    repeatable: true

  institution-to-which-field-applies:
    label: {en: Institution to which field applies, fr: Institution à laquelle s'applique la zone}
    repeatable: true

  institution-to-which-field-applies-in-bibliographic-x00:
    use: institution-to-which-field-applies
    repeatable: false

  linkage: {label: {en: Linkage, fr: Liaison}, repeatable: false}
  materials-specified: {label: {en: Materials specified, fr: Documents précisés}, repeatable: false}
  number-source: {label: {en: Number source, fr: Source du numéro}, repeatable: false}

  real-world-object-uri:
    label: {en: Real World Object URI, fr: URI de l'objet du monde réel}
    repeatable: true
    history:
      - {year: 2017, change: new}

  real-world-object-uri-in-authority-082:
    use: real-world-object-uri
    history:
      - {year: 2024, change: new, inferred: true}

  relationship:
    label: {en: Relationship, fr: Relation}
    repeatable: true
    history:
      - {year: 2014, change: new}
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}

  relationship-in-authority-x00:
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

  relationship-in-bibliographic-x00:
    use: relationship
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Relator code, fr: Relator code, machine_translated: true}}
      - {year: 2017, change: redescribed}

  relationship-in-bibliographic-x30:
    use: relationship
    history:
      - {year: 2005, change: new}
      - year: 2017
        change: renamed
        was: {label: {en: Relator code, fr: Relator code, machine_translated: true}}
      - {year: 2017, change: redescribed}

  relator-code: {label: {en: Relator code, fr: Code de relation}, repeatable: true}
  source: {label: {en: Source, fr: Source}, repeatable: false}
  source-of-code: {label: {en: Source of code, fr: Source du code}, repeatable: false}

  source-of-date:
    label: {en: Source of date, fr: Source de date}
    repeatable: false
    history:
      - {year: 2002, change: new}

  source-of-heading-or-term:
    label: {en: Source of heading or term, fr: Source de la vedette ou du terme}
    repeatable: false

  source-of-term: {label: {en: Source of term, fr: Source du terme}, repeatable: false}

  source-of-term-or-code:
    label: {en: Source of term or code, fr: Source du terme ou du code}
    repeatable: false
