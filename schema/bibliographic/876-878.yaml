# yaml-language-server: $schema=../metaschema.json
family: "876-878"
label: {en: Item information, fr: Renseignements sur le document, machine_translated: true}
definition:
  en: >-
    Facts about one physical piece, such as its barcode, price, status and temporary location. The piece
    is tied to its volume by $8 when the holdings are coded, or by $3 when they are textual.
  fr: >-
    Renseignements sur une unité matérielle : code à barres, prix, statut, emplacement temporaire, etc.
    L'unité est rattachée à son volume par $8 si le fonds est codé, ou par $3 s'il est textuel.
fields:
  "876": {use: holdings/876, official_page: https://www.loc.gov/marc/holdings/hd876.html}
  "877": {use: holdings/877, official_page: https://www.loc.gov/marc/holdings/hd877.html}
  "878": {use: holdings/878, official_page: https://www.loc.gov/marc/holdings/hd878.html}
