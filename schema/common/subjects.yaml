# yaml-language-server: $schema=../metaschema.json
# Subject terms and their subdivisions, and the thesauri that they come from.
indicators:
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
      en: Whether this is a main subject of the resource or a lesser one.
      fr: Indique s'il s'agit d'un sujet principal ou secondaire de la ressource.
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

  thesaurus-of-community-name:
    use: thesaurus-of-subject
    codes:
      "5":
        definition:
          en: >-
            The heading is valid in Canadian Subject Headings or in the authority files of Library and
            Archives Canada.
          fr: >-
            La vedette est valide dans les Vedettes-matière canadiennes (CSH) ou dans les fichiers d'autorité
            de Bibliothèque et Archives Canada.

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

  date-of-named-event:
    label: {en: Date of named event, fr: Date de l'événement nommé}
    definition:
      en: "When it happened: one date or a span. It shares a pair of parentheses with any place."
      fr: >-
        Moment où l'événement s'est produit : une date ou une période. Elle partage ses parenthèses avec le
        lieu, s'il y en a un.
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
        Narrows the heading to a kind or genre of document, such as Maps or Periodicals, as the thesaurus
        defines such forms. It only ever follows a main term or name.
      fr: >-
        Restreint la vedette à un genre de document, par exemple Cartes ou Périodiques, selon les formes que
        définit le thésaurus. Elle ne s'emploie qu'à la suite d'un terme principal ou d'un nom.
    repeatable: true

  general-subdivision:
    label: {en: General subdivision, fr: Subdivision générale}
    definition:
      en: >-
        Follows a main term or name, and narrows it to one side of the subject, such as History. A form, a
        period or a place takes $v, $y or $z instead.
      fr: >-
        Suit un terme principal ou un nom, qu'elle restreint à un aspect du sujet, par exemple Histoire. Une
        forme, une période ou un lieu vont plutôt en $v, $y ou $z.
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
      en: >-
        Follows a main term or name, and narrows it to a place. A larger place and one within it each take a
        subfield.
      fr: >-
        Suit un terme principal ou un nom, qu'elle restreint à un lieu. Un territoire et un lieu qui s'y
        trouve occupent chacun une sous-zone.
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

  non-focus-term:
    label: {en: Non-focus term, fr: Terme non dominant}
    definition:
      en: A term that qualifies the focus term in $a, such as a material or a style.
      fr: Terme qui qualifie le terme dominant de la sous-zone $a, par exemple un matériau ou un style.
    repeatable: true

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

  subject-relator-term:
    use: relator-term
    definition:
      en: How the subject figures in the resource, in words, such as depicted for what a picture shows.
      fr: >-
        Façon dont le sujet figure dans la ressource, en toutes lettres, comme entité représentée pour ce que
        montre une image.

  subordinate-curriculum-objective:
    label: {en: Subordinate curriculum objective, fr: Objectif secondaire du programme d'études}
    definition:
      en: A narrower goal, or one side of the goal in $a. Each takes its own subfield.
      fr: Objectif plus précis, ou aspect de l'objectif donné en $a. Chacun occupe sa propre sous-zone.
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

conventions:
  dash-shown-before-subdivisions:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The dash seen before each subdivision ($v, $x, $y, $z) is not typed into the record; the catalogue
        may add it.
      fr: >-
        Le tiret qu'on voit devant chaque subdivision ($v, $x, $y, $z) n'est pas saisi dans la notice; le
        catalogue peut l'ajouter.

  no-mark-before-subdivision:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No mark is added before a subject subdivision. What precedes it keeps only its own, such as the
        period of an abbreviation or the hyphen of an open date.
      fr: >-
        On n'ajoute aucun signe devant une subdivision de sujet. Ce qui la précède ne garde que le sien,
        comme le point d'une abréviation ou le trait d'union d'une date ouverte.

  space-after-open-date:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: An open date ends with a space when a subject subdivision follows it.
      fr: Une date ouverte se termine par une espace lorsqu'une subdivision de sujet la suit.

  spacing-in-headings:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initialisms are written without spaces. The period of an abbreviated word is followed by a space
        when a word or a number comes next.
      fr: >-
        Les sigles s'écrivent sans espace. Le point d'un mot abrégé est suivi d'une espace lorsqu'un mot ou
        un nombre vient ensuite.

  places-from-large-to-small:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: The places run from the largest down to the smallest.
      fr: Les lieux vont du plus vaste au plus petit.
