# yaml-language-server: $schema=../metaschema.json
family: X00
use: heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    The name of a person or family, built the same way whether it is the main entry (100), a subject (600), an
    added entry (700) or a series entry (800). With a title in $t, the heading stands for a work. A name
    inside a phrase used as a subject goes in 650.
  fr: >-
    Nom d'une personne ou d'une famille, construit de la même façon en vedette principale (100), en
    vedette-matière (600), en vedette secondaire (700) ou en vedette de collection (800). Avec un titre en $t,
    la vedette désigne une œuvre. Un nom compris dans une expression employée comme sujet va en 650.
fields:
  "100":
    label: {en: Main entry - Personal name, fr: Vedette principale - Nom de personne}
    definition:
      en: >-
        The person or family chiefly responsible for the work, or the first named of several; for archives,
        also the one who gathered them or after whom they are named. A record has at most one 1XX; everyone
        else goes in 700.
      fr: >-
        Personne ou famille principalement responsable de l'œuvre, ou la première nommée s'il y en a
        plusieurs; pour des archives, aussi celle qui les a réunies ou dont elles portent le nom. Une notice
        compte au plus une zone 1XX; les autres noms vont en 700.
    repeatable: false
  "600":
    use: subdivided-heading
    label: {en: Subject added entry - Personal name, fr: Vedette-matière - Nom de personne}
    definition:
      en: >-
        A person or family that the resource is about, as in a biography. With $t, the subject is one of
        that person's works.
      fr: >-
        Personne ou famille dont traite la ressource, dans une biographie par exemple. Avec $t, le sujet
        est l'une des œuvres de cette personne.
    repeatable: true
  "700":
    label: {en: Added entry - Personal name, fr: Vedette secondaire - Nom de personne}
    definition:
      en: >-
        A person or family, other than the main entry, under whose name the resource should be found, such as a
        co-author, editor, translator, illustrator or performer. With $t, it names a work that is contained in the
        resource or related to it.
      fr: >-
        Personne ou famille, autre que la vedette principale, sous laquelle on doit pouvoir trouver la ressource,
        comme un coauteur, un éditeur intellectuel, un traducteur, un illustrateur ou un interprète. Avec $t, elle
        désigne une œuvre contenue dans la ressource ou liée à celle-ci.
    repeatable: true
  "800":
    label: {en: Series added entry - Personal name, fr: Vedette secondaire de collection - Nom de personne}
    definition:
      en: >-
        The searchable form of a series entered under a person's name, such as a novelist's cycle or
        collected works. The series as it appears on the resource goes in 490.
      fr: >-
        Forme interrogeable d'une collection établie à un nom de personne, comme un cycle romanesque ou
        des œuvres complètes. La collection telle qu'elle figure sur la ressource va en 490.
    repeatable: true
indicator1:
  - {use: type-of-personal-name-in-headings}
  - {only: ["800"], codes: {without: ["2"]}}
indicator2:
  - {use: undefined-in-main-entries, only: ["100"]}
  - {use: undefined, only: ["800"]}
  - {use: thesaurus-or-name-file-of-subject, only: ["600"]}
  - {use: type-of-added-entry, only: ["700"]}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c":
    - {use: titles-with-name}
    - only: ["100"]
      label: {en: Titles and words associated with a name, fr: Titres et autres qualificatifs associés au nom}
  "d": {use: dates-associated-with-name}
  "e":
    use: relator-term
    definition:
      en: >-
        What the person did, in words, such as author, editor or translator; in a subject, a word such as
        depicted. The same role as a code or URI goes in $4.
      fr: >-
        Rôle de la personne, en toutes lettres, comme auteur, éditeur intellectuel ou traducteur; dans une
        vedette-matière, un terme comme entité représentée. Le même rôle sous forme de code ou d'URI va en $4.
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium, only: ["600", "700", "800"]}
  "i":
    use: relationship-information
    only: ["700"]
    definition:
      en: >-
        Says how the entry relates to the resource described, in free words or a term from a list, such as
        "Adaptation of (work)". A catalogue shows it before the heading.
      fr: >-
        Dit le rapport de la vedette à la ressource décrite, en mots libres ou par un terme tiré d'une liste,
        comme « Adaptation de (œuvre) ». Le catalogue l'affiche devant la vedette.
    history:
      - {year: 2009, change: new}
  "j":
    use: attribution-qualifier
    history:
      - {year: 2000, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m":
    use: medium-of-performance-for-music
    only: ["600", "700", "800"]
    definition:
      en: >-
        The instruments or voices, as part of a musical work's title. Those named one after another share a
        subfield.
      fr: >-
        Instruments ou voix, comme élément du titre d'une œuvre musicale. Ceux qui sont nommés à la suite
        partagent une sous-zone.
  "n":
    use: part-number-of-work
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music, only: ["600", "700", "800"]}
  "p": {use: part-name-in-access-points}
  "q": {use: fuller-form-of-name}
  "r": {use: key-for-music, only: ["600", "700", "800"]}
  "s": {use: version-in-headings, only: ["600", "700", "800"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["600"]}
    - {use: volume-sequential-designation, only: ["800"]}
  "w": {use: bibliographic-number, only: ["800"]}
  "x":
    - {use: general-subdivision, only: ["600"]}
    - use: issn
      only: ["700", "800"]
      history:
        - {year: 2008, change: new, only: ["800"]}
  "y":
    - {use: chronological-subdivision, only: ["600"]}
    - {use: data-provenance, only: ["800"]}
  "z": {use: geographic-subdivision, only: ["600"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    - use: source-of-heading
      only: ["100", "700", "800"]
      history:
        - {year: 2019, change: new}
    - {use: source-of-subject, only: ["600"]}
  "3":
    use: materials-specified
    only: ["600", "700", "800"]
    history:
      - {year: 2008, change: new, only: ["800"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["700"], repeatable: false}
    - use: institution
      only: ["800"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["100", "600", "700"]}
    - {use: series-control, only: ["800"]}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["600"]}
  - {use: numeration-goes-with-forename}
conventions:
  - {use: final-punctuation-in-entries, only: ["100", "700", "800"]}
  - {use: final-punctuation-in-lc-subjects, only: ["600"]}
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - {use: no-mark-before-subdivision, only: ["600"]}
  - space-between-personal-initials
  - label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: >-
        An article that begins the name is sometimes left out, unless the heading should file under it; so may
        one that begins a title or the name of a part. Opening diacritics and special characters are kept,
        though sorting usually ignores them.
      fr: >-
        L'article par lequel commence le nom est parfois omis, sauf si la vedette doit se classer à cet
        article; celui d'un titre ou d'un nom de partie peut l'être aussi. Les signes diacritiques et
        caractères spéciaux du début sont conservés, bien que le tri les ignore d'ordinaire.
  - {use: dash-shown-before-subdivisions, only: ["600"]}
examples:
  - fields: "100 1#$aMontgomery, L. M.$q(Lucy Maud),$d1874-1942,$eauthor."
    comment:
      en: A surname first, with the initials spelled out in $q.
      fr: Un nom de famille en tête, avec les initiales développées en $q.
  - fields: "100 1#$aNelligan, Émile,$d1879-1941,$eauteur.$4aut"
    comment:
      en: The role in words and as a code. The period comes before $4.
      fr: Le rôle en toutes lettres et en code. Le point précède $4.
    lang: fr
  - fields: "100 0#$aLouis$bXIV,$croi de France,$d1638-1715,$eauteur."
    comment:
      en: A monarch, entered under forename, with numeral and title.
      fr: Un souverain, établi à son prénom, avec son numéro et son titre.
    lang: fr
  - fields: "100 3#$aMolson (Family :$cMontréal, Québec),$ecreator."
    comment:
      en: A family as the creator of its papers.
      fr: Une famille, créatrice de son fonds d'archives.
  - fields: "100 0#$aCanaletto,$d1697-1768,$jFollower of,$eartist."
    comment:
      en: An unknown painter, identified by the master whom he imitated.
      fr: Un peintre inconnu, désigné par le maître qu'il imitait.
  - fields: "600 10$aThoreau, Henry David,$d1817-1862.$tWalden."
    comment:
      en: "A study of one work: the author, then the title in $t."
      fr: "Étude d'une œuvre : l'auteur, puis le titre en $t."
  - fields: "600 16$aConan, Laure,$d1845-1924$xCritique et interprétation."
    comment:
      en: A Canadian heading in French. No mark comes before the subdivision.
      fr: Une vedette canadienne en français. Aucun signe ne précède la subdivision.
    lang: fr
  - fields: "600 06$aHildegarde,$cde Bingen, sainte,$d1098-1179$vRomans, nouvelles, etc."
    comment:
      en: A novel about a person known by her forename.
      fr: Un roman sur une personne connue sous son prénom.
    lang: fr
  - fields: "600 30$aBrontë family$xHomes and haunts$zEngland$zHaworth."
    comment:
      en: A family, narrowed by topic and place.
      fr: Une famille, avec une subdivision de sujet et un lieu.
  - fields: "600 17$aCurie, Marie,$d1867-1934,$edepicted.$2fast"
    comment:
      en: The sitter of a portrait, from a vocabulary named in $2.
      fr: La personne que montre un portrait, d'après un vocabulaire nommé en $2.
  - fields: "700 1#$aTenniel, John,$d1820-1914,$eillustrator."
    comment:
      en: A contributor, with his role.
      fr: Un collaborateur, avec son rôle.
  - fields: "700 1#$aBaudelaire, Charles,$d1821-1867,$etraducteur.$4trl"
    comment:
      en: A translator, with the role in words and as a code.
      fr: Un traducteur, avec son rôle en toutes lettres et en code.
    lang: fr
  - fields: "700 12$aSchubert, Franz,$d1797-1828.$tQuintets,$mviolins (2), viola, cellos (2),$nD. 956,$rC major."
    comment:
      en: One of the works on a recording, so the second indicator is 2.
      fr: L'une des œuvres d'un enregistrement, d'où la valeur 2 du second indicateur.
  - fields: "700 0#$iAdaptation de (œuvre) :$aHomère.$tOdyssée."
    comment:
      en: A related work that the resource does not contain; $i says how they are related.
      fr: Une œuvre liée que la ressource ne contient pas; $i précise la relation.
    lang: fr
  - fields: "700 3#$aRedpath (Family),$eformer owner.$5CaQMM"
    comment:
      en: A family that once owned one library's copy.
      fr: Une famille qui a possédé l'exemplaire d'une bibliothèque.
  - "800 1#$aTrollope, Anthony,$d1815-1882.$tChronicles of Barsetshire ;$v2."
  - "800 1#$aZola, Émile,$d1840-1902.$tRougon-Macquart ;$v13."
