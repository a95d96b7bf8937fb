# yaml-language-server: $schema=../metaschema.json
label: {en: MARC 21 Format for Bibliographic Data, fr: Format MARC 21 pour les données bibliographiques}
definition:
  en: >-
    Records that describe what a library holds or gives access to: books, serials, maps, music,
    recordings, images, files, archives and objects. Each combines a description (2XX-5XX) with the names,
    titles and subjects under which it can be found (1XX, 6XX-8XX).
  fr: >-
    Notices qui décrivent ce qu'une bibliothèque possède ou rend accessible : livres, publications en
    série, cartes, musique, enregistrements, images, fichiers, archives et objets. Chacune réunit une
    description (2XX-5XX) et les noms, titres et sujets qui permettent de la repérer (1XX, 6XX-8XX).
identified_by: LDR/06
entered_on: 008/00-05
named_by: ["245", "1XX"]
official_page: https://www.loc.gov/marc/bibliographic/bd{tag}.html
blocks:
  "00X": {en: Control fields, fr: Zones de contrôle}
  "0XX": {en: Numbers and codes, fr: Numéros et codes}
  "1XX": {en: Main entries, fr: Vedettes principales}
  "2XX": {en: "Titles, edition and imprint", fr: "Titres, édition et adresse bibliographique"}
  "3XX": {en: Physical description and other attributes, fr: Description matérielle et autres attributs}
  "4XX": {en: Series statements, fr: Mentions de collection}
  "5XX": {en: Notes, fr: Notes}
  "6XX": {en: Subject access, fr: Accès par sujet}
  "7XX": {en: Added entries and linking entries, fr: Vedettes secondaires et zones de liaison}
  "8XX":
    en: Series added entries, holdings, location and alternate graphics
    fr: Vedettes secondaires de collection, fonds, localisation et autres graphies
  "9XX": {en: Former equivalence and cross-reference fields, fr: Anciennes zones d'équivalence et de renvoi}
control_subfields:
  "w": {use: bibliographic-number}
  "0":
    use: authority-number
    history:
      - {year: 2007, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}
      - {year: 2016, change: redescribed}
      - {year: 2017, change: redescribed}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6":
    use: linkage
    history:
      - {year: 2018, change: redescribed}
  "7": {use: data-provenance, history: []}
  "8":
    use: field-link-with-types
    table:
      "c":
        label: {en: Constituent item, fr: Document constituant, machine_translated: true}
        definition:
          en: In the record for a collection or a set, ties together the fields that concern one of its items.
          fr: >-
            Dans la notice d'une collection ou d'un ensemble, relie les zones qui concernent l'un de ses
            documents.
      "r":
        label: {en: Reproduction, fr: Reproduction, machine_translated: true}
        definition:
          en: >-
            Marks the fields that concern only the reproduction, in a record that otherwise describes the
            original.
          fr: >-
            Signale les zones qui ne concernent que la reproduction, dans une notice qui décrit par ailleurs
            l'original.
repairs: [blanks, pad-code, clear-undefined, duplicate-field]
rules:
  - {count: {of: ["1XX"], max: 1}}
  - {when: {field: "130"}, forbid: ["240"]}
  - unless: {position: {LDR/05: "d"}}
    require: "008"
    severity: warning
    note:
      en: Catalogues take the dates, place and language from 008. Add the field.
      fr: Les catalogues tirent de la zone 008 les dates, le lieu et la langue. Ajoutez-la.
  - when: {field: "240"}
    unless: {field: "130"}
    count: {of: ["100", "110", "111"], min: 1}
    severity: warning
    note:
      en: A uniform title in 240 goes with a name as main entry. Add the name, or move the title to 130.
      fr: Un titre uniforme en 240 accompagne un nom en vedette principale. Ajoutez ce nom, ou mettez le titre en 130.
  - when: {field: {tag: "490", indicator1: "1"}}
    unless: {field: ["840", "896", "897", "898", "899"]}
    count: {of: ["800", "810", "811", "830"], min: 1}
    severity: warning
    note:
      en: >-
        First indicator 1 in 490 says that the series is traced. Add an 800, 810, 811 or 830, or change the indicator
        to 0.
      fr: >-
        Le premier indicateur 1 de la zone 490 annonce un rappel de collection. Ajoutez une zone 800, 810, 811 ou 830,
        ou mettez l'indicateur à 0.
  - count: {of: {tag: "260", indicator1: "#"}, max: 1}
    severity: warning
    note:
      en: Only the earliest publisher has a blank first indicator. Use 2 or 3 for a later one, or join the fields.
      fr: >-
        Seul le premier éditeur a un premier indicateur en blanc. Employez 2 ou 3 pour un éditeur ultérieur, ou
        réunissez les zones.
  - when: {field: {tag: "260", indicator1: ["2", "3"]}}
    count: {of: {tag: "260", subfield: "c"}, max: 1}
    severity: warning
    note:
      en: The dates of publication are given once. Keep $c in one 260, and put the dates of each publisher in $3.
      fr: >-
        Les dates de publication se donnent une seule fois. Gardez $c dans une seule zone 260, et mettez en $3 les
        dates de chaque éditeur.
  - unless: {position: {LDR/17: "8"}}
    forbid: "263"
    severity: notice
    note:
      en: A projected date belongs in a prepublication record (Leader/17 8). Remove it once the item is published.
      fr: >-
        Une date prévue n'a sa place que dans une notice de prépublication (position 17 du guide à 8). Retirez-la une
        fois le document paru.
  - when: {position: {LDR/06: ["i", "j"]}}
    forbid: "254"
    severity: warning
    note:
      en: A musical presentation statement is for notated music, and not for a sound recording.
      fr: La mention de présentation musicale vaut pour la musique notée, et non pour un enregistrement sonore.
  - when: {field: "222"}
    require: "022"
    severity: notice
    note:
      en: A key title is assigned with an ISSN. Give the ISSN in 022.
      fr: Un titre clé est attribué avec un ISSN. Donnez l'ISSN en 022.
  - when: {field: "321"}
    require: "310"
    severity: notice
    note:
      en: A former frequency goes with the current one. Give the latest frequency in 310.
      fr: Une périodicité antérieure accompagne la périodicité courante. Donnez la plus récente en 310.
  - count: {of: {tag: "362", indicator1: "0"}, max: 1}
    severity: notice
    note:
      en: "362 repeats only to give one formatted statement and one note. Join these fields."
      fr: La zone 362 ne se répète que pour donner une mention formatée et une note. Réunissez ces zones.
  - count: {of: {tag: "362", indicator1: "1"}, max: 1}
    severity: notice
    note:
      en: "362 repeats only to give one formatted statement and one note. Join these fields."
      fr: La zone 362 ne se répète que pour donner une mention formatée et une note. Réunissez ces zones.
  - when: {position: {LDR/07: ["a", "b"]}}
    unless: {position: {LDR/05: "d"}}
    require: "773"
    severity: notice
    note:
      en: Leader/07 says that this is a component part. Name its host in 773, or correct the leader.
      fr: La position 07 du guide indique une partie composante. Nommez le document hôte en 773, ou corrigez le guide.
  - when: {field: {tag: "785", indicator2: "0", subfield: "g"}}
    require: "580"
    severity: notice
    note:
      en: When 785 gives the date of the change in $g, a note in 580 states the relationship.
      fr: Quand la zone 785 donne la date du changement en $g, une note en 580 énonce la relation.
  - unless: {position: {LDR/05: "d"}}
    forbid: "882"
    severity: notice
    note:
      en: Field 882 belongs in a deleted record (Leader/05 d).
      fr: La zone 882 n'a sa place que dans une notice supprimée (position 05 du guide à d).
  - use: heading-has-entry-element
    each:
      ["1XX", "240", "243", "600", "610", "611", "630", "647", "648", "650", "651", "655", "656", "657", "700", "710",
       "711", "730", "740", "751", "800", "810", "811", "830"]
  - each: ["800", "810", "811"]
    count: {of: ["t", "k"], min: 1}
    severity: notice
    note:
      en: This series entry has a name and a title. Put the title in $t.
      fr: Cette vedette de collection comprend un nom et un titre. Mettez le titre en $t.
  - use: address-is-a-uri
    each:
      ["031", "361", "370", "381", "505", "506", "510", "514", "520", "530", "538", "540", "542", "545", "552", "555",
       "561", "563", "583", "845", "852", "856", "857", "883", "884"]
  - {use: object-is-a-uri, each: ["0XX", "1XX", "2XX", "3XX", "5XX", "6XX", "7XX", "80X", "81X", "830"]}
  - each: "5XX"
    check: {of: "8", avoids: '[0-9]+\\x'}
    severity: warning
    note:
      en: Link type x puts fields in order, and so needs a sequence number, as in 1.2\x.
      fr: Le type de liaison x ordonne des zones; il lui faut donc un numéro de séquence, comme dans 1.2\x.
  - {use: textual-display-has-its-field}
  - when: {position: {LDR/07: ["m", "s"]}}
    forbid: "018"
    severity: notice
    note:
      en: A copyright article-fee code belongs in the record of the article, and not in that of its host.
      fr: Un code de redevance va dans la notice de l'article, et non dans celle du document hôte.
