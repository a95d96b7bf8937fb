# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-length data elements - General information
  fr: Éléments de données de longueur fixe - Renseignements généraux
definition:
  en: >-
    Fifteen coded positions that give the date the record was made, the main language, and whether there
    are volunteers, child care, speakers, support groups or rooms to use.
  fr: >-
    Quinze positions codées qui donnent la date de création de la notice et la langue principale, et
    signalent la présence de bénévoles, de garde d'enfants, de conférenciers, de groupes d'entraide ou de
    salles.
control: true
repeatable: false
length: 15
positions:
  "00-05":
    use: date-entered-on-file
    definition:
      en: The day the record was created, as yymmdd, usually supplied by the system. It never changes, unlike 005.
      fr: >-
        Jour de création de la notice, sous la forme aammjj, en général fourni par le système. Contrairement à
        la zone 005, il ne change jamais.
  "06":
    label: {en: Volunteer opportunities, fr: Possibilités de bénévolat, machine_translated: true}
    definition:
      en: Whether people can volunteer here. Details go in 571, with first indicator 0.
      fr: Indique si l'on peut y faire du bénévolat. Les précisions vont en 571, avec le premier indicateur 0.
    codes:
      "a": {en: No volunteer opportunities, fr: Aucune possibilité de bénévolat, machine_translated: true}
      "b": {en: Volunteer opportunities, fr: Possibilités de bénévolat, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "07":
    label: {en: Volunteers provided, fr: Bénévoles fournis, machine_translated: true}
    definition:
      en: Whether volunteers are supplied to help others. Details go in 571, with first indicator 1.
      fr: >-
        Indique si les services de bénévoles sont offerts. Les précisions vont en 571, avec le premier
        indicateur 1.
    codes:
      "a": {en: No volunteers provided, fr: Aucun bénévole fourni, machine_translated: true}
      "b": {en: Volunteers provided, fr: Bénévoles fournis, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "08":
    label: {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
    definition:
      en: Whether children can be looked after. Details go in 576, with first indicator 0.
      fr: >-
        Indique si l'on peut y faire garder des enfants. Les précisions vont en 576, avec le premier
        indicateur 0.
    codes:
      "a": {en: No child care arrangements, fr: Aucun service de garde d'enfants, machine_translated: true}
      "b": {en: Child care arrangements, fr: Services de garde d'enfants, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "09":
    label: {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
    definition:
      en: Whether speakers can be booked. Details go in 576, with first indicator 1.
      fr: >-
        Indique si l'on peut retenir des conférenciers. Les précisions vont en 576, avec le premier indicateur
        1.
    codes:
      "a": {en: No speakers bureau, fr: Aucun service de conférenciers, machine_translated: true}
      "b": {en: Speakers bureau, fr: Service de conférenciers, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "10":
    label: {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
    definition:
      en: Whether informal groups meet to talk over shared concerns. Details go in 576, with first indicator 2.
      fr: >-
        Indique si des groupes informels se réunissent pour parler de préoccupations communes. Les précisions
        vont en 576, avec le premier indicateur 2.
    codes:
      "a": {en: No mutual support groups, fr: Aucun groupe d'entraide, machine_translated: true}
      "b": {en: Mutual support groups, fr: Groupes d'entraide, machine_translated: true}
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "11":
    label:
      en: Meeting rooms and facilities available
      fr: Salles de réunion et installations disponibles
      machine_translated: true
    definition:
      en: Whether others may use rooms or facilities, such as a pool or a theater. Details go in 311.
      fr: >-
        Indique si d'autres peuvent utiliser des salles ou des installations, comme une piscine ou un théâtre.
        Les précisions vont en 311.
    codes:
      "a":
        en: No meeting rooms and facilities
        fr: Aucune salle de réunion ni installation
        machine_translated: true
      "b":
        en: Meeting rooms and facilities
        fr: Salles de réunion et installations
        machine_translated: true
      "n": {use: not-applicable}
      "u": {use: unknown}
      "|": {use: fill}
  "12-14":
    label: {en: Language, fr: Langue}
    definition:
      en: >-
        The MARC code for the main language of the person, organization, program or event. With several, give
        them all in 041, this one first; if none predominates, take the first alphabetically.
      fr: >-
        Code MARC de la langue principale de la personne, de l'organisme, du programme ou de l'événement. S'il
        y en a plusieurs, les donner toutes en 041, celle-ci en premier; si aucune ne prédomine, prendre la
        première dans l'ordre alphabétique.
    codes:
      "###": {use: no-information-provided}
      "|||": {use: fill}
    codelist: languages
rules:
  - when: {field: "041"}
    unless:
      - {position: {008/12-14: mul}}
      - field:
          - {tag: "041", indicator2: "7"}
          - tag: "041"
            subfield:
              "a":
                pattern: ".{0,2}([^a-z].*)?|(ajm|cam|esk|esp|eth|far|fri|gae|gag|gal|gua|int|iri|kus|lan|lap|max|mla|mol|sao|scc|scr|sho|snh|sso|swz|tag|taj|tar|tru|tsw).*"
                form:
                  en: an obsolete or malformed code
                  fr: un code périmé ou mal formé
    equal: [008/12-14, 041$a]
    part: "[a-z]{3}"
    severity: warning
    note:
      en: The language of 008 is the first code of 041. Correct one of them, or put the main language first.
      fr: >-
        La langue de la zone 008 est le premier code de la zone 041. Corrigez l'une des deux, ou mettez la langue
        principale en premier.
conventions: [codes-in-lowercase, every-position-filled]
examples:
  - fields: "008 240315baabbbfre"
    comment:
      en: A French-language organization that takes volunteers and has speakers, support groups and rooms.
      fr: >-
        Organisme de langue française qui accueille des bénévoles et offre conférenciers, groupes d'entraide
        et salles.
