# yaml-language-server: $schema=../metaschema.json
tag: "643"
label:
  en: Series Place and Publisher/Issuing Body
  fr: Lieu et éditeur de la collection/organisme de publication
repeatable: true
indicator1: {use: undefined-in-authority-642}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Place, fr: Lieu}, repeatable: true}
  "b": {label: {en: Publisher/issuing body, fr: Éditeur/organisme de publication}, repeatable: true}
  "d":
    label:
      en: Volumes/dates to which place and publisher/issuing body apply
      fr: Volumes/dates auxquels s'appliquent le lieu et l'éditeur ou l'organisme de publication
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
