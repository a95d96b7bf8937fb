# yaml-language-server: $schema=../metaschema.json
# Names, titles, subjects and their subdivisions, as headings and as tracings.
fields:
  heading: {display: {hide: ["w", "0", "1", "2", "4", "5", "6", "7", "8"]}}
  subdivided-heading: {use: heading, display: {dash_before: ["v", "x", "y", "z"]}}

indicators:
  former-type-of-added-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    definition:
      en: 2 when the resource contains the work named; otherwise blank.
      fr: 2 lorsque la ressource contient l'œuvre nommée; sinon, blanc.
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
          fr: Relation entre la vedette principale et le sujet
          machine_translated: true
        codes:
          "0":
            en: Main entry/subject relationship irrelevant
            fr: Relation entre la vedette principale et le sujet sans objet
            machine_translated: true
          "1": {en: Main entry is subject, fr: La vedette principale est le sujet, machine_translated: true}
        history:
          - {year: 1990, change: obsolete, scope: [books, music, serials]}

  level-of-index-term:
    label: {en: Level of index term, fr: Niveau du terme d'indexation, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {use: no-level-specified}
      "1": {en: Primary, fr: Terme principal}
      "2": {en: Secondary, fr: Terme secondaire}

  level-of-subject:
    label: {en: Level of subject, fr: Niveau du sujet, machine_translated: true}
    definition:
      en: Whether this is a main subject of the resource or a lesser one; most libraries leave it blank.
      fr: >-
        Indique s'il s'agit d'un sujet principal ou secondaire de la ressource; la plupart des
        bibliothèques le laissent en blanc.
    codes:
      "#": {use: no-information-provided}
      "0": {use: no-level-specified}
      "1": {en: Primary, fr: Sujet principal}
      "2": {en: Secondary, fr: Sujet secondaire}

  nonfiling-characters:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "#":
        label:
          en: Nonfiling characters not specified
          fr: Caractères à ignorer dans le classement non précisés
          machine_translated: true
        history:
          - {year: 1979, change: obsolete}
          - {year: 1980, change: obsolete}
      "0-9": {use: number-of-nonfiling-characters}

  nonfiling-digit:
    use: nonfiling-characters
    codes:
      without: ["0-9"]
      "#":
        history:
          - {year: 1980, change: obsolete}
      "0":
        en: No nonfiling characters
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: number-of-nonfiling-characters}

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

  thesaurus-of-subject:
    use: thesaurus
    definition:
      en: >-
        The vocabulary from which the heading comes. For one without a value of its own, use 7 and give
        its code in $2.
      fr: >-
        Vocabulaire d'où provient la vedette. S'il n'a pas sa propre valeur, on emploie 7 et l'on donne
        son code en $2.


  type-of-added-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    definition:
      en: 2 when the resource contains the work named; otherwise blank.
      fr: 2 lorsque la ressource contient l'œuvre nommée; sinon, blanc.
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
          - label: {en: Printed on card, fr: Imprimé sur la fiche, machine_translated: true}
            history:
              - {year: 1993, change: obsolete, scope: visual-materials}
      "2": {en: Analytical entry, fr: Vedette analytique}
      "3":
        label: {en: Not printed on card, fr: Non imprimé sur la fiche, machine_translated: true}
        history:
          - {year: 1993, change: obsolete, scope: visual-materials}

  type-of-corporate-name:
    label:
      en: Type of corporate name entry element
      fr: Type de vedette de nom de collectivité
      machine_translated: true
    codes:
      "0": {en: Inverted name, fr: Nom inversé}
      "1": {en: Jurisdiction name, fr: Nom de lieu}
      "2": {en: Name in direct order, fr: Nom en ordre direct}

  type-of-meeting-name:
    label:
      en: Type of meeting name entry element
      fr: Type de vedette de nom de réunion
      machine_translated: true
    codes:
      "0": {en: Inverted name, fr: Nom inversé}
      "1": {en: Jurisdiction name, fr: Nom de lieu}
      "2": {en: Name in direct order, fr: Nom en ordre direct}

  type-of-name:
    label: {en: Type of name, fr: Type de nom, machine_translated: true}
    codes:
      "#": {en: Not specified, fr: Non précisé}
      "1": {en: Personal, fr: Nom de personne}
      "2": {use: other}

  type-of-name-in-headings:
    use: type-of-personal-name
    definition:
      en: >-
        How the name begins: with a forename or phrase in direct order, with a surname, or as the name of
        a family.
      fr: >-
        Premier élément du nom : un prénom ou une expression en ordre direct, un nom de famille inversé,
        ou le nom d'une famille.
    codes:
      "1":
        history:
          - year: 1996
            change: redefined
            was: {label: {en: Single surname, fr: Nom de famille simple, machine_translated: true}}
      "2":
        history:
          - {year: 1996, change: obsolete}

  type-of-personal-name:
    label: {en: Type of personal name entry element, fr: Type de vedette de nom de personne}
    codes:
      "0": {en: Forename, fr: Prénom}
      "1": {en: Surname, fr: Nom de famille}
      "2": {en: Multiple surname, fr: Nom de famille composé}
      "3": {en: Family name, fr: Nom d'une famille}

  type-of-term-or-name:
    label: {en: Type of term or name, fr: Type de terme ou de nom, machine_translated: true}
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
  affiliation:
    label: {en: Affiliation, fr: Affiliation}
    definition:
      en: The institution or address given for the person or body named.
      fr: Établissement de rattachement ou adresse de la personne ou de la collectivité nommée.
    repeatable: false

  arranged-statement-for-music:
    label: {en: Arranged statement for music, fr: Mention d'arrangement pour la musique}
    definition:
      en: The word "arranged" or "arr.", marking music rewritten for other performers.
      fr: Le mot « arrangé » ou « arr. », qui signale une musique récrite pour d'autres exécutants.
    repeatable: false

  attribution-qualifier:
    label: {en: Attribution qualifier, fr: Qualificatif d'attribution}
    repeatable: true

  chronological-subdivision:
    label: {en: Chronological subdivision, fr: Subdivision chronologique}
    definition:
      en: Narrows the heading to a period, such as 19th century.
      fr: Restreint la vedette à une période, par exemple 19e siècle.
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

  date-of-named-event: {label: {en: Date of named event, fr: Date de l'événement nommé}, repeatable: false}

  date-of-treaty-signing:
    label: {en: Date of treaty signing, fr: Date de signature du traité}
    repeatable: true

  date-of-work:
    label: {en: Date of a work, fr: Date du document}
    definition:
      en: A year added to a title to tell one edition or expression from another.
      fr: Année ajoutée à un titre pour distinguer une édition ou une expression d'une autre.
    repeatable: false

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

  form-subdivision:
    label: {en: Form subdivision, fr: Subdivision de forme}
    definition:
      en: Narrows the heading by what the resource is, such as Maps or Periodicals.
      fr: Précise la vedette par ce qu'est la ressource, par exemple Cartes ou Périodiques.
    repeatable: true

  form-subdivision-in-links:
    use: form-subdivision
    history:
      - year: 1995
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
        scope: usmarc

  form-subheading:
    label: {en: Form subheading, fr: Sous-vedette de forme}
    definition:
      en: A set word added to a heading, such as Selections or Manuscript.
      fr: Mot convenu ajouté à une vedette, comme Extraits ou Manuscrit.
    repeatable: true

  fuller-form-of-name: {label: {en: Fuller form of name, fr: Forme complète du nom}, repeatable: false}

  general-subdivision:
    label: {en: General subdivision, fr: Subdivision générale}
    definition:
      en: Narrows the heading to one side of the subject, such as History.
      fr: Restreint la vedette à un aspect du sujet, par exemple Histoire.
    repeatable: true

  geographic-name: {label: {en: Geographic name, fr: Nom géographique}, repeatable: false}

  geographic-subdivision:
    label: {en: Geographic subdivision, fr: Subdivision géographique}
    definition:
      en: Narrows the heading to a place; a larger place and one within it each take a subfield.
      fr: Restreint la vedette à un lieu; un territoire et un lieu qui s'y trouve occupent chacun une sous-zone.
    repeatable: true

  intermediate-political-jurisdiction:
    label: {en: Intermediate political jurisdiction, fr: Ordre intermédiaire d'instance politique}
    repeatable: true

  issn:
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    repeatable: false
    checksum: issn

  key-for-music: {label: {en: Key for music, fr: Tonalité de la musique}, repeatable: false}

  language-of-work:
    label: {en: Language of a work, fr: Langue du document}
    definition:
      en: The name of the language, added to a title mainly for a translation.
      fr: Nom de la langue, ajouté à un titre surtout pour une traduction.
    repeatable: false

  library-of-congress-call-number:
    label: {en: Library of Congress call number, fr: Cote de la Library of Congress}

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
          "a": {en: Link not displayed, fr: Liaison non affichée, machine_translated: true}
          "b":
            en: Link not displayed, field 788 used
            fr: Liaison non affichée, zone 788 utilisée
            machine_translated: true
          "c":
            en: Link not displayed, non-7XX field used
            fr: Liaison non affichée, zone autre que 7XX utilisée
            machine_translated: true
          "n": {use: not-applicable}
          "|": {use: fill}
      "1":
        label: {en: Replacement complexity, fr: Complexité de remplacement}
        codes:
          "a":
            en: Heading replacement does not require review
            fr: Le remplacement de la vedette n'exige pas de révision
            machine_translated: true
          "b":
            en: Heading replacement requires review
            fr: Le remplacement de la vedette exige une révision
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
    label: {en: Location of named event, fr: Localisation de l'événement nommé}
    repeatable: true

  main-curriculum-objective:
    label: {en: Main curriculum objective, fr: Objectif principal du programme d'études}
    repeatable: false

  medium:
    label: {en: Medium, fr: Indication générale du genre de document}
    definition:
      en: A word for the general kind of material, such as sound recording, under rules before RDA.
      fr: >-
        Terme désignant le genre général de document, comme enregistrement sonore, selon les règles
        antérieures à RDA.
    repeatable: false

  medium-of-performance-for-music:
    label: {en: Medium of performance for music, fr: Médium d'exécution pour la musique}
    definition:
      en: The instruments or voices, as part of a musical work's title.
      fr: Instruments ou voix, comme élément du titre d'une œuvre musicale.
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
    definition:
      en: Any part of the data for which the field has no more precise subfield.
      fr: Tout élément pour lequel la zone n'a pas de sous-zone plus précise.
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  name: {label: {en: Name, fr: Nom}, repeatable: false}
  non-focus-term: {label: {en: Non-focus term, fr: Terme non dominant}, repeatable: true}

  number-of-meeting:
    label: {en: Number of meeting, fr: Numéro de la réunion, machine_translated: true}
    repeatable: false

  numeration: {label: {en: Numeration, fr: Numérotation}, repeatable: false}
  operating-system: {label: {en: Operating system, fr: Système d'exploitation}, repeatable: false}

  other-region-or-feature:
    label:
      en: Other nonjurisdictional geographic region and feature
      fr: Autre région ou entité géographique non administrative
      machine_translated: true
    repeatable: true

  part-name: {label: {en: Name of part/section, fr: Nom de la partie ou section, machine_translated: true}}

  part-name-of-work:
    label: {en: Name of part/section of a work, fr: Nom de la partie ou section du document}
    definition:
      en: The title of a part that depends on the title of the whole.
      fr: Titre d'une partie qui dépend du titre de l'ensemble.
    repeatable: true

  part-name-redefined:
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined, was: {label: {en: Part, fr: Partie, machine_translated: true}}}

  part-number:
    label: {en: Number of part/section, fr: Numéro de la partie ou section, machine_translated: true}
    repeatable: true

  part-number-of-work:
    label: {en: Number of part/section of a work, fr: Numéro de la partie ou section du document}
    definition:
      en: >-
        Any designation that puts a part in sequence, such as Part 2 or Series B; in music, also an opus
        or catalogue number.
      fr: >-
        Toute désignation qui situe une partie dans une suite, comme 2e partie ou Série B; en musique,
        aussi un numéro d'opus ou de catalogue.
    repeatable: true

  part-or-meeting-number:
    label: {en: Number of part/section/meeting, fr: Numéro de la partie/section/réunion}
    definition:
      en: The number of a meeting in its series or, after a title, that of a part of the work.
      fr: Numéro d'une réunion dans sa série ou, après un titre, celui d'une partie de l'œuvre.
    repeatable: true

  personal-name: {label: {en: Personal name, fr: Nom de personne}, repeatable: false}

  record-control-number:
    label: {en: Record control number, fr: Numéro de contrôle de la notice}
    history:
      - {year: 1997, change: obsolete, scope: usmarc}

  relationship-information:
    label: {en: Relationship information, fr: Information sur la relation}
    definition:
      en: >-
        Words that name the relationship between what the record describes and what this field gives. They
        are meant to be shown before the rest of the field.
      fr: >-
        Mots qui nomment la relation entre ce que décrit la notice et ce que donne la zone. Ils sont
        destinés à s'afficher devant le reste de la zone.
    repeatable: true

  relator-term:
    label: {en: Relator term, fr: Terme de relation}
    definition:
      en: The role in words, such as author, translator or depicted; $4 gives it as a code.
      fr: >-
        Rôle en toutes lettres, comme auteur, traducteur ou entité représentée; la sous-zone $4 le donne
        sous forme de code.
    repeatable: true

  subordinate-curriculum-objective:
    label: {en: Subordinate curriculum objective, fr: Objectif secondaire du programme d'études}
    repeatable: true

  subordinate-unit: {label: {en: Subordinate unit, fr: Collectivité subordonnée}, repeatable: true}

  title-of-work:
    label: {en: Title of a work, fr: Titre du document}
    definition:
      en: Turns a heading into that of a work; the subfields after it describe the work.
      fr: Fait de la vedette celle d'une œuvre; les sous-zones qui suivent décrivent cette œuvre.
    repeatable: false

  titles-with-name:
    label:
      en: Titles and other words associated with a name
      fr: Titres et autres qualificatifs associés au nom
    repeatable: true

  topic-after-place:
    label:
      en: Topical term following geographic name entry element
      fr: Nom commun suivant un nom géographique comme élément de classement
    repeatable: false

  topical-entry-element:
    label:
      en: Topical term or geographic name entry element
      fr: Nom commun ou nom géographique comme élément de classement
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
        label: {en: Special relationship, fr: Relation particulière, machine_translated: true}
        codes:
          "a": {en: Earlier heading, fr: Vedette antérieure, machine_translated: true}
          "b": {en: Later heading, fr: Vedette postérieure, machine_translated: true}
          "d": {en: Acronym, fr: Acronyme, machine_translated: true}
          "f": {en: Musical composition, fr: Composition musicale, machine_translated: true}
          "g": {en: Broader term, fr: Terme générique, machine_translated: true}
          "h": {en: Narrower term, fr: Terme spécifique, machine_translated: true}
          "i":
            en: Reference instruction phrase in subfield $i
            fr: Formule de renvoi dans la sous-zone $i
            machine_translated: true
          "n": {use: not-applicable}
          "r":
            label:
              en: Relationship designation in subfield $i or $4
              fr: Désignation de la relation dans la sous-zone $i ou $4
              machine_translated: true
            history:
              - {year: 2009, change: new}
          "t": {en: Immediate parent body, fr: Collectivité mère immédiate, machine_translated: true}
          "|": {use: fill}
        history:
          - year: 1997
            change: redefined
            was:
              label: {en: Print constant code, fr: Code de constante d'impression, machine_translated: true}
            scope: can-marc
      "1":
        label:
          en: Tracing use restriction
          fr: Restriction d'utilisation du rappel
          machine_translated: true
        codes:
          "a":
            en: Name reference structure only
            fr: Structure de renvois de noms seulement
            machine_translated: true
          "b":
            en: Subject reference structure only
            fr: Structure de renvois de sujets seulement
            machine_translated: true
          "c":
            en: Series reference structure only
            fr: Structure de renvois de collections seulement
            machine_translated: true
          "d":
            en: Name and subject reference structures
            fr: Structures de renvois de noms et de sujets
            machine_translated: true
          "e":
            en: Name and series reference structures
            fr: Structures de renvois de noms et de collections
            machine_translated: true
          "f":
            en: Subject and series reference structures
            fr: Structures de renvois de sujets et de collections
            machine_translated: true
          "g":
            en: Name, subject, and series reference structures
            fr: Structures de renvois de noms, de sujets et de collections
            machine_translated: true
          "h":
            label: {en: No reference structures, fr: Aucune structure de renvois, machine_translated: true}
            history:
              - {year: 2007, change: new}
          "n": {use: not-applicable}
          "|": {use: fill}
      "2":
        label: {en: Earlier form of heading, fr: Forme antérieure de la vedette, machine_translated: true}
        codes:
          "a":
            en: Pre-AACR 2 form of heading (national name authority file)
            fr: Forme de la vedette antérieure aux RCAA 2 (fichier national d'autorité de noms)
            machine_translated: true
          "e":
            en: Earlier established form of heading (national authority file)
            fr: Forme de la vedette établie antérieurement (fichier national d'autorité)
            machine_translated: true
          "n": {use: not-applicable}
          "o":
            en: Earlier established form of heading (other authority file)
            fr: Forme de la vedette établie antérieurement (autre fichier d'autorité)
            machine_translated: true
          "x":
            label:
              en: Tracing is not the form of heading established under earlier cataloging rules
              fr: Le rappel n'est pas la forme de la vedette établie selon des règles de catalogage antérieures
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "3":
        label: {en: Reference display, fr: Affichage du renvoi, machine_translated: true}
        codes:
          "a": {en: Reference not displayed, fr: Renvoi non affiché, machine_translated: true}
          "b":
            en: Reference not displayed, field 664 used
            fr: Renvoi non affiché, zone 664 utilisée
            machine_translated: true
          "c":
            en: Reference not displayed, field 663 used
            fr: Renvoi non affiché, zone 663 utilisée
            machine_translated: true
          "d":
            en: Reference not displayed, field 665 used
            fr: Renvoi non affiché, zone 665 utilisée
            machine_translated: true
          "e":
            label:
              en: Note only generated from the tracing
              fr: Note seule générée à partir du rappel
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "i":
            label: {en: Invisible see from reference, fr: Renvoi « voir » invisible, machine_translated: true}
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "n": {use: not-applicable}
          "x":
            label:
              en: Reference is generated from the tracing
              fr: Renvoi généré à partir du rappel
              machine_translated: true
            history:
              - {year: 1997, change: obsolete, scope: can-marc}
          "|": {use: fill}
      "4":
        label:
          en: Formerly established heading code
          fr: Code de vedette établie antérieurement
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

  tracing-information:
    use: relationship-information
    history:
      - year: 2009
        change: redefined
        was: {label: {en: Reference instruction phrase, fr: Formule de renvoi, machine_translated: true}}

  version: {label: {en: Version, fr: Version}, repeatable: true}

  version-made-repeatable:
    use: version
    history:
      - {year: 2017, change: changed, was: {repeatable: false}}

  volume-sequential-designation:
    label: {en: Volume/sequential designation, fr: Désignation des volumes ou désignation séquentielle}
    definition:
      en: The number of this resource within the series.
      fr: Numéro de la ressource dans la collection.
    repeatable: false
