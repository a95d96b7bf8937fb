# yaml-language-server: $schema=../metaschema.json
tag: "571"
label: {en: Volunteers note, fr: Note sur les bénévoles, machine_translated: true}
definition:
  en: >-
    Volunteer work: either the help that the resource is looking for or the volunteers that it can send to
    others, as the first indicator says.
  fr: >-
    Bénévolat : soit l'aide que la ressource recherche, soit les bénévoles qu'elle peut fournir, selon le
    premier indicateur.
repeatable: true
indicator1:
  label: {en: Type of information, fr: Type de renseignements, machine_translated: true}
  definition:
    en: 0 when the entity takes on volunteers; 1 when it supplies them to others.
    fr: 0 si l'entité accueille des bénévoles; 1 si elle en fournit à d'autres.
  codes:
    "0":
      label: {en: Opportunities, fr: Possibilités, machine_translated: true}
      definition:
        en: People can volunteer here. Position 008/06 says so in code.
        fr: On peut faire du bénévolat ici. La position 008/06 l'indique sous forme codée.
    "1":
      label: {en: Services provided, fr: Services offerts, machine_translated: true}
      definition:
        en: >-
          The entity sends out volunteers; 008/07 says so in code. The record is then expected to have a 571
          with value 0 too.
        fr: >-
          L'entité envoie des bénévoles; la position 008/07 l'indique sous forme codée. La notice est alors
          censée avoir aussi une zone 571 de valeur 0.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Volunteers note, fr: Note sur les bénévoles, machine_translated: true}
    definition:
      en: A general statement, such as that volunteers are welcome. Any conditions go in $b.
      fr: Énoncé général, par exemple que les bénévoles sont les bienvenus. Les conditions vont en $b.
    repeatable: false
  "b":
    label: {en: Special requirements, fr: Exigences particulières, machine_translated: true}
    definition:
      en: A condition for becoming a volunteer, or for being sent one.
      fr: Condition à remplir pour devenir bénévole, ou pour en recevoir un.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "571 0#$aDrivers wanted one morning a week;$bvalid licence and police check."
