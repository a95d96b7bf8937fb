# yaml-language-server: $schema=../metaschema.json
tag: "033"
label: {en: Date/time and place of an event, fr: Date/heure et lieu d'un événement}
definition:
  en: >-
    When and where something was made, recorded, filmed, broadcast or found, in a form that a program can search.
    Field 518 says the same for readers.
  fr: >-
    Date et lieu d'une création, d'un enregistrement, d'un tournage, d'une diffusion ou d'une découverte, sous une
    forme exploitable par un programme. La zone 518 donne la même information en clair.
repeatable: true
indicator1:
  label: {en: Type of date in subfield $a, fr: Type de date dans la sous-zone $a, machine_translated: true}
  definition:
    en: >-
      Says whether the field has dates, and whether they are one date, several separate ones or the ends of a
      span.
    fr: >-
      Indique si la zone contient des dates et s'il s'agit d'une seule date, de plusieurs dates distinctes ou
      des bornes d'un intervalle.
  codes:
    "#":
      label: {en: No date information, fr: Aucune date enregistrée}
      definition:
        en: The field gives only a place, and has no $a.
        fr: La zone ne donne qu'un lieu et n'a pas de $a.
    "0":
      label: {en: Single date, fr: Date unique}
      definition:
        en: One date, be it a day, a month or a year.
        fr: Une seule date, qu'il s'agisse d'un jour, d'un mois ou d'une année.
    "1":
      label: {en: Multiple single dates, fr: Plusieurs dates uniques}
      definition:
        en: Two or more separate dates. Two days running count as separate dates.
        fr: Deux dates distinctes ou plus. Deux jours de suite comptent comme des dates distinctes.
    "2":
      label: {en: Range of dates, fr: Intervalle des dates}
      definition:
        en: The ends of a span, as when the event ran over more than two days and they cannot all be listed.
        fr: >-
          Les bornes d'un intervalle, par exemple quand l'événement a duré plus de deux jours et qu'on ne peut
          tous les énumérer.
indicator2:
  label: {en: Type of event, fr: Type d'événement, machine_translated: true}
  definition:
    en: >-
      Whether the date and place are those at which the item was recorded or made, was broadcast or, for a
      natural object, was found.
    fr: >-
      Indique si la date et le lieu sont ceux de l'enregistrement ou de la création du document, de sa
      diffusion ou, pour un objet naturel, de sa découverte.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: Capture, fr: Captation, machine_translated: true}
      definition:
        en: The item was recorded, filmed or otherwise made.
        fr: Le document a été enregistré, filmé ou créé d'une autre façon.
    "1":
      label: {en: Broadcast, fr: Radiodiffusion}
      definition:
        en: The sound or pictures went on the air, for the first time or again.
        fr: Le son ou les images ont été diffusés, pour la première fois ou en reprise.
    "2":
      label: {en: Finding, fr: Découverte}
      definition: {en: A natural object was discovered., fr: Un objet naturel a été découvert.}
subfields:
  "a":
    label: {en: Formatted date/time, fr: Date/heure structurée}
    definition:
      en: >-
        Year, month and day (yyyymmdd), with a hyphen for each unknown digit; a time and its offset from
        universal time may follow.
      fr: >-
        Année, mois et jour (aaaammjj), chaque chiffre inconnu étant remplacé par un trait d'union;
        l'heure et son écart au temps universel peuvent suivre.
    repeatable: true
    pattern: '[0-9\-]{4}(0[1-9]|1[0-2]|[01\-]-)(0[1-9]|[12][0-9]|3[01]|[0-3\-]-)(([01][0-9]|2[0-3])[0-5][0-9]([+\-][01][0-9][0-5][0-9])?)?'
    form:
      en: yyyymmdd, with a hyphen for each unknown digit, then any time, hhmm, and its offset, +hhmm or -hhmm
      fr: >-
        aaaammjj, avec un trait d'union pour chaque chiffre inconnu, puis l'heure, hhmm, et son décalage,
        +hhmm ou -hhmm, s'il y a lieu
  "b":
    use: area-code
    definition:
      en: The number of the place in class G of the Library of Congress Classification, without the G.
      fr: Indice du lieu dans la classe G de la classification de la Library of Congress, sans le G.
    repeatable: true
  "c":
    use: subarea-code
    definition:
      en: The Cutter number of a smaller place, such as a city. It follows the $b of the area in which it lies.
      fr: Chiffre Cutter d'un lieu plus restreint, comme une ville. Il suit la $b de la région où ce lieu se trouve.
  "p": {use: place-of-event}
  "0":
    use: authority-number
    definition:
      en: Identifies the record for the place in $p, when that is a controlled name.
      fr: Identifie la notice du lieu donné en $p, lorsque ce nom est contrôlé.
    history:
      - {year: 2010, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    repeatable: true
    history:
      - {year: 2010, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {indicator1: "#"}, forbid: ["a"]}
  - {when: {indicator1: "0"}, count: {of: ["a"], min: 1, max: 1}}
  - {when: {indicator1: ["1", "2"]}, count: {of: ["a"], min: 2}}
  - check:
      of: "b"
      pattern: "(319[0-9]|3[2-9][0-9]{2}|[4-9][0-9]{3}).{0,2}"
      form:
        en: four to six characters, from 3190 to 9980
        fr: quatre à six caractères, de 3190 à 9980
    severity: warning
    note:
      en: Give the number of the area in class G of the LC Classification, without the G.
      fr: Donnez l'indice de la région dans la classe G de la classification de la LC, sans le G.
  - when: {subfield: "c"}
    require: "b"
    severity: warning
    note:
      en: A subarea in $c follows the code of its area. Add $b.
      fr: Une sous-région en $c suit le code de sa région. Ajoutez $b.
conventions:
  - {use: no-period-before-cutter, check: {of: ["c"], avoids: '\..*'}}
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: >-
        A recording and its broadcast on another date take separate fields, as do works recorded at different
        times or places. A collection whose dates and places 518 does not itemize takes one field.
      fr: >-
        Un enregistrement et sa diffusion à une autre date occupent des zones distinctes, de même que des
        œuvres enregistrées à des dates ou en des lieux différents. Un recueil dont la zone 518 ne détaille
        pas les dates et les lieux n'a qu'une zone.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: Dates run from the earliest to the latest.
      fr: Les dates vont de la plus ancienne à la plus récente.
examples:
  - "033 00$a20240518$b3454$cM8"
  - "033 20$a202306--$a202309--"
