# yaml-language-server: $schema=../metaschema.json
tag: "845"
use: holdings/845
official_page: https://www.loc.gov/marc/holdings/hd845.html
