# yaml-language-server: $schema=../metaschema.json
family: X81
use: subdivided-heading
label: {en: Geographic subdivisions, fr: Subdivisions géographiques, machine_translated: true}
definition:
  en: >-
    Place names in the form that they take after another heading, in 181, 481, 581 and 781. These fields
    have no $a: each level of place is a $z, the larger first.
  fr: >-
    Noms de lieux sous la forme qu'ils prennent à la suite d'une autre vedette, en 181, 481, 581 et 781.
    Ces zones n'ont pas de $a : chaque niveau de lieu occupe une sous-zone $z, du plus vaste au plus
    restreint.
fields:
  "181":
    label: {en: Heading - Geographic subdivision, fr: Vedette - Subdivision géographique}
    definition:
      en: The geographic subdivision that the record is about, in $z. A place that can begin a heading goes in 151.
      fr: >-
        Subdivision géographique qui fait l'objet de la notice, en $z. Un lieu qui peut servir de tête de
        vedette va en 151.
    repeatable: false
  "481":
    label:
      en: See from tracing - Geographic subdivision
      fr: Rappel de renvoi « voir » - Subdivision géographique
    definition:
      en: >-
        A geographic subdivision that is not used, such as one built on a variant of the place name.
        Whoever searches for it is sent to the heading in 1XX.
      fr: >-
        Subdivision géographique non retenue, par exemple celle qui repose sur une variante du nom de
        lieu. Un renvoi « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "581":
    label:
      en: See also from tracing - Geographic subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision géographique
    definition:
      en: >-
        A geographic subdivision that is a heading in its own right and is related to the one in 1XX, such
        as a larger region. A mere variant goes in 481.
      fr: >-
        Subdivision géographique qui est une vedette à part entière, apparentée à celle de la zone 1XX,
        par exemple une région plus vaste. Une simple variante va en 481.
    repeatable: true
  "781":
    label:
      en: Subdivision linking entry - Geographic subdivision
      fr: Liaison des vedettes de subdivision - Subdivision géographique
    definition:
      en: >-
        A geographic subdivision equivalent to the 151 or 181 of the record: its counterpart in another
        thesaurus, or the form that the place takes after another heading. The second indicator names the
        thesaurus.
      fr: >-
        Subdivision géographique qui équivaut à la zone 151 ou 181 de la notice : son pendant dans un autre
        thésaurus, ou la forme que prend le lieu à la suite d'une autre vedette. Le second indicateur
        désigne le thésaurus.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["181", "481", "581"]}
  - {use: thesaurus-of-link, only: ["781"]}
subfields:
  "i":
    - {use: tracing-information, only: ["481", "581"]}
    - {use: link-information, only: ["781"]}
  "u": {use: record-control-number, only: ["781"]}
  "v":
    use: added-form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["781"], scope: usmarc}
  "w":
    - {use: tracing-control, only: ["481", "581"]}
    - {use: link-control, only: ["781"]}
  "x": {use: added-general-subdivision}
  "y": {use: added-chronological-subdivision}
  "z":
    use: geographic-subdivision
    definition:
      en: >-
        The place that is the heading of this field. When it is reached through a larger place, each takes a
        subfield, the larger first.
      fr: >-
        Lieu qui constitue la vedette de cette zone. Si l'on y arrive par un lieu plus vaste, chacun occupe
        une sous-zone, le plus vaste en premier.
  "0":
    - {use: authority-number-of-term, only: ["581"]}
    - {use: authority-number-in-links, only: ["781"]}
  "1": {use: real-world-object-uri, only: ["581", "781"]}
  "2": {use: source-of-link, only: ["781"]}
  "4":
    - {use: tracing-relationship, only: ["481", "581"]}
    - {use: link-relationship-in-headings, only: ["781"]}
  "5": {use: institution, only: ["481", "581", "781"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["781"]}
  - only: ["181", "481", "581"]
    require: "z"
    severity: warning
    note:
      en: This heading starts with a geographic subdivision in $z. Add it, or correct the tag.
      fr: Cette vedette commence par une subdivision géographique en $z. Ajoutez-la, ou corrigez l'étiquette.
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["481"]}
  - {use: see-also-reference-words, only: ["581"]}
  - {use: heading-link-words, only: ["781"]}
  - {use: order-in-heading-links, only: ["781"]}
examples:
  - "181 ##$zNova Scotia$zSable Island"
  - "481 ##$zNova Scotia$zIsle of Sable"
  - "581 ##$wg$zProvinces maritimes"
  - "781 #0$zNova Scotia$zSable Island"
  - "781 #6$zQuébec (Province)$zTrois-Rivières"
