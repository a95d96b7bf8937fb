# yaml-language-server: $schema=../metaschema.json
family: "866-868"
label: {en: Textual holdings, fr: Fonds sous forme textuelle, machine_translated: true}
definition:
  en: Fields that state holdings as text, in place of the coded fields 853-865 or beside them.
  fr: Zones qui énoncent le fonds sous forme de texte, à la place des zones codées 853-865 ou en plus de celles-ci.
fields:
  "866": {use: holdings/866, official_page: https://www.loc.gov/marc/holdings/hd866.html}
  "867": {use: holdings/867, official_page: https://www.loc.gov/marc/holdings/hd867.html}
  "868": {use: holdings/868, official_page: https://www.loc.gov/marc/holdings/hd868.html}
