# yaml-language-server: $schema=../metaschema.json
family: X82
use: subdivided-heading
label: {en: Chronological subdivisions, fr: Subdivisions chronologiques}
definition:
  en: >-
    Periods that bibliographic records add to a subject heading or index term to limit it in time, built by
    the rules of a thesaurus such as LCSH or MeSH. They serve in 182, 482, 582 and 782. These fields have no
    $a: the period is in $y, and further subdivisions may follow it. A period that can begin a heading goes
    in 150 or, in a faceted vocabulary, 148.
  fr: >-
    Périodes que les notices bibliographiques ajoutent à une vedette-matière ou à un terme d'indexation pour
    le limiter dans le temps, construites selon les règles d'un thésaurus comme les LCSH ou les MeSH. Elles
    servent en 182, 482, 582 et 782. Ces zones n'ont pas de $a : la période est en $y, et d'autres
    subdivisions peuvent la suivre. Une période qui peut servir de tête de vedette va en 150 ou, dans un
    vocabulaire à facettes, en 148.
fields:
  "182":
    label: {en: Heading - Chronological subdivision, fr: Vedette - Subdivision chronologique}
    definition:
      en: >-
        The period subdivision that the record is about, in $y. A period that can begin a heading goes in
        148 or, in some thesauri, 150.
      fr: >-
        Subdivision de période qui fait l'objet de la notice, en $y. Une période qui peut servir de tête
        de vedette va en 148 ou, dans certains thésaurus, en 150.
    repeatable: false
  "482":
    label:
      en: See from tracing - Chronological subdivision
      fr: Rappel de renvoi « voir » - Subdivision chronologique
    definition:
      en: >-
        A chronological subdivision that is not used, such as the same period with other dates or in other
        words. Whoever searches for it is sent to the heading in 1XX.
      fr: >-
        Subdivision chronologique non retenue, par exemple la même période datée ou formulée autrement. Un
        renvoi « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "582":
    label:
      en: See also from tracing - Chronological subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision chronologique
    definition:
      en: >-
        A chronological subdivision that is a heading in its own right and is related to the one in 1XX,
        such as a longer or shorter period. A mere variant goes in 482.
      fr: >-
        Subdivision chronologique qui est une vedette à part entière, apparentée à celle de la zone 1XX,
        par exemple une période plus longue ou plus courte. Une simple variante va en 482.
    repeatable: true
  "782":
    label:
      en: Subdivision linking entry - Chronological subdivision
      fr: Liaison des vedettes de subdivision - Subdivision chronologique
    definition:
      en: >-
        A chronological subdivision equivalent to the topical term (150) or the chronological subdivision
        (182) of the record. It lets a system link the two, whether they come from one thesaurus or
        authority file or from different ones. The second indicator names the thesaurus.
      fr: >-
        Subdivision chronologique qui équivaut au nom commun (150) ou à la subdivision chronologique (182)
        de la notice. Elle permet à un système de relier les deux vedettes, qu'elles viennent ou non du même
        thésaurus ou fichier d'autorité. Le second indicateur désigne le thésaurus.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["182", "482", "582"]}
  - {use: thesaurus-of-link, only: ["782"]}
subfields:
  "i":
    - {use: tracing-information, only: ["482", "582"]}
    - {use: link-information, only: ["782"]}
  "u": {use: record-control-number, only: ["782"]}
  "v":
    use: added-form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["782"], scope: usmarc}
  "w":
    - {use: tracing-control, only: ["482", "582"]}
    - {use: link-control, only: ["782"]}
  "x": {use: added-general-subdivision}
  "y":
    use: chronological-subdivision
    definition:
      en: >-
        The period that is the heading of this field: a century, a span of years, an open date, or dates
        with the name of an era.
      fr: >-
        Période qui constitue la vedette de cette zone : un siècle, une tranche d'années, une date ouverte,
        ou des dates accompagnées du nom d'une époque.
  "z": {use: added-geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["582", "782"]}
  "1": {use: real-world-object-uri, only: ["582", "782"]}
  "2": {use: source-of-link, only: ["782"]}
  "4":
    - {use: tracing-relationship, only: ["482", "582"]}
    - {use: link-relationship-in-headings, only: ["782"]}
  "5": {use: institution, only: ["482", "582", "782"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["782"]}
  - only: ["182", "482", "582"]
    require: "y"
    severity: warning
    note:
      en: This heading starts with a chronological subdivision in $y. Add it, or correct the tag.
      fr: Cette vedette commence par une subdivision chronologique en $y. Ajoutez-la, ou corrigez l'étiquette.
conventions:
  - no-final-period
  - spacing-in-headings
  - heading-punctuated-by-its-rules
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["482"]}
  - {use: see-also-reference-words, only: ["582"]}
  - {use: heading-link-words, only: ["782"]}
  - {use: order-in-heading-links, only: ["782"]}
examples:
  - fields: "182 ##$y17th century$vMaps"
    comment:
      en: A period extended by a form. The dash between them appears only on display.
      fr: Une période prolongée par une forme. Le tiret qui les sépare n'apparaît qu'à l'affichage.
  - fields: "182 ##$y17e siècle"
    comment: {en: A period alone is displayed without a dash., fr: Une période seule s'affiche sans tiret.}
    lang: fr
  - fields: "182 ##$y1837-1838 (Rébellion)$xHistoriographie"
    comment:
      en: Dates with the name of an era, extended by a topic.
      fr: Des dates et le nom d'une époque, prolongés par un sujet.
    lang: fr
  - fields: "182 ##$yJusqu'à 146 av. J.-C."
    comment:
      en: The final period belongs to the abbreviation. A space follows "av.", but none falls inside "J.-C."
      fr: Le point final appartient à l'abréviation. Une espace suit « av. », mais « J.-C. » n'en contient pas.
    lang: fr
  - fields: "182 ##$y1960-"
    comment:
      en: An open date ends with its hyphen and nothing more.
      fr: Une date ouverte se termine par son trait d'union, sans rien de plus.
  - fields: "482 ##$ySeventeenth century"
    comment: {en: A wording that is not used., fr: Une formulation non retenue.}
  - fields: "482 ##$wnne$y1600-1699"
    comment:
      en: Code e in $w/2 marks a form that was once the heading.
      fr: Le code e en $w/2 signale une forme qui a déjà été la vedette.
  - fields: "482 ##$yXVIIe siècle"
    comment:
      en: Roman numerals lead to the form in Arabic numerals.
      fr: Les chiffres romains renvoient à la forme en chiffres arabes.
    lang: fr
  - fields: "582 ##$wg$y19th century"
    comment: {en: "A longer period, as a broader term.", fr: "Une période plus longue, comme terme générique."}
  - fields: "582 ##$wh$y1837-1838 (Rébellion)"
    comment:
      en: A shorter period, as a narrower term.
      fr: Une période plus courte, comme terme spécifique.
    lang: fr
  - fields:
      - "782 #6$wa$y17e siècle"
      - 008 241105nnfanvnnbabn###########n#ana#####d
      - "150 ##$aDix-septième siècle"
    comment:
      en: >-
        The record is for an established heading (008/09 is a) of the RVM (008/11 is v). The 782 gives the
        form that this topic takes as a subdivision in the same thesaurus, so the subdivision needs no
        record of its own. Code a in $w hides the link.
      fr: >-
        La notice est celle d'une vedette établie (a en 008/09) du RVM (v en 008/11). La zone 782 donne la
        forme que prend ce nom commun comme subdivision dans le même thésaurus, si bien que la subdivision
        n'a pas besoin de sa propre notice. Le code a en $w masque la liaison.
    lang: fr
  - fields: ["782 #0$y17th century$vMaps", "182 ##$y17e siècle$vCartes"]
    comment:
      en: A French subdivision linked to its equivalent in LCSH.
      fr: Une subdivision française reliée à son équivalent dans les LCSH.
  - fields: "782 #7$y1600-1699$2fast"
    comment:
      en: The equivalent in a vocabulary named in $2.
      fr: L'équivalent dans un vocabulaire nommé en $2.
