# yaml-language-server: $schema=../metaschema.json
tag: "841"
use: holdings/841
official_page: https://www.loc.gov/marc/holdings/hd841.html
