# yaml-language-server: $schema=../metaschema.json
# Names, titles, subjects and their subdivisions, as headings and as tracings.
fields:
  heading: {display: {hide: ["w", "0", "1", "2", "4", "5", "6", "7", "8"]}}
  subdivided-heading: {use: heading, display: {dash_before: ["v", "x", "y", "z"]}}

indicators:
  former-type-of-added-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    codes:
      "0": {en: Alternative entry, fr: Vedette alternative}
      "1": {en: Secondary entry, fr: Vedette secondaire}
      "2": {en: Analytical entry, fr: Vedette analytique}

  formerly-nonfiling:
    use: undefined
    formerly:
      - label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
        codes:
          "0-9": {use: nonfiling-count}
        history:
          - {year: 1993, change: obsolete}

  formerly-subject-relationship:
    use: undefined
    formerly:
      - label:
          en: Main entry/subject relationship
          fr: Main entry/subject relationship
          machine_translated: true
        history:
          - {year: 1990, change: obsolete, scope: [books, music, serials]}

  level-of-index-term:
    label: {en: Level of index term, fr: Level of index term, machine_translated: true}
    codes: {use: level-of-subject}

  level-of-subject:
    label: {en: Level of subject, fr: Level of subject, machine_translated: true}
    codes: {use: level-of-subject}

  nonfiling-digit:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    codes:
      "#":
        label:
          en: Nonfiling characters not specified
          fr: Nonfiling characters not specified
          machine_translated: true
        history:
          - {year: 1979, change: obsolete}
          - {year: 1980, change: obsolete}
      "0-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement}

  pronoun-represents-main-entry:
    label: {en: Pronoun represents main entry, fr: Pronom représente la vedette principale}
    codes:
      "0":
        en: Main entry not represented by pronoun
        fr: Vedette principale n'est pas représentée par un pronom
      "1": {en: Main entry represented by pronoun, fr: Vedette principale représentée par un pronom}

  source-of-term:
    label: {en: Source of term, fr: Source du terme}
    codes:
      "7": {use: source-in-subfield-2}

  thesaurus:
    label: {en: Thesaurus, fr: Thésaurus}
    codes:
      "0": {en: Library of Congress Subject Headings, fr: Vedettes-matière de la Library of Congress (LCSH)}
      "1":
        en: Library of Congress Children's and Young Adults' Subject Headings
        fr: Vedettes-matière de la Library of Congress pour la littérature jeunesse (CYAC)
      "2": {en: Medical Subject Headings, fr: Vedettes-matière de la National Library of Medicine (MeSH)}
      "3":
        en: National Agricultural Library subject authority file
        fr: Fichier d'autorité de vedettes-matière de la National Agricultural Library (NAL)
      "4": {en: Source not specified, fr: Source non précisée}
      "5": {en: Canadian Subject Headings, fr: Vedettes-matière canadiennes (CSH)}
      "6": {en: Répertoire de vedettes-matière, fr: Répertoire de vedettes-matière (RVM)}
      "7": {use: source-in-subfield-2}

  type-of-added-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    codes:
      "#": {use: no-information-provided}
      "0":
        label: {en: Alternative entry, fr: Vedette alternative}
        history:
          - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music, serials]}
      "1":
        label: {en: Secondary entry, fr: Vedette secondaire}
        history:
          - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music, serials]}
        formerly:
          - label: {en: Printed on card, fr: Printed on card, machine_translated: true}
            history:
              - {year: 1993, change: obsolete, scope: visual-materials}
      "2": {en: Analytical entry, fr: Vedette analytique}
      "3":
        label: {en: Not printed on card, fr: N'est pas imprimé sur la carte}
        history:
          - {year: 1993, change: obsolete, scope: visual-materials}

  type-of-corporate-name:
    label:
      en: Type of corporate name entry element
      fr: Type of corporate name entry element
      machine_translated: true
    codes:
      "0": {en: Inverted name, fr: Nom inversé}
      "1": {en: Jurisdiction name, fr: Nom de lieu}
      "2": {en: Name in direct order, fr: Nom en ordre direct}

  type-of-meeting-name:
    label:
      en: Type of meeting name entry element
      fr: Type of meeting name entry element
      machine_translated: true
    codes:
      "0": {en: Inverted name, fr: Nom inversé}
      "1": {en: Jurisdiction name, fr: Nom de lieu}
      "2": {en: Name in direct order, fr: Nom en ordre direct}

  type-of-name:
    label: {en: Type of name, fr: Type of name, machine_translated: true}
    codes:
      "#": {en: Not specified, fr: Non spécifié}
      "1": {en: Personal, fr: Nom de personne}
      "2": {use: other}

  type-of-personal-name:
    label: {en: Type of personal name entry element, fr: Type de vedette de nom de personne}
    codes: {use: personal-name-types}

  type-of-term-or-name:
    label: {en: Type of term or name, fr: Type of term or name, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Topical term, fr: Nom commun}
      "1": {en: Personal name, fr: Nom de personne}
      "2": {en: Corporate name, fr: Nom de collectivité}
      "3": {en: Meeting name, fr: Nom de réunion}
      "4": {en: Chronological term, fr: Terme chronologique}
      "5": {en: Geographic name, fr: Nom géographique}
      "6": {en: Genre/form term, fr: Terme de genre/forme}

subfields:
  affiliation: {label: {en: Affiliation, fr: Affiliation}, repeatable: false}

  arranged-statement-for-music:
    label: {en: Arranged statement for music, fr: Mention d'arrangement pour la musique}
    repeatable: false

  attribution-qualifier:
    label: {en: Attribution qualifier, fr: Qualificatif d'attribution}
    repeatable: true

  chronological-subdivision:
    label: {en: Chronological subdivision, fr: Subdivision chronologique}
    repeatable: true

  chronological-term: {label: {en: Chronological term, fr: Terme chronologique}, repeatable: false}
  control-subfield: {label: {en: Control subfield, fr: Sous-zone de contrôle}, repeatable: false}

  corporate-name:
    label:
      en: Corporate name or jurisdiction name as entry element
      fr: Nom de collectivité ou nom de lieu comme élément de classement
    repeatable: false

  correlation-factor: {label: {en: Correlation factor, fr: Coefficient de corrélation}, repeatable: false}

  country-or-larger-entity:
    label: {en: Country or larger entity, fr: Pays ou entité plus vaste}
    repeatable: true

  curriculum-code: {label: {en: Curriculum code, fr: Code du programme d'études}, repeatable: false}
  date-of-meeting: {label: {en: Date of meeting, fr: Date de réunion}, repeatable: false}

  date-of-meeting-or-treaty-signing:
    label: {en: Date of meeting or treaty signing, fr: Date de la réunion ou de la signature d'un traité}
    repeatable: true

  date-of-named-event: {label: {en: Date of named event, fr: Date de l'évènement nommé}, repeatable: false}

  date-of-treaty-signing:
    label: {en: Date of treaty signing, fr: Date de signature du traité}
    repeatable: true

  date-of-work: {label: {en: Date of a work, fr: Date du document}, repeatable: false}

  dates-associated-with-name:
    label: {en: Dates associated with a name, fr: Dates associées au nom}
    repeatable: false

  extraterrestrial-area: {label: {en: Extraterrestrial area, fr: Région extraterrestre}, repeatable: true}

  facet-hierarchy-designation:
    label: {en: Facet/hierarchy designation, fr: "Indicateur de facette, hiérarchie"}
    repeatable: true

  first-order-political-jurisdiction:
    label: {en: First-order political jurisdiction, fr: Premier ordre d'instance politique}
    repeatable: false

  form-subdivision: {label: {en: Form subdivision, fr: Subdivision de forme}, repeatable: true}

  form-subdivision-in-links:
    use: form-subdivision
    history:
      - year: 1995
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
        scope: usmarc

  form-subheading: {label: {en: Form subheading, fr: Sous-vedette de forme}, repeatable: true}
  fuller-form-of-name: {label: {en: Fuller form of name, fr: Forme complète du nom}, repeatable: false}
  general-subdivision: {label: {en: General subdivision, fr: Subdivision générale}, repeatable: true}
  geographic-name: {label: {en: Geographic name, fr: Nom géographique}, repeatable: false}

  geographic-subdivision:
    label: {en: Geographic subdivision, fr: Subdivision géographique}
    repeatable: true

  intermediate-political-jurisdiction:
    label: {en: Intermediate political jurisdiction, fr: Ordre intermédiaire d'instance politique}
    repeatable: true

  issn:
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    repeatable: false

  key-for-music: {label: {en: Key for music, fr: Tonalité de la musique}, repeatable: false}
  language-of-work: {label: {en: Language of a work, fr: Langue du document}, repeatable: false}

  library-of-congress-call-number:
    label: {en: Library of Congress call number, fr: Cote de la Library of Congress (LC)}

  link-control:
    use: control-subfield
    definition:
      en: >-
        One-letter codes, read by position, that qualify the reference or link and can keep it from being
        displayed. Stop after the last position needed, and fill the unused ones before it with n or the
        fill character.
      fr: >-
        Codes d'une lettre, lus par position, qui précisent le renvoi ou la liaison et peuvent en empêcher
        l'affichage. On s'arrête à la dernière position utile, en remplissant celles qui précèdent par n
        ou le caractère de remplissage.
    length: "1-2"
    positions:
      "0":
        label: {en: Link display, fr: Affichage de la liaison}
        codes:
          "a": {en: Link not displayed, fr: Link not displayed, machine_translated: true}
          "b":
            en: Link not displayed, field 788 used
            fr: Link not displayed, field 788 used
            machine_translated: true
          "c":
            en: Link not displayed, non-7XX field used
            fr: Link not displayed, non-7XX field used
            machine_translated: true
          "n": {use: not-applicable}
          "|": {use: fill}
      "1":
        label: {en: Replacement complexity, fr: Complexité de remplacement}
        codes:
          "a":
            en: Heading replacement does not require review
            fr: Heading replacement does not require review
            machine_translated: true
          "b":
            en: Heading replacement requires review
            fr: Heading replacement requires review
            machine_translated: true
          "n": {use: not-applicable}
          "|": {use: fill}
        history:
          - {year: 2002, change: new}

  link-information:
    use: relationship-information
    history:
      - {year: 2014, change: new}

  location-of-meeting:
    label: {en: Location of meeting, fr: Lieu de réunion}
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  location-of-named-event:
    label: {en: Location of named event, fr: Localisation de l'évènement nommé}
    repeatable: true

  main-curriculum-objective:
    label: {en: Main curriculum objective, fr: Objectif principal du programme d'études}
    repeatable: false

  medium: {label: {en: Medium, fr: Indication générale du genre de document}, repeatable: false}

  medium-of-performance-for-music:
    label: {en: Medium of performance for music, fr: Médium d'exécution pour la musique}
    repeatable: true

  meeting-after-jurisdiction:
    label:
      en: Name of meeting following jurisdiction name entry element
      fr: Nom de la réunion suivant le nom de lieu comme élément de classement
    repeatable: false

  meeting-name:
    label:
      en: Meeting name or jurisdiction name as entry element
      fr: Nom de réunion ou nom de lieu comme élément de classement
    repeatable: false

  miscellaneous-information:
    label: {en: Miscellaneous information, fr: Renseignements divers}
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  name: {label: {en: Name, fr: Nom}, repeatable: false}
  non-focus-term: {label: {en: Non-focus term, fr: Terme non dominant}, repeatable: true}

  number-of-meeting:
    label: {en: Number of meeting, fr: Number of meeting, machine_translated: true}
    repeatable: false

  numeration: {label: {en: Numeration, fr: Numérotation}, repeatable: false}
  operating-system: {label: {en: Operating system, fr: Système d'exploitation}, repeatable: false}

  other-region-or-feature:
    label:
      en: Other nonjurisdictional geographic region and feature
      fr: Autre région géographique non juridique et caractéristique
    repeatable: true

  part-name: {label: {en: Name of part/section, fr: Désignation de la partie/section}}

  part-name-of-work:
    label: {en: Name of part/section of a work, fr: Nom de la partie ou section du document}
    repeatable: true

  part-name-redefined:
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined, was: {label: {en: Part, fr: Part, machine_translated: true}}}

  part-number:
    label: {en: Number of part/section, fr: Number of part/section, machine_translated: true}
    repeatable: true

  part-number-of-work:
    label: {en: Number of part/section of a work, fr: Numéro de la partie ou section du document}
    repeatable: true

  part-or-meeting-number:
    label: {en: Number of part/section/meeting, fr: Numéro de la partie/section/réunion}
    repeatable: true

  personal-name: {label: {en: Personal name, fr: Nom de personne}, repeatable: false}

  record-control-number:
    label: {en: Record control number, fr: Numéro de contrôle de la notice}
    history:
      - {year: 1997, change: obsolete, scope: usmarc}

  relationship-information:
    label: {en: Relationship information, fr: Information sur la relation}
    repeatable: true

  relator-term: {label: {en: Relator term, fr: Terme de relation}, repeatable: true}

  subordinate-curriculum-objective:
    label: {en: Subordinate curriculum objective, fr: Objectif secondaire du programme d'études}
    repeatable: true

  subordinate-unit: {label: {en: Subordinate unit, fr: Collectivité subordonnée}, repeatable: true}
  title-of-work: {label: {en: Title of a work, fr: Titre du document}, repeatable: false}

  titles-with-name:
    label:
      en: Titles and other words associated with a name
      fr: Titres et autres qualificatifs associés au nom
    repeatable: true

  topic-after-place:
    label:
      en: Topical term following geographic name entry element
      fr: Nom commun suivant un nom géographique élément de classement
    repeatable: false

  topical-entry-element:
    label:
      en: Topical term or geographic name entry element
      fr: Nom commun ou nom géographique élément de classement
    repeatable: false

  tracing-control:
    use: control-subfield
    definition:
      en: >-
        One-letter codes, read by position, that qualify the reference or link and can keep it from being
        displayed. Stop after the last position needed, and fill the unused ones before it with n or the
        fill character.
      fr: >-
        Codes d'une lettre, lus par position, qui précisent le renvoi ou la liaison et peuvent en empêcher
        l'affichage. On s'arrête à la dernière position utile, en remplissant celles qui précèdent par n
        ou le caractère de remplissage.
    length: "1-4"
    positions:
      "0":
        label: {en: Special relationship, fr: Special relationship, machine_translated: true}
        codes:
          "a": {en: Earlier heading, fr: Earlier heading, machine_translated: true}
          "b": {en: Later heading, fr: Later heading, machine_translated: true}
          "d": {en: Acronym, fr: Acronym, machine_translated: true}
          "f": {en: Musical composition, fr: Musical composition, machine_translated: true}
          "g": {en: Broader term, fr: Broader term, machine_translated: true}
          "h": {en: Narrower term, fr: Narrower term, machine_translated: true}
          "i":
            en: Reference instruction phrase in subfield $i
            fr: Reference instruction phrase in subfield $i
            machine_translated: true
          "n": {use: not-applicable}
          "r":
            label:
              en: Relationship designation in subfield $i or $4
              fr: Relationship designation in subfield $i or $4
              machine_translated: true
            history:
              - {year: 2009, change: new}
          "t": {en: Immediate parent body, fr: Immediate parent body, machine_translated: true}
          "|": {use: fill}
        history:
          - year: 1997
            change: redefined
            was: {label: {en: Print constant code, fr: Print constant code, machine_translated: true}}
            scope: can-marc
      "1":
        label: {en: Tracing use restriction, fr: Tracing use restriction, machine_translated: true}
        codes:
          "a":
            en: Name reference structure only
            fr: Name reference structure only
            machine_translated: true
          "b":
            en: Subject reference structure only
            fr: Subject reference structure only
            machine_translated: true
          "c":
            en: Series reference structure only
            fr: Series reference structure only
            machine_translated: true
          "d":
            en: Name and subject reference structures
            fr: Name and subject reference structures
            machine_translated: true
          "e":
            en: Name and series reference structures
            fr: Name and series reference structures
            machine_translated: true
          "f":
            en: Subject and series reference structures
            fr: Subject and series reference structures
            machine_translated: true
          "g":
            en: Name, subject, and series reference structures
            fr: Name, subject, and series reference structures
            machine_translated: true
          "h":
            label: {en: No reference structures, fr: No reference structures, machine_translated: true}
            history:
              - {year: 2007, change: new}
          "n": {use: not-applicable}
          "|": {use: fill}
      "2":
        label: {en: Earlier form of heading, fr: Earlier form of heading, machine_translated: true}
        codes:
          "a":
            en: Pre-AACR 2 form of heading (national name authority file)
            fr: Pre-AACR 2 form of heading (national name authority file)
            machine_translated: true
          "e":
            en: Earlier established form of heading (national authority file)
            fr: Earlier established form of heading (national authority file)
            machine_translated: true
          "n": {use: not-applicable}
          "o":
            en: Earlier established form of heading (other authority file)
            fr: Earlier established form of heading (other authority file)
            machine_translated: true
          "x":
            label:
              en: Tracing is not the form of heading established under earlier cataloguing rules
              fr: Tracing is not the form of heading established under earlier cataloguing rules
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "3":
        label: {en: Reference display, fr: Reference display, machine_translated: true}
        codes:
          "a": {en: Reference not displayed, fr: Reference not displayed, machine_translated: true}
          "b":
            en: Reference not displayed, field 664 used
            fr: Reference not displayed, field 664 used
            machine_translated: true
          "c":
            en: Reference not displayed, field 663 used
            fr: Reference not displayed, field 663 used
            machine_translated: true
          "d":
            en: Reference not displayed, field 665 used
            fr: Reference not displayed, field 665 used
            machine_translated: true
          "e":
            label:
              en: Note only generated from the tracing
              fr: Note only generated from the tracing
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "i":
            label:
              en: Invisible see from reference
              fr: Invisible see from reference
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "n": {use: not-applicable}
          "x":
            label:
              en: Reference is generated from the tracing
              fr: Reference is generated from the tracing
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "4":
        label:
          en: Formerly established heading code
          fr: Formerly established heading code
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

  tracing-information:
    use: relationship-information
    history:
      - year: 2009
        change: redefined
        was:
          label:
            en: Reference instruction phrase
            fr: Reference instruction phrase
            machine_translated: true

  version: {label: {en: Version, fr: Version}, repeatable: true}

  version-made-repeatable:
    use: version
    history:
      - {year: 2017, change: changed, was: {repeatable: false}}

  volume-sequential-designation:
    label: {en: Volume/sequential designation, fr: Désignation des volumes ou désignation séquentielle}
    repeatable: false

code_sets:
  level-of-subject:
    "#": {use: no-information-provided}
    "0": {use: no-level-specified}
    "1": {en: Primary, fr: Primaire}
    "2": {en: Secondary, fr: Terme secondaire}

  personal-name-types:
    "0": {en: Forename, fr: Prénom}
    "1":
      label: {en: Surname, fr: Nom de famille}
      history:
        - year: 1996
          change: redefined
          was: {label: {en: Single surname, fr: Single surname, machine_translated: true}}
    "2":
      label: {en: Multiple surname, fr: Nom de famille composé}
      history:
        - {year: 1996, change: obsolete}
    "3": {en: Family name, fr: Nom d'une famille}
