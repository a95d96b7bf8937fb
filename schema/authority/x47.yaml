# yaml-language-server: $schema=../metaschema.json
family: X47
use: subdivided-heading
label: {en: Named events, fr: Événements nommés}
definition:
  en: >-
    Fields that hold the name of an event that cannot be regarded as an agent, such as a battle, a flood
    or a strike: as the heading, as a see or see also tracing, or as a link to an equivalent heading.
    Events that act as agents, such as conferences and festivals, go in X11.
  fr: >-
    Zones qui contiennent le nom d'un événement qui ne peut être considéré comme un agent, comme une
    bataille, une inondation ou une grève : comme vedette, comme rappel de renvoi « voir » ou « voir
    aussi », ou comme liaison à une vedette équivalente. Les événements qui agissent comme agents, tels
    les congrès et les festivals, vont en X11.
fields:
  "147": {label: {en: Heading-Named Event, fr: Vedette - Événement nommé}, repeatable: false}
  "447":
    label: {en: See From Tracing-Named Event, fr: Rappel de renvoi « voir » - Événement nommé}
    repeatable: true
  "547":
    label: {en: See Also From Tracing-Named Event, fr: Rappel de renvoi « voir aussi » - Événement nommé}
    repeatable: true
  "747":
    label:
      en: Established Heading Linking Entry-Named Event
      fr: Liaison des vedettes établies - Événement nommé
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["147", "447", "547"]}
  - use: thesaurus
    only: ["747"]
    codes:
      "0":
        en: Library of Congress Subject Headings
        fr: Vedettes-matière de la Bibliothèque du Congrès (LCSH)
      "1":
        en: Library of Congress Children's and Young Adults' Subject Headings
        fr: Vedettes-matière de la LC pour la littérature jeunesse
      "2": {en: Medical Subject Headings, fr: Vedettes-matière de la NLM (MeSH)}
      "3":
        en: National Agricultural Library subject authority file
        fr: Fichier d'autorité de vedettes-matière de la NAL
subfields:
  "a": {label: {en: Named event, fr: Événement nommé}, repeatable: false}
  "c": {use: location-of-named-event}
  "d": {use: date-of-named-event}
  "g": {use: miscellaneous-information, history: []}
  "i": {use: relationship-information, only: ["447", "547", "747"], history: []}
  "v": {use: form-subdivision}
  "w":
    - {use: control-subfield-in-authority-x47, only: ["447", "547"]}
    - use: control-subfield-in-authority-x00
      only: ["747"]
      positions:
        "1": {history: []}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number, only: ["547", "747"]}
  "1": {use: real-world-object-uri, only: ["547", "747"]}
  "2": {use: source-of-heading-or-term, only: ["747"]}
  "4":
    use: relationship
    only: ["447", "547", "747"]
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
  "5": {use: institution-to-which-field-applies, only: ["447", "547", "747"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
rules:
  - {use: source-goes-with-indicator-7, only: ["747"]}
conventions: [no-final-period, spacing-in-headings, space-after-open-date]
history:
  - {year: 2016, change: new}
