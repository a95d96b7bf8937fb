# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: Public general note, fr: Note générale destinée au public}
definition:
  en: >-
    A note on the heading that readers may see, most often a scope note saying what it covers and what is
    found elsewhere. Notes for staff go in 667.
  fr: >-
    Note sur la vedette que le public peut voir, le plus souvent une note d'application qui dit ce qu'elle
    couvre et ce qui se trouve ailleurs. Les notes internes vont en 667.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Heading or subdivision term, fr: Terme de vedette ou de subdivision}
    repeatable: true
    history:
      - year: 1991
        change: redefined
        was: {label: {en: Subject heading or subdivision term, fr: Vedette-matière ou terme de subdivision}}
        scope: usmarc
  "i": {use: text-around-headings}
  "5": {use: institution}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "680 ##$iUse for works on keeping bees. For works on the insect itself, use$aHoneybee."
  - "680 ##$iS'emploie pour l'élevage des abeilles. Pour l'insecte lui-même, employer$aAbeille."
