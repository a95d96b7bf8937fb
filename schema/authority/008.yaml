# yaml-language-server: $schema=../metaschema.json
tag: "008"
label: {en: Fixed-length data elements, fr: Éléments de données de longueur fixe}
definition:
  en: >-
    Forty coded positions that say what kind of authority record this is, which rules or thesaurus its
    heading follows, and whether the heading may serve as a name, subject or series entry.
  fr: >-
    Quarante positions codées qui précisent le genre de notice d'autorité, les règles ou le thésaurus que
    suit la vedette, et si celle-ci peut servir de vedette de nom, de matière ou de collection.
control: true
repeatable: false
length: 40
positions:
  "00-05": {use: date-entered-on-file}
  "06":
    label: {en: Direct or indirect geographic subdivision, fr: Subdivision géographique directe ou indirecte}
    definition:
      en: >-
        Whether the heading, used as a subject, may be followed by a place, and by which method. For a heading
        with subdivisions, judge the whole string.
      fr: >-
        Indique si la vedette, employée comme sujet, peut être suivie d'un lieu, et selon quelle méthode. Si
        elle a des subdivisions, considérer toute la chaîne.
    codes:
      "#":
        label: {en: Not subdivided geographically, fr: Sans subdivision géographique}
        definition:
          en: It can be used in a subject, but no place may follow it.
          fr: Elle peut servir dans une vedette-matière, mais aucun lieu ne peut la suivre.
      "d":
        label: {en: Subdivided geographically - Direct, fr: Subdivision géographique - Directe}
        definition:
          en: The specific place comes straight after the heading.
          fr: Le lieu précis suit immédiatement la vedette.
      "i":
        label: {en: Subdivided geographically - Indirect, fr: Subdivision géographique - Indirecte}
        definition:
          en: A larger place, such as the country, comes between the heading and the specific place.
          fr: Un lieu plus vaste, comme le pays, s'intercale entre la vedette et le lieu précis.
      "n":
        use: not-applicable
        definition:
          en: The heading cannot be used in a subject, either as its first element or as a subdivision.
          fr: La vedette ne peut servir dans une vedette-matière, ni en tête ni en subdivision.
      "|": {use: fill}
  "07":
    label: {en: Romanization scheme, fr: Système de romanisation}
    definition:
      en: If the name or title in the 1XX was converted from another script, the kind of scheme that was followed.
      fr: Si le nom ou le titre en 1XX a été converti d'une autre écriture, genre de système qui a été suivi.
    codes:
      "a":
        label: {en: International standard, fr: Norme internationale}
        definition: {en: Such as an ISO table., fr: "Par exemple, une table de l'ISO."}
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: ALA-LC romanization tables
                fr: Tables de romanisation ALA-LC
                machine_translated: true
            scope: can-marc
      "b":
        label: {en: National standard, fr: Norme nationale}
        definition: {en: Such as an ANSI standard., fr: "Par exemple, une norme de l'ANSI."}
        history:
          - year: 1997
            change: redefined
            was: {label: {en: Larousse, fr: Larousse, machine_translated: true}}
            scope: can-marc
      "c":
        label:
          en: National library association standard
          fr: Norme de l'association nationale de bibliothèques
        definition: {en: Such as the ALA-LC tables., fr: "Par exemple, les tables ALA-LC."}
        history:
          - year: 1997
            change: redefined
            was: {label: {en: ISO, fr: ISO, machine_translated: true}}
            scope: can-marc
      "d":
        label:
          en: National library or bibliographic agency standard
          fr: Norme de l'agence bibliographique nationale ou de la bibliothèque nationale
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Conventional romanization or conventional form of name in language of cataloging
                fr: Romanisation ou forme conventionnelle du nom dans la langue de catalogage
                machine_translated: true
            scope: can-marc
      "e":
        label: {en: Local standard, fr: Norme locale}
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Other transliteration tables
                fr: Autres tables de translittération
                machine_translated: true
            scope: can-marc
      "f": {en: Standard of unknown origin, fr: Norme d'origine inconnue}
      "g":
        label:
          en: Conventional romanization or conventional form of name in language of cataloging agency
          fr: Romanisation ou forme conventionnelle du nom dans la langue de l'agence de catalogage
        definition:
          en: A customary spelling, or the name's usual form in the agency's language.
          fr: Graphie d'usage, ou forme courante du nom dans la langue de l'agence.
      "n":
        use: not-applicable
        definition: {en: The heading is not romanized., fr: La vedette n'est pas romanisée.}
      "x":
        label: {en: Not romanized, fr: Non romanisée, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "|": {use: fill}
  "08":
    label: {en: Language of catalog, fr: Langue du catalogage}
    definition:
      en: >-
        Whether the heading and its references are valid in English-language catalogs, French-language
        catalogs or both. It is not the language of the name itself.
      fr: >-
        Indique si la vedette et ses renvois sont valides dans les catalogues de langue anglaise, de langue
        française ou les deux. Il ne s'agit pas de la langue du nom lui-même.
    codes:
      "#": {use: no-information-provided}
      "b": {en: English and French, fr: Anglais et français}
      "e": {en: English only, fr: Anglais seulement}
      "f": {en: French only, fr: Français seulement}
      "g":
        label:
          en: Headings valid in English-language catalogs; validity in French-language catalogs undetermined
          fr: >-
            Vedettes valides dans les catalogues de langue anglaise; validité indéterminée dans les
            catalogues de langue française
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "h":
        label:
          en: Headings valid in French-language catalogs; validity in English-language catalogs undetermined
          fr: >-
            Vedettes valides dans les catalogues de langue française; validité indéterminée dans les
            catalogues de langue anglaise
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "|": {use: fill}
    history:
      - {year: 1997, change: new, scope: usmarc}
      - year: 1997
        change: redefined
        was: {label: {en: Bilingual usage, fr: Usage bilingue, machine_translated: true}}
        scope: can-marc
  "09":
    label: {en: Kind of record, fr: Genre de notice}
    definition:
      en: >-
        What the 1XX is: a heading to use, a form that only leads to other headings, a subdivision or a node
        label. The fill character is not allowed.
      fr: >-
        Ce qu'est la zone 1XX : une vedette à employer, une forme qui ne fait que renvoyer à d'autres
        vedettes, une subdivision ou un nœud. Le caractère de remplissage est interdit.
    codes:
      "a":
        label: {en: Established heading, fr: Vedette établie}
        definition:
          en: The 100-15X may be used as the first element of an access point in bibliographic records.
          fr: La zone 100-15X peut servir de premier élément d'un point d'accès dans les notices bibliographiques.
      "b":
        label: {en: Untraced reference, fr: Renvoi sans rappel}
        definition:
          en: The 1XX is not to be used, and is in no other record's 4XX. A 260 or 666 leads the user onward.
          fr: >-
            La zone 1XX ne s'emploie pas et ne figure en 4XX dans aucune autre notice. Une zone 260 ou 666
            oriente l'usager.
      "c":
        label: {en: Traced reference, fr: Renvoi avec rappel}
        definition:
          en: >-
            The 1XX is not to be used. A 260 or 664 leads to established headings, whose records have it in a
            4XX.
          fr: >-
            La zone 1XX ne s'emploie pas. Une zone 260 ou 664 renvoie à des vedettes établies, dont les
            notices la portent en 4XX.
      "d":
        label: {en: Subdivision, fr: Subdivision}
        definition:
          en: The 18X is authorized only to follow an established heading in a subject.
          fr: La zone 18X n'est autorisée qu'à la suite d'une vedette établie, dans une vedette-matière.
      "e":
        label: {en: Node label, fr: Nœud}
        definition:
          en: >-
            The 15X shows how a category is divided in a thesaurus's systematic display. It is not used for
            indexing.
          fr: >-
            La zone 15X montre comment une catégorie se divise dans la présentation systématique d'un
            thésaurus. Elle ne sert pas à l'indexation.
      "f":
        label: {en: Established heading and subdivision, fr: Vedette et subdivision établies}
        definition:
          en: >-
            One record for a 15X that serves both as a heading and as a subdivision. With two records, use a
            and d.
          fr: >-
            Une seule notice pour une zone 15X qui sert à la fois de vedette et de subdivision. Avec deux
            notices, employer a et d.
      "g":
        label: {en: Reference and subdivision, fr: Renvoi et subdivision}
        definition:
          en: >-
            One record for a 15X that is an untraced reference, but is authorized as a subdivision. With two
            records, use b and d.
          fr: >-
            Une seule notice pour une zone 15X qui est un renvoi sans rappel, mais est autorisée comme
            subdivision. Avec deux notices, employer b et d.
      "|": {use: fill}
  "10":
    label: {en: Descriptive cataloging rules, fr: Règles de catalogage descriptif, machine_translated: true}
    definition:
      en: The rules by which the name or title in the 1XX was formed. Subject systems go in position 11.
      fr: >-
        Règles selon lesquelles le nom ou le titre en 1XX a été établi. Les systèmes de vedettes-matière vont
        à la position 11.
    codes:
      "a":
        label: {en: Earlier rules, fr: Règles antérieures}
        definition:
          en: Rules from before the first Anglo-American Cataloging Rules of 1967.
          fr: Règles antérieures aux premières Règles de catalogage anglo-américaines, de 1967.
      "b":
        label: {en: AACR 1, fr: RCAA 1}
        definition:
          en: The Anglo-American Cataloging Rules of 1967.
          fr: Règles de catalogage anglo-américaines de 1967.
      "c":
        label: {en: AACR 2, fr: RCAA 2}
        definition:
          en: The 1978 edition of the Anglo-American rules, a later revision, or a manual based on them.
          fr: Édition de 1978 des règles anglo-américaines, une révision ultérieure ou un manuel qui en découle.
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Anglo-American Cataloguing Rules, North American text, 1967
                fr: Règles de catalogage anglo-américaines, texte nord-américain, 1967
                machine_translated: true
            scope: can-marc
      "d":
        label: {en: AACR 2 compatible heading, fr: Vedette compatible avec les RCAA 2}
        definition:
          en: The heading does not follow AACR 2, but is accepted alongside it.
          fr: La vedette ne suit pas les RCAA 2, mais est admise avec elles.
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Anglo-American Cataloguing Rules, 2nd edition, 1978
                fr: Règles de catalogage anglo-américaines, 2e édition, 1978
                machine_translated: true
            scope: can-marc
      "e":
        label:
          en: Non-AACR 2 form; decision to use with AACR 2
          fr: Forme non conforme aux RCAA 2; décision de l'utiliser avec les RCAA 2
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "f":
        label:
          en: Anglo-American Cataloguing Rules, British edition, 1967
          fr: Règles de catalogage anglo-américaines, édition britannique, 1967
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n":
        use: not-applicable
        definition:
          en: >-
            The heading was not formed by descriptive rules, as with a topical term, and cannot be a main or
            added entry.
          fr: >-
            La vedette ne relève pas de règles descriptives, comme un nom commun, et ne peut être une vedette
            principale ou secondaire.
      "u":
        label: {en: Unknown, fr: Inconnues}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "x":
        label: {en: No specific rules, fr: Aucune règle particulière, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "z":
        label: {en: Other, fr: Autres}
        definition:
          en: Other rules, such as RDA, which 040 $e may name.
          fr: Autres règles, comme RDA, que 040 $e peut nommer.
      "|": {use: fill}
  "11":
    label: {en: Subject heading system/thesaurus, fr: Système de vedettes-matière/thésaurus}
    definition:
      en: >-
        The subject system whose conventions the 1XX follows. A name that can be a subject may have a code
        both here and in position 10.
      fr: >-
        Système de vedettes-matière dont la zone 1XX suit les conventions. Un nom qui peut servir de sujet
        peut avoir un code ici et à la position 10.
    codes:
      "a": {en: Library of Congress Subject Headings, fr: Vedettes-matière de la Library of Congress (LCSH)}
      "b":
        en: Library of Congress Children's and Young Adults' Subject Headings
        fr: Vedettes-matière de la Library of Congress pour la littérature jeunesse (CYAC)
      "c": {en: Medical Subject Headings, fr: Vedettes-matière de la National Library of Medicine (MeSH)}
      "d":
        en: National Agricultural Library subject authority file
        fr: Fichier d'autorité de vedettes-matière de la National Agricultural Library (NAL)
      "h":
        label:
          en: Hennepin County Library subject headings
          fr: Vedettes-matière de la Hennepin County Library
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "k": {en: Canadian Subject Headings, fr: Vedettes-matière canadiennes (CSH)}
      "l":
        label:
          en: Library of Congress Subject Headings
          fr: Vedettes-matière de la Library of Congress (LCSH)
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n":
        use: not-applicable
        definition:
          en: The heading follows no subject system, and cannot be used as a subject.
          fr: La vedette ne suit aucun système de vedettes-matière et ne peut servir de sujet.
      "r": {en: Art and Architecture Thesaurus, fr: Art and Architecture Thesaurus}
      "s": {en: Sears List of Subject Headings, fr: Sears List of Subject Headings}
      "t":
        label:
          en: Canadian supplement to Sears List of Subject Headings
          fr: Supplément canadien à la Sears List of Subject Headings
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "v": {en: Répertoire de vedettes-matière, fr: Répertoire de vedettes-matière (RVM)}
      "z":
        use: other
        definition:
          en: A system that is not listed, whose code may be given in 040 $f.
          fr: Système absent de la liste, dont le code peut figurer en 040 $f.
      "|": {use: fill}
  "12":
    label: {en: Type of series, fr: Type de collection}
    definition:
      en: >-
        The kind of series that an established heading stands for, whether or not the series is traced. Its
        treatment goes in 640-646.
      fr: >-
        Genre de collection que représente une vedette établie, que la collection fasse ou non l'objet d'un
        rappel. Son traitement va en 640-646.
    codes:
      "a":
        label: {en: Monographic series, fr: Collection monographique}
        definition:
          en: A collective title for separate publications that each have their own title too.
          fr: Titre collectif de publications distinctes qui ont aussi chacune leur titre.
      "b":
        label: {en: Multipart item, fr: Document en plusieurs parties}
        definition:
          en: The collective title of a monograph in several parts.
          fr: Titre collectif d'une monographie en plusieurs parties.
      "c":
        label: {en: Series-like phrase, fr: Formule analogue à une collection, machine_translated: true}
        definition:
          en: Wording that looks like a series, but is not treated as one.
          fr: Formule qui ressemble à une collection, sans être traitée comme telle.
      "n":
        use: not-applicable
        definition:
          en: The heading is neither a series nor a series-like phrase.
          fr: La vedette n'est ni une collection ni une formule analogue.
      "z":
        use: other
        definition:
          en: Something else that needs series treatment, such as a serial whose issues are sometimes analyzed.
          fr: >-
            Autre publication à traiter comme une collection, par exemple une publication en série parfois
            dépouillée.
      "|": {use: fill}
  "13":
    label: {en: Numbered or unnumbered series, fr: Collection numérotée ou non numérotée}
    definition:
      en: Whether the items in the series carry numbers. Field 642 shows the form to give them in added entries.
      fr: >-
        Indique si les documents de la collection portent un numéro. La zone 642 montre la forme à lui donner
        dans les vedettes secondaires.
    codes:
      "a": {en: Numbered, fr: Numérotée}
      "b": {en: Unnumbered, fr: Non numérotée}
      "c":
        label: {en: Numbering varies, fr: Numérotation variable}
        definition:
          en: Numbered and unnumbered items come out side by side.
          fr: Des documents numérotés et non numérotés paraissent en parallèle.
      "n":
        use: not-applicable
        definition:
          en: "The heading is not a series: position 12 is n."
          fr: "La vedette n'est pas une collection : la position 12 vaut n."
      "|": {use: fill}
  "14":
    label:
      en: Heading use - Main or added entry
      fr: Utilisation de la vedette - Vedette principale ou secondaire
    definition:
      en: Whether the heading may be used in a 1XX or 7XX of a bibliographic record.
      fr: Indique si la vedette peut servir en 1XX ou en 7XX dans une notice bibliographique.
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a":
        label: {en: Appropriate, fr: Appropriée}
        definition:
          en: An established name or title, formed by descriptive cataloging rules.
          fr: Nom ou titre établi selon des règles de catalogage descriptif.
      "b":
        label: {en: Not appropriate, fr: Non appropriée}
        definition:
          en: A heading not formed by such rules, like a topical term; or a reference, subdivision or node label.
          fr: >-
            Vedette qui ne relève pas de règles descriptives, comme un nom commun; ou bien renvoi, subdivision
            ou nœud.
      "c":
        label:
          en: Heading is appropriate for use as a main or added entry
          fr: Vedette appropriée comme vedette principale ou secondaire
          machine_translated: true
        history:
          - {change: obsolete}
      "u":
        use: unknown
        history:
          - {change: obsolete}
      "|": {use: fill}
  "15":
    label: {en: Heading use - Subject added entry, fr: Utilisation de la vedette - Vedette-matière secondaire}
    definition:
      en: Whether the heading may be used as a subject, in a 6XX of a bibliographic record.
      fr: Indique si la vedette peut servir de sujet, en 6XX dans une notice bibliographique.
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a":
        label: {en: Appropriate, fr: Appropriée}
        definition:
          en: An established heading that follows a subject system.
          fr: Vedette établie qui suit un système de vedettes-matière.
      "b":
        label: {en: Not appropriate, fr: Non appropriée}
        definition:
          en: A heading that follows no subject system; or a reference, subdivision or node label.
          fr: Vedette qui ne suit aucun système de vedettes-matière; ou bien renvoi, subdivision ou nœud.
      "c":
        label:
          en: Heading is appropriate for use as a subject
          fr: Vedette appropriée comme vedette-matière
          machine_translated: true
        history:
          - {change: obsolete}
      "u":
        use: unknown
        history:
          - {change: obsolete}
      "|": {use: fill}
  "16":
    label:
      en: Heading use - Series added entry
      fr: Utilisation de la vedette - Vedette secondaire de collection
    definition:
      en: Whether the heading may be used as a series added entry, such as an 830, in a bibliographic record.
      fr: >-
        Indique si la vedette peut servir de vedette secondaire de collection, par exemple en 830, dans une
        notice bibliographique.
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a":
        label: {en: Appropriate, fr: Appropriée}
        definition:
          en: An established heading with a, b, c or z in position 12, whether or not the series is traced.
          fr: >-
            Vedette établie dont la position 12 vaut a, b, c ou z, que la collection fasse ou non l'objet d'un
            rappel.
      "b":
        label: {en: Not appropriate, fr: Non appropriée}
        definition:
          en: A heading that is not a series; or a reference, subdivision or node label.
          fr: Vedette qui n'est pas une collection; ou bien renvoi, subdivision ou nœud.
      "c":
        label:
          en: Heading is appropriate for use as a series
          fr: Vedette appropriée comme vedette de collection
          machine_translated: true
        history:
          - {change: obsolete}
      "u":
        use: unknown
        history:
          - {change: obsolete}
      "|": {use: fill}
  "17":
    label: {en: Type of subject subdivision, fr: Type de subdivision de sujet}
    definition:
      en: The kind of subdivision that the 1XX is, when position 09 is d, f or g. Every other record takes n.
      fr: >-
        Genre de subdivision que constitue la zone 1XX, quand la position 09 vaut d, f ou g. Toute autre
        notice prend n.
    codes:
      "#":
        label:
          en: Value used in records before definition of this character position
          fr: Valeur utilisée dans les notices avant la définition de cette position de caractère
          machine_translated: true
        history:
          - {year: 1986, change: obsolete}
      "a": {en: Topical, fr: Sujet}
      "b": {en: Form, fr: Forme}
      "c": {en: Chronological, fr: Chronologique, machine_translated: true}
      "d": {en: Geographic, fr: Géographique}
      "e": {en: Language, fr: Langue}
      "n": {use: not-applicable}
      "|": {use: fill}
  "18-27": {use: undefined, formerly: []}
  "28":
    label: {en: Type of government agency, fr: Type d'organisme gouvernemental}
    definition:
      en: Whether the heading names a government, or a body that one created or controls, and at what level.
      fr: >-
        Indique si la vedette nomme un gouvernement, ou un organisme qu'il a créé ou qu'il dirige, et à quel
        palier.
    codes:
      "#":
        label: {en: Not a government agency, fr: N'est pas un organisme gouvernemental, machine_translated: true}
        definition:
          en: Also for every reference, subdivision and node label record.
          fr: Vaut aussi pour toute notice de renvoi, de subdivision ou de nœud.
      "a":
        label: {en: Autonomous or semi-autonomous component, fr: Élément autonome ou semi-autonome}
        definition:
          en: A wholly or partly self-governing part of a country, or one of its bodies.
          fr: Partie d'un pays dotée d'une autonomie totale ou partielle, ou l'un de ses organismes.
      "c":
        label: {en: Multilocal, fr: Multilocal}
        definition:
          en: A body of a regional grouping of local governments, below the state or province.
          fr: >-
            Organisme d'un regroupement régional d'administrations locales, sous le palier de la province ou
            de l'État fédéré.
      "f":
        label: {en: Federal/national, fr: Fédéral/national}
        definition:
          en: The government of a sovereign nation, or one of its bodies.
          fr: Gouvernement d'un État souverain, ou l'un de ses organismes.
      "i":
        en: International intergovernmental
        fr: International intergouvernemental
        machine_translated: true
      "l":
        label: {en: Local, fr: Local}
        definition:
          en: A city, town, county or the like, or one of its bodies.
          fr: Ville, village, comté, etc., ou l'un de leurs organismes.
      "m":
        label: {en: Multistate, fr: Groupe interprovincial}
        definition:
          en: A body of a regional grouping of states, provinces or territories.
          fr: Organisme d'un regroupement régional de provinces, d'États fédérés ou de territoires.
      "o": {en: Government agency - Type undetermined, fr: Organisme gouvernemental - Type indéterminé}
      "p":
        label:
          en: Multijurisdictional (federal/provincial combinations or equivalent)
          fr: Intergouvernemental (combinaisons fédérales-provinciales ou équivalentes)
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "q":
        label:
          en: Multijurisdictional (provincial/local combinations or equivalent)
          fr: Intergouvernemental (combinaisons provinciales-locales ou équivalentes)
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "s":
        en: State, provincial, territorial, dependent, etc.
        fr: État, province, territoire ou territoire sous tutelle, etc.
      "u":
        en: Unknown if heading is government agency
        fr: Statut d'organisme gouvernemental inconnu
        machine_translated: true
      "z": {use: other}
      "|": {use: fill}
  "29":
    label: {en: Reference evaluation, fr: Évaluation du renvoi}
    definition:
      en: >-
        Whether the 4XX and 5XX have been checked against the rules that the heading follows. It matters after
        a change of rules, when headings are converted before their references.
      fr: >-
        Indique si les zones 4XX et 5XX ont été vérifiées selon les règles que suit la vedette. Cela compte
        après un changement de règles, quand les vedettes sont converties avant leurs renvois.
    codes:
      "#":
        label:
          en: Value used in records before definition of this character position
          fr: Valeur utilisée dans les notices avant la définition de cette position de caractère
          machine_translated: true
        history:
          - {year: 1987, change: obsolete}
      "a": {en: Tracings are consistent with the heading, fr: Rappels conformes à la vedette}
      "b":
        label:
          en: Tracings are not necessarily consistent with the heading
          fr: Rappels non nécessairement conformes à la vedette
        definition: {en: They have not been checked yet., fr: Ils n'ont pas encore été vérifiés.}
      "n":
        use: not-applicable
        definition: {en: The record has no 4XX or 5XX., fr: La notice n'a aucune zone 4XX ni 5XX.}
      "|": {use: fill}
  "30":
    use: undefined
    formerly:
      - label: {en: Conference/meeting, fr: Congrès ou réunion, machine_translated: true}
        codes:
          "0":
            en: Not a conference, meeting, or symposium
            fr: Pas un congrès, une réunion ou un symposium
            machine_translated: true
          "1":
            en: Conference, meeting, or symposium
            fr: Congrès, réunion ou symposium
            machine_translated: true
          "2": {en: Unknown, fr: Inconnu, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
  "31": {use: record-update-in-process}
  "32":
    label: {en: Undifferentiated personal name, fr: Nom de personne non différencié}
    definition:
      en: Whether the personal name in 100 stands for one person or is shared by several.
      fr: Indique si le nom de personne en 100 désigne une seule personne ou plusieurs.
    codes:
      "a":
        label: {en: Differentiated personal name, fr: Nom de personne différencié}
        definition: {en: The name stands for one person., fr: Le nom désigne une seule personne.}
      "b":
        label: {en: Undifferentiated personal name, fr: Nom de personne non différencié}
        definition:
          en: >-
            Several people share the heading, because nothing is known that would tell them apart. Fields 670
            may identify each.
          fr: >-
            Plusieurs personnes partagent la vedette, faute de renseignements pour les distinguer. Des zones
            670 peuvent identifier chacune.
      "n":
        use: not-applicable
        definition:
          en: >-
            The heading is not a personal name. The name of a family (100 with first indicator 3) takes this
            code too.
          fr: >-
            La vedette n'est pas un nom de personne. Le nom d'une famille (zone 100, premier indicateur 3)
            prend aussi ce code.
      "|": {use: fill}
  "33":
    use: level-of-establishment
    codes:
      "b":
        label: {en: Memorandum, fr: Mémorandum, machine_translated: true}
        definition:
          en: Fully established, but not yet used in any bibliographic record.
          fr: Entièrement établie, mais encore inutilisée dans les notices bibliographiques.
      "c":
        definition:
          en: >-
            There was too little information to form the heading properly. Look into it again when it is next
            used.
          fr: >-
            Les renseignements manquaient pour bien établir la vedette. Reprendre la recherche à son prochain
            emploi.
      "d":
        label: {en: Preliminary, fr: Préliminaire}
        definition:
          en: Taken from a bibliographic record, without the item in hand.
          fr: Tirée d'une notice bibliographique, sans le document en main.
      "n":
        use: not-applicable
        definition:
          en: "The 1XX is not an established heading: position 09 is b, c, d, e or g."
          fr: "La zone 1XX n'est pas une vedette établie : la position 09 vaut b, c, d, e ou g."
  "34-37": {use: undefined, formerly: []}
  "35-37":
    label: {en: Language of heading code, fr: Code de langue de la vedette, machine_translated: true}
    history:
      - {year: 1986, change: obsolete}
  "38": {use: modified-record}
  "39":
    label: {en: Cataloging source, fr: Source du catalogage}
    definition:
      en: What kind of organization created the record. 040 $a identifies it, if it is known.
      fr: Genre d'organisme qui a créé la notice. La sous-zone 040 $a l'identifie, s'il est connu.
    codes:
      "#":
        label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
        definition:
          en: Such as the Library of Congress or Library and Archives Canada.
          fr: Par exemple, la Library of Congress ou Bibliothèque et Archives Canada.
        history:
          - year: 1997
            change: redefined
            was: {label: {en: Library of Congress, fr: Library of Congress}}
            scope: usmarc
      "a":
        label: {en: National Agricultural Library, fr: National Agricultural Library}
        history:
          - {year: 1997, change: obsolete}
      "b":
        label: {en: National Library of Medicine, fr: National Library of Medicine}
        history:
          - {year: 1997, change: obsolete}
      "c":
        label: {en: Cooperative cataloging program, fr: Programme de catalogage coopératif}
        definition:
          en: A member of a program such as NACO, unless it is a national agency.
          fr: Membre d'un programme comme le NACO, sauf s'il s'agit d'une agence nationale.
      "d":
        use: other
        definition:
          en: Any library or organization that is neither a national agency nor in a cooperative program.
          fr: >-
            Toute bibliothèque ou tout organisme qui n'est ni une agence nationale ni membre d'un programme
            coopératif.
      "h":
        label: {en: Hennepin County Library, fr: Hennepin County Library, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "l":
        label: {en: Library of Congress, fr: Library of Congress}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "s":
        label:
          en: Agency responsible for Sears List of Subject Headings
          fr: Organisme responsable de la Sears List of Subject Headings
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "u":
        label: {en: Unknown, fr: Inconnue}
        definition:
          en: The data was keyed from a source that is not known. 040 then has $c but no $a.
          fr: Les données ont été transcrites d'une source inconnue. La zone 040 a alors un $c, mais pas de $a.
      "v":
        label: {en: Université Laval, fr: Université Laval, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "|": {use: fill}
  "40": {use: fill-character-usage}
rules:
  - {use: unknown-source-has-no-agency}
  - when: {field: "18X"}
    check: {of: 008/09, values: ["d", "|"]}
    severity: warning
    note:
      en: A record whose heading is in 18X is a subdivision record. Use d.
      fr: Une notice dont la vedette est en 18X est une notice de subdivision. Employez d.
  - when: {position: {008/09: "d"}, field: ["10X", "11X", "130", "14X", "15X", "162"]}
    check: {of: 008/09, avoids: "d"}
    severity: warning
    note:
      en: A subdivision record has its heading in 18X. For a heading that is also a subdivision, use f.
      fr: Une notice de subdivision a sa vedette en 18X. Pour une vedette qui sert aussi de subdivision, employez f.
  - when: {position: {008/09: ["e", "f", "g"]}, field: ["10X", "11X", "130"]}
    check: {of: 008/09, avoids: "[efg]"}
    severity: warning
    note:
      en: This kind of record is for a subject term or a place. For a name or a title, use a, b or c.
      fr: Ce genre de notice vaut pour un sujet ou un lieu. Pour un nom ou un titre, employez a, b ou c.
  - when: {position: {008/09: ["b", "c", "d", "e", "g"]}}
    check: {of: 008/14-16, avoids: ".*a.*"}
    severity: warning
    note:
      en: >-
        008/09 says that the heading is not established, so it cannot be used as an entry. Use bbb, or correct 008/09.
      fr: >-
        La position 008/09 indique une vedette non établie, qui ne peut donc servir de point d'accès. Employez bbb, ou
        corrigez 008/09.
  - check: {of: 008/12-13, avoids: "n[abc]|[abz]n"}
    severity: warning
    note:
      en: Type of series and numbering go together. Code both for a series, and nn for any other heading.
      fr: >-
        Le type de collection et la numérotation vont de pair. Codez les deux pour une collection, et nn pour toute
        autre vedette.
  - when: {position: {008/09: ["a", "f"], 008/12-13: nn}}
    check: {of: 008/16, avoids: "a"}
    severity: warning
    note:
      en: "008/12 says that the heading is not a series. Use b, or code the type of series."
      fr: >-
        La position 008/12 indique que la vedette n'est pas une collection. Employez b, ou codez le type de
        collection.
  - when: {position: {008/09: ["d", "f", "g"]}}
    check: {of: 008/17, avoids: "n"}
    severity: notice
    note:
      en: "008/09 says that the heading is a subdivision. Code its type."
      fr: La position 008/09 indique que la vedette est une subdivision. Codez son type.
  - when: {position: {008/29: "n"}, field: ["4XX", "5XX"]}
    check: {of: 008/29, avoids: "n"}
    severity: notice
    note:
      en: The record has tracings in 4XX or 5XX. Use a if they have been evaluated, or else b.
      fr: La notice a des rappels en 4XX ou 5XX. Employez a s'ils ont été évalués, sinon b.
  - when: {position: {008/29: ["a", "b"]}}
    unless: {field: ["4XX", "5XX"]}
    check: {of: 008/29, values: "n"}
    severity: notice
    note:
      en: The record has no tracings in 4XX or 5XX. Use n.
      fr: La notice n'a aucun rappel en 4XX ou 5XX. Employez n.
  - when:
      position: {008/32: ["a", "b"]}
      field: [{tag: "100", indicator1: "3"}, {tag: ["11X", "130", "14X", "15X", "162", "18X"]}]
    check: {of: 008/32, values: "n"}
    severity: warning
    note:
      en: The heading is not the name of a person. Use n.
      fr: La vedette n'est pas un nom de personne. Employez n.
  - when: {position: {008/09: "a", 008/32: "n"}, field: {tag: "100", indicator1: ["0", "1"]}}
    check: {of: 008/32, avoids: "n"}
    severity: notice
    note:
      en: The heading is the name of a person. Use a, or b if several people share it.
      fr: La vedette est un nom de personne. Employez a, ou b si plusieurs personnes le partagent.
  - when: {position: {008/09: ["b", "c", "d", "e", "g"]}}
    check: {of: 008/33, values: ["n", "|"]}
    severity: notice
    note:
      en: Only an established heading has a level of establishment. Use n, or correct 008/09.
      fr: Seule une vedette établie a un niveau d'établissement. Employez n, ou corrigez 008/09.
  - when: {position: {008/09: ["b", "c", "e"]}, field: ["4XX", "5XX"]}
    check: {of: 008/09, avoids: "[bce]"}
    severity: warning
    note:
      en: A reference record or a node label has no tracings in 4XX or 5XX. Remove them, or correct the kind of record.
      fr: Une notice de renvoi ou de nœud n'a pas de rappels en 4XX ou 5XX. Retirez-les, ou corrigez le genre de notice.
  - when: {position: {008/09: ["b", "c"]}}
    unless: {position: {LDR/05: ["d", "o", "s", "x"]}, field: ["260", "664", "666"]}
    check: {of: 008/09, avoids: "[bc]"}
    severity: warning
    note:
      en: A reference record says where to look instead. Add a 260, 664 or 666, or correct the kind of record.
      fr: Une notice de renvoi indique où chercher. Ajoutez une zone 260, 664 ou 666, ou corrigez le genre de notice.
conventions: [codes-in-lowercase, every-position-filled]
examples:
  - fields: "008 240315#n#azannaabn###########a#aaa#####d"
    comment:
      en: An RDA name of one person, with references, usable as a main entry, an added entry or a subject.
      fr: >-
        Nom d'une seule personne selon RDA, avec renvois, utilisable en vedette principale, secondaire ou
        comme sujet.
  - fields:
      - "008 231102infanvnnbabn###########a#ana#####d"
      - "150 ##$aÉrablières"
      - "450 ##$aSucreries (Érablières)"
    comment:
      en: An RVM topical heading, for subjects only, that may be subdivided indirectly by place.
      fr: Nom commun du RVM, réservé aux sujets, qui admet une subdivision géographique indirecte.
    lang: fr
  - fields: ["008 250610nneaznaaaban###########n#ana#####c", "130 #0$aCoastal studies"]
    comment:
      en: A numbered monographic series with no references, from a cooperative program.
      fr: Collection monographique numérotée, sans renvois, issue d'un programme coopératif.
  - fields: ["008 220928#nfdnvnnbbbb###########n#ann#####d", "185 ##$vGuides pratiques"]
    comment:
      en: A form subdivision, which cannot be a heading by itself.
      fr: Subdivision de forme, qui ne peut être une vedette à elle seule.
    lang: fr
