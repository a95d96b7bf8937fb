# yaml-language-server: $schema=../metaschema.json
family: X47
use: subdivided-heading
label: {en: Named events, fr: Événements nommés}
definition:
  en: >-
    Names of things that happened and cannot be responsible for a work: wars, battles, riots, strikes,
    famines, financial crises, fires, hurricanes, earthquakes, eruptions. They are built by the rules of a
    thesaurus such as FAST, and serve in 147, 447, 547 and 747. Events that can be responsible for a work,
    such as conferences, competitions, expeditions, exhibitions, fairs, festivals and tournaments, are X11.
  fr: >-
    Noms de faits survenus qui ne peuvent être responsables d'une œuvre : guerres, batailles, émeutes,
    grèves, famines, crises financières, incendies, ouragans, séismes, éruptions. Construits selon les
    règles d'un thésaurus comme FAST, ils servent en 147, 447, 547 et 747. Les manifestations qui peuvent
    être responsables d'une œuvre (congrès, compétitions, expéditions, expositions, foires, festivals,
    tournois) relèvent des zones X11.
fields:
  "147":
    label: {en: Heading - Named event, fr: Vedette - Événement nommé}
    definition:
      en: >-
        The battle, disaster, strike or other happening that the record is about, usually with its place
        and date. An organized event that can be credited with a work goes in 111.
      fr: >-
        Bataille, catastrophe, grève ou autre fait qui est l'objet de la notice, d'ordinaire avec son lieu
        et sa date. Une manifestation organisée à laquelle on peut attribuer une œuvre va en 111.
    repeatable: false
  "447":
    label: {en: See from tracing - Named event, fr: Rappel de renvoi « voir » - Événement nommé}
    definition:
      en: >-
        An event name that is not used, such as what the other side called a battle. Whoever searches for
        it is sent to the heading in 1XX.
      fr: >-
        Nom d'événement non retenu, par exemple celui que l'autre camp donne à une bataille. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "547":
    label: {en: See also from tracing - Named event, fr: Rappel de renvoi « voir aussi » - Événement nommé}
    definition:
      en: >-
        An event name that is a heading in its own right and is related to the one in 1XX, such as the war
        in which a battle was fought. A mere variant goes in 447.
      fr: >-
        Nom d'événement qui est une vedette à part entière, apparentée à celle de la zone 1XX, par exemple
        la guerre dont fait partie une bataille. Une simple variante va en 447.
    repeatable: true
  "747":
    label:
      en: Established heading linking entry - Named event
      fr: Liaison des vedettes établies - Événement nommé
    definition:
      en: >-
        An event name that stands for the same thing as the 1XX, usually in another thesaurus or file and
        often in another language. The second indicator says which.
      fr: >-
        Nom d'événement qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre thésaurus ou
        fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["147", "447", "547"]}
  - {use: thesaurus-of-link, only: ["747"]}
subfields:
  "a":
    label: {en: Named event, fr: Événement nommé}
    definition:
      en: What the event is called, without the place and date that qualify it.
      fr: Appellation de l'événement, sans le lieu ni la date qui la qualifient.
    repeatable: false
  "c":
    use: location-of-named-event
  "d":
    use: date-of-named-event
  "g": {use: miscellaneous-information, history: []}
  "i":
    - {use: tracing-information, only: ["447", "547"], history: []}
    - {use: link-information, only: ["747"], history: []}
  "v": {use: form-subdivision}
  "w":
    - use: tracing-control
      only: ["447", "547"]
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
      only: ["747"]
      positions:
        "1": {history: []}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number, only: ["547", "747"]}
  "1": {use: real-world-object-uri, only: ["547", "747"]}
  "2": {use: source-of-link, only: ["747"]}
  "4":
    - {use: relationship, only: ["447", "547"]}
    - {use: link-relationship-in-headings, only: ["747"]}
    - only: ["447", "547", "747"]
      history:
        - year: 2017
          change: renamed
          was: {label: {en: Relationship code, fr: Code de relation}}
          note:
            en: It may now hold a URI as well as a code.
            fr: Elle peut désormais contenir un URI aussi bien qu'un code.
        - {year: 2017, change: redescribed}
  "5": {use: institution, only: ["447", "547", "747"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["747"]}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - space-after-open-date
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["447"]}
  - {use: see-also-reference-words, only: ["547"]}
  - {use: heading-link-words, only: ["747"]}
  - {use: order-in-heading-links, only: ["747"]}
examples:
  - fields: "147 ##$aHalifax Explosion$c(Halifax, Nova Scotia :$d1917)"
    comment:
      en: The place and the date share one pair of parentheses.
      fr: Le lieu et la date partagent une même paire de parenthèses.
  - fields: "147 ##$aBataille des Plaines d'Abraham$c(Québec, Québec :$d1759)"
    comment: {en: "A battle, with no final period.", fr: "Une bataille, sans point final."}
    lang: fr
  - fields: "147 ##$aKlondike Gold Rush$d(1896-1899)$vMaps"
    comment:
      en: A span of years and no place, extended by a form subdivision.
      fr: Une période sans lieu, prolongée par une subdivision de forme.
  - fields: "447 ##$aHalifax Harbour Disaster$c(Halifax, Nova Scotia :$d1917)"
    comment: {en: Another name for the explosion., fr: Un autre nom de l'explosion.}
  - fields: "447 ##$aBataille de Québec$c(Québec, Québec :$d1759)"
    comment:
      en: Another name for the battle of the Plains of Abraham.
      fr: Un autre nom de la bataille des Plaines d'Abraham.
    lang: fr
  - fields: "547 ##$wg$aSeven Years' War$d(1756-1763)"
    comment:
      en: In the record for a battle, the war as its broader term.
      fr: Dans la notice d'une bataille, la guerre comme terme générique.
  - fields: "547 ##$aBataille de Sainte-Foy$c(Québec, Québec :$d1760)"
    comment:
      en: A related event, with no special relationship.
      fr: Un événement apparenté, sans relation particulière.
    lang: fr
  - fields: "747 #7$aWinnipeg General Strike$c(Winnipeg, Manitoba :$d1919)$2fast"
    comment:
      en: The equivalent in a vocabulary named in $2.
      fr: L'équivalent dans un vocabulaire nommé en $2.
  - fields: "747 #4$aExplosion d'Halifax$c(Halifax, Nouvelle-Écosse :$d1917)"
    comment:
      en: The equivalent in a controlled list that has no code.
      fr: L'équivalent dans une liste contrôlée qui n'a pas de code.
    lang: fr
history:
  - {year: 2016, change: new}
