# yaml-language-server: $schema=../metaschema.json
tag: "262"
label:
  en: Imprint statement for sound recordings (pre-AACR 1)
  fr: Mention d'adresse bibliographique d'enregistrements sonores (avant les RCAA 1)
  machine_translated: true
definition:
  en: Held the label, date and number of a sound recording under older rules; use 260 or 264, with 028.
  fr: >-
    Contenait la marque, la date et le numéro d'un enregistrement sonore selon d'anciennes règles; on
    emploie la zone 260 ou 264, avec la 028.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: place-of-production-release, repeatable: false}
  "b": {label: {en: Publisher or trade name, fr: Nom de l'éditeur ou nom commercial}, repeatable: false}
  "c": {use: date-of-production-release, repeatable: false}
  "k": {use: serial-identification}
  "l": {use: matrix-and-or-take-number, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field ends with a period or another mark. A period also follows a number in $k or $l.
      fr: La zone se termine par un point ou un autre signe. Un point suit aussi un numéro en $k ou en $l.
examples:
  - "262 ##$aToronto,$bHeron Records,$c1964.$kHR 112."
history:
  - change: obsolete
    successor: "260 + 028"
    repair:
      use: imprint
      convert:
        - {tag: "260", subfields: {a: a, b: b, c: c}}
        - {tag: "028", indicator1: "0", indicator2: "1", subfields: {k: a}, copy: {b: b}}
        - {tag: "028", indicator1: "1", indicator2: "1", subfields: {l: a}, copy: {b: b}}
