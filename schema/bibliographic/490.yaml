# yaml-language-server: $schema=../metaschema.json
tag: "490"
label: {en: Series statement, fr: Mention de collection}
definition:
  en: >-
    The series to which the resource belongs, and its number there, as they appear on it. This is
    description only: the searchable form goes in 800-830.
  fr: >-
    Collection dont la ressource fait partie et numéro qu'elle y porte, tels qu'ils y figurent. Il ne
    s'agit que de description : la forme interrogeable va en 800-830.
repeatable: true
indicator1:
  label: {en: Series tracing policy, fr: Politique de rappel de la collection, machine_translated: true}
  definition:
    en: Whether the record also has an entry for this series in 800-830.
    fr: Indique si la notice contient aussi une vedette pour cette collection en 800-830.
  codes:
    "0":
      label: {en: Series not traced, fr: Collection non mentionnée en rappel}
      definition:
        en: The series is only described; no entry is made for it in 800-830.
        fr: La collection est seulement décrite; elle ne reçoit pas de vedette en 800-830.
    "1":
      label: {en: Series traced, fr: Collection mentionnée en rappel, machine_translated: true}
      definition:
        en: A field 800, 810, 811 or 830 gives the searchable form, even when it reads the same as this statement.
        fr: >-
          Une zone 800, 810, 811 ou 830 en donne la forme interrogeable, même si elle est identique à cette
          mention.
      history:
        - {year: 2008, change: redefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series statement, fr: Mention de collection}
    definition:
      en: >-
        The series title, with any statement of responsibility and names of sections. Repeat it for a
        parallel title, or for a subseries that follows the number or ISSN of the main series.
      fr: >-
        Titre de la collection, avec la mention de responsabilité et les noms de sections s'il y a lieu. On
        la répète pour un titre parallèle, ou pour une sous-collection qui suit le numéro ou l'ISSN de la
        collection principale.
    repeatable: true
  "l":
    use: library-of-congress-call-number
    definition:
      en: The call number of the series, when the item was classed under it at the Library of Congress for a time.
      fr: Cote de la collection, lorsque le document y a été classé pendant un temps à la Library of Congress.
    repeatable: false
  "v":
    use: volume-sequential-designation
    definition:
      en: >-
        The number of this resource in the series, with its caption. A second system of numbering follows an
        equals sign in the same subfield.
      fr: >-
        Numéro de la ressource dans la collection, avec son libellé. Une seconde numérotation suit un signe
        d'égalité dans la même sous-zone.
    repeatable: true
    history:
      - {year: 1980, change: new}
  "x":
    use: issn
    definition:
      en: >-
        The ISSN of the series or subseries named just before. An ISSN found without any series statement
        goes in a 500.
      fr: >-
        ISSN de la collection ou de la sous-collection nommée juste avant. Un ISSN trouvé sans mention de
        collection va en 500.
    repeatable: true
    history:
      - {year: 2009, change: changed, was: {repeatable: false}}
  "y":
    use: incorrect-issn
    definition:
      en: An ISSN that was wrongly attached to the series, one to a subfield.
      fr: ISSN associé à tort à la collection, à raison d'un par sous-zone.
    history:
      - {year: 2021, change: new}
  "z":
    use: canceled-issn
    definition:
      en: An ISSN that the series once had and that has been withdrawn, one to a subfield.
      fr: ISSN que la collection a déjà porté et qui a été annulé, à raison d'un par sous-zone.
    history:
      - {year: 2021, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No punctuation is added at the end of the field; a mark stays only if it belongs to the data. Within
        the field, the cataloguing rules decide.
      fr: >-
        On n'ajoute aucune ponctuation à la fin de la zone; un signe ne demeure que s'il fait partie des
        données. À l'intérieur de la zone, ce sont les règles de catalogage qui décident.
  - spacing-of-initials
  - label: {en: Temporary data, fr: Données provisoires}
    definition:
      en: >-
        Dates or volume numbers that may still change are customarily put in angle brackets, as in <1998->,
        and updated as parts arrive.
      fr: >-
        Il est d'usage de mettre entre chevrons les dates ou les numéros de volumes susceptibles de changer,
        comme <1998->, et de les mettre à jour à l'arrivée des parties.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The parentheses around the statement are not typed, nor are the labels "ISSN", "ISSN (incorrect)" and
        "ISSN (canceled)" before $x, $y and $z. The catalogue may add them.
      fr: >-
        On ne saisit ni les parenthèses qui encadrent la mention, ni les libellés « ISSN », « ISSN (incorrect)
        » et « ISSN (annulé) » devant $x, $y et $z. Le catalogue peut les ajouter.
examples:
  - fields:
      - "490 1#$aThe naturalist's shelf,$x2817-6227 ;$vno. 31"
      - "830 #0$aNaturalist's shelf ;$vno. 31."
    comment:
      en: "A traced series: the statement keeps its article, and 830 gives the searchable form."
      fr: "Collection rappelée : la mention garde son article, et la zone 830 donne la forme interrogeable."
  - fields: "490 0#$aGuides de terrain ;$v7"
    comment: {en: A series that gets no added entry., fr: Collection qui ne reçoit pas de vedette secondaire.}
    lang: fr
  - fields:
      - "490 1#$aLes Rougon-Macquart ;$v13"
      - "800 1#$aZola, Émile,$d1840-1902.$tRougon-Macquart ;$v13."
    comment:
      en: A novelist's cycle, traced under the author's name.
      fr: Cycle romanesque, rappelé sous le nom de l'auteur.
    lang: fr
  - fields: "490 0#$aStudies in transport history ;$v42.$aCanals and waterways ;$v6"
    comment: {en: A numbered series and its subseries., fr: Collection numérotée et sa sous-collection.}
  - fields: "490 0#$3<2004-2011>:$aHarbour statistics =$aStatistiques portuaires"
    comment:
      en: A series with a parallel title, to which only some years of a serial belong.
      fr: Collection à titre parallèle, dont ne font partie que certaines années d'une publication en série.
