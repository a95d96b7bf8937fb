# yaml-language-server: $schema=../metaschema.json
family: X55
use: subdivided-heading
label: {en: Genre/form terms, fr: Termes de genre ou de forme, machine_translated: true}
definition:
  en: >-
    Terms for what a resource is, such as a diary, a nautical chart or a detective novel, in 155, 455, 555
    and 755. A form that only follows another heading is X85.
  fr: >-
    Termes qui disent ce qu'est une ressource, par exemple un journal intime, une carte marine ou un roman
    policier, en 155, 455, 555 et 755. Une forme qui ne fait que suivre une autre vedette relève des zones
    X85.
fields:
  "155":
    label: {en: Heading - Genre/form term, fr: Vedette - Terme de genre/forme}
    definition:
      en: >-
        The genre or form that the record is about, as bibliographic records give it in 655. The same word
        taken as a topic goes in 150.
      fr: >-
        Genre ou forme qui fait l'objet de la notice, tel que les notices bibliographiques le donnent en
        655. Le même mot pris comme sujet va en 150.
    repeatable: false
  "455":
    label: {en: See from tracing - Genre/form term, fr: Rappel de renvoi « voir » - Terme de genre/forme}
    definition:
      en: >-
        A genre or form term that is not used, usually a synonym. Whoever searches for it is sent to the
        heading in 1XX.
      fr: >-
        Terme de genre ou de forme non retenu, d'ordinaire un synonyme. Un renvoi « voir » mène de cette
        forme à la vedette de la zone 1XX.
    repeatable: true
  "555":
    label:
      en: See also from tracing - Genre/form term
      fr: Rappel de renvoi « voir aussi » - Terme de genre/forme
    definition:
      en: >-
        A genre or form term that is a heading in its own right and is related to the one in 1XX, such as
        a broader or narrower genre. A mere variant goes in 455.
      fr: >-
        Terme de genre ou de forme qui est une vedette à part entière, apparentée à celle de la zone 1XX,
        par exemple un genre plus large ou plus étroit. Une simple variante va en 455.
    repeatable: true
  "755":
    label:
      en: Established heading linking entry - Genre/form term
      fr: Liaison des vedettes établies - Terme de genre/forme
    definition:
      en: >-
        A genre or form term equivalent to the 155 or 185 of the record, usually in another thesaurus. The
        second indicator says which.
      fr: >-
        Terme de genre ou de forme qui équivaut à la zone 155 ou 185 de la notice, d'ordinaire dans un autre
        thésaurus. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["155", "455", "555"]}
  - {use: thesaurus-of-link, only: ["755"]}
subfields:
  "a":
    - only: ["155", "455", "555"]
      label: {en: Genre/form term, fr: Terme de genre/forme}
      definition:
        en: What a resource is by its style, purpose or physical make-up, in one word or several.
        fr: >-
          Ce qu'est une ressource par son style, sa fonction ou sa présentation matérielle, en un ou
          plusieurs mots.
      repeatable: false
    - only: ["755"]
      label:
        en: Genre/form term as entry element
        fr: Terme de genre/forme comme élément de classement
        machine_translated: true
      definition:
        en: What a resource is by its style, purpose or physical make-up, in one word or several.
        fr: >-
          Ce qu'est une ressource par son style, sa fonction ou sa présentation matérielle, en un ou
          plusieurs mots.
      repeatable: false
  "i":
    - {use: tracing-information, only: ["455", "555"]}
    - {use: link-information, only: ["755"]}
  "u": {use: record-control-number, only: ["755"]}
  "v":
    - {use: form-subdivision, only: ["155", "455", "555"]}
    - {use: form-subdivision-in-links, only: ["755"]}
  "w":
    - {use: tracing-control, only: ["455", "555"]}
    - {use: link-control, only: ["755"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["555", "755"]}
  "1": {use: real-world-object-uri, only: ["555", "755"]}
  "2": {use: source-of-link, only: ["755"]}
  "4":
    - {use: tracing-relationship, only: ["455", "555"]}
    - {use: link-relationship-in-headings, only: ["755"]}
  "5": {use: institution, only: ["455", "555", "755"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["755"]}
conventions:
  - no-final-period
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["455"]}
  - {use: see-also-reference-words, only: ["555"]}
  - {use: heading-link-words, only: ["755"]}
  - {use: order-in-heading-links, only: ["755"]}
examples:
  - "155 ##$aNautical charts"
  - "155 ##$aRomans épistolaires"
  - "455 ##$aRomans par lettres"
  - "555 ##$wg$aRomans"
  - "755 #7$aEpistolary fiction$2lcgft"
