# yaml-language-server: $schema=../metaschema.json
tag: "576"
label: {en: Services available note, fr: Note sur les services disponibles, machine_translated: true}
definition:
  en: Details of the child care, speakers or support groups on offer; the first indicator says which.
  fr: >-
    Précisions sur la garde d'enfants, les conférenciers ou les groupes d'entraide offerts; le premier
    indicateur dit de quel service il s'agit.
repeatable: true
indicator1:
  label: {en: Type of information, fr: Type de renseignements, machine_translated: true}
  definition:
    en: Which of three services the note is about. Each has a matching code in 008.
    fr: Celui des trois services dont traite la note. Chacun a un code correspondant en 008.
  codes:
    "0":
      label: {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
      definition:
        en: Children can be looked after. Position 008/08 says so in code.
        fr: Les enfants peuvent être gardés. La position 008/08 l'indique sous forme codée.
    "1":
      label: {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
      definition:
        en: The entity can send someone to give a talk. Position 008/09 says so in code.
        fr: L'entité peut envoyer quelqu'un donner une conférence. La position 008/09 l'indique sous forme codée.
    "2":
      label: {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
      definition:
        en: People who share a difficulty meet to help one another. Position 008/10 says so in code.
        fr: >-
          Des personnes qui vivent une même difficulté se réunissent pour s'aider. La position 008/10
          l'indique sous forme codée.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Services available note, fr: Note sur les services disponibles, machine_translated: true}
    definition:
      en: The details of that service, such as when and for whom it is offered.
      fr: Précisions sur ce service, par exemple quand et à qui il est offert.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "576 0#$aHalte-garderie gratuite pendant les ateliers."
