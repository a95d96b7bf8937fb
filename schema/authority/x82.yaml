# yaml-language-server: $schema=../metaschema.json
family: X82
use: subdivided-heading
label: {en: Chronological subdivisions, fr: Subdivisions chronologiques}
definition:
  en: >-
    Periods that are added to other headings to limit them in time, in 182, 482, 582 and 782. These fields
    have no $a: the period is in $y, and further subdivisions may follow it. No final period is added, and
    the dash shown before a subdivision is supplied on display.
  fr: >-
    Périodes qui s'ajoutent à d'autres vedettes pour les limiter dans le temps, en 182, 482, 582 et 782.
    Ces zones n'ont pas de $a : la période est en $y, et d'autres subdivisions peuvent la suivre. On
    n'ajoute pas de point final, et le tiret qui précède une subdivision est fourni à l'affichage.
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
        A chronological subdivision that answers to the 1XX, either in another thesaurus or as the form
        that the heading takes when it follows another. The second indicator names the thesaurus.
      fr: >-
        Subdivision chronologique qui correspond à la zone 1XX, soit dans un autre thésaurus, soit comme
        forme que prend la vedette à la suite d'une autre. Le second indicateur désigne le thésaurus.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["182", "482", "582"]}
  - use: thesaurus
    only: ["782"]
    definition:
      en: >-
        The thesaurus of the heading in this field, not that of the 1XX, which 008/11 gives. Use 7, with a
        code in $2, for one that has no value of its own.
      fr: >-
        Thésaurus de la vedette de cette zone, et non celui de la zone 1XX, que donne la position 008/11.
        Employer 7, avec un code en $2, pour celui qui n'a pas de valeur propre.
subfields:
  "i":
    - {use: tracing-information, only: ["482", "582"]}
    - {use: link-information, only: ["782"]}
  "u": {use: record-control-number, only: ["782"]}
  "v":
    use: form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["782"], scope: usmarc}
  "w":
    - {use: tracing-control, only: ["482", "582"]}
    - {use: link-control, only: ["782"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0":
    - {use: authority-number-redefined, only: ["582"]}
    - {use: authority-number-in-links, only: ["782"]}
  "1": {use: real-world-object-uri, only: ["582", "782"]}
  "2": {use: source-of-heading, only: ["782"]}
  "4":
    - {use: tracing-relationship, only: ["482", "582"]}
    - {use: link-relationship, only: ["782"]}
  "5": {use: institution, only: ["482", "582", "782"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["782"]}
conventions: [no-final-period, spacing-in-headings]
examples:
  - "182 ##$y17th century$vMaps"
  - "182 ##$y17e siècle"
  - "182 ##$y1837-1838 (Rébellion)$xHistoriographie"
  - "482 ##$ySeventeenth century"
  - "482 ##$wnne$y1600-1699"
  - "482 ##$yXVIIe siècle"
  - "582 ##$wg$y19th century"
  - "582 ##$wh$y1837-1838 (Rébellion)"
  - "782 #6$y17e siècle"
  - "782 #0$y17th century$vMaps"
  - "782 #7$y1600-1699$2fast"
