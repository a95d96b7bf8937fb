# yaml-language-server: $schema=../metaschema.json
# The control subfields, $0 to $8.
subfields:
  assigning-institution:
    use: institution
    definition:
      en: The MARC code of the library that chose this number.
      fr: Code MARC de la bibliothèque qui a choisi cet indice ou cette cote.

  authority-number:
    label:
      en: Authority record control number or standard number
      fr: Numéro normalisé ou de contrôle de la notice d'autorité
    definition:
      en: >-
        An identifier for what the field gives. A record number or standard number follows the code of its
        source, in parentheses; a Web URI takes no such code.
      fr: >-
        Identifiant de ce que donne la zone. Un numéro de notice ou un numéro normalisé suit le code de sa
        source, entre parenthèses; un URI Web se donne sans ce code.
    repeatable: true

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

  authority-number-in-subfield-3:
    label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}

  authority-number-of-term:
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}

  code-source:
    label: {en: Code source, fr: Source du code}
    definition:
      en: The MARC code of the list or scheme from which the code in this field is taken.
      fr: Code MARC de la liste ou du système d'où est tiré le code de cette zone.
    repeatable: false

  control-subfield: {label: {en: Control subfield, fr: Sous-zone de contrôle}, repeatable: false}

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

  edition-identifier:
    label: {en: Edition identifier, fr: Identificateur de l'édition}
    definition:
      en: Which edition of the scheme was used, by its number, date or name.
      fr: Édition du système qui a servi, désignée par son numéro, sa date ou son nom.
    repeatable: false

  edition-information:
    label: {en: Edition information, fr: Information relative à l'édition}
    definition:
      en: >-
        The number of the Dewey edition, then its language code and a date, with slashes between: the year
        for a printed edition, the day of assignment for an online one (23/eng/20240315).
      fr: >-
        Numéro de l'édition de Dewey, puis son code de langue et une date, séparés par des barres obliques :
        l'année pour une édition imprimée, le jour de l'attribution pour une édition en ligne
        (23/fre/20240315).
    repeatable: false
    history:
      - year: 2021
        change: renamed
        was: {label: {en: Edition number, fr: Numéro de l'édition, machine_translated: true}}
      - {year: 2021, change: redescribed}

  field-link:
    label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence}
    definition:
      en: >-
        Ties together the fields that carry the same link number; a second number, after a period, puts them in
        order. A backslash and a letter then give the reason for the link, except in links with holdings fields
        853-878 and in those that order a classification record's 6XX and 76X.
      fr: >-
        Relie les zones qui portent le même numéro de liaison; un second numéro, après un point, les met en ordre.
        Une barre oblique inverse et une lettre donnent ensuite la raison du lien, sauf dans les liens avec les
        zones de fonds 853-878 et dans ceux qui ordonnent les zones 6XX et 76X d'une notice de classification.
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
        definition:
          en: Ties a processing or reference action to the field that it concerns.
          fr: Relie une mesure de traitement ou de consultation à la zone qu'elle concerne.
        history:
          - {year: 2004, change: new}
      "p":
        label: {en: Metadata provenance, fr: Provenance des métadonnées, machine_translated: true}
        definition:
          en: Ties a field to the one that says where its data came from, such as 883.
          fr: Relie une zone à celle qui indique d'où viennent ses données, comme la zone 883.
        history:
          - {year: 2012, change: new}
      "u":
        label:
          en: General linking, type unspecified
          fr: Liaison générale, type non précisé
          machine_translated: true
        definition:
          en: The default, when the reason for the link is unknown or no other type fits.
          fr: Valeur par défaut, lorsque la raison du lien est inconnue ou qu'aucun autre type ne convient.
        history:
          - {year: 2016, change: new}
      "x":
        label: {en: General sequencing, fr: Séquence générale, machine_translated: true}
        definition:
          en: Puts fields in order, such as the pieces of a long note that was split. It needs a sequence number.
          fr: >-
            Met des zones en ordre, par exemple les morceaux d'une longue note scindée. Le numéro de
            séquence est alors exigé.
        history:
          - {year: 2004, change: new}

  institution:
    label: {en: Institution to which field applies, fr: Institution à laquelle s'applique la zone}
    definition:
      en: The MARC code of an organization, when the field concerns only its copy or its own practice.
      fr: Code MARC d'un organisme, lorsque la zone ne concerne que son exemplaire ou sa propre pratique.
    repeatable: true

  institution-or-copy:
    label: {en: Institution/copy to which field applies, fr: Institution/exemplaire auquel s'applique la zone}
    definition:
      en: >-
        The MARC code of a library that follows this practice. Words after the code can limit it to one copy
        or set.
      fr: >-
        Code MARC d'une bibliothèque qui suit cet usage. Des mots ajoutés après le code peuvent le limiter à
        un exemplaire ou à un ensemble.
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

  link-relationship-in-headings:
    use: link-relationship
    definition:
      en: >-
        How the heading in this field relates to the 1XX, as a code or a URI. The usual codes are those of ISO
        25964-2: EQ (equivalent), BM (broader), NM (narrower) and RM (related).
      fr: >-
        Rapport de la vedette de cette zone à celle de la zone 1XX, sous forme de code ou d'URI. Les codes
        usuels sont ceux de la norme ISO 25964-2 : EQ (équivalente), BM (plus générale), NM (plus spécifique)
        et RM (associée).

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
    definition:
      en: >-
        The role that ties what is named here to the resource, as a code from a list such as the MARC
        relators, or as a URI. Each role takes its own subfield.
      fr: >-
        Rôle qui rattache à la ressource ce qui est nommé ici, sous forme d'URI ou de code tiré d'une liste
        comme les codes de relation MARC. Chaque rôle occupe sa propre sous-zone.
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

  relationship:
    label: {en: Relationship, fr: Relation}
    definition:
      en: >-
        How what the record describes is related to what this field gives, as a code or a URI rather than in
        words.
      fr: >-
        Relation entre ce que décrit la notice et ce que donne la zone, exprimée par un code ou un URI
        plutôt qu'en toutes lettres.
    repeatable: true

  relator-code:
    use: holds-relator
    label: {en: Relator code, fr: Code de relation}
    definition:
      en: The role of the person, body or meeting named, as a three-letter code from the MARC list of relators.
      fr: >-
        Rôle de la personne, de la collectivité ou de la réunion nommée, sous forme de code de trois lettres
        tiré de la liste MARC des codes de relation.
    repeatable: true

  series-control:
    use: control-subfield
    definition:
      en: >-
        One or two codes copied from the leader of the series' own record. To give only the second, put the
        fill character in the first position.
      fr: >-
        Un ou deux codes repris du guide de la notice de la collection. Pour ne donner que le second, on met
        le caractère de remplissage à la première position.
    length: "1-2"
    positions:
      "0":
        use: type-of-record
        definition:
          en: The kind of material of the series, as in Leader/06 of its record.
          fr: Genre de document de la collection, comme à la position 06 du guide de sa notice.
        codes: {without: ["b"]}
      "1":
        use: bibliographic-level
        definition:
          en: The series' code in Leader/07 of its record, such as s for a serial or m for a multipart monograph.
          fr: >-
            Code de la collection à la position 07 du guide de sa notice, comme s pour une publication en
            série ou m pour une monographie en plusieurs parties.
        codes: {without: ["p"]}
    history:
      - {year: 2013, change: new}

  source:
    label: {en: Source, fr: Source}
    definition:
      en: The code of the list, vocabulary or scheme from which the data in this field is taken.
      fr: Code de la liste, du vocabulaire ou du système d'où sont tirées les données de la zone.
    repeatable: false

  source-of-code:
    label: {en: Source of code, fr: Source du code}
    definition:
      en: The code of the list from which the codes in this field come.
      fr: Code de la liste d'où proviennent les codes de la zone.
    repeatable: false

  source-of-date:
    label: {en: Source of date, fr: Source de date}
    definition:
      en: The code of the notation in which the dates are written, such as edtf.
      fr: Code de la notation dans laquelle les dates sont écrites, par exemple edtf.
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

  source-of-link:
    use: source-of-heading
    definition:
      en: >-
        The code of the thesaurus or authority file from which this field's heading comes. It is given only
        with second indicator 7.
      fr: >-
        Code du thésaurus ou du fichier d'autorité d'où provient la vedette de cette zone. On ne le donne
        qu'avec la valeur 7 du second indicateur.

  source-of-subject:
    use: source-of-heading
    definition:
      en: The vocabulary's code, from the MARC list of subject sources. Give it only with second indicator 7.
      fr: >-
        Code du vocabulaire, tiré de la liste MARC des sources de vedettes-matière. On ne le donne qu'avec la
        valeur 7 du second indicateur.

  source-of-term:
    label: {en: Source of term, fr: Source du terme}
    definition:
      en: The code of the vocabulary from which the term comes.
      fr: Code du vocabulaire d'où provient le terme.
    repeatable: false

  source-of-term-or-code:
    label: {en: Source of term or code, fr: Source du terme ou du code}
    definition:
      en: The code of the published list from which the objective or its code is taken.
      fr: Code de la liste publiée d'où est tiré l'objectif ou son code.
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
