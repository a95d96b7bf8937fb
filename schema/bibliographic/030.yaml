# yaml-language-server: $schema=../metaschema.json
tag: "030"
label: {en: CODEN Designation, fr: DÉSIGNATION CODEN}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: CODEN, fr: CODEN}, repeatable: false}
  "z": {label: {en: Canceled/invalid CODEN, fr: CODEN annulé ou invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
