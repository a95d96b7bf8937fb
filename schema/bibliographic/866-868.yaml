# yaml-language-server: $schema=../metaschema.json
family: "866-868"
label: {en: Textual holdings, fr: Fonds sous forme textuelle, machine_translated: true}
definition:
  en: >-
    Holdings written out as they are to be displayed, captions and numbers together. They replace or
    supplement the coded pairs in 853-855 and 863-865, but a system cannot predict issues from them.
  fr: >-
    États de collection rédigés tels qu'ils doivent s'afficher, libellés et numéros ensemble. Ils
    remplacent ou complètent les paires codées 853-855 et 863-865, mais un système ne peut pas en tirer de
    prévisions.
fields:
  "866": {use: holdings/866, official_page: https://www.loc.gov/marc/holdings/hd866.html}
  "867": {use: holdings/867, official_page: https://www.loc.gov/marc/holdings/hd867.html}
  "868": {use: holdings/868, official_page: https://www.loc.gov/marc/holdings/hd868.html}
