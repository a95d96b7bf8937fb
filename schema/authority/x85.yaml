# yaml-language-server: $schema=../metaschema.json
family: X85
use: subdivided-heading
label: {en: Form subdivisions, fr: Subdivisions de forme, machine_translated: true}
definition:
  en: >-
    Terms added to other headings to say what kind of document treats the subject, in 185, 485, 585 and
    785. These fields have no $a: the term is in $v.
  fr: >-
    Termes qui s'ajoutent à d'autres vedettes pour dire quel genre de document traite du sujet, en 185,
    485, 585 et 785. Ces zones n'ont pas de $a : le terme est en $v.
fields:
  "185":
    label: {en: Heading - Form subdivision, fr: Vedette - Subdivision de forme}
    definition:
      en: The form subdivision that the record is about, in $v. A form that can begin a heading goes in 155.
      fr: >-
        Subdivision de forme qui fait l'objet de la notice, en $v. Une forme qui peut servir de tête de
        vedette va en 155.
    repeatable: false
  "485":
    label: {en: See from tracing - Form subdivision, fr: Rappel de renvoi « voir » - Subdivision de forme}
    definition:
      en: >-
        A form subdivision that is not used, such as a synonym or a former wording. Whoever searches for
        it is sent to the heading in 1XX.
      fr: >-
        Subdivision de forme non retenue, par exemple un synonyme ou une ancienne formulation. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "585":
    label:
      en: See also from tracing - Form subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision de forme
    definition:
      en: >-
        A form subdivision that is a heading in its own right and is related to the one in 1XX, such as a
        broader or narrower form. A mere variant goes in 485.
      fr: >-
        Subdivision de forme qui est une vedette à part entière, apparentée à celle de la zone 1XX, par
        exemple une forme plus large ou plus étroite. Une simple variante va en 485.
    repeatable: true
  "785":
    label:
      en: Subdivision linking entry - Form subdivision
      fr: Liaison des vedettes de subdivision - Subdivision de forme
    definition:
      en: >-
        A form subdivision equivalent to the 155 or 185 of the record: its counterpart in another thesaurus,
        or the form that the term takes after another heading. The second indicator names the thesaurus.
      fr: >-
        Subdivision de forme qui équivaut à la zone 155 ou 185 de la notice : son pendant dans un autre
        thésaurus, ou la forme que prend le terme à la suite d'une autre vedette. Le second indicateur
        désigne le thésaurus.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["185", "485", "585"]}
  - {use: thesaurus-of-link, only: ["785"]}
subfields:
  "i":
    - {use: tracing-information, only: ["485", "585"]}
    - {use: link-information, only: ["785"]}
  "u": {use: record-control-number, only: ["785"]}
  "v":
    use: form-subdivision
    definition:
      en: >-
        The kind of document that is the heading of this field, as the thesaurus defines it. In LCSH,
        another subdivision seldom follows it.
      fr: >-
        Genre de document qui constitue la vedette de cette zone, tel que le définit le thésaurus. Dans les
        LCSH, il est rarement suivi d'une autre subdivision.
    history:
      - {year: 1995, change: redefined, only: ["785"], scope: usmarc}
  "w":
    - {use: tracing-control, only: ["485", "585"]}
    - {use: link-control, only: ["785"]}
  "x": {use: added-general-subdivision}
  "y": {use: added-chronological-subdivision}
  "z": {use: added-geographic-subdivision}
  "0":
    - {use: authority-number-of-term, only: ["585"]}
    - {use: authority-number-in-links, only: ["785"]}
  "1": {use: real-world-object-uri, only: ["585", "785"]}
  "2": {use: source-of-link, only: ["785"]}
  "4":
    - {use: tracing-relationship, only: ["485", "585"]}
    - {use: link-relationship-in-headings, only: ["785"]}
  "5": {use: institution, only: ["485", "585", "785"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["785"]}
  - only: ["185", "485", "585"]
    require: "v"
    severity: warning
    note:
      en: This heading starts with a form subdivision in $v. Add it, or correct the tag.
      fr: Cette vedette commence par une subdivision de forme en $v. Ajoutez-la, ou corrigez l'étiquette.
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - spacing-in-headings
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["485"]}
  - {use: see-also-reference-words, only: ["585"]}
  - {use: heading-link-words, only: ["785"]}
  - {use: order-in-heading-links, only: ["785"]}
examples:
  - "185 ##$vGuidebooks"
  - "185 ##$vOuvrages pour la jeunesse"
  - "485 ##$vTravel guides"
  - "585 ##$wg$vOuvrages illustrés"
  - "785 #6$vRépertoires"
