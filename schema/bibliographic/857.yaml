# yaml-language-server: $schema=../metaschema.json
tag: "857"
label: {en: Electronic archive location and access, fr: Emplacement et accès aux archives électroniques}
definition:
  en: >-
    A link to a copy preserved in a web archive or digital repository, with who keeps it, the dates
    covered and how complete it is. The live address goes in 856.
  fr: >-
    Lien vers une copie préservée dans des archives du Web ou un dépôt numérique, avec l'organisme qui la
    conserve, les dates couvertes et son degré d'exhaustivité. L'adresse active va en 856.
repeatable: true
indicator1: {use: access-method}
indicator2:
  use: relationship
  codes:
    "0":
      definition:
        en: >-
          The record describes an electronic resource, and the link leads to an archived copy of the whole of it.
        fr: >-
          La notice décrit une ressource électronique, et le lien mène à une copie archivée de sa totalité.
    "1":
      definition:
        en: >-
          The record describes a tangible resource, such as a printed book or a CD-ROM, and the link leads to an
          archived electronic version of it.
        fr: >-
          La notice décrit une ressource matérielle, comme un livre imprimé ou un cédérom, et le lien mène à sa
          version électronique archivée.
    "3":
      definition:
        en: >-
          The link leads to an archived part of the electronic resource described, such as a chapter, even if
          several such links add up to the whole. $3 can name the part.
        fr: >-
          Le lien mène à une partie archivée de la ressource électronique décrite, comme un chapitre, même si
          plusieurs de ces liens en forment la totalité. La sous-zone $3 peut nommer la partie.
    "4":
      definition:
        en: >-
          The link leads to an archived electronic version of a part of a tangible resource, such as the table of
          contents of a printed book.
        fr: >-
          Le lien mène à la version électronique archivée d'une partie d'une ressource matérielle, comme la table
          des matières d'un livre imprimé.
subfields:
  "b":
    label: {en: Name of archiving agency, fr: Nom de l'agence d'archivage}
    definition:
      en: The organization that runs the archive or repository.
      fr: Organisme qui gère les archives ou le dépôt.
    repeatable: false
  "c":
    label:
      en: Name of Web archive or digital archive repository
      fr: Nom du site d'archives Web ou du référentiel d'archives numériques
    definition:
      en: What the archive or repository itself is called. Each one that holds a copy takes its own field.
      fr: Nom des archives ou du dépôt eux-mêmes. Chacun de ceux qui conservent une copie occupe sa propre zone.
    repeatable: false
  "d":
    label: {en: Date range of archived material, fr: Étendue de dates du matériel d'archives}
    definition:
      en: >-
        The dates of issue that the archive covers, in Extended Date/Time Format (EDTF): 2012/2019, or 2012/..
        while archiving goes on. Semicolons separate several ranges.
      fr: >-
        Dates de parution que couvrent les archives, au format EDTF (Extended Date/Time Format) : 2012/2019,
        ou 2012/.. tant que l'archivage se poursuit. Des points-virgules séparent plusieurs tranches.
    repeatable: false
  "e": {use: data-provenance, history: []}
  "f":
    label: {en: Archive completeness, fr: Intégralité des archives}
    definition:
      en: >-
        How often or how many times the resource was harvested, from which a reader can judge how complete the
        copy is. Date any count.
      fr: >-
        Fréquence ou nombre des moissonnages de la ressource, d'après lesquels on peut juger si la copie est
        complète. Un nombre s'accompagne de la date du relevé.
    repeatable: false
  "g": {use: persistent-identifier}
  "h":
    use: non-functioning-uri
    definition:
      en: The address of an archive or repository that no longer exists. A note in $x or $z may say since when.
      fr: Adresse d'archives ou d'un dépôt qui n'existent plus. Une note en $x ou en $z peut préciser depuis quand.
  "l": {use: standardized-access-terms}
  "m": {use: contact-for-access-assistance}
  "n": {use: terms-governing-access}
  "q": {use: electronic-format-type}
  "r": {use: standardized-use-terms}
  "s": {use: file-size}
  "t": {use: use-terms, repeatable: true}
  "u":
    use: uri
    definition:
      en: The address of the archived copy, usually a URL.
      fr: Adresse de la copie archivée, d'ordinaire un URL.
  "x": {use: nonpublic-note}
  "y": {use: link-text}
  "z": {use: public-note}
  "2":
    label: {en: Access method, fr: Méthode d'accès}
    definition:
      en: >-
        The protocol, as a code from the MARC list of electronic access methods. Give it only with first
        indicator 7.
      fr: >-
        Protocole, sous forme de code tiré de la liste MARC des méthodes d'accès électronique. On ne le donne
        qu'avec la valeur 7 du premier indicateur.
    repeatable: false
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7":
    label: {en: Access status, fr: Statut d'accès}
    definition:
      en: >-
        One character, true of every $u in the field: 0 for open access (free to all, with no login), 1 for
        restricted access, u for unspecified, z for other.
      fr: >-
        Un caractère, valable pour toutes les sous-zones $u de la zone : 0 pour le libre accès (gratuit pour
        tous, sans identification), 1 pour un accès restreint, u pour non précisé, z pour autre.
    repeatable: false
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
  - check:
      of: "d"
      pattern: '[0-9XT:Z+?~%./,; \[\]{}\-]+'
      form:
        en: EDTF dates, such as 2019-05/2021
        fr: des dates EDTF, comme 2019-05/2021
    severity: notice
    note:
      en: Give the dates of the archived material in digits, with a slash in a range and a semicolon between ranges.
      fr: >-
        Donnez en chiffres les dates du contenu archivé, avec une barre oblique dans une période et un point-virgule
        entre les périodes.
examples:
  - "857 4#$bLibrary and Archives Canada$d2012/2019$fCaptured twice a year$uhttps://example.org/archive/4417"
  - "857 4#$bBibliothèque et Archives nationales du Québec$d2015/2022$uhttps://example.org/archives/5623$70"
history:
  - {year: 2023, change: new}
