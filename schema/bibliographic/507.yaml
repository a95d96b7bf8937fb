# yaml-language-server: $schema=../metaschema.json
tag: "507"
label: {en: Scale Note for Visual Materials, fr: Note sur l'échelle des documents visuels}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Representative fraction of scale note, fr: Note indiquant la fraction représentant l'échelle}
    repeatable: false
  "b": {label: {en: Remainder of scale note, fr: Reste de la note sur l'échelle}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - year: 2022
    change: renamed
    was:
      label:
        en: Scale Note for Graphic Material
        fr: Scale Note for Graphic Material
        machine_translated: true
  - {year: 2022, change: redescribed}
