# yaml-language-server: $schema=../metaschema.json
family: X11
use: subdivided-heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    Names of conferences, festivals, exhibitions, expeditions and other organized events entered under
    their own name, in 111, 411, 511 and 711. Events that nobody convenes, such as battles and floods, are
    X47.
  fr: >-
    Noms de congrès, de festivals, d'expositions, d'expéditions et d'autres manifestations entrés sous
    leur propre nom, en 111, 411, 511 et 711. Les événements que personne ne convoque, comme les batailles
    et les inondations, relèvent des zones X47.
fields:
  "111":
    label: {en: Heading - Meeting name, fr: Vedette - Nom de réunion}
    definition:
      en: >-
        The conference, festival or other organized event that the record is about. A meeting entered
        under the body that holds it goes in 110.
      fr: >-
        Congrès, festival ou autre manifestation qui fait l'objet de la notice. Une réunion entrée sous la
        collectivité qui la tient va en 110.
    repeatable: false
  "411":
    label: {en: See from tracing - Meeting name, fr: Rappel de renvoi « voir » - Nom de réunion}
    definition:
      en: >-
        A meeting name that is not used, such as a popular name or a translation. Whoever searches for it
        is sent to the heading in 1XX.
      fr: >-
        Nom de réunion non retenu, par exemple une appellation courante ou une traduction. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "511":
    label: {en: See also from tracing - Meeting name, fr: Rappel de renvoi « voir aussi » - Nom de réunion}
    definition:
      en: >-
        A meeting name that is a heading in its own right and is related to the one in 1XX, such as the
        earlier or later name of a conference. A mere variant goes in 411.
      fr: >-
        Nom de réunion qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple
        le nom antérieur ou postérieur d'un congrès. Une simple variante va en 411.
    repeatable: true
  "711":
    label:
      en: Established heading linking entry - Meeting name
      fr: Liaison des vedettes établies - Nom de réunion
    definition:
      en: >-
        A meeting name that stands for the same thing as the 1XX, usually in another thesaurus or file and
        often in another language. The second indicator says which.
      fr: >-
        Nom de réunion qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre thésaurus ou
        fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: type-of-meeting-name}
indicator2:
  - {use: undefined-in-authority-headings, only: ["111", "411", "511"]}
  - {use: thesaurus-of-link, only: ["711"]}
subfields:
  "a": {use: meeting-name}
  "b":
    only: ["111", "411", "511"]
    label: {en: Number, fr: Numérotation}
    repeatable: false
    history:
      - {year: 1980, change: obsolete, successor: "$n", repair: meeting-number}
  "c": {use: location-of-meeting}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - {year: 2017, change: redefined, was: {label: {en: Date of meeting, fr: Date de réunion}}}
  "e":
    use: subordinate-unit
    definition:
      en: A committee or section of the meeting. The relator term, which is $e in other names, is $j here.
      fr: Comité ou section de la réunion. Le terme de relation, en $e dans les autres noms, est ici en $j.
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: tracing-information, only: ["411", "511"]}
    - {use: link-information, only: ["711"]}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-or-meeting-number}
  "p": {use: part-name-of-work}
  "q": {use: meeting-after-jurisdiction}
  "s": {use: version-in-headings}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["711"]}
  "v":
    - {use: form-subdivision, only: ["111", "411", "511"]}
    - {use: form-subdivision-in-links, only: ["711"]}
  "w":
    - {use: tracing-control, only: ["411", "511"]}
    - {use: link-control, only: ["711"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["511", "711"]}
  "1": {use: real-world-object-uri, only: ["511", "711"]}
  "2": {use: source-of-link, only: ["711"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["411", "511"]}
    - {use: link-relationship-in-headings, only: ["711"]}
  "5": {use: institution, only: ["411", "511", "711"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["711"]}
  - {use: meeting-follows-jurisdiction}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - mark-inside-closing-quote
  - no-mark-before-subdivision
  - spacing-of-initials
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["411"]}
  - {use: see-also-reference-words, only: ["511"]}
  - {use: heading-link-words, only: ["711"]}
  - {use: order-in-heading-links, only: ["711"]}
examples:
  - "111 2#$aCharlottetown Conference$d(1864 :$cCharlottetown, P.E.I.)"
  - "111 2#$aFestival d'été de Québec"
  - "411 2#$aExposition universelle de Montréal$d(1967 :$cMontréal, Québec)"
  - "511 2#$aQuebec Conference$d(1864 :$cQuébec, Québec)"
  - "711 26$aConférence de Charlottetown$d(1864 :$cCharlottetown, Î.-P.-É.)"
