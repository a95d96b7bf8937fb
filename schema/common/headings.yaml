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
    definition:
      en: >-
        Whether the terms in the field stand for the main subject or for a lesser aspect. Terms of different
        levels go in separate fields.
      fr: >-
        Indique si les termes de la zone expriment le sujet principal ou un aspect accessoire. Des termes de
        niveaux différents vont dans des zones distinctes.
    codes:
      "#": {use: no-information-provided}
      "0":
        use: no-level-specified
        definition:
          en: The level could have been worked out, but the cataloguer does not state it.
          fr: Le niveau aurait pu être établi, mais le catalogueur ne l'indique pas.
      "1":
        label: {en: Primary, fr: Terme principal}
        definition: {en: What the resource is chiefly about., fr: Ce dont la ressource traite avant tout.}
      "2":
        label: {en: Secondary, fr: Terme secondaire}
        definition:
          en: A side of the resource that matters less than its main subject.
          fr: Aspect de la ressource moins important que son sujet principal.

  level-of-subject:
    label: {en: Level of subject, fr: Niveau du sujet, machine_translated: true}
    definition:
      en: Whether this is a main subject of the resource or a lesser one; most libraries leave it blank.
      fr: >-
        Indique s'il s'agit d'un sujet principal ou secondaire de la ressource; la plupart des
        bibliothèques le laissent en blanc.
    codes:
      "#": {use: no-information-provided}
      "0":
        use: no-level-specified
        definition:
          en: The level could have been worked out, but the cataloguer does not state it.
          fr: Le niveau aurait pu être établi, mais le catalogueur ne l'indique pas.
      "1":
        label: {en: Primary, fr: Sujet principal}
        definition: {en: What the resource is chiefly about., fr: Ce dont la ressource traite avant tout.}
      "2":
        label: {en: Secondary, fr: Sujet secondaire}
        definition:
          en: A side of the resource that matters less than its main subject.
          fr: Aspect de la ressource moins important que son sujet principal.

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
      "0-9":
        use: number-of-nonfiling-characters
        definition:
          en: >-
            Count the article, with the spaces and punctuation that come before the first character to be
            sorted on. An accent on that character is not counted.
          fr: >-
            On compte l'article, avec les espaces et la ponctuation qui précèdent le premier caractère à
            classer. L'accent que porte ce caractère ne se compte pas.

  nonfiling-digit:
    use: nonfiling-characters
    codes:
      without: ["0-9"]
      "#":
        history:
          - {year: 1980, change: obsolete}
      "0":
        label:
          en: No nonfiling characters
          fr: Aucun caractère à ignorer dans le classement
          machine_translated: true
        definition:
          en: >-
            There is no initial article, or it is to be sorted on, as in Los Angeles. An opening quotation
            mark or bracket alone is not counted.
          fr: >-
            Il n'y a pas d'article initial, ou il compte dans le classement, comme dans Los Angeles. Un
            guillemet ou un crochet ouvrant, à lui seul, ne se compte pas.
      "1-9":
        use: number-of-nonfiling-characters
        definition:
          en: >-
            Count the article, with the spaces and punctuation that come before the first character to be
            sorted on. An accent on that character is not counted.
          fr: >-
            On compte l'article, avec les espaces et la ponctuation qui précèdent le premier caractère à
            classer. L'accent que porte ce caractère ne se compte pas.

  pronoun-represents-main-entry:
    label: {en: Pronoun represents main entry, fr: Pronom représente la vedette principale}
    codes:
      "0":
        en: Main entry not represented by pronoun
        fr: Vedette principale n'est pas représentée par un pronom
      "1": {en: Main entry represented by pronoun, fr: Vedette principale représentée par un pronom}

  source-of-term:
    label: {en: Source of term, fr: Source du terme}
    definition:
      en: "Always 7: the vocabulary is named by its code in $2."
      fr: "Toujours 7 : le vocabulaire est désigné par son code en $2."
    codes:
      "7": {use: source-in-subfield-2}

  thesaurus:
    label: {en: Thesaurus, fr: Thésaurus}
    definition:
      en: >-
        The vocabulary or authority file that the heading in this field follows. For one without a value of
        its own, use 7 and give its code in $2.
      fr: >-
        Vocabulaire ou fichier d'autorité que suit la vedette de cette zone. S'il n'a pas sa propre valeur,
        on emploie 7 et l'on donne son code en $2.
    codes:
      "0":
        label: {en: Library of Congress Subject Headings, fr: Vedettes-matière de la Library of Congress (LCSH)}
        definition:
          en: The heading is valid in LCSH or in the name authority file, both kept by the Library of Congress.
          fr: >-
            La vedette est valide dans les LCSH ou dans le fichier d'autorité de noms, que tient la Library
            of Congress.
      "1":
        label:
          en: Library of Congress Children's and Young Adults' Subject Headings
          fr: Vedettes-matière de la Library of Congress pour la littérature jeunesse (CYAC)
        definition:
          en: >-
            The heading follows the Library of Congress's list for young readers, and suits the guidelines
            of its CYAC program.
          fr: >-
            La vedette suit la liste de la Library of Congress destinée aux jeunes lecteurs et respecte les
            lignes directrices de son programme CYAC.
      "2":
        label: {en: Medical Subject Headings, fr: Vedettes-matière de la National Library of Medicine (MeSH)}
        definition:
          en: >-
            The heading is valid in the authority files of the US National Library of Medicine, whether MeSH
            or its file of names.
          fr: >-
            La vedette est valide dans les fichiers d'autorité de la National Library of Medicine des
            États-Unis, qu'il s'agisse des MeSH ou de son fichier de noms.
      "3":
        label:
          en: National Agricultural Library subject authority file
          fr: Fichier d'autorité de vedettes-matière de la National Agricultural Library (NAL)
        definition:
          en: The heading is one that the US National Agricultural Library (NAL) would use as a subject.
          fr: >-
            La vedette est de celles que la National Agricultural Library des États-Unis emploierait comme
            sujet.
      "4":
        label: {en: Source not specified, fr: Source non précisée}
        definition:
          en: >-
            The heading does come from a controlled list, but that list has neither an indicator value nor a
            code for $2.
          fr: >-
            La vedette provient bien d'une liste contrôlée, mais celle-ci n'a ni valeur d'indicateur ni code
            pour la sous-zone $2.
      "5":
        label: {en: Canadian Subject Headings, fr: Vedettes-matière canadiennes (CSH)}
        definition:
          en: >-
            The heading follows the English-language list of Canadian topics kept by Library and Archives
            Canada, formerly the National Library of Canada.
          fr: >-
            La vedette suit la liste de sujets canadiens en anglais (Canadian Subject Headings) que tient
            Bibliothèque et Archives Canada, autrefois la Bibliothèque nationale du Canada.
      "6":
        label: {en: Répertoire de vedettes-matière, fr: Répertoire de vedettes-matière (RVM)}
        definition:
          en: The heading follows the French-language vocabulary kept by the library of Université Laval.
          fr: La vedette suit le vocabulaire de langue française que tient la Bibliothèque de l'Université Laval.
      "7":
        use: source-in-subfield-2
        definition:
          en: >-
            The vocabulary is none of those above, and $2 gives its code from the MARC source lists, such as
            fast.
          fr: >-
            Le vocabulaire n'est aucun des précédents, et la sous-zone $2 en donne le code, tiré des listes
            de codes sources MARC, par exemple fast.

  thesaurus-of-link:
    use: thesaurus
    definition:
      en: >-
        The thesaurus or name file of the heading in this field, not that of the 1XX, which 008/11 gives.
        Use 7, with a code in $2, for one that has no value of its own.
      fr: >-
        Thésaurus ou fichier de noms de la vedette de cette zone, et non celui de la zone 1XX, que donne la
        position 008/11. Employer 7, avec un code en $2, pour celui qui n'a pas de valeur propre.
    codes:
      "6":
        definition:
          en: >-
            The heading follows the French-language vocabulary kept by the library of Université Laval, or
            the name file of a Canadian library that catalogues in French.
          fr: >-
            La vedette suit le vocabulaire de langue française que tient la Bibliothèque de l'Université
            Laval, ou le fichier de noms d'une bibliothèque canadienne qui catalogue en français.

  thesaurus-of-subject:
    use: thesaurus
    definition:
      en: >-
        The vocabulary from which the heading comes. For one without a value of its own, use 7 and give
        its code in $2.
      fr: >-
        Vocabulaire d'où provient la vedette. S'il n'a pas sa propre valeur, on emploie 7 et l'on donne
        son code en $2.
    codes:
      "4":
        definition:
          en: >-
            The heading does come from a controlled list, but that list has neither an indicator value nor a
            code for $2. A term from no list belongs in the field for uncontrolled terms.
          fr: >-
            La vedette provient bien d'une liste contrôlée, mais celle-ci n'a ni valeur d'indicateur ni code
            pour la sous-zone $2. Un terme qui ne vient d'aucune liste va dans la zone des termes non
            contrôlés.

  thesaurus-or-name-file-of-subject:
    use: thesaurus-of-subject
    codes:
      "6":
        definition:
          en: >-
            The heading is valid in the French-language vocabulary kept by the library of Université Laval, or
            in the name file of a Canadian library that catalogues in French.
          fr: >-
            La vedette est valide dans le vocabulaire de langue française que tient la Bibliothèque de
            l'Université Laval, ou dans le fichier de noms d'une bibliothèque canadienne qui catalogue en
            français.

  type-of-added-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    definition:
      en: 2 when the resource contains the work named; otherwise blank.
      fr: 2 lorsque la ressource contient l'œuvre nommée; sinon, blanc.
    codes:
      "#":
        use: no-information-provided
        definition:
          en: The entry is not for a work contained in the resource, or the record does not say.
          fr: La vedette ne désigne pas une œuvre contenue dans la ressource, ou la notice ne le précise pas.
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
      "2":
        label: {en: Analytical entry, fr: Vedette analytique}
        definition:
          en: The work named is inside the resource, as one play is in an anthology.
          fr: L'œuvre nommée se trouve dans la ressource, comme une pièce dans une anthologie.
      "3":
        label: {en: Not printed on card, fr: Non imprimé sur la fiche, machine_translated: true}
        history:
          - {year: 1993, change: obsolete, scope: visual-materials}

  type-of-corporate-name:
    label:
      en: Type of corporate name entry element
      fr: Type de vedette de nom de collectivité
      machine_translated: true
    definition:
      en: >-
        How the name begins: 1 for a jurisdiction, 2 for most other bodies, 0 for a personal name that has
        been inverted.
      fr: >-
        Premier élément du nom : 1 pour une administration territoriale, 2 pour la plupart des autres
        collectivités, 0 pour un nom de personne inversé.
    codes:
      "0":
        label: {en: Inverted name, fr: Nom inversé}
        definition:
          en: >-
            The name opens with a person's surname, moved ahead of the forename. A surname alone, or a
            person's name in its natural order, takes 2.
          fr: >-
            Le nom commence par le nom de famille d'une personne, placé avant son prénom. Un nom de famille
            seul, ou un nom de personne dans l'ordre naturel, prend la valeur 2.
      "1":
        label: {en: Jurisdiction name, fr: Nom de lieu}
        definition:
          en: >-
            The heading opens with a country, province, city or other jurisdiction, as for a government
            department or a law. A name that merely contains a place takes 2.
          fr: >-
            La vedette commence par un pays, une province, une ville ou une autre administration, comme pour
            un ministère ou une loi. Un nom qui ne fait que contenir un lieu prend la valeur 2.
      "2":
        label: {en: Name in direct order, fr: Nom en ordre direct}
        definition:
          en: "The usual case: the name as it is spoken, or an acronym, with any qualifier in parentheses."
          fr: >-
            Cas habituel : le nom tel qu'il se dit, ou un sigle, suivi au besoin d'un qualificatif entre
            parenthèses.

  type-of-meeting-name:
    label:
      en: Type of meeting name entry element
      fr: Type de vedette de nom de réunion
      machine_translated: true
    definition:
      en: >-
        How the name begins: 2 for nearly every meeting, 1 for one entered under a jurisdiction, 0 for a
        personal name that has been inverted.
      fr: >-
        Premier élément du nom : 2 pour presque toutes les réunions, 1 pour celle qui est entrée sous une
        administration territoriale, 0 pour un nom de personne inversé.
    codes:
      "0":
        label: {en: Inverted name, fr: Nom inversé}
        definition:
          en: >-
            The name opens with a person's surname, moved ahead of the forename. A surname alone, or a
            person's name in its natural order, takes 2.
          fr: >-
            Le nom commence par le nom de famille d'une personne, placé avant son prénom. Un nom de famille
            seul, ou un nom de personne dans l'ordre naturel, prend la valeur 2.
      "1":
        label: {en: Jurisdiction name, fr: Nom de lieu}
        definition:
          en: >-
            The meeting is entered under a city or other jurisdiction, as older rules did. A name that
            merely contains a place takes 2.
          fr: >-
            La réunion est entrée sous une ville ou une autre administration, selon d'anciennes règles. Un
            nom qui ne fait que contenir un lieu prend la valeur 2.
      "2":
        label: {en: Name in direct order, fr: Nom en ordre direct}
        definition:
          en: "The usual case: the name as it is spoken, or an acronym, with any qualifier in parentheses."
          fr: >-
            Cas habituel : le nom tel qu'il se dit, ou un sigle, suivi au besoin d'un qualificatif entre
            parenthèses.

  type-of-name:
    label: {en: Type of name, fr: Type de nom, machine_translated: true}
    definition:
      en: Whether the name is a person's. Leave it blank when that is not known.
      fr: Indique si le nom est celui d'une personne. On laisse un blanc si on l'ignore.
    codes:
      "#": {en: Not specified, fr: Non précisé}
      "1": {en: Personal, fr: Nom de personne}
      "2":
        use: other
        definition:
          en: The name is known not to be a person's, such as that of a body or a meeting.
          fr: >-
            On sait que le nom n'est pas celui d'une personne : c'est par exemple une collectivité ou une
            réunion.

  type-of-name-in-headings:
    use: type-of-personal-name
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
    definition:
      en: >-
        How the name begins: with a forename or phrase in direct order, with a surname, or as the name of a
        family.
      fr: >-
        Premier élément du nom : un prénom ou une expression en ordre direct, un nom de famille, ou le nom
        d'une famille.
    codes:
      "0":
        label: {en: Forename, fr: Prénom}
        definition:
          en: >-
            A name that is not inverted: a given name, initials or a phrase. Use it too for a single name
            when you cannot tell whether it is a surname.
          fr: >-
            Nom qui n'est pas inversé : prénom, initiales ou expression. S'emploie aussi pour un nom unique
            dont on ne sait pas s'il est un nom de famille.
      "1":
        label: {en: Surname, fr: Nom de famille}
        definition:
          en: >-
            The surname, simple or compound, comes first, and any forename follows a comma. A surname on its
            own and an inverted phrase take this value too.
          fr: >-
            Le nom de famille, simple ou composé, vient en premier, et le prénom, s'il y en a un, suit une
            virgule. Un nom de famille seul et une expression inversée prennent aussi cette valeur.
      "2": {en: Multiple surname, fr: Nom de famille composé}
      "3":
        label: {en: Family name, fr: Nom d'une famille}
        definition:
          en: >-
            The heading names a whole family, clan, house or dynasty rather than one person, in either word
            order.
          fr: >-
            La vedette désigne toute une famille, un clan, une maison ou une dynastie plutôt qu'une
            personne, quel que soit l'ordre des mots.

  type-of-term-or-name:
    label: {en: Type of term or name, fr: Type de terme ou de nom, machine_translated: true}
    definition:
      en: >-
        What kind of term the field holds, so that it can go to the right index. Unless this is blank, every
        $a in the field is of that kind.
      fr: >-
        Nature du terme que contient la zone, pour le verser au bon index. Sauf si l'indicateur est un
        blanc, toutes les sous-zones $a de la zone sont de cette nature.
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
  added-chronological-subdivision:
    use: chronological-subdivision
    definition:
      en: A period, used only to extend the subdivision that begins the field.
      fr: Période, qui ne s'emploie que pour prolonger la subdivision par laquelle commence la zone.

  added-form-subdivision:
    use: form-subdivision
    definition:
      en: >-
        A kind of document, such as Maps, as the thesaurus defines it. It is used only to extend the
        subdivision that begins the field.
      fr: >-
        Genre de document, par exemple Cartes, tel que le définit le thésaurus. Ne s'emploie que pour
        prolonger la subdivision par laquelle commence la zone.

  added-general-subdivision:
    use: general-subdivision
    definition:
      en: A topic or a language. It is used only to extend the subdivision that begins the field.
      fr: Sujet ou langue. Ne s'emploie que pour prolonger la subdivision par laquelle commence la zone.

  added-geographic-subdivision:
    use: geographic-subdivision
    definition:
      en: A place, used only to extend the subdivision that begins the field.
      fr: Lieu, qui ne s'emploie que pour prolonger la subdivision par laquelle commence la zone.

  affiliation:
    label: {en: Affiliation, fr: Affiliation}
    definition:
      en: The institution to which the person, body or meeting named is attached, or an address.
      fr: Établissement de rattachement ou adresse de la personne, de la collectivité ou de la réunion nommée.
    repeatable: false

  arranged-statement-for-music:
    label: {en: Arranged statement for music, fr: Mention d'arrangement pour la musique}
    definition:
      en: The word "arranged" or "arr.", marking music rewritten for other performers.
      fr: Le mot « arrangé » ou « arr. », qui signale une musique récrite pour d'autres exécutants.
    repeatable: false

  attribution-qualifier:
    label: {en: Attribution qualifier, fr: Qualificatif d'attribution}
    definition:
      en: Relates an unknown or uncertain creator to the known artist named, as in Follower of or School of.
      fr: >-
        Rattache un créateur inconnu ou incertain à l'artiste connu qui est nommé, par exemple « Disciple
        de » ou « École de ».
    repeatable: true

  chronological-subdivision:
    label: {en: Chronological subdivision, fr: Subdivision chronologique}
    definition:
      en: Narrows the heading to a period, such as 19th century. It only ever follows a main term or name.
      fr: >-
        Restreint la vedette à une période, par exemple 19e siècle. Elle ne s'emploie qu'à la suite d'un
        terme principal ou d'un nom.
    repeatable: true

  chronological-term:
    label: {en: Chronological term, fr: Terme chronologique}
    definition:
      en: The year, span of years or period that begins the heading, as its vocabulary writes it.
      fr: Année, tranche d'années ou période qui forme la tête de la vedette, telle que l'écrit son vocabulaire.
    repeatable: false

  control-subfield: {label: {en: Control subfield, fr: Sous-zone de contrôle}, repeatable: false}

  corporate-name:
    label:
      en: Corporate name or jurisdiction name as entry element
      fr: Nom de collectivité ou nom de lieu comme élément de classement
    definition:
      en: >-
        The body, or the highest one when units follow, or the jurisdiction under which an agency or a title
        is entered. A qualifier in parentheses stays in this subfield.
      fr: >-
        La collectivité, ou la plus élevée si des unités suivent, ou l'administration sous laquelle est
        entré un service ou un titre. Un qualificatif entre parenthèses reste dans cette sous-zone.
    repeatable: false

  correlation-factor:
    label: {en: Correlation factor, fr: Coefficient de corrélation}
    definition:
      en: >-
        How closely the resource meets the objective, usually in words such as slightly, moderately or
        highly correlated.
      fr: >-
        Mesure dans laquelle la ressource répond à l'objectif, d'ordinaire en mots : corrélation faible,
        moyenne ou forte.
    repeatable: false

  country-or-larger-entity:
    label: {en: Country or larger entity, fr: Pays ou entité plus vaste}
    definition:
      en: >-
        A country, or something wider such as a continent or hemisphere. Repeat it for each level, the
        widest first.
      fr: >-
        Pays, ou ensemble plus vaste comme un continent ou un hémisphère. On répète la sous-zone pour chaque
        niveau, en commençant par le plus vaste.
    repeatable: true

  curriculum-code:
    label: {en: Curriculum code, fr: Code du programme d'études}
    definition:
      en: The code that the published list gives to the objective. It follows $a and any $b.
      fr: >-
        Code que la liste publiée attribue à l'objectif. Il suit la sous-zone $a et, le cas échéant, les
        sous-zones $b.
    repeatable: false

  date-of-meeting:
    label: {en: Date of meeting, fr: Date de réunion}
    definition:
      en: When the meeting took place, usually a year, inside the parentheses that follow its name.
      fr: Moment où la réunion s'est tenue, d'ordinaire une année, dans les parenthèses qui suivent son nom.
    repeatable: false

  date-of-meeting-or-treaty-signing:
    label: {en: Date of meeting or treaty signing, fr: Date de la réunion ou de la signature d'un traité}
    definition:
      en: When the meeting took place or, after the title of a treaty, when it was signed.
      fr: Moment où la réunion s'est tenue ou, après le titre d'un traité, celui de sa signature.
    repeatable: true

  date-of-named-event:
    label: {en: Date of named event, fr: Date de l'événement nommé}
    definition:
      en: "When it happened: one date or a span. It shares a pair of parentheses with any place."
      fr: >-
        Moment où l'événement s'est produit : une date ou une période. Elle partage ses parenthèses avec le
        lieu, s'il y en a un.
    repeatable: false

  date-of-treaty-signing:
    label: {en: Date of treaty signing, fr: Date de signature du traité}
    definition:
      en: When a treaty or other agreement between governments was signed, added to its title.
      fr: Moment où un traité ou un autre accord entre gouvernements a été signé, ajouté à son titre.
    repeatable: true

  date-of-work:
    label: {en: Date of a work, fr: Date du document}
    definition:
      en: >-
        A date of publication added to a title, as for one edition of collected works. A date in parentheses
        that only tells two like titles apart does not go here.
      fr: >-
        Date de publication ajoutée à un titre, comme pour une édition d'œuvres complètes. Une date entre
        parenthèses qui ne sert qu'à distinguer deux titres identiques ne va pas ici.
    repeatable: false

  dates-associated-with-name:
    label: {en: Dates associated with a name, fr: Dates associées au nom}
    definition:
      en: >-
        When the person was born, died or was active, with any word or sign that qualifies the dates, such
        as approximately or a question mark.
      fr: >-
        Dates de naissance, de décès ou d'activité de la personne, avec les mots ou les signes qui les
        nuancent, comme « environ » ou un point d'interrogation.
    repeatable: false

  extraterrestrial-area:
    label: {en: Extraterrestrial area, fr: Région extraterrestre}
    definition:
      en: A place beyond the Earth, from a galaxy down to a crater. Repeat it for each level, the widest first.
      fr: >-
        Lieu situé hors de la Terre, de la galaxie jusqu'au cratère. On répète la sous-zone pour chaque
        niveau, en commençant par le plus vaste.
    repeatable: true

  facet-hierarchy-designation:
    label: {en: Facet/hierarchy designation, fr: "Indicateur de facette, hiérarchie"}
    definition:
      en: The thesaurus's code for the facet or hierarchy to which a term belongs. It comes just before that term.
      fr: >-
        Code par lequel le thésaurus désigne la facette ou la hiérarchie d'un terme. Il se place juste avant
        ce terme.
    repeatable: true

  first-order-political-jurisdiction:
    label: {en: First-order political jurisdiction, fr: Premier ordre d'instance politique}
    definition:
      en: The largest division of a country, such as a province, state or territory.
      fr: La plus grande division d'un pays, par exemple une province, un État ou un territoire.
    repeatable: false

  form-subdivision:
    label: {en: Form subdivision, fr: Subdivision de forme}
    definition:
      en: >-
        Narrows the heading by what the resource is, such as Maps or Periodicals, as the thesaurus defines
        such forms. It only ever follows a main term or name.
      fr: >-
        Précise la vedette par ce qu'est la ressource, par exemple Cartes ou Périodiques, selon les formes
        que définit le thésaurus. Elle ne s'emploie qu'à la suite d'un terme principal ou d'un nom.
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

  fuller-form-of-name:
    label: {en: Fuller form of name, fr: Forme complète du nom}
    definition:
      en: Spells out what the name in $a shortens to initials or leaves out, in parentheses.
      fr: Donne au long, entre parenthèses, ce que le nom en $a réduit à des initiales ou omet.
    repeatable: false

  general-subdivision:
    label: {en: General subdivision, fr: Subdivision générale}
    definition:
      en: >-
        Narrows the main term or name to one side of the subject, such as History. A form, a period or a
        place takes $v, $y or $z instead.
      fr: >-
        Restreint le terme principal ou le nom à un aspect du sujet, par exemple Histoire. Une forme, une
        période ou un lieu vont plutôt en $v, $y ou $z.
    repeatable: true

  geographic-name:
    label: {en: Geographic name, fr: Nom géographique}
    definition:
      en: >-
        The place, whether a jurisdiction or a natural or built feature. A qualifier in parentheses stays in
        this subfield.
      fr: >-
        Le lieu, qu'il s'agisse d'une administration, d'une entité naturelle ou d'un aménagement. Un
        qualificatif entre parenthèses reste dans cette sous-zone.
    repeatable: false

  geographic-subdivision:
    label: {en: Geographic subdivision, fr: Subdivision géographique}
    definition:
      en: Narrows the main term or name to a place. A larger place and one within it each take a subfield.
      fr: >-
        Restreint le terme principal ou le nom à un lieu. Un territoire et un lieu qui s'y trouve occupent
        chacun une sous-zone.
    repeatable: true

  intermediate-political-jurisdiction:
    label: {en: Intermediate political jurisdiction, fr: Ordre intermédiaire d'instance politique}
    definition:
      en: >-
        A division below the province or state, such as a county or region, but not a city or town. Repeat
        it for each level, the widest first.
      fr: >-
        Division inférieure à la province ou à l'État, comme un comté ou une région, à l'exclusion des
        villes. On répète la sous-zone pour chaque niveau, en commençant par le plus vaste.
    repeatable: true

  issn:
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    definition:
      en: >-
        The ISSN of the serial or series named: two groups of four characters joined by a hyphen. The
        letters ISSN are not entered.
      fr: >-
        ISSN de la publication en série ou de la collection nommée : deux groupes de quatre caractères unis
        par un trait d'union. Le sigle ISSN ne se saisit pas.
    repeatable: false
    checksum: issn

  key-for-music:
    label: {en: Key for music, fr: Tonalité de la musique}
    definition:
      en: The key, such as D minor, as an element added to the uniform title of a musical work.
      fr: Tonalité, par exemple ré mineur, comme élément ajouté au titre uniforme d'une œuvre musicale.
    repeatable: false

  language-of-work:
    label: {en: Language of a work, fr: Langue du document}
    definition:
      en: >-
        The name of the language or languages, or a word such as Polyglot, added to a title mainly for a
        translation.
      fr: Nom de la ou des langues, ou mot comme « Polyglotte », ajouté à un titre surtout pour une traduction.
    repeatable: false

  library-of-congress-call-number:
    label: {en: Library of Congress call number, fr: Cote de la Library of Congress}

  link-control:
    use: control-subfield
    definition:
      en: >-
        One or two codes, read by position, that keep the link from being displayed or say whether a heading
        can be replaced unchecked. When only the second is needed, put n or the fill character before it.
      fr: >-
        Un ou deux codes, lus par position, qui empêchent l'affichage de la liaison ou indiquent si une
        vedette peut être remplacée sans vérification. Si seul le second est utile, on le fait précéder de n
        ou du caractère de remplissage.
    length: "1-2"
    positions:
      "0":
        label: {en: Link display, fr: Affichage de la liaison}
        definition:
          en: Whether the catalogue should keep this link from readers, and why.
          fr: Indique si le catalogue doit cacher cette liaison aux usagers, et pourquoi.
        codes:
          "a":
            label: {en: Link not displayed, fr: Liaison non affichée, machine_translated: true}
            definition:
              en: >-
                Hidden for a local reason that b and c do not cover. It is changed to n or the fill
                character when the record is exchanged.
              fr: >-
                Masquée pour une raison locale que b et c ne couvrent pas. Ce code est changé en n ou en
                caractère de remplissage lors de l'échange de la notice.
          "b":
            label:
              en: Link not displayed, field 788 used
              fr: Liaison non affichée, zone 788 utilisée
              machine_translated: true
            definition:
              en: Field 788 of this record explains the link in words, and is shown instead.
              fr: La zone 788 de la notice explique la liaison en toutes lettres et s'affiche à sa place.
          "c":
            label:
              en: Link not displayed, non-7XX field used
              fr: Liaison non affichée, zone autre que 7XX utilisée
              machine_translated: true
            definition:
              en: Another field of this record, such as 360 or 680, already explains the relationship.
              fr: Une autre zone de la notice, comme 360 ou 680, explique déjà la relation.
          "n":
            use: not-applicable
            definition: {en: The link may be displayed., fr: La liaison peut être affichée.}
          "|": {use: fill}
      "1":
        label: {en: Replacement complexity, fr: Complexité de remplacement}
        definition:
          en: Whether a program may substitute one heading for the other on its own.
          fr: Indique si un programme peut de lui-même substituer une vedette à l'autre.
        codes:
          "a":
            label:
              en: Heading replacement does not require review
              fr: Le remplacement de la vedette n'exige pas de révision
              machine_translated: true
            definition:
              en: The substitution is always right, so a program can make it.
              fr: La substitution est toujours juste; un programme peut donc la faire.
          "b":
            label:
              en: Heading replacement requires review
              fr: Le remplacement de la vedette exige une révision
              machine_translated: true
            definition:
              en: The substitution suits only some cases, so a person must judge each.
              fr: La substitution ne convient qu'à certains cas; une personne doit donc juger de chacun.
          "n":
            use: not-applicable
            definition: {en: No heading is being replaced., fr: Aucune vedette n'est remplacée.}
          "|": {use: fill}
        history:
          - {year: 2002, change: new}

  link-information:
    use: relationship-information
    definition:
      en: >-
        Says in words how this heading relates to the one in 1XX, such as "Broader mapping" when the two are
        not exact equivalents.
      fr: >-
        Dit en toutes lettres le rapport de cette vedette à celle de la zone 1XX, par exemple
        « Correspondance plus générale » lorsqu'elles ne sont pas exactement équivalentes.
    history:
      - {year: 2014, change: new}

  link-relationship-in-headings:
    use: link-relationship
    definition:
      en: >-
        How the 1XX relates to the heading in this field, as a code or a URI. The usual codes are those of
        ISO 25964-2: EQ (equivalent), BM (broader), NM (narrower) and RM (related).
      fr: >-
        Rapport de la vedette 1XX à celle de cette zone, sous forme de code ou d'URI. Les codes usuels sont
        ceux de la norme ISO 25964-2 : EQ (équivalente), BM (plus générale), NM (plus spécifique) et RM
        (associée).

  location-of-meeting:
    label: {en: Location of meeting, fr: Lieu de réunion}
    definition:
      en: The place or institution where the meeting was held. Repeat it when there were several.
      fr: Lieu ou établissement où la réunion s'est tenue. On répète la sous-zone s'il y en a eu plusieurs.
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  location-of-named-event:
    label: {en: Location of named event, fr: Localisation de l'événement nommé}
    definition:
      en: "Where it happened: a place or an institution. Repeat it for several places named one after another."
      fr: >-
        Endroit où l'événement s'est produit : un lieu ou un organisme. On répète la sous-zone pour
        plusieurs lieux nommés à la suite.
    repeatable: true

  main-curriculum-objective:
    label: {en: Main curriculum objective, fr: Objectif principal du programme d'études}
    definition:
      en: The broad learning goal that the resource serves, in the words of the list named in $2.
      fr: Grand objectif d'apprentissage que sert la ressource, dans les termes de la liste nommée en $2.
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
    definition:
      en: The meeting's own name, when older rules have put a place in $a.
      fr: Nom propre de la réunion, lorsque d'anciennes règles ont placé un lieu en $a.
    repeatable: false

  meeting-name:
    label:
      en: Meeting name or jurisdiction name as entry element
      fr: Nom de réunion ou nom de lieu comme élément de classement
    definition:
      en: >-
        What the meeting is called, or the jurisdiction under which it is entered. Its number, date and
        place have their own subfields.
      fr: >-
        Appellation de la réunion, ou administration sous laquelle elle est entrée. Son numéro, sa date et
        son lieu ont leurs propres sous-zones.
    repeatable: false

  miscellaneous-information:
    label: {en: Miscellaneous information, fr: Renseignements divers}
    definition:
      en: Any part of the data for which the field has no more precise subfield.
      fr: Tout élément pour lequel la zone n'a pas de sous-zone plus précise.
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

  name:
    label: {en: Name, fr: Nom}
    definition:
      en: One whole name, dates and titles included, in a single subfield.
      fr: Un seul nom, en entier, dates et titres compris, dans une même sous-zone.
    repeatable: false

  non-focus-term:
    label: {en: Non-focus term, fr: Terme non dominant}
    definition:
      en: A term that qualifies the focus term in $a, such as a material or a style.
      fr: Terme qui qualifie le terme dominant de la sous-zone $a, par exemple un matériau ou un style.
    repeatable: true

  number-of-meeting:
    label: {en: Number of meeting, fr: Numéro de la réunion, machine_translated: true}
    definition:
      en: The place of this meeting in its series, such as 12th.
      fr: Rang de la réunion dans sa série, par exemple 12e.
    repeatable: false

  numeration:
    label: {en: Numeration, fr: Numérotation}
    definition:
      en: >-
        The Roman numeral of a monarch, pope or the like, with any forename that comes after it. It is used
        only in a name entered under forename; after a surname, a numeral goes in $c.
      fr: >-
        Chiffre romain d'un souverain, d'un pape, etc., avec le prénom qui le suit, le cas échéant. Ne
        s'emploie que dans un nom entré au prénom; après un nom de famille, le chiffre va en $c.
    repeatable: false

  operating-system:
    label: {en: Operating system, fr: Système d'exploitation}
    definition:
      en: The system software of the computer concerned, such as Linux or Windows.
      fr: Logiciel de base de l'ordinateur en cause, par exemple Linux ou Windows.
    repeatable: false

  other-region-or-feature:
    label:
      en: Other nonjurisdictional geographic region and feature
      fr: Autre région ou entité géographique non administrative
      machine_translated: true
    definition:
      en: >-
        A place on Earth that is not a unit of government, such as a river, island or mountain. Repeat it
        for each level, the widest first.
      fr: >-
        Lieu terrestre qui n'est pas une division administrative, comme un cours d'eau, une île ou une
        montagne. On répète la sous-zone pour chaque niveau, en commençant par le plus vaste.
    repeatable: true

  part-name:
    label: {en: Name of part/section, fr: Nom de la partie ou section, machine_translated: true}
    definition:
      en: The title of a part that depends on the title of the whole, which comes before it.
      fr: Titre d'une partie qui dépend du titre de l'ensemble, lequel le précède.

  part-name-of-work:
    label: {en: Name of part/section of a work, fr: Nom de la partie ou section du document}
    definition:
      en: The title of a part that depends on the title of the whole. A part of that part takes another subfield.
      fr: >-
        Titre d'une partie qui dépend du titre de l'ensemble. Une subdivision de cette partie occupe une
        autre sous-zone.
    repeatable: true

  part-name-redefined:
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined, was: {label: {en: Part, fr: Partie, machine_translated: true}}}

  part-number:
    label: {en: Number of part/section, fr: Numéro de la partie ou section, machine_translated: true}
    definition:
      en: Any designation that puts a part in sequence, such as Part 2 or Series B.
      fr: Toute désignation qui situe une partie dans une suite, comme 2e partie ou Série B.
    repeatable: true

  part-number-of-work:
    label: {en: Number of part/section of a work, fr: Numéro de la partie ou section du document}
    definition:
      en: >-
        Any designation that puts a part in sequence, such as Part 2 or Series B; in the uniform title of a
        piece of music, also an opus or catalogue number. Alternative numbers share a subfield, and a lower
        level takes another.
      fr: >-
        Toute désignation qui situe une partie dans une suite, comme 2e partie ou Série B; dans le titre
        uniforme d'une œuvre musicale, aussi un numéro d'opus ou de catalogue. Des numéros équivalents
        partagent une sous-zone, et un niveau inférieur en prend une autre.
    repeatable: true

  part-or-meeting-number:
    label: {en: Number of part/section/meeting, fr: Numéro de la partie/section/réunion}
    definition:
      en: The number of a meeting in its series or, after a title, that of a part of the work.
      fr: Numéro d'une réunion dans sa série ou, après un titre, celui d'une partie de l'œuvre.
    repeatable: true

  personal-name:
    label: {en: Personal name, fr: Nom de personne}
    definition:
      en: >-
        The surname and forenames, or whatever stands for them, or the name of a family. Titles, dates and a
        fuller form go in $c, $d and $q.
      fr: >-
        Nom de famille et prénoms, ou ce qui en tient lieu, ou nom d'une famille. Les titres, les dates et
        la forme complète vont en $c, $d et $q.
    repeatable: false

  record-control-number:
    label: {en: Record control number, fr: Numéro de contrôle de la notice}
    history:
      - {year: 1997, change: obsolete, scope: usmarc}

  relationship-information:
    label: {en: Relationship information, fr: Information sur la relation}
    definition:
      en: Says in words how what this field names is related to what the record describes.
      fr: Dit en toutes lettres le rapport entre ce que nomme la zone et ce que décrit la notice.
    repeatable: true

  relator-term:
    label: {en: Relator term, fr: Terme de relation}
    definition:
      en: The role, in words, of the name or term in this field, such as author, sponsor or depicted.
      fr: >-
        Rôle, en toutes lettres, du nom ou du terme de la zone, par exemple auteur, commanditaire ou entité
        représentée.
    repeatable: true

  subject-relator-term:
    use: relator-term
    definition:
      en: How the subject figures in the resource, in words, such as depicted for what a picture shows.
      fr: >-
        Façon dont le sujet figure dans la ressource, en toutes lettres, comme entité représentée pour ce que
        montre une image.

  source-of-subject:
    use: source-of-heading
    definition:
      en: The vocabulary's code, from the MARC list of subject sources. Give it only with second indicator 7.
      fr: >-
        Code du vocabulaire, tiré de la liste MARC des sources de vedettes-matière. On ne le donne qu'avec la
        valeur 7 du second indicateur.

  source-of-link:
    use: source-of-heading
    definition:
      en: >-
        The code of the thesaurus or authority file from which this field's heading comes. It is given only
        with second indicator 7.
      fr: >-
        Code du thésaurus ou du fichier d'autorité d'où provient la vedette de cette zone. On ne le donne
        qu'avec la valeur 7 du second indicateur.

  subordinate-curriculum-objective:
    label: {en: Subordinate curriculum objective, fr: Objectif secondaire du programme d'études}
    definition:
      en: A narrower goal, or one side of the goal in $a. Each takes its own subfield.
      fr: Objectif plus précis, ou aspect de l'objectif donné en $a. Chacun occupe sa propre sous-zone.
    repeatable: true

  subordinate-unit:
    label: {en: Subordinate unit, fr: Collectivité subordonnée}
    definition:
      en: A department, committee or other unit entered under the name that precedes it. Repeat it for each level.
      fr: >-
        Service, comité ou autre unité entrée sous le nom qui précède. On répète la sous-zone pour chaque
        échelon.
    repeatable: true

  title-of-work:
    label: {en: Title of a work, fr: Titre du document}
    definition:
      en: >-
        The title of a work entered under the name. The heading then stands for that work, which the subfields
        after it describe.
      fr: >-
        Titre d'une œuvre inscrite sous le nom. La vedette désigne alors cette œuvre, que décrivent les
        sous-zones suivantes.
    repeatable: false

  titles-with-name:
    label:
      en: Titles and other words associated with a name
      fr: Titres et autres qualificatifs associés au nom
    definition:
      en: >-
        A rank, office, term of address or other words that go with the name, such as Sir, Saint or Jr.
        Several in a row share one subfield.
      fr: >-
        Rang, fonction, appellation ou autres mots qui accompagnent le nom, comme sir, saint ou fils. S'ils
        se suivent, ils partagent une même sous-zone.
    repeatable: true

  topic-after-place:
    label:
      en: Topical term following geographic name entry element
      fr: Nom commun suivant un nom géographique comme élément de classement
    definition:
      en: >-
        A topic entered under the place in $a, such as a monument under its city. This construction is rare
        today.
      fr: >-
        Sujet entré sous le lieu donné en $a, par exemple un monument sous sa ville. Cette construction est
        rare aujourd'hui.
    repeatable: false

  topical-entry-element:
    label:
      en: Topical term or geographic name entry element
      fr: Nom commun ou nom géographique comme élément de classement
    definition:
      en: >-
        The main term of the heading or, rarely, a place under which the topic in $b is entered. A qualifier
        in parentheses stays in this subfield.
      fr: >-
        Terme principal de la vedette ou, rarement, lieu sous lequel est entré le sujet donné en $b. Un
        qualificatif entre parenthèses reste dans cette sous-zone.
    repeatable: false

  tracing-control:
    use: control-subfield
    definition:
      en: >-
        Up to four codes, read by position, that give the kind of relationship, limit where the reference is
        used, mark a former heading or hide the reference. Stop after the last position needed, and fill the
        unused ones before it with n or the fill character.
      fr: >-
        Jusqu'à quatre codes, lus par position, qui précisent la relation, restreignent l'emploi du renvoi,
        signalent une ancienne vedette ou masquent le renvoi. On s'arrête à la dernière position utile, en
        remplissant celles qui précèdent par n ou le caractère de remplissage.
    length: "1-4"
    positions:
      "0":
        label: {en: Special relationship, fr: Relation particulière, machine_translated: true}
        definition:
          en: >-
            What this field's heading is to the one in 1XX, when the tag does not say enough. A catalogue
            can choose the wording of the reference from it.
          fr: >-
            Ce qu'est la vedette de cette zone par rapport à celle de la zone 1XX, lorsque l'étiquette n'en
            dit pas assez. Le catalogue peut en tirer la formulation du renvoi.
        codes:
          "a":
            label: {en: Earlier heading, fr: Vedette antérieure, machine_translated: true}
            definition:
              en: >-
                This field gives the name used before the one in 1XX. The reference reads like "see also the
                later heading".
              fr: >-
                La zone donne le nom porté avant celui de la zone 1XX. Le renvoi se lit par exemple « voir
                aussi la vedette postérieure ».
          "b":
            label: {en: Later heading, fr: Vedette postérieure, machine_translated: true}
            definition:
              en: >-
                This field gives the name used after the one in 1XX. The reference reads like "see also the
                earlier heading".
              fr: >-
                La zone donne le nom porté après celui de la zone 1XX. Le renvoi se lit par exemple « voir
                aussi la vedette antérieure ».
          "d":
            label: {en: Acronym, fr: Acronyme, machine_translated: true}
            definition:
              en: This field gives an acronym of the 1XX, and the reference leads to the full form.
              fr: La zone donne un acronyme de la vedette 1XX, et le renvoi mène à la forme complète.
          "f":
            label: {en: Musical composition, fr: Composition musicale, machine_translated: true}
            definition:
              en: This field names the literary work from which the music in 1XX was drawn.
              fr: La zone nomme l'œuvre littéraire dont est tirée la musique de la zone 1XX.
          "g":
            label: {en: Broader term, fr: Terme générique, machine_translated: true}
            definition:
              en: >-
                This field's term is wider than the 1XX, as Trees is to Maple. The reference reads like "see
                also the narrower term".
              fr: >-
                Le terme de la zone est plus large que la vedette 1XX, comme Arbres pour Érable. Le renvoi
                se lit par exemple « voir aussi le terme spécifique ».
          "h":
            label: {en: Narrower term, fr: Terme spécifique, machine_translated: true}
            definition:
              en: >-
                This field's term falls within the 1XX, as Maple does within Trees. The reference reads like
                "see also the broader term".
              fr: >-
                Le terme de la zone est compris dans la vedette 1XX, comme Érable dans Arbres. Le renvoi se
                lit par exemple « voir aussi le terme générique ».
          "i":
            label:
              en: Reference instruction phrase in subfield $i
              fr: Expression d'instruction de renvoi dans la sous-zone $i
            definition:
              en: The words in $i are displayed as they stand, in place of "see" or "see also".
              fr: Les mots de la sous-zone $i s'affichent tels quels, à la place de « voir » ou de « voir aussi ».
          "n":
            use: not-applicable
            definition:
              en: No other code fits, so the reference is a plain "see" or "see also".
              fr: Aucun autre code ne convient; le renvoi est un simple « voir » ou « voir aussi ».
          "r":
            label:
              en: Relationship designation in subfield $i or $4
              fr: Désignation de la relation dans la sous-zone $i ou $4
              machine_translated: true
            definition:
              en: >-
                $i or $4 names the relationship, such as founder. The catalogue words the reference from
                that, not from the tag.
              fr: >-
                La sous-zone $i ou $4 nomme la relation, par exemple fondateur. Le catalogue en tire la
                formulation du renvoi, plutôt que de l'étiquette.
            history:
              - {year: 2009, change: new}
          "t":
            label: {en: Immediate parent body, fr: Collectivité mère immédiate, machine_translated: true}
            definition:
              en: >-
                This 5XX names the body directly above the one in 1XX. It is for corporate bodies only, and
                helps archives to trace a hierarchy.
              fr: >-
                Cette zone 5XX nomme la collectivité dont relève directement celle de la zone 1XX. Réservé
                aux collectivités, ce code aide les archives à retracer une hiérarchie.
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
        definition:
          en: >-
            The indexes (names, subjects, series) in which the reference should appear, when they are not
            those that 008/14-16 gives for the heading.
          fr: >-
            Index (noms, sujets, collections) où le renvoi doit figurer, s'ils diffèrent de ceux que les
            positions 008/14-16 donnent pour la vedette.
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
            definition:
              en: The reference is valid in none of the indexes.
              fr: Le renvoi n'est valable dans aucun des index.
            history:
              - {year: 2007, change: new}
          "n":
            use: not-applicable
            definition:
              en: The reference applies wherever 008/14-16 allows the heading.
              fr: Le renvoi s'applique partout où les positions 008/14-16 admettent la vedette.
          "|": {use: fill}
      "2":
        label: {en: Earlier form of heading, fr: Forme antérieure de la vedette, machine_translated: true}
        definition:
          en: >-
            Whether this 4XX was once the established heading, and in which file. When several codes fit,
            prefer a (for names only), then e, then o.
          fr: >-
            Indique si cette zone 4XX a déjà été la vedette établie, et dans quel fichier. Si plusieurs
            codes conviennent, on préfère a (pour les noms seulement), puis e, puis o.
        codes:
          "a":
            label:
              en: Pre-AACR 2 form of heading (national name authority file)
              fr: Forme de la vedette antérieure aux RCAA 2 (fichier national d'autorité de noms)
              machine_translated: true
            definition:
              en: This form was the heading in the national name file when AACR 2 came into force.
              fr: Cette forme était la vedette du fichier national de noms à l'entrée en vigueur des RCAA 2.
          "e":
            label:
              en: Earlier established form of heading (national authority file)
              fr: Forme de la vedette établie antérieurement (fichier national d'autorité)
              machine_translated: true
            definition:
              en: This form was once the heading in the national file, in any case that code a does not cover.
              fr: >-
                Cette forme a déjà été la vedette du fichier national, dans tout cas que le code a ne couvre
                pas.
          "n":
            use: not-applicable
            definition:
              en: This form is not a former heading.
              fr: Cette forme n'est pas une ancienne vedette.
          "o":
            label:
              en: Earlier established form of heading (other authority file)
              fr: Forme de la vedette établie antérieurement (autre fichier d'autorité)
              machine_translated: true
            definition:
              en: >-
                This form was once the heading in some file other than the national one, such as a library's
                own.
              fr: >-
                Cette forme a déjà été la vedette d'un autre fichier que le fichier national, par exemple
                celui d'une bibliothèque.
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
        definition:
          en: Whether the catalogue should keep this reference from readers, and why.
          fr: Indique si le catalogue doit cacher ce renvoi aux usagers, et pourquoi.
        codes:
          "a":
            label: {en: Reference not displayed, fr: Renvoi non affiché, machine_translated: true}
            definition:
              en: Hidden for a reason that b, c and d do not cover.
              fr: Masqué pour une raison que b, c et d ne couvrent pas.
          "b":
            label:
              en: Reference not displayed, field 664 used
              fr: Renvoi non affiché, zone 664 utilisée
              machine_translated: true
            definition:
              en: "For a 4XX: a separate reference record guides the reader with its field 664."
              fr: "Pour une zone 4XX : une notice de renvoi distincte guide l'usager par sa zone 664."
          "c":
            label:
              en: Reference not displayed, field 663 used
              fr: Renvoi non affiché, zone 663 utilisée
              machine_translated: true
            definition:
              en: "For a 5XX: field 663 of this record is shown instead."
              fr: "Pour une zone 5XX : la zone 663 de la notice s'affiche à sa place."
          "d":
            label:
              en: Reference not displayed, field 665 used
              fr: Renvoi non affiché, zone 665 utilisée
              machine_translated: true
            definition:
              en: The history in field 665 of this record is shown instead.
              fr: L'historique donné dans la zone 665 de la notice s'affiche à sa place.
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
          "n":
            use: not-applicable
            definition: {en: The reference may be displayed., fr: Le renvoi peut être affiché.}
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
    definition:
      en: >-
        Either names the relationship of this heading to the 1XX, with r in $w/0, or gives the very words of
        the reference, with i in $w/0. Without it, a catalogue words the reference from the tag or from $w.
      fr: >-
        Nomme la relation de cette vedette avec celle de la zone 1XX (r en $w/0), ou donne les mots mêmes de
        l'expression d'instruction de renvoi (i en $w/0). À défaut, le catalogue tire cette expression de
        l'étiquette ou de $w.
    history:
      - year: 2009
        change: redefined
        was: {label: {en: Reference instruction phrase, fr: Expression d'instruction de renvoi}}

  version:
    label: {en: Version, fr: Version}
    definition:
      en: Which version or edition of the work is meant, such as a named translation or a vocal score.
      fr: >-
        Version ou édition de l'œuvre dont il s'agit, par exemple une traduction connue sous un nom ou une
        partition vocale.
    repeatable: true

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

conventions:
  heading-punctuated-by-its-rules:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Within the heading, punctuation is mostly set by the cataloguing rules or the thesaurus, not by MARC.
      fr: >-
        À l'intérieur de la vedette, la ponctuation relève surtout des règles de catalogage ou du thésaurus,
        et non de MARC.
  space-between-personal-initials:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        One space separates the initials of a person's name (Montgomery, L. M.). Other initials are run
        together (O.M.I.), but an abbreviation of two letters or more has a space on each side (Ph. D.).
      fr: >-
        Une espace sépare les initiales d'un nom de personne (Montgomery, L. M.). Les autres initiales sont
        accolées (O.M.I.), mais une abréviation de deux lettres ou plus prend une espace de chaque côté (Ph.
        D.).
  see-reference-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "see" or "search under" are not typed into the record. A catalogue supplies them from
        the tag or from $w, between this form and the 1XX.
      fr: >-
        Les mots « voir » ou « chercher sous » ne sont pas saisis dans la notice. Le catalogue les tire de
        l'étiquette ou de $w et les place entre cette forme et la vedette 1XX.
  see-also-reference-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "see also" or "search also under" are not typed into the record. A catalogue supplies
        them from the tag or from $w, between this heading and the 1XX.
      fr: >-
        Les mots « voir aussi » ou « chercher aussi sous » ne sont pas saisis dans la notice. Le catalogue
        les tire de l'étiquette ou de $w et les place entre cette vedette et celle de la zone 1XX.
  heading-link-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words such as "Equivalent heading" or "Related subdivision" are not typed into the record. A
        catalogue may supply them from the tag, and name the thesaurus from the second indicator or $2.
      fr: >-
        Des mots comme « Vedette équivalente » ou « Subdivision associée » ne sont pas saisis dans la
        notice. Le catalogue peut les tirer de l'étiquette, et nommer le thésaurus d'après le second
        indicateur ou $2.
  order-in-heading-links:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: $6, $8 and $w come first, in that order, then the heading, then $0, $2 and $5.
      fr: Les sous-zones $6, $8 et $w viennent en premier, dans cet ordre, puis la vedette, puis $0, $2 et $5.

  cited-heading-keeps-its-form:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A heading in $b or $t is punctuated and spaced as it is in its own record. No mark is added at the
        end of the field.
      fr: >-
        Une vedette en $b ou $t garde la ponctuation et l'espacement qu'elle a dans sa propre notice. On
        n'ajoute aucun signe à la fin de la zone.
