# yaml-language-server: $schema=../metaschema.json
tag: "245"
label: {en: Title, fr: Titre}
definition:
  en: What the program, service or event is called. The name of the person or body behind it goes in 1XX.
  fr: >-
    Appellation du programme, du service ou de l'événement. Le nom de la personne ou de l'organisme
    responsable va en 1XX.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: nonfiling-none-or-digit}
subfields:
  "a":
    use: title
    definition:
      en: The main words by which the program or event is known, without any subtitle, part or medium.
      fr: >-
        Mots principaux sous lesquels le programme ou l'événement est connu, sans sous-titre, partie ni
        indication du genre de document.
  "b":
    use: remainder-of-title
    definition:
      en: The subtitle or whatever else completes the title in $a.
      fr: Sous-titre ou tout autre élément qui complète le titre donné en $a.
  "c":
    label: {en: Remainder of field data, fr: Reste des données de la zone, machine_translated: true}
    definition:
      en: Whatever else belongs with the title and fits no other subfield.
      fr: Tout autre élément qui accompagne le titre et ne relève d'aucune autre sous-zone.
    repeatable: false
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - use: final-period-in-title
    definition:
      en: >-
        The field ends with a period, even after another mark. No second period is added to that of an
        abbreviation or an initial.
      fr: >-
        La zone se termine par un point, même après un autre signe. On n'en ajoute pas un second à celui d'une
        abréviation ou d'une initiale.
  - community-nonfiling-in-indicator-2
  - spacing-of-initials
  - space-beside-longer-abbreviation
examples:
  - "245 #4$aThe Homework Club :$bfree tutoring after school."
  - "245 #2$aL'heure du conte."
