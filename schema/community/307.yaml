# yaml-language-server: $schema=../metaschema.json
tag: "307"
use: bibliographic/307
indicator1:
  codes:
    "#": {en: No information provided, fr: Aucune indication fournie}
