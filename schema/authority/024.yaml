# yaml-language-server: $schema=../metaschema.json
tag: "024"
label: {en: Other standard identifier, fr: Autre identificateur normalisé, machine_translated: true}
definition:
  en: >-
    An identifier of the person, body, place or work itself, such as an ISNI, an ORCID or an ISWC. Numbers
    that identify the record belong in 010, 016 or 035.
  fr: >-
    Identifiant de la personne, de la collectivité, du lieu ou de l'œuvre même, par exemple un ISNI, un
    ORCID ou un ISWC. Les numéros qui identifient la notice vont en 010, 016 ou 035.
repeatable: true
indicator1:
  label:
    en: Type of standard number or code
    fr: Type de numéro ou de code normalisé
    machine_translated: true
  definition:
    en: 7 when the kind of identifier has a code for $2; otherwise 8.
    fr: 7 si le genre d'identifiant a un code pour la sous-zone $2; sinon, 8.
  codes:
    "7": {use: source-in-subfield-2}
    "8":
      label:
        en: Unspecified type of standard number or code
        fr: Type de numéro ou de code normalisé non précisé
        machine_translated: true
      definition:
        en: The field does not say which system the identifier belongs to, and has no $2.
        fr: La zone ne dit pas à quel système appartient l'identifiant, et n'a pas de $2.
indicator2: {use: undefined}
subfields:
  "a":
    use: standard-number-or-code
    definition:
      en: The identifier, in the form that its agency sets. A URI that can be followed goes in $0 or $1 instead.
      fr: Identifiant, sous la forme que fixe son agence. Un URI que l'on peut suivre va plutôt en $0 ou $1.
  "c":
    use: terms-of-availability
    definition:
      en: The price or other conditions on which the thing identified can be had.
      fr: Prix ou autres conditions auxquelles on peut se procurer ce qui est identifié.
  "d":
    use: additional-codes
    definition:
      en: Optional digits that come after the identifier proper.
      fr: Chiffres facultatifs qui viennent après l'identifiant proprement dit.
  "q":
    use: qualifying-information
    definition:
      en: A few words on what the identifier in $a or $z applies to.
      fr: Quelques mots sur ce à quoi s'applique l'identifiant donné en $a ou $z.
    history:
      - {year: 2013, change: new}
  "z":
    use: invalid-standard-number
    definition:
      en: An identifier that is wrong or withdrawn. It may stand alone when no valid one is known.
      fr: Identifiant erroné ou retiré. Il peut figurer seul si l'on n'en connaît pas de valide.
  "0":
    use: authority-number
    definition:
      en: >-
        A URI that leads to a description of the entity's name, such as an authority record. A plain string
        of characters goes in $a.
      fr: >-
        URI qui mène à une description du nom de l'entité, par exemple une notice d'autorité. Une simple
        chaîne de caractères va en $a.
    repeatable: false
    history:
      - {year: 2019, change: new}
  "1":
    use: real-world-object-uri
    repeatable: false
    history:
      - {year: 2019, change: new}
  "2":
    use: source
    definition:
      en: >-
        The code of the identifier system, such as isni or orcid. Identifiers from different systems go in
        separate fields.
      fr: >-
        Code du système d'identifiants, par exemple isni ou orcid. Les identifiants de systèmes différents
        vont dans des zones distinctes.
    codelist: standard-identifier-sources
    history:
      - year: 2019
        change: renamed
        was: {label: {en: Source of number or code, fr: Source du numéro ou du code}}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  # A URI in $0 or $1 shows its own source.
  - {when: {indicator1: "7", subfield: ["a", "z"]}, require: ["2"]}
  - {unless: {indicator1: "7"}, forbid: ["2"]}
conventions: [no-period-after-code]
examples:
  - fields: "024 7#$aQ36322$2wikidata"
    comment:
      en: An identifier, with its system named in $2.
      fr: Un identifiant, dont le système est nommé en $2.
  - fields: "024 7#$a102333412$2viaf"
    comment:
      en: The same person in another system takes another field.
      fr: La même personne dans un autre système demande une autre zone.
  - fields:
      - "024 7#$aQ535$1http://www.wikidata.org/entity/Q535$2wikidata"
      - "100 1#$aHugo, Victor,$d1802-1885"
    comment:
      en: The identifier, and a URI for the person himself.
      fr: L'identifiant, et un URI qui désigne la personne même.
    lang: fr
  - fields: "024 8#$aLIEU-004417$qancien territoire$zLIEU-004471"
    comment:
      en: An identifier from an unnamed system, with a qualifier and a mistaken form.
      fr: Un identifiant d'un système non précisé, avec un qualificatif et une forme erronée.
    lang: fr
  - fields: "024 8#$0https://example.org/authorities/4417"
    comment: {en: A URI alone needs neither $a nor $2., fr: Un URI seul n'a besoin ni de $a ni de $2.}
history:
  - {year: 2003, change: new}
