# yaml-language-server: $schema=../metaschema.json
family: "876-878"
label: {en: Item information, fr: Renseignements sur le document, machine_translated: true}
definition:
  en: Fields that describe one physical piece, as acquisition and circulation need it.
  fr: Zones qui décrivent une unité matérielle, pour les besoins des acquisitions et du prêt.
fields:
  "876": {use: holdings/876, official_page: https://www.loc.gov/marc/holdings/hd876.html}
  "877": {use: holdings/877, official_page: https://www.loc.gov/marc/holdings/hd877.html}
  "878": {use: holdings/878, official_page: https://www.loc.gov/marc/holdings/hd878.html}
