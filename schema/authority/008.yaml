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
    codes:
      "#": {en: Not subdivided geographically, fr: Sans subdivision géographique}
      "d": {en: Subdivided geographically - Direct, fr: Subdivision géographique - Directe}
      "i": {en: Subdivided geographically - Indirect, fr: Subdivision géographique - Indirecte}
      "n": {use: not-applicable}
      "|": {use: fill}
  "07":
    label: {en: Romanization scheme, fr: Système de romanisation}
    codes:
      "a":
        label: {en: International standard, fr: Norme internationale}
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
        history:
          - year: 1997
            change: redefined
            was: {label: {en: Larousse, fr: Larousse, machine_translated: true}}
            scope: can-marc
      "c":
        label:
          en: National library association standard
          fr: Norme de l'association nationale de bibliothèques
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
        en: Conventional romanization or conventional form of name in language of cataloging agency
        fr: Romanisation ou forme conventionnelle du nom dans la langue de l'agence de catalogage
      "n": {use: not-applicable}
      "x":
        label: {en: Not romanized, fr: Non romanisée, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "|": {use: fill}
  "08":
    label: {en: Language of catalog, fr: Langue du catalogage}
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
    codes:
      "a": {en: Established heading, fr: Vedette établie}
      "b": {en: Untraced reference, fr: Renvoi sans rappel}
      "c": {en: Traced reference, fr: Renvoi avec rappel}
      "d": {en: Subdivision, fr: Subdivision}
      "e": {en: Node label, fr: Nœud}
      "f": {en: Established heading and subdivision, fr: Vedette et subdivision établies}
      "g": {en: Reference and subdivision, fr: Renvoi et subdivision}
      "|": {use: fill}
  "10":
    label: {en: Descriptive cataloging rules, fr: Règles de catalogage descriptif, machine_translated: true}
    codes:
      "a": {en: Earlier rules, fr: Règles antérieures}
      "b": {en: AACR 1, fr: RCAA 1}
      "c":
        label: {en: AACR 2, fr: RCAA 2}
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
      "n": {use: not-applicable}
      "u":
        label: {en: Unknown, fr: Inconnues}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "x":
        label: {en: No specific rules, fr: Aucune règle particulière, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "z": {en: Other, fr: Autres}
      "|": {use: fill}
  "11":
    label: {en: Subject heading system/thesaurus, fr: Système de vedettes-matière/thésaurus}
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
      "n": {use: not-applicable}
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
      "z": {use: other}
      "|": {use: fill}
  "12":
    label: {en: Type of series, fr: Type de collection}
    codes:
      "a": {en: Monographic series, fr: Collection monographique}
      "b": {en: Multipart item, fr: Document en plusieurs parties}
      "c": {en: Series-like phrase, fr: Phrase analogue à une collection}
      "n": {use: not-applicable}
      "z": {use: other}
      "|": {use: fill}
  "13":
    label: {en: Numbered or unnumbered series, fr: Collection numérotée ou non numérotée}
    codes:
      "a": {en: Numbered, fr: Numérotée}
      "b": {en: Unnumbered, fr: Non numérotée}
      "c": {en: Numbering varies, fr: Numérotation variable}
      "n": {use: not-applicable}
      "|": {use: fill}
  "14":
    label:
      en: Heading use - Main or added entry
      fr: Utilisation de la vedette - Vedette principale ou secondaire
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a": {en: Appropriate, fr: Appropriée}
      "b": {en: Not appropriate, fr: Non appropriée}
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
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a": {en: Appropriate, fr: Appropriée}
      "b": {en: Not appropriate, fr: Non appropriée}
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
    codes:
      "#":
        label: {en: Undetermined, fr: Indéterminé}
        history:
          - {change: obsolete}
      "a": {en: Appropriate, fr: Appropriée}
      "b": {en: Not appropriate, fr: Non appropriée}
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
    codes:
      "#": {en: Not a government agency, fr: N'est pas un organisme gouvernemental, machine_translated: true}
      "a": {en: Autonomous or semi-autonomous component, fr: Élément autonome ou semi-autonome}
      "c": {en: Multilocal, fr: Multilocal}
      "f": {en: Federal/national, fr: Fédéral/national}
      "i":
        en: International intergovernmental
        fr: International intergouvernemental
        machine_translated: true
      "l": {en: Local, fr: Local}
      "m": {en: Multistate, fr: Groupe interprovincial}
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
        en: Tracings are not necessarily consistent with the heading
        fr: Rappels non nécessairement conformes à la vedette
      "n": {use: not-applicable}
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
    codes:
      "a": {en: Differentiated personal name, fr: Nom de personne différencié}
      "b": {en: Undifferentiated personal name, fr: Nom de personne non différencié}
      "n": {use: not-applicable}
      "|": {use: fill}
  "33":
    use: level-of-establishment
    codes:
      "b": {en: Memorandum, fr: Mémorandum, machine_translated: true}
      "d": {en: Preliminary, fr: Préliminaire}
      "n": {use: not-applicable}
  "34-37": {use: undefined, formerly: []}
  "35-37":
    label: {en: Language of heading code, fr: Code de langue de la vedette, machine_translated: true}
    history:
      - {year: 1986, change: obsolete}
  "38": {use: modified-record}
  "39":
    label: {en: Cataloging source, fr: Source du catalogage}
    codes:
      "#":
        label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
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
      "c": {en: Cooperative cataloging program, fr: Programme de catalogage coopératif}
      "d": {use: other}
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
      "u": {en: Unknown, fr: Inconnue}
      "v":
        label: {en: Université Laval, fr: Université Laval, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "|": {use: fill}
  "40": {use: fill-character-usage}
examples:
  - "008 240315nneazannaabn##########|a#aaa#####d"
  - "008 231102infanvnnbabn###########a#ana#####d"
