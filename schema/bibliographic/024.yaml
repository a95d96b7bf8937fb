# yaml-language-server: $schema=../metaschema.json
tag: "024"
label: {en: Other standard identifier, fr: Autre identificateur normalisé, machine_translated: true}
definition:
  en: >-
    A standard identifier with no field of its own, such as a UPC, EAN, ISMN, ISRC or DOI. The first
    indicator, or $2, says which kind it is.
  fr: >-
    Identifiant normalisé qui n'a pas de zone propre, comme un CUP, un EAN, un ISMN, un ISRC ou un DOI. Le
    premier indicateur, ou la sous-zone $2, en précise le genre.
repeatable: true
indicator1:
  label:
    en: Type of standard number or code
    fr: Type de numéro ou de code normalisé
    machine_translated: true
  definition:
    en: >-
      Which kind of identifier the field holds. One that has no value of its own, such as a DOI, takes 7 and a
      code in $2.
    fr: >-
      Genre d'identifiant que contient la zone. Celui qui n'a pas de valeur propre, comme un DOI, prend 7 et
      un code en $2.
  codes:
    "0":
      label: {en: International Standard Recording Code, fr: Code international normalisé d'enregistrement (ISRC)}
      definition:
        en: "The ISRC of a recording: twelve characters for the country, first owner, year and recording."
        fr: >-
          ISRC d'un enregistrement : douze caractères pour le pays, le premier propriétaire, l'année et
          l'enregistrement.
    "1":
      label: {en: Universal Product Code, fr: Code universel des produits (CUP)}
      definition:
        en: >-
          The UPC, a twelve-digit bar code. Every digit is entered, including those that stand to either side
          of the bars.
        fr: >-
          CUP, code à barres de douze chiffres. On les saisit tous, y compris ceux qui se trouvent de part et
          d'autre des barres.
    "2":
      label: {en: International Standard Music Number, fr: Numéro international normalisé de la musique (ISMN)}
      definition:
        en: >-
          The ISMN of published music: M and nine digits before 2008, and since then thirteen digits that
          start with 9790.
        fr: >-
          ISMN d'une publication musicale : M et neuf chiffres avant 2008; depuis, treize chiffres commençant
          par 9790.
    "3":
      label: {en: International Article Number, fr: Numéro international des articles (EAN)}
      definition:
        en: The EAN, a thirteen-digit bar code.
        fr: EAN, code à barres de treize chiffres.
    "4":
      label: {en: Serial Item and Contribution Identifier, fr: Serial Item and Contribution Identifier (SICI)}
      definition:
        en: The SICI, which builds on an ISSN to identify one issue of a serial or one article in it.
        fr: SICI, qui part d'un ISSN pour désigner un numéro d'une publication en série ou l'un de ses articles.
    "7": {use: source-in-subfield-2}
    "8":
      label:
        en: Unspecified type of standard number or code
        fr: Type de numéro ou de code normalisé non précisé
        machine_translated: true
      definition: {en: The kind of identifier is not stated., fr: Le genre d'identifiant n'est pas précisé.}
indicator2:
  label: {en: Difference indicator, fr: Indicateur de différence, machine_translated: true}
  definition:
    en: Whether the number read by a scanner differs from the one printed for the eye.
    fr: Indique si le numéro lu par un lecteur optique diffère du numéro imprimé en clair.
  codes:
    "#":
      use: no-information-provided
      definition:
        en: The two were not compared, or there is nothing to scan.
        fr: Les deux formes n'ont pas été comparées, ou il n'y a rien à lire au lecteur optique.
    "0": {en: No difference, fr: Aucune différence}
    "1": {en: Difference, fr: Différence}
  history:
    - {year: 1993, change: new}
subfields:
  "a": {use: standard-number-or-code}
  "b":
    label: {en: Additional codes following the standard number, fr: Chiffres suivant le numéro normalisé}
    history:
      - {change: obsolete, successor: "$d", repair: add-on-code}
  "c":
    use: terms-of-availability
    definition:
      en: The price, or a few words on how it can be had. It is given only beside a number in $a.
      fr: Le prix, ou quelques mots sur les conditions d'obtention. Ne se donne qu'avec un numéro en $a.
  "d":
    use: additional-codes
    definition:
      en: >-
        Optional digits to the right of the number or code, such as the add-on of a bar code that gives a price or
        an issue.
      fr: >-
        Chiffres facultatifs placés à droite du numéro ou du code, comme le complément d'un code à barres qui donne
        un prix ou une livraison.
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z": {use: invalid-standard-number}
  "2":
    label: {en: Source of number or code, fr: Source du numéro ou du code}
    definition:
      en: The code of the kind of identifier, such as doi. It goes only with first indicator 7.
      fr: Code du genre d'identifiant, comme doi. Ne s'emploie qu'avec le premier indicateur 7.
    repeatable: false
    codelist: standard-identifier-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {indicator1: "0"}
    check:
      of: ["a"]
      pattern: "[A-Z]{2}[0-9A-Z]{3}[0-9]{7}([ .,].*)?"
      form:
        en: an ISRC of 12 characters, without hyphens
        fr: un ISRC de 12 caractères, sans traits d'union
  - when: {indicator1: "1"}
    check:
      of: ["a"]
      pattern: "[0-9]{10}([0-9]{2})?([ .,].*)?"
      form:
        en: a UPC of 12 digits, or its middle 10, without hyphens or spaces
        fr: un CUP de 12 chiffres, ou ses 10 chiffres centraux, sans traits d'union ni espaces
  - when: {indicator1: "2"}
    check:
      of: ["a"]
      pattern: "(M|9790)[0-9]{9}([ .,].*)?"
      form:
        en: "an ISMN: M or 9790, then 9 digits, without hyphens"
        fr: "un ISMN : M ou 9790, puis 9 chiffres, sans traits d'union"
  - {when: {indicator1: "3"}, check: {of: ["a"], checksum: ean}}
  - {use: source-goes-with-first-indicator-7}
  - when: {subfield: "c"}
    count: {of: ["a", "z"], min: 1}
    severity: warning
    note:
      en: Terms of availability go with a number. Add it, or move them to 037.
      fr: Les modalités de disponibilité accompagnent un numéro. Ajoutez-le, ou mettez-les en 037.
conventions:
  - no-period-after-code
  - qualifier-shown-in-parentheses
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        An ISRC, UPC, ISMN or EAN is typed without hyphens, spaces or label. A display may add them by the
        first indicator, and mark a number in $z as invalid.
      fr: >-
        Un ISRC, un CUP, un ISMN ou un EAN se saisit sans traits d'union, espaces ni libellé. L'affichage peut
        les ajouter d'après le premier indicateur, et signaler comme invalide un numéro en $z.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A SICI keeps the marks that separate its parts; only its label is left to the display.
      fr: Un SICI garde les signes qui en séparent les parties; seul son libellé est laissé à l'affichage.
examples:
  - fields: "024 7#$a10.5555/pond.2025.014$2doi"
    comment: {en: A DOI has no indicator value of its own., fr: Le DOI n'a pas de valeur d'indicateur propre.}
  - fields: "024 2#$a9790900154323$q(partition)"
    comment: {en: The ISMN of a score., fr: L'ISMN d'une partition.}
    lang: fr
  - fields: "024 10$a628451902379"
    comment:
      en: A disc's UPC, which scans as it reads.
      fr: Le CUP d'un disque, identique au lecteur optique et en clair.
  - fields: "024 3#$a3760128450190$d01$q(coffret)"
    comment: {en: An EAN with its add-on digits., fr: Un EAN et ses chiffres complémentaires.}
    lang: fr
  - fields: "024 0#$aCAH7R2400112$zCAH7R2400121"
    comment:
      en: The ISRC of a track, and a misprinted one.
      fr: L'ISRC d'une plage, et un code mal imprimé.
  - fields: "024 8#$a4471902655"
    comment:
      en: A number on the item whose kind is not known.
      fr: Un numéro présent sur le document, de genre inconnu.
  - fields: "024 11$a628451902447"
    comment:
      en: A UPC whose bars scan as another number than the one printed.
      fr: Un CUP dont les barres donnent un autre numéro que celui qui est imprimé.
