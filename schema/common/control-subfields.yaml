# yaml-language-server: $schema=../metaschema.json
# The control subfields, $0 to $8.
subfields:
  authority-number:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle de la notice d'autorité
    definition:
      en: >-
        Identifies the record or concept behind the name or term: a number after its source's code in
        parentheses, or a URI.
      fr: >-
        Identifie la notice ou le concept correspondant au nom ou au terme : numéro précédé du code de sa
        source entre parenthèses, ou URI.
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
    definition:
      en: >-
        Where the data in this field came from, or who made it, when or how. Codes in parentheses may come
        first, to say which of these is meant and for which subfield.
      fr: >-
        Origine des données de la zone, ou qui les a produites, quand ou comment. Des codes entre
        parenthèses peuvent précéder, pour préciser de quoi il s'agit et quelle sous-zone est visée.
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
        was: {label: {en: Edition number, fr: Numéro de l'édition, machine_translated: true}}
      - {year: 2021, change: redescribed}

  field-link:
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence}
    definition:
      en: Groups the fields that carry the same link number; a second number after a period puts them in order.
      fr: >-
        Regroupe les zones qui portent le même numéro de liaison; un second numéro, après un point, les
        met en ordre.
    repeatable: true
    pattern: '[0-9]+(\.[0-9]+)?(\\[acprux])?'
    form:
      en: a link number, then any sequence number and link type, such as 1\c or 1.2\x
      fr: un numéro de liaison, puis le numéro de séquence et le type de liaison s'il y a lieu, comme 1\c ou 1.2\x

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
    definition:
      en: The code of the one institution, or owner of the one copy, for which this field holds true.
      fr: Code du seul établissement, ou du détenteur du seul exemplaire, pour lequel la zone est vraie.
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
        was: {label: {en: Relationship code, fr: Code de relation}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}

  linkage:
    label: {en: Linkage, fr: Liaison}
    definition:
      en: >-
        Pairs a field with its 880 in another script, by the other's tag and a shared number (880-01). It
        comes first in the field.
      fr: >-
        Jumelle une zone et sa zone 880 dans une autre écriture, par l'étiquette de l'autre et un numéro
        commun (880-01). Elle vient en tête de la zone.
    repeatable: false
    pattern: "880-[0-9]{2,3}(/.*)?"
    form:
      en: 880, a hyphen and an occurrence number, such as 880-01
      fr: 880, un trait d'union et un numéro d'occurrence, comme 880-01

  materials-specified:
    label: {en: Materials specified, fr: Documents précisés}
    definition:
      en: The part of the resource to which the field applies, when it is not the whole.
      fr: Partie de la ressource à laquelle la zone s'applique, si ce n'est pas l'ensemble.
    repeatable: false

  name-relationship:
    use: [relationship, holds-relator]
    history:
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}

  number-source:
    label: {en: Number source, fr: Source de l'indice}
    definition:
      en: The code of the scheme to which the number belongs.
      fr: Code du système auquel l'indice appartient.
    repeatable: false

  real-world-object-uri:
    label: {en: Real world object URI, fr: URI de l'objet du monde réel}
    definition:
      en: A URI for the person, place or thing itself, whereas $0 identifies a record about it.
      fr: URI de la personne, du lieu ou de la chose même, alors que $0 identifie une notice qui en traite.
    repeatable: true
    history:
      - {year: 2017, change: new}

  real-world-object-uri-added-late:
    use: real-world-object-uri
    history:
      - {year: 2024, change: new, inferred: true}

  relationship:
    label: {en: Relationship, fr: Relation}
    definition:
      en: The role or relationship as a code, such as aut or trl, or as a URI.
      fr: Rôle ou relation sous forme de code, comme aut ou trl, ou d'URI.
    repeatable: true

  relator-code: {use: holds-relator, label: {en: Relator code, fr: Code de relation}, repeatable: true}

  series-control:
    use: control-subfield
    length: "1-2"
    positions:
      "0": {use: type-of-record, codes: {without: ["b"]}}
      "1": {use: bibliographic-level, codes: {without: ["p"]}}
    history:
      - {year: 2013, change: new}

  source: {label: {en: Source, fr: Source}, repeatable: false}

  source-of-code:
    label: {en: Source of code, fr: Source du code}
    definition:
      en: Names the list from which the codes in this field come.
      fr: Nomme la liste d'où proviennent les codes de la zone.
    repeatable: false

  source-of-date:
    label: {en: Source of date, fr: Source de date}
    repeatable: false
    history:
      - {year: 2002, change: new}

  source-of-heading:
    use: holds-vocabulary
    label: {en: Source of heading or term, fr: Source de la vedette ou du terme}
    definition:
      en: The code of the thesaurus or authority file from which the heading comes.
      fr: Code du thésaurus ou du fichier d'autorité d'où provient la vedette.
    repeatable: false

  source-of-term:
    label: {en: Source of term, fr: Source du terme}
    definition:
      en: The code of the vocabulary from which the term comes.
      fr: Code du vocabulaire d'où provient le terme.
    repeatable: false

  source-of-term-or-code:
    label: {en: Source of term or code, fr: Source du terme ou du code}
    repeatable: false

  subject-relationship:
    use: [relationship, holds-relator]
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
        was: {label: {en: Relationship code, fr: Code de relation}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
