# yaml-language-server: $schema=../metaschema.json
family: X30
use: heading
label: {en: Uniform titles, fr: Titres uniformes, machine_translated: true}
definition:
  en: >-
    The established title of a work that is not entered under a name, such as a sacred text, an anonymous
    classic, a film or a serial. It is built the same way in 130, 630, 730 and 830.
  fr: >-
    Titre établi d'une œuvre qui n'est pas inscrite sous un nom, comme un texte sacré, un classique
    anonyme, un film ou une publication en série. Il se construit de la même façon en 130, 630, 730 et
    830.
fields:
  "130":
    label: {en: Main entry - Uniform title, fr: Vedette principale - Titre uniforme}
    definition:
      en: >-
        The established title of a work that has no name as main entry. It gathers editions published
        under different titles, or tells apart works with the same one; under a 100, 110 or 111, use 240.
      fr: >-
        Titre établi d'une œuvre sans nom en vedette principale. Il regroupe les éditions parues sous des
        titres différents ou distingue des œuvres homonymes; en présence d'une zone 100, 110 ou 111, on
        emploie la zone 240.
    repeatable: false
  "630":
    use: subdivided-heading
    label: {en: Subject added entry - Uniform title, fr: Vedette-matière - Titre uniforme}
    definition:
      en: >-
        A work that the resource is about, when that work is known by title alone. A work entered under
        its author goes in 600, 610 or 611 with $t.
      fr: >-
        Œuvre dont traite la ressource, lorsqu'elle est désignée par son seul titre. Une œuvre inscrite
        sous son auteur va en 600, 610 ou 611 avec $t.
    repeatable: true
  "730":
    label: {en: Added entry - Uniform title, fr: Vedette secondaire - Titre uniforme}
    definition:
      en: >-
        The established title of a work that is contained in the resource or related to it, when that work
        has no name as main entry. A title that is not controlled goes in 740.
      fr: >-
        Titre établi d'une œuvre contenue dans la ressource ou liée à celle-ci, lorsque cette œuvre n'a
        pas de nom en vedette principale. Un titre non contrôlé va en 740.
    repeatable: true
  "830":
    label: {en: Series added entry - Uniform title, fr: Vedette secondaire de collection - Titre uniforme}
    definition:
      en: >-
        The searchable form of a series entered under its title, as most are. It keeps the volumes
        together however their statements in 490 vary.
      fr: >-
        Forme interrogeable d'une collection établie à son titre, comme le sont la plupart. Elle en
        regroupe les volumes malgré les variations de la mention en 490.
    repeatable: true
indicator1:
  - {use: nonfiling-characters, only: ["130", "630", "730"]}
  - {use: undefined, only: ["830"]}
indicator2:
  - {use: undefined-in-main-entries, only: ["130"]}
  - {use: thesaurus-or-name-file-of-subject, only: ["630"]}
  - {use: type-of-added-entry, only: ["730"]}
  - {use: nonfiling-digit, only: ["830"], codes: {without: ["#"]}}
subfields:
  "a":
    use: uniform-title
    definition:
      en: >-
        The title chosen to stand for the work. A qualifier in parentheses stays in this subfield, except for
        the date of a treaty, which goes in $d.
      fr: >-
        Titre retenu pour désigner l'œuvre. Un qualificatif entre parenthèses reste dans cette sous-zone, sauf
        la date d'un traité, qui va en $d.
  "d":
    use: date-of-treaty-signing
    history:
      - {year: 1980, change: new}
  "e":
    use: subject-relator-term
    only: ["630"]
    history:
      - {year: 2005, change: new}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    use: relationship-information
    only: ["730"]
    definition:
      en: >-
        Says how the entry relates to the resource described, in free words or a term from a list, such as
        "Adaptation of (work)". A catalogue shows it before the heading.
      fr: >-
        Dit le rapport de la vedette à la ressource décrite, en mots libres ou par un terme tiré d'une liste,
        comme « Adaptation de (œuvre) ». Le catalogue l'affiche devant la vedette.
    history:
      - {year: 2009, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n":
    use: part-number-of-work
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-in-access-points}
  "r": {use: key-for-music}
  "s":
    use: version-in-headings
    definition:
      en: The translation, edition or other version meant, as with the versions of the Bible.
      fr: Traduction, édition ou autre version visée, comme pour les versions de la Bible.
  "t":
    use: title-of-work
    definition:
      en: The title as the title page gives it, after the uniform title. It is seldom needed.
      fr: Titre tel que le donne la page de titre, à la suite du titre uniforme. Il sert rarement.
  "v":
    - {use: form-subdivision, only: ["630"]}
    - {use: volume-sequential-designation, only: ["830"]}
  "w": {use: bibliographic-number, only: ["830"]}
  "x":
    - {use: general-subdivision, only: ["630"]}
    - use: issn
      only: ["730", "830"]
      history:
        - {year: 2008, change: new, only: ["830"]}
  "y":
    - {use: chronological-subdivision, only: ["630"]}
    - {use: data-provenance, only: ["830"]}
  "z": {use: geographic-subdivision, only: ["630"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    - use: source-of-heading
      only: ["130", "730", "830"]
      history:
        - {year: 2019, change: new}
    - {use: source-of-subject, only: ["630"]}
  "3":
    use: materials-specified
    only: ["630", "730", "830"]
    history:
      - {year: 2008, change: new, only: ["830"]}
  "4":
    use: [relationship, holds-relator]
    only: ["630", "730"]
    history:
      - {year: 2005, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}
      - {year: 2018, change: new, only: ["730"]}
  "5":
    - {use: institution, only: ["730"], repeatable: false}
    - use: institution
      only: ["830"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["130", "630", "730"]}
    - {use: series-control, only: ["830"]}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["630"]}
conventions:
  - {use: nonfiling-in-indicator-2, only: ["830"]}
  - {use: nonfiling-in-indicator-1, only: ["130", "630", "730"]}
  - {use: final-punctuation-in-entries, only: ["130", "730", "830"]}
  - {use: final-punctuation-in-lc-subjects, only: ["630"]}
  - heading-punctuated-by-its-rules
  - mark-inside-closing-quote
  - {use: no-mark-before-subdivision, only: ["630"]}
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - {use: dash-shown-before-subdivisions, only: ["630"]}
examples:
  - "130 0#$aMabinogion.$lEnglish."
  - "130 0#$aRoman de Renart.$kExtraits."
  - fields: "630 00$aMabinogion$xCriticism, Textual."
    comment:
      en: An anonymous work, with a topical subdivision.
      fr: Une œuvre anonyme, avec une subdivision de sujet.
  - fields: "630 06$aBible.$pPsaumes$vCommentaires."
    comment:
      en: A part of a work in $p, then a form subdivision.
      fr: Une partie d'une œuvre en $p, puis une subdivision de forme.
    lang: fr
  - fields: "630 06$aTraité d'Utrecht$d(1713)"
    comment:
      en: A treaty, with the year of its signing. The parenthesis ends the field.
      fr: Un traité, avec l'année de sa signature. La parenthèse termine la zone.
    lang: fr
  - fields: "630 07$aMetropolis (Motion picture : 1927)$2fast"
    comment:
      en: A film, whose qualifier stays in $a.
      fr: Un film, dont le qualificatif reste en $a.
  - fields: "630 00$aBible.$lGerman$xVersions$xLuther."
    comment:
      en: >-
        One translation: its language in $l, then subdivisions that name the version.
      fr: >-
        Une traduction : sa langue en $l, puis des subdivisions qui nomment la version.
  - "730 02$aSir Gawain and the Green Knight."
  - "730 0#$iAdaptation de (œuvre) :$aRoman de Renart."
  - fields:
      - "830 #0$aNaturalist's shelf ;$vno. 31."
      - "490 1#$aThe naturalist's shelf ;$vno. 31"
    comment:
      en: The entry drops the article that the series statement keeps.
      fr: La vedette omet l'article que garde la mention de collection.
  - fields:
      - "830 #0$aGuides de terrain (Rimouski, Québec) ;$v7."
      - "490 1#$aGuides de terrain ;$v7"
    comment:
      en: A qualifier tells this series from others with the same title.
      fr: Un qualificatif distingue cette collection de ses homonymes.
    lang: fr
  - fields: "830 #0$aStudies in transport history.$nSeries B,$pCanals and waterways ;$vv. 6."
    comment: {en: A subseries with a number and a name., fr: Une sous-collection avec son numéro et son nom.}
  - fields: "830 #4$aLes cahiers du patrimoine maritime ;$v12.$x2817-5166"
    comment:
      en: The article is kept, so four characters are skipped in sorting. $x gives the ISSN.
      fr: L'article étant conservé, quatre caractères sont ignorés au classement. La sous-zone $x donne l'ISSN.
    lang: fr
  - fields: "830 #0$3<1998-2004>$aHarbour statistics.$w(OCoLC)1402738520"
    comment:
      en: A series to which only some years belong, linked to its own record.
      fr: Une collection dont ne font partie que certaines années, liée à sa propre notice.
