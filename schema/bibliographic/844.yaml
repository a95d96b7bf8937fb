# yaml-language-server: $schema=../metaschema.json
tag: "844"
use: holdings/844
official_page: https://www.loc.gov/marc/holdings/hd844.html
