# yaml-language-server: $schema=../metaschema.json
tag: "032"
label: {en: Postal registration number, fr: Numéro d'enregistrement postal}
definition:
  en: The permit number under which a serial is mailed at a special rate, with the postal service that issued it.
  fr: >-
    Numéro du permis en vertu duquel une publication en série est expédiée à un tarif spécial, avec le
    service postal qui l'a délivré.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Postal registration number, fr: Numéro d'enregistrement postal}
    definition:
      en: >-
        Six digits for the United States Postal Service and four for Canada Post, padded with zeros on the
        left. It usually survives a change of title, and is removed once the serial loses its mailing rate.
      fr: >-
        Six chiffres pour le service postal des États-Unis et quatre pour Postes Canada, complétés à gauche
        par des zéros. Le numéro survit d'ordinaire à un changement de titre, et on le retire quand la
        publication perd son tarif postal.
    repeatable: false
  "b":
    use: source-agency-assigning-number
    definition:
      en: "The postal service: USPS for that of the United States, CP for Canada Post."
      fr: "Le service postal : USPS pour celui des États-Unis, CP pour Postes Canada."
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {subfield: {"b": USPS}}
    check:
      of: "a"
      pattern: "[0-9]{6}"
      form:
        en: six digits
        fr: six chiffres
    severity: notice
    note:
      en: Leave out the hyphen, and add zeros on the left.
      fr: Omettez le trait d'union, et ajoutez des zéros à gauche.
conventions:
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The hyphen printed after the third digit is not typed; a display may add it.
      fr: Le trait d'union imprimé après le troisième chiffre ne se saisit pas; l'affichage peut l'ajouter.
examples:
  - "032 ##$a047215$bUSPS"
