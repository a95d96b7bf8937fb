# yaml-language-server: $schema=../metaschema.json
# Names and titles as headings, and what headings of every kind share.
fields:
  heading: {display: {hide: ["w", "0", "1", "2", "4", "5", "6", "7", "8"]}}
  subdivided-heading: {use: heading, display: {dash_before: ["v", "x", "y", "z"]}}

indicators:
  pronoun-represents-main-entry:
    label: {en: Pronoun represents main entry, fr: Pronom représente la vedette principale}
    codes:
      "0":
        en: Main entry not represented by pronoun
        fr: Vedette principale n'est pas représentée par un pronom
      "1": {en: Main entry represented by pronoun, fr: Vedette principale représentée par un pronom}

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
          - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music, serials], repair: clear-obsolete}
      "1":
        label: {en: Secondary entry, fr: Vedette secondaire}
        history:
          - {year: 1993, change: obsolete, scope: [books, archives, computer-files, maps, music, serials], repair: clear-obsolete}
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
          - {year: 1993, change: obsolete, scope: visual-materials, repair: clear-obsolete}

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

  type-of-performer-entry:
    label: {en: Type of added entry, fr: Type de vedette secondaire}
    definition:
      en: 2 when the resource contains the work named; otherwise blank.
      fr: 2 lorsque la ressource contient l'œuvre nommée; sinon, blanc.
    codes:
      "0": {en: Alternative entry, fr: Vedette alternative}
      "1": {en: Secondary entry, fr: Vedette secondaire}
      "2": {en: Analytical entry, fr: Vedette analytique}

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

  type-of-personal-name-in-headings:
    use: type-of-personal-name
    codes:
      "1":
        history:
          - year: 1996
            change: redefined
            was: {label: {en: Single surname, fr: Nom de famille simple, machine_translated: true}}
      "2":
        history:
          - {year: 1996, change: obsolete, successor: "1", repair: multiple-surname}

  undefined-in-authority-headings:
    use: undefined
    formerly:
      - label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
        codes:
          "0-9": {use: nonfiling-count}
        history:
          - {year: 1993, change: obsolete}

  undefined-in-main-entries:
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

subfields:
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

  date-of-meeting:
    label: {en: Date of meeting, fr: Date de réunion}
    definition:
      en: When the meeting is or was held, usually a year, inside the parentheses that follow its name.
      fr: >-
        Moment où se tient ou s'est tenue la réunion, d'ordinaire une année, dans les parenthèses qui suivent
        son nom.
    repeatable: false

  date-of-meeting-or-treaty-signing:
    label: {en: Date of meeting or treaty signing, fr: Date de la réunion ou de la signature d'un traité}
    definition:
      en: When the meeting took place or, after the title of a treaty, when it was signed.
      fr: Moment où la réunion s'est tenue ou, après le titre d'un traité, celui de sa signature.
    repeatable: true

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

  location-of-meeting:
    label: {en: Location of meeting, fr: Lieu de réunion}
    definition:
      en: The place or institution where the meeting is or was held. Repeat it when there are several.
      fr: Lieu ou établissement où se tient ou s'est tenue la réunion. On répète la sous-zone s'il y en a plusieurs.
    repeatable: true
    history:
      - {year: 2014, change: changed, was: {repeatable: false}}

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

  part-name-in-access-points:
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined, was: {label: {en: Part, fr: Partie, machine_translated: true}}}

  part-name-of-work:
    label: {en: Name of part/section of a work, fr: Nom de la partie ou section du document}
    definition:
      en: The title of a part that depends on the title of the whole. A part of that part takes another subfield.
      fr: >-
        Titre d'une partie qui dépend du titre de l'ensemble. Une subdivision de cette partie occupe une
        autre sous-zone.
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

  relator-term:
    label: {en: Relator term, fr: Terme de relation}
    definition:
      en: The role, in words, of the name or term in this field, such as author, sponsor or depicted.
      fr: >-
        Rôle, en toutes lettres, du nom ou du terme de la zone, par exemple auteur, commanditaire ou entité
        représentée.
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

  version:
    label: {en: Version, fr: Version}
    definition:
      en: Which version or edition of the work is meant, such as a named translation or a vocal score.
      fr: >-
        Version ou édition de l'œuvre dont il s'agit, par exemple une traduction connue sous un nom ou une
        partition vocale.
    repeatable: true

  version-in-headings:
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

  title-after-name-drops-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: In a name followed by a title, the title and its parts are entered without their initial article.
      fr: Dans un nom suivi d'un titre, le titre et ses parties se saisissent sans leur article initial.

  mark-after-name-portion:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        When a title or a subordinate unit follows the name, the name ends with a mark of punctuation, which
        goes inside any closing quotation mark.
      fr: >-
        Lorsqu'un titre ou une unité subordonnée suit le nom, celui-ci se termine par un signe de
        ponctuation, placé à l'intérieur du guillemet fermant s'il y en a un.

  heading-drops-initial-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: >-
        An article that would begin the heading is usually left out, unless the heading should file under
        it. Opening diacritics and special characters are kept, though sorting usually ignores them.
      fr: >-
        L'article par lequel commencerait la vedette est généralement omis, sauf si elle doit se classer à
        cet article. Les signes diacritiques et caractères spéciaux du début sont conservés, bien que le tri
        les ignore d'ordinaire.
