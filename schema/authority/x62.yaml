# yaml-language-server: $schema=../metaschema.json
family: X62
use: heading
label: {en: Medium of performance terms, fr: Termes de distribution d'exécution, machine_translated: true}
definition:
  en: >-
    Terms for the instruments, voices and ensembles that perform music, in 162, 462, 562 and 762. They
    take no subdivisions.
  fr: >-
    Termes désignant les instruments, les voix et les ensembles qui exécutent la musique, en 162, 462, 562
    et 762. Ils ne prennent pas de subdivisions.
fields:
  "162":
    label: {en: Heading - Medium of performance term, fr: Vedette - Terme du médium d'exécution}
    definition:
      en: >-
        The instrument, voice or ensemble that the record is about, in the form to be used in field 382 of
        other records.
      fr: >-
        Instrument, voix ou ensemble qui fait l'objet de la notice, sous la forme à employer dans la zone
        382 d'autres notices.
    repeatable: false
  "462":
    label:
      en: See from tracing - Medium of performance term
      fr: Rappel de renvoi « voir » - Terme du médium d'exécution
    definition:
      en: >-
        A medium of performance term that is not used, such as a regional name for an instrument. Whoever
        searches for it is sent to the heading in 1XX.
      fr: >-
        Terme de médium d'exécution non retenu, par exemple le nom régional d'un instrument. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "562":
    label:
      en: See also from tracing - Medium of performance term
      fr: Rappel de renvoi « voir aussi » - Terme du médium d'exécution
    definition:
      en: >-
        A medium of performance term that is a heading in its own right and is related to the one in 1XX,
        such as the family to which an instrument belongs. A mere variant goes in 462.
      fr: >-
        Terme de médium d'exécution qui est une vedette à part entière, apparentée à celle de la zone 1XX,
        par exemple la famille à laquelle appartient un instrument. Une simple variante va en 462.
    repeatable: true
  "762":
    label:
      en: Established heading linking entry - Medium of performance term
      fr: Liaison des vedettes établies - Terme du médium d'exécution
    definition:
      en: >-
        A medium of performance term that stands for the same thing as the 1XX, usually in another thesaurus
        or file and often in another language. The second indicator says which.
      fr: >-
        Terme de médium d'exécution qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre
        thésaurus ou fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["162", "462", "562"]}
  - {use: thesaurus-of-link, only: ["762"]}
subfields:
  "a":
    - only: ["162", "462", "562"]
      label: {en: Medium of performance term, fr: Terme du médium d'exécution}
      definition:
        en: An instrument, a voice or an ensemble, in one word or several.
        fr: Instrument, voix ou ensemble, en un ou plusieurs mots.
      repeatable: false
    - only: ["762"]
      label:
        en: Medium of performance term as entry element
        fr: Terme du médium d'exécution comme élément de classement
      definition:
        en: An instrument, a voice or an ensemble, in one word or several.
        fr: Instrument, voix ou ensemble, en un ou plusieurs mots.
      repeatable: false
  "i":
    - {use: tracing-information, only: ["462", "562"], history: []}
    - {use: link-information, only: ["762"]}
  "w":
    - use: tracing-control
      only: ["462", "562"]
      positions:
        without: ["4"]
        "0":
          codes:
            "r": {history: []}
          history: []
        "1":
          codes:
            "h": {history: []}
        "2": {codes: {without: ["x"]}}
        "3": {codes: {without: ["e", "i", "x"]}}
    - use: link-control
      only: ["762"]
      positions:
        "1": {history: []}
  "0": {use: authority-number, only: ["562", "762"]}
  "1": {use: real-world-object-uri, only: ["562", "762"]}
  "2": {use: source-of-link, only: ["762"], codelist: [instrumentation-sources, subject-sources]}
  "4":
    - {use: relationship, only: ["462", "562"]}
    - {use: link-relationship-in-headings, only: ["762"]}
    - only: ["462", "562", "762"]
      history:
        - {year: 2014, change: new, only: ["762"]}
        - year: 2017
          change: renamed
          was: {label: {en: Relationship code, fr: Code de relation}}
          note:
            en: It may now hold a URI as well as a code.
            fr: Elle peut désormais contenir un URI aussi bien qu'un code.
        - {year: 2017, change: redescribed}
  "5": {use: institution, only: ["462", "562", "762"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["762"]}
conventions:
  - no-final-period
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - {use: see-reference-words, only: ["462"]}
  - {use: see-also-reference-words, only: ["562"]}
  - {use: heading-link-words, only: ["762"]}
  - {use: order-in-heading-links, only: ["762"]}
examples:
  - "162 ##$ahurdy-gurdy"
  - "462 ##$awheel fiddle"
  - "562 ##$wh$abass clarinet"
  - "762 #7$avielle à roue$2rvmmem"
history:
  - {year: 2013, change: new}
